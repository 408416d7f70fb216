import { error, notice } from '../../base/diagnostics/diagnostic.ts'
import { isFile, memoryEntry } from '../../base/entry.ts'
import { toList } from '../../base/schema.ts'
import { remedyForMissing } from '../../base/template.ts'
import { attachedRules, fileValues, matchRules, type PlacedRule } from '../../io/select/rules.ts'
import type { Plan, PlanContext } from '../format.ts'
import { addLabels } from './labels.ts'
import { type Download, MANIFEST, type Release } from './model.ts'
import { attachedSchema, type DownloadFields, type IndeferoOptions } from './options.ts'
import { defaultSummary } from './plan/summary.ts'
import { writeManifest } from './plan/write.ts'

type Context = PlanContext<IndeferoOptions>

function describeFile(path: string, rules: PlacedRule<DownloadFields>[], context: Context): Download {
  const { expand, report, options, values } = context
  const extra = fileValues(path)

  /** The last rule that sets a field wins. */
  function field(key: 'summary' | 'description' | 'replaces'): string | undefined {
    const setting = rules.filter(({ rule }) => rule[key] !== undefined)
    const last = setting.pop()
    if (!last) return undefined
    // A typo in one that loses here would only show once another file matches it.
    for (const { rule, place } of setting) {
      if (typeof rule[key] === 'string') expand(rule[key], `${place}.${key}`, { extra, onMissing() {} })
    }
    const place = `${last.place}.${key}`
    const leaveOut = (missing: string): void => {
      const message = `There is no {${missing}}, so "${path}" replaces nothing.`
      report(
        notice(
          'indefero/no-previous-version',
          place,
          message,
          `Fine for a first release. Else: ${remedyForMissing(missing)}`,
        ),
      )
    }
    return expand(last.rule[key] ?? '', place, {
      extra,
      path: key === 'replaces',
      onMissing: key === 'replaces' ? leaveOut : undefined,
    })
  }

  let labels: string[] = []
  for (const { rule, place } of rules) {
    const added = toList(rule.labels).map((label) => expand(label, `${place}.labels`, { extra }))
    labels = addLabels(labels, added.filter(Boolean), options.server?.exclusiveClasses)
  }

  return {
    name: path,
    summary: field('summary') ?? defaultSummary(path, values),
    replaces: field('replaces') || undefined,
    description: field('description') || undefined,
    labels,
  }
}

export async function planRelease(context: Context): Promise<Plan<Release>> {
  const { entries, options, place, report } = context
  for (const { path } of entries.filter(({ kind }) => kind === 'link')) {
    const message = `"${path}" is a symbolic link, which the server would publish as a file that holds a path.`
    report(error('indefero/link', place, message, 'Set `followLinks: true` in its file set.'))
  }

  const files = entries.filter(isFile)
  const paths = files.map(({ path }) => path)
  const applying = matchRules(options.rules ?? [], paths, `${place}.rules`, context)
  const downloads: Release['downloads'] = []
  for (const file of files) {
    const rules = [
      ...(applying.get(file.path) ?? []),
      ...(await attachedRules<DownloadFields>(file, attachedSchema, report)),
    ]
    downloads.push({ ...describeFile(file.path, rules, context), place: `${place} (${file.path})` })
  }

  const manifest = memoryEntry(MANIFEST, await writeManifest(downloads))
  return { entries: [...files, manifest], model: { downloads, files: paths, place } }
}
