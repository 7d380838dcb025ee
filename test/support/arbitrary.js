import fc from 'fast-check'

const words =
  `the a of value returns widget Once Note: e.g. done. Sure? colour internationalization
  - + * 1. 2) # ## > >= | --- === *** ___ : :-: ~~~ \`\`\` \` \`\` \`code\` *it* _it_ **bold** __bold__ ***x*** * ** _ __
  __proto__ w*h*2 snake_case _private \\ \\@ \\* \\_ *\\/ &amp; &#64;x &lt; < > <T> <b> </b> <p> <pre> </pre> <br> <!-- -->
  <code> </code> <ul> <li> </ul> [ ] [x] [a](b) ![](a.png) [a]: [a][b] ( ) { } {@link {@code {@link_a_} {T} @ @scope/pkg a@b.c
  @param @return @private @internal @type https://example.com/a_b_c 漢字 かな 😀 é x; foo(); // $$ ::: = => ' "`
    .split(/[ \n]+/)
    .concat(
      '`a b c`',
      '{@link a b}',
      '[a b](c)',
      '[a b](http://c.d/e_f)',
      '!',
      '#a',
      '*a b*',
      '__a b__',
      '{@code a < b}',
      '`a   b`',
      '[^1]',
      '[a *b c* d and `e  f` in a label that takes up most of its line](/g/h)',
      '{@link module:a/long/path/to/some~Thing#event:thatTakesUpMostOfItsLine}',
      '\u00A0',
      '\u2028',
      '\uFEFF',
      '\0'
    )
const plainWords =
  'the quick brown fox jumps over a lazy dog And runs on.'.split(' ')

const word = fc.oneof(
  {arbitrary: fc.constantFrom(...plainWords), weight: 5},
  {arbitrary: fc.constantFrom(...words), weight: 2}
)
const gap = fc.constantFrom(...Array(20).fill(' '), '', '', '  ', '   ', '\t')
const text = fc
  .array(fc.tuple(word, gap), {maxLength: 24, size: 'max'})
  .map((pairs) => pairs.flat().slice(0, -1).join(''))

const opener = fc.constantFrom(
  ...Array(14).fill(''),
  ...[' ', '  ', '    ', '\t', '- ', '* ', '1. ', '  - ', '> ', '# '],
  ...[' > ', '[^1]: ', '[^n]:', '    > '],
  ...[
    '@param {string} a ',
    '@arg  {!Array<?T>=}  b  - ',
    '@param [c=1] ',
    '@param {{a: 1,',
    '@param {...*} rest ',
    '@param {*} b... '
  ],
  ...[
    '@return ',
    '@returns {function(string): A|B} ',
    '@throws {E} ',
    '@see ',
    '@deprecated ',
    '@remarks '
  ],
  ...[
    '@private @const {T} ',
    '@typedef {Object} T ',
    '@prop {1} p ',
    '@template A, B ',
    '@public ',
    '@beta'
  ],
  ...[
    '@example',
    '@example ',
    '@custom ',
    '@default ',
    '@fileoverview ',
    '@extends {B} ',
    '@description '
  ]
)

const line = fc.oneof(
  {
    arbitrary: fc.tuple(opener, text).map((parts) => parts.join('')),
    weight: 12
  },
  {arbitrary: opener, weight: 1},
  {arbitrary: fc.constant(''), weight: 3},
  {
    arbitrary: fc.constantFrom(
      '```js',
      '```',
      'f( 1,2 )',
      '| a | b |',
      '|---|---|',
      '<pre>',
      '</pre>',
      'end  '
    ),
    weight: 2
  }
)

const gutter = fc.constantFrom(
  ...Array(12).fill(' * '),
  '* ',
  '  * ',
  ' *',
  '   '
)

/** What a line that lost its star has in place of the gutter. Most have not. */
const strayGutter = fc.constantFrom(
  ...Array(45).fill(undefined),
  ...['', ' ', '\t\t', ' '.repeat(9), '     **a** ']
)

const comment = fc
  .record({
    lines: fc.array(fc.tuple(line, strayGutter), {minLength: 1, maxLength: 6}),
    gutter,
    indent: fc.constantFrom('', '', '  ', '\t'),
    opensLate: fc.constantFrom(true, true, true, false),
    closesLate: fc.constantFrom(true, true, true, false)
  })
  .map(({lines, gutter, indent, opensLate, closesLate}) => {
    const body = lines
      .map(([text, stray], index) =>
        index > 0 || opensLate
          ? `\n${indent}${stray ?? gutter}${text}`
          : ` ${text}`
      )
      .join('')
    return `${indent}/**${body.replaceAll('*/', '* /')}${closesLate ? `\n${indent} ` : ' '}*/`
  })

const statement = fc
  .tuple(
    comment,
    fc.constantFrom(
      ...Array(4).fill('%\nexport function f(a, b) {}'),
      '%\nlet s = "/** @return x */"',
      'function g() { return % (1) }',
      'x = 1 % ;',
      '// @ts-expect-error\n%\ny()'
    )
  )
  .map(([comment, code]) => code.replace('%', () => comment))

/** Source files with doc comments that are full of things that look like markup. */
export const sourceFile = fc
  .tuple(
    fc.array(statement, {minLength: 1, maxLength: 2}),
    fc.constantFrom('\n', '\n', '\r\n', '\r')
  )
  .map(([statements, ending]) =>
    `${statements.join('\n')}\n`.replaceAll('\n', ending)
  )

const tidyComment = fc
  .record({
    lines: fc.array(line, {minLength: 1, maxLength: 4}),
    indent: fc.constantFrom('', '  ', '\t'),
    width: fc.integer({min: 8, max: 78}),
    isSingle: fc.boolean()
  })
  .map(({lines, indent, width, isSingle}) => {
    const texts = lines.map((line) =>
      line
        .replace(/[^ -~]/g, '')
        .replaceAll('*/', '* /')
        .slice(0, width)
        .trimEnd()
    )
    if (isSingle && texts.length === 1) return `${indent}/** ${texts[0]} */`
    const body = texts.map((text) => `${indent} * ${text}`.trimEnd())
    return [`${indent}/**`, ...body, `${indent} */`].join('\n')
  })

/** As `sourceFile`, but most comments are well framed and short enough. */
export const tidySourceFile = fc
  .tuple(
    fc.array(tidyComment, {minLength: 1, maxLength: 3}),
    fc.constantFrom('\n', '\r\n')
  )
  .map(([comments, ending]) =>
    comments
      .map((comment) => `${comment}\nf()\n`)
      .join('')
      .replaceAll('\n', ending)
  )

const plainText = fc
  .array(
    fc.oneof(
      {arbitrary: fc.constantFrom(...plainWords), weight: 12},
      {arbitrary: word, weight: 1}
    ),
    {minLength: 1, maxLength: 30, size: 'max'}
  )
  .map((all) => all.join(' '))

const framedLine = fc.oneof(
  {
    arbitrary: fc.tuple(opener, plainText).map((parts) => parts.join('')),
    weight: 8
  },
  {
    arbitrary: fc
      .tuple(fc.constantFrom('', '  ', '    ', ' '.repeat(18)), plainText)
      .map((parts) => parts.join('')),
    weight: 3
  },
  {arbitrary: line, weight: 2}
)

/** As `tidySourceFile`, but many lines are too long, and most words are plain. */
export const longSourceFile = fc
  .tuple(
    fc.array(
      fc.record({
        lines: fc.array(framedLine, {minLength: 1, maxLength: 5}),
        indent: fc.constantFrom('', '  ', '\t'),
        gutter: fc.constantFrom(...Array(9).fill(' * '), ' *  '),
        isSingle: fc.boolean(),
        after: fc.constantFrom('\n', '\n', '\n', ' ')
      }),
      {minLength: 1, maxLength: 3}
    ),
    fc.constantFrom('\n', '\n', '\r\n')
  )
  .map(([comments, ending]) =>
    comments
      .map(({lines, indent, gutter, isSingle, after}) => {
        const texts = lines.map((text) =>
          text.replaceAll('*/', '* /').trimEnd()
        )
        const body = texts.map((text) =>
          `\n${indent}${gutter}${text}`.trimEnd()
        )
        const inside =
          isSingle && texts.length === 1
            ? ` ${texts[0]}`
            : `${body.join('')}\n${indent}`
        return `${indent}/**${inside} */${after}f()\n`
      })
      .join('')
      .replaceAll('\n', ending)
  )

const pieces =
  `a b, word ; # * _ \` \\ & < > ! [ ] | : - \`c\` *d* **e** {@link_f} [g](h) [\`i\`](j) [](k) ![](l.png) ![m](n)
  [A#b()](#c()) [c_d\`a\`](c) __x _a._ *b:* <b> </b> <a_href="x"> <span_class="y">z</span> <br/>`
    .split(/\s+/)
    .map((piece) => piece.replace(/(?<=\w)_(?=\w)/, ' '))

const blockLine = fc.oneof(
  {
    arbitrary: fc
      .tuple(
        fc.constantFrom(
          ...Array(9).fill(''),
          ' ',
          '  ',
          '  ',
          '   ',
          '    ',
          '\t'
        ),
        fc.constantFrom(
          ...Array(8).fill(''),
          '- ',
          '- ',
          '- ',
          '* ',
          '1. ',
          '2. ',
          '# ',
          '<p>',
          '> '
        ),
        fc.array(
          fc.oneof(
            {arbitrary: fc.constantFrom(...plainWords), weight: 8},
            {arbitrary: fc.constantFrom(...pieces), weight: 2}
          ),
          {minLength: 1, maxLength: 3}
        ),
        fc.constantFrom(...Array(20).fill(''), ' ', '  ')
      )
      .map(
        ([indent, opener, words, end]) =>
          indent + opener + words.join(' ') + end
      ),
    weight: 10
  },
  {arbitrary: fc.constant(''), weight: 5},
  {
    arbitrary: fc.constantFrom(
      '```',
      '```',
      '```js',
      '  ```',
      '  ```',
      ' ',
      '-|-',
      '==='
    ),
    weight: 2
  }
)

/** One comment of lists, fences and headings, most of them well formed. */
export const blocksFile = fc
  .array(blockLine, {minLength: 1, maxLength: 8})
  .map((lines) => `/**\n${lines.map((line) => ` * ${line}\n`).join('')} */\n`)

export const eitherSourceFile = fc.oneof(
  sourceFile,
  tidySourceFile,
  longSourceFile
)
