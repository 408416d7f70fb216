import { type Report, WaybillError } from '../../base/diagnostics/diagnostic.ts'
import { diagnose } from '../../base/diagnostics/system-error.ts'
import type { DiskContents } from '../../base/entry.ts'
import { archiveBody, formBody, TOKEN_FIELD } from './bodies.ts'
import { createSend, type Reply } from './http.ts'
import { type DownloadPage, hasField, type Row, readDownload, readList, readToken } from './pages.ts'
import { explainReply, isUnclear, type Step, workedAnyway } from './replies.ts'
import type { Settings } from './settings.ts'

/** A download on the server. */
export interface Listed extends Row {
  url: string
  /** The id of the label that deprecates it. Absent if it is not deprecated. */
  deprecatedBy?: string
}

/** One project's downloads, through the web forms of a member. */
export interface Site {
  url: string
  /** All downloads by name, the deprecated ones too. */
  list(): Promise<Map<string, Listed>>
  read(download: Listed): Promise<DownloadPage>
  upload(archive: DiskContents, advance: (done: number) => void): Promise<void>
  /** The form sets every field at once, so the summary and description go back as they came. */
  setLabels(download: Listed, page: DownloadPage, labels: string[]): Promise<void>
}

export const LABEL_FIELDS = 6

/** What the upload form can say that a failed login would not explain. */
const ONLY_AFTER_LOGIN = ['publish/forbidden', 'publish/no-project']

export async function logIn(settings: Settings, report: Report): Promise<Site> {
  const { base, project, login, password } = settings
  const root = `/p/${project}/downloads/`
  const uploadForm = `${root}create/archive/`
  const send = createSend(settings)

  function reject(reply: Reply, step: Step): never {
    throw new WaybillError([explainReply(reply, step, settings)])
  }

  async function get<T>(path: string, step: Step, read: (html: string) => T | false | undefined): Promise<T> {
    const reply = await send(path)
    return (reply.status === 200 && read(reply.html)) || reject(reply, step)
  }

  function expectDone(reply: Reply, step: Step): void {
    if (reply.status > 303 || !reply.location?.pathname.endsWith('/downloads/')) reject(reply, step)
  }

  /** A page past the end is the first one again, or empty. Only the order by name holds from page to page. */
  async function listPages(path: string): Promise<{ rows: Row[]; deprecationId?: string }> {
    const rows = new Map<string, Row>()
    for (let number = 1; ; number++) {
      const before = rows.size
      const page = await get(`${path}?_px_p=${number}&_px_sk=file&_px_so=a`, 'list', readList)
      for (const row of page.rows) rows.set(row.id, row)
      if (rows.size === before) return { ...page, rows: [...rows.values()] }
    }
  }

  const openUploadForm = (): Promise<string> =>
    get(uploadForm, 'upload form', (html) => hasField(html, 'archive') && readToken(html))

  /** Logs in, and gives the token that every form needs. */
  async function startSession(): Promise<string> {
    // This sets a cookie that the login needs, and keeps the password from a page that does not ask for one.
    await get('/login/', 'login form', (html) => hasField(html, 'password'))
    const welcome = await send('/login/', formBody({ login, password }))
    // 307 and 308 ask for the password to be posted again, elsewhere.
    if (welcome.location) return welcome.status > 303 ? reject(welcome, 'login') : openUploadForm()

    // A reply can lose its redirect after the login has worked. A page for members tells.
    const problem = explainReply(welcome, 'login', settings)
    if (!isUnclear(problem)) reject(welcome, 'login')
    const token = await openUploadForm().catch((thrown) => {
      const reached = diagnose(thrown, base).some(({ code }) => ONLY_AFTER_LOGIN.includes(code))
      throw reached ? thrown : new WaybillError([problem])
    })
    const what = 'The login worked, although it did not end well.'
    report(workedAnyway(what, problem, welcome.url))
    return token
  }

  const token = await startSession()

  return {
    url: base + root,
    async list() {
      const { rows, deprecationId } = await listPages(root)
      const older = deprecationId ? (await listPages(`${root}label/${deprecationId}/`)).rows : []
      const listed = [...rows, ...older.map((row) => ({ ...row, deprecatedBy: deprecationId }))]
      return new Map(listed.map((row) => [row.name, { ...row, url: `${base}${root}${row.id}/` }]))
    },
    read: ({ id }) => get(`${root}${id}/`, 'download', readDownload),
    async upload(archive, advance) {
      expectDone(await send(uploadForm, archiveBody(token, archive, advance)), 'upload')
    },
    async setLabels({ id }, { fields }, labels) {
      const numbered = Array.from({ length: LABEL_FIELDS }, (_, at) => [`label${at + 1}`, labels[at] ?? ''])
      const body = formBody({ [TOKEN_FIELD]: token, ...fields, ...Object.fromEntries(numbered) })
      expectDone(await send(`${root}${id}/`, body), 'edit')
    },
  }
}
