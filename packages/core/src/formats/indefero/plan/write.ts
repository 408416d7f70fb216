import { WaybillError } from '../../../base/diagnostics/diagnostic.ts'
import { checkXmlText } from '../../../io/xml/characters.ts'
import type { XmlNode } from '../../../io/xml/element.ts'
import { writeXml } from '../../../io/xml/write.ts'
import { type Download, MANIFEST, type Release } from '../model.ts'

function fileElement({ name, summary, replaces, description, labels }: Download): XmlNode {
  const text = (name: string, content?: string): XmlNode | undefined =>
    content === undefined ? undefined : { name, content }
  return {
    name: 'file',
    content: [
      text('name', name),
      text('summary', summary),
      text('replaces', replaces),
      text('description', description),
      // The server's own DTD says <tags>, but it reads only <labels>.
      labels.length > 0
        ? { name: 'labels', content: labels.map((label) => text('label', label)) }
        : undefined,
    ],
  }
}

export function writeManifest(downloads: Release['downloads']): Promise<string> {
  const refused = downloads.flatMap(({ place, ...fields }) =>
    Object.entries(fields).flatMap(([key, text]) => checkXmlText(String(text), `${place}, ${key}`) ?? []),
  )
  if (refused.length > 0) throw new WaybillError(refused)
  return writeXml({ name: 'manifest', content: downloads.map(fileElement) }, MANIFEST)
}
