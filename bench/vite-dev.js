// What the plugin adds to the start of `vite dev`: from the process's start to the first transformed module.
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { compare, freshDir, table } from './measure.js'

const TARGET = 1.05
const root = fileURLToPath(new URL('..', import.meta.url))
const cwd = freshDir('vite-dev')

const configs = {
  'Vite alone': 'export default {}',
  'With Waybill': `import waybill from 'waybill/vite'\nexport default { plugins: [waybill()] }`,
}

mkdirSync(join(cwd, 'node_modules'))
symlinkSync(root, join(cwd, 'node_modules/waybill'), 'junction')
symlinkSync(join(root, 'node_modules/vite'), join(cwd, 'node_modules/vite'), 'junction')
writeFileSync(join(cwd, 'main.js'), 'console.log("ready")')
writeFileSync(
  join(cwd, 'start.mjs'),
  `import { createServer } from 'vite'
  const server = await createServer({ configFile: process.argv[2], server: { host: '127.0.0.1', port: 0 } })
  await server.listen()
  process.exit((await server.transformRequest('/main.js')).code.includes('ready') ? 0 : 1)`,
)

const contenders = Object.entries(configs).map(([name, source], index) => {
  writeFileSync(join(cwd, `${index}.config.mjs`), source)
  return { name, argv: [process.execPath, 'start.mjs', `${index}.config.mjs`], options: { cwd } }
})
const results = Object.entries(compare(contenders, Number(process.env.ROUNDS ?? 21)))
const [[, alone]] = results

console.log(
  table([
    ['`vite dev`', 'Milliseconds', 'Peak MB', 'Times Vite alone', 'Target'],
    ...results.map(([name, { seconds, megabytes }], index) => [
      name,
      (seconds * 1000).toFixed(0),
      megabytes.toFixed(0),
      (seconds / alone.seconds).toFixed(2),
      index === 0 ? '' : `at most ${TARGET}`,
    ]),
  ]),
)
