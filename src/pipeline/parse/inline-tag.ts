import type {Extension as FromMarkdownExtension} from 'mdast-util-from-markdown'
import type {Code, Extension, State, Tokenizer} from 'micromark-util-types'
import type {InlineTag} from '../tree.js'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    inlineTag: 'inlineTag'
    inlineTagData: 'inlineTagData'
  }
}

const leftBrace = 123
const rightBrace = 125
const atSign = 64

/** Keeps the search for a closing brace linear. */
const longestInlineTag = 2000

const isLineEnding = (code: Code): boolean => code !== null && code < -2

const tokenize: Tokenizer = function (effects, ok, nok) {
  let depth = 1
  let length = 0

  const start: State = (code) => {
    effects.enter('inlineTag')
    effects.enter('inlineTagData')
    effects.consume(code)
    return sign
  }

  const sign: State = (code) => {
    if (code !== atSign) return nok(code)
    effects.consume(code)
    return name
  }

  const name: State = (code) =>
    code !== null && code > 0 && /[a-z]/i.test(String.fromCharCode(code))
      ? inside(code)
      : nok(code)

  const inside: State = (code) => {
    if (code === null || ++length > longestInlineTag) return nok(code)

    if (isLineEnding(code)) {
      effects.exit('inlineTagData')
      return lineStart(code)
    }

    effects.consume(code)
    if (code === leftBrace) depth++
    if (code !== rightBrace || --depth > 0) return inside
    effects.exit('inlineTagData')
    effects.exit('inlineTag')
    return ok
  }

  // micromark needs a token of its own for each line ending.
  const lineStart: State = (code) => {
    if (code === null) return nok(code)

    if (isLineEnding(code)) {
      effects.enter('lineEnding')
      effects.consume(code)
      effects.exit('lineEnding')
      return lineStart
    }

    effects.enter('inlineTagData')
    return inside(code)
  }

  return start
}

/** The fields of an inline tag, from its text with the braces. */
export function inlineTagFields(source: string): InlineTag {
  const tag = /^\{@(\w+)/.exec(source)![1]!
  const value = source.slice(tag.length + 2, -1).replace(/\n[ \t]+/g, '\n')
  return {
    type: 'inlineTag',
    tag,
    value: value.replace(/^[ \t\n]+|(?<![ \t\n])[ \t\n]+$/g, '')
  }
}

export const inlineTagSyntax: Extension = {
  text: {[leftBrace]: {name: 'inlineTag', tokenize}}
}

export const inlineTagFromMarkdown: FromMarkdownExtension = {
  enter: {
    inlineTag(token) {
      this.enter(inlineTagFields(this.sliceSerialize(token)), token)
      // Line endings inside the tag must not become text beside it.
      this.buffer()
    }
  },
  exit: {
    inlineTag(token) {
      this.resume()
      this.exit(token)
    }
  }
}

export const printInlineTag = ({tag, value}: InlineTag): string =>
  value ? `{@${tag} ${value}}` : `{@${tag}}`
