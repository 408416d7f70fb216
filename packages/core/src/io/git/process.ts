import { spawn } from 'node:child_process'
import { devNull } from 'node:os'
import type { Writable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { fail } from '../../base/diagnostics/diagnostic.ts'
import { isSystemError } from '../../base/diagnostics/system-error.ts'
import { displayPath } from '../../base/paths.ts'

export interface GitOptions {
  /** The folder that git runs in. */
  dir: string
  signal?: AbortSignal
  input?: Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>
  /** An open file for git to write its output into. */
  outputFd?: number
  /** Hides the user's config altogether. Not for reading their repository, which may need `safe.directory`. */
  isolated?: boolean
  /** Told what git said on standard error, if it still succeeded. */
  onRemarks?(text: string): void
  /** Throws a better error than the general one, if it knows the cause from what git said. */
  onFailure?(text: string): void
}

/** Whatever could change which renames are found, or how much memory git takes. */
const SETTINGS = [
  `core.attributesFile=${devNull}`,
  'core.bigFileThreshold=32m',
  'core.deltaBaseCacheLimit=64m',
  'core.fsmonitor=false',
  'core.packedGitLimit=64m',
  'core.packedGitWindowSize=16m',
].flatMap((setting) => ['-c', setting])

/** Git's own variables are dropped: in a hook, they would point it at another repository. */
function environment(isolated: boolean): NodeJS.ProcessEnv {
  const kept = isolated ? /^GIT_EXEC_PATH$/ : /^GIT_(EXEC_PATH|CEILING_DIRECTORIES|CONFIG_\w+)$/
  const inherited = Object.entries(process.env).filter(([key]) => !key.startsWith('GIT_') || kept.test(key))
  return {
    ...Object.fromEntries(inherited),
    ...(isolated && { GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' }),
    GIT_ATTR_NOSYSTEM: '1',
    GIT_FLUSH: '0',
    GIT_NO_REPLACE_OBJECTS: '1',
    LC_ALL: 'C',
  }
}

/** The last of it is the cause, and a long run can say a great deal before that. */
const MAX_REMARKS = 4096

/** Git's output as it comes. Git is ended if the caller stops reading, the input fails or the signal fires. */
async function* streamGit(args: string[], options: GitOptions): AsyncGenerator<Buffer> {
  const { dir, signal, input = [], outputFd, isolated = false } = options
  signal?.throwIfAborted()
  const child = spawn('git', ['-C', dir, ...SETTINGS, ...args], {
    env: environment(isolated),
    stdio: ['pipe', outputFd ?? 'pipe', 'pipe'],
    signal,
    windowsHide: true,
  })
  let remarks = ''
  let startFault: unknown
  let inputFault: unknown
  const closed = new Promise((resolve) => child.on('close', resolve))
  child.on('error', (thrown) => {
    startFault = thrown
  })
  child.stderr?.setEncoding('utf8').on('data', (text) => {
    remarks = (remarks + text).slice(-MAX_REMARKS)
  })

  async function* watchedInput(): AsyncGenerator<string | Uint8Array> {
    try {
      yield* input
    } catch (thrown) {
      inputFault = thrown
      throw thrown
    }
  }
  // A pipe breaks because git has given up, and then git's own words are the better cause.
  const fed = pipeline(watchedInput, child.stdin as Writable).catch(() => child.kill())

  try {
    yield* child.stdout ?? []
    await closed
  } finally {
    child.kill()
    await Promise.all([closed, fed])
  }

  signal?.throwIfAborted()
  if (isSystemError(startFault, 'ENOENT')) {
    fail('git/not-installed', 'git', 'There is no git on the PATH.', 'Install git 2.32 or later.')
  }
  if (startFault ?? inputFault) throw startFault ?? inputFault
  if (child.exitCode === 0) return options.onRemarks?.(remarks)
  options.onFailure?.(remarks)
  const said =
    remarks.trim().replace(/\s*\n\s*/g, ' ') || `it ended with ${child.signalCode ?? child.exitCode}.`
  const remedy = 'Mend what git names. It must be git 2.32 or later.'
  fail(
    'git/failed',
    displayPath(dir),
    `git ${args.find((arg) => /^[a-z][a-z-]+$/.test(arg))} failed: ${said}`,
    remedy,
  )
}

/** Runs git to its end, for a short answer or none. */
export async function runGit(args: string[], options: GitOptions): Promise<string> {
  const blocks: Buffer[] = []
  for await (const block of streamGit(args, options)) blocks.push(block)
  return Buffer.concat(blocks).toString()
}

/**
 * Git's output as fields that each end in a NUL, a batch at a time. They are raw: one character for each
 * byte, since git takes any bytes for a name.
 */
export async function* streamFields(args: string[], options: GitOptions): AsyncGenerator<string[]> {
  let rest = ''
  for await (const block of streamGit(args, options)) {
    const fields = block.toString('latin1').split('\0')
    fields[0] = rest + fields[0]
    rest = fields.pop() ?? ''
    yield fields
  }
}

/** Lines for git's input, many to a write. */
export function* inBatches(lines: string[]): Generator<string> {
  for (let at = 0; at < lines.length; at += 1024) yield `${lines.slice(at, at + 1024).join('\n')}\n`
}
