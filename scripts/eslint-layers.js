// The ESLint rule that keeps imports running one way. It resolves each path,
// since `../index.js` is another layer in each folder.
import path from 'node:path'
import {fileURLToPath} from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))

/** From the top down. A layer imports only those of a later row. */
const order = [
  [['the entry point', /^src\/(?:index\.|loader\/)/]],
  [
    ['cli', /^src\/cli\//],
    ['integrations', /^src\/integrations\//]
  ],
  [['config', /^src\/(?:config\/|format\.|to-typescript\/)/]],
  [['presets', /^(?:presets\/|src\/preset)/]],
  [['plugins', /^src\/plugins\//]],
  [['pipeline', /^src\/pipeline\//]],
  [['syntax', /^src\/syntax\//]],
  [
    ['patterns', /^src\/patterns\./],
    ['platform', /^src\/platform\//]
  ]
]

const all = order.flatMap((row, depth) =>
  row.map(([name, pattern]) => ({name, pattern, depth}))
)
const layerOf = (file) => all.find(({pattern}) => pattern.test(file))

/** `shared`, or a plugin's own file or folder, such as `formatting/wrap`. */
const pluginOf = (file) =>
  /^src\/plugins\/(shared|[^/]+\/[^/.]+)/.exec(file)?.[1]

/** Too specialized for the kit, so the plugins outside `formatting` take them from their owner. */
const lent =
  /^src\/plugins\/formatting\/(?:normalize-types\/syntax\/|format-code\/script-text\.)/

/** The modules whose every export is also one of `recomment`. */
export const kit = ['src/pipeline/kit.js', 'src/plugins/printing.js']

/** Whether a plugin would lose an import if a user copied it out. */
const breaksCopy = (from, to) =>
  from.startsWith('src/plugins/formatting/') &&
  to !== '' &&
  // This is only another name for the package jsdoc-type-pratt-parser.
  to !== '#type-parser' &&
  !kit.includes(to) &&
  pluginOf(to) !== pluginOf(from)

function faultInPlugin(from, to) {
  if (breaksCopy(from, to)) return 'copy'
  const [own, other] = [pluginOf(from), pluginOf(to)]
  // The files at the top of the folder put the plugins together.
  if (!own) return undefined
  if (to.startsWith('src/pipeline/') && to !== 'src/pipeline/kit.js')
    return 'kit'
  const isOther =
    to === 'src/plugins/index.js' ||
    (other && other !== own && other !== 'shared')
  if (own === 'shared')
    return isOther || to === 'src/plugins/printing.js' ? 'shared' : undefined
  return isOther && !lent.test(to) ? 'plugin' : undefined
}

export const layers = {
  meta: {
    messages: {
      upward:
        'Cannot import {{to}} from {{from}}. Imports run from cli and integrations to config, presets, plugins and pipeline.',
      kit: "A built-in plugin uses only what a user's plugin can: pipeline/kit.js.",
      copy: 'A formatting plugin must work when it is copied out, so it imports only pipeline/kit.js, its own folder and packages.',
      plugin:
        "A plugin does not import another's insides. Move what both need to plugins/shared.",
      shared: 'What plugins share imports no plugin.'
    }
  },
  create(context) {
    const file = path.relative(root, context.filename).replaceAll(path.sep, '/')
    const from = layerOf(file)

    function check({source}) {
      const specifier = source?.value
      if (!from || typeof specifier !== 'string') return
      const target = specifier.startsWith('.')
        ? path.posix.join(path.posix.dirname(file), specifier)
        : specifier.startsWith('#')
          ? specifier
          : ''
      const to = layerOf(target)
      const isUpward = to && to !== from && to.depth <= from.depth
      const messageId = isUpward ? 'upward' : faultInPlugin(file, target)

      if (messageId)
        context.report({
          node: source,
          messageId,
          data: {from: from.name, to: to?.name}
        })
    }

    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check
    }
  }
}
