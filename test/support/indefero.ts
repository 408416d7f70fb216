import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { SaxesParser } from 'saxes'
import { onTestFinished } from 'vitest'
import { downloadPage, listPage, loginPage, page, uploadPage } from './indefero-pages.ts'
import { zipEntries } from './zip.ts'

export const PREDEFINED = [
  'Featured',
  ...['Executable', 'Installer', 'Package', 'Archive', 'Source', 'Docs'].map((name) => `Type:${name}`),
  ...['All', 'Windows', 'Linux', 'OSX'].map((name) => `OpSys:${name}`),
  'Deprecated',
]

const TOKEN = 'token-of-this-login'

export const md5 = (content) => createHash('md5').update(content).digest('hex')
export const redirect = (location, status = 302, headers = {}) => ({
  status,
  headers: { location, ...headers },
})

/** Serves on a free loopback port until the test ends, and gives the origin. */
export async function listen(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => {
    server.close()
    server.closeAllConnections()
  })
  return `http://127.0.0.1:${server.address().port}`
}

function parseManifest(xml) {
  const files = []
  const parser = new SaxesParser()
  let text = ''
  parser.on('opentag', ({ name }) => {
    if (name === 'file') files.push({ description: '', labels: [] })
    text = ''
  })
  for (const event of ['text', 'cdata']) parser.on(event, (more) => (text += more))
  parser.on('closetag', ({ name }) => {
    if (name === 'label') files.at(-1).labels.push(text)
    if (['name', 'summary', 'replaces', 'description'].includes(name)) files.at(-1)[name] = text
  })
  parser.write(xml).close()
  return files
}

/** A label is looked up by its exact class and its name in lower case. */
const keyOf = (label) => label.replace(/[^:]*$/, (name) => name.toLowerCase())

/**
 * A stand-in for an InDefero server with one project, its label bug and its paging.
 *
 *     const server = await startIndefero()
 *     await waybill(['indefero', 'publish', file, '--url', server.url, '--project', server.project], { env: server.env })
 *     server.find('atlas-2.4.0.zip').labels
 *
 * To make it misbehave, set `server.intercept = (request, proceed) => reply`. A reply is
 * `{ status, headers, body }`, `'drop'` to cut the connection, or `'hang'`.
 */
export async function startIndefero({
  project = 'atlas',
  prefix = '/index.php',
  predefined = PREDEFINED,
} = {}) {
  const root = `${prefix}/p/${project}/downloads/`
  const deprecation = predefined.at(-1)
  const labels = [...predefined]
  const stored = (label) => labels.find((known) => keyOf(known) === keyOf(label)) ?? label
  const trimmed = (label) =>
    label
      .trim()
      .replace(/\s*:\s*/, ':')
      .replace(/^Other:/, '')
  const tidy = (given) => [...new Set(given.map(trimmed).filter(Boolean).map(stored))]
  const labelId = (label) => labels.indexOf(tidy([label])[0]) + 1 || labels.push(tidy([label])[0])
  const site = { root, labelId, predefined, token: TOKEN }
  const env = { INDEFERO_LOGIN: 'releaser', INDEFERO_PASSWORD: 'pass wörd&1=+%' }
  let lastId = 0

  const server = {
    project,
    env,
    /** Each is `{ id, name, md5, summary, description, labels, count }`. */
    downloads: [],
    /** Each is `{ method, path, step, headers, body }`. */
    requests: [],
    /** For each archive that arrived, the names in its manifest. */
    uploads: [],
    member: true,
    /** The name in a manifest at which an import ends with a 500. */
    crashAt: undefined,
    intercept: (_request, proceed) => proceed(),
    find: (name) => server.downloads.find((download) => download.name === name),
    add({ name, content = name, summary = name, description = '', labels = [], count = 0 }) {
      const download = { id: ++lastId, name, md5: md5(content), summary, description, labels, count }
      server.downloads.push(download)
      return download
    },
  }

  async function importArchive(archive) {
    const entries = await zipEntries(Buffer.from(await archive.arrayBuffer()))
    const bytesOf = (name) => entries.find(({ fileName }) => fileName === name).bytes
    const files = parseManifest(bytesOf('manifest.xml').toString())
    server.uploads.push(files.map(({ name }) => name))
    const taken = files.find(({ name, replaces }) => server.find(name) && replaces !== name)
    if (taken) return { body: uploadPage(TOKEN, `The name "${taken.name}" is taken.`) }

    for (const { name, summary, description, replaces, labels } of files) {
      if (name === server.crashAt) return { status: 500, body: page('<h1>The import broke</h1>') }
      const old = server.find(replaces)
      const deprecates = old && replaces !== name
      if (deprecates) old.labels = tidy([...old.labels, deprecation])
      else if (old) server.downloads.splice(server.downloads.indexOf(old), 1)
      const text = { summary: summary.trim(), description: description.trim() }
      server.add({
        name,
        content: bytesOf(name),
        ...text,
        labels: deprecates ? predefined.slice(0, -1) : tidy(labels),
      })
    }
    return redirect(root)
  }

  function edit(download, fields) {
    const given = tidy([1, 2, 3, 4, 5, 6].map((number) => fields.get(`label${number}`) ?? ''))
    if (!fields.get('summary')) return { body: downloadPage(site, download, 'A summary is needed.') }
    download.summary = fields.get('summary').trim()
    download.description = (fields.get('changelog') ?? '').trim()
    download.labels = given
    return redirect(root)
  }

  function logIn(fields, cookie) {
    if (!fields) return { body: loginPage(), headers: { 'set-cookie': 'testcookie=1; path=/' } }
    if (fields.get('login') !== env.INDEFERO_LOGIN || fields.get('password') !== env.INDEFERO_PASSWORD) {
      return { body: loginPage('Login oder Passwort ist ungültig.') }
    }
    if (!cookie.includes('testcookie=1')) return { body: loginPage('Cookies are needed.') }
    return redirect(`${prefix}/`, 302, { 'set-cookie': 'sessionid=open; path=/; HttpOnly' })
  }

  function list(label, query) {
    const deprecated = ({ labels }) => labels.includes(deprecation)
    const shown = server.downloads.filter((one) => (label ? one.labels.includes(label) : !deprecated(one)))
    // Downloads of one archive share their time, so only the order by name is the same on every page.
    if (query.get('_px_sk') === 'file') shown.sort((a, b) => (a.name < b.name ? -1 : 1))
    else if (server.requests.length % 2) shown.reverse()
    const linked = !label && server.downloads.some(deprecated) ? deprecation : undefined
    return { body: listPage(site, shown, Number(query.get('_px_p') ?? 1), linked) }
  }

  async function answer({ method, path, headers, body }, query) {
    const { cookie = '' } = headers
    const fields = method === 'POST' && (await new Response(body, { headers }).formData())
    const loggedIn = cookie.includes('sessionid=open')
    const forbidden = { status: 403, body: page('<h1>Forbidden</h1>') }
    const missing = { status: 404, body: page('<h1>Not found</h1>') }
    if (fields && loggedIn && fields.get('csrfmiddlewaretoken') !== TOKEN) return forbidden
    if (path === `${prefix}/login/`) return logIn(fields, cookie)
    if (!path.startsWith(root)) return missing
    if (!loggedIn) return redirect(`${prefix}/login/?_redirect_after=${encodeURIComponent(path)}`)

    const rest = path.slice(root.length)
    if (rest === '') return list(undefined, query)
    if (rest.startsWith('label/')) return list(labels[Number(rest.split('/')[1]) - 1], query)
    if (rest === 'create/archive/') {
      if (!server.member) return forbidden
      return fields ? importArchive(fields.get('archive')) : { body: uploadPage(TOKEN) }
    }
    const fetched = rest.startsWith('get/') && server.find(decodeURIComponent(rest.slice(4)))
    if (fetched) return { body: String(++fetched.count) }
    const download = server.downloads.find(({ id }) => rest === `${id}/`)
    if (!download) return missing
    return fields ? edit(download, fields) : { body: downloadPage(site, download) }
  }

  function stepOf(method, path) {
    const post = method === 'POST'
    if (path.endsWith('/login/')) return post ? 'login' : 'login form'
    if (path.endsWith('/create/archive/')) return post ? 'upload' : 'upload form'
    if (/downloads\/\d+\/$/.test(path)) return post ? 'edit' : 'download'
    return 'list'
  }

  const origin = await listen(async (incoming, response) => {
    const { method, headers } = incoming
    const { pathname: path, searchParams } = new URL(incoming.url, origin)
    const body = await buffer(incoming).catch(() => undefined)
    // As with PHP, a request that did not arrive whole does nothing.
    if (!body) return
    const request = { method, path, step: stepOf(method, path), headers, body }
    server.requests.push(request)
    const reply = await server.intercept(request, () => answer(request, searchParams))
    if (reply === 'hang') return
    if (reply === 'drop') return void response.destroy()
    response.writeHead(reply.status ?? 200, { 'content-type': 'text/html; charset=utf-8', ...reply.headers })
    response.end(reply.body)
  })
  return Object.assign(server, { url: origin + prefix })
}
