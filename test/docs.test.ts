import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import fastGlob from 'fast-glob'
import { expect, test } from 'vitest'
import { collectProblems } from '#core/base/diagnostics/problems'
import { planTargets } from '#core/targets/plan'
import { ROOT, run } from '#support/run'
import { tempTree } from '#support/tree'
import { parseArguments } from '../packages/cli/src/arguments.ts'
import { commands } from '../packages/cli/src/commands/index.ts'

const read = (path) => readFileSync(join(ROOT, path), 'utf8')
const find = (...globs) => fastGlob.sync(globs, { cwd: ROOT })
const pages = find('README.md', 'docs/**/*.md', 'examples/*/README.md')

/** The code blocks in a language, each with a file name made from its page. */
function snippets(language) {
  return pages.flatMap((page) =>
    [...read(page).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(
      ([, code], index) => ({
        name: `${page.replace(/\W/g, '-')}-${index}`,
        code,
      }),
    ),
  )
}

function projectWith(files) {
  const links = ['vite', '@types/node'].map((name) => [
    `node_modules/${name}`,
    { link: join(ROOT, 'node_modules', name) },
  ])
  return tempTree({
    'package.json': '{ "name": "atlas", "version": "2.4.0", "type": "module" }',
    'node_modules/waybill': { link: ROOT },
    ...Object.fromEntries(links),
    ...files,
  })
}

test('the TypeScript and JavaScript snippets type-check against the built package', async () => {
  const files = [
    ...snippets('ts').map(({ name, code }) => [`${name}.ts`, code]),
    ...snippets('js').map(({ name, code }) => [`${name}.${code.includes('require(') ? 'cjs' : 'js'}`, code]),
  ]
  expect(files.length).toBeGreaterThan(25)
  const compilerOptions = {
    strict: true,
    noEmit: true,
    checkJs: true,
    skipLibCheck: true,
    module: 'nodenext',
    types: ['node'],
  }
  const cwd = projectWith({
    ...Object.fromEntries(files),
    'untyped.d.ts': ['gulp', '@sveltejs/*', 'esbuild'].map((name) => `declare module '${name}'\n`).join(''),
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  })
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc')
  expect(await run(process.execPath, [tsc], { cwd })).toMatchObject({ stdout: '', status: 0 })
})

test('the configs among them load without a diagnostic', async () => {
  const configs = snippets('ts').filter(({ code }) => /import \{ defineConfig.* from 'waybill'/.test(code))
  expect(configs.length).toBeGreaterThan(10)
  const root = projectWith(Object.fromEntries(configs.map(({ name, code }) => [`${name}.ts`, code])))
  for (const { name } of configs) {
    const problems = collectProblems()
    await planTargets(null, { root, configFile: `${name}.ts` }, problems)
    expect(problems.all, name).toEqual([])
  }
})

test('the command lines are ones that `waybill` takes', () => {
  const lines = snippets('sh').flatMap(({ code }) => code.match(/(?<=^(npx )?waybill )[^#\n]*/gm) ?? [])
  expect(lines.length).toBeGreaterThan(40)
  for (const line of lines) {
    const command = commands.find(({ name }) => `${line} `.startsWith(`${name} `))
    const words = line.slice(command?.name.length).match(/'[^']*'|"[^"]*"|\S+/g) ?? []
    expect(() => parseArguments(command, words), line).not.toThrow()
  }
})

test.each(commands)('the reference has every flag of $name', ({ name, flags }) => {
  const section = read('docs/cli.md').split(`\n## waybill ${name}\n`)[1].split('\n## ')[0]
  expect(Object.keys(flags).filter((flag) => !new RegExp(`--${flag}(?![\\w-])`).test(section))).toEqual([])
})

test('the diagnostic codes in the docs are exactly those in the source', () => {
  const source = find('packages/*/src/**/*.ts').map(read).join('\n')
  const rows = pages.flatMap((page) => read(page).match(/^\| `[a-z]+\/.*?\| (error|warning|notice)/gm) ?? [])
  const documented = new Set(rows.join().match(/(?<=`)[a-z]+\/[a-z\d-]+(?=`)/g))
  const used = new Set(
    source
      .match(/(?<!from |import\()'(?!application|refs)[a-z]+\/[a-z\d-]+'/g)
      .map((code) => code.slice(1, -1)),
  )
  expect([...used].sort()).toEqual([...documented].sort())
})

test('the API reference names everything that is exported', () => {
  const exported = read('dist/index.d.ts')
    .match(/^export \{(.*)\}/m)[1]
    .match(/\w+(?=,| $)/g)
  expect(exported).toContain('pack')
  expect(exported.filter((name) => !new RegExp(`\`${name}[\`(]`).test(read('docs/api.md')))).toEqual([])
})

test('every link leads to a file, and to a heading in it', () => {
  const anchors = (page) =>
    (read(page).match(/(?<=^#+ ).*/gm) ?? []).map((heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].flatMap(([link, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page
      const leads = existsSync(join(ROOT, target)) && (!anchor || anchors(target).includes(anchor))
      return leads ? [] : `${page}: ${link}`
    }),
  )
  expect(broken).toEqual([])
})
