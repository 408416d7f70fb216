/* `@waybill/core/easyextension`: what the other packages use of it. */
export { installEasyExtension, listEasyExtensions, uninstallEasyExtension } from './api.ts'
export type { FileChange, InstallResult, UninstallOptions } from './options.ts'
