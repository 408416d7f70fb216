import type { ChildProcess, StdioOptions } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import type { Socket } from 'node:net'
import { delimiter, dirname, join } from 'node:path'
import { createInterface } from 'node:readline'
import { setTimeout } from 'node:timers/promises'
import spawn from 'cross-spawn'
import { realPath } from '../base/paths.ts'
import type { ProgramOutput } from './events.ts'
import { endProcessTree, MARK_VARIABLE } from './process-tree.ts'
import type { TaskRunner } from './task-kind.ts'

export interface Program {
  command: string
  args: string[]
  cwd: string
  /** The project's root, whose node_modules/.bin is searched wherever `cwd` is. */
  root: string
  /** Added to this process's environment. */
  env: Record<string, string>
  /** In seconds. */
  timeout?: number
}

export interface ProgramExit {
  status: number | null
  signal: NodeJS.Signals | null
  timedOut: boolean
}

const STDIO: Record<ProgramOutput, StdioOptions> = {
  inherit: 'inherit',
  stderr: ['inherit', 2, 2],
  events: ['ignore', 'pipe', 'pipe'],
}

/** How long to wait for the last output, when something that the program left running holds its pipes open. */
const DRAIN_MS = 1000

/** As real paths, since pnpm's shims find their package relative to the path that they were started by. */
function binFolders(dir: string): string[] {
  return [
    realPath(join(dir, 'node_modules', '.bin')),
    ...(dirname(dir) === dir ? [] : binFolders(dirname(dir))),
  ]
}

function environment({ cwd, root, env }: Program): NodeJS.ProcessEnv {
  const merged = { ...process.env, ...env }
  // Windows spells it "Path".
  const key =
    (process.platform === 'win32' && Object.keys(merged).findLast((name) => /^path$/i.test(name))) || 'PATH'
  const folders = new Set([...binFolders(cwd), ...binFolders(root), merged[key], dirname(process.execPath)])
  return { ...merged, [key]: [...folders].filter(Boolean).join(delimiter) }
}

/** Passes the program's lines on. Returns the step that waits for the last of them. */
function relayLines(child: ChildProcess, { emit }: TaskRunner): () => Promise<unknown> {
  const ended = (['stdout', 'stderr'] as const).map((type) => {
    const input = child[type]
    if (!input) return undefined
    const lines = createInterface({ input, crlfDelay: Number.POSITIVE_INFINITY })
    return new Promise((resolve) => lines.on('line', (text) => emit({ type, text })).on('close', resolve))
  })
  return async () => {
    await Promise.race([Promise.all(ended), setTimeout(DRAIN_MS, undefined, { ref: false })])
    for (const pipe of [child.stdout, child.stderr]) (pipe as Socket | null)?.unref()
  }
}

/** Runs a program to its end. On a timeout or cancellation, that is also the end of all that it started. */
export async function runProgram(program: Program, runner: TaskRunner): Promise<ProgramExit> {
  const { command, args, cwd, timeout } = program
  runner.signal.throwIfAborted()
  const mark = randomUUID()
  const env = { ...environment(program), [MARK_VARIABLE]: mark }
  const child = spawn(command, args, { cwd, env, stdio: STDIO[runner.programOutput] })
  const drain = relayLines(child, runner)
  const alarm = timeout === undefined ? undefined : AbortSignal.timeout(timeout * 1000)
  let stopping: Promise<void> | undefined
  const stop = (): void => {
    if (child.pid !== undefined) stopping ??= endProcessTree(child.pid, mark)
  }

  for (const signal of [runner.signal, alarm]) signal?.addEventListener('abort', stop)
  const [status, signal] = await once(child, 'exit').finally(() => {
    for (const signal of [runner.signal, alarm]) signal?.removeEventListener('abort', stop)
  })
  await stopping
  await drain()
  runner.signal.throwIfAborted()
  return { status, signal, timedOut: stopping !== undefined }
}
