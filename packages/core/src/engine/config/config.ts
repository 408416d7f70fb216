import type { Template } from '../../base/template.ts'
import type { CustomPackage } from '../../formats/package-options.ts'
import type { BuiltInPackage } from '../../formats/registry.ts'
import type { PropertyOptions } from './properties/options.ts'
import type { Target } from './target.ts'

export type PackageConfig = BuiltInPackage | CustomPackage

/** The options of a config that makes one package, and so needs no `packages` list. */
export interface OnePackageOptions {
  /** The package's path in `outDir`. The extension picks the container. @default '{name}-{version}.zip' */
  file?: Template
  /** Globs for the files of the build's output to pack. @default everything */
  include?: Template | Template[]
  /** Globs for the files to leave out. @default none */
  exclude?: Template | Template[]
  /** A folder to put the files under, in the package. @default none */
  prefix?: Template
  /** How hard to compress, from 0 (only store) to 9. @default depends on the container */
  level?: number
  /** Fail if the package is larger: bytes, or a size such as `'50MB'`. @default no limit */
  maxSize?: number | string
  /** Fail unless each of these globs matches an entry of the package. @default none */
  mustContain?: Template | Template[]
}

/** What `waybill.config.*` exports, and what every plugin accepts. */
export interface Config extends OnePackageOptions, PropertyOptions {
  /** The JSON Schema that editors check waybill.config.json against. @default none */
  $schema?: string
  /** A config file to start from. Its paths, name and version are those of this project. @default none */
  extends?: string
  /** The value of `{name}`. @default the name in package.json, with `@scope/x` as `scope-x`; else the folder's name */
  name?: string
  /** The value of `{version}`. @default the version in package.json */
  version?: string
  /** The value of `{previousVersion}`. @default the highest git version tag below `version` */
  previousVersion?: string
  /** Further placeholders for templates. @default none */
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
  /** The packages to make, when there are several or one needs more options. @default the build's output as `{name}-{version}.zip` */
  packages?: PackageConfig[]
  /** The steps of a release by name, for `waybill run`. @default none */
  targets?: Record<string, Target>
  /** What `waybill run` runs when it is given no name. @default the target called `default` */
  defaultTarget?: string
}

/** Gives a config its types. It changes nothing. */
export function defineConfig(config: Config): Config {
  return config
}
