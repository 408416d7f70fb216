import { error, notice, type Report, WaybillError, warning } from '../../../base/diagnostics/diagnostic.ts'
import type { Entry } from '../../../base/entry.ts'
import { normalizePath } from '../../../base/paths.ts'
import { decodeText } from '../../../base/text/decode.ts'
import { foldPath } from '../../../io/files/arrange.ts'
import type { XmlElement } from '../../../io/xml/element.ts'
import { readXml } from '../../../io/xml/read.ts'
import type { Extension, Placed, Search } from '../model.ts'
import { HEADER } from '../model.ts'
import { pathsByCase } from '../sources.ts'
import { checkStructure } from './structure.ts'

/** A byte-order mark and line endings are no part of a line, so they make no difference. */
function checkHeader(bytes: Uint8Array, file: string, report: Report): void {
  const lines = decodeText(bytes.subarray(0, 1024)).text.split(/\r\n|\r|\n/)
  const index = HEADER.findIndex((line, number) => lines[number] !== line)
  if (index === -1) return
  const message = `The line must be exactly ${HEADER[index]} but is ${JSON.stringify(lines[index]?.slice(0, 80) ?? '')}.`
  const remedy = `Save the file as UTF-8, and start it with the two lines ${HEADER.join(' and ')}`
  report(error('easyextension/header', `${file}:${index + 1}:1`, message, remedy))
}

/** The usual remedy for bytes that are not UTF-8 is to declare their encoding, which the header rules out. */
function withoutDeclaring(thrown: unknown): never {
  if (!(thrown instanceof WaybillError)) throw thrown
  throw new WaybillError(
    thrown.diagnostics.map((one) =>
      one.code === 'xml/encoding' ? { ...one, remedy: 'Save it as UTF-8.' } : one,
    ),
  )
}

function readSearch({ attributes, children: [target, bullet], place }: XmlElement): Placed<Search> {
  return {
    add: attributes.add as Search['add'],
    target: target?.text ?? '',
    bullet: bullet?.text ?? '',
    place,
  }
}

function readPath(written: string, place: string, report: Report): string {
  const path = normalizePath(written.replaceAll('\\', '/'))
  if (written.includes('\\')) {
    const message = `The path "${written}" has a backslash, which is read as a slash.`
    const remedy = `Write "${path || '.'}": another installer may take the backslash for part of a name.`
    report(warning('easyextension/backslash', place, message, remedy))
  }
  return path
}

/** A copy's source as the package spells it. */
function readSource(text: string, packed: Map<string, string[]>, place: string, report: Report): string {
  // White space around a source is layout, unless a file really has it in its name.
  const written = readPath(packed.has(foldPath(text)) ? text : text.trim(), place, report)
  const [path = written, ...others] = packed.get(foldPath(written)) ?? []
  if (path === written || others.length > 0) return written
  const message = `"${written}" is taken for the package's "${path}".`
  report(notice('easyextension/letter-case', place, message, 'Write it that way in the manifest.'))
  return path
}

/** Reads the XML file `file` of a package whose other contents are `entries`. */
export async function readManifest(
  bytes: Uint8Array,
  file: string,
  entries: Entry[],
  report: Report,
  maxDepth?: number,
): Promise<Extension> {
  checkHeader(bytes, file, report)
  const root = await readXml({ type: 'memory', bytes }, file, maxDepth).catch(withoutDeclaring)
  const problems = checkStructure(root)
  if (problems.length > 0) throw new WaybillError(problems)

  const { name: title = '', extversion: version = '', author = '' } = root.attributes
  const extension: Extension = {
    title,
    version,
    author,
    requirements: [],
    steps: [],
    entries,
    place: root.place,
  }
  const packed = pathsByCase(entries)
  for (const { name, attributes, children, text, place } of root.children) {
    const path = (key: string): string => readPath(attributes[key] ?? '', place, report)
    if (name === 'description') extension.description = text
    else if (name === 'require') {
      extension.requirements.push({ file: path('file'), need: attributes.need === 'true', place })
    } else if (name === 'file') {
      extension.steps.push({ step: 'edit', file: path('name'), searches: children.map(readSearch), place })
    } else {
      extension.steps.push({
        step: 'copy',
        from: readSource(text, packed, place, report),
        to: path('to'),
        place,
      })
    }
  }
  return extension
}
