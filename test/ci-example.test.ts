import { readFileSync, renameSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { expect, test } from 'vitest'
import { copyExample } from '#support/copy-example'
import { succeed } from '#support/run'
import { writeTree } from '#support/tree'

/** Stands in for GitHub's command: the releases are the folders in `published`. */
const GH = `#!/bin/sh
if [ "$2" = list ]; then ls -r published; else mkdir previous && cp published/"$3"/*.zip previous; fi
`

test("the CI example's workflow compares with the previous release", async () => {
  const cwd = copyExample('gulp-ci', { 'bin/gh': { content: GH, mode: 0o755 }, 'published/v1.3.0/': '' })
  const workflow = readFileSync(join(cwd, '.github/workflows/release.yml'), 'utf8')
  const [, step] = /run: \|\n(.*?)\n {6}- /s.exec(workflow)
  const packAs = (...flags) => succeed('npx', ['waybill', 'pack', 'site', ...flags], { cwd })
  async function summary(name) {
    const PATH = join(cwd, 'bin') + delimiter + process.env.PATH
    await succeed('bash', ['-ec', step], {
      cwd,
      env: { PATH, GITHUB_REF_NAME: 'v1.3.0', GITHUB_STEP_SUMMARY: name },
    })
    return readFileSync(join(cwd, name), 'utf8')
  }

  expect(await summary('first.md')).toContain('no previous release')
  await packAs('-D', 'version=1.2.0', '-D', 'previousVersion=1.1.0')
  renameSync(join(cwd, 'release'), join(cwd, 'published/v1.2.0'))
  writeTree(cwd, { 'site/bowline.html': 'Bowline' })
  await packAs()
  expect(await summary('second.md')).toMatch(
    /\| added \| `bowline\.html` .*replaces`: `"knot-guide-1\.1\.0\.zip" → /s,
  )
})
