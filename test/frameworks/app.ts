import { cpSync, existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { otherNode } from '#support/other-node'
import { ROOT, run, succeed } from '#support/run'
import { shared, tarball } from '#support/tarball'
import { writeTree } from '#support/tree'
import { background, PACKAGE, USER_ENV } from '#support/workspace'
import { zipTree } from '#support/zip'

const sourceOf = (name) => join(ROOT, 'test/frameworks/apps', name)

async function environment(root) {
  const PATH = [join(root, 'node_modules/.bin'), dirname(await otherNode(24)), process.env.PATH].join(
    delimiter,
  )
  return {
    ...USER_ENV,
    PATH,
    CI: '1',
    DO_NOT_TRACK: '1',
    NEXT_TELEMETRY_DISABLED: '1',
    ASTRO_TELEMETRY_DISABLED: '1',
  }
}

/** Installs once in a run. With KEEP_APPS=folder, the installs stay there for the next run. */
const install = (name) =>
  shared(`app-${name}`, async (temporary) => {
    const cwd = process.env.KEEP_APPS ? join(process.env.KEEP_APPS, name) : temporary
    mkdirSync(cwd, { recursive: true })
    cpSync(join(sourceOf(name), 'package.json'), join(cwd, 'package.json'))
    rmSync(join(cwd, 'node_modules/waybill'), { recursive: true, force: true })
    const flags = ['--no-save', '--prefer-offline', '--ignore-scripts', '--no-audit', '--no-fund']
    await succeed('npm', ['install', ...flags, await tarball()], { cwd, env: await environment(cwd) })
    return cwd
  })

/** A fresh copy of an app, with its own install of the tarball. `options` is the source of the plugin's options. */
export async function frameworkApp(name, options = 'undefined') {
  const root = await install(name)
  for (const entry of readdirSync(root).filter((one) => one !== 'node_modules')) {
    rmSync(join(root, entry), { recursive: true })
  }
  cpSync(sourceOf(name), root, { recursive: true })
  writeTree(root, { 'options.js': `export default ${options}\n` })
  const usual = await environment(root)

  return {
    path: (path) => join(root, path),
    has: (path) => existsSync(join(root, path)),
    write: (tree) => writeTree(root, tree),
    packed: (path = PACKAGE) => zipTree(join(root, path)),
    /** Runs a line as an npm script would, on Node 24. */
    async run(command, env) {
      const result = await run(command, [], { cwd: root, shell: true, env: { ...usual, ...env } })
      return { ...result, output: result.stdout + result.stderr }
    },
    /** Starts a program on Node 24, until the test ends. */
    background: (program, env) => background(program, [], { cwd: root, env: { ...usual, ...env } }),
  }
}
