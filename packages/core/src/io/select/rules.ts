import { type Report, warning } from '../../base/diagnostics/diagnostic.ts'
import type { FileEntry } from '../../base/entry.ts'
import { nameOf } from '../../base/paths.ts'
import type { Expand, Template } from '../../base/template.ts'
import { type StandardSchema, validate } from '../../base/validate.ts'
import { expandGlobs } from './file-set.ts'
import { compileGlobs, splitNegated } from './glob.ts'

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
    const globs = expandGlobs(rule.match, `${placed.place}.match`, expand)
    const { wanted, unwanted } = splitNegated(globs)
    const [yes, no] = [compileGlobs(wanted.length > 0 ? wanted : ['**']), compileGlobs(unwanted)]
    const matched = paths.filter((path) => yes.matches(path) && !no.matches(path))
    for (const path of matched) applying.get(path)?.push(placed)
    if (matched.length === 0) {
      const some = paths.slice(0, 3).join(', ') + (paths.length > 3 ? ', …' : '')
      const remedy = `Correct it or remove the rule. Only \`**\` crosses folders. The files are: ${some || 'none'}`
      report(
        warning(
          'config/unmatched-rule',
          `${placed.place}.match`,
          `No file matches "${globs.join('", "')}".`,
          remedy,
        ),
      )
    }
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
