import * as v from 'valibot'
import type { ContainerName } from '../../archive/containers/container.ts'
import { CONTAINER_EXTENSIONS, splitName } from '../../archive/containers/names.ts'
import { fail } from '../../base/diagnostics/diagnostic.ts'
import { suggest } from '../../base/diagnostics/near-miss.ts'
import type { Problems } from '../../base/diagnostics/problems.ts'
import { normalizePath, pathError } from '../../base/paths.ts'
import { isRecord, options as object } from '../../base/schema.ts'
import type { Expand } from '../../base/template.ts'
import { parseSize } from '../../base/text/amounts.ts'
import { validate } from '../../base/validate.ts'
import type { Format, FormatList } from '../../formats/format.ts'
import type { PackageOptions } from '../../formats/package-options.ts'
import {
  expandGlobs,
  type FileSetContext,
  type ResolvedFileSet,
  resolveFileSets,
} from '../../io/select/file-set.ts'
import { splitNegated } from '../../io/select/glob.ts'
import { kindOf, type PackageKind } from '../kinds/package-kinds.ts'
import { packageKeys } from './config-schema.ts'

export interface ResolvedPackage {
  /** Its `id`, or else a stand-in that no `id` can be, since it holds a NUL. */
  key: string
  id?: string
  place: string
  format: Format
  /** The format's own options, validated. */
  options: Record<string, unknown>
  /** Its path in `outDir`, with no trailing slash. */
  file: string
  container: ContainerName
  level?: number
  zip64?: boolean
  /** What its extension says about the program that will open it. */
  kind?: PackageKind
  folders?: boolean
  first?: string[]
  store?: string[]
  /** In bytes. */
  maxSize?: number
  mustContain?: string[]
  sets: ResolvedFileSet[]
  /** It has no `files`, and its format then lists the config's other packages. */
  listsOthers?: boolean
  /** It is made only to go into another package. */
  inner?: boolean
}

export interface PackageContext extends FileSetContext {
  formats: FormatList
}

export function isFormat(given: unknown): given is Format {
  return isRecord(given) && typeof given.name === 'string' && typeof given.plan === 'function'
}

async function findFormat(given: unknown, place: string, formats: FormatList): Promise<Format> {
  const names = Object.keys(formats)
  if (isFormat(given)) {
    if (Object.values(given.options ?? {}).every((schema) => '~standard' in Object(schema))) return given
    const remedy =
      'Give one Standard Schema validator for each option, as in `options: { channel: v.string() }`.'
    fail('config/invalid', `${place}.options`, 'These are not validators by option name.', remedy)
  }
  if (typeof given !== 'string') {
    const remedy = `Use one of: ${names.join(', ')}; or an object with \`name\` and \`plan\`.`
    fail('config/invalid', place, 'This is not a format.', remedy)
  }
  const load = names.includes(given) ? formats[given] : undefined
  return (
    load?.() ?? fail('config/unknown-format', place, `There is no format "${given}".`, suggest(given, names))
  )
}

/** Validates a package's options, and returns those that are its format's own. */
async function checkOptions(
  given: Record<string, unknown>,
  format: Format,
  place: string,
  { report }: Problems,
): Promise<Record<string, unknown>> {
  const own = Object.entries(format.options ?? {})
  const unchecked = ['format', ...own.map(([key]) => key)].map((key) => [key, v.optional(v.unknown())])
  await validate(object({ ...packageKeys, ...Object.fromEntries(unchecked) }), given, place, report)
  const options: Record<string, unknown> = {}
  for (const [key, schema] of own)
    options[key] = await validate(schema, given[key], `${place}.${key}`, report)
  return options
}

function pickContainer(file: string, format: Format, place: string): ContainerName {
  const extensions = format.endings && Object.entries(format.endings)
  const container = extensions
    ? extensions.find(([extension]) => file.toLowerCase().endsWith(extension))?.[1]
    : splitName(file)?.container
  if (container) return container
  const choices = (extensions?.map(([extension]) => extension) ?? CONTAINER_EXTENSIONS)
    .join(' ')
    .replace('/', 'or / for a folder')
  const message = `"${file}" has no extension that the ${format.name} format can write.`
  return fail('config/unknown-container', place, message, `End it with ${choices}`)
}

function checkContainer(
  container: ContainerName,
  file: string,
  format: Format,
  place: string,
): ContainerName {
  if (format.endings && !Object.values(format.endings).includes(container)) {
    const message = `The ${format.name} format cannot be written as ${container}.`
    fail('config/unknown-container', place, message, 'Remove this option.')
  }
  const implied = splitName(file)?.container ?? container
  if (implied === container) return container
  const message = `The extension of "${file}" says ${implied}, and this says ${container}.`
  return fail('config/invalid', place, message, 'Change the extension, or remove this option.')
}

/** The options that only some containers have a use for. */
function checkApplies(given: PackageOptions, container: ContainerName, file: string, place: string): void {
  const zipOnly = container === 'zip' ? [] : (['zip64', 'store'] as const)
  const archiveOnly = container === 'folder' || container === 'file' ? (['folders', 'first'] as const) : []
  for (const [keys, what] of [
    [zipOnly, 'a zip'],
    [archiveOnly, 'an archive'],
  ] as const) {
    const key = keys.find((one) => given[one])
    if (key) fail('config/invalid', `${place}.${key}`, `"${file}" is not ${what}.`, 'Remove this option.')
  }
}

function resolveMustContain(given: PackageOptions['mustContain'], place: string, expand: Expand): string[] {
  const globs = expandGlobs(given, place, expand)
  const [negated] = splitNegated(globs).unwanted
  if (negated === undefined) return globs
  const message = `"!${negated}" names what the package must not hold.`
  return fail('config/invalid', place, message, `Write exclude: '${negated}'.`)
}

/** Validates and resolves one package. If it is faulty, that is reported and there is no result. */
export function resolvePackage(
  given: unknown,
  place: string,
  context: PackageContext,
  problems: Problems,
): Promise<ResolvedPackage | undefined> {
  return problems.attempt(place, async () => {
    if (!isRecord(given))
      fail('config/invalid', place, 'A package must be an object.', `Write { format: 'archive' }.`)
    const format = await findFormat(given.format ?? 'archive', `${place}.format`, context.formats)
    const options = await problems.attempt(place, () => checkOptions(given, format, place, problems))
    if (!options) return undefined

    // An option that the format has too, such as a XIP's `folders`, is the format's.
    const general: PackageOptions = Object.fromEntries(
      Object.entries(given).filter(([key]) => !Object.hasOwn(format.options ?? {}, key)),
    )
    const {
      id,
      file: named = format.defaultFile,
      files,
      level,
      container: stated,
      zip64,
    } = given as PackageOptions
    const fallback = format.defaultFiles?.(options) ?? 'build'
    const sets = resolveFileSets(files ?? (fallback === 'build' ? {} : []), `${place}.files`, context)
    const name = await problems.attempt(place, () => context.expand(named, `${place}.file`, { path: true }))
    if (name === undefined) return undefined

    const file = normalizePath(name)
    const fault = pathError(file)
    if (fault) {
      fail('config/bad-file', `${place}.file`, `The path "${name}" ${fault}.`, 'Give a path inside `outDir`.')
    }
    const container = stated
      ? checkContainer(stated, name, format, `${place}.container`)
      : pickContainer(name, format, `${place}.file`)
    checkApplies(general, container, name, place)
    const kind = container === 'zip' ? kindOf(file) : undefined
    const { maxSize } = general
    const listsOthers = files === undefined && fallback === 'packages'
    return {
      key: id ?? `\0${place}`,
      id,
      place,
      format,
      options,
      file,
      container,
      level,
      zip64,
      kind,
      folders: general.folders,
      first: expandGlobs(general.first, `${place}.first`, context.expand),
      store: expandGlobs(general.store, `${place}.store`, context.expand),
      maxSize: typeof maxSize === 'string' ? parseSize(maxSize) : maxSize,
      mustContain: resolveMustContain(general.mustContain, `${place}.mustContain`, context.expand),
      sets,
      listsOthers,
    }
  })
}
