import { labelKey } from '../../formats/indefero/labels.ts'
import type { Download } from '../../formats/indefero/model.ts'
import type { PublishedDownload } from './options.ts'
import type { DownloadPage } from './pages.ts'
import type { Listed } from './site.ts'

/** One file of the manifest, with the hash of its bytes. */
export interface Wanted extends Download {
  md5: string
}

/** A download on the server, with what its page shows. */
export interface Found extends Listed {
  page: DownloadPage
}

export interface Planned {
  wanted: Wanted
  outcome: PublishedDownload
}

function includesAll(labels: string[], others: string[]): boolean {
  const keys = new Set(labels.map(labelKey))
  return others.every((label) => keys.has(labelKey(label)))
}

function labelsOn({ page }: Found): string[] {
  return page.labels.map(({ text }) => text)
}

export function replacesAnother({ name, replaces }: Download): boolean {
  return Boolean(replaces) && replaces !== name
}

/** The manifest's labels. A download that has been deprecated since stays so. */
export function rightLabels({ labels }: Wanted, { page, deprecatedBy }: Found): string[] {
  const deprecation = page.labels.filter(({ id }) => id === deprecatedBy).map(({ text }) => text)
  const named = [...deprecation, ...labels].filter((label) => label.trim() !== '')
  return [...new Map(named.map((label) => [labelKey(label), label])).values()]
}

export function hasRightLabels(wanted: Wanted, found: Found): boolean {
  const [right, present] = [rightLabels(wanted, found), labelsOn(found)]
  return includesAll(present, right) && includesAll(right, present)
}

/** Whether the server's bug has put on all the predefined labels but the last. */
function hasLabelBug(wanted: Wanted, found: Found): boolean {
  return replacesAnother(wanted) && includesAll(labelsOn(found), found.page.predefined.slice(0, -1))
}

/** The labels that come neither from the manifest nor from the server's bug. */
export function addedByHand(wanted: Wanted, found: Found): string[] {
  const known = [...rightLabels(wanted, found), ...(hasLabelBug(wanted, found) ? found.page.predefined : [])]
  return labelsOn(found).filter((label) => !includesAll(known, [label]))
}

/**
 * Whether an earlier publish left this download's labels unfinished: some are missing, or the server's bug
 * shows. Any other extra label was added by a person, and stays.
 */
export function isUnfinished(wanted: Wanted, found: Found): boolean {
  if (hasRightLabels(wanted, found)) return false
  return hasLabelBug(wanted, found) || !includesAll(labelsOn(found), rightLabels(wanted, found))
}

function actionFor({ name, md5, replaces }: Wanted, found?: Found): PublishedDownload['action'] {
  if (!found) return 'create'
  if (found.page.md5 === md5) return 'keep'
  return replaces === name ? 'replace' : 'refuse'
}

export function isUploaded({ outcome: { action } }: Planned): boolean {
  return action === 'create' || action === 'replace'
}

/** Goes through the manifest as the server will: in order, so that a file can replace an earlier one. */
export function planPublish(
  manifest: Wanted[],
  listed: Map<string, Listed>,
  found: Map<string, Found>,
): Planned[] {
  const isDeprecated = new Map(
    [...listed].map(([name, { deprecatedBy }]) => [name, deprecatedBy !== undefined]),
  )
  return manifest.map((wanted) => {
    const { name, md5, labels, replaces = '' } = wanted
    const there = found.get(name)
    const outcome: PublishedDownload = {
      name,
      action: actionFor(wanted, there),
      md5,
      labels,
      relabelled: false,
    }
    if (isUploaded({ wanted, outcome })) {
      if (replacesAnother(wanted) && isDeprecated.has(replaces)) {
        if (!isDeprecated.get(replaces)) outcome.deprecates = replaces
        isDeprecated.set(replaces, true)
        outcome.relabelled = true
      }
      isDeprecated.set(name, false)
    } else if (there) {
      outcome.url = there.url
      outcome.relabelled = outcome.action === 'keep' && isUnfinished(wanted, there)
    }
    return { wanted, outcome }
  })
}
