// Serves the playground, or with `--out-dir` writes it as static files.
import path from 'node:path'
import {parseArgs} from 'node:util'
import {build, context} from 'esbuild'

const {values} = parseArgs({
  options: {port: {type: 'string'}, 'out-dir': {type: 'string'}}
})

const options = {
  entryPoints: ['index.html', 'style.css', 'main.ts'].map((name) =>
    path.join(import.meta.dirname, name)
  ),
  loader: {'.html': 'copy'},
  bundle: true,
  format: 'esm',
  // Prettier's plugins for CSS, HTML and the like load only for a sample that needs them.
  splitting: true,
  minify: true,
  outdir: values['out-dir'] ?? 'playground'
}

if (values['out-dir']) {
  await build(options)
} else {
  const builder = await context({...options, write: false})
  const {port} = await builder.serve({
    host: '127.0.0.1',
    ...(values.port && {port: Number(values.port)})
  })
  console.log(`The playground is at http://127.0.0.1:${port}/`)
}
