import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { against } from './contenders.js'
import { copy, filesIn, lodashCopies } from './corpora.js'
import { compare, freshDir, table, WAYBILL } from './measure.js'
import { checkPackage } from './outside-reader.js'

const source = join(lodashCopies(1), '0')

const CONFIGS = {
  'No config': {},
  'waybill.config.json': { 'waybill.config.json': '{ "packages": [{ "file": "{name}-{version}.zip" }] }' },
  'waybill.config.ts': {
    'waybill.config.ts': `export default { packages: [{ file: '{name}-{version}.zip' as string }] }`,
  },
}

const packs = Object.entries(CONFIGS).map(([name, config], index) => {
  const cwd = freshDir(`small-job/${index}`)
  for (const path of filesIn(source).slice(0, 20)) copy(join(source, path), join(cwd, 'dist', path))
  const files = { 'package.json': '{ "name": "app", "version": "1.0.0" }', ...config }
  for (const [path, text] of Object.entries(files)) writeFileSync(join(cwd, path), text)
  const after = () => checkPackage(join(cwd, 'release/app-1.0.0.zip'), join(cwd, 'dist'))
  return { name, argv: [...WAYBILL, 'pack'], options: { cwd }, after }
})

const results = compare([{ name: 'node', argv: [process.execPath, '-e', '0'] }, ...packs], 15)
const rows = packs.map(({ name }) => {
  const extra = Math.round((results[name].seconds - results.node.seconds) * 1000)
  return [name, against(`${extra} ms`, extra <= 250, 'at most 250')]
})
console.log(table([['`waybill pack` of 20 files', 'Time beyond `node -e 0`'], ...rows]))
