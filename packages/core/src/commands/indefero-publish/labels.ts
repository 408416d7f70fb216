import { DEFAULT_CLASSES, labelKey, splitLabel, withClassFrom } from '../../formats/indefero/labels.ts'
import { type Found, replacesAnother, type Wanted } from './model.ts'

const classesOf = (labels: string[]): string[] => labels.map((label) => splitLabel(label).class)

/** The same for labels that differ only in letter case, be it the class's. */
export const looseKey = (label: string): string => labelKey(label).toLowerCase()

function includesAll(
  labels: string[],
  others: string[],
  keyOf: (label: string) => string = labelKey,
): boolean {
  const keys = new Set(labels.map(keyOf))
  return others.every((label) => keys.has(keyOf(label)))
}

export function areSame(a: string[], b: string[], keyOf?: (label: string) => string): boolean {
  return includesAll(a, b, keyOf) && includesAll(b, a, keyOf)
}

function distinct(labels: string[]): string[] {
  return [
    ...new Map(
      labels.filter((label) => label.trim() !== '').map((label) => [labelKey(label), label]),
    ).values(),
  ]
}

export function labelsOn({ page }: Found): string[] {
  return page.labels.map(({ text }) => text)
}

function projectClasses(predefined: string[]): string[] {
  return predefined.length > 0 ? [...classesOf(predefined), 'Other'] : DEFAULT_CLASSES
}

/** The manifest's labels, with each class that the project predefines spelled as the project does. */
export function manifestLabels({ labels }: Wanted, predefined: string[]): string[] {
  return labels.map((label) => withClassFrom(projectClasses(predefined), label))
}

/** The labels that a download should have. One that has been deprecated since stays so. */
export function rightLabels(wanted: Wanted, { page, deprecatedBy }: Found): string[] {
  const deprecation = page.labels.filter(({ id }) => id === deprecatedBy).map(({ text }) => text)
  return distinct([...deprecation, ...manifestLabels(wanted, page.predefined)])
}

/** Whether the server's bug has put on all the predefined labels but the last. */
function hasLabelBug(wanted: Wanted, found: Found): boolean {
  return replacesAnother(wanted) && includesAll(labelsOn(found), found.page.predefined.slice(0, -1))
}

/** The labels that come neither from the manifest nor from the server's bug. */
export function addedByHand(wanted: Wanted, found: Found): string[] {
  const known = [...rightLabels(wanted, found), ...(hasLabelBug(wanted, found) ? found.page.predefined : [])]
  return labelsOn(found).filter((label) => !includesAll(known, [label], looseKey))
}

/**
 * The labels to post, unless the download's are fine. A new download gets the manifest's, and so does one that
 * lacks some or shows the server's bug. Any other keeps what a person added, with its classes spelled right.
 */
export function labelsToSet(wanted: Wanted, found: Found, isNew: boolean): string[] | undefined {
  const [right, present] = [rightLabels(wanted, found), labelsOn(found)]
  const reset = isNew || hasLabelBug(wanted, found) || !includesAll(present, right, looseKey)
  const classes = projectClasses(found.page.predefined)
  const extra = reset ? [] : addedByHand(wanted, found).map((label) => withClassFrom(classes, label))
  const labels = distinct([...right, ...extra])
  return areSame(labels, present) ? undefined : labels
}
