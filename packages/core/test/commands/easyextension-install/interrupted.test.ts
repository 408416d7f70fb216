import { afterEach, describe, expect, test, vi } from 'vitest'
import {
  installEasyExtension as install,
  listEasyExtensions as list,
  uninstallEasyExtension as uninstall,
} from '#core/index'
import { codes, failure } from '#support/diagnostics'
import { edit, packMod } from '#support/easyextension'
import { readTree, tempTree, writeTree } from '#support/tree'

/** `hook.before` is called ahead of everything that changes the disk. */
const hook = vi.hoisted(() => ({ before: undefined }))

vi.mock('node:fs', async (original) => {
  const fs = await original()
  const names = ['rename', 'mkdir', 'rmdir', 'rm', 'symlink', 'write', 'writeFile'].map(
    (name) => `${name}Sync`,
  )
  const watched = names.map((name) => [
    name,
    (...args) => {
      hook.before?.(name)
      return fs[name](...args)
    },
  ])
  return { ...fs, ...Object.fromEntries(watched) }
})

afterEach(() => {
  hook.before = undefined
})

/** Every state that a kill during `work` could leave the game in. */
async function statesDuring(game, work) {
  const states = new Map()
  hook.before = () => {
    const tree = readTree(game)
    states.set(JSON.stringify(tree), tree)
  }
  await work()
  hook.before = undefined
  return [...states.values()]
}

const BASE = { 'a.xml': 'a\n', 'b.xml': { link: 'a.xml' }, 'c.bmp': 'c' }
const first = () => packMod('Mod.zip', { 'new/x': 'x', 'c.bmp': 'C' }, edit('b.xml', ['after', 'a', '1']))
const second = () =>
  packMod('Mod.zip', { new: 'a file now' }, { extversion: '2', ...edit('a.xml', ['after', 'a', '2']) })

describe.each([
  ['install', [], first],
  ['upgrade', [first], second],
  ['uninstall', [first], undefined],
])('an %s', (_, earlier, next) => {
  async function prepare() {
    const game = tempTree(BASE)
    for (const mod of earlier) await install(await mod(), { game })
    const mod = await next?.()
    const work = (dir) => (mod ? install(mod, { game: dir }) : uninstall('Mod', { game: dir }))
    return { game, before: readTree(game), work }
  }

  test('that is killed at any moment is wholly undone or wholly done by the next run', async () => {
    const { game, before, work } = await prepare()
    const states = await statesDuring(game, () => work(game))
    const after = readTree(game)
    let undone = 0
    for (const state of states) {
      const killed = tempTree(state)
      const { diagnostics } = await list({ game: killed })
      expect(readTree(killed)).toBeOneOf([before, after])
      if (codes(diagnostics).includes('easyextension/rolled-back')) undone++
    }
    expect(undone).toBeGreaterThan(5)
  })

  test('survives a second kill while it is being undone, and can then be done', async () => {
    const { game, before, work } = await prepare()
    const states = await statesDuring(game, () => work(game))
    const furthest = states.findLast((state) => '.waybill-extensions/pending/journal.json' in state)
    const killed = tempTree(furthest)
    for (const state of await statesDuring(killed, () => list({ game: killed }))) {
      const again = tempTree(state)
      await list({ game: again })
      expect(readTree(again)).toEqual(before)
    }
    const retried = tempTree(furthest)
    await work(retried)
    expect(readTree(retried)).toEqual(readTree(game))
  })

  test('that the disk refuses at any step changes nothing', async () => {
    const { game, before, work } = await prepare()
    let failures = 0
    for (; ; failures++) {
      let left = failures
      hook.before = (syscall) => {
        if (!['renameSync', 'writeSync'].includes(syscall) || left-- !== 0) return
        throw Object.assign(new Error('full'), { code: 'ENOSPC', syscall })
      }
      const thrown = await work(game).then(
        () => undefined,
        (error) => error,
      )
      if (!thrown) break
      expect(codes(thrown.diagnostics)).toEqual(['io/disk-full'])
      expect(readTree(game)).toEqual(before)
    }
    expect(failures).toBeGreaterThan(5)
  })
})

describe('after a kill', () => {
  async function halfInstalled() {
    const [game, mod] = [tempTree(BASE), await first()]
    const states = await statesDuring(game, () => install(mod, { game }))
    return { mod, game: tempTree(states.find((state) => state['c.bmp'] === 'C')) }
  }

  test('what the player has changed since is saved', async () => {
    const { game } = await halfInstalled()
    writeTree(game, { 'c.bmp': 'mine' })
    expect(codes((await list({ game })).diagnostics)).toEqual([
      'easyextension/saved',
      'easyextension/rolled-back',
    ])
    expect(readTree(game)).toEqual({ ...BASE, 'waybill-saved/c.bmp': 'mine' })
  })

  test('a dry run still writes nothing', async () => {
    const { game, mod } = await halfInstalled()
    const before = readTree(game)
    expect(codes(await failure(install(mod, { game, dryRun: true })))).toEqual(['easyextension/interrupted'])
    expect(readTree(game)).toEqual(before)
  })
})
