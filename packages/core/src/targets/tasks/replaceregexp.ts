import * as v from 'valibot'
import { fail, warning } from '../../base/diagnostics/diagnostic.ts'
import { messageOf } from '../../base/diagnostics/system-error.ts'
import { template, word } from '../../base/schema.ts'
import type { ReplaceRegExpTask } from '../../engine/config/target.ts'
import { describeSets, diskSets, filesInPlaceSchema, locationsOf } from '../file-sets.ts'
import { listFiles } from '../find-files.ts'
import { ignoreFilesOf } from '../reads.ts'
import type { TaskKind, TaskScope } from '../task-kind.ts'
import { editInPlace, type TextEdit } from '../text-edit.ts'

/** A piece of the replacement: text, or a group of the match by number or name. */
type Part = string | { group: string }

/** Stands on both sides of a value, so that a `$` or backslash in it, or just before it, means nothing. */
const VALUE_MARK = '\0'

/** A group as in Ant or JavaScript, or a doubled `\` or `$`. Only one digit counts, as in Ant. */
const REFERENCE = /(\\\d|\$[1-9&]|\$<\w+>|\\\\|\$\$)/

function compile({ match, flags = '' }: ReplaceRegExpTask, place: string): RegExp {
  const [source, own] = typeof match === 'string' ? [match, ''] : [match.source, match.flags]
  try {
    return new RegExp(source, [...new Set(own + flags)].join(''))
  } catch (thrown) {
    return fail(
      'config/invalid',
      place,
      `${messageOf(thrown)}.`,
      'Use the syntax of JavaScript. Put (?i) and the like in `flags`.',
    )
  }
}

function parseReplacement(text: string, pattern: RegExp, place: string): Part[] {
  // With an empty alternative it matches anything, which shows its groups.
  const sample = new RegExp(`${pattern.source}|`, pattern.flags).exec('') as RegExpExecArray
  const groups = Object.keys({ ...[...sample], ...sample.groups })

  function parse(piece: string, index: number): Part {
    if (index % 2 === 0) return piece
    if (piece === '\\\\' || piece === '$$') return piece.slice(1)
    const group = piece === '$&' ? '0' : piece.replace(/\W/g, '')
    if (groups.includes(group)) return { group }
    const remedy = `Put brackets around that part of \`match\`. For the text itself, write ${piece[0]}${piece}.`
    return fail(
      'config/invalid',
      place,
      `${piece} refers to a group that the expression does not have.`,
      remedy,
    )
  }
  return text
    .split(VALUE_MARK)
    .flatMap((piece, index) => (index % 2 === 0 ? piece.split(REFERENCE).map(parse) : piece))
}

function regExpEdit(
  pattern: RegExp,
  { replace, byline }: ReplaceRegExpTask,
  { expand, place }: TaskScope,
): TextEdit {
  const replacement = expand(replace, `${place}.replace`, {
    escape: (value) => VALUE_MARK + value + VALUE_MARK,
  })
  const parts = parseReplacement(replacement, pattern, `${place}.replace`)
  const added = parts.filter((part) => typeof part === 'string').join('')
  let found = false

  return {
    apply(text, onReplace) {
      const edit = (piece: string): string =>
        piece.replace(pattern, (...match) => {
          const groups = { ...match, ...(typeof match.at(-1) === 'object' && match.at(-1)) }
          found = true
          onReplace(added)
          return parts.map((part) => (typeof part === 'string' ? part : (groups[part.group] ?? ''))).join('')
        })
      if (!byline) return edit(text)
      return text.replace(
        /([^\r\n]*)(\r\n?|\n)|[^\r\n]+/g,
        (last, line?: string, end = '') => edit(line ?? last) + end,
      )
    },
    reportMissing(report) {
      const remedy = 'Check the expression. For ^ and $ to match at each line, set the flag m.'
      if (!found)
        report(
          warning(
            'task/token-not-found',
            `${place}.match`,
            `${pattern} matches in none of the files.`,
            remedy,
          ),
        )
    },
  }
}

const FLAGS = 'some of the letters g, i, m, s and u'

export const replaceRegExpTask: TaskKind<ReplaceRegExpTask> = {
  keys: {
    files: filesInPlaceSchema,
    match: v.union([word, v.instance(RegExp)], 'a regular expression, or one as a string'),
    replace: template,
    flags: v.optional(v.pipe(v.string(), v.regex(/^[gimsu]*$/, FLAGS))),
    byline: v.optional(v.boolean()),
  },
  prepare(options, scope) {
    const sets = diskSets(options.files, 'files', 'change', scope)
    const pattern = compile(options, `${scope.place}.match`)
    const edit = regExpEdit(pattern, options, scope)
    return {
      summary: `replaceregexp ${pattern} in ${describeSets(sets, scope)}`,
      usage: { reads: ignoreFilesOf(sets), writes: locationsOf(sets) },
      inputs: () => ({ files: listFiles(sets) }),
      run: (runner) => editInPlace(sets, edit, scope, runner),
    }
  },
}
