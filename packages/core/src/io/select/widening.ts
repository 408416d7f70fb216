import { type Report, warning } from '../../base/diagnostics/diagnostic.ts'
import type { Entry } from '../../base/entry.ts'
import { normalizePath } from '../../base/paths.ts'
import type { Template, Values } from '../../base/template.ts'

/** A template such as `dist/{channel}` whose last folder is an empty value, so that it takes all of `dist`. */
export interface Widening {
  place: string
  template: string
  key: string
  /** The folder that is taken whole, as a path in the file set. */
  folder: string
}

const PLACEHOLDER = /\{([\w.-]+)\}/g

/** The empty value that is a template's last folder, if there is one. Only `**` and a name may follow it. */
export function emptyLastFolder(template: Template, values: Values): string | undefined {
  if (typeof template !== 'string') return undefined
  const [, last = ''] = /[/\\]((?:\{[\w.-]+\})+)(?:[/\\]?|\/\*\*(?:\/[^/]*)?)$/.exec(template) ?? []
  const keys = Array.from(last.matchAll(PLACEHOLDER), ([, key = '']) => key)
  return keys.every((key) => values[key] === '') ? keys[0] : undefined
}

/** The folder that such a glob starts at, once it is filled in. */
export function folderOfGlob(glob: string): string {
  return normalizePath(glob.replace(/\/\*\*(\/[^/]*)?$/, '').replace(/\\(.)/gs, '$1')).replace(/^\//, '')
}

/**
 * An empty value can be meant, as in `dist/{locale}` for the default locale. That is taken to be so where the folder
 * has an index file of its own, or no folders that the value could have chosen from.
 */
export function checkWidening(
  { place, template, key, folder }: Widening,
  entries: Entry[],
  report: Report,
): void {
  const start = folder && `${folder}/`
  const inside = entries
    .filter(({ path }) => path.startsWith(start))
    .map(({ path }) => path.slice(start.length))
  const nested = inside.find((path) => path.includes('/'))
  // `./{base}` is all of the project, whatever that holds.
  const isMeant = !/^\.[/\\]\{/.test(template) && inside.some((path) => /^index\.[^/]+$/.test(path))
  if (nested === undefined || isMeant) return
  const message = `{${key}} is empty, so "${template}" takes the whole folder above it, with "${start}${nested}".`
  const remedy = `Set ${key} to a folder's name, or to "." for all of them.`
  report(warning('files/widened', place, message, remedy))
}
