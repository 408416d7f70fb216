import { expect, test } from 'vitest'
import { installEasyExtension } from '#core/index'
import { BUNDLERS, bundlerProject } from '#support/bundlers'
import { edit, readGame } from '#support/easyextension'
import { readTree, tempTree } from '#support/tree'
import { succeeds, workspace } from '#support/workspace'

const OPTIONS = JSON.stringify({
  packages: [
    {
      format: 'easyextension',
      file: 'Mod.tar.bz2',
      author: 'Example Team',
      copy: [{ from: 'main.js', to: 'scripts' }],
      ...edit('index.txt', ['after', 'first', 'second']),
    },
  ],
})

async function expectToInstall(project) {
  const game = tempTree({ 'index.txt': 'first\n' })
  await installEasyExtension(project.path('release/Mod.tar.bz2'), { game })
  expect(readGame(game)).toEqual({
    'index.txt': 'first\nsecond\n',
    'scripts/main.js': readTree(project.path('dist'))['main.js'],
  })
}

test.each(BUNDLERS)('$name packs an easyExtension that installs', async (bundler) => {
  const project = bundlerProject(bundler)
  await succeeds(project.build({ plugins: `waybill(${OPTIONS})` }))
  await expectToInstall(project)
})

test('Gulp packs an easyExtension that installs', async () => {
  const project = workspace({
    'dist/main.js': 'built',
    'gulpfile.cjs': `const { src, dest } = require('gulp')
      exports.default = () => src('dist/*').pipe(require('waybill/gulp')(${OPTIONS})).pipe(dest('release'))`,
  })
  await succeeds(project.node(['node_modules/gulp/bin/gulp.js']))
  await expectToInstall(project)
})
