import { type Report, warning } from '../base/diagnostics/diagnostic.ts'
import type { Entry } from '../base/entry.ts'

/** A zip that one program expects in a certain shape. */
export interface PackageKind {
  /** The program, for messages. */
  consumer: string
  folders?: boolean
  /** Globs for the entries that must come first, and for those that must not be compressed. */
  first?: string[]
  store?: string[]
  /** Files or folders that belong at the top. Of each list, one is enough. */
  required?: string[][]
  /** Files or folders that may be absent, but are useless anywhere but at the top. */
  optional?: string[]
}

export const JAR_MANIFEST = 'META-INF/MANIFEST.MF'

// `JarInputStream` looks for the manifest only at the start, and for signatures only right after it.
const JAVA = { folders: true, first: [JAR_MANIFEST, 'META-INF/*.{SF,RSA,DSA,EC}'] }

const KINDS: Record<string, PackageKind> = {
  // Spring Boot reads its libraries where they lie in the jar.
  '.jar': { ...JAVA, consumer: 'Java', store: ['BOOT-INF/lib/*.jar'], optional: [JAR_MANIFEST] },
  '.war': { ...JAVA, consumer: 'A servlet container', optional: ['WEB-INF'] },
  '.ear': { ...JAVA, consumer: 'An application server', optional: ['META-INF/application.xml'] },
  '.epub': {
    consumer: 'An EPUB reader',
    first: ['mimetype'],
    store: ['mimetype'],
    required: [['mimetype'], ['META-INF/container.xml']],
  },
  '.xpi': { consumer: 'Firefox', required: [['manifest.json', 'install.rdf']] },
  '.vsix': { consumer: 'The editor', required: [['extension.vsixmanifest', 'extension/package.json']] },
}

export function kindOf(file: string): PackageKind | undefined {
  return KINDS[/\.[^./]+$/.exec(file.toLowerCase())?.[0] ?? '']
}

/** Where one of these names is instead: inside a folder, or in another letter case. */
function findMisplaced(names: string[], paths: string[]): { name: string; found: string } | undefined {
  const candidates = names.flatMap((name) =>
    paths.flatMap((path) => {
      const at = `/${path}/`.toLowerCase().indexOf(`/${name}/`.toLowerCase())
      return at < 0 ? [] : { name, found: path.slice(0, at + name.length) }
    }),
  )
  return candidates.sort((a, b) => a.found.length - b.found.length)[0]
}

/** Warns if the files that the package's consumer looks for are not where it looks. */
export function checkLayout(
  kind: PackageKind,
  entries: readonly Entry[],
  place: string,
  report: Report,
): void {
  const paths = entries.map(({ path }) => path)
  const has = (name: string): boolean => paths.some((path) => path === name || path.startsWith(`${name}/`))
  const warn = (message: string, remedy: string): void =>
    report(warning('package/wrong-layout', place, message, remedy))

  for (const names of [...(kind.required ?? []), ...(kind.optional ?? []).map((name) => [name])]) {
    if (names.some(has)) continue
    const misplaced = findMisplaced(names, paths)
    if (misplaced) {
      const { name, found } = misplaced
      const folder = found.slice(0, -name.length - 1)
      const remedy =
        found.length > name.length ? `Pack what is inside "${folder}", with no \`prefix\`.` : 'Rename it.'
      warn(`${kind.consumer} looks for "${name}" at the top of the package, but it is at "${found}".`, remedy)
    } else if (kind.required?.includes(names)) {
      warn(
        `${kind.consumer} rejects a package without "${names[0]}".`,
        'Add it, or check `dir` and `exclude`.',
      )
    }
  }
}
