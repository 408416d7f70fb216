import type { OpenedPackage, ReadOptions } from './container.ts'

/** Opens a package of any container, told from its contents, for as long as `use` runs. */
export function withPackage<T>(
  _path: string,
  _options: ReadOptions,
  _use: (opened: OpenedPackage) => Promise<T>,
): Promise<T> {
  throw new Error('Not built yet')
}
