import { type IncomingMessage, request as plainRequest } from 'node:http'
import { request as secureRequest } from 'node:https'
import { CookieJar } from 'tough-cookie'
import { type Diagnostic, error, WaybillError } from '../../base/diagnostics/diagnostic.ts'
import { messageOf } from '../../base/diagnostics/system-error.ts'
import { count, formatSize } from '../../base/text/amounts.ts'
import type { Body } from './bodies.ts'
import type { Settings } from './settings.ts'

export interface Reply {
  /** What was asked for. */
  url: string
  status: number
  /** Where a redirect leads. */
  location?: URL
  html: string
}

/** Gets a path below the server's address or, with a body, posts to it. */
export type Send = (path: string, body?: Body) => Promise<Reply>

const MAX_PAGE = 16_000_000

function unreachable(url: string, thrown: unknown, midway: boolean): Diagnostic {
  // A host with several addresses fails with a code, but no message.
  const { code = '' } = thrown as NodeJS.ErrnoException
  const cause = (messageOf(thrown) || code).trim()
  if (/CERT|SIGNATURE|TLS/.test(code)) {
    const remedy = 'If it comes from an authority of your own, name its file in NODE_EXTRA_CA_CERTS.'
    return error('publish/certificate', url, `The server's certificate is not trusted: ${cause}.`, remedy)
  }
  const remedy = midway
    ? "Check the network, and the web server's limit on bodies: some hang up on one that is too large."
    : 'Check the address, the network and that the server is running.'
  const when = midway ? ' in the middle of the upload' : ''
  return error('publish/unreachable', url, `The connection failed${when}: ${cause}.`, remedy)
}

async function readPage(url: string, response: IncomingMessage): Promise<string> {
  const blocks: Buffer[] = []
  let size = 0
  for await (const block of response) {
    size += block.length
    blocks.push(block)
    if (size <= MAX_PAGE) continue
    const message = `The reply is larger than ${formatSize(MAX_PAGE)}, so it is no page of InDefero's.`
    throw new WaybillError([error('publish/unexpected-reply', url, message, 'Check the address.')])
  }
  return Buffer.concat(blocks).toString()
}

/**
 * One request, on a connection of its own: on a kept one, a close by the server that crosses a POST would
 * leave its outcome unknown. This is not `fetch`, which has time limits that cannot be raised.
 */
function exchange(
  url: string,
  cookie: string,
  body: Body | undefined,
  { timeout, signal }: Settings,
): Promise<[IncomingMessage, string]> {
  signal?.throwIfAborted()
  const request = (url.startsWith('https:') ? secureRequest : plainRequest)(url, {
    method: body ? 'POST' : 'GET',
    headers: {
      'user-agent': 'waybill',
      connection: 'close',
      ...(cookie && { cookie }),
      ...(body && { 'content-type': body.type, 'content-length': body.size }),
    },
  })
  let timer: NodeJS.Timeout
  let abort: () => void
  let answered = false
  let sent = 0

  async function write(): Promise<void> {
    for await (const block of body?.blocks ?? []) {
      if (answered || request.destroyed) return
      const failed = await new Promise((settle) => {
        const closed = (): void => settle(true)
        request.once('close', closed).write(block, (thrown) => {
          request.off('close', closed)
          settle(thrown)
        })
      })
      if (failed || request.destroyed) return
      sent += block.length
      timer.refresh()
    }
    request.end()
  }

  return new Promise<[IncomingMessage, string]>((resolve, reject) => {
    const broken = (thrown: unknown): void => {
      const midway = sent > 0 && sent < (body?.size ?? 0)
      reject(thrown instanceof WaybillError ? thrown : new WaybillError([unreachable(url, thrown, midway)]))
    }
    timer = setTimeout(() => {
      const message = `The server did not answer within ${count(timeout, 'second')}.`
      const remedy = 'Try again later, or allow more with `timeout` (--timeout).'
      reject(new WaybillError([error('publish/timeout', url, message, remedy)]))
    }, timeout * 1000)
    abort = () => reject(signal?.reason)
    signal?.addEventListener('abort', abort)
    // A server may refuse a body and hang up before it has all of it. Its reply says more than that error.
    request.on('error', (thrown) => answered || broken(thrown))
    request.on('response', (response) => {
      answered = true
      readPage(url, response).then((html) => resolve([response, html]), broken)
    })
    write().catch(reject)
  }).finally(() => {
    clearTimeout(timer)
    signal?.removeEventListener('abort', abort)
    request.destroy()
  })
}

/** Keeps cookies. It follows no redirect and no link, so nothing ever goes to another origin. */
export function createSend(settings: Settings): Send {
  const jar = new CookieJar()
  return async (path, body) => {
    const url = settings.base + path
    const [{ statusCode: status = 0, headers }, html] = await exchange(
      url,
      await jar.getCookieString(url),
      body,
      settings,
    )
    for (const cookie of headers['set-cookie'] ?? []) await jar.setCookie(cookie, url, { ignoreError: true })
    const target = status >= 300 && status < 400 ? headers.location : undefined
    const location = target && URL.canParse(target, url) ? new URL(target, url) : undefined
    return { url, status, location, html }
  }
}
