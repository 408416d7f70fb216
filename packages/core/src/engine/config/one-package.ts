import { error } from '../../base/diagnostics/diagnostic.ts'
import type { Problems } from '../../base/diagnostics/problems.ts'
import type { Config, OnePackageOptions, PackageConfig } from './config.ts'

const OF_THE_PACKAGE = ['file', 'level', 'maxSize', 'mustContain'] as const
const OF_ITS_FILES = ['include', 'exclude', 'prefix'] as const

/** Marks the package that the options at the top of a config stand for. */
const FROM_TOP = Symbol('from the top of the config')

function pick(config: Config, keys: readonly (keyof OnePackageOptions)[]): OnePackageOptions {
  return Object.fromEntries(keys.filter((key) => config[key] !== undefined).map((key) => [key, config[key]]))
}

/** The config with `file`, `include` and the like turned into its one package. `place` is the config's own. */
export function withOnePackage(config: Config, place: string, { report }: Problems): Config {
  const [own, files] = [pick(config, OF_THE_PACKAGE), pick(config, OF_ITS_FILES)]
  const keys = Object.keys({ ...own, ...files })
  if (keys.length === 0) return config
  if (config.packages === undefined) {
    return { ...config, packages: [{ ...own, files, [FROM_TOP]: true } as PackageConfig] }
  }
  for (const key of keys) {
    const message = `\`${key}\` is for a config with one package, and this config has a \`packages\` list.`
    const inside = key in files ? `files: { ${key}: … }` : `${key}: …`
    const remedy = `Move it into each package that it is meant for: packages: [{ ${inside} }]`
    report(error('config/misplaced-key', place + key, message, remedy))
  }
  return config
}

/** Has diagnostics about such a package name the options where the user wrote them. */
export function placeAtTop(packages: unknown[] | undefined, place: string, problems: Problems): void {
  if (!(FROM_TOP in Object(packages?.[0]))) return
  const start = `${place}packages[0]`
  problems.renamePlaces((at) => {
    if (!at.startsWith(start)) return at
    const key = at.slice(start.length).replace(/^(\.files\b)?\.?/, '')
    return key ? place + key : place.replace(/: $/, '') || 'config'
  })
}
