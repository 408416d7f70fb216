import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import Ajv from 'ajv'
import { expect, test } from 'vitest'
import { ROOT } from '#support/run'
import { configSchema, SCHEMA_FILE } from '../scripts/config-schema.ts'

const text = readFileSync(SCHEMA_FILE, 'utf8')
const accepts = new Ajv({ strict: true, allowUnionTypes: true }).compile(JSON.parse(text))

test('the JSON Schema is current; if not, run `npm run schema`', async () => {
  const undescribed = JSON.parse(text, (key, value) =>
    key === 'description' && typeof value === 'string' ? undefined : value,
  )
  expect(undescribed).toEqual(await configSchema())
})

test('options carry their doc comments', () => {
  const exec = Object.values(JSON.parse(text).$defs)
    .flatMap(({ anyOf = [] }) => anyOf)
    .find(({ properties }) => properties?.task?.const === 'exec')
  expect(exec.properties.cwd.description).toBe("The folder to run it in. Default: the project's root")
})

test("it accepts the examples' configs", async () => {
  const configs = [
    JSON.parse(readFileSync(join(ROOT, 'examples/ant/waybill.config.json'), 'utf8')),
    (await import('../examples/release-targets/waybill.config.ts')).default,
    (await import('../examples/glest-mod/waybill.config.ts')).default,
    (await import('../examples/vite-release/waybill.config.ts')).default,
    (await import('../examples/xip-site/waybill.config.ts')).default,
  ]
  // As JSON holds them, which is without their functions.
  for (const config of JSON.parse(JSON.stringify(configs)))
    expect(accepts(config) || accepts.errors).toBe(true)
})

test.each([
  { outdir: 'x' },
  { outDir: 3 },
  { time: '2026-01-31T12:00' },
  { packages: [{ format: 'rar' }] },
  { packages: [{ rules: [] }] },
  { packages: [{ level: 10 }] },
  { packages: [{ files: { dir: 'a', package: 'b' } }] },
  { targets: { a: { tasks: [{ task: 'exec' }] } } },
  { targets: { a: { tasks: [{ task: 'mkdir', dir: 'a', to: 'b' }] } } },
  { targets: { a: { tasks: ['pack'] } } },
])('it refuses %j', (config) => {
  expect(accepts(config)).toBe(false)
})
