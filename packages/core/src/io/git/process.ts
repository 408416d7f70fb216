import { spawn } from 'node:child_process'
import type { Writable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { fail } from '../../base/diagnostics/diagnostic.ts'
import { isSystemError } from '../../base/diagnostics/system-error.ts'
import { displayPath } from '../../base/paths.ts'
import { explainFailure, GIT_MISSING, gitCommand } from './command.ts'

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

/** The last of it is the cause, and a long run can say a great deal before that. */
const MAX_REMARKS = 4096

/** Git's output as it comes. Git is ended if the caller stops reading, the input fails or the signal fires. */
async function* streamGit(args: string[], options: GitOptions): AsyncGenerator<Buffer> {
  const { dir, signal, input = [], outputFd, isolated = false } = options
  signal?.throwIfAborted()
  const { argv, env } = gitCommand(args, dir, isolated)
  const child = spawn('git', argv, {
    env,
    stdio: ['pipe', outputFd ?? 'pipe', 'pipe'],
    signal,
    windowsHide: true,
  })
  let remarks = ''
  let startError: unknown
  let inputError: unknown
  const closed = new Promise((resolve) => child.on('close', resolve))
  child.on('error', (thrown) => {
    startError = thrown
  })
  child.stderr?.setEncoding('utf8').on('data', (text) => {
    remarks = (remarks + text).slice(-MAX_REMARKS)
  })

  async function* watchedInput(): AsyncGenerator<string | Uint8Array> {
    try {
      yield* input
    } catch (thrown) {
      inputError = thrown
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
  if (isSystemError(startError, 'ENOENT')) {
    fail('git/not-installed', 'git', GIT_MISSING.reason, GIT_MISSING.remedy)
  }
  if (startError ?? inputError) throw startError ?? inputError
  if (child.exitCode === 0) return options.onRemarks?.(remarks)
  options.onFailure?.(remarks)
  const { reason, remedy } = explainFailure(args, remarks, child.signalCode ?? child.exitCode)
  fail('git/failed', displayPath(dir), reason, remedy)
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
