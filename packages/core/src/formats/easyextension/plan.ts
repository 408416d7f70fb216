import { error } from '../../base/diagnostics/diagnostic.ts'
import { memoryEntry } from '../../base/entry.ts'
import { normalizePath } from '../../base/paths.ts'
import type { Template } from '../../base/template.ts'
import type { Plan, PlanContext } from '../format.ts'
import type { Extension, Manifest } from './model.ts'
import { extensionName, manifestName, withoutVersion } from './names.ts'
import type { EasyExtensionOptions } from './options.ts'
import { writeManifest } from './plan/write.ts'

type Context = PlanContext<EasyExtensionOptions>

function planSteps({ options, entries, place, expand }: Context): Manifest['steps'] {
  const path = (template: Template, at: string): string => normalizePath(expand(template, at, { path: true }))
  const copies = options.copy?.map(({ from, to }, index) => {
    const at = `${place}.copy[${index}]`
    return { from: path(from, `${at}.from`), to: path(to, `${at}.to`), place: at }
  })
  const topLevel = new Set(entries.map((entry) => entry.path.replace(/\/.*/s, '')))
  const everything = [...topLevel].map((from) => ({ from, to: '', place: `${place}.files` }))

  return [
    ...(copies ?? everything).map((copy) => ({ step: 'copy' as const, ...copy })),
    ...(options.edits ?? []).map(({ file, search }, index) => {
      const at = `${place}.edits[${index}]`
      const searches = search.map((one, number) => ({ ...one, place: `${at}.search[${number}]` }))
      return { step: 'edit' as const, file: path(file, `${at}.file`), searches, place: at }
    }),
  ]
}

export function planExtension(context: Context): Plan<Extension> {
  const { options, entries, file, place, project, values, expand, report } = context

  function given(key: 'title' | 'extversion' | 'author' | 'description'): string | undefined {
    const template = options[key]
    return template === undefined ? undefined : expand(template, `${place}.${key}`)
  }
  function missing(key: string, field: string): string {
    const message = `An easyExtension needs an ${key}, and package.json has no ${field}.`
    report(
      error(
        'config/missing-value',
        `${place}.${key}`,
        message,
        `Set \`${key}\` here, or \`${field}\` there.`,
      ),
    )
    return ''
  }

  const version = given('extversion') ?? values.version ?? missing('extversion', 'version')
  const model: Extension = {
    title: given('title') ?? withoutVersion(extensionName(file), version),
    version,
    author: given('author') ?? project.author ?? missing('author', 'author'),
    description: (given('description') ?? project.description) || undefined,
    requirements: (options.require ?? []).map(({ file, need = true }, index) => {
      const at = `${place}.require[${index}]`
      return { file: normalizePath(expand(file, `${at}.file`, { path: true })), need, place: at }
    }),
    steps: planSteps(context),
    entries,
    place,
  }
  return { entries: [...entries, memoryEntry(manifestName(file), writeManifest(model))], model }
}
