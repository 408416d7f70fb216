import { fail, notice, type Report, warning } from '../../base/diagnostics/diagnostic.ts'
import {
  addedByHand,
  type Found,
  hasRightLabels,
  isUnfinished,
  isUploaded,
  type Planned,
  rightLabels,
} from './plan.ts'
import { LABEL_FIELDS, type Site } from './site.ts'

/** Gives a download its manifest's labels if it needs them, and says whether it did. */
export async function repairLabels(
  site: Site,
  planned: Planned,
  found: Found,
  report: Report,
): Promise<boolean> {
  const { wanted } = planned
  const { name } = wanted
  if (hasRightLabels(wanted, found)) return false
  if (!isUploaded(planned) && !isUnfinished(wanted, found)) {
    const message = `"${name}" has been given more labels than its manifest has, and keeps them.`
    report(
      notice('publish/extra-labels', found.url, message, 'If they are unwanted, remove them on that page.'),
    )
    return false
  }
  const labels = rightLabels(wanted, found)
  if (labels.length > LABEL_FIELDS) {
    const message = `"${name}" has wrong labels, but the form has no room for the right ones and the one that deprecates it.`
    const remedy = `On that page, keep the deprecation label and choose ${LABEL_FIELDS - 1} of: ${wanted.labels.join(', ')}.`
    report(warning('publish/no-room-for-labels', found.url, message, remedy))
    return false
  }
  await site.setLabels(found, found.page, labels)
  const lost = isUploaded(planned) ? [] : addedByHand(wanted, found)
  if (lost.length > 0) {
    const message = `"${name}" was given its manifest's labels again, and lost: ${lost.join(', ')}.`
    report(
      warning('publish/labels-removed', found.url, message, 'If they are wanted, add them on that page.'),
    )
  }
  if (hasRightLabels(wanted, { ...found, page: await site.read(found) })) return true
  const message = `The server took the labels for "${name}", but shows others.`
  return fail(
    'publish/labels-differ',
    found.url,
    message,
    `Set them on that page: ${labels.join(', ') || 'none'}.`,
  )
}
