import { describe, expect, test } from 'vitest'
import { codes, failure } from '#support/diagnostics'
import { startIndefero } from '#support/indefero'
import { listPage, loginPage, page } from '#support/indefero-pages'
import { LABELS, misbehave, publishTo, release, stepsOf } from './release.ts'

const NOTICES = '<br />\n<b>Deprecated</b>:  Old ways in <b>/srv/a.php</b> on line <b>3</b><br />\n'.repeat(
  20,
)
const FATAL = `${NOTICES}<br />\n<b>Fatal error</b>:  Uncaught Error: No &quot;db&quot; in /srv/b.php:7
Stack trace:\n#0 {main}\n  thrown in <b>/srv/b.php</b> on line <b>7</b><br />`
const QUOTED = /It says: Fatal error: Uncaught Error: No "db" in \/srv\/b\.php:7$/
const THEME =
  '<body><table><tbody><tr><td>Menu</td></tr><tr><td><div>$1</div></td></tr></tbody></table></body>'

async function prepare() {
  const server = await startIndefero()
  server.add({ name: 'old.zip', labels: LABELS })
  server.add({ name: 'older.zip', labels: ['Deprecated'] })
  server.add({ name: 'there.zip', labels: LABELS })
  return { server, file: await release({ name: 'a.zip', replaces: 'old.zip' }, { name: 'there.zip' }) }
}

/** The server does the work, but PHP's notices have sent the status and the `kept` headers ahead of it. */
const withoutRedirect = (keepCookie) => async (proceed) => {
  const cookie = (await proceed()).headers['set-cookie']
  return { body: `${NOTICES}<a href="/">Go on</a>`, headers: keepCookie ? { 'set-cookie': cookie } : {} }
}

describe('nothing is uploaded after', () => {
  test.each(['<script>', '<!--', '<a href="'])('a fatal error after %s, which is quoted', async (open) => {
    const { server, file } = await prepare()
    misbehave(server, 'list', () => ({ body: `<html><title>Downloads</title>${open}${FATAL}` }))
    expect(await failure(publishTo(server, file))).toMatchObject([{ message: QUOTED }])
    expect(server.uploads).toEqual([])
  })

  test('a fatal error with status 200 on any page, which is quoted', async () => {
    const { server, file } = await prepare()
    await publishTo(server, file, { dryRun: true })
    const pages = server.requests.length
    for (let broken = 1; broken <= pages; broken++) {
      server.requests.length = 0
      server.intercept = (_, proceed) => (server.requests.length === broken ? { body: FATAL } : proceed())
      expect(await failure(publishTo(server, file))).toMatchObject([{ message: QUOTED }])
    }
    expect([pages, server.uploads]).toEqual([8, []])
  })

  test.each([
    ['an empty reply', ''],
    ['a maintenance page', '<html><table><tbody><tr><td>Back soon</td></tr></tbody></table></html>'],
    ["another of the server's pages", page('<ul class="errorlist"><li>No</li></ul>')],
    [
      "an error in the site's layout",
      page('<h1>Database error</h1><table><tbody><tr><td>Try later</td></tr></tbody></table>'),
    ],
    ['one across all columns', page('<table><tbody><tr><td colspan="2">Try later</td></tr></tbody></table>')],
    ['a list of something else', listPage({}, [], 1).replaceAll('_px_sk=file', '_px_sk=title')],
    [
      'a list whose rows are not downloads',
      listPage({ root: '/issues/' }, [{ id: 1, name: 'a', summary: 'A', labels: [] }], 1),
    ],
    ['a list that was cut short', listPage({}, [], 1).replace('</html>', '')],
  ])('%s in place of the list', async (_, body) => {
    const { server, file } = await prepare()
    misbehave(server, 'list', { body })
    expect(codes(await failure(publishTo(server, file)))).toEqual(['publish/unexpected-reply'])
    expect(server.uploads).toEqual([])
  })
})

test('a fatal error in place of the list after the upload is not taken for "nothing published"', async () => {
  const { server, file } = await prepare()
  misbehave(server, 'list', (proceed) => (server.uploads.length > 0 ? { body: FATAL } : proceed()))
  expect(await failure(publishTo(server, file))).toMatchObject([
    { code: 'publish/unchecked' },
    { message: QUOTED },
  ])
})

test.each([
  ['in another language', (html) => html.replace('Nothing here.', '没有下载').replaceAll('>up<', '>升序<')],
  ['without a sidebar', (html) => html.replace('id="context"', '')],
  [
    "in a theme's table without sorting",
    (html) => html.replace(/<thead>.*<\/thead>|<tr><td colspan.*?<\/tr>/gs, ''),
  ],
  ["inside a theme's own table", (html) => html.replace(/<body>(.*)<\/body>/s, THEME)],
])('a list is read %s, empty or not', async (_, change) => {
  const { server, file } = await prepare()
  misbehave(server, 'list', async (proceed) => ({ body: change((await proceed()).body) }))
  expect((await publishTo(server, file)).diagnostics).toEqual([])
  expect(server.find('a.zip').labels).toEqual(LABELS)
})

test('notices ahead of a whole page do no harm', async () => {
  const { server, file } = await prepare()
  misbehave(server, 'list', async (proceed) => ({ body: NOTICES + (await proceed()).body }))
  expect((await publishTo(server, file)).diagnostics).toEqual([])
})

describe('after a reply that lost its redirect', () => {
  test.each(['login', 'upload', 'edit'])('the %s is found to have worked', async (step) => {
    const { server, file } = await prepare()
    misbehave(server, step, withoutRedirect(step === 'login'))
    const { downloads, diagnostics } = await publishTo(server, file)
    expect(codes(diagnostics)).toEqual(['publish/arrived-anyway'])
    expect([downloads[0].relabelled, server.find('a.zip').labels]).toEqual([true, LABELS])
    expect(stepsOf(server, step)).toHaveLength(1)
  })

  test.each([
    ['publish/unexpected-reply', withoutRedirect(false)],
    ['publish/login-failed', { body: NOTICES + loginPage('Cookies are needed.') }],
  ])('a login that lost its cookie too blames the notices, with %s', async (code, reply) => {
    const { server, file } = await prepare()
    misbehave(server, 'login', reply)
    expect(await failure(publishTo(server, file))).toMatchObject([{ code, remedy: /display_errors/ }])
  })

  test('an edit that did not take is an error', async () => {
    const { server, file } = await prepare()
    misbehave(server, 'edit', { body: FATAL })
    expect(await failure(publishTo(server, file))).toMatchObject([
      { message: QUOTED, place: /downloads\/4\/$/ },
    ])
  })
})
