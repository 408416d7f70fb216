import { type Diagnostic, error, warning } from '../../base/diagnostics/diagnostic.ts'
import { closestMatch } from '../../base/diagnostics/near-miss.ts'
import { toList } from '../../base/schema.ts'
import { formatNumber } from '../../base/text/amounts.ts'
import type { CheckContext } from '../format.ts'
import { DEFAULT_CLASSES, exclusiveClassOf, splitLabel, withClassFrom } from './labels.ts'
import { MANIFEST, type Release } from './model.ts'
import type { IndeferoOptions, IndeferoServer } from './options.ts'

type Placed = Release['downloads'][number]

const MAX_LABELS = 6
const MAX_ARCHIVE_SIZE = 20_971_520
const COLUMN = { name: 150, summary: 250, label: 150 }

const ALLOWED_EXTENSIONS = `png jpg jpeg gif bmp psd tif aiff asf avi bz2 css doc eps gz jar mdtext mid mov mp3 mpg
  ogg pdf ppt ps qt ra ram rm rtf sdd sdw sit sxi sxw swf tgz txt wav xls xml war wmv zip`

/** A guess looks at every file, so with very many files none is made. */
const MAX_GUESSED = 2000

function remedyForMissing(name: string, files: Set<string>): string {
  if (files.has(name.trim())) return 'Remove the white space around the name: the server does not trim it.'
  const paths = files.size > MAX_GUESSED ? [] : [...files]
  const inFolder = paths.find((path) => path.endsWith(`/${name}`) || path.endsWith(`\\${name}`))
  if (inFolder) return `It is there as "${inFolder}". Move it to the top of the zip.`
  const near = closestMatch(name, paths)
  return near
    ? `Did you mean "${near}"? Letter case counts.`
    : 'Add the file to the zip, or remove its entry.'
}

function* checkName({ name, place }: Placed, files: Set<string>): Generator<Diagnostic> {
  if (name === '') {
    yield error('indefero/no-name', place, 'The file has no name.', 'Give its name in the zip as <name>.')
  } else if (name === MANIFEST) {
    const remedy = 'Rename that file, or exclude it.'
    yield error('indefero/lists-manifest', place, `A download cannot be called "${MANIFEST}".`, remedy)
  } else if (!files.has(name)) {
    const remedy = remedyForMissing(name, files)
    yield error('indefero/missing-file', place, `The zip holds no file ${JSON.stringify(name)}.`, remedy)
  }
  const [breaking] = /[#?%$]/.exec(name) ?? []
  if (breaking) {
    const message = `The server makes a broken link for a name with "${breaking}" in it.`
    yield warning('indefero/link-character', place, message, 'Rename the file.')
  }
}

function* checkExtension({ name, place }: Placed, server?: IndeferoServer): Generator<Diagnostic> {
  const listed = [ALLOWED_EXTENSIONS, ...toList(server?.extraExtensions)].join(' ').toLowerCase()
  const allowed = listed
    .split(/\s+/)
    .filter(Boolean)
    .map((extension) => extension.replace(/^\.?/, '.'))
  if (name.trim() === '' || allowed.some((extension) => name.trim().toLowerCase().endsWith(extension))) return
  yield (server ? error : warning)(
    'indefero/extension',
    place,
    `${server ? 'The' : 'By default, the'} server refuses the whole archive for the extension of "${name}".`,
    "Put the file in a zip, or add the extension to the server's `idf_extra_upload_ext` and to `server.extraExtensions`.",
  )
}

function* checkSummary({ summary, place }: Placed): Generator<Diagnostic> {
  if (summary.trim() === '') {
    yield error('indefero/no-summary', place, 'The summary is empty or blank.', 'Give the file a summary.')
  } else if (summary === '0') {
    yield error('indefero/no-summary', place, 'The server takes the summary "0" for none.', 'Write more.')
  }
}

function* checkReplaces({ replaces, place }: Placed): Generator<Diagnostic> {
  if (replaces === undefined || replaces === replaces.trim()) return
  const message = `The server does not trim ${JSON.stringify(replaces)}, so nothing will be replaced.`
  yield warning('indefero/padded-replaces', place, message, 'Remove the white space around the name.')
}

function* checkLabels({ labels, place }: Placed, server?: IndeferoServer): Generator<Diagnostic> {
  if (labels.length > MAX_LABELS) {
    const message = `There are ${labels.length} labels, and the server allows ${MAX_LABELS}: ${labels.join(', ')}.`
    yield error('indefero/too-many-labels', place, message, 'Remove some.')
  }
  const classes = labels.map((label) => exclusiveClassOf(label, server?.exclusiveClasses))
  for (const group of new Set(classes)) {
    const sameClass = labels.filter((_, index) => classes[index] === group)
    if (group === undefined || sameClass.length < 2) continue
    const message = `The server allows one label of that class, but there are "${sameClass.join('" and "')}".`
    yield error('indefero/exclusive-labels', place, message, 'Keep one.')
  }
}

/** `classes` are those known so far, and gain the download's new ones. */
function* checkClasses({ labels, place }: Placed, classes: string[]): Generator<Diagnostic> {
  for (const label of labels) {
    const [meant, group] = [withClassFrom(classes, label), splitLabel(label).class]
    if (meant === label) {
      if (!classes.includes(group)) classes.push(group)
      continue
    }
    const message = `The server compares a label's class exactly, so "${label.trim()}" is another label than "${meant}".`
    yield warning('indefero/label-case', place, message, `Write "${meant}".`)
  }
}

function* checkColumns({ name, summary, description = '', labels, place }: Placed): Generator<Diagnostic> {
  const halves = labels.flatMap((label) => Object.values(splitLabel(label)))
  const columns: [what: string, text: string, most: number][] = [
    ['The name', name, COLUMN.name],
    ['The summary', summary, COLUMN.summary],
    ['The description', description, Number.POSITIVE_INFINITY],
    ...halves.map((half): [string, string, number] => ["A label's class or name", half, COLUMN.label]),
  ]
  for (const [what, text, most] of columns) {
    const characters = [...text]
    if (characters.length > most) {
      const message = `${what} has ${characters.length} characters, and a MySQL server stores ${most}.`
      yield warning('indefero/too-long', place, message, 'Shorten it, or the import may stop halfway.')
    }
    const wide = characters.find((character) => character.length > 1)
    if (wide) {
      const message = `${what} holds "${wide}", and a MySQL server stores only characters of up to 3 bytes.`
      yield warning('indefero/wide-character', place, message, 'Remove it.')
    }
  }
}

export function checkRelease(release: Release, { options, report }: CheckContext<IndeferoOptions>): void {
  if (release.downloads.length === 0) {
    const message = 'The manifest lists no files, so the server would publish nothing and call it a success.'
    report(error('indefero/no-files', release.place, message, 'List at least one file.'))
  }
  const files = new Set(release.files)
  const listed = new Set<string>()
  const exclusive = options?.server?.exclusiveClasses ?? []
  const classes = [...DEFAULT_CLASSES]
  // A project may well spell a default class its own way.
  classes.push(...exclusive.filter((one) => withClassFrom(DEFAULT_CLASSES, `${one}:`) !== `${one}:`))
  for (const download of release.downloads) {
    if (listed.has(download.name)) {
      const message = `"${download.name}" is listed twice, and the server would silently keep only the last.`
      report(error('indefero/listed-twice', download.place, message, 'Merge the two entries.'))
    }
    listed.add(download.name)
    const found = [
      ...checkName(download, files),
      ...checkExtension(download, options?.server),
      ...checkSummary(download),
      ...checkReplaces(download),
      ...checkLabels(download, options?.server),
      ...checkClasses(download, classes),
      ...checkColumns(download),
    ]
    found.forEach(report)
  }
}

export function checkArchiveSize(
  size: number,
  { file, options, report }: CheckContext<IndeferoOptions>,
): void {
  const server = options?.server
  const most = server?.maxArchiveSize ?? MAX_ARCHIVE_SIZE
  if (size <= most) return
  const limit = `${server ? 'the' : 'by default the'} server takes ${formatNumber(most)}`
  report(
    (server ? error : warning)(
      'indefero/too-large',
      file,
      `The archive has ${formatNumber(size)} bytes, and ${limit}.`,
      "Split it, or raise the server's `max_upload_archive_size` and `server.maxArchiveSize`.",
    ),
  )
}
