import { cpSync, existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { inject } from 'vitest'
import { git, ROOT, succeed } from './run.ts'
import { writeTree } from './tree.ts'

/** The pnpm that the repository's scripts run, as npm installs it. */
export const [PNPM] = /pnpm@[\d.]+/.exec(readFileSync(join(ROOT, 'package.json'), 'utf8'))

/** Calls `make` with a new folder, once in a run however many test files ask, and gives each its result. */
export async function shared(name, make) {
  const folder = join(inject('sharedFolder'), name)
  const done = `${folder}.json`
  if (mkdirSync(folder, { recursive: true }) !== undefined) {
    const outcome = await make(folder).then(
      (value) => ({ value }),
      (thrown) => ({ failure: thrown.message }),
    )
    writeFileSync(`${done}.part`, JSON.stringify(outcome))
    renameSync(`${done}.part`, done)
  }
  while (!existsSync(done)) await setTimeout(100)
  const { value, failure } = JSON.parse(readFileSync(done, 'utf8'))
  if (failure) throw new Error(failure)
  return value
}

/** A git repository of the work tree, so that changes not yet committed are tested too. */
export const repository = () =>
  shared('waybill.git', async (folder) => {
    const files = (await git(ROOT, ['ls-files', '-z', '--cached', '--others', '--exclude-standard'])).split(
      '\0',
    )
    for (const file of files.filter((name) => name && existsSync(join(ROOT, name)))) {
      cpSync(join(ROOT, file), join(folder, file))
    }
    await git(folder, ['init', '-q', '-b', 'main'])
    await git(folder, ['add', '-A'])
    await git(folder, ['commit', '-q', '-m', 'Snapshot'])
    return folder
  })

/** The path of what `npm pack` makes in a fresh clone. The checkout's dist/, which other tests run, is left alone. */
export const tarball = () =>
  shared('clone', async (cwd) => {
    await git(cwd, ['clone', '-q', await repository(), '.'])
    // Parsed as JSON, which also shows that the build prints nothing to standard output.
    const [{ filename }] = JSON.parse(await succeed('npm', ['pack', '--json'], { cwd }))
    return join(cwd, filename)
  })

/** A folder in whose node_modules npm has installed `specs`. The name says which tests may share it. */
export const installed = (name, specs, flags = ['--prefer-offline']) =>
  shared(name, async (cwd) => {
    writeTree(cwd, { 'package.json': '{ "private": true }' })
    await succeed('npm', ['install', '--no-audit', '--no-fund', ...flags, ...specs], {
      cwd,
    })
    return cwd
  })
