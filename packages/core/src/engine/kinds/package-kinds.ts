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
