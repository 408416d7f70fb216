import { resolve } from 'node:path'
import { fail, WaybillError } from '../base/diagnostics/diagnostic.ts'
import { pathInside } from '../base/paths.ts'
import type { Expand } from '../base/template.ts'
import type { TaskScope } from './task-kind.ts'

/** What a task does with a path: reads it, writes that file, adds files to that folder, or changes or removes what is there. */
export type Access = 'read' | 'write' | 'add' | 'change'

/** Stands in for a value, to see where in the path it lands. No path holds it. */
const MARK = '\0'

/** Whether a value leaves a path somewhere other than the place that its template spells out. */
function movesPath(value: string, marked: string, access: Access, root: string): boolean {
  return marked.split(/[/\\]/).some((part, index, parts) => {
    if (!part.includes(MARK)) return false
    const filled = part.replaceAll(MARK, () => value)
    // A path may start with a folder such as `.` or `../site`, but further on those lead out of the one named.
    if (value.trim() !== '') return access === 'change' && index > 0 && isRelative(filled)
    if (!/^[\s.]*$/.test(filled))
      return access === 'change' && (part.includes(`${MARK}*`) || part.includes(`*${MARK}`))
    if (index === 0 || access === 'change') return true
    if (access === 'read') return false
    // `dist/{base}` without a base is still in `dist`. `./{base}` would be the project itself.
    const above = parts.slice(0, index).join('/').replaceAll(MARK, '')
    if (pathInside(resolve(root, `${above}/`), root) !== undefined) return true
    return filled !== '' || (access === 'write' && index === parts.length - 1)
  })
}

function isRelative(value: string): boolean {
  return /^[./\\]+$|(^|[/\\])\.\.([/\\]|$)/.test(value)
}

/**
 * Fills in templates for paths and globs. `release/{channel}` with an empty channel would be all of `release`,
 * and `{dir}/lib` would be `/lib`, so a value that moves a path like that is an error.
 */
export function expandForPaths({ expand, values, root }: TaskScope, access: Access): Expand {
  return (template, place, given) => {
    const options = { ...given, path: true, refuseEmpty: false as const }
    const text = expand(template, place, options)
    // Reading `previousVersion` would start git, and it is never empty.
    for (const key of Object.keys(values).filter((one) => one !== 'previousVersion')) {
      const value = values[key]
      if (value === undefined || (value.trim() !== '' && !isRelative(value))) continue
      let marked: string
      try {
        marked = expand(template, place, { ...options, extra: { [key]: MARK } })
      } catch (thrown) {
        if (thrown instanceof WaybillError) continue
        throw thrown
      }
      // A function that gives another path for such a value has thought of it.
      const isPasted = marked.replaceAll(MARK, () => options.escape?.(value) ?? value) === text
      if (!isPasted || !movesPath(value, marked, access, root)) continue
      const spelled = marked.replaceAll(MARK, `{${key}}`)
      const message = `{${key}} is ${value === '' ? 'empty' : `"${value}"`}, which turns "${spelled}" into "${text}".`
      const remedy = `Set ${key} to a name. To skip the target without one, add if: '${key}'. To allow it, use a function that handles that case.`
      fail('task/empty-value', place, message, remedy)
    }
    return text
  }
}
