const DEFAULT_EXCLUSIVE_CLASSES: string[] = ['Type']

/** A label as the server understands it: split at the first colon, trimmed, and in `Other` by default. */
export function splitLabel(label: string): { class: string; name: string } {
  const colon = label.indexOf(':')
  return { class: colon < 0 ? 'Other' : label.slice(0, colon).trim(), name: label.slice(colon + 1).trim() }
}

/** The classes of a default project's labels. */
export const DEFAULT_CLASSES: string[] = ['Type', 'OpSys', 'Other']

/** The same for all spellings that the server takes for one label: it ignores the name's case, but not the class's. */
export function labelKey(label: string): string {
  const { class: group, name } = splitLabel(label)
  return `${group}:${name.toLowerCase()}`
}

/** The label with its class spelled as in `classes`, if it differs from one of them only in letter case. */
export function withClassFrom(classes: string[], label: string): string {
  const { class: group, name } = splitLabel(label)
  const meant = classes.includes(group)
    ? undefined
    : classes.find((one) => one.toLowerCase() === group.toLowerCase())
  return meant === undefined ? label : `${meant}:${name}`
}

/** The label's class in lower case, if a download may have only one label of it. */
export function exclusiveClassOf(
  label: string,
  exclusive: string[] = DEFAULT_EXCLUSIVE_CLASSES,
): string | undefined {
  const group = splitLabel(label).class.toLowerCase()
  return exclusive.some((one) => one.trim().toLowerCase() === group) ? group : undefined
}

/**
 * Adds one rule's labels to those of the rules before it. Two of an exclusive class within one rule are
 * both kept, for the check to refuse: there is no telling which was meant.
 */
export function addLabels(earlier: string[], later: string[], exclusive?: string[]): string[] {
  const slot = (label: string): string => exclusiveClassOf(label, exclusive) ?? labelKey(label).toLowerCase()
  const merged = [...earlier]
  const replaceable = earlier.map(slot)
  for (const label of later) {
    const index = replaceable.indexOf(slot(label))
    if (index >= 0) {
      merged[index] = label
      replaceable[index] = ''
    } else if (exclusiveClassOf(label, exclusive) || !merged.map(slot).includes(slot(label))) {
      merged.push(label)
    }
  }
  return merged
}
