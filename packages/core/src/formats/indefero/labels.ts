const DEFAULT_EXCLUSIVE_CLASSES: string[] = ['Type']

/** A label as the server understands it: split at the first colon, trimmed, and in `Other` by default. */
export function splitLabel(label: string): { class: string; name: string } {
  const colon = label.indexOf(':')
  return { class: colon < 0 ? 'Other' : label.slice(0, colon).trim(), name: label.slice(colon + 1).trim() }
}

/** The same for all spellings that the server takes for one label. */
export function labelKey(label: string): string {
  const { class: group, name } = splitLabel(label)
  return `${group}:${name}`.toLowerCase()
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
  const slot = (label: string): string => exclusiveClassOf(label, exclusive) ?? labelKey(label)
  const merged = [...earlier]
  const replaceable = earlier.map(slot)
  for (const label of later) {
    const index = replaceable.indexOf(slot(label))
    if (index >= 0) {
      merged[index] = label
      replaceable[index] = ''
    } else if (exclusiveClassOf(label, exclusive) || !merged.map(labelKey).includes(labelKey(label))) {
      merged.push(label)
    }
  }
  return merged
}
