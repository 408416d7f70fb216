import { basename, dirname } from 'node:path'
import { dest, src } from 'gulp'
import zip from 'gulp-zip'

const [dir, file] = process.argv.slice(2)
src('**', { cwd: dir, dot: true, encoding: false })
  .pipe(zip(basename(file)))
  .pipe(dest(dirname(file), { encoding: false }))
