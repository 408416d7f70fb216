import { join } from 'node:path'
import { expect, test } from 'vitest'
import { pack } from '#core/commands/pack/pack'
import { packZip, project } from '#support/pack'
import { succeed } from '#support/run'

test('sha256sum accepts SHA256SUMS', async () => {
  const root = project()
  await pack({
    root,
    config: { packages: [{ file: 'sub/a b é.zip' }, { file: 'two\nlines.zip' }, { file: 'site/' }] },
  })
  const report = await succeed('sha256sum', ['--strict', '-c', 'SHA256SUMS'], { cwd: join(root, 'release') })
  expect(report.match(/: OK$/gm)).toHaveLength(3)
})

test("PHP's ZipArchive and SimpleXML, which InDefero uses, read a summary back exactly", async () => {
  const summary = 'R&D; &amp; <b> ]]> \r\n é'
  const { path } = await packZip(project(), { format: 'indefero', rules: [{ match: '*', summary }] })
  const script = `$zip = new ZipArchive(); $zip->open($argv[1], ZipArchive::CHECKCONS);
    echo simplexml_load_string($zip->getFromName('manifest.xml'))->file->summary;`
  expect(await succeed('php', ['-r', script, path])).toBe(summary)
})
