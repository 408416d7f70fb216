import { appendFileSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { copyExample } from '#support/copy-example'
import { git, waybill } from '#support/run'
import { readTree } from '#support/tree'

test("the history example does what its README's commands say", async () => {
  const cwd = copyExample('source-history')
  await git(cwd, ['init', '-q'])
  for (const message of ['Find the phase', 'Add a remark']) {
    appendFileSync(join(cwd, 'src/moon.js'), `// ${message}\n`)
    await git(cwd, ['add', 'src', 'package.json'])
    await git(cwd, ['commit', '-q', '-m', message])
  }

  for (const line of readFileSync(join(cwd, 'README.md'), 'utf8').match(/(?<=^npx waybill ).*/gm)) {
    expect(await waybill(line.split(' '), { cwd }), line).toMatchObject({ status: 0, stderr: '' })
  }
  const imported = join(cwd, 'release/imported')
  expect(await git(imported, ['log', '--format=%s'])).toBe('Add a remark\nFind the phase\n')
  expect(readTree(join(imported, 'src'))).toEqual(readTree(join(cwd, 'src')))
})
