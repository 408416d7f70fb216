import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { bestEffort } from '../base/diagnostics/system-error.ts'

/*
 * Programs stay in Waybill's process group, where they can ask for a passphrase on the terminal and go when
 * a CI runner ends the group. The price is that what they start must be found by its parents or, where
 * Ctrl-C has ended those first, by a mark in its environment.
 */

/** The environment variable that holds a program's mark, which all that it starts inherit. */
export const MARK_VARIABLE = 'WAYBILL_PROGRAM'

/** How long a program gets to clean up. Less than the command line gives Waybill itself. */
const GRACE_MS = 3000

type Row = { pid: number; parent: number; state: string }

/** On Linux. Any process may end between this listing and a look at it. */
function processIds(): number[] {
  const names = bestEffort(() => readdirSync('/proc')) ?? []
  return names.filter((name) => /^\d+$/.test(name)).map(Number)
}

/** A line for each process, which starts with its id, its state and its parent's id. */
function processLines(): string[] {
  if (process.platform !== 'linux') {
    const { stdout } = spawnSync('ps', ['-A', '-o', 'pid=', '-o', 'state=', '-o', 'ppid='], {
      encoding: 'latin1',
    })
    return stdout?.split('\n') ?? []
  }
  // Small Linux containers have no `ps`.
  const stats = processIds().flatMap(
    (pid) => bestEffort(() => readFileSync(`/proc/${pid}/stat`, 'latin1')) ?? [],
  )
  return stats.map((stat) => stat.replace(/ \(.*\)/s, ''))
}

function processTable(): Row[] {
  return processLines()
    .map((line) => line.trim().split(/\s+/))
    .map(([pid, state = '', parent]) => ({ pid: Number(pid), state, parent: Number(parent) }))
    .filter(({ pid }) => pid > 0)
}

function marked(mark: string): number[] {
  if (process.platform !== 'linux') return []
  const hasMark = (pid: number): boolean | undefined =>
    bestEffort(() => readFileSync(`/proc/${pid}/environ`).includes(`${MARK_VARIABLE}=${mark}`))
  return processIds().filter(hasMark)
}

/** Those of `pids` that still run, and all that they have started. */
function withDescendants(pids: number[]): number[] {
  const table = processTable().filter(({ state }) => !state.startsWith('Z'))
  const found = new Set(pids.filter((pid) => table.length === 0 || table.some((row) => row.pid === pid)))
  for (const pid of found) for (const row of table) if (row.parent === pid) found.add(row.pid)
  return [...found]
}

/** Asks a process and its descendants to end, and kills those that do not. */
export async function endProcessTree(pid: number, mark: string): Promise<void> {
  if (process.platform === 'win32') {
    spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'])
    return
  }
  const signal = (pids: number[], name: NodeJS.Signals): void => {
    for (const one of pids) bestEffort(() => process.kill(one, name))
  }
  let left = withDescendants([pid, ...marked(mark)])
  const killRest = (): void => signal(left, 'SIGKILL')
  signal(left, 'SIGTERM')
  // A second Ctrl-C ends Waybill at once, which must not leave them running.
  process.on('exit', killRest)
  for (
    const deadline = Date.now() + GRACE_MS;
    left.length > 0 && Date.now() < deadline;
    left = withDescendants(left)
  ) {
    await setTimeout(50)
  }
  process.off('exit', killRest)
  killRest()
}
