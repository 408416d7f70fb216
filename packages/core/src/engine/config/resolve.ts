import { resolve } from 'node:path'
import { is } from 'valibot'
import { error } from '../../base/diagnostics/diagnostic.ts'
import type { Problems } from '../../base/diagnostics/problems.ts'
import { displayPath } from '../../base/paths.ts'
import { isRecord, options as object } from '../../base/schema.ts'
import { createExpand, type Values } from '../../base/template.ts'
import { validate } from '../../base/validate.ts'
import type { FormatList } from '../../formats/format.ts'
import { versionBefore } from '../../io/git/facts.ts'
import { type Project, readProject } from '../../io/project.ts'
import type { Config } from './config.ts'
import { configKeys } from './config-schema.ts'
import { type ConfigOptions, loadConfig } from './load.ts'
import { type ResolvedPackage, resolvePackages } from './resolve-packages.ts'

export const DEFAULT_OUT_DIR = 'release'

/** A config that has been validated, with its defaults and templates filled in. */
export interface ResolvedConfig {
  /** As the user gave it. */
  given: Config
  /** What an option's path is put after, to make its place: the file's name, or nothing. */
  place: string
  root: string
  project: Project
  values: Values
  outDir: string
  formats: FormatList
  /** Each one after those that it contains. */
  packages: ResolvedPackage[]
}

function resolveValues(
  config: Config,
  project: Project,
  root: string,
  overrides: Record<string, string>,
): Values {
  const properties = Object.entries(config.properties ?? {}).map(([key, value]) => [key, String(value)])
  const given: Record<string, string | undefined> = { ...Object.fromEntries(properties), ...overrides }
  const fullName = given.name ?? config.name ?? project.name
  const name = fullName.replace(/^@([^/]+)\//, '$1-')
  const version = given.version ?? config.version ?? project.version
  let previous: { version?: string } | undefined

  return {
    ...given,
    name,
    // Nearly every project has one. For the rest, a template that uses it reports that it is missing.
    version: version as string,
    get previousVersion() {
      const stated = given.previousVersion ?? config.previousVersion
      previous ??= {
        version: stated ?? (version && versionBefore(root, version, [name, fullName, project.name])),
      }
      return previous.version || undefined
    },
  }
}

/** Loads, validates and resolves a config. It throws every problem that it finds, together. */
export async function resolveConfig(
  options: ConfigOptions,
  formats: FormatList,
  problems: Problems,
): Promise<ResolvedConfig> {
  const { report } = problems
  const resolved = await problems.attempt('config', async () => {
    const { config, root, file } = await loadConfig(options, report)
    const place = file === undefined ? '' : `${displayPath(file)}: `
    await validate(object(configKeys), config, place, report)

    // Go on with the options that are sound, to find the problems in those too.
    const sound = Object.entries(isRecord(config) ? config : {}).filter(
      ([key, value]) => Object.hasOwn(configKeys, key) && is(configKeys[key as keyof Config], value),
    )
    const given: Config = Object.fromEntries(sound)
    const project = await readProject(root)
    for (const key of ['name', 'version'].filter((one) => options.properties?.[one] === '')) {
      const remedy = 'Give it a value, or leave it out. In CI, check that its variable is set.'
      report(error('config/invalid', `-D ${key}`, `The ${key} is empty.`, remedy))
    }
    const values = resolveValues(given, project, root, options.properties ?? {})
    const expand = createExpand(values, report)
    const outDir = resolve(root, expand(given.outDir ?? DEFAULT_OUT_DIR, `${place}outDir`))
    const packages = await resolvePackages(given.packages, place, { root, values, expand, formats }, problems)
    return { given, place, root, project, values, outDir, formats, packages }
  })
  problems.throwIfErrors()
  return resolved as ResolvedConfig
}
