/** The pages of the stand-in server: as much of InDefero's structure as a client can go by. */

export const PAGE_SIZE = 10

const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }
const escaped = (text) => text.replace(/[&<>"]/g, (character) => ENTITIES[character])

export const page = (body, side = '') =>
  `<!DOCTYPE html><html><head><title>Forge</title></head><body>
  <div class="content">${body}</div><div id="context">${side}</div></body></html>`

const form = (token, fields) =>
  `<form method="post" action="."><input type="hidden" name="csrfmiddlewaretoken" value="${token}" />${fields}</form>`

/** The server does not escape these. */
const errors = (text) => (text ? `<ul class="errorlist"><li>${text}</li></ul>` : '')

export const loginPage = (problem) =>
  page(`<form method="post">${problem ? `<p class="px-message-error">${problem}</p>` : ''}
    <input name="login" /><input type="password" name="password" /></form>`)

export const uploadPage = (token, problem) =>
  page(form(token, `${errors(problem)}<input type="file" name="archive" />`))

const labelLink = ({ root, labelId }, label) =>
  `<a href="${root}label/${labelId(label)}/" class="label">${escaped(label)}</a>`

export function listPage(site, downloads, number, linkedLabel) {
  const last = Math.ceil(downloads.length / PAGE_SIZE)
  // Past the end comes the first page again or, if there is only one, an empty page.
  const shown = number > last && last > 1 ? 1 : number
  const rows = downloads.slice((shown - 1) * PAGE_SIZE, shown * PAGE_SIZE).map(
    ({ id, name, summary, labels }) =>
      `<tr><td><a href="${site.root}${id}/">${escaped(name)}</a></td>
      <td>${escaped(summary)}<br />${labels.map((label) => labelLink(site, label)).join(', ')}</td></tr>`,
  )
  const pages = Array.from(
    { length: last > 1 ? last : 0 },
    (_, at) => `<a href="?_px_p=${at + 1}">${at + 1}</a>`,
  )
  // A list always has its head, with the links for sorting. An empty one has one cell across all columns.
  const head = '<tr><th>File <a href="?_px_sk=file&amp;_px_so=a">up</a></th><th>Summary</th></tr>'
  const foot = last > 1 ? `<tfoot><tr><th colspan="2">${pages.join(' ')}</th></tr></tfoot>` : ''
  const body = rows.join('') || '<tr><td colspan="2">Nothing here.</td></tr>'
  return page(
    `<table><thead>${head}</thead>${foot}<tbody>${body}</tbody></table>`,
    linkedLabel &&
      `<p class="helptext"><a href="${site.root}label/${site.labelId(linkedLabel)}/">Older</a></p>`,
  )
}

export function downloadPage(site, { name, md5, summary, description, labels }, problem) {
  const withClass = (label) => (label.includes(':') ? label : `Other:${label}`)
  const offered = site.predefined.map((label) => `{ name: "", to: "${escaped(label)}" }`)
  const fields = `${errors(problem)}<input name="summary" value="${escaped(summary)}" />
    <textarea name="changelog">${escaped(description)}</textarea>`
  return page(
    `<div class="download-file"><a href="${site.root}get/${escaped(name)}">${escaped(name)}</a>
    <span class="helptext">md5: ${md5}</span></div><p>${escaped(description)}</p>${form(site.token, fields)}
    <script>const offered = [${offered.join(', ')}]</script>`,
    labels.map((label) => labelLink(site, withClass(label))).join('<br />'),
  )
}
