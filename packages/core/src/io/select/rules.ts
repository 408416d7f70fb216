import { error, type Report, warning } from '../../base/diagnostics/diagnostic.ts'
import type { FileEntry } from '../../base/entry.ts'
import { nameOf } from '../../base/paths.ts'
import type { Expand, Template } from '../../base/template.ts'
import { type StandardSchema, validate } from '../../base/validate.ts'
import { expandGlobs } from './file-set.ts'
import { matchPaths, reportMissedIncludes, suggestGlob } from './match.ts'

/** What a rule's templates know about the file that it applies to. */
export type FileValues = {
  /** Its path in the package. */
  path: string
  /** Its name, without folders. */
  file: string
}

export type FileTemplate = Template<FileValues>

/** Says something about the files that match. Rules apply in order. */
export interface Rule {
  /** Globs for paths in the package. One that starts with `!` takes files out again. */
  match: Template | Template[]
}

export interface PlacedRule<Kind> {
  rule: Kind
  place: string
}

export function fileValues(path: string): FileValues {
  return { path, file: nameOf(path) }
}

function checkRule(
  globs: string[],
  matched: string[],
  paths: readonly string[],
  place: string,
  report: Report,
): void {
  if (globs.length === 0) {
    report(error('config/invalid', place, 'Expected at least one glob.', "For every file, write '**'."))
  } else if (matched.length === 0) {
    const some = paths.slice(0, 3).join(', ') + (paths.length > 3 ? ', …' : '')
    const remedy =
      globs.map((glob) => suggestGlob(glob, paths)).find(Boolean) ??
      `Correct it or remove the rule. Only \`**\` crosses folders. The files are: ${some || 'none'}`
    report(warning('config/unmatched-rule', place, `No file matches "${globs.join('", "')}".`, remedy))
  } else if (globs.length > 1 || globs[0]?.includes('{')) {
    reportMissedIncludes(globs, paths, matched, { place, report })
  }
}

/** The rules that apply to each path, in order. A rule that applies to none gets a warning. */
export function matchRules<Kind extends Rule>(
  rules: readonly Kind[],
  paths: readonly string[],
  place: string,
  { expand, report }: { expand: Expand; report: Report },
): Map<string, PlacedRule<Kind>[]> {
  const applying = new Map(paths.map((path) => [path, [] as PlacedRule<Kind>[]]))
  for (const [index, rule] of rules.entries()) {
    const placed = { rule, place: `${place}[${index}]` }
    const where = { place: `${placed.place}.match`, report }
    const globs = expandGlobs(rule.match, where.place, expand)
    const matched = matchPaths(globs, paths, where)
    for (const path of matched) applying.get(path)?.push(placed)
    checkRule(globs, matched, paths, where.place, report)
  }
  return applying
}

/** What an earlier step, such as a Gulp plugin, attached to a file, as one last rule. */
export async function attachedRules<Kind>(
  { attached, path }: FileEntry,
  schema: StandardSchema,
  report: Report,
): Promise<PlacedRule<Kind>[]> {
  const place = `${path}: waybill`
  const rule = attached && (await validate(schema, attached, place, report))
  return rule ? [{ rule: rule as Kind, place }] : []
}
