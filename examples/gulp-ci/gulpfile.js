import { readFileSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { Transform } from 'node:stream'
import { dest, series, src } from 'gulp'
import { publish } from 'waybill'
import waybill from 'waybill/gulp'

const { name, version } = JSON.parse(readFileSync('package.json', 'utf8'))

function stampVersion() {
  return new Transform({
    objectMode: true,
    transform(file, _, done) {
      if (file.extname === '.html') {
        file.contents = Buffer.from(file.contents.toString().replaceAll('%VERSION%', version))
      }
      done(null, file)
    },
  })
}

function clean() {
  return rm('release', { recursive: true, force: true })
}

function pack() {
  // Without these two options, Gulp skips dotfiles and reads images as text.
  return src('site/**', { dot: true, encoding: false })
    .pipe(stampVersion())
    .pipe(waybill())
    .pipe(dest('release'))
}

// The login comes from INDEFERO_LOGIN and INDEFERO_PASSWORD.
async function upload() {
  const url = process.env.INDEFERO_URL
  if (!url) throw new Error('Set INDEFERO_URL to the address of your InDefero server.')
  const result = await publish(`release/${name}-${version}-upload.zip`, { url, project: name })
  for (const { place, message } of result.diagnostics) console.warn(`${place}: ${message}`)
  for (const download of result.downloads) console.log(`${download.name}  ${download.url}`)
}

export const release = series(clean, pack, upload)
export default series(clean, pack)
