import { resolve } from 'node:path'
import { is } from 'valibot'
import { error, type Report } from '../../base/diagnostics/diagnostic.ts'
import type { Problems } from '../../base/diagnostics/problems.ts'
import { isRecord, options as object } from '../../base/schema.ts'
import { createExpand, type Values } from '../../base/template.ts'
import { validate } from '../../base/validate.ts'
import type { FormatList } from '../../formats/format.ts'
import { versionBefore } from '../../io/git/facts.ts'
import { type Project, readProject } from '../../io/project.ts'
import type { Config } from './config.ts'
import { configKeys } from './config-schema.ts'
import { type ConfigRequest, loadConfig } from './load.ts'
import { withOnePackage } from './one-package.ts'
import { type ResolvedPackage, resolvePackages } from './resolve-packages.ts'

export const DEFAULT_OUT_DIR = 'release'

/** A config that has been validated, with its defaults and templates filled in. */
export interface ResolvedConfig {
  /** As the user gave it, with the options for one package also in `packages`. */
  given: Config
  /** What an option's path is put after, to make its place: the file's name, or nothing. */
  place: string
  /** The config's file, and each one that it extends. */
  configFiles: string[]
  root: string
  project: Project
  /** The bundler's. */
  mode?: string
  /** The properties that win over the config's own, such as those given with -D. */
  overrides: Record<string, string>
  values: Values
  outDir: string
  formats: FormatList
  /** Each one after those that it contains. */
  packages: ResolvedPackage[]
}

/** A config before its templates are filled in. */
type CheckedConfig = Omit<ResolvedConfig, 'values' | 'outDir' | 'packages'>

function resolveValues(
  { given: config, project, root, overrides, mode }: CheckedConfig,
  report: Report,
): Values {
  const properties = Object.entries(config.properties ?? {}).map(([key, value]) => [key, String(value)])
  const given: Record<string, string | undefined> = { ...Object.fromEntries(properties), ...overrides }
  const fullName = given.name ?? config.name ?? project.name
  const name = fullName.replace(/^@([^/]+)\//, '$1-')
  const version = given.version ?? config.version ?? project.version
  let previous: { version?: string } | undefined

  return {
    ...(mode === undefined ? {} : { mode }),
    ...given,
    name,
    // Nearly every project has one. For the rest, a template that uses it reports that it is missing.
    version: version as string,
    get previousVersion() {
      const stated = given.previousVersion ?? config.previousVersion
      previous ??= {
        version: stated ?? (version && versionBefore(root, version, [name, fullName, project.name], report)),
      }
      return previous.version || undefined
    },
  }
}

async function fillIn(config: CheckedConfig, problems: Problems): Promise<ResolvedConfig> {
  const { given, place, root, formats } = config
  const values = resolveValues(config, problems.report)
  const expand = createExpand(values, problems.report)
  const outDir = resolve(root, expand(given.outDir ?? DEFAULT_OUT_DIR, `${place}outDir`, { path: true }))
  const packages = await resolvePackages(given.packages, place, { root, values, expand, formats }, problems)
  return { ...config, values, outDir, packages }
}

/** The same config, resolved again with further properties. Those that were already set outside it stay. */
export function withProperties(
  config: ResolvedConfig,
  added: Record<string, string>,
  problems: Problems,
): Promise<ResolvedConfig> {
  return fillIn({ ...config, overrides: { ...added, ...config.overrides } }, problems)
}

/** Loads, validates and resolves a config. It throws every problem that it finds, together. */
export async function resolveConfig(
  options: ConfigRequest,
  formats: FormatList,
  problems: Problems,
): Promise<ResolvedConfig> {
  const { report } = problems
  const resolved = await problems.attempt('config', async () => {
    const { config, root, place, files: configFiles } = await loadConfig(options, problems)
    await validate(object(configKeys), config, place, report)

    // Go on with the options that are sound, to find the problems in those too.
    const sound = Object.entries(isRecord(config) ? config : {}).filter(
      ([key, value]) => Object.hasOwn(configKeys, key) && is(configKeys[key as keyof Config], value),
    )
    const given = withOnePackage(Object.fromEntries(sound), place, problems)
    const project = await readProject(root, report)
    for (const key of ['name', 'version'].filter((one) => options.properties?.[one] === '')) {
      const remedy = 'Give it a value, or leave it out. In CI, check that its variable is set.'
      report(error('config/invalid', `-D ${key}`, `The ${key} is empty.`, remedy))
    }
    const { mode, properties: overrides = {} } = options
    const checked = { given, place, configFiles, root, project, mode, overrides, formats }
    if (given.propertyFiles === undefined && !given.tstamp) return fillIn(checked, problems)
    const { loadProperties } = await import('./properties/load.ts')
    const valuesWith = (added: Record<string, string>): Values =>
      resolveValues({ ...checked, overrides: added }, report)
    const loaded = loadProperties(given, overrides, { root, place, report, valuesWith })
    return fillIn({ ...checked, overrides: loaded }, problems)
  })
  problems.throwIfErrors()
  return resolved as ResolvedConfig
}
