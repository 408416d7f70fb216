import * as v from 'valibot'
import { error, type Report, warning } from '../../base/diagnostics/diagnostic.ts'
import type { Problems } from '../../base/diagnostics/problems.ts'
import type { WorkOptions } from '../../base/progress.ts'
import { options, type Schema } from '../../base/schema.ts'
import { validate } from '../../base/validate.ts'
import type { PublishOptions } from './options.ts'

export interface Settings extends WorkOptions {
  /** The server's address, without a trailing slash. */
  base: string
  project: string
  login: string
  password: string
  /** In seconds. */
  timeout: number
  dryRun: boolean
}

const DEFAULT_TIMEOUT = 120
const SECONDS = 'a number of seconds above 0, up to 86400'
const ADDRESS = 'Give what comes before /p/PROJECT/ in the browser, such as https://example.org/index.php.'

const schema: Schema = options<PublishOptions>({
  url: v.string(),
  project: v.pipe(v.string(), v.regex(/^[-\w]+$/, "the short name from the project's address")),
  dryRun: v.optional(v.boolean()),
  timeout: v.optional(v.pipe(v.number(SECONDS), v.gtValue(0, SECONDS), v.maxValue(86_400, SECONDS))),
  env: v.optional(v.object({})),
  signal: v.optional(v.instance(AbortSignal)),
  onProgress: v.optional(v.function()),
})

/** `URL` has brought every other spelling of these addresses into this form. */
function isLoopback({ hostname }: URL): boolean {
  return /^(localhost\.?|127(\.\d+){3}|\[::1\]|\[::ffff:7f\w\w:\w+\])$/.test(hostname)
}

/** No message repeats the address, since someone may have put a password in it. */
function resolveBase(given: string, report: Report): string {
  const url = URL.canParse(given) ? new URL(given) : undefined
  if (!url || !['http:', 'https:'].includes(url.protocol)) {
    report(
      error(
        'publish/bad-url',
        'url',
        'This is not an address that starts with https:// or http://.',
        ADDRESS,
      ),
    )
    return ''
  }
  if (url.username || url.password) {
    const remedy = 'Remove them, and set INDEFERO_LOGIN and INDEFERO_PASSWORD.'
    report(error('publish/bad-url', 'url', 'The address holds a login or a password.', remedy))
  } else if (url.search || url.hash) {
    report(error('publish/bad-url', 'url', 'The address has a part after "?" or "#".', ADDRESS))
  } else if (url.protocol === 'http:' && !isLoopback(url)) {
    const message = 'With plain http, anyone on the way can read the password.'
    report(warning('publish/plain-http', url.origin, message, 'Use https://.'))
  }
  return url.origin + url.pathname.replace(/\/+$/, '')
}

export async function resolveSettings(given: PublishOptions, problems: Problems): Promise<Settings> {
  const { report, throwIfErrors } = problems
  await validate(schema, given ?? {}, '', report)
  throwIfErrors()
  const { url, project, env = process.env, timeout = DEFAULT_TIMEOUT, dryRun = false, ...work } = given

  function variable(name: string): string {
    const value = env[name] ?? ''
    const remedy = 'Set INDEFERO_LOGIN and INDEFERO_PASSWORD to those of a member of the project.'
    if (value === '')
      report(error('publish/no-credentials', name, 'This environment variable is not set.', remedy))
    return value
  }

  const base = resolveBase(url, report)
  const [login, password] = [variable('INDEFERO_LOGIN'), variable('INDEFERO_PASSWORD')]
  return { base, project, login, password, timeout, dryRun, ...work }
}
