import { type HierarchyNode, type HierarchyRectangularNode, hierarchy, treemap } from 'd3-hierarchy'
import type { ReportData, ReportFile } from './data.ts'
import { element, section } from './dom.ts'
import { showSize } from './sizes.ts'
import { buildTree, type TreeNode, trailTo } from './tree.ts'

type Tile = HierarchyRectangularNode<TreeNode>

const MEASURES = {
  Unpacked: (file: ReportFile) => file.size,
  Packed: (file: ReportFile) => file.packed ?? 0,
  Change: (file: ReportFile) => Math.abs(file.growth ?? 0),
}

/** The height of a folder's title, in pixels. */
const TITLE = 22
/** Smaller tiles cannot be seen or hit, and there would be thousands. Their files are in the table. */
const SMALLEST_AREA = 150

const KINDS: [kind: string, extensions: RegExp][] = [
  ['script', /\.([cm]?[jt]sx?|wasm|class|jar|php|py)$/i],
  ['style', /\.(s?css|woff2?|[ot]tf)$/i],
  ['page', /\.(x?html?|xml|md|txt|json)$/i],
  ['media', /\.(png|jpe?g|gif|svg|webp|avif|ico|mp[34]|webm|ogg|wav|pdf)$/i],
]

const width = (tile: Tile): number => tile.x1 - tile.x0
const height = (tile: Tile): number => tile.y1 - tile.y0

function visibleTiles(parent: Tile): Tile[] {
  const shown = (parent.children ?? []).filter((tile) => width(tile) * height(tile) >= SMALLEST_AREA)
  return shown.flatMap((tile) => [tile, ...(height(tile) > 2 * TITLE ? visibleTiles(tile) : [])])
}

/** Moves the focus with the arrow keys. The map is one stop for Tab, however many tiles it has. */
function moveFocus(map: HTMLElement, { key }: KeyboardEvent): boolean {
  const step = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 }[key]
  const tiles = [...map.querySelectorAll('button')]
  const from = tiles.indexOf(document.activeElement as HTMLButtonElement)
  const [current, next] = [tiles[from], step && tiles[from + step]]
  if (!current || !next) return step !== undefined
  current.tabIndex = -1
  next.tabIndex = 0
  next.focus()
  return true
}

/** The map of sizes. `onZoom` is told the path of the folder that it shows. */
export function treemapSection({ files, isDiff }: ReportData, onZoom: (path: string) => void): HTMLElement {
  const map = element('div', { className: 'map', role: 'group', ariaLabel: 'Files by size' })
  const trail = element('nav', { ariaLabel: 'Folder' })
  const detail = element(
    'p',
    { className: 'detail' },
    'Click a tile or press Enter to zoom in, and Escape to zoom out. The arrow keys move.',
  )
  let folder = buildTree(files)
  let measure: keyof typeof MEASURES = 'Unpacked'

  const colourOf = (file: ReportFile): string =>
    isDiff ? (file.status ?? 'unchanged') : (KINDS.find(([, test]) => test.test(file.path))?.[0] ?? 'other')

  function zoom(to: TreeNode): void {
    folder = to
    draw()
    map.querySelector('button')?.focus({ preventScroll: true })
    onZoom(to.path)
  }

  function tileButton(tile: Tile, index: number): HTMLElement {
    const { name, path, file, parent } = tile.data
    const size = measure === 'Change' && file ? showSize(file.growth ?? 0, true) : showSize(tile.value ?? 0)
    const label = [path, size, file?.status].filter(Boolean).join(', ')
    const describe = (): void => detail.replaceChildren(label)
    const button = element(
      'button',
      {
        className: `tile ${file ? colourOf(file) : 'folder'}`,
        ariaLabel: label,
        tabIndex: index === 0 ? 0 : -1,
        onclick: () => zoom(file ? (parent ?? folder) : tile.data),
        onfocus: describe,
        onmouseenter: describe,
      },
      width(tile) > 40 && height(tile) > 18 && element('b', {}, name),
      width(tile) > 58 && height(tile) > 40 && element('span', {}, size),
    )
    button.style.cssText = `left:${tile.x0}px;top:${tile.y0}px;width:${width(tile)}px;height:${height(tile)}px`
    return button
  }

  function draw(): void {
    const root: HierarchyNode<TreeNode> = hierarchy(folder, ({ children }) => [...children.values()])
      .sum(({ file }) => (file ? MEASURES[measure](file) : 0))
      .sort((a, b) => (b.value ?? 0) - (a.value ?? 0))
    const layout = treemap<TreeNode>()
      .size([map.clientWidth, map.clientHeight])
      .round(true)
      .paddingInner(({ children = [] }) => (children.length > 200 ? 0 : 2))
      .paddingOuter(({ depth }) => (depth === 0 ? 0 : 3))
      .paddingTop(({ depth }) => (depth === 0 ? 0 : TITLE))
    const tiles = visibleTiles(layout(root)).map(tileButton)
    const empty = root.value
      ? 'These files are too many and too small to draw. The table has them.'
      : 'Nothing here has a size.'
    map.replaceChildren(...(tiles.length > 0 ? tiles : [element('p', {}, empty)]))
    trail.replaceChildren(
      ...trailTo(folder).map((node) =>
        element('button', { onclick: () => zoom(node), ariaCurrent: String(node === folder) }, node.name),
      ),
    )
  }

  const offered = { Unpacked: true, Packed: files.some(({ packed }) => packed !== undefined), Change: isDiff }
  const choices = (Object.keys(MEASURES) as (typeof measure)[])
    .filter((name) => offered[name])
    .map((name) => {
      const onchange = (): void => {
        measure = name
        draw()
      }
      return element(
        'label',
        {},
        element('input', { type: 'radio', name: 'measure', checked: name === measure, onchange }),
        name,
      )
    })
  const colours = [...new Set(files.map(colourOf))].sort()
  const legend = element(
    'ul',
    { className: 'legend' },
    ...colours.map((name) => element('li', { className: name }, name)),
  )

  const whole = section(
    'Sizes',
    element(
      'div',
      { className: 'bar' },
      trail,
      element('div', { role: 'radiogroup', ariaLabel: 'Size by' }, ...choices),
    ),
    map,
    element('div', { className: 'bar' }, detail, legend),
  )
  whole.onkeydown = (event) => {
    if (event.key === 'Escape' && folder.parent) zoom(folder.parent)
    else if (map.contains(event.target as Node) && moveFocus(map, event)) event.preventDefault()
  }
  new ResizeObserver(draw).observe(map)
  return whole
}
