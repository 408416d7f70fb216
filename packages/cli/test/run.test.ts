import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { isRunning } from '#core/io/files/temp-dir'
import { project } from '#support/pack'
import { BIN, start, waybill } from '#support/run'
import { readTree } from '#support/tree'

const script = (file) => ({ task: 'exec', command: 'node', args: [file] })

function withTargets(targets, tree = {}) {
  return project({
    'waybill.config.json': JSON.stringify({ targets }),
    'talk.js': 'console.log("said"); console.error("muttered")',
    'fail.js': 'console.log("the reason"); process.exitCode = 4',
    ...tree,
  })
}

const chain = {
  talk: { description: 'Say something', tasks: [script('talk.js'), { task: 'echo', message: 'v{version}' }] },
  fail: { depends: 'talk', tasks: [script('fail.js')] },
  default: { depends: 'fail', tasks: [{ task: 'mkdir', dir: 'never' }] },
}

test("messages and programs' output go to stdout, and the log of the run to stderr", async () => {
  const { status, stdout, stderr } = await waybill(['run', 'talk', '-Dversion=1=2'], {
    cwd: withTargets(chain),
  })
  expect({ status, stdout }).toEqual({ status: 0, stdout: 'said\nv1=2\n' })
  expect(stderr).toMatch(/^> talk\n {2}exec node talk.js\nmuttered\n✓ talk done in .*\n$/)
})

test('a failure exits 1 and says what did not run; --quiet shows only the output of what failed', async () => {
  const cwd = withTargets(chain)
  expect(await waybill(['run'], { cwd })).toMatchObject({
    status: 1,
    stderr:
      /targets.fail.tasks\[0\]: "node" exited with status 4.*default not run: fail failed\n\n1 done, 1 failed, 1 not run/s,
  })
  expect(await waybill(['run', '-q'], { cwd })).toMatchObject({
    status: 1,
    stdout: '',
    stderr: /^the reason\nerror: .*\n.*\n$/,
  })
  expect(existsSync(join(cwd, 'never'))).toBe(false)
})

test.each([[[]], [['--parallel']], [['-j', '2']]])(
  'under --json %j, stdout holds only the result',
  async (flags) => {
    const { stdout, stderr } = await waybill(['run', '--json', ...flags], { cwd: withTargets(chain) })
    expect(JSON.parse(stdout)).toMatchObject({
      targets: [
        {
          name: 'talk',
          status: 'done',
          results: [{ result: { status: 0 } }, { result: { message: 'v2.4.0' } }],
        },
        { status: 'failed', results: [{ task: 'exec', status: 'failed' }] },
        { status: 'not-run', results: [] },
      ],
      diagnostics: [{ code: 'task/program-failed' }],
    })
    expect(stderr).toContain(flags.length > 0 ? '[talk] said\n' : '\nsaid\n')
  },
)

test('--jobs takes a whole number', async () => {
  expect(await waybill(['run', '-j0'], { cwd: withTargets(chain) })).toMatchObject({
    status: 2,
    stderr: /--jobs/,
  })
})

test('--list shows descriptions, dependencies and the default', async () => {
  expect((await waybill(['run', '--list'], { cwd: withTargets(chain) })).stdout).toBe(
    'Targets:\n  talk     Say something\n  fail     (after talk)\n  default  (default; after fail)\n',
  )
})

test('--dry-run lists every kind of task, and changes nothing', async () => {
  const cwd = project({
    'dist/a': '@V@',
    'node_modules/': '',
    'waybill.config.ts': `import { writeFileSync } from 'node:fs'
      const mark = (): string => { writeFileSync('called', ''); return 'x' }
      export default { targets: { all: { if: mark, inputs: 'dist', tasks: [
        { task: 'pack' }, { task: 'zip', file: 'a.zip' }, { task: 'tar', file: mark },
        { task: 'unpack', file: 'a.zip', to: 'b' }, { task: 'copy', files: 'b', to: 'c' },
        { task: 'move', files: 'dist', to: 'd' }, { task: 'mkdir', dir: 'e' }, { task: 'delete', dir: 'dist' },
        { task: 'replace', files: 'dist', tokens: { '@V@': '1' } }, { task: 'checksum', files: 'dist' },
        { task: 'exec', command: 'touch', args: ['f g'] }, { task: 'echo', message: '{name}' }, { task: 'verify' },
        { task: 'publish', file: 'a.zip', url: 'http://me:secret@127.0.0.1/', project: 'p' }, mark,
      ] } } }`,
  })
  const before = readTree(cwd)
  expect((await waybill(['run', 'all', '--dry-run'], { cwd })).stdout.split(/\n */)).toEqual([
    '> all would run: a function decides whether it runs',
    'pack atlas-2.4.0.zip',
    'zip dist to a.zip',
    'tar dist to …',
    'unpack a.zip to b',
    'copy b to c',
    'move dist to d',
    'mkdir e',
    'delete dist',
    'replace @V@ in dist',
    'checksum dist with sha256',
    'exec touch "f g"',
    'echo atlas',
    'verify release/atlas-2.4.0.zip',
    'publish a.zip to p at http://127.0.0.1/',
    'function mark',
    'Dry run: nothing was changed.',
    '',
  ])
  expect(readTree(cwd)).toEqual(before)
})

/** An ended process that nobody has waited for yet still has its id. */
function isAlive(pid) {
  const stat = `/proc/${pid}/stat`
  if (!isRunning(pid)) return false
  return !existsSync(stat) || !/\) Z/.test(readFileSync(stat, 'latin1'))
}

test.each([
  ['SIGINT', [], '', 130],
  ['SIGTERM', ['--parallel'], 'process.on("SIGTERM", () => {});', 143],
])('%s ends a program and all that it started %j', async (signal, flags, stubborn, status) => {
  const cwd = withTargets(
    { wait: { tasks: [script('parent.js'), { task: 'mkdir', dir: 'never' }] } },
    {
      'parent.js':
        'require("child_process").spawn("node", ["child.js"], { stdio: "inherit", detached: true })',
      'child.js': `${stubborn} console.log("pids", process.ppid, process.pid); setTimeout(() => {}, 50000)`,
    },
  )
  const { child, output, done } = start(process.execPath, [BIN, 'run', 'wait', ...flags], { cwd })
  await vi.waitFor(() => expect(output.stdout).toMatch(/pids.*\n/), 30_000)
  child.kill(signal)
  expect(await done).toMatchObject({ status, stderr: /cli\/interrupted/ })
  const pids = output.stdout.match(/\d+/g).map(Number)
  await vi.waitFor(() => expect(pids.map(isAlive)).toEqual([false, false]), 10_000)
  expect(existsSync(join(cwd, 'never'))).toBe(false)
})

test('Ctrl-C ends a process whose parent has gone first', async () => {
  const args = ['-c', '(sleep 50 > /dev/null 2>&1 & echo $!); echo ready; sleep 50']
  const cwd = withTargets({ wait: { tasks: [{ task: 'exec', command: 'sh', args }] } })
  const { child, output, done } = start(process.execPath, [BIN, 'run', 'wait'], { cwd })
  await vi.waitFor(() => expect(output.stdout).toContain('ready'), 30_000)
  const orphan = Number.parseInt(output.stdout, 10)
  expect(isAlive(orphan)).toBe(true)
  child.kill('SIGINT')
  expect((await done).status).toBe(130)
  expect(isAlive(orphan)).toBe(false)
})

const NEVER = '() => new Promise(() => {})'

test.each([
  [`{ targets: { default: { tasks: [${NEVER}, { task: 'pack' }] } } }`, ['run'], [/default\.tasks\[0\]/]],
  [`{ targets: { default: { if: ${NEVER}, tasks: [{ task: 'pack' }] } } }`, ['run'], [/default\.if/]],
  [
    `{ targets: { a: { tasks: [${NEVER}] }, b: { tasks: [${NEVER}] } } }`,
    ['run', 'a', 'b', '--parallel'],
    [/b\.tasks/, /a\.tasks/],
  ],
  [`(${NEVER})()`, ['pack'], ['pack']],
])('a promise that never settles fails the command: %s', async (config, args, places) => {
  const cwd = project({ 'dist/a': '', 'waybill.config.mjs': `export default ${config}` })
  const { status, stdout } = await waybill([...args, '--json'], { cwd })
  expect(status).toBe(1)
  expect(JSON.parse(stdout).diagnostics).toMatchObject(
    places.map((place) => ({ code: 'config/never-settles', place })),
  )
})
