import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { checkStructure } from '#core/formats/easyextension/read/structure'
import { diffEasyExtension, installEasyExtension, verify } from '#core/index'
import { readXml } from '#core/io/xml/read'
import { edit, manifest, packMod, readGame } from '#support/easyextension'
import { ROOT, run, succeed } from '#support/run'
import { readTree, tempTree } from '#support/tree'

/** Whether xmllint finds `Mod.xml` valid, by way of its own DOCTYPE line. */
async function xmllint(dir) {
  copyFileSync(join(ROOT, 'schemas/easyExtension.dtd'), join(dir, 'easyExtension.dtd'))
  const { status, stderr } = await run('xmllint', ['--noout', '--nonet', '--valid', 'Mod.xml'], { cwd: dir })
  return { valid: status === 0, stderr }
}

async function unpacked(file) {
  const dir = tempTree()
  await succeed('bsdtar', ['-xf', file, '-C', dir])
  return dir
}

const BASE = { 'u/barn.xml': '<a>\n\t<hp n="1"/>\n\t<x/>\n\t<x/>\n\t<old/>\n</a>\n', 'u/barn.bmp': '\0old' }
const MODDED = {
  'u/barn.xml': '<a>\n\t<hp n="2"/>\n\t<x/>\n\t<x/>\n\t<old/>\n\t<x/>\n\t<b n="&amp;é"/>\n</a>\n',
  'u/barn.bmp': '\0new',
  'u/b/b.xml': 'b',
}

async function generated(extension) {
  const file = join(tempTree(), `Mod.${extension}`)
  await diffEasyExtension(tempTree(BASE), tempTree(MODDED), { file, author: 'Example Team' })
  return file
}

test.each(['zip', 'tar.gz', 'tar.bz2'])('xmllint validates the manifests in a .%s', async (extension) => {
  const awkward = `R&D; <"é'> ]]>\t\r\n`
  const packed = await packMod(
    `Mod.${extension}`,
    { 'a & b/c': 'c' },
    {
      title: awkward,
      description: awkward,
      require: [{ file: 'a' }, { file: 'b', need: false }],
      ...edit('a', ['before', awkward, awkward], ['after', 'a', ''], ['replace', 'a', 'b']),
    },
  )
  for (const file of [packed, await generated(extension)]) {
    expect(await xmllint(await unpacked(file))).toEqual({ valid: true, stderr: '' })
  }
})

const search = (inside, add = 'after') => `<file name='a'><search add='${add}'>${inside}</search></file>`

test.each([
  [true, manifest('')],
  [true, manifest(`<description/>${search('<target>a</target><bullet/>')}<copy to='.'>a</copy>`)],
  [false, manifest('<description/><description/>')],
  [false, manifest("<require file='a' need='true'/><description/>")],
  [false, manifest("<copy to='.'>a</copy><require file='a' need='true'/>")],
  [false, manifest("<require file='a'/>")],
  [false, manifest("<require file='a' need='1'/>")],
  [false, manifest("<require file='a' need='true'>b</require>")],
  [false, manifest('<copy>a</copy>')],
  [false, manifest("<copy to='.' from='a'/>")],
  [false, manifest("<file name='a'/>")],
  [false, manifest(search('<bullet/><target>a</target>'))],
  [false, manifest(search('<target>a</target>'))],
  [false, manifest(search('<target>a</target><bullet><b/></bullet>'))],
  [false, manifest(search('<target>a</target><bullet/>', 'above'))],
  [false, manifest('stray text')],
  [false, manifest('<delete/>')],
  [false, manifest('', "name='M' extversion='1'")],
  [false, manifest('').replace("' version='1.0'", "' version='2.0'")],
  [false, manifest('').replace("type='easyExtension'", "type='other'")],
])('the DTD and verify agree that case %$ is valid: %s', async (valid, xml) => {
  const root = await readXml({ type: 'memory', bytes: Buffer.from(xml) }, 'Mod.xml')
  expect(checkStructure(root).length === 0).toBe(valid)
  expect((await xmllint(tempTree({ 'Mod.xml': xml }))).valid).toBe(valid)
})

/** The plainest reading of the format, which knows none of our rules for matching. */
const NAIVE_INSTALLER = `
import os, shutil, sys, xml.etree.ElementTree as tree
package, folder, game = sys.argv[1:]
shutil.unpack_archive(package, folder)
for step in tree.parse(os.path.join(folder, 'Mod.xml')).getroot():
    if step.tag == 'require':
        assert os.path.exists(os.path.join(game, step.get('file'))) == (step.get('need') == 'true')
    if step.tag == 'copy':
        source = os.path.join(folder, step.text)
        copy = shutil.copytree if os.path.isdir(source) else shutil.copy
        copy(source, os.path.join(game, step.get('to'), os.path.basename(source)))
    for search in step.findall('search'):
        path, bullet = os.path.join(game, step.get('name')), search.findtext('bullet') + '\\n'
        lines = open(path, encoding='utf-8').readlines()
        [at] = [index for index, line in enumerate(lines) if search.findtext('target') in line]
        lines[at] = {'before': bullet + lines[at], 'after': lines[at] + bullet, 'replace': bullet}[search.get('add')]
        open(path, 'w', encoding='utf-8').writelines(lines)
`

test.each(['zip', 'tar.gz', 'tar.bz2'])(
  "a few lines of Python can install a diff's .%s",
  async (extension) => {
    const game = tempTree(BASE)
    await succeed('python3', ['-c', NAIVE_INSTALLER, await generated(extension), tempTree(), game])
    expect(readTree(game)).toEqual(MODDED)
  },
)

test.each([
  ['Mod.zip', 'zip', '-qr'],
  ['Mod.zip', '7z', 'a'],
  ['Mod.tar.gz', 'tar', '-czf'],
  ['Mod.tar.bz2', 'tar', '-cjf'],
])('a %s that %s made verifies and installs', async (name, program, flags) => {
  const cwd = tempTree({ 'Mod.xml': manifest("<copy to='u'>b</copy>"), 'b/b.xml': 'b', 'b/empty/': '' })
  const [file, game] = [join(tempTree(), name), tempTree()]
  await succeed(program, [flags, file, '.'], { cwd })
  expect(await verify(file)).toMatchObject({ format: 'easyextension', diagnostics: [] })
  await installEasyExtension(file, { game })
  expect(readGame(game)).toEqual({ 'u/b/b.xml': 'b', 'u/b/empty/': '' })
})
