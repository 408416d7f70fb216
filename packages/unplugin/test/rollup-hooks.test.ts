import { describe, expect, test } from 'vitest'
import { bundlerProject, bundlersNamed } from '#support/bundlers'
import { announced, fails, succeeds } from '#support/workspace'

const paths = async (project) => Object.keys(await project.packed())

describe.each(bundlersNamed('Rollup', 'Rolldown'))('$name', (bundler) => {
  const config = (output, plugins = 'waybill()') =>
    `{ input: 'src/main.js', plugins: [${plugins}], output: ${output} }`
  const TWO = `[{ file: 'dist/a.mjs' }, { file: 'dist/cjs/a.cjs', format: 'cjs' }]`

  test('two outputs give one package', async () => {
    const project = bundlerProject(bundler)
    expect(announced(await succeeds(project.build({ value: config(TWO) })))).toHaveLength(1)
    expect(await paths(project)).toEqual(['a.mjs', 'cjs/a.cjs'])
  })

  test('when only the second output fails, nothing is packed', async () => {
    const project = bundlerProject(bundler)
    const bad = `{ name: 'bad', async renderStart({ format }) {
      while (format === 'cjs' && !fs.existsSync('dist/a.mjs')) await new Promise((done) => setTimeout(done, 50))
      if (format === 'cjs') throw new Error('Out of ink')
    } }`
    expect(await fails(project.build({ value: config(TWO, [bad, 'waybill()']) }))).toContain('Out of ink')
    expect(project.has('release')).toBe(false)
  })

  test("a file in the project's own folder is packed with its source map, and nothing else", async () => {
    const project = bundlerProject(bundler)
    await succeeds(project.build({ value: config(`{ file: 'bundle.js', sourcemap: true }`) }))
    expect(await paths(project)).toEqual(['bundle.js', 'bundle.js.map'])
  })

  test.each(['shared', 'waybill()'])(
    'with %s in each config, the package holds what they all wrote, and no more',
    async (plugin) => {
      const project = bundlerProject(bundler)
      const value = `[${['lib', 'es'].map((dir) => config(`{ dir: '${dir}' }`, plugin))}]`
      await succeeds(project.build({ prelude: 'const shared = waybill()', value }))
      expect(await paths(project)).toEqual(['es/main.js', 'lib/main.js'])
    },
  )

  test('through the API it packs on close, once, and only if something was written', async () => {
    const project = bundlerProject(bundler, {
      'dist/old.js': 'old',
      'script.mjs': `import { ${bundler.entry} as bundle } from '${bundler.entry}'
        import waybill from 'waybill/${bundler.entry}'
        for (const steps of [['generate'], ['generate', 'write']]) {
          const plugins = [waybill({ onPacked: () => console.log('packed after', steps.join()) })]
          const build = await bundle({ input: 'src/main.js', plugins })
          for (const step of steps) await build[step]({ dir: 'dist' })
          await build.close()
          await build.close()
        }`,
    })
    const output = await succeeds(project.node(['script.mjs']))
    expect(output.match(/packed after .*/g)).toEqual(['packed after generate,write'])
  })
})
