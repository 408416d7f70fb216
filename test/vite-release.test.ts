import { join } from 'node:path'
import { expect, test } from 'vitest'
import { copyExample } from '#support/copy-example'
import { succeed } from '#support/run'
import { readTree } from '#support/tree'
import { zipTree } from '#support/zip'

test('the Vite example gives a web zip, and an InDefero archive with labels and `replaces`', async () => {
  const cwd = copyExample('vite-release')
  const output = await succeed('npm', ['run', 'demo'], { cwd })
  expect(output).toMatch(/release\/tide-clock-1\.1\.0\.zip {2}6 files {2}[\d.]+ kB/)

  const web = await zipTree(join(cwd, 'release/tide-clock-1.1.0.zip'))
  expect(web).toEqual(readTree(join(cwd, 'dist')))
  expect(Object.keys(web)).toContain('.well-known/gpc.json')

  const upload = await zipTree(join(cwd, 'release/tide-clock-1.1.0-upload.zip'))
  expect(Object.keys(upload)).toEqual(['manifest.xml', 'tide-clock-1.1.0-src.zip', 'tide-clock-1.1.0.zip'])
  expect(upload['manifest.xml']).toMatch(/<replaces>tide-clock-1\.0\.0-src\.zip<[\s\S]*?<label>Type:Source</)
})
