import { readFileSync, rmSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { runTargets } from '#core/targets/run'
import { codes, failure } from '#support/diagnostics'
import { project } from '#support/pack'
import { filesOf, runTasks } from '#support/targets'
import { writeTree } from '#support/tree'

/** Targets that record their names in `ran`, unless they bring their own tasks. */
function recording(targets, config = {}) {
  const ran = []
  const entries = Object.entries(targets).map(([name, target]) => [
    name,
    { tasks: [() => ran.push(name)], ...target },
  ])
  const options = { root: project(), config: { ...config, targets: Object.fromEntries(entries) } }
  return { ran, run: (names, more) => runTargets(names, { ...options, ...more }) }
}

const boom = { tasks: [() => Promise.reject(new Error('boom'))] }

describe('order', () => {
  test('each target runs once, after its dependencies, in the order that they are listed', async () => {
    const { ran, run } = recording({
      a: {},
      b: { depends: 'a' },
      c: { depends: ['a'] },
      d: { depends: ['c', 'b'] },
      e: {},
    })
    await run(['d', 'b', 'a'])
    expect(ran).toEqual(['a', 'c', 'b', 'd'])
  })

  test('in any graph, in parallel or not, a target starts only when its dependencies have ended', async () => {
    const root = project()
    const links = fc.array(fc.array(fc.nat(), { maxLength: 3 }), { minLength: 1, maxLength: 8 })
    const property = fc.asyncProperty(links, fc.boolean(), async (graph, parallel) => {
      const ended = []
      const targets = graph.map((picks, index) => {
        const depends = index === 0 ? [] : picks.map((pick) => `t${pick % index}`)
        async function task() {
          expect(ended).toEqual(expect.arrayContaining(depends))
          await new Promise(setImmediate)
          ended.push(`t${index}`)
        }
        return [`t${index}`, { depends, tasks: [task] }]
      })
      const names = targets.map(([name]) => name)
      await runTargets(names.toReversed(), {
        root,
        config: { targets: Object.fromEntries(targets) },
        parallel,
      })
      expect(ended.toSorted()).toEqual(names)
    })
    await fc.assert(property, { numRuns: 40 })
  })

  test('in parallel, independent targets are under way together', async () => {
    let meet = () => {}
    const met = new Promise((resolve) => {
      meet = resolve
    })
    const { ran, run } = recording({
      waits: { tasks: [() => met] },
      comes: { tasks: [meet] },
      all: { depends: ['waits', 'comes'] },
    })
    await run('all', { parallel: true })
    expect(ran).toEqual(['all'])
  })

  test('with no name, `defaultTarget` runs, or else the target called default', async () => {
    for (const [config, name] of [
      [{ defaultTarget: 'a' }, 'a'],
      [{}, 'default'],
    ]) {
      const { ran, run } = recording({ a: {}, default: {} }, config)
      await run()
      expect(ran).toEqual([name])
    }
    expect(await failure(recording({ a: {} }).run())).toMatchObject([
      { code: 'target/no-default', remedy: /one of: a/ },
    ])
    expect(codes(await failure(recording({}).run()))).toEqual(['target/none'])
  })
})

describe('a failure', () => {
  const targets = { bad: boom, child: { depends: 'bad' }, grandchild: { depends: 'child' }, other: {} }

  test('stops all that has not started, and names the task', async () => {
    const { ran, run } = recording(targets)
    expect(await failure(run(['grandchild', 'other']))).toMatchObject([
      { code: 'task/function-failed', place: 'targets.bad.tasks[0]', message: /boom/ },
    ])
    expect(ran).toEqual([])
  })

  test.each([{ keepGoing: true }, { parallel: true }])(
    'stops only its dependants with %o',
    async (options) => {
      const { ran, run } = recording(targets)
      await failure(run(['grandchild', 'other'], options))
      expect(ran).toEqual(['other'])
    },
  )
})

describe('nothing runs when any target is invalid', () => {
  test.each([
    [
      { a: { depends: 'b' }, b: { depends: 'c' }, c: { depends: 'a' } },
      { code: 'target/cycle', message: /a → b → c → a/ },
    ],
    [{ a: { depends: 'frist' } }, { code: 'target/unknown', place: 'targets.a.depends', remedy: /"first"/ }],
    [{ a: { depends: 'first, last' } }, { code: 'target/unknown', remedy: /'first', 'last'/ }],
    [{ a: { depends: 'constructor' } }, { code: 'target/unknown' }],
    [{ a: { depend: 'first' } }, { code: 'config/unknown-key', remedy: /"depends"/ }],
    [{ a: { if: '{ci}' } }, { code: 'config/invalid', place: 'targets.a.if', message: /without braces/ }],
    [{ a: { outputs: 'dist' } }, { code: 'config/missing-key', place: 'targets.a.inputs' }],
    [{ a: { inputs: ['src', '!src/x'] } }, { code: 'config/invalid', remedy: /exclude: \['src\/x'\]/ }],
    [{ a: { tasks: [{ task: 'cpy' }] } }, { place: 'targets.a.tasks[0].task', remedy: /"copy"/ }],
    [{ a: { tasks: ['pack'] } }, { place: 'targets.a.tasks[0]', message: /a task or a function/ }],
    [{ a: { tasks: [{ task: 'exec', command: 'x', args: 'a b' }] } }, { place: 'targets.a.tasks[0].args' }],
    [{ a: { tasks: [{ task: 'pack', only: 'web' }] } }, { code: 'config/unknown-id' }],
    [{ a: { tasks: [{ task: 'tar', file: 'a.zip' }] } }, { code: 'config/unknown-container' }],
    [{ a: { tasks: [{ task: 'delete', dir: 'x', include: [] }] } }, { place: 'targets.a.tasks[0].include' }],
    [
      { last: { tasks: [{ task: 'delete', dir: '{vesion}' }] } },
      { code: 'config/unknown-placeholder', remedy: /"version"/ },
    ],
  ])('%j', async (invalid, expected) => {
    const { ran, run } = recording({ first: {}, last: {}, ...invalid })
    expect(await failure(run(['first', 'last']))).toMatchObject([expected])
    expect(ran).toEqual([])
  })

  test('and all the mistakes are reported together', async () => {
    const { run } = recording({ a: { depends: ['a', 'nope'], task: [] } }, { defaultTarget: 'none' })
    expect(codes(await failure(run('b'))).sort()).toEqual([
      'config/unknown-key',
      'target/cycle',
      ...Array(3).fill('target/unknown'),
    ])
  })
})

describe('conditions and properties', () => {
  test.each([
    [{ if: 'x' }, {}, 'x is not set'],
    [{ if: 'x' }, { x: 'False' }, 'x is "False"'],
    [{ if: 'x' }, { x: 'yes' }, undefined],
    [{ if: 'toString' }, {}, 'toString is not set'],
    [{ unless: 'x' }, { x: 'secret' }, 'x is set'],
    [{ unless: 'x' }, { x: '0' }, undefined],
    [{ if: 'env.WAYBILL_CACHE_DIR' }, {}, undefined],
    [{ if: false }, {}, '`if` is false'],
    [{ if: async ({ version }) => version === '9' }, {}, '`if` returned false'],
    [{ if: true, unless: () => 0 }, {}, undefined],
  ])('%o with %o', async (conditions, properties, reason) => {
    const { ran, run } = recording({
      before: {},
      it: { depends: 'before', ...conditions },
      next: { depends: 'it' },
    })
    const { targets } = await run('next', { properties })
    expect(targets[1].reason).toBe(reason)
    expect(ran).toEqual(reason ? ['before', 'next'] : ['before', 'it', 'next'])
  })

  test('a skipped target may use the property that it waits for', async () => {
    const log = vi.fn()
    const { run } = recording(
      { a: { if: 'to', tasks: [{ task: 'echo', message: '{to} {size}' }] } },
      { properties: { size: 3 } },
    )
    await run('a', { log })
    await run('a', { log, properties: { to: 'x' } })
    await run('a', { log, properties: { to: 'x', size: '4' } })
    expect(log.mock.calls).toEqual([['x 3'], ['x 4']])
  })

  test('a placeholder that turns out to be missing stops its task', async () => {
    const root = project({ 'out/keep': 'x' })
    const targets = { a: { if: () => true, tasks: [{ task: 'delete', dir: 'out/{which}' }] } }
    expect(codes(await failure(runTargets('a', { root, config: { targets } })))).toEqual([
      'config/unknown-placeholder',
    ])
    expect(filesOf(root)).toEqual({ 'out/keep': 'x' })
  })

  test('a misspelled property gets a warning', async () => {
    const { diagnostics } = await recording({ a: { if: 'publish' } }).run('a', {
      properties: { publsh: '1' },
    })
    expect(diagnostics).toMatchObject([{ code: 'target/unused-property', remedy: /"publish"/ }])
  })

  test("a template's function sees what earlier tasks wrote", async () => {
    const root = project({})
    const log = vi.fn()
    const message = () => readFileSync(join(root, 'stamp'), 'utf8')
    await runTasks(root, [() => writeTree(root, { stamp: 'abc' }), { task: 'echo', message }], {}, { log })
    expect(log.mock.calls).toEqual([['abc']])
  })
})

describe('a target with inputs and outputs', () => {
  async function built(target = {}) {
    const root = project({
      'src/a.js': 'a',
      'src/b.txt': 'b',
      '.env': 'A=1',
      'shared/c': 'c',
      'src/c': { link: '../shared/c' },
    })
    const build = {
      inputs: ['src', '.env'],
      outputs: 'dist/*.js',
      tasks: [() => writeTree(root, { 'dist/a.js': 'out' })],
      ...target,
    }
    const run = (options, more) =>
      runTargets('build', { root, config: { targets: { build: { ...build, ...more } } }, ...options })
    const status = async (...given) => (await run(...given)).targets[0].status
    expect(await status()).toBe('done')
    return { root, run, status }
  }

  test('is skipped while their contents stay the same, whatever their times', async () => {
    const { root, status } = await built()
    utimesSync(join(root, 'src/a.js'), 5, 5)
    writeTree(root, { 'dist/other.css': '', 'src/.DS_Store': '' })
    expect(await status()).toBe('up-to-date')
    expect(await status({ dryRun: true })).toBe('up-to-date')
    expect(await status({ force: true })).toBe('done')
  })

  test.each([
    ['an input of the same size', { 'src/a.js': 'z' }],
    ['a new input', { 'src/new.js': '' }],
    ['an environment file', { '.env': 'A=2' }],
    ['what a link points to', { 'shared/c': 'z' }],
    ['an output', { 'dist/a.js': 'tampered' }],
  ])('runs again after a change to %s', async (_, tree) => {
    const { root, status } = await built()
    writeTree(root, tree)
    expect([await status(), await status()]).toEqual(['done', 'up-to-date'])
  })

  test('runs again when a file, a property or the target itself has changed', async () => {
    const { root, status } = await built()
    for (const file of ['src/b.txt', 'dist/a.js']) {
      rmSync(join(root, file))
      expect(await status()).toBe('done')
    }
    expect(await status({}, { tasks: [() => 1] })).toBe('done')
    expect(await status({}, { tasks: [() => 2] })).toBe('done')
    expect(await status({ properties: { version: '3' } }, { tasks: [() => 2] })).toBe('done')
  })

  test('runs again after a run that failed', async () => {
    const outcome = vi.fn()
    const { run, status } = await built({ outputs: undefined, tasks: [() => outcome()] })
    outcome.mockRejectedValueOnce(new Error('boom'))
    await failure(run({ force: true }))
    expect(await status()).toBe('done')
  })

  test('is skipped though its outputs lie among its inputs', async () => {
    expect(await (await built({ inputs: '.', outputs: 'dist' })).status()).toBe('up-to-date')
  })

  test('is never skipped because of a pattern that matches nothing', async () => {
    const { targets, diagnostics } = await (await built({ inputs: 'scr/**' })).run()
    expect([targets[0].status, ...codes(diagnostics)]).toEqual(['done', 'target/cannot-compare'])
  })
})
