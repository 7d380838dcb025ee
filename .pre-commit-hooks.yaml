- id: recomment
  name: recomment
  description: Format doc comments
  entry: recomment --write
  language: node
  files: &sources '\.([cm]?[jt]s|[jt]sx|js\.flow|vue|svelte|astro|html)$'
  # The command has threads of its own, and reads the project once for all files.
  require_serial: true
- id: recomment-lint
  name: recomment lint
  description: Report doc comments that are no longer true
  entry: recomment --preset lint
  args: [--max-warnings, '0']
  language: node
  files: *sources
  require_serial: true
