import type { Template } from '../../base/template.ts'
import type { CustomPackage } from '../../formats/package-options.ts'
import type { BuiltInPackage } from '../../formats/registry.ts'
import type { Target } from './target.ts'

export type PackageConfig = BuiltInPackage | CustomPackage

/** What `waybill.config.*` exports, and what every plugin accepts. */
export interface Config {
  /** For editors, in waybill.config.json. */
  $schema?: string
  /** @default the name in package.json, with `@scope/x` as `scope-x`; else the folder's name */
  name?: string
  /** @default the version in package.json */
  version?: string
  /** @default the highest git version tag below `version` */
  previousVersion?: string
  /** Further placeholders for templates. */
  properties?: Record<string, string | number | boolean>
  /** The folder that gets the packages, relative to the project's root. @default 'release' */
  outDir?: Template
  /** Whether to keep a SHA256SUMS file in `outDir`. @default true */
  checksums?: boolean
  /** Whether to reuse compressed data from the last pack. The bytes are the same either way. @default true */
  cache?: boolean
  /**
   * The time of every entry, as a date or an ISO 8601 string, or `'real'` to keep each file's own.
   * @default SOURCE_DATE_EPOCH, else the last git commit's time, else 2000-01-01
   */
  time?: 'real' | Date | (string & {})
  /** @default the build's output as `{name}-{version}.zip` */
  packages?: PackageConfig[]
  /** The steps of a release by name, for `waybill run`. */
  targets?: Record<string, Target>
  /** What `waybill run` runs when it is given no name. @default the target called `default` */
  defaultTarget?: string
}

/** Gives a config its types. It changes nothing. */
export function defineConfig(config: Config): Config {
  return config
}
