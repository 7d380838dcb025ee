// Projects on which our readers and the real formatters must agree.

/** Each project gets these files. */
export const probedFiles = [
  'a.js',
  'src/a.ts',
  'src/deep/b.js',
  'pkg/a.js',
  'pkg/src/a.ts',
  'pkg/inner/b.js'
]

/** The key for the folder in which the formatter runs, if that is not the root. */
export const runsIn = Symbol('runsIn')

const editorconfig = `root = true
[*]
max_line_length = 70
indent_style = space
indent_size = 3
end_of_line = crlf
`
const sections = `# The later sections win.
[*]
indent_style = space
indent_size = 3
[*.{js,jsx}]
indent_size = 4
[src/**]
indent_size = 5
[/pkg/inner/*.js]
indent_style = tab
`
/** A section for each way to give the size of an indent. */
const sizes = `[a.js]
tab_width = 5
[src/a.ts]
indent_size = 3
[src/deep/*]
indent_size = 3
tab_width = 5
[pkg/a.js]
indent_style = tab
indent_size = 3
tab_width = 5
[pkg/src/*]
indent_style = tab
indent_size = 3
[pkg/inner/*]
indent_style = space
indent_size = tab
tab_width = 5
max_line_length = off
`
const wildcards = `[**]
indent_style = space
[src/**.js]
indent_size = 3
[**.ts]
indent_size = 5
[{a.js,pkg/inner/b.js}]
indent_size = 6
`
const width = (lineWidth) => ({formatter: {lineWidth}})
const script = (formatter) => ({javascript: {formatter}})
const fmt = (lineWidth, more) => ({fmt: {lineWidth, ...more}})
const manifest = (name, more) => ({name, version: '1.0.0', ...more})

/** A project for each list of globs. */
const forGlobs = (lists, toFiles) =>
  Object.fromEntries(
    lists.map((globs) => [`an override for ${globs.join(' ')}`, toFiles(globs)])
  )

const biome = {
  '.editorconfig with wildcards': {
    'biome.json': {formatter: {useEditorconfig: true}},
    '.editorconfig': wildcards
  },
  'a file that it extends is for all languages': {
    'biome.json': {extends: ['./base.json'], ...width(60)},
    'base.json': script({lineWidth: 90})
  },
  'a member turns the formatter on': {
    'biome.json': {formatter: {enabled: false, lineWidth: 90}},
    'pkg/biome.json': {extends: '//', formatter: {enabled: true}}
  },
  'a member with overrides of its own': {
    'biome.json': {
      overrides: [
        {includes: ['**/*.ts'], formatter: {lineWidth: 60, indentWidth: 4}}
      ]
    },
    'pkg/biome.json': {
      extends: '//',
      overrides: [{includes: ['src/**'], ...width(70)}]
    }
  },
  defaults: {'biome.json': {}},
  'every option': {
    'biome.jsonc': {
      formatter: {
        lineWidth: 90,
        indentStyle: 'space',
        indentWidth: 4,
        lineEnding: 'crlf',
        bracketSpacing: false
      },
      ...script({
        lineWidth: 60,
        quoteStyle: 'single',
        semicolons: 'asNeeded',
        trailingCommas: 'es5',
        arrowParentheses: 'asNeeded',
        quoteProperties: 'preserve'
      })
    }
  },
  'a hidden config': {'.biome.json': width(90)},
  'two configs in a folder': {
    'biome.json': width(90),
    'biome.jsonc': width(60)
  },
  'only JavaScript is formatted': {
    'biome.json': {
      formatter: {enabled: false, lineWidth: 90},
      ...script({enabled: true})
    }
  },
  'only an override is formatted': {
    'biome.json': {
      formatter: {enabled: false, lineWidth: 90},
      overrides: [{includes: ['src/**'], formatter: {enabled: true}}]
    }
  },
  '.editorconfig': {'biome.json': {}, '.editorconfig': editorconfig},
  '.editorconfig turned on': {
    'biome.json': {formatter: {useEditorconfig: true}},
    '.editorconfig': editorconfig
  },
  '.editorconfig on and outranked': {
    'biome.json': {formatter: {useEditorconfig: true, indentWidth: 5}},
    '.editorconfig':
      editorconfig + '[*.ts]\nindent_size = 6\nindent_style = tab\n'
  },
  '.editorconfig turned off': {
    'biome.json': {formatter: {useEditorconfig: false}},
    '.editorconfig': editorconfig
  },
  '.editorconfig in a subfolder': {
    'biome.json': {formatter: {useEditorconfig: true}},
    'src/.editorconfig': editorconfig
  },
  '.editorconfig in a subfolder too': {
    'biome.json': {formatter: {useEditorconfig: true}},
    '.editorconfig': editorconfig,
    'src/.editorconfig': '[*]\nindent_size = 5\n'
  },
  '.editorconfig above a member': {
    'biome.json': {formatter: {useEditorconfig: true}},
    '.editorconfig': editorconfig,
    'pkg/biome.json': {extends: '//'},
    'src/biome.json': {root: false, formatter: {useEditorconfig: true}}
  },
  '.editorconfig of a member': {
    'biome.json': {formatter: {useEditorconfig: true}},
    'pkg/.editorconfig': editorconfig,
    'src/.editorconfig': editorconfig,
    'pkg/biome.json': {extends: '//'},
    'src/biome.json': {root: false, formatter: {useEditorconfig: true}}
  },
  '.editorconfig with tab_width': {
    'biome.json': {formatter: {useEditorconfig: true}},
    '.editorconfig':
      '[*]\nindent_style = tab\nindent_size = 3\ntab_width = 5\n[*.ts]\nindent_size = tab\n'
  },
  '.editorconfig above the root': {
    [runsIn]: 'pkg',
    'pkg/biome.json': {formatter: {useEditorconfig: true}},
    '.editorconfig': editorconfig
  },
  '.editorconfig with sections': {
    'biome.json': {
      formatter: {useEditorconfig: true},
      overrides: [{includes: ['src/deep/**'], formatter: {indentWidth: 8}}]
    },
    '.editorconfig': sections,
    'pkg/biome.json': {extends: '//'}
  },
  '.editorconfig with only a size': {
    'biome.json': {formatter: {useEditorconfig: true}},
    '.editorconfig': '[*]\nindent_size = 3\nquote_type = single\n'
  },
  ...forGlobs(
    [
      ['src/*'],
      ['src'],
      ['src/'],
      ['./src/**'],
      ['*.js'],
      ['**/src'],
      ['**/*.{ts,tsx}'],
      ['**', '!src'],
      ['**', '!src/**', 'src/deep/**'],
      ['!src/**'],
      ['**', '!!**/inner'],
      ['*'],
      ['/src/**']
    ],
    (includes) => ({'biome.json': {overrides: [{includes, ...width(60)}]}})
  ),
  'overrides that overlap': {
    'biome.json': {
      ...width(90),
      ...script({quoteStyle: 'single'}),
      overrides: [
        {
          includes: ['src/**'],
          formatter: {lineWidth: 60, indentWidth: 4},
          ...script({semicolons: 'asNeeded'})
        },
        {includes: ['**/*.ts'], ...width(70)},
        {includes: ['**/b.js'], linter: {enabled: false}}
      ]
    }
  },
  'an override for all languages, over JavaScript': {
    'biome.json': {
      ...script({lineWidth: 90, bracketSpacing: false}),
      overrides: [
        {
          includes: ['src/**'],
          formatter: {lineWidth: 60, bracketSpacing: true}
        },
        {includes: ['pkg/**'], ...script({lineWidth: 50})},
        {includes: ['**/b.js'], ...width(70)}
      ]
    }
  },
  'an override with no globs': {'biome.json': {overrides: [width(60)]}},
  'files that it extends': {
    'biome.json': {
      extends: ['./configs/a.json', 'configs/b.json'],
      formatter: {indentWidth: 4},
      overrides: [{includes: ['**/b.js'], ...width(50)}]
    },
    'configs/a.json': {
      extends: ['./c.json'],
      ...width(90),
      overrides: [{includes: ['src/**'], ...width(70)}]
    },
    'configs/b.json': width(60),
    'configs/c.json': script({quoteStyle: 'single'})
  },
  'packages that it extends': {
    'biome.json': {
      extends: ['style', '@team/style/strict', 'plain', 'plain/more.json']
    },
    'node_modules/style/package.json': manifest('style', {
      exports: {
        import: './index.js',
        biome: './style.json',
        default: './index.js'
      }
    }),
    'node_modules/style/index.js': '',
    'node_modules/style/style.json': width(90),
    'node_modules/@team/style/package.json': manifest('@team/style', {
      exports: {'./*': {node: './no.js', default: './*.jsonc'}}
    }),
    'node_modules/@team/style/strict.jsonc': script({quoteStyle: 'single'}),
    'node_modules/plain/package.json': manifest('plain', {main: 'main.json'}),
    'node_modules/plain/main.json': script({semicolons: 'asNeeded'}),
    'node_modules/plain/more.json': script({bracketSpacing: false})
  },
  members: {
    'biome.json': {
      extends: ['./base.json'],
      ...width(90),
      overrides: [
        {includes: ['src/**'], ...width(60)},
        {includes: ['pkg/inner/**'], ...width(50)}
      ]
    },
    'base.json': script({quoteStyle: 'single'}),
    'pkg/biome.json': {extends: '//', formatter: {indentWidth: 4}},
    'src/deep/biome.json': {root: false}
  },
  'a member of a member': {
    'biome.json': width(90),
    'pkg/biome.json': {extends: '//', formatter: {indentWidth: 4}},
    'pkg/inner/biome.json': {extends: '//'}
  }
}

const deno = {
  '.editorconfig with wildcards': {'deno.json': {}, '.editorconfig': wildcards},
  'a member that is listed by its config': {
    'deno.json': {workspace: ['./pkg/', 'src/**'], ...fmt(90)},
    'pkg/deno.json': {fmt: {useTabs: true}},
    'src/deno.json': {}
  },
  defaults: {'deno.json': {}},
  'every option': {
    'deno.jsonc': fmt(60, {
      indentWidth: 4,
      useTabs: true,
      singleQuote: true,
      semiColons: false,
      spaceSurroundingProperties: false,
      trailingCommas: 'never',
      quoteProps: 'asNeeded',
      newLineKind: 'crlf'
    })
  },
  'the old place of options': {
    'deno.json': {fmt: {options: {lineWidth: 60, singleQuote: true}}}
  },
  'both places of options': {
    'deno.json': fmt(90, {options: {lineWidth: 60, singleQuote: true}})
  },
  '.editorconfig': {'deno.json': {}, '.editorconfig': editorconfig},
  '.editorconfig outranked': {
    'deno.json': fmt(90),
    '.editorconfig': editorconfig,
    'src/.editorconfig': '[*.ts]\nindent_size = 5\nquote_type = single\n'
  },
  '.editorconfig turned off': {
    'deno.json': {fmt: {useEditorConfig: false}},
    '.editorconfig': editorconfig
  },
  '.editorconfig with sections': {'deno.json': {}, '.editorconfig': sections},
  '.editorconfig with sizes': {'deno.json': {}, '.editorconfig': sizes},
  '.editorconfig with only tab_width': {
    'deno.json': {},
    '.editorconfig':
      '[*]\nindent_style = tab\ntab_width = 5\n[*.ts]\nindent_style = space\n'
  },
  '.editorconfig with a nested root': {
    'deno.json': {},
    '.editorconfig': editorconfig,
    'src/.editorconfig': 'root = true\n[*]\nindent_size = 5\n'
  },
  'a config below one that has no workspace': {
    [runsIn]: 'src',
    'deno.json': fmt(90),
    'src/deno.json': {}
  },
  'a workspace': {
    'deno.json': {workspace: ['./pkg'], ...fmt(90, {useTabs: true})},
    'pkg/deno.json': fmt(60)
  },
  'a workspace with members': {
    'deno.json': {workspace: {members: ['pkg/*']}, ...fmt(90, {useTabs: true})},
    'pkg/inner/deno.json': fmt(60)
  },
  'a config that is no member': {
    [runsIn]: 'src',
    'deno.json': {workspace: ['pkg'], ...fmt(90, {useTabs: true})},
    'pkg/deno.json': {},
    'src/deno.json': fmt(60)
  },
  'a member of a member': {
    'deno.json': {workspace: ['pkg', 'pkg/inner'], ...fmt(90)},
    'pkg/deno.json': {fmt: {useTabs: true}},
    'pkg/inner/deno.json': {fmt: {singleQuote: true}}
  },
  'an npm workspace': {
    'package.json': {workspaces: ['pkg']},
    'deno.json': fmt(90),
    'pkg/package.json': manifest('pkg'),
    'pkg/deno.json': {fmt: {useTabs: true}}
  },
  'an npm workspace with packages': {
    'package.json': {workspaces: {packages: ['pkg/*', '!pkg/src']}},
    'deno.json': fmt(90),
    'pkg/inner/package.json': manifest('inner'),
    'pkg/inner/deno.json': {fmt: {useTabs: true}}
  },
  'a member with only a package.json': {
    'deno.json': {workspace: ['pkg'], ...fmt(90)},
    'pkg/package.json': manifest('pkg')
  }
}

const oxfmt = {
  '.editorconfig with wildcards': {
    '.oxfmtrc.json': {},
    '.editorconfig': wildcards
  },
  defaults: {'.oxfmtrc.json': {}},
  'every option': {
    '.oxfmtrc.jsonc': {
      printWidth: 60,
      tabWidth: 4,
      useTabs: true,
      singleQuote: true,
      semi: false,
      bracketSpacing: false,
      trailingComma: 'es5',
      arrowParens: 'avoid',
      quoteProps: 'preserve',
      endOfLine: 'crlf'
    }
  },
  '.editorconfig': {
    '.oxfmtrc.json': {tabWidth: 4},
    '.editorconfig':
      editorconfig + '[*.ts]\nmax_line_length = 60\nquote_type = single\n'
  },
  '.editorconfig in a subfolder': {
    '.oxfmtrc.json': {},
    '.editorconfig': editorconfig,
    'src/.editorconfig': '[*]\nindent_size = 5\n'
  },
  '.editorconfig and a nested config': {
    '.oxfmtrc.json': {},
    '.editorconfig': editorconfig,
    'pkg/.oxfmtrc.json': {},
    'src/.oxfmtrc.json': {},
    'src/.editorconfig': '[*]\nindent_size = 5\n'
  },
  '.editorconfig with tab_width': {
    '.oxfmtrc.json': {},
    '.editorconfig':
      '[*]\nindent_style = tab\nindent_size = 3\ntab_width = 5\nmax_line_length = off\n[*.ts]\nindent_style = space\n'
  },
  '.editorconfig with sections': {
    '.oxfmtrc.json': {},
    '.editorconfig': sections
  },
  '.editorconfig with sizes': {'.oxfmtrc.json': {}, '.editorconfig': sizes},
  '.editorconfig above the config': {
    [runsIn]: 'pkg',
    'pkg/.oxfmtrc.json': {},
    '.editorconfig': editorconfig
  },
  'a nested config': {
    '.oxfmtrc.json': {semi: false},
    'pkg/.oxfmtrc.json': {
      printWidth: 60,
      overrides: [{files: ['src/**'], options: {printWidth: 70}}]
    }
  },
  'a Prettier config further up': {
    '.prettierrc': {printWidth: 60, semi: false},
    'pkg/.oxfmtrc.json': {},
    '.prettierignore': '/a.js\n/src\n'
  },
  ...forGlobs(
    [
      ['src/*'],
      ['src'],
      ['./src/**'],
      ['*.{ts,tsx}'],
      ['!*.ts'],
      ['src/**', '!src/deep/**'],
      ['/src/**'],
      ['./a.js']
    ],
    (files) => ({
      '.oxfmtrc.json': {overrides: [{files, options: {printWidth: 60}}]}
    })
  ),
  'overrides that overlap': {
    '.oxfmtrc.json': {
      overrides: [
        {
          files: ['src/**', 'pkg/**'],
          excludeFiles: ['b.js'],
          options: {printWidth: 60, semi: false}
        },
        {files: ['*.ts'], options: {printWidth: 70}}
      ]
    }
  }
}

export const layouts = {biome, deno, oxfmt}
