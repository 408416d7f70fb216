import { appendFileSync } from 'node:fs'
import { inspect } from 'node:util'
import { describe, expect, test } from 'vitest'
import { collectProblems } from '#core/base/diagnostics/problems'
import { resolveSettings } from '#core/commands/indefero-publish/settings'
import { noise } from '#support/data'
import { codes, failure } from '#support/diagnostics'
import { listen, md5, redirect, startIndefero } from '#support/indefero'
import { listPage, uploadPage } from '#support/indefero-pages'
import { misbehave, publishTo, release, stepsOf } from './release.ts'

const small = () => release({ name: 'a.zip' })
const status = (status, text) => ({ status, body: `<h1>${text}</h1>` })

describe('each reply has its own message', () => {
  test.each([
    ['upload', redirect('/index.php/login/?_redirect_after=x'), 'logged-out', /asks for the login again/],
    [
      'upload',
      { body: uploadPage('t', 'Bad: <b>&amp;<title>\nline 2') },
      'refused',
      /says: Bad: <b>&amp;<title> line 2$/,
    ],
    ['upload', status(403, 'Verboten'), 'upload-rejected', /for its size\. It says: Verboten$/],
    ['upload', status(413, 'Too large'), 'upload-rejected', /\(413\).*Too large$/],
    ['upload', status(404, 'Gone'), 'no-project', /no project "atlas".*Gone$/],
    ['upload form', redirect('/index.php/login/'), 'logged-out', /asks for the login again/],
    ['upload form', { body: '<p>Maintenance</p>' }, 'unexpected-reply', /\(200\).*Maintenance$/],
    ['login form', status(404, 'Not here'), 'no-server', /\(404\).*Not here$/],
    ['login form', status(200, 'Welcome'), 'no-server', /\(200\).*Welcome$/],
    [
      'login',
      { status: 503, body: 'Back\u001b[2J soon' },
      'server-error',
      /\(503\)\. It says: Back \[2J soon$/,
    ],
    ['list', status(401, 'Who?'), 'unexpected-reply', /\(401\).*Who\?$/],
    ['list', { body: Buffer.alloc(16_000_001) }, 'unexpected-reply', /larger than 16\.0 MB/],
    ['list', 'drop', 'unreachable', /socket hang up/],
  ])('%s, case %#', async (step, reply, code, message) => {
    const server = await startIndefero()
    misbehave(server, step, reply)
    expect(await failure(publishTo(server, await small()))).toMatchObject([
      { code: `publish/${code}`, message },
    ])
    expect(stepsOf(server, step)).toHaveLength(1)
  })

  test('a wrong password, in the words of the server', async () => {
    const server = await startIndefero()
    const env = { ...server.env, INDEFERO_PASSWORD: `${server.env.INDEFERO_PASSWORD}\n` }
    expect(await failure(publishTo(server, await small(), { env }))).toMatchObject([
      { code: 'publish/login-failed', message: /Login oder Passwort ist ungültig\.$/, remedy: /white space/ },
    ])
  })

  test('an account that is no member, and a project that is not there', async () => {
    const server = await startIndefero()
    const file = await small()
    expect(codes(await failure(publishTo(server, file, { project: 'atlass' })))).toEqual([
      'publish/no-project',
    ])
    server.member = false
    expect(codes(await failure(publishTo(server, file, { dryRun: true })))).toEqual(['publish/forbidden'])
  })

  test.each([
    ['refused', (response) => response.writeHead(413, { 'content-length': 2 }).write('No'), /for its size/],
    ['cut off', (response) => response.destroy(), /in the middle of the upload/],
    ['no longer read', () => {}, /did not answer within 2 seconds/, 2],
  ])('an archive that is %s before all of it has gone out', async (_, treat, message, timeout = 30) => {
    const url = await listen((request, response) => {
      if (request.method === 'GET')
        response.end(`<input name="password">${uploadPage('t')}${listPage({}, [], 1)}`)
      else if (request.url === '/login/') response.writeHead(302, { location: '/' }).end()
      else treat(response)
    })
    const file = await release({ name: 'a.zip', content: noise(20_000_000) })
    const [first] = await failure(publishTo(await startIndefero(), file, { url, timeout }))
    expect(first).toMatchObject({ message })
  })

  test('a download with another md5', async () => {
    const server = await startIndefero()
    misbehave(server, 'upload', async (proceed) => {
      const reply = await proceed()
      server.find('a.zip').md5 = md5('damaged')
      return reply
    })
    expect(
      await failure(publishTo(server, await release({ name: 'a.zip' }, { name: 'b.zip' }))),
    ).toMatchObject([
      {
        code: 'publish/md5-differs',
        message: new RegExp(`${md5('damaged')}.*${md5('a.zip')}.*Published: "b.zip"`),
      },
    ])
  })

  test('a success that published nothing', async () => {
    const server = await startIndefero()
    misbehave(server, 'upload', redirect('/index.php/p/atlas/downloads/'))
    expect(codes(await failure(publishTo(server, await small())))).toEqual(['publish/incomplete'])
  })

  test.each([
    [{ body: uploadPage('t', 'No such label') }, 'publish/labels-refused'],
    [redirect('/index.php/p/atlas/downloads/'), 'publish/labels-differ'],
  ])('labels that do not take, case %#', async (reply, code) => {
    const server = await startIndefero()
    server.add({ name: 'old.zip' })
    misbehave(server, 'edit', reply)
    const file = await release({ name: 'a.zip', replaces: 'old.zip' })
    expect(await failure(publishTo(server, file))).toMatchObject([{ code, place: /downloads\/2\/$/ }])
  })
})

describe('an upload with an unclear outcome is looked up, and never sent again', () => {
  test.each(['drop', 'hang', status(502, 'Bad gateway')])('it arrived, case %#', async (reply) => {
    const server = await startIndefero()
    misbehave(server, 'upload', (proceed) => proceed().then(() => reply))
    const result = await publishTo(server, await small(), { timeout: reply === 'hang' ? 2 : 30 })
    expect(result).toMatchObject({
      downloads: [{ action: 'create' }],
      diagnostics: [{ code: 'publish/arrived-anyway' }],
    })
    expect(stepsOf(server, 'upload')).toHaveLength(1)
  })

  test('it did not arrive', async () => {
    const server = await startIndefero()
    server.add({ name: 'a.zip', content: 'old' })
    misbehave(server, 'upload', 'drop')
    const file = await release({ name: 'a.zip', replaces: 'a.zip' })
    expect(await failure(publishTo(server, file))).toMatchObject([
      { code: 'publish/unreachable' },
      { code: 'publish/incomplete', message: 'Published: nothing. Not published: "a.zip".' },
    ])
    expect(stepsOf(server, 'upload')).toHaveLength(1)
  })

  test.each([
    ['drop', 'publish/outcome-unknown'],
    [redirect('/index.php/p/atlas/downloads/'), 'publish/unchecked'],
  ])('the server cannot be asked, case %#', async (reply, code) => {
    const server = await startIndefero()
    server.intercept = ({ step }, proceed) => {
      if (step === 'upload') return reply
      return stepsOf(server, 'upload').length > 0 ? 'drop' : proceed()
    }
    expect(codes(await failure(publishTo(server, await small())))).toContain(code)
    expect(stepsOf(server, 'upload')).toHaveLength(1)
  })
})

describe('stopping', () => {
  test('a reply that trickles times out too', async () => {
    const url = await listen((_, response) => {
      const timer = setInterval(() => response.write(' '), 10)
      response.on('close', () => clearInterval(timer))
    })
    expect(
      await failure(publishTo(await startIndefero(), await small(), { url, timeout: 0.2 })),
    ).toMatchObject([{ code: 'publish/timeout', message: /within 0\.2 seconds/ }])
  })

  test('a signal ends a request that is waiting', async () => {
    const server = await startIndefero()
    const controller = new AbortController()
    misbehave(server, 'upload', () => {
      controller.abort('stop')
      return 'hang'
    })
    await expect(publishTo(server, await small(), { signal: controller.signal })).rejects.toBe('stop')
    expect(server.requests.at(-1).step).toBe('upload')
  })

  test('an archive that changes after it was verified is not published', async () => {
    const server = await startIndefero()
    const file = await small()
    misbehave(server, 'upload form', (proceed) => {
      appendFileSync(file, 'more')
      return proceed()
    })
    expect(codes(await failure(publishTo(server, file)))).toEqual(['files/changed'])
    expect(server.uploads).toEqual([])
  })
})

describe('the password', () => {
  test.each([
    ['login form', 301],
    ['login', 307],
    ['login', 308],
    ['upload form', 302],
    ['upload', 307],
  ])('goes to no other origin when the %s redirects with %i', async (step, code) => {
    const [server, other] = [await startIndefero(), await startIndefero()]
    misbehave(server, step, (_, { path }) => redirect(new URL(path, other.url).href, code))
    const [first] = await failure(publishTo(server, await small()))
    expect(first).toMatchObject({ code: 'publish/redirected', message: new RegExp(other.url) })
    expect(other.requests).toEqual([])
  })

  test('is posted once, even if the login then points to another origin', async () => {
    const [server, other] = [await startIndefero(), await startIndefero()]
    misbehave(server, 'login', async (proceed) =>
      redirect(other.url, 302, { ...(await proceed()).headers, location: other.url }),
    )
    await publishTo(server, await small())
    expect(other.requests).toEqual([])
    expect(server.requests.filter(({ body }) => body.includes('password=')).map(({ step }) => step)).toEqual([
      'login',
    ])
  })

  test('is taken out of what the server says', async () => {
    const server = await startIndefero()
    const password = server.env.INDEFERO_PASSWORD
    misbehave(server, 'login', (_, { body }) => status(500, `${body} ${password.replace('&', '&amp;')}`))
    const [{ message }] = await failure(publishTo(server, await small()))
    expect(message).toBe('The server failed (500). It says: login=releaser&password=*** ***')
  })

  test('is not taken from the address, nor repeated from there', async () => {
    const server = await startIndefero()
    const url = server.url.replace('//', '//releaser:s3cret@')
    const thrown = await publishTo(server, await small(), { url }).catch((error) => error)
    expect(codes(thrown.diagnostics)).toEqual(['publish/bad-url'])
    expect(inspect(thrown, { depth: null })).not.toContain('s3cret')
    expect(server.requests).toEqual([])
  })

  test('must be set, and so must the login', async () => {
    const server = await startIndefero()
    expect(await failure(publishTo(server, await small(), { env: { INDEFERO_PASSWORD: '' } }))).toMatchObject(
      [
        { code: 'publish/no-credentials', place: 'INDEFERO_LOGIN' },
        { code: 'publish/no-credentials', place: 'INDEFERO_PASSWORD' },
      ],
    )
  })
})

// These only read the options: nothing is sent.
describe('the options', () => {
  async function complaints(options) {
    const problems = collectProblems()
    const env = { INDEFERO_LOGIN: 'a', INDEFERO_PASSWORD: 'b' }
    await problems.attempt('', () =>
      resolveSettings({ url: 'https://example.org', project: 'atlas', env, ...options }, problems),
    )
    return problems.all
  }

  test.each([
    ['http://example.org', ['publish/plain-http']],
    ['http://127.0.0.1.example.org', ['publish/plain-http']],
    ['http://localhost.example.org', ['publish/plain-http']],
    ['https://example.org/index.php', []],
    ['http://localhost:8080', []],
    ['http://127.1', []],
    ['http://[::1]:8080', []],
    ['example.org', ['publish/bad-url']],
    ['localhost:8080', ['publish/bad-url']],
    ['https://example.org/?p=1', ['publish/bad-url']],
  ])('the address %s', async (url, expected) => {
    expect(codes(await complaints({ url }))).toEqual(expected)
  })

  test('are checked together', async () => {
    expect(await complaints({ url: undefined, project: '../x', timeout: 0, dryrun: true })).toMatchObject([
      { code: 'config/missing-key', place: 'url' },
      { code: 'config/invalid', place: 'project' },
      { code: 'config/invalid', place: 'timeout' },
      { code: 'config/unknown-key', remedy: 'Did you mean "dryRun"?' },
    ])
  })
})
