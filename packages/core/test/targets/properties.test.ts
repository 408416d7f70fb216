import { describe, expect, test, vi } from 'vitest'
import { pack } from '#core/commands/pack/pack'
import { runTargets } from '#core/targets/run'
import { codes, failure } from '#support/diagnostics'
import { project } from '#support/pack'
import { filesOf, runTasks } from '#support/targets'
import { writeTree } from '#support/tree'

/** A reference as Ant spells it. */
const ref = (key) => `$\{${key}}`

/** The values that a later task sees. */
async function valuesAfter(tasks, tree = {}, config = {}, options = {}) {
  const look = vi.fn()
  const { diagnostics } = await runTasks(project(tree), [...tasks, look], config, options)
  return { ...look.mock.calls[0][0].values, diagnostics }
}

const load = { task: 'property', file: 'b.properties' }
const read = (content, ...rest) => valuesAfter([load], { 'b.properties': content }, ...rest)

describe('a property file', () => {
  const text = `# comment\n! too\ntitle = Caf\u00e9 \\u2603\nlist:a,\\\n    b\nbare\nfull ${ref('title')} ${ref('version')} $${ref('x')}\n`

  test.each([
    ['UTF-8', text],
    ['a byte-order mark and CRLF', `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ])('is read as in Ant, with %s', async (_, content) => {
    expect(await read(content)).toMatchObject({
      title: 'Caf\u00e9 \u2603',
      list: 'a,b',
      bare: '',
      full: `Caf\u00e9 \u2603 2.4.0 ${ref('x')}`,
      diagnostics: [],
    })
  })

  test.each([
    [Buffer.from('x=1\na=\u00e9', 'latin1'), '\u00e9', 'property/encoding'],
    ['x=1\na="1.0"', '"1.0"', 'property/suspicious-value'],
    ['x=1\na=1.0 ', '1.0 ', 'property/suspicious-value'],
    ['x=1\na=C:\\temp', 'C:\temp', 'property/suspicious-value'],
    [`x=1\na=${ref('y')}`, ref('y'), 'property/unknown'],
  ])('gets a warning for %j', async (content, a, code) => {
    expect(await read(content)).toMatchObject({ a, diagnostics: [{ code, place: /b\.properties:2/ }] })
  })

  test.each([
    ['x=1\na=C:\\users', 'property/bad-escape'],
    [`x=1\na=${ref('b')}\nb=${ref('a')}`, 'property/cycle'],
    ['x=1\nversion=', 'config/invalid'],
  ])('is refused for %j', async (content, code) => {
    expect(await failure(read(content))).toMatchObject([{ code, place: /b\.properties:2/ }])
  })

  test('gives way to -D, the config and earlier files, but not to package.json', async () => {
    const tree = {
      'a.properties': 'c=first',
      'b.properties': `a=no\nb=no\nc=no\nversion=3\nall=${ref('a')}${ref('version')}`,
    }
    const tasks = [{ ...load, file: 'a.properties' }, load, { ...load, prefix: 'p' }]
    expect(
      await valuesAfter(tasks, tree, { properties: { a: 'config' } }, { properties: { b: 'flag' } }),
    ).toMatchObject({
      a: 'config',
      b: 'flag',
      c: 'first',
      version: '3',
      all: 'config3',
      'p.all': 'no3',
    })
  })

  test('must exist, unless it is optional', async () => {
    expect(codes(await failure(valuesAfter([load])))).toEqual(['property/missing-file'])
    expect((await valuesAfter([{ ...load, optional: true }])).diagnostics).toEqual([])
  })

  test.each([false, true])(
    'may come from an earlier task, and reaches conditions and packages (parallel: %s)',
    async (parallel) => {
      const root = project()
      const write = () => writeTree(root, { 'b.properties': 'version=3.0\nship=yes\nout=old' })
      const targets = {
        init: { tasks: [write, load] },
        ship: {
          if: 'ship',
          tasks: [
            { task: 'pack' },
            { task: 'verify' },
            { task: 'move', files: 'release/*.zip', to: '{out}' },
          ],
        },
      }
      const run = (more) => runTargets(['init', 'ship'], { root, config: { targets }, parallel, ...more })
      expect((await run({ dryRun: true })).targets[1].status).toBe('planned')
      await run()
      expect(filesOf(root)).toHaveProperty(['old/atlas-3.0.zip'])
    },
  )

  test('does not excuse a placeholder that comes before it, or one that it lacks', async () => {
    const echo = { task: 'echo', message: '{a}' }
    for (const [tasks, content] of [
      [[echo, load], 'a=1'],
      [[load, echo], 'b=1'],
    ]) {
      expect(codes(await failure(valuesAfter(tasks, { 'b.properties': content })))).toEqual([
        'config/unknown-placeholder',
      ])
    }
  })
})

describe('tstamp', () => {
  const time = '2026-03-07T23:04:05-02:00'

  test("sets Ant's properties to the release's time, in UTC", async () => {
    const tasks = [
      { task: 'tstamp', format: { iso: "yyyy-MM-dd'T'HH:mm:ssX" } },
      { task: 'tstamp', prefix: 'p' },
    ]
    expect(await valuesAfter(tasks, {}, { time })).toMatchObject({
      DSTAMP: '20260308',
      TSTAMP: '0104',
      TODAY: 'March 8 2026',
      iso: '2026-03-08T01:04:05Z',
      'p.DSTAMP': '20260308',
    })
  })

  test.each(['YYYY', "yyyy'", 'yyyy-MM-ddTHH'])('refuses the pattern %s', async (day) => {
    expect(await failure(valuesAfter([{ task: 'tstamp', format: { day } }]))).toMatchObject([
      { place: /format\.day$/ },
    ])
  })
})

test('at the top of a config, both can name a package', async () => {
  const root = project({ 'dist/a': '', 'beta.properties': `build=7-${ref('DSTAMP')}` })
  const config = {
    time: '2026-03-07',
    tstamp: true,
    propertyFiles: [{ file: 'local.properties', optional: true }, '{channel}.properties'],
    file: '{name}-{build}.zip',
  }
  const { artifacts } = await pack({ root, config, properties: { channel: 'beta' } })
  expect(artifacts[0].file).toBe('atlas-7-20260307.zip')
})
