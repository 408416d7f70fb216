/** Why a folder or document cannot have this name, as the end of a sentence that starts "The name …". */
export function nameError(name: string): string | undefined {
  if (name === '') return 'is empty'
  if (name === '.' || name === '..') return 'stands for another folder'
  if (name.includes('/')) return 'holds a slash'
  return undefined
}

/** Why Windows, where Evolution runs, cannot hold this name. */
export function windowsNameError(name: string): string | undefined {
  const [character] = /[<>:"\\|?*]|[^ -\u{10FFFF}]/u.exec(name) ?? []
  if (character) return `holds ${JSON.stringify(character)}`
  if (/[. ]$/.test(name)) return 'ends in a dot or a space'
  if (/^(con|prn|aux|nul|(com|lpt)[1-9¹²³]) *(\.|$)/i.test(name)) return 'is that of a device'
  if (name.length > 255) return 'is longer than 255 characters'
  return undefined
}

/** The real name of the date's element is not known, so any name that speaks of a date or a time is taken. */
export const DATE_ELEMENT: RegExp = /^(?=.*(date|time))[a-z_][\w.-]*$/i
