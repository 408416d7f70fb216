import { appendFileSync, chmodSync, existsSync, statSync, writeFileSync } from 'node:fs'
import * as v from 'valibot'
import { fail, type Report } from '../../base/diagnostics/diagnostic.ts'
import { byPath, type FileEntry, isFile } from '../../base/entry.ts'
import { oneOrMany, template } from '../../base/schema.ts'
import { count, formatSize } from '../../base/text/amounts.ts'
import { decodeUserFile } from '../../base/text/decode.ts'
import type { ConcatTask } from '../../engine/config/target.ts'
import { streamContents } from '../../io/files/contents.ts'
import { collect } from '../../io/select/collect.ts'
import { fileSetSchema } from '../../io/select/file-set.ts'
import { describeSets, isOnDisk, taskSets } from '../file-sets.ts'
import { listPaths, listSelected } from '../find-files.ts'
import { refuseLinkOutAbove } from '../links-out.ts'
import { protectFromOutput, protectHistory } from '../overwriting.ts'
import { identity, pathOption, relativePath } from '../paths.ts'
import { withProgress } from '../progress.ts'
import { linkedFrom, readsOf } from '../reads.ts'
import type { TaskKind } from '../task-kind.ts'
import { placeOfEntry, readUnlessBinary } from '../text-edit.ts'
import { readText } from '../text-file.ts'
import { writeFiles } from '../write-files.ts'

/** A file that two sets hold stays in its first place, so that `['src/first.js', 'src/*.js']` works. */
function eachOnce(entries: FileEntry[]): FileEntry[] {
  const keyed = entries.map(
    (entry) => [entry.contents.type === 'disk' ? entry.contents.file : entry, entry] as const,
  )
  return [...new Map<unknown, FileEntry>(keyed).values()]
}

/** A file's text without its byte-order mark, which would be garbage in the middle of the result. */
async function textOf(entry: FileEntry, report: Report): Promise<string> {
  const bytes = await readUnlessBinary(entry)
  const place = placeOfEntry(entry)
  if (!readText(bytes))
    fail('task/not-text', place, 'This file is not text.', 'Exclude it, or set `binary: true`.')
  return decodeUserFile(bytes, place, 'task/assumed-encoding', report).text
}

function withLastLineBreak(text: string): string {
  return /[^\r\n]$/.test(text) ? text + (/\r?\n/.exec(text)?.[0] ?? '\n') : text
}

export const concatTask: TaskKind<ConcatTask> = {
  keys: {
    files: oneOrMany(fileSetSchema),
    destfile: template,
    header: v.optional(template),
    footer: v.optional(template),
    fixlastline: v.optional(v.boolean()),
    append: v.optional(v.boolean()),
    binary: v.optional(v.boolean()),
  },
  prepare({ files, destfile, header = '', footer = '', fixlastline = false, append, binary }, scope) {
    const { expand, place } = scope
    if (binary && fixlastline)
      fail(
        'config/invalid',
        `${place}.fixlastline`,
        'Binary files have no lines.',
        'Remove this option, or `binary`.',
      )
    const given = taskSets(files, 'files', 'read', scope)
    const sets = given.map((set) => ({ ...set, followLinks: true }))
    const path = pathOption(destfile, 'destfile', 'write', scope)
    const [first, last] = [expand(header, `${place}.header`), expand(footer, `${place}.footer`)]
    const fix = fixlastline ? withLastLineBreak : String
    const real = identity(path)
    const isOutput = (file: string): boolean => file === real

    return {
      summary: `concat ${describeSets(sets, scope)} to ${relativePath(path, scope)}`,
      usage: {
        reads: readsOf(given),
        writes: [path],
        // A filter must not be called early, and a task that has one counts as reading anything.
        linked: () => ({ reads: linkedFrom(given.filter(isOnDisk).filter(({ filter }) => !filter)) }),
      },
      creates: append ? undefined : { files: [path], from: place },
      inputs: () => ({ files: listSelected(sets, isOutput) }),
      async run(runner) {
        const { report, throwIfErrors } = runner.problems
        refuseLinkOutAbove(path, 'destfile', scope)
        if (append) protectHistory([path], `${place}.destfile`, scope)
        else protectFromOutput(path, `${place}.destfile`, scope)
        const entries = eachOnce(
          sets.flatMap((set) => collect(set.origin, set, { report, isOutput }).filter(isFile).sort(byPath)),
        )
        throwIfErrors()

        async function add(entry: FileEntry, temp: string): Promise<void> {
          if (!binary) appendFileSync(temp, fix(await textOf(entry, report)))
          else for await (const block of streamContents(entry.contents)) appendFileSync(temp, block)
        }
        async function make(temp: string): Promise<void> {
          writeFileSync(temp, '')
          for (const old of append ? listPaths([path]).filter(isFile) : []) await add(old, temp)
          appendFileSync(temp, fix(first))
          for await (const entry of withProgress(entries, 'concat', runner)) await add(entry, temp)
          appendFileSync(temp, fix(last))
          if (existsSync(path)) chmodSync(temp, statSync(path).mode)
        }
        await writeFiles([{ file: path, make }], runner)
        const { size } = statSync(path)
        runner.logResult(`${count(entries.length, 'file')}  ${formatSize(size)}`)
        return { files: entries.length, size }
      },
    }
  },
}
