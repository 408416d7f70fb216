import { expect, test } from 'vitest'
import { verify } from '#core/index'
import { codes } from '#support/diagnostics'
import { startIndefero } from '#support/indefero'
import { publishTo, release, stepsOf } from './release.ts'

test.each([
  [['type:Archive'], ['Write "Type:Archive".']],
  [
    ['other:Deprecated', ' OPSYS : All'],
    ['Write "Other:Deprecated".', 'Write "OpSys:All".'],
  ],
  [['Type:archive', 'deprecated', 'arch:x86'], []],
])('verify of the labels %j says %j', async (labels, remedies) => {
  const { diagnostics } = await verify(await release({ name: 'a.zip', labels }))
  expect(diagnostics).toMatchObject(remedies.map((remedy) => ({ code: 'indefero/label-case', remedy })))
})

test("verify warns of two spellings of the release's own class", async () => {
  const file = await release({ name: 'a.zip', labels: ['Arch:x86'] }, { name: 'b.zip', labels: ['arch:arm'] })
  expect((await verify(file)).diagnostics).toMatchObject([{ remedy: 'Write "Arch:arm".' }])
})

test("a manifest's near miss is repaired, as a dry run says, and only once", async () => {
  const server = await startIndefero()
  const file = await release({ name: 'a.zip', labels: ['type:Archive', 'other:Deprecated'] })
  const downloads = [{ relabelled: true, labels: ['Type:Archive', 'Other:Deprecated'] }]
  expect(await publishTo(server, file, { dryRun: true })).toMatchObject({ downloads })
  const result = await publishTo(server, file)
  expect(result).toMatchObject({ downloads })
  expect(codes(result.diagnostics)).toContain('publish/label-case')
  expect(server.find('a.zip').labels).toEqual(['Type:Archive', 'Deprecated'])

  expect((await publishTo(server, file)).downloads).toMatchObject([{ action: 'keep', relabelled: false }])
  expect(stepsOf(server, 'edit')).toHaveLength(1)
})

test.each([
  [
    ['type:Archive', 'Featured'],
    ['Type:Archive', 'Featured'],
  ],
  [
    ['Type:Archive', 'other:Deprecated'],
    ['Type:Archive', 'Deprecated'],
  ],
])('a download that is kept with %j gets %j', async (labels, expected) => {
  const server = await startIndefero()
  server.add({ name: 'a.zip', labels })
  expect(await publishTo(server, await release({ name: 'a.zip', labels: ['Type:Archive'] }))).toMatchObject({
    downloads: [{ action: 'keep', relabelled: true }],
    diagnostics: [{ code: 'publish/label-case' }],
  })
  expect(server.find('a.zip').labels).toEqual(expected)
})

test("the project's own spelling of a class wins over the default one", async () => {
  const server = await startIndefero({ predefined: ['type:Archive', 'Arch:x86', 'Deprecated'] })
  await publishTo(server, await release({ name: 'a.zip', labels: ['type:Archive', 'arch:arm'] }))
  expect(server.find('a.zip').labels).toEqual(['type:Archive', 'Arch:arm'])
})
