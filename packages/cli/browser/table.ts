import type { ReportData, ReportFile } from './data.ts'
import { element, fillInPages, section } from './dom.ts'
import { showSize } from './sizes.ts'

interface Column {
  title: string
  value(file: ReportFile): string | number
  cell(file: ReportFile): Node | string
  isNumber?: boolean
}

const amount = (title: string, of: (file: ReportFile) => number | undefined, signed = false): Column => ({
  title,
  isNumber: true,
  value: (file) => Math.abs(of(file) ?? 0),
  cell: (file) => (of(file) === undefined ? '' : showSize(of(file) ?? 0, signed)),
})

const PATH: Column = {
  title: 'Path',
  value: ({ path }) => path,
  cell: ({ path, note }) =>
    element('span', { className: 'path' }, path, note ? element('small', {}, note) : false),
}
const STATUS: Column = {
  title: 'Status',
  value: ({ status = 'unchanged' }) => status,
  cell: ({ status = 'unchanged' }) => element('span', { className: `status ${status}` }, status),
}
const SIZE = amount('Size', ({ size }) => size)
const PACKED = amount('Packed', ({ packed }) => packed)
const CHANGE = amount('Change', ({ growth }) => growth, true)

/** The list of files, and a way to narrow it to one folder. */
export function tableSection({ files, isDiff }: ReportData): {
  section: HTMLElement
  showFolder(path: string): void
} {
  const packed = files.some((file) => file.packed !== undefined) ? [PACKED] : []
  const columns = isDiff ? [STATUS, PATH, SIZE, ...packed, CHANGE] : [PATH, SIZE, ...packed]
  const search = element('input', {
    type: 'search',
    placeholder: 'Search paths',
    ariaLabel: 'Search paths',
    oninput: draw,
  })
  const unchanged = element('input', {
    type: 'checkbox',
    checked: !files.some(({ status }) => status),
    onchange: draw,
  })
  const [head, body] = [element('tr'), element('tbody')]
  const [total, foot] = [element('p', { role: 'status' }), element('div')]
  let order = { by: isDiff ? CHANGE : SIZE, descending: true }
  let folder = ''

  const cellClass = ({ isNumber }: Column): { className: string } => ({ className: isNumber ? 'number' : '' })
  const headers = columns.map((column) => {
    const onclick = (): void => {
      order = { by: column, descending: order.by === column ? !order.descending : Boolean(column.isNumber) }
      draw()
    }
    return element('th', { scope: 'col', ...cellClass(column) }, element('button', { onclick }, column.title))
  })
  head.append(...headers)

  function draw(): void {
    const wanted = search.value.trim().toLowerCase()
    const { by, descending } = order
    const shown = files
      .filter(({ path, status }) => (status || unchanged.checked) && path.startsWith(folder))
      .filter(({ path }) => path.toLowerCase().includes(wanted))
      .sort(
        (a, b) =>
          (by.value(a) < by.value(b) ? -1 : by.value(a) > by.value(b) ? 1 : 0) * (descending ? -1 : 1),
      )
    for (const [index, header] of headers.entries()) {
      header.ariaSort = columns[index] !== by ? null : descending ? 'descending' : 'ascending'
    }
    const size = showSize(shown.reduce((sum, file) => sum + file.size, 0))
    total.textContent = `${shown.length.toLocaleString('en')} of ${files.length.toLocaleString('en')}${folder && ` in ${folder}`}, ${size}`
    const row = (file: ReportFile): Node =>
      element('tr', {}, ...columns.map((column) => element('td', cellClass(column), column.cell(file))))
    foot.replaceChildren(fillInPages(body, shown, row))
  }

  draw()
  const bar = element(
    'div',
    { className: 'bar' },
    search,
    isDiff && element('label', {}, unchanged, 'Unchanged files too'),
    total,
  )
  return {
    section: section('Files', bar, element('table', {}, element('thead', {}, head), body), foot),
    showFolder(path) {
      folder = path
      draw()
    },
  }
}
