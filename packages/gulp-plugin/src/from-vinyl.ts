import { createWriteStream, readlinkSync, statSync } from 'node:fs'
import { resolve, sep } from 'node:path'
import { addAbortSignal } from 'node:stream'
import { isRecord } from '@waybill/core/config/schema'
import { fail } from '@waybill/core/diagnostics/diagnostic'
import { messageOf } from '@waybill/core/diagnostics/system-error'
import { type Contents, type Entry, EXECUTABLE, normalMode } from '@waybill/core/files/entry'
import { displayPath } from '@waybill/core/files/paths'
import type { Input } from '@waybill/core/plugin/pack-inputs'
import type Vinyl from 'vinyl'

const slashed = (path: string): string => path.split(sep).join('/')

/** Where the file was read from, before any step renamed it. */
export function originOf(file: Vinyl): string {
  return file.history[0] ?? file.path
}

/** Plugins' streams come from many libraries, which have only `pipe` and their events in common. */
function drain(file: Vinyl.StreamFile, path: string, signal: AbortSignal): Promise<Contents> {
  return new Promise((resolve, reject) => {
    const output = addAbortSignal(signal, createWriteStream(path))
    output.on('error', reject)
    output.on('close', () => resolve({ type: 'disk', file: path, size: output.bytesWritten }))

    let ended = false
    const stop = (thrown: unknown): void => {
      reject(thrown)
      output.destroy()
    }
    const contents = file.contents as NodeJS.ReadableStream & { destroyed?: boolean; readableEnded?: boolean }
    if (contents.destroyed || contents.readableEnded) return stop(new Error('an earlier step has used it up'))
    contents.on('error', stop)
    contents.on('end', () => {
      ended = true
    })
    contents.on('close', () => ended || stop(new Error('it was closed before its end')))
    contents.pipe(output)
  })
}

async function contentsOf(file: Vinyl, spoolFile: () => string, signal: AbortSignal): Promise<Contents> {
  const place = displayPath(file.path)
  const origin = originOf(file)
  if (Buffer.isBuffer(file.contents)) return { type: 'memory', bytes: file.contents }
  if (file.contents) {
    const path = spoolFile()
    return drain(file as Vinyl.StreamFile, path, signal).catch((thrown) => {
      if (signal.aborted || thrown?.path === path || thrown?.syscall === 'write') throw thrown
      const message = `The stream of its contents failed: ${messageOf(thrown)}`
      return fail('gulp/stream-failed', place, message, 'Mend the step that made the stream.')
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
  const shared = { path: slashed(file.relative), mode: EXECUTABLE, mtimeMs: file.stat?.mtime?.getTime() }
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
  const mode = normalMode(other.stat?.mode ?? 0)
  const attached = attachedTo(other)
  return placed({
    ...shared,
    kind: 'file',
    mode,
    attached,
    contents: await contentsOf(other, spoolFile, signal),
  })
}
