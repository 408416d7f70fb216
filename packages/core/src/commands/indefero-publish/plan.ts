import { labelsToSet, manifestLabels } from './labels.ts'
import { type Found, isUploaded, type Planned, replacesAnother, type Wanted } from './model.ts'
import type { PublishedDownload } from './options.ts'
import type { Listed } from './site.ts'

function actionFor({ name, md5, replaces }: Wanted, found?: Found): PublishedDownload['action'] {
  if (!found) return 'create'
  if (found.page.md5 === md5) return 'keep'
  return replaces === name ? 'replace' : 'refuse'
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
  const predefined = [...found.values()][0]?.page.predefined ?? []
  return manifest.map((wanted) => {
    const { name, md5, replaces = '' } = wanted
    const labels = manifestLabels(wanted, predefined)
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
      if (labels.some((label, index) => label !== wanted.labels[index])) outcome.relabelled = true
      isDeprecated.set(name, false)
    } else if (there) {
      outcome.url = there.url
      outcome.relabelled = outcome.action === 'keep' && labelsToSet(wanted, there, false) !== undefined
    }
    return { wanted, outcome }
  })
}
