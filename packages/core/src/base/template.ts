import { error, notice, type Report } from './diagnostics/diagnostic.ts'
import { suggest } from './diagnostics/near-miss.ts'
import { messageOf } from './diagnostics/system-error.ts'

/** What a template can refer to: these three, and the config's `properties`. */
export interface Values {
  name: string
  version: string
  /** Absent when the config gives none and no git tag lies below `version`. */
  previousVersion: string | undefined
  [property: string]: string | undefined
}

/** Text with placeholders such as `{name}`, or a function of the same values. `{{name}}` gives `{name}`. */
export type Template<Extra = unknown> = string | ((values: Values & Extra) => string)

export interface ExpandOptions {
  /** Further placeholders, such as the file that a rule applies to. */
  extra?: Record<string, string>
  /** Applied to each value that goes into a string template. */
  escape?: (value: string) => string
  /** The text is a path, to which a value such as the version `release/0.48` must not add folders. */
  path?: boolean
  /**
   * Refuses an empty value before the first slash, since `{dir}/lib` would be `/lib`. With `'whole'`, a text of
   * nothing but empty values is refused too. A `path` has `'start'` unless this is false.
   */
  refuseEmpty?: 'start' | 'whole' | false
  /** Told of a placeholder that has no value, which is otherwise an error. */
  onMissing?: (key: string) => void
}

/** Fills in a template. When it cannot, it reports why at `place` and returns `''`. */
export type Expand = <Extra>(template: Template<Extra>, place: string, options?: ExpandOptions) => string

const PLACEHOLDER = /\{\{([A-Za-z_][\w.-]*)\}\}|\{([A-Za-z_][\w.-]*)\}/g

const WHEN_MISSING: Record<string, string> = {
  version: 'Set `version` in package.json or in the config.',
  mode: 'Only some bundlers have a mode. Set the property "mode", as with -D mode=production.',
  previousVersion: 'Set `previousVersion`, or tag the last release in git. In CI, fetch the tags too.',
}

export function remedyForMissing(key: string): string {
  return WHEN_MISSING[key] ?? `Set the property "${key}".`
}

/** These are names, whatever they hold. A property can be meant as a path. */
const NAMES = ['name', 'version', 'previousVersion', 'mode']

/** Whether a value's slashes are asked for: it is a property, and stands for whole folders. */
function isFolderValue(key: string, value: string, before: string, after: string): boolean {
  const startsName = /(^|[/\\])$/.test(before) || /^[/\\]/.test(value)
  const endsName = /^($|[/\\])/.test(after) || /[/\\]$/.test(value)
  return !NAMES.includes(key) && startsName && endsName
}

function withoutSlashes(key: string, value: string, place: string, report: Report): string {
  const flat = value.replace(/[/\\]/g, '-')
  const message = `{${key}} is "${value}". It was written as "${flat}", so that it adds no folder.`
  const remedy = 'To get folders, give a property that stands alone between slashes.'
  if (flat !== value) report(notice('config/slash-in-value', place, message, remedy))
  return flat
}

/** Whether a path has lost its first folder to the empty values that its template starts with. */
function startsEmpty(template: string, text: string, used: Map<string, string>, whole: boolean): boolean {
  const [first = ''] = template.split(/[/\\]/)
  const rest = first.replace(PLACEHOLDER, (found, _, key: string) => (used.get(key) === '' ? '' : found))
  return first !== '' && rest === '' && (whole || text !== '')
}

export function createExpand(values: Values, report: Report): Expand {
  return (template, place, options = {}) => {
    const { extra = {}, escape: protect = String, path, refuseEmpty = path && 'start', onMissing } = options
    const known = [...Object.keys(extra), ...Object.keys(values)]
    const missing: string[] = []
    const used = new Map<string, string>()
    const lookUp = (key: string): string | undefined => {
      const value = Object.hasOwn(extra, key) ? extra[key] : values[key]
      if (value === undefined) missing.push(key)
      else used.set(key, value)
      return value
    }

    function fill(text: string): string {
      return text.replace(PLACEHOLDER, (whole, literal: string | undefined, key: string, at: number) => {
        if (literal !== undefined) return `{${literal}}`
        if (known.includes(key) || key === 'mode') {
          const value = lookUp(key) ?? ''
          const asIs =
            !path ||
            Object.hasOwn(extra, key) ||
            isFolderValue(key, value, text.slice(0, at), text.slice(at + whole.length))
          return protect(asIs ? value : withoutSlashes(key, value, place, report))
        }
        const remedy = `${suggest(key, known)} For the braces themselves, write {${whole}}.`
        report(error('config/unknown-placeholder', place, `There is no placeholder ${whole}.`, remedy))
        return ''
      })
    }

    function call(make: (values: never) => unknown): string {
      // Getters, so that git is asked for the previous version only if the function wants it.
      const getters = known.map((key) => [key, { enumerable: true, get: () => lookUp(key) }])
      try {
        const result = make(Object.defineProperties({}, Object.fromEntries(getters)) as never)
        // A function may well cope with a missing value. It has not if it wrote "undefined" or gave up.
        if (typeof result === 'string' && !result.includes('undefined')) missing.length = 0
        if (typeof result === 'string' || missing.length > 0) return String(result)
        report(error('config/invalid', place, `The function returned ${String(result)}.`, 'Return a string.'))
      } catch (thrown) {
        if (missing.length > 0) return ''
        report(
          error(
            'config/function-failed',
            place,
            `The function threw: ${messageOf(thrown)}`,
            'Fix the function.',
          ),
        )
      }
      return ''
    }

    // A function gets the values as they are, since it may take them apart.
    function flatten(made: string): string {
      const names = [...used].filter(([key, value]) => path && NAMES.includes(key) && made.includes(value))
      return names.reduce(
        (text, [key, value]) => text.replaceAll(value, () => withoutSlashes(key, value, place, report)),
        made,
      )
    }

    const text = typeof template === 'string' ? fill(template) : flatten(call(template))
    if (
      refuseEmpty &&
      typeof template === 'string' &&
      startsEmpty(template, text, used, refuseEmpty === 'whole')
    ) {
      const [empty] = used.keys()
      const message = `{${empty}} is empty, which turns "${template}" into "${text}".`
      const remedy = `Set ${empty} to a folder's name, or to "." for none.`
      report(error('config/empty-value', place, message, remedy))
      return ''
    }
    const [key] = missing
    if (key === undefined) return text
    if (onMissing) onMissing(key)
    else report(error('config/missing-value', place, `{${key}} has no value.`, remedyForMissing(key)))
    return ''
  }
}

/** `name-version`, or the name alone for a project without a version: the start of default file names. */
export function releaseName({ name, version }: Values, separator = '-'): string {
  return version === undefined ? name : `${name}${separator}${version}`
}
