import { error, notice, WaybillError, warning } from '../../base/diagnostics/diagnostic.ts'
import { collectProblems } from '../../base/diagnostics/problems.ts'
import { diagnose } from '../../base/diagnostics/system-error.ts'
import { withReading } from '../../engine/read/reading.ts'
import { verify } from '../read/api.ts'
import { readArchive } from './archive.ts'
import { manifestLabels } from './labels.ts'
import { type Found, isUploaded, type Planned, replacesAnother } from './model.ts'
import type { PublishOptions, PublishResult } from './options.ts'
import { planPublish } from './plan.ts'
import { repairLabels } from './repair.ts'
import { type PublishRun, readServerState } from './server-state.ts'
import { resolveSettings } from './settings.ts'
import { type Listed, logIn } from './site.ts'
import { uploadAndCheck } from './upload.ts'

/** The server deprecates only while it imports, and silently skips a name that it does not have. */
function checkReplaced(
  { archive, problems }: PublishRun,
  plan: Planned[],
  listed: Map<string, Listed>,
  done: boolean,
): void {
  for (const planned of plan.filter(({ wanted }) => replacesAnother(wanted))) {
    const { name, replaces = '' } = planned.wanted
    const old = listed.get(replaces)
    if (planned.outcome.action === 'refuse' || archive.manifest.some((one) => one.name === replaces)) continue
    if (!old && isUploaded(planned)) {
      const message = `It replaces "${replaces}", which is not on the server.`
      problems.report(
        notice(
          'publish/nothing-to-replace',
          name,
          message,
          'Fine for a first upload. Else check `replaces`.',
        ),
      )
    } else if (old && !old.deprecatedBy && (done || !isUploaded(planned))) {
      const message = `"${replaces}" is not deprecated, although "${name}" replaces it.`
      problems.report(
        warning('publish/not-deprecated', old.url, message, 'Add the deprecation label on that page.'),
      )
    }
  }
}

async function publishArchive(run: PublishRun): Promise<PublishResult> {
  const { archive, site, settings, problems } = run
  const before = await readServerState(run)
  const plan = planPublish(archive.manifest, before.listed, before.found)
  const result = { url: site.url, downloads: plan.map(({ outcome }) => outcome), diagnostics: problems.all }
  for (const { name, url = site.url } of result.downloads.filter(({ action }) => action === 'refuse')) {
    const message = `The server has another file called "${name}", so nothing is published.`
    const remedy = `Raise the version or, to delete that download, give the file \`replaces: '${name}'\`.`
    problems.report(error('publish/name-taken', url, message, remedy))
  }
  if (settings.dryRun) {
    checkReplaced(run, plan, before.listed, false)
    return result
  }
  problems.throwIfErrors()

  const uploads = plan.filter(isUploaded)
  const { listed, found } = uploads.length > 0 ? await uploadAndCheck(run, uploads) : before
  // Also after a broken import, so that no download is left featured by the server's bug.
  const published = plan.filter(({ wanted }) => found.get(wanted.name)?.page.md5 === wanted.md5)
  for (const planned of published) {
    const download = found.get(planned.wanted.name) as Found
    const repaired = await problems.attempt(download.url, () =>
      repairLabels(site, planned, download, problems.report),
    )
    Object.assign(planned.outcome, {
      url: download.url,
      labels: manifestLabels(planned.wanted, download.page.predefined),
      relabelled: repaired === true,
    })
  }
  checkReplaced(run, published, listed, true)
  problems.throwIfErrors()
  return result
}

export async function publish(file: string, options: PublishOptions): Promise<PublishResult> {
  const problems = collectProblems()
  try {
    const settings = await resolveSettings(options, problems)
    const { signal, onProgress } = settings
    const verified = await verify(file, { format: 'indefero', signal, onProgress })
    verified.diagnostics.forEach(problems.report)
    problems.throwIfErrors()
    return await withReading(file, { signal }, async (reading) => {
      const archive = await readArchive(reading)
      return publishArchive({
        file,
        archive,
        site: await logIn(settings, problems.report),
        settings,
        problems,
      })
    })
  } catch (thrown) {
    diagnose(thrown, file).forEach(problems.report)
    throw new WaybillError(problems.all)
  }
}
