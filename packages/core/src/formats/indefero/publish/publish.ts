import { basename } from 'node:path'
import {
  type Diagnostic,
  error,
  fail,
  notice,
  WaybillError,
  warning,
} from '../../../diagnostics/diagnostic.ts'
import { gatherProblems, type Problems } from '../../../diagnostics/problems.ts'
import { diagnose } from '../../../diagnostics/system-error.ts'
import { withReading } from '../../../read/reading.ts'
import { verify } from '../../../read/verify.ts'
import { type Archive, readArchive } from './archive.ts'
import type { PublishOptions, PublishResult } from './options.ts'
import { type Found, isUploaded, type Planned, planPublish, replacesAnother } from './plan.ts'
import { repairLabels } from './repair.ts'
import { resolveSettings, type Settings } from './settings.ts'
import { type Listed, logIn, type Site } from './site.ts'

interface Run {
  file: string
  archive: Archive
  site: Site
  settings: Settings
  problems: Problems
}

/** What the server holds: every download, and the pages of those that the manifest names. */
interface Survey {
  listed: Map<string, Listed>
  found: Map<string, Found>
}

/** After these, the server may have imported all of the archive, a part of it, or nothing. */
const UNCLEAR = [
  'publish/timeout',
  'publish/unreachable',
  'publish/server-error',
  'publish/unexpected-reply',
  'publish/redirected',
]

const namesOf = (plan: Planned[]): string => plan.map(({ wanted }) => `"${wanted.name}"`).join(', ')

async function survey({ archive, site, settings }: Run): Promise<Survey> {
  const listed = await site.list()
  const named = archive.manifest.flatMap(({ name }) => listed.get(name) ?? [])
  const found = new Map<string, Found>()
  for (const download of named) {
    found.set(download.name, { ...download, page: await site.read(download) })
    settings.onProgress?.({
      label: 'Reading downloads',
      done: found.size,
      total: named.length,
      unit: 'items',
    })
  }
  return { listed, found }
}

/** Sends the archive once. If what came of it is unclear, the reason is returned and not thrown. */
async function upload(
  { file, archive, site, settings }: Run,
  plan: Planned[],
): Promise<Diagnostic | undefined> {
  const label = `Uploading ${basename(file)}`
  try {
    await archive.withZipOf(
      plan.map(({ wanted }) => wanted),
      (zip) =>
        site.upload(zip, (done) => settings.onProgress?.({ label, done, total: zip.size, unit: 'bytes' })),
    )
    return undefined
  } catch (thrown) {
    const unclear = diagnose(thrown, file).find(({ code }) => UNCLEAR.includes(code))
    if (unclear) return unclear
    throw thrown
  }
}

function failUnknown({ site, problems }: Run, cause: Diagnostic, thrown: unknown): never {
  for (const diagnostic of [cause, ...diagnose(thrown, site.url)]) problems.report(diagnostic)
  const message = 'It is not known whether the upload arrived, and it was not sent again.'
  const remedy = 'Publish again when the server is back: that sends only what is missing.'
  return fail('publish/outcome-unknown', site.url, message, remedy)
}

/** Uploads what the plan calls for, and then believes only what the server's pages show. */
async function uploadAndCheck(run: Run, uploads: Planned[]): Promise<Survey> {
  const { site, problems } = run
  const unclear = await upload(run, uploads)
  const after = await survey(run).catch((thrown) => {
    if (unclear) return failUnknown(run, unclear, thrown)
    const message =
      'The server took the archive, but its downloads could not be checked, nor their labels repaired.'
    problems.report(error('publish/unchecked', site.url, message, 'Publish again: that completes it.'))
    throw thrown
  })

  const missing: Planned[] = []
  for (const planned of uploads) {
    const { wanted, outcome } = planned
    const found = after.found.get(wanted.name)
    if (found?.page.md5 === wanted.md5) continue
    // After a broken import, other bytes under a name that was to be replaced are the old file's.
    if (!found || (unclear && outcome.action === 'replace')) missing.push(planned)
    else {
      const message = `The server has the md5 ${found.page.md5 ?? '(none)'} for "${wanted.name}", but the archive's is ${wanted.md5}.`
      const remedy = "Delete that download, check the server's disk, and publish again."
      problems.report(error('publish/md5-differs', found.url, message, remedy))
    }
  }
  if (missing.length > 0) {
    if (unclear) problems.report(unclear)
    const arrived = uploads.filter(({ wanted }) => after.found.get(wanted.name)?.page.md5 === wanted.md5)
    const message = `Published: ${namesOf(arrived) || 'nothing'}. Not published: ${namesOf(missing)}.`
    const remedy =
      'Once the server has finished or is mended, publish again: that sends only what is missing.'
    problems.report(error('publish/incomplete', site.url, message, remedy))
  } else if (unclear) {
    const message = `Every file arrived, although the upload did not end well. ${unclear.message}`
    problems.report(warning('publish/arrived-anyway', site.url, message, "Look in the server's log."))
  }
  return after
}

/** The server deprecates only while it imports, and silently passes over a name that it does not have. */
function checkReplaced(
  { archive, problems }: Run,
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

async function publishArchive(run: Run): Promise<PublishResult> {
  const { archive, site, settings, problems } = run
  const before = await survey(run)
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
    Object.assign(planned.outcome, { url: download.url, relabelled: repaired === true })
  }
  checkReplaced(run, published, listed, true)
  problems.throwIfErrors()
  return result
}

export async function publish(file: string, options: PublishOptions): Promise<PublishResult> {
  const problems = gatherProblems()
  try {
    const settings = await resolveSettings(options, problems)
    const { signal, onProgress } = settings
    const verified = await verify(file, { format: 'indefero', signal, onProgress })
    verified.diagnostics.forEach(problems.report)
    problems.throwIfErrors()
    return await withReading(file, { signal }, async (reading) => {
      const archive = await readArchive(reading)
      return publishArchive({ file, archive, site: await logIn(settings), settings, problems })
    })
  } catch (thrown) {
    diagnose(thrown, file).forEach(problems.report)
    throw new WaybillError(problems.all)
  }
}
