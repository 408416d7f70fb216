import { join } from 'node:path'
import fc from 'fast-check'
import { SaxesParser } from 'saxes'
import { describe, expect, test } from 'vitest'
import { pack } from '#core/commands/pack/pack'
import { checkRelease } from '#core/formats/indefero/check'
import { writeManifest } from '#core/formats/indefero/plan/write'
import { inspect } from '#core/index'
import { noise } from '#support/data'
import { codes, failure } from '#support/diagnostics'
import { packZip, project } from '#support/pack'
import { zipEntries, zipTree } from '#support/zip'

/** Each `<file>` as saxes alone reads it. */
function downloadsIn(manifest) {
  const downloads = []
  const parser = new SaxesParser()
  let text = ''
  parser.on('opentag', ({ name }) => {
    text = ''
    if (name === 'file') downloads.push({ labels: [] })
  })
  parser.on('text', (more) => {
    text += more
  })
  parser.on('closetag', ({ name }) => {
    if (name === 'label') downloads.at(-1).labels.push(text)
    else if (!['manifest', 'file', 'labels'].includes(name)) downloads.at(-1)[name] = text
  })
  parser.write(manifest).close()
  return downloads
}

async function release(names, options, config) {
  const files = names.map((name) => ({ name: () => name, content: 'x' }))
  const result = await packZip(project(), { format: 'indefero', files, ...options }, config)
  return { ...result, downloads: downloadsIn(result.tree['manifest.xml']) }
}

describe('the manifest', () => {
  test("its elements come in the server's order", async () => {
    const rules = [
      {
        match: '*.tgz',
        labels: 'Type:Source',
        description: 'All of it.',
        replaces: 'old.tgz',
        summary: 'Code',
      },
      { match: '*.msi', summary: 'Setup' },
    ]
    const { tree } = await release(['new.tgz', 'setup.msi'], { rules })
    expect(tree['manifest.xml']).toBe(`<?xml version="1.0" encoding="UTF-8"?>
<manifest>
  <file>
    <name>new.tgz</name>
    <summary>Code</summary>
    <replaces>old.tgz</replaces>
    <description>All of it.</description>
    <labels>
      <label>Type:Source</label>
    </labels>
  </file>
  <file>
    <name>setup.msi</name>
    <summary>Setup</summary>
  </file>
</manifest>
`)
  })

  test('markup in a summary stays text', async () => {
    const summary = 'R&D; &amp; <b> ]]>'
    expect((await release(['a.zip'], { rules: [{ match: '*', summary }] })).downloads[0].summary).toBe(
      summary,
    )
  })

  test('any string that XML can carry reads back exactly', async () => {
    const unit = fc.oneof(
      fc.constantFrom(
        '&',
        '&amp;',
        '&#13;',
        '&#x41;',
        '&x;',
        '<',
        ']]>',
        '"',
        '\r',
        '\n',
        '\t',
        ' ',
        '\u0085',
        '\u2028',
      ),
      fc.string({ unit: 'grapheme', maxLength: 2 }),
    )
    const text = fc.string({ unit })
    const download = fc.record({ name: text, summary: text, description: text, labels: fc.array(text) })
    await fc.assert(
      fc.asyncProperty(download, async (one) => {
        expect(downloadsIn(await writeManifest([{ ...one, place: '' }]))).toEqual([one])
      }),
    )
  })

  test.each(['\u001b', '\0', '\ud800', '\uffff'])('%j is refused by name', async (character) => {
    const diagnostics = await failure(
      release(['a.zip'], { rules: [{ match: '*', description: `a${character}` }] }),
    )
    expect(diagnostics).toMatchObject([
      { code: 'xml/bad-character', place: /a\.zip.*description/, message: /U\+/ },
    ])
  })
})

describe('rules', () => {
  test('later fields win, labels add up, and a later exclusive label replaces an earlier one', async () => {
    const rules = [
      { match: '*', summary: '{name} {version}', labels: ['Type:Archive', 'OpSys:All'], replaces: 'x.zip' },
      {
        match: '*-src.zip',
        labels: ['type:Source', 'opsys:all', 'Featured'],
        replaces: '{name}-{previousVersion}-src.zip',
      },
      { match: ['*', '!*-src.zip'], summary: ({ file, version }) => `${file}, ${version}`, replaces: '' },
    ]
    const { downloads } = await release(['a-src.zip', 'a.zip'], { rules }, { previousVersion: '2.3.1' })
    expect(downloads).toEqual([
      {
        name: 'a-src.zip',
        summary: 'atlas 2.4.0',
        replaces: 'atlas-2.3.1-src.zip',
        labels: ['type:Source', 'opsys:all', 'Featured'],
      },
      { name: 'a.zip', summary: 'a.zip, 2.4.0', labels: ['Type:Archive', 'OpSys:All'] },
    ])
  })

  test.each([
    '{name}-{previousVersion}.zip',
    ({ previousVersion }) => `a-${previousVersion}.zip`,
    ({ previousVersion }) => previousVersion.trim(),
  ])('with no previous version, %s is left out with a notice', async (replaces) => {
    const { downloads, diagnostics } = await release(['a.zip'], { rules: [{ match: '*', replaces }] })
    expect(downloads[0]).not.toHaveProperty('replaces')
    expect(diagnostics).toMatchObject([{ code: 'indefero/no-previous-version', severity: 'notice' }])
  })

  test('one that matches nothing is a warning', async () => {
    const { diagnostics } = await release(['a.zip'], { rules: [{ match: '*.exe', summary: 'x' }] })
    expect(diagnostics).toMatchObject([
      { code: 'config/unmatched-rule', severity: 'warning', place: 'packages[0].rules[0].match' },
    ])
  })

  test('an unknown placeholder is an error even in a field that a later rule overrides', async () => {
    const rules = [
      { match: '*', summary: '{verison}' },
      { match: '*', summary: 'x' },
    ]
    expect(codes(await failure(release(['a.zip'], { rules })))).toEqual(['config/unknown-placeholder'])
  })

  test('without any, each file gets a summary', async () => {
    const { downloads } = await release(['atlas-2.4.0-src.tar.gz', 'atlas-2.4.0.zip', 'notes.txt'])
    expect(downloads.map(({ summary }) => summary)).toEqual([
      'atlas 2.4.0 source (tar.gz)',
      'atlas 2.4.0 (zip)',
      'atlas 2.4.0 (notes.txt)',
    ])
  })
})

describe('without `files`', () => {
  test('it lists the other packages', async () => {
    const root = project()
    await pack({
      root,
      config: { packages: [{ format: 'indefero' }, { file: 'a.zip' }, { file: 'b.zip' }, { file: 'c/' }] },
    })
    expect(Object.keys(await zipTree(join(root, 'release/atlas-2.4.0-upload.zip')))).toEqual([
      'a.zip',
      'b.zip',
      'manifest.xml',
    ])
  })

  test('alone, it holds the build as one inner zip', async () => {
    const { path, artifacts } = await packZip(project(), { format: 'indefero' })
    const [inner] = await zipEntries(path)
    expect(inner.fileName).toBe('atlas-2.4.0.zip')
    expect(await zipTree(inner.bytes)).toEqual({ 'index.html': 'home' })
    expect(artifacts).toHaveLength(1)
  })
})

describe('checks', () => {
  function check(changes, { files, server } = {}) {
    const downloads = changes.map((change) => ({
      name: 'a.zip',
      summary: 'A',
      labels: [],
      place: '',
      ...change,
    }))
    const found = []
    const model = { downloads, files: files ?? downloads.map(({ name }) => name), place: '' }
    checkRelease(model, {
      file: '',
      options: { server },
      report: ({ severity, code }) => found.push(`${severity} ${code}`),
    })
    return found
  }

  test.each([
    [[{ name: '' }], 'error indefero/no-name'],
    [[{ summary: '' }], 'error indefero/no-summary'],
    [[{ summary: ' \n' }], 'error indefero/no-summary'],
    [[{ summary: '0' }], 'error indefero/no-summary'],
    [[{ name: 'manifest.xml' }], 'error indefero/lists-manifest'],
    [[{ labels: [...'abcdefg'] }], 'error indefero/too-many-labels'],
    [[{ labels: ['Type:A', ' TYPE :A'] }], 'error indefero/exclusive-labels', 'warning indefero/label-case'],
    [[{}, {}], 'error indefero/listed-twice'],
    [[], 'error indefero/no-files'],
    ...[...'#?%$'].map((character) => [[{ name: `a${character}.zip` }], 'warning indefero/link-character']),
    [[{ name: `${'a'.repeat(147)}.zip` }], 'warning indefero/too-long'],
    [[{ summary: 'é'.repeat(251) }], 'warning indefero/too-long'],
    [[{ labels: [`A:${'b'.repeat(151)}`] }], 'warning indefero/too-long'],
    [[{ description: '🎉' }], 'warning indefero/wide-character'],
    [[{ replaces: ' b.zip' }], 'warning indefero/padded-replaces'],
    [[{ name: 'a.exe' }], 'warning indefero/extension'],
  ])('case %#: %j', (changes, ...expected) => {
    expect(check(changes)).toEqual(expected)
  })

  test('what is just within the limits passes', () => {
    expect(
      check([{ name: `${'a'.repeat(146)}.ZIP`, summary: '€'.repeat(250), labels: [...'abcdef'] }]),
    ).toEqual([])
  })

  test('a name must be in the zip, in the same case', () => {
    expect(check([{}], { files: ['A.zip'] })).toEqual(['error indefero/missing-file'])
  })

  test('`server` decides extensions and exclusive classes', () => {
    expect(check([{ name: 'a.exe' }], { server: {} })).toEqual(['error indefero/extension'])
    expect(check([{ name: 'a.exe' }], { server: { extraExtensions: 'msi EXE' } })).toEqual([])
    const labels = ['Type:A', 'Type:B', 'OpSys:A', 'OpSys:B']
    expect(check([{ labels }], { server: { exclusiveClasses: ['opsys'] } })).toEqual([
      'error indefero/exclusive-labels',
    ])
  })

  test('two exclusive labels in one rule fail the pack', async () => {
    const rules = [{ match: '*', labels: ['Type:A', 'Type:B'] }]
    expect(codes(await failure(release(['a.zip'], { rules })))).toEqual(['indefero/exclusive-labels'])
  })

  test('an archive that is too large is a warning, or an error with `server`', async () => {
    const files = { name: 'a.zip', content: noise(20_971_520) }
    const { diagnostics } = await pack({
      root: project(),
      config: { packages: [{ format: 'indefero', files }] },
    })
    expect(diagnostics).toMatchObject([{ code: 'indefero/too-large', severity: 'warning' }])
    expect(codes(await failure(release(['a.zip'], { server: { maxArchiveSize: 100 } })))).toEqual([
      'indefero/too-large',
    ])
  })

  test('a link is an error', async () => {
    const root = project({ 'dist/a.zip': 'a', 'dist/b.zip': { link: 'a.zip' } })
    expect(codes(await failure(packZip(root, { format: 'indefero', files: 'dist' })))).toEqual([
      'indefero/link',
    ])
  })
})

test('`replaces` names a version with a slash as its package was named, and keeps the folders of {path}', async () => {
  const files = ['a.zip', 'docs/b.zip'].map((name) => ({ name, content: Buffer.from(name) }))
  const rules = [
    { match: 'a.zip', replaces: 'a-{version}.zip' },
    { match: 'docs/*', replaces: '{path}' },
  ]
  const config = { version: 'release/0.48', packages: [{ format: 'indefero', files, rules }] }
  const { artifacts } = await pack({ root: project({}), config, cache: false })
  expect((await inspect(artifacts[0].path)).manifest.files).toMatchObject([
    { replaces: 'a-release-0.48.zip' },
    { replaces: 'docs/b.zip' },
  ])
})
