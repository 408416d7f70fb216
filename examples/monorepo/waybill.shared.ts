import { defineConfig } from 'waybill'

// Paths, {name} and {version} are those of the app that extends this file.
export default defineConfig({
  outDir: '../../release',
  file: '{name}-{version}-{mode}.zip',
  exclude: '**/*.map',
  mustContain: 'index.html',
})
