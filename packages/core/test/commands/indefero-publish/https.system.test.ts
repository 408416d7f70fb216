import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { connect } from 'node:net'
import { join } from 'node:path'
import { pipeline } from 'node:stream'
import { createServer } from 'node:tls'
import { expect, onTestFinished, test } from 'vitest'
import { startIndefero } from '#support/indefero'
import { succeed, waybill } from '#support/run'
import { tempTree } from '#support/tree'
import { release } from './release.ts'

test('over https, it logs in only once the certificate is trusted', async () => {
  const server = await startIndefero({ prefix: '' })
  const dir = tempTree()
  const [key, cert] = [join(dir, 'key.pem'), join(dir, 'cert.pem')]
  const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1'
  await succeed('openssl', [...request.split(' '), '-keyout', key, '-out', cert])
  const front = createServer({ key: readFileSync(key), cert: readFileSync(cert) }, (socket) =>
    pipeline(socket, connect(new URL(server.url).port, '127.0.0.1'), socket, () => {}),
  )
  await once(front.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void front.close())
  const url = `https://127.0.0.1:${front.address().port}`
  const line = ['indefero', 'publish', await release({ name: 'a.zip' }), '--url', url, '--project', 'atlas']

  expect(await waybill(line, { env: server.env })).toMatchObject({
    status: 1,
    stderr: /\[publish\/certificate\]/,
  })
  expect(server.requests).toEqual([])
  expect(await waybill(line, { env: { ...server.env, NODE_EXTRA_CA_CERTS: cert } })).toMatchObject({
    status: 0,
  })
  expect(server.uploads).toEqual([['a.zip']])
})
