/** Runs the code of docs/recipes.md, and hands each package to its real consumer. */
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { expect, test } from 'vitest'
import { project } from '#support/pack'
import { git, ROOT, run, succeed, waybill } from '#support/run'
import { readTree, writeTree } from '#support/tree'

const PAGE = readFileSync(join(ROOT, 'docs/recipes.md'), 'utf8')
const program = (name) => join(ROOT, 'test/recipes', name)

/** A project with a recipe's config, and the recipe's shell blocks. */
function recipe(title, tree, edit = (code) => code) {
  const section = PAGE.split(`\n## ${title}\n`)[1].split('\n## ')[0]
  const [config, ...scripts] = [...section.matchAll(/^```\w+\n(.*?)^```/gms)].map(([, code]) => edit(code))
  const cwd = project({ 'node_modules/waybill': { link: ROOT }, 'waybill.config.ts': config, ...tree })
  const pack = async () => expect(await waybill(['pack'], { cwd })).toMatchObject({ status: 0, stderr: '' })
  const shell = (script, env) =>
    succeed('bash', ['-ec', script], {
      cwd,
      env: { PATH: join(cwd, 'bin') + delimiter + process.env.PATH, ...env },
    })
  return { cwd, pack, scripts, shell }
}

const standIn = (script) => ({ content: `#!/bin/sh\n${script}\n`, mode: 0o755 })

test('browser extension: web-ext lint', async () => {
  const manifest = {
    manifest_version: 2,
    name: 'Atlas',
    version: '2.4.0',
    background: { scripts: ['js/main.js'] },
  }
  const { cwd, pack } = recipe('Browser extension', {
    'dist/manifest.json': JSON.stringify(manifest),
    'dist/js/main.js': 'console.log(1)',
    'dist/js/main.js.map': '{}',
  })
  await pack()
  const lint = ['web-ext@10.9.0', 'lint', '--source-dir', 'release/atlas-2.4.0.xpi', '--output', 'json']
  const report = await succeed('npm', ['exec', '--yes', '--', ...lint], {
    cwd,
    env: { NO_UPDATE_NOTIFIER: '1' },
  })
  expect(JSON.parse(report)).toMatchObject({ errors: [], metadata: { name: 'Atlas', version: '2.4.0' } })
})

test("WordPress plugin: PHP's ZipArchive", async () => {
  const { cwd, pack } = recipe('WordPress plugin', {
    '.distignore': '.distignore\r\n/node_modules\r\n/tests\r\npackage.json\r\nwaybill.config.ts\r\n',
    'atlas.php': '<?php',
    'includes/map.php': '<?php',
    'tests/map.php': '<?php',
  })
  await pack()
  const unzip =
    '$zip = new ZipArchive; $zip->open($argv[1], ZipArchive::CHECKCONS); $zip->extractTo("plugins");'
  await succeed('php', ['-r', unzip, 'release/atlas.zip'], { cwd })
  expect(Object.keys(readTree(join(cwd, 'plugins')))).toEqual(['atlas/atlas.php', 'atlas/includes/map.php'])
})

test('Lambda function: Node, and a hash that a commit does not change', async () => {
  const store = 'deploy/node_modules/.pnpm'
  const { cwd, pack, shell } = recipe('Lambda function', {
    'deploy/index.js': 'console.log(require("outer"), require("sibling"))',
    'deploy/package.json': '{ "name": "api" }',
    [`${store}/node_modules/api`]: { link: '../../../../packages/api' },
    'packages/api/package.json': '{ "name": "api" }',
    'packages/api/credentials.json': '{}',
    'deploy/node_modules/outer': { link: '.pnpm/outer@1/node_modules/outer' },
    'deploy/node_modules/sibling': { link: '../../packages/sibling' },
    [`${store}/outer@1/node_modules/outer/index.js`]: 'module.exports = require("inner")',
    [`${store}/outer@1/node_modules/inner`]: { link: '../../inner@1/node_modules/inner' },
    [`${store}/inner@1/node_modules/inner/index.js`]: 'module.exports = "inner"',
    'packages/sibling/index.js': 'module.exports = "sibling"',
  })
  await git(cwd, ['init', '-q'])
  const sums = []
  for (const GIT_COMMITTER_DATE of ['2026-01-01T00:00Z', '2026-02-02T00:00Z']) {
    await git(cwd, ['commit', '--allow-empty', '-m', 'Change nothing'], { GIT_COMMITTER_DATE })
    await pack()
    sums.push(readFileSync(join(cwd, 'release/SHA256SUMS'), 'utf8'))
  }
  expect(sums[1]).toBe(sums[0])
  expect(await shell('unzip -Z1 release/function.zip')).not.toContain('credentials.json')
  expect(await shell('rm -r packages deploy; unzip -q release/function.zip -d task; node task')).toBe(
    'inner sibling\n',
  )
})

test('jar and war: java -jar, JarInputStream, a class loader and Jetty', async () => {
  const { cwd, pack } = recipe('Jar or war', {
    'Main.java':
      'public class Main { public static void main(String[] args) { System.out.print("It runs"); } }',
    'classes/LICENSE': 'It sorts before the manifest.',
    'classes/theme/login/a.ftl': '',
    'deploy/web.xml':
      '<web-app><welcome-file-list><welcome-file>start.html</welcome-file></welcome-file-list></web-app>',
    'dist/guide/start.html': 'Welcome',
  })
  await succeed('javac', ['-d', 'classes', 'Main.java'], { cwd })
  await pack()
  const java = (...args) => succeed('java', args, { cwd })
  expect(await java('-jar', 'release/atlas.jar')).toBe('It runs')
  expect(await java(program('ReadJar.java'), 'release/atlas.jar', 'theme/login/')).toBe('Main\ntrue\n')

  const parts = ['server', 'webapp', 'servlet', 'security', 'http', 'io', 'util', 'xml'].map(
    (part) => `jetty9-${part}`,
  )
  const classPath = [...parts, 'servlet-api'].map((name) => `/usr/share/java/${name}.jar`).join(delimiter)
  expect(await java('-cp', classPath, program('ServeWar.java'), 'release/atlas.war', '/guide/')).toBe(
    'Welcome',
  )
})

test('EPUB: epubcheck', async () => {
  const { cwd, pack } = recipe('EPUB', {
    'book/META-INF/container.xml': `<container version="1.0" xmlns="urn:oasis:names:tc:opendocument:xmlns:container">
      <rootfiles><rootfile full-path="EPUB/book.opf" media-type="application/oebps-package+xml"/></rootfiles></container>`,
    'book/EPUB/book.opf': `<package xmlns="http://www.idpf.org/2007/opf" version="3.0" unique-identifier="id">
      <metadata xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:identifier id="id">atlas</dc:identifier>
        <dc:title>Atlas</dc:title><dc:language>en</dc:language>
        <meta property="dcterms:modified">2026-01-01T00:00:00Z</meta></metadata>
      <manifest><item id="nav" href="nav.xhtml" media-type="application/xhtml+xml" properties="nav"/></manifest>
      <spine><itemref idref="nav"/></spine></package>`,
    'book/EPUB/nav.xhtml': `<html xmlns="http://www.w3.org/1999/xhtml" xmlns:epub="http://www.idpf.org/2007/ops">
      <head><title>Atlas</title></head>
      <body><nav epub:type="toc"><ol><li><a href="nav.xhtml">Contents</a></li></ol></nav></body></html>`,
  })
  await pack()
  const args = ['-jar', '/usr/share/java/epubcheck.jar', '--failonwarnings', 'release/atlas.epub']
  expect(await run('java', args, { cwd })).toMatchObject({ status: 0, stdout: /No errors or warnings/ })
})

test.each(['zstd', 'xz'])('static site: GNU tar with %s, under umask 077', async (method) => {
  const tree = {
    'dist/a/b.js': 'b',
    'dist/a/b.js.map': '',
    'www/': '',
    'bin/ssh': standIn('umask 077; sh -c "$2"'),
  }
  const edit = (code) => (method === 'xz' ? code.replace(/zstd?/g, 'xz') : code)
  const { cwd, pack, scripts, shell } = recipe('Static site to a server', tree, edit)
  await pack()
  await shell(scripts[0], { WEB_ROOT: 'www' })
  expect(readTree(join(cwd, 'www'))).toEqual({ '2.4.0/a/b.js': 'b' })
  const modes = ['2.4.0', '2.4.0/a', '2.4.0/a/b.js'].map(
    (path) => statSync(join(cwd, 'www', path)).mode & 0o777,
  )
  expect(modes).toEqual([0o755, 0o755, 0o644])
})

test('GitHub release: ssh-keygen and sha256sum', async () => {
  const tree = { 'dist/a': 'a', 'download/': '', 'bin/gh': standIn('shift 3; cp "$@" ../../download') }
  const { cwd, pack, scripts, shell } = recipe('GitHub release with signed checksums', tree)
  await pack()
  await shell('ssh-keygen -q -t ed25519 -N "" -f key')
  await shell(scripts[0], { VERSION: '2.4.0', SIGNING_KEY: join(cwd, 'key') })
  expect(readdirSync(join(cwd, 'download'))).toHaveLength(4)

  const check = () => shell(`cd download; echo "release $(cat ../key.pub)" > allowed_signers\n${scripts[1]}`)
  expect(await check()).toMatch(/^Good .*\n(atlas.*: OK\n){2}$/)
  writeTree(cwd, { 'download/SHA256SUMS': `${readFileSync(join(cwd, 'download/SHA256SUMS'))}\n` })
  await expect(check()).rejects.toThrow(/verify signature/i)
})
