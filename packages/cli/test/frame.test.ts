import { readFileSync } from 'node:fs'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { project } from '#support/pack'
import { BIN, run, start, waybill } from '#support/run'
import { parseArguments } from '../src/arguments.ts'
import { commands } from '../src/commands/index.ts'
import { highlight } from '../src/highlight.ts'
import { createMeter } from '../src/progress-meter.ts'

afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllEnvs()
})

test.each(commands.map((command) => [command.name, command]))(
  'the examples of %s are valid',
  (name, command) => {
    expect(command.examples.length).toBeGreaterThan(0)
    for (const [line] of command.examples) {
      const words = line
        .slice(line.indexOf(`waybill ${name}`) + `waybill ${name}`.length)
        .match(/"[^"]*"|'[^']*'|\S+/g)
      expect(line).toContain(`waybill ${name}`)
      expect(() => parseArguments(command, words ?? [])).not.toThrow()
    }
  },
)

test.each([
  [['pakc'], 'Did you mean "pack"?'],
  [['unzip'], 'Did you mean "unpack"?'],
  [['publish'], 'Did you mean "indefero publish"?'],
  [['pack', '-dry-run'], 'Did you mean --dry-run?'],
  [['run', '--par'], 'Did you mean --parallel?'],
  [['--verison'], 'Did you mean --version?'],
  [['run', '-D', '=1'], 'Write -D key=value.'],
])('%j is wrong usage', async (args, remedy) => {
  const { status, stdout, stderr } = await waybill(['--json', ...args])
  expect([status, JSON.parse(stdout).diagnostics[0].code]).toEqual([2, 'cli/usage'])
  expect(stderr).toContain(remedy)
})

test('colour is for terminals and FORCE_COLOR, and NO_COLOR wins', async () => {
  const coloured = async (env) => (await waybill(['help', 'pack'], { env })).stdout.includes('\x1b[')
  const cases = [{ NO_COLOR: '' }, { NO_COLOR: '', FORCE_COLOR: '1' }, { NO_COLOR: '1', FORCE_COLOR: '1' }]
  expect(await Promise.all(cases.map(coloured))).toEqual([false, true, false])
})

test("a config's console.log does not spoil --json, nor a file's name the terminal", async () => {
  const cwd = project({ 'dist/\x1b[2J': '', 'waybill.config.mjs': 'console.log("hello"); export default {}' })
  const { stdout, stderr } = await waybill(['pack', '--json', '-D', 'version=3'], { cwd })
  expect([JSON.parse(stdout).artifacts[0].file, stderr]).toEqual([
    'atlas-3.zip',
    /^hello\nwarning: [^\p{Cc}]*windows-name/u,
  ])
  expect((await waybill(['pack', '--dry-run'], { cwd })).stdout).toContain('  \\x1b[2J\n')
})

test('results are coloured by what they show, and their text stays the same', () => {
  const lines = ['a.zip  2 files  1.5 kB  OK', '2 files.txt']
  expect(highlight(lines, (colour, text) => `<${colour} ${text}>`)).toEqual([
    'a.zip  <dim 2 files>  <dim 1.5 kB>  <green OK>',
    '2 files.txt',
  ])
})

test('a reader that leaves early causes no error', async () => {
  const { child, done } = start(process.execPath, [BIN, '--help'])
  child.stdout.destroy()
  expect(await done).toMatchObject({ status: 0, stderr: '' })
})

test('--help and a plain pack load no library but Valibot, and a typo only the one that finds near misses', async () => {
  const cwd = project({
    'dist/a': '',
    'spy.cjs': `process.on('exit', () => console.log('\\n' + JSON.stringify(Object.keys(require.cache))))`,
  })
  /** The build names the libraries that a file includes in its first line. jiti is copied as it is. */
  async function libraries(...args) {
    const { stdout } = await run(process.execPath, ['--require', './spy.cjs', BIN, ...args], { cwd })
    const names = JSON.parse(stdout.trimEnd().split('\n').at(-1)).flatMap((file) =>
      file.endsWith('jiti.cjs')
        ? 'jiti'
        : (/^\/\/ Includes (.*):/.exec(readFileSync(file, 'utf8'))?.[1].split(', ') ?? []),
    )
    return [...new Set(names)].filter((name) => name !== 'valibot')
  }
  expect(await libraries('--help')).toEqual([])
  expect(await libraries('pack')).toEqual([])
  expect(await libraries('pakc')).toEqual(['fastest-levenshtein'])
})

describe('progress', () => {
  /** What is written while 10 MB are packed in so many steps of 100 ms. */
  function written(terminal, steps, label = 'site.zip') {
    vi.useFakeTimers()
    const writes = []
    const meter = createMeter({ ...terminal, write: (text) => writes.push(text) })
    for (let step = 1; step <= steps; step++) {
      meter.update({ label, done: (1e7 * step) / steps, total: 1e7, unit: 'bytes' })
      vi.advanceTimersByTime(100)
    }
    return writes
  }

  test('a terminal gets a bar that fits its width and is erased at the end, but not for short work', () => {
    vi.stubEnv('CI', '')
    vi.stubEnv('TERM', 'xterm')
    const writes = written({ isTTY: true, columns: 80 }, 10)
    expect(writes[1]).toBe(`\r\x1b[Ksite.zip  ${'█'.repeat(10)}${'░'.repeat(9)}  50%  5.0 MB of 10.0 MB`)
    expect(writes.at(-1)).toBe('\r\x1b[K')
    for (const columns of [20, 40, 70]) {
      expect(written({ isTTY: true, columns }, 10, 'long'.repeat(30))[0].slice(4).length).toBeLessThan(
        columns,
      )
    }
    expect(written({ isTTY: true }, 3)).toEqual([])
  })

  test('short work late in a long run shows nothing', () => {
    vi.useFakeTimers()
    const write = vi.fn()
    const meter = createMeter({ write })
    for (const label of ['first', 'second']) {
      meter.update({ label, done: 1, total: 2, unit: 'items' })
      meter.clear()
      vi.advanceTimersByTime(60_000)
    }
    expect(write).not.toHaveBeenCalled()
  })

  test.each([
    [false, ''],
    [true, 'true'],
  ])('a log gets a few plain lines (terminal: %s, CI: "%s")', (isTTY, ci) => {
    vi.stubEnv('CI', ci)
    expect(written({ isTTY }, 100)).toEqual([
      'site.zip  21%  2.1 MB of 10.0 MB\n',
      'site.zip  71%  7.1 MB of 10.0 MB\n',
    ])
  })
})
