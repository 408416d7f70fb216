/* Messages for a plugin that cannot work at all. They come at the start of the build. */
import { error, formatDiagnostic, warning } from '@waybill/core/base'
import { bareError } from '@waybill/core/plugin'
import { stderrLog } from './stderr-log.ts'

const OLDEST = { Vite: '4.0', Rollup: '3.0', webpack: '5.0', Rspack: '1.0', esbuild: '0.18' }

function refuse(code: string, message: string, remedy: string): never {
  throw bareError([error(code, 'waybill', message, remedy)])
}

export function tooOld(tool: keyof typeof OLDEST): never {
  const remedy = `Upgrade ${tool}, or remove the plugin and run \`waybill pack\` after the build command.`
  return refuse(
    'build/old-bundler',
    `The plugin needs ${tool} ${OLDEST[tool].replace(/\.0$/, '')} or later.`,
    remedy,
  )
}

/** Versions that are too old may not say which they are. */
export function checkVersion(tool: keyof typeof OLDEST, version: string | undefined): void {
  if (!version || version.localeCompare(OLDEST[tool], 'en', { numeric: true }) < 0) tooOld(tool)
}

export function notCalled(): never {
  return refuse(
    'build/not-called',
    'The plugin was given without being called.',
    'Write waybill() in place of waybill.',
  )
}

export function wrongImport(entry: string): void {
  const message = `This is the plugin from waybill/${entry}, which packs nothing here.`
  const remedy = `Import the one for this bundler, such as waybill/rollup or waybill/rolldown.`
  stderrLog.warn(formatDiagnostic(warning('build/wrong-import', 'waybill()', message, remedy)))
}

/** Rollup, Rolldown and Vite take any object for a plugin. The hook is hidden, since esbuild refuses unknown keys. */
export function warnInRollup<Plugin>(entry: string, plugin: Plugin): Plugin {
  return Object.defineProperty(plugin, 'options', { value: () => wrongImport(entry) })
}
