import { fail, notice, type Report, warning } from '../../base/diagnostics/diagnostic.ts'
import { diagnose } from '../../base/diagnostics/system-error.ts'
import { labelKey } from '../../formats/indefero/labels.ts'
import { addedByHand, areSame, labelsOn, labelsToSet, looseKey } from './labels.ts'
import { type Found, isUploaded, type Planned } from './model.ts'
import { isUnclear, workedAnyway } from './replies.ts'
import { LABEL_FIELDS, type Site } from './site.ts'

/** Posts the labels, and gives those that the page shows afterwards. That decides, if the reply was unclear. */
async function setAndRead(site: Site, found: Found, labels: string[], report: Report): Promise<string[]> {
  const readBack = async (): Promise<string[]> => labelsOn({ ...found, page: await site.read(found) })
  try {
    await site.setLabels(found, found.page, labels)
  } catch (thrown) {
    const unclear = diagnose(thrown, found.url).find(isUnclear)
    const shown = unclear && (await readBack().catch(() => undefined))
    if (!unclear || !shown || !areSame(shown, labels, looseKey)) throw thrown
    const what = `The labels of "${found.name}" were set, although the edit did not end well.`
    report(workedAnyway(what, unclear, found.url))
    return shown
  }
  return readBack()
}

/** Says what became of each label that the download had, and no longer has as it was. */
function reportChanges(planned: Planned, found: Found, shown: string[], report: Report): void {
  const { name, url } = found
  const now = new Map(shown.map((label) => [looseKey(label), label]))
  for (const label of labelsOn(found)) {
    const meant = now.get(looseKey(label))
    if (meant === undefined || shown.map(labelKey).includes(labelKey(label))) continue
    const message = `"${name}" had the label "${label}", which the server does not take for "${meant}". It was corrected.`
    report(warning('publish/label-case', url, message, `Write "${meant}" from now on.`))
  }
  const added = isUploaded(planned) ? [] : addedByHand(planned.wanted, found)
  const lost = added.filter((label) => !now.has(looseKey(label)))
  if (lost.length === 0) return
  const message = `"${name}" was given its manifest's labels again, and lost: ${lost.join(', ')}.`
  report(warning('publish/labels-removed', url, message, 'If they are wanted, add them on that page.'))
}

/** Gives a download its manifest's labels if it needs them, and says whether it did. */
export async function repairLabels(
  site: Site,
  planned: Planned,
  found: Found,
  report: Report,
): Promise<boolean> {
  const { wanted } = planned
  const { name, url } = found
  const labels = labelsToSet(wanted, found, isUploaded(planned))
  if (!labels) {
    if (addedByHand(wanted, found).length === 0) return false
    const message = `"${name}" has been given more labels than its manifest has, and keeps them.`
    report(notice('publish/extra-labels', url, message, 'If they are unwanted, remove them on that page.'))
    return false
  }
  if (labels.length > LABEL_FIELDS) {
    const message = `"${name}" has wrong labels, but the form has no room for the ${labels.length} right ones.`
    const remedy = `On that page, choose ${LABEL_FIELDS} of: ${labels.join(', ')}. Keep any that deprecates it.`
    report(warning('publish/no-room-for-labels', url, message, remedy))
    return false
  }

  const shown = await setAndRead(site, found, labels, report)
  reportChanges(planned, found, shown, report)
  // MySQL ignores the case of a class too, and goes on showing the spelling that it saw first.
  if (areSame(shown, labels, looseKey)) return true
  const message = `The server took the labels for "${name}", but shows others.`
  return fail('publish/labels-differ', url, message, `Set them on that page: ${labels.join(', ') || 'none'}.`)
}
