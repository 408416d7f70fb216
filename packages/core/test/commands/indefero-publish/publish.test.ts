import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { describePublished } from '#core/commands/indefero-publish/describe'
import { noise } from '#support/data'
import { codes, failure } from '#support/diagnostics'
import { md5, PREDEFINED, startIndefero } from '#support/indefero'
import { packZip, project } from '#support/pack'
import { tempTree } from '#support/tree'
import { LABELS, misbehave, publishTo, recover, release, stepsOf } from './release.ts'

const NEXT = { name: 'atlas-1.1.zip', replaces: 'atlas-1.0.zip' }

async function serverWithFirstRelease(options) {
  const server = await startIndefero(options)
  server.add({ name: 'atlas-1.0.zip', labels: LABELS, count: 7 })
  return server
}

describe('a first publish', () => {
  test.each(['', '/index.php', '/forge/index.php'])('creates the downloads below "%s"', async (prefix) => {
    const server = await startIndefero({ prefix })
    const file = await release({ name: 'a.zip', description: 'Notes' }, { name: 'b.txt', labels: ['Beta'] })
    const url = `${server.url}/p/atlas/downloads/`

    expect(await publishTo(server, file, { url: `${server.url}/` })).toEqual({
      url,
      downloads: [
        {
          name: 'a.zip',
          action: 'create',
          md5: md5('a.zip'),
          labels: LABELS,
          relabelled: false,
          url: `${url}1/`,
        },
        {
          name: 'b.txt',
          action: 'create',
          md5: md5('b.txt'),
          labels: ['Beta'],
          relabelled: false,
          url: `${url}2/`,
        },
      ],
      diagnostics: [],
    })
    expect(server.downloads).toMatchObject([
      { name: 'a.zip', md5: md5('a.zip'), description: 'Notes', labels: LABELS, count: 0 },
      { name: 'b.txt', md5: md5('b.txt'), labels: ['Beta'], count: 0 },
    ])
    expect(stepsOf(server, 'edit')).toEqual([])
  })

  test('sends the archive as it is, with its length, and reports progress', async () => {
    const server = await startIndefero()
    const file = await release({ name: 'big.zip', content: noise(1_500_000) })
    const seen = []
    await publishTo(server, file, { onProgress: (progress) => seen.push(progress) })

    const bytes = readFileSync(file)
    const [{ body, headers }] = stepsOf(server, 'upload')
    expect(body.includes(bytes)).toBe(true)
    expect(headers['content-length']).toBe(String(body.length))
    const uploading = seen.filter(({ label }) => label === 'Uploading upload.zip')
    expect(uploading.length).toBeGreaterThan(3)
    expect(uploading.at(-1)).toMatchObject({ done: bytes.length, total: bytes.length, unit: 'bytes' })
  })

  test('notes a `replaces` that names nothing', async () => {
    const result = await publishTo(await startIndefero(), await release(NEXT))
    expect(codes(result.diagnostics)).toEqual(['publish/nothing-to-replace'])
    expect(result.downloads[0]).toMatchObject({ action: 'create', relabelled: false })
  })

  test('sends nothing of an archive that does not verify', async () => {
    const server = await startIndefero()
    const damaged = await release({ name: 'a.zip', content: noise(500) })
    writeFileSync(damaged, readFileSync(damaged).fill(0, 100, 200))
    const plain = await packZip(project())

    expect(codes(await failure(publishTo(server, damaged)))).toContain('verify/checksum')
    expect(await failure(publishTo(server, plain.path))).toMatchObject([{ message: /manifest\.xml/ }])
    expect(codes(await failure(publishTo(server, join(tempTree(), 'no.zip'))))).toEqual(['io/not-found'])
    expect(server.requests).toEqual([])
  })

  test('refuses an unpacked release', async () => {
    const manifest = '<manifest><file><name>a.txt</name><summary>A</summary></file></manifest>'
    const folder = tempTree({ 'manifest.xml': manifest, 'a.txt': 'a' })
    expect(codes(await failure(publishTo(await startIndefero(), folder)))).toContain('publish/not-a-zip')
  })
})

describe('replacing', () => {
  test('deprecates the old download, and repairs the labels that the server gets wrong', async () => {
    const server = await serverWithFirstRelease()
    const text = {
      summary: 'R&D; &amp; <b> ]]> "é"',
      description: `# Notes\n\n</textarea> &lt;\r\nmd5: ${md5('x')}`,
    }
    let afterUpload = []
    misbehave(server, 'edit', (proceed) => {
      afterUpload = server.find(NEXT.name).labels
      return proceed()
    })
    const { downloads, diagnostics } = await publishTo(server, await release({ ...NEXT, ...text }))

    expect(afterUpload).toEqual(PREDEFINED.slice(0, -1))
    expect(server.find(NEXT.name)).toMatchObject({ ...text, labels: LABELS })
    expect(server.find('atlas-1.0.zip')).toMatchObject({ labels: [...LABELS, 'Deprecated'], count: 7 })
    expect(downloads).toMatchObject([{ action: 'create', deprecates: 'atlas-1.0.zip', relabelled: true }])
    expect(diagnostics).toEqual([])
  })

  test('keeps any summary and description through the repair', async () => {
    const unit = fc.constantFrom(...'a <>&"\'\\%+=;#\n\té', '&amp;', '&lt', '</textarea>', '<!--', '<script>')
    const text = fc.string({ unit }).map((middle) => `<${middle}>`)
    await fc.assert(
      fc.asyncProperty(text, text, async (summary, description) => {
        const server = await serverWithFirstRelease()
        await publishTo(server, await release({ ...NEXT, summary, description }))
        expect(server.find(NEXT.name)).toMatchObject({ summary, description, labels: LABELS })
      }),
      { numRuns: 15 },
    )
  })

  test('removes every label when the manifest has none', async () => {
    const server = await serverWithFirstRelease()
    await publishTo(server, await release({ ...NEXT, labels: [] }))
    expect(server.find(NEXT.name).labels).toEqual([])
  })

  test('deletes a download of the same name only if its bytes differ', async () => {
    const server = await startIndefero()
    server.add({ name: 'nightly.zip', content: 'old', labels: LABELS, count: 7 })
    const nightly = (content) => release({ name: 'nightly.zip', content, replaces: 'nightly.zip' })

    expect((await publishTo(server, await nightly('old'))).downloads).toMatchObject([{ action: 'keep' }])
    expect(server.downloads).toMatchObject([{ id: 1, count: 7 }])
    expect((await publishTo(server, await nightly('new'))).downloads).toMatchObject([{ action: 'replace' }])
    expect(server.downloads).toMatchObject([{ id: 2, md5: md5('new') }])
  })

  test('publishes nothing if a name is taken by other bytes', async () => {
    const server = await serverWithFirstRelease()
    const file = await release({ name: 'a.zip' }, { name: 'atlas-1.0.zip', content: 'rebuilt' })
    expect(await failure(publishTo(server, file))).toMatchObject([
      { code: 'publish/name-taken', place: /downloads\/1\/$/, remedy: /replaces: 'atlas-1.0.zip'/ },
    ])
    expect(server.uploads).toEqual([])
  })

  test('leaves deprecated a download that a later file of the same archive replaces', async () => {
    const server = await serverWithFirstRelease()
    await publishTo(server, await release(NEXT, { name: 'atlas-1.2.zip', replaces: NEXT.name }))
    expect(server.find(NEXT.name).labels).toEqual(['Deprecated', ...LABELS])
    expect(server.find('atlas-1.2.zip').labels).toEqual(LABELS)
  })

  test('names the labels that a repair takes from a download that is kept', async () => {
    const server = await startIndefero()
    server.add({ name: 'a.zip', labels: [LABELS[0], 'Other:mine'] })
    const { diagnostics } = await publishTo(server, await release({ name: 'a.zip', labels: LABELS }))
    expect(diagnostics).toMatchObject([{ code: 'publish/labels-removed', message: /lost: (Other:)?mine\.$/ }])
    expect(server.find('a.zip').labels).toEqual(LABELS)
  })

  test('warns when six labels leave no room for the one that deprecates', async () => {
    const server = await serverWithFirstRelease()
    const file = await release(
      { ...NEXT, labels: [...'abcdef'] },
      { name: 'atlas-1.2.zip', replaces: NEXT.name },
    )
    expect(codes((await publishTo(server, file)).diagnostics)).toEqual(['publish/no-room-for-labels'])
    expect(server.find(NEXT.name).labels).toContain('Deprecated')
  })
})

describe('a dry run', () => {
  test('says what would happen to each download, and posts only the login', async () => {
    const server = await serverWithFirstRelease()
    for (const name of ['nightly.zip', 'taken.zip']) server.add({ name, content: 'old' })
    server.add({ name: 'there.zip', labels: LABELS })
    const file = await release(
      NEXT,
      { name: 'nightly.zip', replaces: 'nightly.zip' },
      { name: 'taken.zip' },
      { name: 'there.zip' },
    )
    const result = await publishTo(server, file, { dryRun: true })

    expect(describePublished(result, true)).toEqual([
      'would deprecate  atlas-1.0.zip',
      'would create     atlas-1.1.zip',
      'would relabel    atlas-1.1.zip  Type:Archive, OpSys:All',
      'would delete     nightly.zip    the old file, and its download count',
      'would create     nightly.zip',
      'would refuse     taken.zip      another file has this name',
      `would keep       there.zip      ${result.url}4/`,
    ])
    expect(codes(result.diagnostics)).toEqual(['publish/name-taken'])
    expect(stepsOf(server, 'upload', 'edit')).toEqual([])
  })

  test.each([9, 10, 11, 20, 35])(
    'finds each of %i downloads, and as many deprecated ones',
    async (amount) => {
      const server = await startIndefero()
      for (let number = 0; number < amount; number++) {
        server.add({ name: `new-${number}.zip`, labels: LABELS })
        server.add({ name: `old-${number}.zip`, labels: [...LABELS, 'Deprecated'] })
      }
      const file = await release(...server.downloads.map(({ name }) => ({ name })))
      const { downloads } = await publishTo(server, file, { dryRun: true })
      expect(downloads.filter(({ action, relabelled }) => action === 'keep' && !relabelled)).toHaveLength(
        2 * amount,
      )
    },
  )
})

describe('running it again', () => {
  test('changes nothing, even after a later release has deprecated this one', async () => {
    const server = await serverWithFirstRelease({ predefined: ['Featured', 'Type:Archive', 'Veraltet'] })
    const file = await release(NEXT)
    await publishTo(server, file)
    await publishTo(server, await release({ name: 'atlas-1.2.zip', replaces: NEXT.name }))
    const before = structuredClone(server.downloads)
    server.requests.length = 0

    const result = await publishTo(server, file)
    expect(result).toMatchObject({ downloads: [{ action: 'keep', relabelled: false }], diagnostics: [] })
    expect(server.downloads).toEqual(before)
    expect(server.find(NEXT.name).labels).toEqual([...LABELS, 'Veraltet'])
    expect(stepsOf(server, 'upload', 'edit')).toEqual([])
  })

  test('leaves alone what a person has changed since', async () => {
    const server = await serverWithFirstRelease()
    server.add({ name: NEXT.name, labels: [...LABELS, 'Featured'] })
    const { diagnostics } = await publishTo(server, await release(NEXT))
    expect(codes(diagnostics)).toEqual(['publish/extra-labels', 'publish/not-deprecated'])
    expect(stepsOf(server, 'upload', 'edit')).toEqual([])
  })

  test('takes labels whose names are in another letter case for the same ones', async () => {
    const server = await startIndefero()
    server.add({ name: 'a.zip', labels: ['Type:Archive', 'Beta'] })
    const file = await release({ name: 'a.zip', labels: ['Type: archive', 'Other:BETA'] })
    expect(await publishTo(server, file)).toMatchObject({
      downloads: [{ relabelled: false }],
      diagnostics: [],
    })
  })

  test.each([
    ['by the label bug', PREDEFINED.slice(0, -1)],
    ['missing', ['Type:Archive']],
  ])('repairs labels that were left %s, keeping the counter and an edited summary', async (_, labels) => {
    const server = await serverWithFirstRelease()
    server.add({ name: NEXT.name, summary: 'Edited', labels, count: 3 })
    const { downloads } = await publishTo(server, await release(NEXT))
    expect(downloads).toMatchObject([{ action: 'keep', relabelled: true }])
    expect(server.find(NEXT.name)).toMatchObject({ id: 2, summary: 'Edited', labels: LABELS, count: 3 })
    expect(server.uploads).toEqual([])
  })

  test('completes an import that broke halfway, sending only what is missing', async () => {
    const server = await serverWithFirstRelease()
    const last = { name: 'manual.pdf', summary: 'R&D; <b>', description: 'All of it', labels: ['Type:Docs'] }
    const file = await release(NEXT, last)
    server.crashAt = last.name

    expect(await failure(publishTo(server, file))).toMatchObject([
      { code: 'publish/server-error', message: 'The server failed (500). It says: The import broke' },
      { code: 'publish/incomplete', message: 'Published: "atlas-1.1.zip". Not published: "manual.pdf".' },
    ])
    expect(server.find(NEXT.name).labels).toEqual(LABELS)

    recover(server)
    expect((await publishTo(server, file)).downloads).toMatchObject([
      { action: 'keep' },
      { action: 'create' },
    ])
    expect(server.uploads).toEqual([[NEXT.name, last.name], [last.name]])
    expect(server.find(last.name)).toMatchObject({ ...last, md5: md5(last.name) })
  })

  test('ends well wherever the first run lost its connection', async () => {
    const file = await release(NEXT, { name: 'manual.pdf' })
    const sound = await serverWithFirstRelease()
    await publishTo(sound, file)

    for (let cut = 1; cut <= sound.requests.length; cut++) {
      const server = await serverWithFirstRelease()
      server.intercept = async (_, proceed) => {
        const reply = server.requests.length <= cut && (await proceed())
        return server.requests.length < cut ? reply : 'drop'
      }
      expect(codes(await failure(publishTo(server, file)))).toContain('publish/unreachable')
      recover(server)
      await publishTo(server, file)
      expect(server.downloads).toEqual(sound.downloads)
      expect(server.uploads).toHaveLength(1)
    }
  })
})
