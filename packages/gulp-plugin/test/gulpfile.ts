import { readdirSync } from 'node:fs'
import { expect } from 'vitest'
import { noise } from '#support/data'
import { readTree, tempTree } from '#support/tree'
import { succeeds, workspace } from '#support/workspace'

export const GULPS = [
  { name: 'Gulp 5', gulp: 'gulp' },
  { name: 'Gulp 4', gulp: 'gulp4' },
]

export const SITE = {
  'dist/index.html': '\uFEFFhome',
  'dist/.well-known/x': 'x',
  'dist/bin/run': { content: '#!/bin/sh', mode: 0o755 },
  'dist/empty/': '',
  'dist/größe.txt': 'holds \uFFFD on purpose',
  'dist/home.html': { link: 'index.html' },
  'dist/logo.png': Buffer.concat([noise(300_000), Buffer.from('\uFFFD')]),
  'dist/nothing': '',
}
export const EXACT = 'dot: true, encoding: false, removeBOM: false, resolveSymlinks: false'

/** Runs a gulpfile whose one task returns `task`, and checks that no temporary file is left. */
export async function runGulp(project, task, options = {}) {
  project.write({
    'package.json': '{ "name": "atlas", "version": "2.4.0" }',
    'gulpfile.js': `const { src, dest } = require('gulp')
      const { Readable, Transform, promises: { pipeline } } = require('node:stream')
      const waybill = require('waybill/gulp')
      const each = (change) => new Transform({ objectMode: true, transform: (file, _, done) => done(change(file), file) })
      exports.default = () => ${task}`,
  })
  const temporary = tempTree()
  const result = await project.node(['node_modules/gulp/bin/gulp.js'], {
    ...options,
    env: { TMPDIR: temporary },
  })
  // Gulp keeps a file of its own there, for a user who has no cache folder.
  expect(readdirSync(temporary).filter((name) => !name.startsWith('.v8flags'))).toEqual([])
  return result
}

export const packing = (from, options = '', to = 'release') =>
  `${from}.pipe(waybill(${options})).pipe(dest('${to}'))`

export async function packsRenamedFiles(gulp, node) {
  const project = workspace(SITE, { gulp })
  const from = `src('dist/**', { ${EXACT}, read: false }).pipe(each((file) => { if (file.stem === 'logo') file.stem = 'mark' }))`
  await succeeds(runGulp(project, packing(from, `{ packages: [{ file: 'site/' }] }`), { node }))
  const { 'logo.png': logo, ...rest } = readTree(project.path('dist'))
  expect(readTree(project.path('release/site'))).toEqual({ ...rest, 'mark.png': logo })
}
