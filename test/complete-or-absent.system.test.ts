/** A package appears under its name only when it is whole, whatever happens to the run that makes it. */
import * as fs from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { describe, expect, onTestFinished, test } from 'vitest'
import { pack } from '#core/commands/pack/pack'
import { verify } from '#core/commands/read/api'
import { noise } from '#support/data'
import { project } from '#support/pack'
import { BIN, run, start, waybill } from '#support/run'
import { readTree, writeTree } from '#support/tree'
import { unpacked } from '#support/unpack'

const FILES = ['out.zip', 'out.tar', 'out.tar.gz', 'out.tar.bz2', 'out/']
const PACK = [process.execPath, BIN, 'pack', '--quiet']
const NOISE = noise(1_000_000)

/** A project whose last release is out, and whose next build is there to be packed. */
async function released(file) {
  const cwd = project({ 'waybill.config.json': JSON.stringify({ packages: [{ file }] }), 'dist/a': 'old' })
  await pack({ root: cwd })
  const release = join(cwd, 'release')
  writeTree(cwd, { 'dist/a': NOISE })
  return { cwd, release, before: readTree(release) }
}

/** Adds a file that takes no room on disk, and so long to pack that no run ends before it is disturbed. */
function addHole(cwd, size = 20e9) {
  const file = join(writeTree(cwd, { 'dist/hole': '' }), 'dist/hole')
  fs.truncateSync(file, size)
  return file
}

function temporaries(dir) {
  return fs.readdirSync(dir).filter((name) => name.startsWith('.waybill'))
}

/** Starts a pack, and returns once a good part of the package is on disk in `dir`. */
async function midWrite(cwd, dir, args = []) {
  const running = start(process.execPath, [...PACK.slice(1), ...args], { cwd })
  onTestFinished(() => running.child.kill('SIGKILL'))
  const sizes = (folder) =>
    fs.readdirSync(folder, { recursive: true }).map((path) => fs.statSync(join(folder, path)).size)
  while (!temporaries(dir).some((name) => Math.max(...sizes(join(dir, name))) > 500_000)) {
    if (running.child.exitCode !== null) throw new Error(`It ended too soon: ${running.output.stderr}`)
    await setTimeout(5)
  }
  return running
}

/** One error with its place and remedy, and so no stack trace. */
function refusal(place, code) {
  const stderr = new RegExp(`^error: \\S*${place}: .+ \\[${code}\\]\n  .+\n$`)
  return { status: 1, stdout: '', stderr }
}

describe.each(FILES)('%s stays as it was', (file) => {
  const name = file.replace('/', '')

  test('after a kill mid-write, and the next run clears up', async () => {
    const { cwd, release, before } = await released(file)
    const hole = addHole(cwd)
    const { child, done } = await midWrite(cwd, release)
    child.kill('SIGKILL')
    expect(await done).toMatchObject({ signal: 'SIGKILL' })
    expect(temporaries(release)).toHaveLength(1)
    expect(await unpacked(join(release, name))).toEqual({ a: 'old' })
    expect(fs.readFileSync(join(release, 'SHA256SUMS'), 'utf8')).toBe(before.SHA256SUMS)

    fs.rmSync(hole)
    await pack({ root: cwd })
    expect(fs.readdirSync(release)).toEqual(['SHA256SUMS', name])
    expect(await unpacked(join(release, name))).toEqual(readTree(join(cwd, 'dist')))
  })

  test('after Ctrl-C, which leaves nothing behind', async () => {
    const { cwd, release, before } = await released(file)
    addHole(cwd)
    const { child, done } = await midWrite(cwd, release)
    child.kill('SIGINT')
    expect(await done).toMatchObject({ status: 130, stdout: '', stderr: /cli\/interrupted/ })
    expect(readTree(release)).toEqual(before)
  })

  test('when a file changes while it is being packed', async () => {
    const { cwd, release, before } = await released(file)
    const hole = addHole(cwd)
    const { done } = await midWrite(cwd, release)
    // In place, so the size stays the same.
    fs.writeFileSync(hole, 'changed', { flag: 'r+' })
    expect(await done).toMatchObject(refusal('dist/hole', 'files/changed'))
    expect(readTree(release)).toEqual(before)
  })

  test('when a file cannot be read', async () => {
    const { cwd, release, before } = await released(file)
    fs.writeFileSync(join(cwd, 'dist/secret'), 'secret', { mode: 0 })
    // Root reads any file, unless it gives up the capabilities to.
    const drop = '-dac_override,-dac_read_search'
    const asRoot = ['setpriv', `--bounding-set=${drop}`, `--inh-caps=${drop}`]
    const [command, ...args] = [...(process.getuid() === 0 ? asRoot : []), ...PACK]
    expect(await run(command, args, { cwd })).toMatchObject(refusal('dist/secret', 'io/denied'))
    expect(readTree(release)).toEqual(before)
  })

  test('when the package outgrows what the system allows', async () => {
    const { cwd, release, before } = await released(file)
    const result = await run('prlimit', ['--fsize=300000', ...PACK], { cwd })
    expect(result).toMatchObject(refusal(`release/${name}`, 'io/disk-full'))
    expect(readTree(release)).toEqual(before)
  })

  test('when the disk is full', async ({ skip }) => {
    // A small file system that only this one process tree sees.
    const own = [process.getuid() === 0 ? '-m' : '-rm', 'sh', '-ec']
    const { cwd, before } = await released(file)
    const mount = 'mount -t tmpfs -o size=300k none release'
    const trial = await run('unshare', [...own, mount], { cwd })
    skip(trial.status !== 0, `This user may not mount a file system: ${trial.stderr}`)

    const script = `mv release old; mkdir release; ${mount}; cp -a old/. release
      trap 'cp -a release after' EXIT; "$@"`
    const result = await run('unshare', [...own, script, 'sh', ...PACK], { cwd })
    expect(result).toMatchObject(refusal(`release/${name}`, 'io/disk-full'))
    expect(result.stderr).toContain('no room left')
    expect(readTree(join(cwd, 'after'))).toEqual(before)
  })
})

test.each([
  ['grows', (file) => fs.appendFileSync(file, 'more'), 'files/changed'],
  ['shrinks', (file) => fs.truncateSync(file, 10), 'files/changed'],
  ['is removed', (file) => fs.rmSync(file), 'io/not-found'],
])('a file that %s mid-write fails the run', async (_, change, code) => {
  const { cwd, release, before } = await released('out.tar.gz')
  const hole = addHole(cwd)
  const { done } = await midWrite(cwd, release)
  change(hole)
  expect(await done).toMatchObject(refusal('dist/hole', code))
  expect(readTree(release)).toEqual(before)
})

test('what a killed run left in the packed folder is in no later package', async () => {
  const cwd = project({ 'dist/a': NOISE })
  const hole = addHole(cwd)
  const { child, done } = await midWrite(cwd, join(cwd, 'dist'), ['dist', '-o', 'dist/out.tar'])
  child.kill('SIGKILL')
  await done
  fs.rmSync(hole)
  await waybill(['pack', 'dist', '-o', 'later.tar'], { cwd })
  expect(temporaries(join(cwd, 'dist'))).toHaveLength(1)
  expect(Object.keys(await unpacked(join(cwd, 'later.tar')))).toEqual(['a'])
})

describe('two runs at once', () => {
  test('one that overtakes the other does not disturb it, and the last to finish wins', async () => {
    const { cwd, release } = await released('out.tar.gz')
    addHole(cwd, 100e6)
    writeTree(cwd, { 'other/b': 'quick' })
    const slow = await midWrite(cwd, release)
    slow.child.kill('SIGSTOP')
    expect(await waybill(['pack', 'other'], { cwd })).toMatchObject({ status: 0 })
    expect(await unpacked(join(release, 'out.tar.gz'))).toEqual({ b: 'quick' })

    slow.child.kill('SIGCONT')
    expect(await slow.done).toMatchObject({ status: 0 })
    expect(await verify(join(release, 'out.tar.gz'))).toMatchObject({ files: 2, checksums: /SHA256SUMS$/ })
    expect(fs.readdirSync(release)).toEqual(['SHA256SUMS', 'out.tar.gz'])
  })

  test('however they race, the packages are all of one run and SHA256SUMS agrees', async () => {
    const builds = ['one', 'two', 'three', 'four']
    const cwd = project({
      'waybill.config.json': JSON.stringify({ packages: FILES.map((file) => ({ file })) }),
      ...Object.fromEntries(builds.map((build) => [`${build}/${build}`, build])),
    })
    const results = await Promise.all(builds.map((build) => waybill(['pack', build], { cwd })))
    expect(results).toMatchObject(builds.map(() => ({ status: 0, stderr: '' })))

    const release = join(cwd, 'release')
    const [winner] = fs.readdirSync(join(release, 'out'))
    for (const file of FILES) expect(await unpacked(join(release, file))).toEqual({ [winner]: winner })
    expect(await run('sha256sum', ['--strict', '-c', 'SHA256SUMS'], { cwd: release })).toMatchObject({
      status: 0,
      stdout: /^(.*: OK\n){5}$/,
    })
    expect(temporaries(release)).toEqual([])
  })
})
