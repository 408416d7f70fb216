import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { project } from '#support/pack'
import { succeed } from '#support/run'
import { filesOf, runTasks } from '#support/targets'

/** A reference as Ant spells it. */
const ref = (key) => `$\{${key}}`

/** Runs Ant's tasks in one project and ours in another that starts the same. */
async function inBoth(tree, xml, tasks, config) {
  const build = `<project default="a"><target name="a">${xml.join('\n')}</target></project>`
  const [theirs, ours] = [0, 1].map(() => project({ ...tree, 'build.xml': build }))
  await succeed('ant', ['-q'], { cwd: theirs })
  await runTasks(ours, tasks, config)
  return { theirs, ours }
}

/** Tasks for each tool that write some properties into the file `out`. */
function printing(keys) {
  const content = keys.map((key) => `${key}=[{${key}}]`).join('\n')
  return {
    xml: `<echo file="out" encoding="UTF-8">${keys.map((key) => `${key}=[${ref(key)}]`).join('\n')}</echo>`,
    task: { task: 'copy', files: { name: 'out', content }, to: '.' },
  }
}

const textOf = (root) => readFileSync(join(root, 'out'), 'utf8')

test('property files give the values that Ant reads from them', async () => {
  const pieces = [
    'a',
    'é',
    '=',
    ':',
    ' ',
    '\t',
    '#',
    '!',
    '\\\\',
    '\\t',
    '\\n',
    '\\ ',
    '\\q',
    '\\u2603',
    'x\\\n  y',
    'x\\\r\n#',
  ]
  const value = fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((parts) => parts.join(''))
  const line = fc.tuple(
    fc.constantFrom('', ' ', '#c\\\n', '\n'),
    fc.constantFrom('=', ':', ' ', ' = ', '\t:'),
    value,
    fc.constantFrom('\n', '\r\n', '\r'),
  )
  const lines = fc.sample(line, { numRuns: 500, seed: 1 })
  const written = [
    `early=${ref('late')}-${ref('set')}`,
    'late=first',
    `late=${ref('k7')}last`,
    'set=no',
    `odd=$$ $x $${ref('late')} ${ref('none')} $`,
  ]
  const text =
    lines
      .map(([before, separator, text, end], index) => `${before}k${index}${separator}${text}${end}`)
      .join('') + written.join('\n')
  const print = printing([...lines.map((_, index) => `k${index}`), 'early', 'late', 'set', 'odd', 'p.late'])
  const { theirs, ours } = await inBoth(
    { 'a.properties': Buffer.from(text, 'latin1'), 'b.properties': 'late=second' },
    [
      '<property name="set" value="yes"/><property file="a.properties"/><property file="b.properties"/>',
      '<property file="b.properties" prefix="p"/>',
      print.xml,
    ],
    [
      { task: 'property', file: 'a.properties' },
      { task: 'property', file: 'b.properties' },
      { task: 'property', file: 'b.properties', prefix: 'p' },
      print.task,
    ],
    { properties: { set: 'yes' } },
  )
  expect(textOf(ours)).toBe(textOf(theirs))
  expect(textOf(ours)).toContain('last-yes]')
})

test.each(['2026-03-08T00:04:05Z', '2031-09-30T12:59:00Z'])(
  'time stamps for %s read as in Ant',
  async (time) => {
    const patterns = [
      'y yy yyyy M MM MMM MMMM d dd',
      'E EEEE a H HH h hh m mm s ss SSS',
      "z zzzz Z X XXX 'o''clock' ''yy",
    ]
    const format = Object.fromEntries(patterns.map((pattern, index) => [`f${index}`, pattern]))
    const formats = Object.entries(format).map(
      ([key, pattern]) => `<format property="${key}" pattern="${pattern}" timezone="UTC" locale="en,US"/>`,
    )
    const print = printing(Object.keys(format))
    const { theirs, ours } = await inBoth(
      {},
      [
        `<property name="ant.tstamp.now.iso" value="${time}"/><tstamp>${formats.join('')}</tstamp>`,
        print.xml,
      ],
      [{ task: 'tstamp', format }, print.task],
      { time },
    )
    expect(textOf(ours)).toBe(textOf(theirs))
  },
)

test('replaceregexp, concat, chmod and a filtered copy leave the files that Ant leaves', async () => {
  const text = 'v=1 v=2\r\nV=3\r\n@V@'
  const { theirs, ours } = await inBoth(
    { a: text, b: text, c: text, d: text, f: 'f\n', g: 'g' },
    [
      '<replaceregexp file="a" match="(v)=(\\d)" replace="\\2:\\1[\\0]"/>',
      '<replaceregexp file="b" match="v=\\d" replace="x" flags="gi"/>',
      '<replaceregexp file="c" match="^(.)=" replace="\\1 is " byline="true"/>',
      '<copy file="d" tofile="e"><filterset><filter token="V" value="1.0"/></filterset></copy>',
      '<concat destfile="all" fixlastline="true"><header>top</header><filelist files="g,f"/><footer>end</footer></concat>',
      '<chmod file="d" perm="u+x,go="/>',
    ],
    [
      { task: 'replaceregexp', files: 'a', match: '(v)=(\\d)', replace: '\\2:\\1[\\0]' },
      { task: 'replaceregexp', files: 'b', match: 'v=\\d', replace: 'x', flags: 'gi' },
      { task: 'replaceregexp', files: 'c', match: '^(.)=', replace: '\\1 is ', byline: true },
      { task: 'copy', file: 'd', tofile: 'e', tokens: { '@V@': '1.0' } },
      { task: 'concat', files: ['g', 'f'], destfile: 'all', header: 'top', footer: 'end', fixlastline: true },
      { task: 'chmod', files: 'd', perm: 'u+x,go=' },
    ],
  )
  expect(filesOf(ours)).toEqual(filesOf(theirs))
  expect(statSync(join(ours, 'd')).mode).toBe(statSync(join(theirs, 'd')).mode)
})
