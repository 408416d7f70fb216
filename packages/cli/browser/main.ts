/* The script of the HTML report. The build bundles it into a string. */
import type { ReportData } from './data.ts'
import { element, fillInPages, section } from './dom.ts'
import { showSize } from './sizes.ts'
import { tableSection } from './table.ts'
import { treemapSection } from './treemap.ts'

function themeButton(): HTMLElement {
  let dark = matchMedia('(prefers-color-scheme: dark)').matches
  const label = (): string => (dark ? 'Light theme' : 'Dark theme')
  const button = element('button', { className: 'theme' }, label())
  button.onclick = () => {
    dark = !dark
    document.documentElement.style.colorScheme = dark ? 'dark' : 'light'
    button.textContent = label()
  }
  return button
}

function duplicatesSection({ duplicates }: ReportData): HTMLElement {
  if (duplicates.length === 0)
    return section('Duplicates', element('p', {}, 'No two files have the same contents.'))
  const waste = duplicates.reduce((sum, { size, paths }) => sum + size * (paths.length - 1), 0)
  const list = element('div')
  const more = fillInPages(list, duplicates, ({ size, paths }) =>
    element(
      'details',
      { open: paths.length <= 5 },
      element('summary', {}, `${paths.length.toLocaleString('en')} copies of ${showSize(size)}`),
      element('pre', {}, paths.join('\n')),
    ),
  )
  return section(
    'Duplicates',
    element('p', {}, `Extra copies take ${showSize(waste)}, unpacked.`),
    list,
    more,
  )
}

const data: ReportData = JSON.parse(document.getElementById('data')?.textContent ?? '')
const table = tableSection(data)
const facts = data.facts.map(([label, text]) =>
  element('div', {}, element('dt', {}, label), element('dd', {}, text)),
)

document.title = data.title
document.body.append(
  element(
    'header',
    {},
    element('div', { className: 'bar' }, element('h1', {}, data.title), themeButton()),
    element('dl', {}, ...facts),
  ),
  element(
    'main',
    {},
    treemapSection(data, table.showFolder),
    table.section,
    ...data.manifest.map(([title, lines]) =>
      section(title, element('pre', { tabIndex: 0 }, lines.join('\n'))),
    ),
    duplicatesSection(data),
  ),
)
