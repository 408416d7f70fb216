import type {
  GameOptions,
  InstallOptions,
  InstallResult,
  ListResult,
  UninstallOptions,
  UninstallResult,
} from './options.ts'

/**
 * Installs a package into a Glest game, in place of any older version. Either all of it is done, or none.
 * @throws {WaybillError} with every requirement and target that does not fit
 */
export async function installEasyExtension(file: string, options: InstallOptions): Promise<InstallResult> {
  return (await import('./install.ts')).installEasyExtension(file, options)
}

/**
 * Takes an extension out of a game. `name` is its package's file name without the extension.
 * @throws {WaybillError} if that would lose the player's changes or break another extension
 */
export async function uninstallEasyExtension(
  name: string,
  options: UninstallOptions,
): Promise<UninstallResult> {
  return (await import('./uninstall.ts')).uninstallEasyExtension(name, options)
}

/** The extensions that Waybill has installed into a game. */
export async function listEasyExtensions(options: GameOptions): Promise<ListResult> {
  return (await import('./list.ts')).listEasyExtensions(options)
}
