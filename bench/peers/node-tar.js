import { extract } from 'tar'

const [file, cwd] = process.argv.slice(2)
extract({ file, cwd, sync: true })
