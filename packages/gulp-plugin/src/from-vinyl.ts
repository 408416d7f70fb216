import { readlinkSync, statSync } from 'node:fs'
import { resolve, sep } from 'node:path'
import {
  type Contents,
  displayPath,
  type Entry,
  EXECUTABLE_MODE,
  fail,
  isRecord,
  messageOf,
  normalizeMode,
} from '@waybill/core/base'
import { type OutputFile, writeOutput } from '@waybill/core/io'
import type { Input } from '@waybill/core/plugin'
import type Vinyl from 'vinyl'

const slashed = (path: string): string => path.split(sep).join('/')

/** Where the file was read from, before any step renamed it. */
export function originOf(file: Vinyl): string {
  return file.history[0] ?? file.path
}

/**
 * Plugins' streams come from many libraries, which have only their events in common. The writes are
 * synchronous so that the stream never has to pause: if one of Gulp 5's does, it may close before its end.
 */
function drain(file: Vinyl.StreamFile, output: OutputFile, signal: AbortSignal): Promise<void> {
  const contents = file.contents as NodeJS.ReadableStream & { destroyed?: boolean; readableEnded?: boolean }
  let stop: (thrown: unknown) => void
  const abort = (): void => stop(signal.reason)

  return new Promise<void>((resolve, reject) => {
    function write(chunk: Uint8Array | string): void {
      try {
        output.write(typeof chunk === 'string' ? Buffer.from(chunk) : chunk)
      } catch (thrown) {
        stop(thrown)
      }
    }
    stop = (thrown) => {
      contents.removeListener('data', write).pause()
      reject(thrown)
    }
    if (contents.destroyed || contents.readableEnded) return stop(new Error('an earlier step has used it up'))
    signal.addEventListener('abort', abort)
    contents.on('error', stop)
    contents.on('close', () => stop(new Error('it was closed before its end')))
    contents.on('end', resolve)
    contents.on('data', write).resume()
  }).finally(() => signal.removeEventListener('abort', abort))
}

async function contentsOf(file: Vinyl, spoolFile: () => string, signal: AbortSignal): Promise<Contents> {
  const place = displayPath(file.path)
  const origin = originOf(file)
  if (Buffer.isBuffer(file.contents)) return { type: 'memory', bytes: file.contents }
  if (file.contents) {
    const path = spoolFile()
    return writeOutput(path, async (output) => {
      await drain(file as Vinyl.StreamFile, output, signal).catch((thrown) => {
        if (signal.aborted || thrown?.syscall === 'write') throw thrown
        const message = `The stream of its contents failed: ${messageOf(thrown)}`
        fail('gulp/stream-failed', place, message, 'Fix the step that made the stream.')
      })
      return { type: 'disk', file: path, size: output.position }
    })
  }
  // With `read: false` the file is still on disk, and is best read from there.
  const stats = statSync(origin, { throwIfNoEntry: false })
  if (stats?.isFile()) return { type: 'disk', file: origin, size: stats.size, mtimeMs: stats.mtimeMs }
  const remedy = 'Give it `contents`, or filter it out before waybill().'
  return fail('gulp/no-contents', place, 'It has no contents, and is no file on disk.', remedy)
}

function attachedTo(file: Vinyl): Record<string, unknown> | undefined {
  if (file.waybill === undefined || isRecord(file.waybill)) return file.waybill
  const remedy = `Write file.waybill = { summary: '…', labels: ['…'] }.`
  return fail('gulp/bad-attachment', displayPath(file.path), 'Its `waybill` is not an object.', remedy)
}

/** The entry for a vinyl file. Streamed contents go to `spoolFile()`. The base folder itself has no entry. */
export async function fromVinyl(
  file: Vinyl,
  spoolFile: () => string,
  signal: AbortSignal,
): Promise<Input | undefined> {
  if (!file?._isVinyl || !file.path) {
    const remedy = 'Pipe from gulp.src(), or make each file with new Vinyl({ path, contents }).'
    fail(
      'gulp/not-vinyl',
      'waybill()',
      'It was given something that is not a vinyl file with a path.',
      remedy,
    )
  }
  const shared = { path: slashed(file.relative), mode: EXECUTABLE_MODE, mtimeMs: file.stat?.mtime?.getTime() }
  const placed = (entry: Entry): Input => ({ entry, file: resolve(file.path), base: resolve(file.base) })

  if (file.isDirectory()) return shared.path === '' ? undefined : placed({ ...shared, kind: 'folder' })
  const other: Vinyl = file
  if (other.contents === null && (other.symlink || other.stat?.isSymbolicLink?.())) {
    return placed({
      ...shared,
      kind: 'link',
      target: slashed(other.symlink ?? readlinkSync(originOf(other))),
    })
  }
  const mode = normalizeMode(other.stat?.mode ?? 0)
  const attached = attachedTo(other)
  return placed({
    ...shared,
    kind: 'file',
    mode,
    attached,
    contents: await contentsOf(other, spoolFile, signal),
  })
}
