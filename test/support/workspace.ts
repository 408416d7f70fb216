import { existsSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, vi } from 'vitest'
import { ROOT, run, start } from '#support/run'
import { tempTree, writeTree } from '#support/tree'
import { zipTree } from '#support/zip'

export const installed = (name) => realpathSync(join(ROOT, 'test/node_modules', name))

export const PACKAGE = 'release/atlas-2.4.0.zip'

/**
 * A project called atlas 2.4.0 in which Waybill and the tools are installed. `aliases` picks other versions,
 * as in `{ vite: 'vite7' }`. Its folder's name would break whatever took it for a glob or a shell word,
 * as Gulp 4's own `src()` does.
 */
export function workspace(tree, aliases = {}) {
  const names = ['vite', 'rollup', 'rolldown', 'webpack', '@rspack/core', 'esbuild', 'gulp']
  const plugins = ['@vitejs/plugin-legacy', 'html-webpack-plugin', 'copy-webpack-plugin']
  const links = [...names, ...plugins].map((name) => [
    `node_modules/${name}`,
    { link: installed(aliases[name] ?? name) },
  ])
  const root = writeTree(join(tempTree(), aliases.gulp === 'gulp4' ? 'my app' : 'my app [v2] (new)'), {
    'package.json': '{ "name": "atlas", "version": "2.4.0", "type": "module" }',
    'node_modules/waybill': { link: ROOT },
    ...Object.fromEntries(links),
    ...tree,
  })

  return {
    root,
    path: (path) => join(root, path),
    has: (path) => existsSync(join(root, path)),
    write: (more) => writeTree(root, more),
    packed: (path = PACKAGE) => zipTree(join(root, path)),

    /** Runs Node in the project. `output` is all that it printed. */
    async node(args, { node = process.execPath, ...options } = {}) {
      const result = await run(node, args, { cwd: root, ...options, env: { ...USER_ENV, ...options.env } })
      return { ...result, output: result.stdout + result.stderr }
    },

    /** Starts Node in the project, until the test ends. */
    background: (args) => background(process.execPath, args, { cwd: root, env: USER_ENV }),
  }
}

/** Starts a program, until the test ends. */
export function background(command, args, options) {
  const { child, output, done } = start(command, args, options)
  onTestFinished(async () => {
    child.kill('SIGKILL')
    await done
  })
  return { child, output: () => output.stdout + output.stderr }
}

/** Vitest's own settings would make Vite build for tests, and Rollup stop watching with its input. */
export const USER_ENV = { NODE_ENV: undefined, VITEST: undefined, MODE: undefined, TEST: undefined }

/** The output of a run that must succeed. */
export async function succeeds(running) {
  const { status, output } = await running
  expect(status, output).toBe(0)
  return output
}

/** The output of a run that must fail. */
export async function fails(running) {
  const { status, output } = await running
  expect(status, output).toBe(1)
  return output
}

/** The lines that announce a package. */
export function announced(output) {
  return output.match(/\S+ {2}\d+ files? {2}[\d.]+ k?[BM]B?/g) ?? []
}

export const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 50 })
