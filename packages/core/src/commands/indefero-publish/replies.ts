import { type Diagnostic, error, warning } from '../../base/diagnostics/diagnostic.ts'
import type { Reply } from './http.ts'
import { hasPhpNotice, readHeadline, readLoginProblem, readRefusal } from './pages.ts'
import type { Settings } from './settings.ts'

/** What a request was for. One status means different things at different steps. */
export type Step = 'login form' | 'login' | 'upload form' | 'list' | 'download' | 'upload' | 'edit'

/** After these, the server may have done all that was asked, a part of it, or nothing. */
const UNCLEAR = [
  'publish/timeout',
  'publish/unreachable',
  'publish/server-error',
  'publish/unexpected-reply',
  'publish/redirected',
]

export function isUnclear({ code }: Diagnostic): boolean {
  return UNCLEAR.includes(code)
}

const MAX_QUOTE = 400
const HIDE_NOTICES =
  'PHP prints messages ahead of the page, which loses its cookies and redirects. Turn off `display_errors` on the server.'
const CHECK_URL = 'Check `url` (--url): it is what comes before /p/PROJECT/, and often ends in /index.php.'

/** For a step that turned out to have worked, after an unclear reply. */
export function workedAnyway(what: string, unclear: Diagnostic, place: string): Diagnostic {
  const remedy = unclear.remedy === HIDE_NOTICES ? HIDE_NOTICES : "Look in the server's log."
  return warning('publish/arrived-anyway', place, `${what} ${unclear.message}`, remedy)
}

/** The server's words on one line. A debugging page repeats the request, so the password is taken out. */
function quote(text: string, { password }: Settings): string {
  const posted = new URLSearchParams({ '': password }).toString().slice(1)
  const spellings = [
    posted,
    encodeURIComponent(password.toWellFormed()),
    encodeURI(password.toWellFormed()),
    password.trim() || password,
  ]
  const hidden = spellings.reduce((rest, spelling) => rest.replaceAll(spelling, '***'), text)
  const line = hidden.replace(/[\s\p{Cc}]+/gu, ' ').trim()
  return line.length > MAX_QUOTE ? `${line.slice(0, MAX_QUOTE)}…` : line
}

function saying(message: string, text: string | undefined, settings: Settings): string {
  const words = quote(text ?? '', settings)
  return words ? `${message} It says: ${words}` : message
}

function explainRedirect({ url, status }: Reply, location: URL, step: Step, settings: Settings): Diagnostic {
  const toLogin = location.pathname.endsWith('/login/')
  if (toLogin && !step.startsWith('login')) {
    const message =
      'The server asks for the login again: it has ended the session, or its cookie did not fit.'
    const remedy =
      'Run it again. If that does not help, use the very address that the server uses in its links.'
    return error('publish/logged-out', url, message, remedy)
  }
  const target = quote(location.origin + location.pathname, settings)
  const remedy = toLogin
    ? `If you trust it, give ${target.replace(/\/login\/$/, '')} as \`url\` (--url).`
    : CHECK_URL
  return error(
    'publish/redirected',
    url,
    `The server redirects to ${target} (${status}), which is not followed.`,
    remedy,
  )
}

function explainPage({ url, html }: Reply, step: Step, settings: Settings): Diagnostic | undefined {
  const { login, password } = settings
  if (!['login', 'upload', 'edit'].includes(step)) return undefined
  const text = step === 'login' ? readLoginProblem(html) : readRefusal(html)
  if (text === undefined) return undefined
  const says = (message: string): string => saying(message, text, settings)
  if (step === 'login') {
    const padded = [login, password].some((value) => value !== value.trim())
    const remedy = `Check INDEFERO_LOGIN and INDEFERO_PASSWORD${padded ? ': one starts or ends with white space' : ''}.`
    return error(
      'publish/login-failed',
      url,
      says('The server refused the login.'),
      hasPhpNotice(html) ? HIDE_NOTICES : remedy,
    )
  }
  if (step === 'upload') {
    const remedy = "Fix the archive, or the server's settings, and publish again."
    return error(
      'publish/refused',
      url,
      says('The server refused the archive, and published none of it.'),
      remedy,
    )
  }
  const remedy = 'The file is published. Set its labels on that page.'
  return error('publish/labels-refused', url, says('The server refused the labels.'), remedy)
}

/** Says what is wrong with a reply that is not the one that the step hoped for. */
export function explainReply(reply: Reply, step: Step, settings: Settings): Diagnostic {
  const { url, status, location, html } = reply
  const { project } = settings
  if (location) return explainRedirect(reply, location, step, settings)
  const refusal = status === 200 ? explainPage(reply, step, settings) : undefined
  if (refusal) return refusal

  const says = (message: string): string => saying(message, readHeadline(html), settings)
  if (status === 413 || (status === 403 && step === 'upload')) {
    // The same login was given the form a moment ago. PHP drops a body that is too large, and the token with it.
    const message = `The server turned the upload away (${status}), most likely for its size.`
    const remedy = "Raise PHP's `post_max_size` and the web server's limit on bodies, or split the archive."
    return error('publish/upload-rejected', url, says(message), remedy)
  }
  if (status === 403 && !step.startsWith('login')) {
    const remedy = `Make the account in INDEFERO_LOGIN a member of "${project}", and check that its downloads are switched on.`
    return error('publish/forbidden', url, says('The server forbids this to the account (403).'), remedy)
  }
  if (status === 404 && (step === 'upload form' || step === 'upload')) {
    const message = `The server has no project "${project}", or is too old to take archives (404).`
    return error('publish/no-project', url, says(message), "Give the short name from the project's address.")
  }
  if (status >= 500) {
    return error(
      'publish/server-error',
      url,
      says(`The server failed (${status}).`),
      "Look in the server's log.",
    )
  }
  if (step === 'login form') {
    return error(
      'publish/no-server',
      url,
      says(`There is no InDefero login form here (${status}).`),
      CHECK_URL,
    )
  }
  const message = says(`The reply (${status}) is not what InDefero gives.`)
  return error(
    'publish/unexpected-reply',
    url,
    message,
    hasPhpNotice(html) ? HIDE_NOTICES : 'Open the address in a browser, to see what stands in the way.',
  )
}
