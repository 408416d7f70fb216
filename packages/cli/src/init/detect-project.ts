import { existsSync, readFileSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, posix } from 'node:path'
import { decodeText, findUp, isRecord, parseJson } from '@waybill/core/base'
import { type Project, readProject } from '@waybill/core/io'
import { statedOutputDir } from './output-dir.ts'
import { TOOLS, type Tool } from './tools.ts'

/** What `waybill init` finds out about a project. */
export interface ProjectFacts {
  project: Project
  /** A key of `TOOLS`, `ant` or `none`. */
  tool: string
  /** The tool's own config, if there is one. */
  toolFile?: string
  /** Whether that file uses `require`. */
  commonJs: boolean
  /** The program that runs the `build` script, if there is such a script. */
  builder?: string
  /** The build's output. */
  dir: string
  /** Nothing in the project says so: it is only the usual name. */
  dirAssumed: boolean
  inRepository: boolean
  /** Whether a config here could import `waybill`. */
  installed: boolean
}

const EXTENSIONS = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs']
const LOCKFILES = { 'pnpm-lock.yaml': 'pnpm', 'yarn.lock': 'yarn', 'bun.lock': 'bun', 'bun.lockb': 'bun' }

function readText(file: string): string {
  return decodeText(readFileSync(file)).text
}

async function readManifest(root: string): Promise<Record<string, unknown>> {
  const file = join(root, 'package.json')
  const parsed = existsSync(file) && (await parseJson(readText(file), 'package.json'))
  return isRecord(parsed) ? parsed : {}
}

/** The folder that a script gives VitePress, as in `vitepress build docs`, with a slash after it. */
function siteFolder(tool: string, scripts: string[]): string {
  const folder = tool === 'vitepress' && /\bvitepress build +([\w.][^\s&|;]*)/.exec(scripts.join('\n'))?.[1]
  return folder ? posix.join(folder, '/').replace(/^\.\//, '') : ''
}

function fileOf(tool: string, root: string, folder = ''): string | undefined {
  const stem = TOOLS[tool]?.config
  const names = stem ? EXTENSIONS.map((extension) => `${folder}${stem}.${extension}`) : []
  return (tool === 'ant' ? ['build.xml'] : names).find((name) => existsSync(join(root, name)))
}

/** What the build script runs is the best evidence, then a config file, and then a dependency. */
function detectTool(root: string, script: string, manifest: Record<string, unknown>): string {
  const dependencies = { ...Object(manifest.dependencies), ...Object(manifest.devDependencies) }
  const words = script.split(/[\s&|;]+/)
  const tools = Object.entries(TOOLS)
  const find = (test: (tool: Tool, name: string) => unknown): string | undefined =>
    tools.find(([name, tool]) => test(tool, name))?.[0]
  // Some frameworks live in Vite's config, and only what that imports tells them from plain Vite.
  const viteFile = fileOf('vite', root)
  const viteSource = viteFile ? readText(join(root, viteFile)) : ''
  const inVite = ({ config, dir }: Tool): boolean => config === 'vite.config' && dir !== undefined
  const found =
    find(({ command }) => command && words.includes(command)) ??
    find((tool, name) => !inVite(tool) && fileOf(name, root)) ??
    (fileOf('ant', root) && 'ant') ??
    find(({ dependency }) => dependency in dependencies) ??
    'none'
  return (found === 'vite' && find((tool) => inVite(tool) && viteSource.includes(tool.dependency))) || found
}

function isInstalled(root: string): boolean {
  const folders = createRequire(join(root, 'package.json')).resolve.paths('waybill') ?? []
  return folders.some((folder) => existsSync(join(folder, 'waybill', 'package.json')))
}

export async function detectProject(root: string, chosenTool?: string): Promise<ProjectFacts> {
  const manifest = await readManifest(root)
  const script = String(Object(manifest.scripts).build ?? '')
  const tool = chosenTool ?? detectTool(root, script, manifest)
  const folder = siteFolder(tool, Object.values(Object(manifest.scripts)))
  const toolFile = fileOf(tool, root, folder)
  const source = toolFile ? readText(join(root, toolFile)) : ''
  const manager = Object.entries(LOCKFILES).find(([name]) => existsSync(join(root, name)))?.[1] ?? 'npm'
  // Beside a bundler, `build` holds scripts as often as output.
  const candidates = Object.hasOwn(TOOLS, tool) ? [] : ['dist', 'build', 'out']
  const named = statedOutputDir(tool, script, source) ?? TOOLS[tool]?.dir
  const stated = named && folder + named
  return {
    project: await readProject(root),
    tool,
    toolFile,
    commonJs: /\brequire\(|\bmodule\.exports\b/.test(source) && !/^(import|export)\b/m.test(source),
    // A script that runs targets must not be run by one.
    builder: script && !/\bwaybill run\b/.test(script) ? manager : undefined,
    dir:
      stated ??
      candidates.find((name) => statSync(join(root, name), { throwIfNoEntry: false })?.isDirectory()) ??
      'dist',
    dirAssumed: stated === undefined,
    inRepository: findUp(root, ['.git']) !== undefined,
    installed: isInstalled(root),
  }
}
