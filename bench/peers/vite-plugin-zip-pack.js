import { basename, dirname } from 'node:path'
import zipPack from 'vite-plugin-zip-pack'

const [dir, file] = process.argv.slice(2)
// Only its hook is run, so that Vite's own time is not held against it.
const { closeBundle } = zipPack({ inDir: dir, outDir: dirname(file), outFileName: basename(file) })
await (closeBundle.handler ?? closeBundle)()
