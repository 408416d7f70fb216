import { join } from 'node:path'
import { expect, test } from 'vitest'
import { pack } from '#core/commands/pack/pack'
import { BAD_MANIFESTS, GOOD_MANIFESTS } from '#support/jar-manifests'
import { project } from '#support/pack'
import { run, succeed } from '#support/run'
import { writeTree } from '#support/tree'

test('`java -jar` fails on the manifests that get a warning, and runs the others', async () => {
  const root = project({ 'M.java': 'public class M { public static void main(String[] given) {} }' })
  await succeed('javac', ['-d', 'dist', 'M.java'], { cwd: root })
  for (const text of [...GOOD_MANIFESTS, ...BAD_MANIFESTS.map(([bad]) => bad)]) {
    writeTree(root, { 'dist/META-INF/MANIFEST.MF': text })
    const { diagnostics } = await pack({ root, config: { packages: [{ file: 'a.jar' }] } })
    const { status } = await run('java', ['-jar', join(root, 'release/a.jar')])
    expect(status === 0, text).toBe(diagnostics.length === 0)
  }
})
