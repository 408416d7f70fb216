import { readFileSync, rmSync, statSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { bundlerProject, writesLate } from '#support/bundlers'
import { readTree, tempTree } from '#support/tree'
import { announced, eventually, fails, PACKAGE, succeeds } from '#support/workspace'

export const program = (word) => ({ 'src/main.js': `console.log("${word}")` })

/** A watcher may not yet be listening when its first package appears, so the edit is made until it is seen. */
export async function edit(project, tree, check) {
  let edited = 0
  await eventually(() => {
    if (Date.now() - edited > 2000) {
      project.write(tree)
      edited = Date.now()
    }
    return check()
  })
}

export async function buildsFromCommonJs(bundler, node) {
  const dir = tempTree()
  const project = bundlerProject(bundler, {
    'waybill.config.json': '{ "packages": [{ "file": "site.zip" }] }',
  })
  const secret = bundler.late(`async () => fs.writeFileSync(${JSON.stringify(`${dir}/.env`)}, 'KEY=1')`)
  const plugins = [`waybill({ onPacked: ({ artifacts }) => console.log('made', artifacts[0].file) })`, secret]
  const output = await succeeds(
    project.build({ commonjs: true, dir: JSON.stringify(dir), plugins }, { node }),
  )

  expect(await project.packed('release/site.zip')).toEqual({
    'main.js': readFileSync(`${dir}/main.js`, 'utf8'),
  })
  expect(output).toContain('[files/secret]')
  expect(output).toContain('made site.zip')
}

/** What every bundler's plugin must do. */
export function conformance(bundler) {
  test('with no options it packs once, after plugins on both sides have written late', async () => {
    const project = bundlerProject(bundler)
    const [before, after] = ['dist/before.txt', 'dist/.after'].map((path) => bundler.late(writesLate(path)))
    const output = await succeeds(project.build({ plugins: [before, 'waybill()', after] }))

    expect(Object.keys(await project.packed())).toEqual(['.after', 'before.txt', 'main.js'])
    expect(await project.packed()).toEqual(readTree(project.path('dist')))
    expect(announced(output)).toEqual([expect.stringContaining(`${PACKAGE}  3 files`)])
    expect(output).not.toMatch(/\[(build|files|config)\//)
  })

  test('a failed build shows its own error, and leaves the earlier package as it was', async () => {
    const project = bundlerProject(bundler, { 'dist/old.js': 'old', [PACKAGE]: 'earlier' })
    for (const failing of bundler.failing) {
      expect(await fails(project.build({ plugins: ['waybill()', failing] }))).toContain('Out of ink')
    }
    project.write({ 'src/main.js': 'import "./nowhere.js"' })
    const output = await fails(project.build())
    expect(output).toMatch(/resolve .{1,2}\.\/nowhere\.js/)
    expect(output).not.toMatch(/waybill(?!-test)/i)
    expect(readTree(project.path('release'))).toEqual({ 'atlas-2.4.0.zip': 'earlier' })
  })

  test('a failed pack fails the build, with every problem and no stack', async () => {
    const project = bundlerProject(bundler)
    const options = `{ quite: true, packages: [{ fil: 'a.zip' }], onFailed: (error) => console.log('told of', error.name) }`
    const output = await fails(project.build({ plugins: `waybill(${options})` }))

    expect(output).toMatch(/no option "quite" here.*\s+.*"quiet"/)
    expect(output).toMatch(/packages\[0\]\.fil: /)
    expect(output).toContain('told of WaybillError')
    expect(output).not.toMatch(/^\s+at |severity/m)
    expect(project.has('release')).toBe(false)
  })

  test('a CommonJS config finds waybill.config.*, an output far away, and the warnings', () =>
    buildsFromCommonJs(bundler))

  test('built twice into its own folder, it holds no package and no deleted file', async () => {
    const project = bundlerProject(bundler, {
      'src/main.js': 'import("./lazy.js").then(console.log)',
      'src/lazy.js': 'export default "doomed"',
    })
    const plugins = (version) => `waybill({ outDir: 'dist/release', version: '${version}' })`
    await succeeds(project.build({ plugins: plugins('1.0') }))
    const first = await project.packed('dist/release/atlas-1.0.zip')
    const chunk = Object.keys(first).find((path) => first[path].includes('doomed'))

    rmSync(project.path('src/lazy.js'))
    project.write({ 'src/main.js': 'console.log("second")' })
    if (bundler.keepsOldFiles) {
      const output = await succeeds(project.build({ plugins: plugins('1.1') }))
      expect(output).toContain(`The output holds "dist/${chunk}" from before this build. [build/leftover]`)
      rmSync(project.path(`dist/${chunk}`))
    }
    expect(await succeeds(project.build({ plugins: plugins('1.1') }))).not.toContain('build/leftover')
    expect(await project.packed('dist/release/atlas-1.1.zip')).toEqual({ 'main.js': /second/ })
  })

  test('watching, it outlives a failed pack and a failed build, ends up with the last edit, and then rests', async () => {
    const project = bundlerProject(bundler, { 'waybill.config.json': '{ "outdir": "x" }' })
    const { output } = project.watch({ plugins: ['waybill()', bundler.late(writesLate('dist/late.txt'))] })
    await eventually(() => expect(output()).toContain('config/unknown-key'))

    project.write({ 'waybill.config.json': '{}' })
    await edit(project, { 'src/main.js': 'import "./nowhere.js"' }, () =>
      expect(output()).toContain('nowhere.js'),
    )
    expect(project.has(PACKAGE)).toBe(false)
    await edit(project, program('fixed'), () => expect(project.has(PACKAGE)).toBe(true))

    for (const word of ['one', 'two', 'three', 'last']) {
      project.write(program(word))
      await setTimeout(60)
    }
    await eventually(async () => {
      const { mtimeMs } = statSync(project.path(PACKAGE))
      expect(await project.packed()).toEqual({ 'late.txt': 'late', 'main.js': /last/ })
      await setTimeout(600)
      expect(statSync(project.path(PACKAGE)).mtimeMs).toBe(mtimeMs)
    })
    expect(await project.packed()).toEqual(readTree(project.path('dist')))
  })
}
