import type { OpenedPackage } from '../../archive/containers/container.ts'
import type { KnownFormats } from '../../engine/read/detect.ts'
import { formats } from '../../formats/registry.ts'

/** The formats that are detected by an XML file. Loading them takes longer than verifying a small zip. */
const XML_FORMATS = ['easyextension', 'indefero', 'evolution', 'xip']

/** Windows may add `.txt` to a name, and hide it. */
const XML_NAME = /\.xml(\.txt)?$/i

function mayHoldXml({ path, container, entries }: OpenedPackage): boolean {
  return container === 'file' || /\.xip$/i.test(path) || entries.some((entry) => XML_NAME.test(entry.path))
}

export const knownFormats: KnownFormats = {
  formats,
  candidates(opened) {
    const names = Object.keys(formats)
    return mayHoldXml(opened) ? names : names.filter((name) => !XML_FORMATS.includes(name))
  },
}
