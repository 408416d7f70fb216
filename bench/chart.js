const PANEL = { width: 420, label: 140, bar: 220, row: 19, head: 34 }

function panel({ name, about, results }, x, y) {
  const rows = Object.entries(results).sort(([, a], [, b]) => a.seconds - b.seconds)
  const slowest = rows.at(-1)[1].seconds
  const bars = rows.map(([tool, { seconds }], index) => {
    const width = Math.round((seconds / slowest) * PANEL.bar)
    const top = PANEL.head + index * PANEL.row
    return `<g class="${tool.startsWith('Waybill') ? 'ours' : 'peer'}" transform="translate(${PANEL.label} ${top})">
<text x="-8" y="11" text-anchor="end">${tool}</text><rect width="${width}" height="14" rx="2"/>
<text x="${width + 6}" y="11">${seconds.toFixed(2)} s</text></g>`
  })
  return `<g transform="translate(${x} ${y})">
<text x="${PANEL.label}" y="22"><tspan font-weight="bold">${name}</tspan>: ${about}</text>
${bars.join('\n')}</g>`
}

/** An SVG with one bar chart of seconds for each corpus, two to a row. */
export function chart(runs) {
  const rowHeight = PANEL.head + Object.keys(runs[0].results).length * PANEL.row + 8
  const [width, height] = [2 * PANEL.width, Math.ceil(runs.length / 2) * rowHeight + 8]
  const panels = runs.map((run, index) => panel(run, (index % 2) * PANEL.width, (index >> 1) * rowHeight))
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" font-family="sans-serif" font-size="12">
<title>Seconds to zip each corpus: shorter is faster</title>
<style>text{fill:#24292f}.ours text{font-weight:bold}.ours rect{fill:#0969da}.peer rect{fill:#afb8c1}</style>
<rect width="100%" height="100%" rx="6" fill="#fff"/>
${panels.join('\n')}
</svg>
`
}
