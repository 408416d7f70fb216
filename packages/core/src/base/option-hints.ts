import { suggest } from './diagnostics/near-miss.ts'

/** What other zip plugins call an option, and our names for it. The first that is an option there is offered. */
const OTHER_NAMES: Record<string, string[]> = {
  outFileName: ['file'],
  outFile: ['file'],
  filename: ['file'],
  fileName: ['file'],
  zipName: ['file'],
  archiveName: ['file'],
  extension: ['file'],
  inDir: ['dir', 'files'],
  sourceDir: ['dir', 'files'],
  path: ['outDir'],
  outputDir: ['outDir'],
  pathPrefix: ['prefix'],
  pathMapper: ['rename'],
  ignore: ['exclude'],
  compress: ['level'],
  compressionLevel: ['level'],
  modifiedTime: ['time'],
  done: ['onPacked'],
  enableLogging: ['quiet'],
}

/** Our own options, which are easily given one level too high. */
const OF_A_PACKAGE = ['format', 'files', 'container', 'zip64', 'folders', 'first', 'store']
const OF_A_FILE_SET = [
  ...['dir', 'include', 'exclude', 'prefix', 'filter', 'rename'],
  ...['followLinks', 'gitignore', 'ignoreFile', 'exportIgnore'],
]

function whereItGoes(key: string, known: readonly string[]): string | undefined {
  const atTop = known.includes('packages')
  if (atTop && OF_A_PACKAGE.includes(key)) return `packages: [{ ${key}: … }]`
  if (!OF_A_FILE_SET.includes(key)) return undefined
  if (atTop) return `packages: [{ files: { ${key}: … } }]`
  return known.includes('files') && known.includes('container') ? `files: { ${key}: … }` : undefined
}

/** The remedy for an option that does not exist beside the `known` ones. */
export function hintForOption(key: string, known: readonly string[]): string {
  const ours = Object.hasOwn(OTHER_NAMES, key) ? (OTHER_NAMES[key] ?? []) : []
  const here = ours.find((name) => known.includes(name))
  if (here) return `Waybill calls it "${here}".`
  const [name = key] = ours
  const elsewhere = whereItGoes(name, known)
  if (!elsewhere) return suggest(key, known)
  return `${name === key ? 'It goes' : `Waybill calls it "${name}", and it goes`} here: ${elsewhere}`
}
