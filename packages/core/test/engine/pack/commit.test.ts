/** A release that fails while it is being put in place, at each call to the file system in turn. */
import { join } from 'node:path'
import { afterEach, expect, test, vi } from 'vitest'
import { pack } from '#core/commands/pack/pack'
import { unpack } from '#core/commands/read/api'
import { codes, failure } from '#support/diagnostics'
import { project } from '#support/pack'
import { readTree, writeTree } from '#support/tree'

/** `hook.fault` is asked before each call that changes something, and may return an error's code. */
const hook = vi.hoisted(() => ({ fault: undefined }))

vi.mock('node:fs', async (original) => {
  const real = await original()
  const names = [
    'renameSync',
    'linkSync',
    'copyFileSync',
    'cpSync',
    'mkdirSync',
    'mkdtempSync',
    'writeFileSync',
  ]
  const watched = names.map((name) => [
    name,
    (...args) => {
      const code = hook.fault?.(name, ...args)
      if (code) throw Object.assign(new Error(code), { code, syscall: name, path: args[0] })
      return real[name](...args)
    },
  ])
  return { ...real, ...Object.fromEntries(watched) }
})

afterEach(() => {
  hook.fault = undefined
})

/** A file with others beside it, one of which goes out of use with each release. */
const withParts = (release) => ({
  name: 'with-parts',
  defaultFile: 'a.xml',
  endings: { '.xml': 'file' },
  plan: () => ({
    model: undefined,
    entries: ['a.xml', 'parts/both', `parts/${release}`].map((path) => ({
      kind: 'file',
      path,
      mode: 0o644,
      contents: { type: 'memory', bytes: Buffer.from(release) },
    })),
    obsolete: release === 'new' ? ['parts/old'] : [],
  }),
})

function packRelease(root, release) {
  writeTree(root, { 'dist/index.html': release })
  const files = ['a.zip', 'linux/a.tgz', 'linux/site/', ...(release === 'new' ? ['deep/er/a.zip'] : [])]
  const packages = [...files.map((file) => ({ file })), { format: withParts(release) }]
  return pack({ root, config: { packages, cache: false } })
}

async function released() {
  const root = project()
  await packRelease(root, 'old')
  const release = () => readTree(join(root, 'release'))
  return { root, release, earlier: release() }
}

async function expectedRelease() {
  const { root, release } = await released()
  await packRelease(root, 'new')
  return release()
}

const onDevice = (path) => path.includes('/release/linux/')
const DISKS = {
  'one disk': () => undefined,
  'a folder on another device': (name, from, to) =>
    ['renameSync', 'linkSync'].includes(name) && onDevice(from) !== onDevice(to) && 'EXDEV',
  'a disk with no hard links': (name) => name === 'linkSync' && 'EPERM',
}

test.each(Object.keys(DISKS))('with %s, a failure at any step leaves the earlier release', async (disk) => {
  const expected = await expectedRelease()
  expect(Object.keys(expected)).toEqual(expect.arrayContaining(['parts/new', 'deep/er/a.zip']))
  expect(Object.keys(expected)).not.toContain('parts/old')
  const { root, release, earlier } = await released()

  let failures = 0
  for (let done = false; !done; ) {
    let [locked, step] = [false, 0]
    hook.fault = (name, path, ...rest) => {
      locked ||= path.endsWith('-lock')
      // A refused link is not a failure: a copy takes its place.
      const counts = locked && name !== 'linkSync' && path.startsWith(root)
      return counts && step++ === failures ? 'EIO' : DISKS[disk](name, path, ...rest)
    }
    done = await packRelease(root, 'new').then(
      () => true,
      ({ diagnostics }) => expect(codes(diagnostics)).toEqual(['io/failed']) && false,
    )
    expect(release(), `step ${failures}`).toEqual(done ? expected : earlier)
    failures++
  }
  expect(failures).toBeGreaterThan(25)
})

test('what cannot be put back is kept, and the error says where', async () => {
  const { root, release, earlier } = await released()
  let broken = false
  hook.fault = (name, _, to) => {
    broken ||= name === 'renameSync' && to.endsWith('linux/a.tgz')
    return broken && name === 'renameSync' && 'EIO'
  }
  const [cause, stuck] = await failure(packRelease(root, 'new'))
  expect(cause).toMatchObject({ code: 'io/failed', place: /linux\/a\.tgz$/ })
  expect(stuck).toMatchObject({ code: 'output/not-restored', place: /release\/a\.zip$/ })
  expect(release()[/release\/(\S+)\. Move/.exec(stuck.remedy)[1]]).toBe(earlier['a.zip'])
})

test('unpacking over a folder is undone too, if its last rename fails', async () => {
  const root = project({ 'dist/a': 'new', 'dist/b/c': 'new', 'dist/d/e': 'new', 'dist/z': 'new' })
  const earlier = { a: 'old', b: 'a file', 'd/mine': 'old', z: 'old' }
  const dir = writeTree(join(root, 'site'), earlier)
  const [{ path }] = (await pack({ root })).artifacts
  hook.fault = (name, _, to) => name === 'renameSync' && to === join(dir, 'z') && 'EIO'
  expect(await failure(unpack(path, { dir, overwrite: true }))).toMatchObject([{ place: /site\/z$/ }])
  expect(readTree(dir)).toEqual(earlier)
})

test('a new folder beside a package is moved whole, unless another package lies in it', async () => {
  const packWith = (root, ...more) =>
    pack({ root, config: { packages: [{ format: withParts('old') }, ...more] } })
  const moved = []
  hook.fault = (name, _, to) =>
    void (name === 'renameSync' && to.includes('/release/parts') && moved.push(to))
  await packWith(project())
  expect(moved).toEqual([/parts$/])

  const root = project()
  await packWith(root, { file: 'parts/a.zip' })
  expect(Object.keys(readTree(join(root, 'release/parts')))).toEqual(['a.zip', 'both', 'old'])
})
