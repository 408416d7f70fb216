import { execFileSync } from 'node:child_process'
import { chmodSync, readFileSync, rmSync, statSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { expect, onTestFinished, test, vi } from 'vitest'
import { runTargets } from '#core/targets/run'
import { project } from '#support/pack'
import { filesOf } from '#support/targets'
import { writeTree } from '#support/tree'
import { zipTree } from '#support/zip'

/** A project whose target has run, and is then up to date without a warning. */
async function ranOnce(tasks, { target, tree, config } = {}) {
  const root = project({ 'src/a.js': 'a', 'dist/a.js': '@V@', 'static/s': 's', ...tree })
  const it = { inputs: 'src', tasks, ...target }
  const run = (name = 'it') =>
    runTargets(name, { root, config: { ...config, targets: { it, ...config?.targets } } })
  const status = async () => (await run()).targets.at(-1).status
  expect(await run()).toMatchObject({ diagnostics: [] })
  expect(await status()).toBe('up-to-date')
  const runsOnceMore = async () => expect([await status(), await status()]).toEqual(['done', 'up-to-date'])
  return { root, run, status, runsOnceMore }
}

const pack = { task: 'pack' }
const zip = { task: 'zip', file: 'out/a.zip' }
const copy = { task: 'copy', files: 'static', to: 'out' }

test.each([
  [[pack], 'release/atlas-2.4.0.zip'],
  [[pack], 'release/SHA256SUMS'],
  [[zip], 'out/a.zip'],
  [[copy], 'out/s'],
  [[zip, { task: 'unpack', file: 'out/a.zip', to: 'trial' }], 'trial/a.js'],
  [[{ task: 'checksum', files: 'dist' }], 'dist/a.js.sha256'],
  [[{ task: 'concat', files: 'dist', destfile: 'all.js' }], 'all.js'],
  [[{ task: 'mkdir', dir: 'logs' }], 'logs'],
])('%j runs again when %s is gone', async (tasks, output) => {
  const { root, runsOnceMore } = await ranOnce(tasks)
  rmSync(join(root, output), { recursive: true })
  await runsOnceMore()
})

test.each([
  [[pack], { 'dist/a.js': 'new' }],
  [[pack], { 'dist/b.js': '' }],
  [[pack], { 'release/atlas-2.4.0.zip': 'damaged' }],
  [[pack], { 'package.json': '{ "name": "atlas", "version": "2.4.0", "author": "Atlas" }' }],
  [[zip], { 'dist/a.js': 'new' }],
  [[copy], { 'static/t': '' }],
  [[{ task: 'replace', files: 'dist', tokens: { '@V@': '1' } }], { 'dist/b.js': '@V@' }],
  [[{ task: 'chmod', files: 'dist', perm: '600' }], { 'dist/a.js': { content: '@V@', mode: 0o644 } }],
  [[{ task: 'property', file: 'static/s' }], { 'static/s': 's=1' }],
  [[{ task: 'zip', file: 'a.zip', files: { ignoreFile: 'static/s' } }], { 'dist/b.js': '' }],
])('%j runs again after %j', async (tasks, change) => {
  const { root, runsOnceMore } = await ranOnce(tasks)
  writeTree(root, change)
  await runsOnceMore()
})

const clean = { task: 'delete', dir: 'out' }
const build = ({ root }) => writeTree(root, { 'out/a.js': 'built' })

test.each([
  [[{ task: 'delete', files: 'dist/**/*.map' }], { 'dist/a.js.map': '' }],
  [[{ task: 'delete', dir: 'dist', include: '**/*.log' }], { 'dist/a.log': '' }],
  [[{ task: 'delete', files: 'dist/**/.DS_*' }], { 'dist/.DS_Store': '' }],
  [[clean], { 'out/': '' }],
  [[clean], { out: { link: 'nowhere' } }],
  [[clean, copy], { 'out/stray': '' }],
  [[clean, copy], { 'out/.git/HEAD': '' }],
  [[clean, () => setTimeout(5), build], { 'out/a.js': 'edited' }],
])('%j has something to delete after %j', async (tasks, change) => {
  const { root, runsOnceMore } = await ranOnce(tasks)
  const before = filesOf(root)
  writeTree(root, change)
  await runsOnceMore()
  expect(filesOf(root)).toEqual(before)
})

test('a build without `outputs` runs again after a target with `inputs` has cleared its folder', async () => {
  const root = project({ 'src/a.js': 'a' })
  const targets = {
    clean: { inputs: 'src', tasks: [{ task: 'delete', dir: 'out' }] },
    build: { depends: 'clean', inputs: 'src', tasks: [() => void writeTree(root, { 'out/a.js': 'built' })] },
  }
  for (const _ of [1, 2]) await runTargets('build', { root, config: { targets } })
  expect(filesOf(root)).toMatchObject({ 'out/a.js': 'built' })
})

test('a delete is not due for files that it leaves alone', async () => {
  const { root, status } = await ranOnce([{ task: 'delete', files: 'dist/**/*.map' }])
  writeTree(root, { 'dist/b.js': '' })
  expect(await status()).toBe('up-to-date')
})

test.each([
  [[copy]],
  [
    [
      { ...zip, file: 'a.zip', files: 'static' },
      { task: 'unpack', file: 'a.zip', to: 'out' },
    ],
  ],
])('%j brings back an empty folder and a link, and lets the folder fill', async (tasks) => {
  const tree = { 'static/logs/': '', 'static/l': { link: 's' } }
  const { root, status, runsOnceMore } = await ranOnce(tasks, { tree })
  rmSync(join(root, 'out/logs'), { recursive: true })
  await runsOnceMore()
  rmSync(join(root, 'out/l'))
  writeTree(root, { 'out/l': 's' })
  await runsOnceMore()
  writeTree(root, { 'out/logs/today': '' })
  expect(await status()).toBe('up-to-date')
})

test("a copy runs again when its source's permissions change", async () => {
  const { root, runsOnceMore } = await ranOnce([copy])
  chmodSync(join(root, 'static/s'), 0o600)
  await runsOnceMore()
  expect(statSync(join(root, 'out/s')).mode & 0o777).toBe(0o600)
})

test('it stays up to date when files change that its tasks neither read nor write', async () => {
  const packages = [
    { id: 'a', file: 'a.zip', files: { exclude: '*.map' } },
    { id: 'b', file: 'b.zip' },
  ]
  const config = { packages, targets: { other: { tasks: [{ task: 'pack', only: 'b' }] } } }
  const { root, run, status } = await ranOnce([{ task: 'pack', only: 'a' }, copy], { config })
  writeTree(root, { 'dist/a.map': '', 'out/other': '' })
  utimesSync(join(root, 'dist/a.js'), 5, 5)
  await run('other')
  expect(await status()).toBe('up-to-date')
})

test.each([
  ['changes what it has copied', [copy, { task: 'replace', files: 'out', tokens: { s: 't' } }], {}],
  [
    'removes what it has packed',
    [copy, { ...zip, file: 'a.zip', files: 'out' }, { task: 'delete', dir: 'out' }],
    {},
  ],
  ['has its packages among its inputs', [pack], { inputs: '.' }],
  ['prints the time', [pack, { task: 'echo', message: () => String(performance.now()) }], {}],
])('a target that %s is up to date the second time', async (_, tasks, target) => {
  const { status } = await ranOnce(tasks, { target })
  expect(await status()).toBe('up-to-date')
})

test('it runs again when a dependency has rewritten what it packs', async () => {
  let text = 'one'
  const build = { tasks: [({ root }) => writeTree(root, { 'dist/a.js': text })] }
  const { root, runsOnceMore } = await ranOnce([zip], {
    target: { depends: 'build' },
    config: { targets: { build } },
  })
  text = 'two'
  await runsOnceMore()
  expect(await zipTree(join(root, 'out/a.zip'))).toEqual({ 'a.js': 'two' })
})

function commit(root, date, ...args) {
  const env = { ...process.env, GIT_COMMITTER_DATE: date, GIT_AUTHOR_DATE: date }
  const git = (...words) =>
    execFileSync('git', ['-c', 'user.name=t', '-c', 'user.email=t@example.org', ...words], { cwd: root, env })
  git('init', '-q')
  git('add', 'static')
  git('commit', '-q', '--allow-empty', '-m', 'next', ...args)
}

test.each([pack, zip, { task: 'tstamp' }])(
  "%j runs again when the release's time has moved",
  async (task) => {
    const { root, runsOnceMore } = await ranOnce([task])
    commit(root, '2024-01-01T00:00:00Z')
    await runsOnceMore()
    vi.stubEnv('SOURCE_DATE_EPOCH', '1800000000')
    onTestFinished(() => void vi.unstubAllEnvs())
    await runsOnceMore()
  },
)

test("with `time: 'real'`, a file's time counts", async () => {
  const { root, runsOnceMore } = await ranOnce([pack], { config: { time: 'real' } })
  utimesSync(join(root, 'dist/a.js'), 1e9, 1e9)
  await runsOnceMore()
})

test('it runs again when a format has read something else that changed', async () => {
  const format = {
    name: 'notes',
    defaultFile: 'notes.zip',
    plan({ root, entries }) {
      const contents = { type: 'memory', bytes: readFileSync(join(root, 'static/s')) }
      return { model: {}, entries: [...entries, { kind: 'file', path: 'NOTES', mode: 0o644, contents }] }
    },
  }
  const { root, runsOnceMore } = await ranOnce([pack], { config: { packages: [{ format }] } })
  writeTree(root, { 'static/s': 'new' })
  await runsOnceMore()
})

test("it runs again when an option's function gives another value", async () => {
  let commitId = 'abc'
  const { root, runsOnceMore } = await ranOnce([{ ...copy, tokens: { s: () => commitId } }])
  commitId = 'def'
  await runsOnceMore()
  expect(filesOf(root)['out/s']).toBe('def')
})

test('it runs again when a file was edited after its task had read it', async () => {
  let edits = 0
  async function edit({ root }) {
    await setTimeout(20)
    if (edits++ === 1) writeTree(root, { 'static/s': 'late' })
  }
  const { root, status, runsOnceMore } = await ranOnce([copy, edit])
  writeTree(root, { 'src/a.js': 'b' })
  expect(await status()).toBe('done')
  await runsOnceMore()
  expect(filesOf(root)['out/s']).toBe('late')
})

test('a pattern that matches nothing, beside one that matches, cannot hide a change', async () => {
  const inputs = { include: ['static/**', 'scr/**'], dir: '.' }
  const { root, runsOnceMore } = await ranOnce([pack], { target: { inputs } })
  writeTree(root, { 'src/a.js': 'new' })
  await runsOnceMore()
})

test('a pattern that narrowly misses gets a warning, and the target runs every time', async () => {
  const root = project({ 'src/a.js': '', 'src/styles/a.css': '' })
  const config = {
    targets: { it: { inputs: { dir: 'src', include: ['*.js', '**/*.CSS'] }, tasks: [() => {}] } },
  }
  await runTargets('it', { root, config })
  expect(await runTargets('it', { root, config })).toMatchObject({
    targets: [{ status: 'done' }],
    diagnostics: [{ code: 'target/cannot-compare', remedy: /"\*\*\/\*\.css"/ }],
  })
})

test('a pattern that matches only further down gets a notice, and those files count', async () => {
  const root = project({ 'src/a.js': '', 'src/styles/a.css': '' })
  const it = { inputs: { dir: 'src', include: ['*.js', '*.css'] }, tasks: [() => {}] }
  const run = () => runTargets('it', { root, config: { targets: { it } } })
  await run()
  expect(await run()).toMatchObject({
    targets: [{ status: 'up-to-date' }],
    diagnostics: [{ code: 'files/near-miss', severity: 'notice' }],
  })
  writeTree(root, { 'src/styles/a.css': 'changed' })
  expect(await run()).toMatchObject({ targets: [{ status: 'done' }] })
})

test('a target that is skipped still sets its properties', async () => {
  const next = { depends: 'it', tasks: [{ task: 'echo', message: '{channel} {DSTAMP}' }] }
  const tasks = [{ task: 'property', file: 'b.properties' }, { task: 'tstamp' }]
  const { run } = await ranOnce(tasks, {
    tree: { 'b.properties': 'channel=beta' },
    config: { targets: { next } },
  })
  expect((await run('next')).targets).toMatchObject([
    { status: 'up-to-date' },
    { results: [{ result: { message: 'beta 20000101' } }] },
  ])
})
