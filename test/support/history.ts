import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { exportToFile } from '#core/commands/evolution-export/export'
import { inspect } from '#core/commands/read/api'
import { tempTree, treeValue } from './tree.ts'

const ISOLATED = { GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' }

/** Git's output as bytes. */
export function gitBytes(cwd, args, input) {
  return execFileSync('git', args, {
    cwd,
    input,
    env: { PATH: process.env.PATH, ...ISOLATED },
    maxBuffer: 2 ** 28,
  })
}

const data = (content) => [`data ${Buffer.byteLength(content)}\n`, content, '\n']

/** Every byte in octal, so that any name will do. `latin1:…` is a name that is not UTF-8. */
function quote(path) {
  const bytes = path.startsWith('latin1:') ? Buffer.from(path.slice(7), 'latin1') : Buffer.from(path)
  return `"${Array.from(bytes, (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('')}"`
}

function change([path, value]) {
  if (value === null) return `D ${quote(path)}\n`
  if (value.submodule) return `M 160000 ${value.submodule} ${quote(path)}\n`
  const link = typeof value.link === 'string' ? value.link : undefined
  const mode = link ? '120000' : value.mode === 0o755 ? '100755' : '100644'
  return [`M ${mode} inline ${quote(path)}\n`, ...data(link ?? value.content ?? value)]
}

/**
 * A repository with these commits on `main`, an hour apart, and nothing checked out. Each is a tree of
 * changes, in which `null` deletes, or `[changes, { message, author, date, encoding, parents }]`. `parents`
 * are indexes into the list; the changes are against the first of them.
 */
export function repository(commits) {
  const dir = tempTree()
  const script = commits.flatMap((commit, index) => {
    const [changes, facts = {}] = Array.isArray(commit) ? commit : [commit]
    const time = `${1_700_000_000 + index * 3600} +0000`
    const {
      message = `Commit ${index + 1}\n`,
      author = 'Core Team <core@example.invalid>',
      date = time,
    } = facts
    return [
      `commit refs/heads/main\nmark :${index + 1}\nauthor ${author} ${date}\ncommitter Robot <robot@example.invalid> ${time}\n`,
      facts.encoding ? `encoding ${facts.encoding}\n` : '',
      ...data(message),
      ...(facts.parents ?? []).map((parent, at) => `${at === 0 ? 'from' : 'merge'} :${parent + 1}\n`),
      ...Object.entries(changes).flatMap(change),
    ]
  })
  gitBytes(dir, ['init', '--quiet', '--initial-branch=main'])
  const input = Buffer.concat(script.map((part) => Buffer.from(part)))
  gitBytes(dir, ['fast-import', '--quiet', '--date-format=raw-permissive'], input)
  return dir
}

/** An export on disk: each document's revisions, and just their contents as `versions`. */
export async function readExport(xml) {
  const { manifest } = await inspect(xml)
  const contentOf = ({ contents }) => treeValue(readFileSync(join(dirname(xml), ...contents.split('\\'))))
  const byPath = (pick) =>
    Object.fromEntries(manifest.documents.map(({ path, revisions }) => [path, revisions.map(pick)]))
  return { folders: manifest.folders, revisions: byPath((revision) => revision), versions: byPath(contentOf) }
}

/** Exports a repository into a new folder, and reads it back. */
export async function exported(repo, options = {}) {
  const dir = tempTree()
  const xml = join(dir, 'export.xml')
  const { diagnostics } = await exportToFile(repo, xml, options)
  return { dir, xml, diagnostics, ...(await readExport(xml)) }
}

/** Blob ids by path, at a commit. */
export function blobsAt(repo, ref = 'HEAD') {
  const lines = gitBytes(repo, ['ls-tree', '-r', '-z', ref]).toString().split('\0').filter(Boolean)
  return Object.fromEntries(lines.map((line) => /^\d+ \w+ (\w+)\t(.*)$/s.exec(line).slice(1).reverse()))
}

/** The XML of one revision. A field that is `null` is left out. */
export function revisionXml(version, file, fields = {}) {
  const all = {
    Contents: `CSExportFiles\\${file}.csx`,
    User: 'core',
    RevisionDate: '2021-05-04T10:00:00.0000000+02:00',
    Comment: 'Work',
    ...fields,
  }
  const elements = Object.entries(all).map(([name, text]) =>
    text === null ? '' : `<${name}>${text}</${name}>`,
  )
  return `<Revision version="${version}" action="edit">${elements.join('')}</Revision>\n`
}

export function documentXml(name, ...revisions) {
  return `<Document name="${name}">\n${revisions.join('')}</Document>\n`
}

/** An export as another tool might write it, with the content files A to F, each holding its letter. */
export function foreignExport(body, more = {}) {
  const files = Array.from('ABCDEF', (name) => [`CSExportFiles/${name}.csx`, name])
  const xml = `<?xml version="1.0"?>\n<Documents>\n${body}</Documents>\n`
  return join(tempTree({ 'old.xml': xml, ...Object.fromEntries(files), ...more }), 'old.xml')
}
