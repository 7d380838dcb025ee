// Holds the command's index to the real compiler: both say which file each import means.
import fs from 'node:fs'
import path from 'node:path'
import {createProjectIndex} from 'recomment'
import ts from 'typescript'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {project} from '../support/index.js'

const test = suite('module resolution')

const sources = (names) =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, 'export {}']))

const asking = `export default function () {
  this.data().usesProject = true
  return (tree, file) => {
    const index = file.data.project
    for (const [, {from}] of index.summaryOf(file.path).imports)
      file.message('[' + from + ' is ' + index.resolveModule(from, file.path) + ']')
  }
}`

/** Asks both for each specifier in `app/src/main.ts`. Those in `missing` lead nowhere. */
function compare({files, links = {}, found, missing = ''}) {
  const specifiers = `${found} ${missing}`.trim().split(/\s+/)
  const {at, run} = project({
    'app/recomment.config.json': {plugins: ['./ask.mjs']},
    'app/ask.mjs': asking,
    'app/tsconfig.json': {},
    'app/src/main.ts': specifiers
      .map((from, index) => `import * as m${index} from '${from}'`)
      .join('\n'),
    ...files
  })

  for (const [link, target] of Object.entries(links)) {
    fs.mkdirSync(path.dirname(at(link)), {recursive: true})
    fs.symlinkSync(at(target), at(link), 'junction')
  }

  const {options} = ts.getParsedCommandLineOfConfigFile(
    at('app/tsconfig.json'),
    {
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      allowJs: true
    },
    ts.sys
  )
  const {stderr} = run('--check app/src/main.ts')

  for (const from of specifiers) {
    const expected = ts.resolveModuleName(
      from,
      at('app/src/main.ts'),
      options,
      ts.sys
    ).resolvedModule?.resolvedFileName
    assert.is(!expected, missing.split(/\s+/).includes(from), from)
    assert.match(
      stderr,
      `[${from} is ${expected}]`,
      `${from}: ${expected}\n${stderr}`
    )
  }
}

test('relative paths, and declarations beside scripts', () => {
  compare({
    files: {
      ...sources(`app/src/a.js app/src/a.d.ts app/src/b.ts app/src/b.js
        app/src/b.d.ts app/src/c.mjs app/src/c.d.mts app/src/c.js app/src/d.cts
        app/src/e.tsx app/src/f/index.js app/src/f.ts app/src/g/entry.ts
        app/src/h.view.ts app/index.ts outside.ts`),
      'app/src/g/package.json': {main: 'entry.js'}
    },
    found: `./a ./a.js ./b ./b.js ./b.ts ./c.mjs ./c.js ./d.cjs ./e.js ./e.jsx
      ./f ./f/ ./g ./h.view .. ../../outside.js`,
    missing: './gone ./a.mjs ./d.js'
  })
})

test('paths and baseUrl, through extends', () => {
  compare({
    files: {
      ...sources(`app/src/a.ts app/src/ui/b.ts app/kit/b.ts app/made/c.ts
        app/src/one.ts app/lib/d/index.ts app/lib/e.ts`),
      'node_modules/@yard/config/tsconfig.json': {
        compilerOptions: {baseUrl: '${configDir}/lib'}
      },
      'configs/base.json': `{ // Comments are allowed.
        "compilerOptions": {"paths": {
          "@/*": ["../src/*", "../made/*"], "@/ui/*": ["../kit/*"], "one": ["../src/one.ts"],
        }}}`,
      'app/tsconfig.json': {extends: ['@yard/config', '../configs/base']}
    },
    found: '@/a @/a.js @/ui/b @/c one d e.js',
    missing: '@/gone left-pad'
  })
})

test('paths without baseUrl start at the config that has them', () => {
  compare({
    files: {
      ...sources('shared/a.ts app/shared/a.ts app/b.ts'),
      'tsconfig.base.json': {compilerOptions: {paths: {'~/*': ['./shared/*']}}},
      'app/tsconfig.json': {extends: '../tsconfig.base.json'}
    },
    found: '~/a',
    missing: 'b'
  })
})

test('the imports and exports of its own package', () => {
  compare({
    files: {
      ...sources(`app/src/a.ts app/src/b.d.ts app/src/c.js app/src/d.ts
        app/src/parts/e.ts app/src/parts/secret.ts app/src/index.ts`),
      'app/tsconfig.json': {
        compilerOptions: {
          rootDir: 'src',
          outDir: 'out',
          customConditions: ['source']
        }
      },
      'app/package.json': {
        name: 'yard',
        imports: {
          '#a': './src/a.js',
          '#b': {types: './src/b.d.ts', default: './src/c.js'},
          '#c': {
            types: './gone.d.ts',
            require: './src/a.js',
            import: './src/c.js'
          },
          '#d': {source: './src/d.ts', default: './src/c.js'},
          '#parts/*': './src/parts/*.js'
        },
        exports: {
          '.': {types: './out/index.d.ts'},
          './parts/*': './out/parts/*.js',
          './parts/secret': null
        }
      }
    },
    found: '#a #b #c #d #parts/e yard yard/parts/e',
    missing: '#gone yard/parts/secret yard/src/a.js'
  })
})

test('the pattern with the longest start wins, and `null` ends the search', () => {
  compare({
    files: {
      ...sources('app/parts/a.view.ts app/views/parts/a.ts'),
      'app/package.json': {
        imports: {
          '#*.view.js': './views/*.js',
          '#parts/*': './parts/*',
          '#hidden': {import: null, default: './views/parts/a.js'}
        }
      }
    },
    found: '#parts/a.view.js',
    missing: '#hidden'
  })
})

test('workspaces that node_modules links to', () => {
  compare({
    files: {
      ...sources(
        'rope/src/index.ts rope/src/knot.ts sail/main.js sail/main.d.ts sail/more/a.ts'
      ),
      'rope/package.json': {
        name: '@yard/rope',
        exports: {'.': './src/index.ts', './*': './src/*.ts'}
      },
      'sail/package.json': {name: 'sail', main: 'main.js'}
    },
    links: {'app/node_modules/@yard/rope': 'rope', 'node_modules/sail': 'sail'},
    found: '@yard/rope @yard/rope/knot sail sail/more/a',
    missing: '@yard/rope/gone'
  })
})

test('workspaces need not be installed or built', () => {
  const {run} = project({
    'package.json': {workspaces: ['packages/*']},
    'packages/app/package.json': {name: 'app'},
    'packages/app/a.ts': `import {Rope} from 'rope'\n/** See {@link Rope.tie} and {@link Rope.cut}. */\nexport let a: Rope`,
    'packages/rope/package.json': {name: 'rope', main: 'dist/index.js'},
    'packages/rope/tsconfig.json': {compilerOptions: {outDir: 'dist'}},
    'packages/rope/src/index.ts': `export * from './rope.js'`,
    'packages/rope/src/rope.ts': 'export class Rope { tie() {} }'
  })
  const {stderr} = run('--preset lint packages/app')
  assert.match(stderr, '`Rope` has no `cut`')
  assert.not.match(stderr, 'Rope.tie')
})

const aliased = {
  'index.ts': `/** Moors. */\nexport function moor() {}\nexport * from '@/knot'`,
  'lib/knot.ts': '/** Ties. */\nexport function tie() {}'
}
const withPaths = (target) => ({compilerOptions: {paths: {'@/*': [target]}}})

test('a program gives the layout as data', () => {
  const index = createProjectIndex(
    Object.entries(aliased).map(([name, value]) => ({
      path: `/p/${name}`,
      value
    })),
    {tsconfigs: [{folder: '/p', paths: {'@/*': ['lib/*']}}]}
  )
  assert.equal(
    index.exportsOf('/p/index.ts').map(({name}) => name),
    ['moor', 'tie']
  )
})

test('a CommonJS file gets the target for `require`', () => {
  const index = createProjectIndex(
    ['/p/esm.ts', '/p/cjs.ts'].map((path) => ({path, value: ''})),
    {
      packages: [
        {
          folder: '/p',
          imports: {'#a': {import: './esm.js', require: './cjs.js'}}
        }
      ]
    }
  )
  assert.equal(
    ['a.cts', 'a.cjs', 'a.ts'].map((from) =>
      index.resolveModule('#a', `/p/${from}`)
    ),
    ['/p/cjs.ts', '/p/cjs.ts', '/p/esm.ts']
  )
})

test('the pattern `*` does not make a package a missing file', () => {
  const {run} = project({
    'tsconfig.json': {
      compilerOptions: {paths: {'*': ['./types/*'], 'app/*': ['./*']}}
    },
    'a.ts': `import {Rope} from 'rope'\nimport {Sail} from 'app/sail'\n/** See {@link Rope} and {@link Sail}. */\nexport let a`
  })
  const {stderr} = run('--preset lint a.ts')
  assert.match(stderr, 'app/sail')
  assert.not.match(stderr, /rope/i)
})

test('a re-export that cannot be followed is reported', () => {
  const {run, write} = project({
    ...aliased,
    'outer.ts': `export {tie} from './index.js'`
  })
  assert.match(
    run('--to markdown index.ts').stderr,
    /index\.ts:3:15.*Cannot follow `@\/knot`/
  )
  assert.match(
    run('--to markdown outer.ts').stderr,
    'Cannot follow `@/knot` in `index.ts`'
  )
  write('tsconfig.json', {references: [{path: './tsconfig.app.json'}]})
  write('tsconfig.app.json', withPaths('./lib/*'))
  const {stdout, stderr} = run('--to markdown index.ts')
  assert.match(stdout, 'Ties.')
  assert.not.match(stderr, 'Cannot follow')
})

test('a broken tsconfig.json is reported, and the run goes on', () => {
  const {run, write} = project({...aliased, 'tsconfig.json': '{"a": }'})
  const {stderr, status} = run('--preset lint .')
  assert.match(stderr, 'Cannot read `tsconfig.json:1:7`')
  assert.is(status, 0)
  write('tsconfig.json', {extends: './tsconfig.json'})
  assert.match(run('--preset lint .').stderr, 'extends itself')
})

test('a cached result goes when tsconfig.json changes', () => {
  const {run, write} = project({
    ...aliased,
    'a.ts': `import * as knot from '@/knot'\n/** See {@link knot.cut}. */\nexport let a`,
    'tsconfig.json': withPaths('./gone/*')
  })
  const lint = () =>
    run('--preset lint --check --cache --cache-location cache .').stderr
  assert.not.match(lint(), 'leads nowhere')
  write('tsconfig.json', withPaths('./lib/*'))
  assert.match(lint(), 'leads nowhere')
})

test('a package.json with no name starts no project', () => {
  const {run} = project({
    'package.json': {name: 'yard'},
    'berth.ts': 'export class Berth { book() {} }',
    'esm/package.json': {type: 'module'},
    'esm/a.ts':
      '/** See {@link Berth.book} and {@link Berth.free}. */\nexport let a'
  })
  const {stderr} = run('--preset lint esm')
  assert.match(stderr, '`Berth` has no `free`')
  assert.not.match(stderr, 'Berth.book')
})

test.run()
