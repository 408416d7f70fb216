import { readFileSync, writeFileSync } from 'node:fs'
import { availableParallelism, cpus } from 'node:os'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { exec } from './measure.js'

const PARTS = [
  'zip',
  'tarballs',
  'incremental',
  'small-job',
  'vite-dev',
  'scaling',
  'large',
  'read',
  'diff',
  'easyextension',
  'xip',
  'evolution',
]

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))
const { values, positionals } = parseArgs({ options: { save: { type: 'boolean' } }, allowPositionals: true })
const unknown = positionals.find((name) => !PARTS.includes(name))
if (unknown) throw new Error(`There is no part "${unknown}". Use one of: ${PARTS.join(', ')}`)

/** Prints a part's result, and with --save puts it between that part's marks in the docs. */
function show(name, text) {
  console.log(`## ${name}\n\n${text}\n`)
  if (!values.save) return
  const page = path('../docs/benchmark.md')
  const marked = new RegExp(`(<!-- ${name} -->)[^]*?(<!-- /${name} -->)`)
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(marked, (_, open, close) => `${open}\n\n${text}\n\n${close}`),
  )
}

show(
  'machine',
  `${cpus()[0].model}, ${availableParallelism()} cores, ${process.platform}, Node ${process.versions.node}.`,
)
for (const name of positionals.length > 0 ? positionals : PARTS) {
  const env = values.save ? { CHART: path('../docs/benchmark.svg') } : {}
  show(
    name,
    exec([process.execPath, path(`${name}.js`)], { env, stdio: ['ignore', 'pipe', 'inherit'] }).trim(),
  )
}
