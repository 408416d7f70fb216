import { chmodSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import * as v from 'valibot'
import { fail, notice, type Report, warning } from '../../base/diagnostics/diagnostic.ts'
import { displayPath } from '../../base/paths.ts'
import { template } from '../../base/schema.ts'
import { count, formatSize } from '../../base/text/amounts.ts'
import { escapeRegExp } from '../../base/text/escape.ts'
import type { ReplaceTask } from '../../engine/config/target.ts'
import { readInto } from '../../io/files/contents.ts'
import { describeSets, diskSets, filesInPlaceSchema, requireFiles } from '../file-sets.ts'
import { paced } from '../paced.ts'
import { type Replacement, replaceFiles } from '../staging.ts'
import type { TaskKind } from '../task-kind.ts'
import { readText, startsBinary, type TextFile } from '../text-file.ts'

const SAMPLE = 8192
/** A text file is held in memory while it is changed. */
const MAX_TEXT = 256_000_000

type Tokens = Map<string, string>

/** Matches all tokens in one pass, the longest first, so that what one puts in is never taken for another. */
function patternFor(tokens: Tokens): RegExp {
  const longestFirst = [...tokens.keys()].sort((a, b) => b.length - a.length)
  return new RegExp(longestFirst.map(escapeRegExp).join('|'), 'g')
}

function loadText(file: string, tokens: Tokens, report: Report): TextFile | undefined {
  const { size } = statSync(file)
  let bytes = Buffer.alloc(Math.min(size, SAMPLE))
  readInto({ type: 'disk', file, size }, bytes, 0)
  if (size > SAMPLE && !startsBinary(bytes)) {
    if (size > MAX_TEXT) {
      const message = `It is ${formatSize(size)}, and replace handles text up to ${formatSize(MAX_TEXT)}.`
      fail('task/too-large', displayPath(file), message, 'Exclude it.')
    }
    bytes = readFileSync(file)
  }
  const text = readText(bytes)
  const token = text ? undefined : [...tokens.keys()].find((one) => bytes.includes(one))
  if (token !== undefined) {
    const message = `It holds "${token}", but is not text, so it was left alone.`
    report(notice('task/binary-file', displayPath(file), message, 'To silence this, exclude it.'))
  }
  return text
}

function writeReplaced(file: string, draft: string, tokens: Tokens, report: Report): void {
  const place = displayPath(file)
  const source = loadText(file, tokens, report)
  const used = new Set<string>()
  const text = source?.text.replace(patternFor(tokens), (token) => {
    const value = tokens.get(token) ?? token
    used.add(value)
    return value
  })
  const added = [...used].join('')
  if (text === undefined || !source?.codec.holds(added)) {
    const message = 'The file is not Unicode, and Windows-1252 lacks a character of the new text.'
    fail('task/cannot-encode', place, message, 'Save the file as UTF-8.')
  }
  if (/\P{ASCII}/u.test(added) && source.codec.name === 'windows-1252') {
    const message = 'The file is not Unicode, so the new text was written in Windows-1252.'
    report(
      warning('task/assumed-encoding', place, message, 'If it is in another code page, save it as UTF-8.'),
    )
  }
  writeFileSync(draft, source.codec.encode(text))
  chmodSync(draft, statSync(file).mode)
}

export const replaceTask: TaskKind<ReplaceTask> = {
  keys: { files: filesInPlaceSchema, tokens: v.record(v.string(), template) },
  prepare(options, setting) {
    const place = `${setting.place}.tokens`
    const sets = diskSets(options.files, 'files', setting)
    const tokens: Tokens = new Map(
      Object.entries(options.tokens).map(([token, value]) => [token, setting.expand(value, place)]),
    )
    if (tokens.size === 0 || tokens.has('')) {
      fail('config/invalid', place, 'There is no text to look for.', `Write { '@VERSION@': '{version}' }.`)
    }
    const pattern = patternFor(tokens)

    return {
      summary: `replace ${[...tokens.keys()].join(', ')} in ${describeSets(sets, setting)}`,
      async run(work) {
        const { report } = work.problems
        const unseen = new Set(tokens.keys())
        const changes: Replacement[] = []
        let replaced = 0

        for await (const { file } of paced(requireFiles(sets, setting, report), 'replace', work)) {
          const found = loadText(file, tokens, report)?.text.match(pattern)
          if (!found) continue
          replaced += found.length
          for (const token of found) unseen.delete(token)
          // Read again when it is written, so that only one file is in memory at a time.
          changes.push({ file, make: (draft) => writeReplaced(file, draft, tokens, report) })
        }
        await replaceFiles(changes, work)
        for (const token of unseen) {
          const remedy = 'Check its spelling, and that the files are fresh from the build.'
          report(warning('task/token-not-found', place, `"${token}" is in none of the files.`, remedy))
        }
        work.tell(`${count(replaced, 'replacement')} in ${count(changes.length, 'file')}`)
      },
    }
  },
}
