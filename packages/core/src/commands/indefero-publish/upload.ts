import { basename } from 'node:path'
import { type Diagnostic, error, fail } from '../../base/diagnostics/diagnostic.ts'
import { diagnose } from '../../base/diagnostics/system-error.ts'
import type { Planned } from './model.ts'
import { isUnclear, workedAnyway } from './replies.ts'
import { type PublishRun, readServerState, type ServerState } from './server-state.ts'

const namesOf = (plan: Planned[]): string => plan.map(({ wanted }) => `"${wanted.name}"`).join(', ')

/** Sends the archive once. If what came of it is unclear, the reason is returned and not thrown. */
async function upload(
  { file, archive, site, settings }: PublishRun,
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
    const unclear = diagnose(thrown, file).find(isUnclear)
    if (unclear) return unclear
    throw thrown
  }
}

function failUnknown({ site, problems }: PublishRun, cause: Diagnostic, thrown: unknown): never {
  for (const diagnostic of [cause, ...diagnose(thrown, site.url)]) problems.report(diagnostic)
  const message = 'It is not known whether the upload arrived, and it was not sent again.'
  const remedy = 'Publish again when the server is back: that sends only what is missing.'
  return fail('publish/outcome-unknown', site.url, message, remedy)
}

/** Uploads what the plan calls for, and then believes only what the server's pages show. */
export async function uploadAndCheck(run: PublishRun, uploads: Planned[]): Promise<ServerState> {
  const { site, problems } = run
  const unclear = await upload(run, uploads)
  const after = await readServerState(run).catch((thrown) => {
    if (unclear) return failUnknown(run, unclear, thrown)
    const message =
      'The server took the archive, but its downloads could not be checked, nor their labels repaired.'
    problems.report(error('publish/unchecked', site.url, message, 'Publish again: that completes it.'))
    throw thrown
  })

  const arrived = uploads.filter(({ wanted }) => after.found.get(wanted.name)?.page.md5 === wanted.md5)
  const published = `Published: ${namesOf(arrived) || 'nothing'}.`
  const missing: Planned[] = []
  for (const planned of uploads) {
    const { wanted, outcome } = planned
    const found = after.found.get(wanted.name)
    if (found?.page.md5 === wanted.md5) continue
    // After a broken import, other bytes under a name that was to be replaced are the old file's.
    if (!found || (unclear && outcome.action === 'replace')) missing.push(planned)
    else {
      const message = `The server has the md5 ${found.page.md5 ?? '(none)'} for "${wanted.name}", but the archive's is ${wanted.md5}.${arrived.length > 0 ? ` ${published}` : ''}`
      const remedy = "Delete that download, check the server's disk, and publish again."
      problems.report(error('publish/md5-differs', found.url, message, remedy))
    }
  }
  if (missing.length > 0) {
    if (unclear) problems.report(unclear)
    const message = `${published} Not published: ${namesOf(missing)}.`
    const remedy = 'Once the server has finished or is fixed, publish again: that sends only what is missing.'
    problems.report(error('publish/incomplete', site.url, message, remedy))
  } else if (unclear) {
    const what = 'Every file arrived, although the upload did not end well.'
    problems.report(workedAnyway(what, unclear, site.url))
  }
  return after
}
