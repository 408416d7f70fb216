import { expect, test } from 'vitest'
import { startIndefero } from '#support/indefero'
import { project } from '#support/pack'
import { waybill } from '#support/run'

const config = {
  previousVersion: '2.3.1',
  packages: [
    {
      format: 'indefero',
      rules: [{ match: '*', labels: 'Type:Archive', replaces: '{name}-{previousVersion}.zip' }],
    },
  ],
}

async function prepare() {
  const server = await startIndefero()
  server.add({ name: 'atlas-2.3.1.zip' })
  const cwd = project({ 'dist/index.html': 'home', 'waybill.config.json': JSON.stringify(config) })
  expect(await waybill(['pack'], { cwd })).toMatchObject({ status: 0 })
  const line = [
    'indefero',
    'publish',
    'release/atlas-2.4.0-upload.zip',
    '--url',
    server.url,
    '--project',
    'atlas',
  ]
  const publish = (flags = [], env = {}) =>
    waybill([...line, ...flags], { cwd, env: { ...server.env, ...env } })
  return { server, publish }
}

test('publishes, and then finds nothing left to do', async () => {
  const { server, publish } = await prepare()
  const page = `${server.url}/p/atlas/downloads/2/`

  expect(await publish()).toMatchObject({
    status: 0,
    stdout: `deprecated  atlas-2.3.1.zip\ncreated     atlas-2.4.0.zip  ${page}\nrelabelled  atlas-2.4.0.zip  Type:Archive\n`,
  })
  expect(server.downloads.map(({ labels }) => labels)).toEqual([['Deprecated'], ['Type:Archive']])
  expect(JSON.parse((await publish(['--json'])).stdout)).toMatchObject({
    downloads: [{ name: 'atlas-2.4.0.zip', action: 'keep', url: page }],
  })
})

test('a dry run shows a refusal, and fails', async () => {
  const { server, publish } = await prepare()
  server.add({ name: 'atlas-2.4.0.zip' })
  expect(await publish(['--dry-run'])).toMatchObject({
    status: 1,
    stdout: /^would refuse +atlas-2\.4\.0\.zip/,
    stderr: /\[publish\/name-taken\]/,
  })
})

test('mistakes get a message, without the password or a stack', async () => {
  const { publish } = await prepare()
  const refused = await publish(['--json'], { INDEFERO_PASSWORD: 'wr0ng-one' })
  expect(refused).toMatchObject({ status: 1, stderr: /refused the login/ })
  expect(refused.stdout + refused.stderr).not.toMatch(/wr0ng-one|\n +at /)
  expect(await publish(['--timeout', '5s'])).toMatchObject({ status: 2, stderr: /number of seconds/ })
})

test('the `publish` task uploads what `pack` made, and a refusal fails its target', async () => {
  const server = await startIndefero()
  server.add({ name: 'atlas-2.3.1.zip' })
  const tasks = [{ task: 'pack' }, { task: 'publish', url: server.url, project: '{name}' }]
  const cwd = project({
    'dist/index.html': 'home',
    'waybill.config.json': JSON.stringify({ ...config, targets: { default: { tasks } } }),
  })

  const refused = await waybill(['run'], { cwd, env: { ...server.env, INDEFERO_PASSWORD: 'wrong' } })
  expect(refused).toMatchObject({ status: 1, stderr: /\[publish\/.*default failed/s })
  expect(server.downloads).toHaveLength(1)

  expect(await waybill(['run'], { cwd, env: server.env })).toMatchObject({
    status: 0,
    stderr: /deprecated +atlas-2\.3\.1\.zip\n +created +atlas-2\.4\.0\.zip/,
  })
  expect(server.downloads.map(({ labels }) => labels)).toEqual([['Deprecated'], ['Type:Archive']])
})
