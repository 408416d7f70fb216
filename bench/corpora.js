import { createCipheriv, createHash } from 'node:crypto'
import * as fs from 'node:fs'
import { dirname, join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { exec, freshDir, WORK } from './measure.js'

const MONACO = 'monaco-editor@0.58.0'
const TYPESCRIPT = 'typescript@5.9.3'
const LODASH = 'lodash-es@4.18.1'

/** A folder that is made once and kept. It gets its name only when it is whole. */
function kept(name, make) {
  const dir = join(WORK, 'corpora', name)
  if (!fs.existsSync(dir)) {
    const temporary = freshDir(`corpora/${name}.temporary`)
    make(temporary)
    fs.renameSync(temporary, dir)
  }
  return dir
}

/** A folder with an npm package's `package.tgz`, and its files in `package/`. */
function download(spec) {
  return kept(spec, (dir) => {
    const tarball = exec(['npm', 'pack', '--silent', spec], { cwd: dir }).trim()
    fs.renameSync(join(dir, tarball), join(dir, 'package.tgz'))
    exec(['tar', '-xzf', 'package.tgz'], { cwd: dir })
  })
}

export function copy(from, to) {
  fs.cpSync(from, to, { recursive: true })
}

/** The paths of the files under a folder, sorted. */
export function filesIn(dir) {
  return fs
    .readdirSync(dir, { recursive: true })
    .filter((path) => fs.statSync(join(dir, path)).isFile())
    .sort()
}

/** Stands in for images and video: bytes that do not compress, the same for the same seed. */
function noise(size, seed) {
  const key = createHash('sha256').update(seed).digest()
  return createCipheriv('aes-256-ctr', key, Buffer.alloc(16)).update(Buffer.alloc(size))
}

/** `copies` of lodash-es, each in a folder of its own. */
export function lodashCopies(copies) {
  return kept(`lodash-${copies}`, (dir) => {
    for (let index = 0; index < copies; index++)
      copy(join(download(LODASH), 'package'), join(dir, `${index}`))
  })
}

/** `copies` of one file of 10 MB of JavaScript, end to end in one file. */
export function longFile(copies) {
  return kept(`long-${copies}`, (dir) => {
    const part = fs.readFileSync(join(corpora.big(), 'scripts.tar')).subarray(0, 10e6)
    fs.writeFileSync(join(dir, 'long.tar'), Buffer.concat(Array(copies).fill(part)))
  })
}

/** Each gives its folder. */
export const corpora = {
  web: () =>
    kept('web', (dir) => {
      for (const part of ['min', 'esm']) copy(join(download(MONACO), 'package', part), join(dir, part))
    }),
  small: () => lodashCopies(31),
  big: () =>
    kept('big', (dir) => {
      const tars = [MONACO, TYPESCRIPT].map((spec) =>
        gunzipSync(fs.readFileSync(join(download(spec), 'package.tgz'))),
      )
      fs.writeFileSync(join(dir, 'scripts.tar'), Buffer.concat(tars))
    }),
  media: () =>
    kept('media', (dir) => {
      const write = (path, bytes) => {
        fs.mkdirSync(dirname(join(dir, path)), { recursive: true })
        fs.writeFileSync(join(dir, path), bytes)
      }
      for (let index = 0; index < 200; index++) write(`images/${index}.jpg`, noise(250e3, `image ${index}`))
      for (let index = 0; index < 5; index++) write(`video/${index}.mp4`, noise(10e6, `video ${index}`))
      const source = join(corpora.web(), 'esm')
      let size = 0
      for (const path of filesIn(source).filter((name) => name.endsWith('.js'))) {
        if (size > 7e6) break
        const bytes = fs.readFileSync(join(source, path))
        write(join('js', path), bytes)
        size += bytes.length
      }
    }),
}
