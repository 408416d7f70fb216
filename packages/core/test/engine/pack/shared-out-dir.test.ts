/** What else happens in `outDir` during a pack, at moments that the tests choose rather than race for. */
import * as fs from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { pack } from '#core/commands/pack/pack'
import { verify } from '#core/commands/read/api'
import { codes, failure } from '#support/diagnostics'
import { readExport, repository } from '#support/history'
import { project } from '#support/pack'
import { readTree, writeTree } from '#support/tree'

/** `hook.before` is called ahead of making a folder, and can stand in for another process. */
const hook = vi.hoisted(() => ({ before: undefined }))

vi.mock('node:fs', async (original) => {
  const real = await original()
  const watched = ['mkdirSync', 'mkdtempSync'].map((name) => [
    name,
    (path, ...rest) => {
      hook.before?.(name, path)
      return real[name](path, ...rest)
    },
  ])
  return { ...real, ...Object.fromEntries(watched) }
})

afterEach(() => {
  hook.before = undefined
})

const LOCK = '.waybill-tmp-lock'

/** Resolves when a run tries for the lock. */
function triesForLock() {
  return new Promise((resolve) => {
    hook.before = (_, path) => path.endsWith(LOCK) && resolve()
  })
}

/** Packs one package, and does `meanwhile` when that is written but not yet in its place. */
function packAround(root, options, meanwhile) {
  const plan = ({ entries }) => Promise.resolve(meanwhile()).then(() => ({ entries }))
  const last = {
    format: { name: 'last', defaultFile: 'last.zip', plan },
    files: [{ name: 'a', content: '' }],
  }
  return pack({ root, config: { packages: [options, last] } })
}

test("another run's folder package, which SHA256SUMS does not list yet, is not taken for the user's", async () => {
  const root = project()
  const release = writeTree(join(root, 'release'), { [`${LOCK}/`]: '', 'out/theirs': '' })
  const waiting = triesForLock()
  const packing = pack({ root, config: { packages: [{ file: 'out/' }] } })
  await Promise.race([waiting, packing])
  writeTree(release, { SHA256SUMS: `${'0'.repeat(64)}  out/theirs\n` })
  fs.rmdirSync(join(release, LOCK))

  expect((await packing).diagnostics).toEqual([])
  expect(readTree(join(release, 'out'))).toEqual({ 'index.html': 'home' })
})

test('a file put into a folder package during the run is not lost', async () => {
  const root = project()
  await pack({ root, config: { packages: [{ file: 'out/' }] } })
  const packing = packAround(root, { file: 'out/' }, () => writeTree(root, { 'release/out/notes': 'mine' }))
  expect(codes(await failure(packing))).toEqual(['output/in-the-way'])
  expect(readTree(join(root, 'release/out'))).toEqual({ 'index.html': 'home', notes: 'mine' })
})

test('an Evolution export keeps the content files that another came to need during the run', async () => {
  const root = writeTree(repository([{ a: '1', b: '2' }]), { 'package.json': '{ "name": "atlas" }' })
  const history = (file, include) => ({ format: 'evolution', file, repo: '.', include })
  const packOne = (options) => pack({ root, config: { packages: [options] } })
  await packOne(history('one.xml', 'a'))
  await packAround(root, history('one.xml', 'b'), () => packOne(history('two.xml', 'a')))

  expect((await readExport(join(root, 'release/one.xml'))).versions).toEqual({ b: ['2'] })
  expect((await readExport(join(root, 'release/two.xml'))).versions).toEqual({ a: ['1'] })
})

test('a run goes on when one that failed takes away the `outDir` that it had made', async () => {
  const root = project({ 'dist/a': '', 'release/': '' })
  hook.before = (name) => {
    if (name !== 'mkdtempSync') return
    hook.before = undefined
    fs.rmdirSync(join(root, 'release'))
  }
  const { artifacts } = await pack({ root })
  expect(await verify(artifacts[0].path)).toMatchObject({ files: 1 })
})

test('a run that waits for the lock can be stopped, and leaves the lock to its holder', async () => {
  const root = project({ 'dist/a': '', [`release/${LOCK}/`]: '' })
  const controller = new AbortController()
  const waiting = triesForLock()
  const packing = pack({ root, signal: controller.signal })
  await waiting
  controller.abort(new Error('stopped'))
  await expect(packing).rejects.toThrow('stopped')
  expect(fs.readdirSync(join(root, 'release'))).toEqual([LOCK])
})

test('the lock of a killed run is taken over', async () => {
  const root = project({ 'dist/a': '', [`release/${LOCK}/`]: '' })
  fs.utimesSync(join(root, 'release', LOCK), 0, 0)
  await pack({ root })
  expect(fs.readdirSync(join(root, 'release'))).toEqual(['SHA256SUMS', 'atlas-2.4.0.zip'])
})

test('a run that holds the lock for long keeps it from looking abandoned', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval', 'Date'] })
  onTestFinished(() => vi.useRealTimers())
  const root = project()
  let age = Number.NaN
  async function obsolete() {
    await setTimeout(0)
    vi.advanceTimersByTime(60_000)
    age = Date.now() - fs.statSync(join(root, 'release', LOCK)).mtimeMs
    return []
  }
  const format = { name: 'slow', defaultFile: 'slow.zip', plan: ({ entries }) => ({ entries, obsolete }) }
  await pack({ root, config: { packages: [{ format }] } })
  expect(age).toBeLessThan(5000)
})
