import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { copyExample } from '#support/copy-example'
import { startIndefero } from '#support/indefero'
import { project } from '#support/pack'
import { ROOT, run, waybill } from '#support/run'
import { zipTree } from '#support/zip'

test('the example cleans, builds, packs, verifies and publishes, and builds only once', async () => {
  const cwd = copyExample('release-targets', { 'release/stale.zip': '' })
  const server = await startIndefero({ project: 'knots-to-kmh' })

  expect(await waybill(['run'], { cwd })).toMatchObject({
    status: 0,
    stdout: '1.4.0 (stable)\nknots-to-kmh 1.4.0 is ready in release/\n',
    stderr: /publish skipped: forge is not set/,
  })
  expect(existsSync(join(cwd, 'release/stale.zip'))).toBe(false)
  expect(await zipTree(join(cwd, 'release/knots-to-kmh-1.4.0.zip'))).toEqual({
    'README.txt': /^knots-to-kmh 1\.4\.0\n/,
    'knots.mjs': /1\.852/,
  })
  expect((await waybill(['run'], { cwd })).stderr).toContain('build up to date')

  const published = await waybill(['run', 'publish', '-D', `forge=${server.url}`], { cwd, env: server.env })
  expect(published).toMatchObject({ status: 0, stderr: /created {2}knots-to-kmh-1.4.0.zip/ })
  const again = await waybill(['run', 'publish', '--json', '-D', `forge=${server.url}`], {
    cwd,
    env: server.env,
  })
  expect(JSON.parse(again.stdout).targets.at(-1).results).toMatchObject([
    {
      task: 'publish',
      result: { url: /downloads/, downloads: [{ action: 'keep', url: /downloads/ }, { action: 'keep' }] },
    },
  ])
  expect(server.find('knots-to-kmh-1.4.0.tar.gz').labels).toEqual(['Type:Archive', 'OpSys:All'])
})

test.each(['gulp', 'gulp4'])('a target is a task of %s in one line', async (gulp) => {
  const targets = {
    pack: { tasks: [{ task: 'pack' }] },
    release: { depends: 'pack', tasks: [{ task: 'echo', message: 'Packed {version}' }] },
    broken: { tasks: [{ task: 'verify', file: 'none.zip' }] },
  }
  const cwd = project({
    'dist/index.html': 'home',
    'dist/.env': '',
    'node_modules/waybill': { link: ROOT },
    'node_modules/gulp': { link: join(ROOT, 'test/node_modules', gulp) },
    'waybill.config.json': JSON.stringify({ targets }),
    'gulpfile.js': `const { gulpTask } = require('waybill')
      exports.release = gulpTask('release', console)
      exports.broken = gulpTask('broken', console)`,
  })
  const gulpRun = (task) => run(process.execPath, ['node_modules/gulp/bin/gulp.js', task], { cwd })

  expect(await gulpRun('release')).toMatchObject({
    status: 0,
    stdout: /atlas-2.4.0.zip {2}1 file.*Packed 2.4.0\n.*Finished 'release'/s,
    stderr: /files\/secret/,
  })
  const { status, stdout, stderr } = await gulpRun('broken')
  expect([status, stdout + stderr]).toEqual([1, expect.stringContaining('none.zip')])
  expect(stdout + stderr).not.toMatch(/^\s+at /m)
})
