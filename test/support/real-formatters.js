// Learns the style that a real formatter gives a file, from what it does to a probe.
import {spawnSync} from 'node:child_process'
import {createRequire} from 'node:module'
import path from 'node:path'
import {projectRoot} from './index.js'

const require = createRequire(import.meta.url)
const script = (name) => path.join(projectRoot, 'node_modules', name)

const commands = {
  biome: () => [
    process.execPath,
    script('@biomejs/biome/bin/biome'),
    'format',
    '--write'
  ],
  deno: () => [require('deno/install_api.cjs').runInstall(), 'fmt'],
  oxfmt: () => [process.execPath, script('oxfmt/bin/oxfmt')]
}

/** Formats all files below a folder. */
export function formatWith(tool, cwd) {
  const [program, ...args] = commands[tool]()
  const {status, stdout, stderr} = spawnSync(program, [...args, '.'], {
    cwd,
    encoding: 'utf8',
    env: {
      ...process.env,
      DENO_NO_UPDATE_CHECK: '1',
      DENO_DIR: path.join(cwd, 'node_modules/.deno')
    }
  })
  if (status !== 0) throw new Error(`${tool} failed: ${stdout}${stderr}`)
}

/** A call of each length. The longest that stays on one line shows the width. */
const calls = Array.from(
  {length: 90},
  (_, index) => `call(${'a'.repeat(index + 25)}, b);`
).join('\n')

export const probe = `${calls}
function nested() {
${calls}
}
text = 'text';
object = {key: 1};
quoted = {'key': 1};
arrow = (x) => x;
list = [${'item, '.repeat(30)}{last}];
`

/** The Prettier options that would give a formatted probe. */
export function styleOf(output) {
  const widthAt = (pattern) =>
    Math.max(...output.match(pattern).map((line) => line.trim().length))
  const printWidth = widthAt(/^call\(a+, b\);?/gm)
  const hasComma = (pattern) => pattern.exec(output)[1] === ','

  return {
    printWidth,
    tabWidth: printWidth - widthAt(/^[ \t]+call\(a+, b\);?/gm),
    useTabs: /^\t/m.test(output),
    singleQuote: output.includes("'text'"),
    semi: /text.;/.test(output),
    bracketSpacing: output.includes('object = { key'),
    arrowParens: output.includes('(x) =>') ? 'always' : 'avoid',
    quoteProps: /quoted = \{ ?key/.test(output) ? 'as-needed' : 'preserve',
    trailingComma: hasComma(/\bb(,?)\s+\)/)
      ? 'all'
      : hasComma(/last ?\}(,?)/)
        ? 'es5'
        : 'none',
    endOfLine: output.includes('\r\n') ? 'crlf' : 'lf'
  }
}
