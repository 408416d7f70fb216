import * as fs from 'node:fs'
import { dirname, join } from 'node:path'
import * as v from 'valibot'
import { fail, type Report, WaybillError, warning } from '../../../base/diagnostics/diagnostic.ts'
import { diagnose } from '../../../base/diagnostics/system-error.ts'
import { displayPath, parentOf } from '../../../base/paths.ts'
import type { WorkOptions } from '../../../base/progress.ts'
import { RECORD_FOLDER } from '../../../formats/easyextension/names.ts'
import { streamContents } from '../../../io/files/contents.ts'
import { writeNewFile } from '../../../io/files/output-file.ts'
import { removeIfEmpty } from './lock.ts'
import { savedPath } from './saved.ts'
import { isInState, isSame, type State, stateOf } from './state.ts'
import { failDamaged, pathSchema, readStored, stateSchema, storedBytes } from './stored.ts'
import { type Game, type Node, openGame } from './tree.ts'

/*
 * How changes get to the disk, all or none:
 *
 * 1. Every new file is written in full to a numbered slot in PENDING.
 * 2. The journal, which lists the steps, appears there.
 * 3. The steps are taken. Each is one rename between a path and its slot, or makes or removes one folder.
 * 4. The journal goes, which is the moment at which the change counts. The old files in their slots go next.
 *
 * While there is a journal, the slots show which steps were taken, so they can be undone after any failure.
 */
const PENDING = `${RECORD_FOLDER}/pending`
export const JOURNAL: string = `${PENDING}/journal.json`

const ACTIONS = ['take-out', 'put-in', 'remove-folder', 'make-folder'] as const

interface Step {
  action: (typeof ACTIONS)[number]
  path: string
  /** What is put in. */
  state: State
}

const journal = v.object({
  steps: v.array(v.object({ action: v.picklist(ACTIONS), path: pathSchema, state: stateSchema })),
})

/** The paths at which the disk is to change, each folder before what it holds. */
export async function differingPaths(game: Game): Promise<string[]> {
  const paths: string[] = []
  for (const path of game.touched()) if (!(await isSame(game.onDisk(path), game.get(path)))) paths.push(path)
  return paths
}

async function planSteps(game: Game): Promise<Step[]> {
  const removals: Step[] = []
  const additions: Step[] = []
  for (const path of await differingPaths(game)) {
    const [old, state] = [game.onDisk(path), await stateOf(game.get(path))]
    if (old)
      removals.push({ action: old.kind === 'folder' ? 'remove-folder' : 'take-out', path, state: null })
    if (state) additions.push({ action: state.kind === 'folder' ? 'make-folder' : 'put-in', path, state })
  }
  return [...removals.reverse(), ...additions]
}

/** Synced, since the files that it displaces are deleted soon after. */
async function writeNode(file: string, node: Node | undefined, signal?: AbortSignal): Promise<void> {
  if (node?.kind === 'link') fs.symlinkSync(node.target, file)
  if (node?.kind !== 'file') return
  await writeNewFile(file, streamContents(node.contents), {
    onBlock: () => signal?.throwIfAborted(),
    finish(fd) {
      fs.fchmodSync(fd, node.mode)
      fs.fsyncSync(fd)
    },
  })
}

function isThere(file: string): boolean {
  return fs.lstatSync(file, { throwIfNoEntry: false }) !== undefined
}

function take({ action }: Step, file: string, slot: string): void {
  if (action === 'take-out') fs.renameSync(file, slot)
  else if (action === 'remove-folder') fs.rmdirSync(file)
  else if (action === 'make-folder') fs.mkdirSync(file)
  else if (!isThere(file)) fs.renameSync(slot, file)
  else {
    const remedy = 'Try again. If it stays, the extension has two names that this file system takes for one.'
    fail('easyextension/in-the-way', file, 'Something has appeared here in the meantime.', remedy)
  }
}

/** Undoes a step if it was taken. It may be interrupted, and run again. */
async function undo({ action, path, state }: Step, dir: string, slot: string, report: Report): Promise<void> {
  const game = openGame(dir)
  const [file, found] = [join(dir, path), game.get(path)]

  /** The player may have been at work between a killed run and this one. */
  function save(): void {
    const saved = savedPath(game, path)
    fs.mkdirSync(dirname(join(dir, saved)), { recursive: true })
    fs.renameSync(file, join(dir, saved))
    const message = `It was changed after a run was interrupted. That version is now "${saved}".`
    report(warning('easyextension/saved', displayPath(file), message, 'Take from it what you want to keep.'))
  }

  function checkParent(): void {
    if (game.get(parentOf(path))?.kind === 'folder') return
    const message = `An interrupted run cannot be undone, because "${parentOf(path)}" is no longer a folder.`
    fail('easyextension/interrupted', displayPath(file), message, 'Put that folder back, and try again.')
  }

  if (action === 'make-folder') {
    if (found?.kind === 'folder') removeIfEmpty(file)
  } else if (action === 'remove-folder') {
    checkParent()
    if (!found) fs.mkdirSync(file)
  } else if (action === 'take-out' && isThere(slot)) {
    checkParent()
    if (found) save()
    fs.renameSync(slot, file)
  } else if (action === 'put-in' && !isThere(slot)) {
    if (await isInState(found, state)) return fs.renameSync(file, slot)
    if (found) save()
    // A filled slot is the sign that this step has been undone.
    fs.writeFileSync(slot, '')
  }
}

/** Undoes what an unfinished run has done and clears its files away. Returns whether it had begun. */
export async function rollBack(dir: string, report: Report): Promise<boolean> {
  const game = openGame(dir)
  const pending = game.get(PENDING)
  if (!pending) return false
  if (pending.kind !== 'folder') failDamaged(game, PENDING, `this is a ${pending.kind}.`)
  const stored = await readStored<{ steps: Step[] }>(game, JOURNAL, journal)
  for (const [index, step] of [...(stored?.steps.entries() ?? [])].reverse()) {
    await undo(step, dir, join(dir, PENDING, String(index)), report)
  }
  clear(dir)
  return stored !== undefined
}

function clear(dir: string): void {
  fs.rmSync(join(dir, JOURNAL), { force: true })
  fs.rmSync(join(dir, PENDING), { recursive: true, force: true })
}

/** Makes the disk like the game in memory, or on any failure leaves it as it was. The game must be locked. */
export async function commit(game: Game, label: string, report: Report, work: WorkOptions): Promise<void> {
  const steps = await planSteps(game)
  const slot = (name: number | string): string => join(game.dir, PENDING, String(name))
  let at = RECORD_FOLDER
  try {
    fs.mkdirSync(join(game.dir, PENDING))
    for (const [index, { action, path }] of steps.entries()) {
      at = path
      if (action === 'put-in') await writeNode(slot(index), game.get(path), work.signal)
      work.onProgress?.({ label, done: index + 1, total: steps.length, unit: 'items' })
      // The writes are synchronous, so give Ctrl-C its turn.
      if (index % 32 === 31) await new Promise(setImmediate)
    }
    work.signal?.throwIfAborted()

    at = JOURNAL
    const contents = { type: 'memory', bytes: storedBytes({ steps }) } as const
    await writeNode(slot('journal.tmp'), { kind: 'file', contents, mode: 0o644 })
    fs.renameSync(slot('journal.tmp'), join(game.dir, JOURNAL))
    for (const [index, step] of steps.entries()) {
      at = step.path
      take(step, join(game.dir, step.path), slot(index))
    }
  } catch (thrown) {
    await rollBack(game.dir, report)
    // The system names the slot, which would tell the user nothing.
    const place = displayPath(join(game.dir, at))
    throw new WaybillError(diagnose(thrown, place).map((diagnostic) => ({ ...diagnostic, place })))
  }
  clear(game.dir)
}
