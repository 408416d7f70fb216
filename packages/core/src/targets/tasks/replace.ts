import * as v from 'valibot'
import { fail, warning } from '../../base/diagnostics/diagnostic.ts'
import { type Schema, template } from '../../base/schema.ts'
import { escapeRegExp } from '../../base/text/escape.ts'
import type { ReplaceTask } from '../../engine/config/target.ts'
import { describeSets, diskSets, filesInPlaceSchema, locationsOf } from '../file-sets.ts'
import { listFiles } from '../find-files.ts'
import { ignoreFilesOf } from '../reads.ts'
import type { TaskKind, TaskScope } from '../task-kind.ts'
import { editInPlace, type TextEdit } from '../text-edit.ts'

export const tokensSchema: Schema = v.record(v.string(), template)

export function tokenEdit(given: ReplaceTask['tokens'], scope: TaskScope): TextEdit {
  const place = `${scope.place}.tokens`
  const tokens = new Map(Object.entries(given).map(([token, value]) => [token, scope.expand(value, place)]))
  if (tokens.size === 0 || tokens.has('')) {
    fail('config/invalid', place, 'There is no text to look for.', `Write { '@VERSION@': '{version}' }.`)
  }
  // One pass, the longest token first, so that what one puts in is never taken for another.
  const longestFirst = [...tokens.keys()].sort((a, b) => b.length - a.length)
  const pattern = new RegExp(longestFirst.map(escapeRegExp).join('|'), 'g')
  const missing = new Set(tokens.keys())

  return {
    apply: (text, onReplace) =>
      text.replace(pattern, (token) => {
        const value = tokens.get(token) ?? token
        missing.delete(token)
        onReplace(value)
        return value
      }),
    findIn: (bytes) => [...tokens.keys()].find((token) => bytes.includes(token)),
    reportMissing(report) {
      for (const token of missing) {
        const remedy = 'Check its spelling, and that the files are fresh from the build.'
        report(warning('task/token-not-found', place, `"${token}" is in none of the files.`, remedy))
      }
    },
  }
}

export const replaceTask: TaskKind<ReplaceTask> = {
  keys: { files: filesInPlaceSchema, tokens: tokensSchema },
  prepare({ files, tokens }, scope) {
    const sets = diskSets(files, 'files', 'change', scope)
    const edit = tokenEdit(tokens, scope)
    return {
      summary: `replace ${Object.keys(tokens).join(', ')} in ${describeSets(sets, scope)}`,
      usage: { reads: ignoreFilesOf(sets), writes: locationsOf(sets) },
      inputs: () => ({ files: listFiles(sets) }),
      run: (runner) => editInPlace(sets, edit, scope, runner),
    }
  },
}
