import { fileURLToPath } from 'node:url'

const UNZIP_JAVA = fileURLToPath(new URL('Unzip.java', import.meta.url))

const python = (script) => `python3 -W ignore -c 'import sys, tarfile, zipfile; ${script}' "$0"`
const PHP = `$zip = new ZipArchive();
  exit($zip->open($argv[1], ZipArchive::CHECKCONS) === true && $zip->extractTo(".") ? 0 : 1);`

/**
 * Shell lines that unpack the package "$0" into the working directory, and fail if they doubt it.
 * One that is `plain` makes no links and sets no modes.
 */
export const ZIP_READERS = [
  { name: 'Info-ZIP', line: 'unzip -q "$0"' },
  { name: '7-Zip', line: '7z x -bso0 -bsp0 "$0"' },
  { name: 'bsdtar', line: 'bsdtar -xf "$0"' },
  { name: 'Python', line: python('zipfile.ZipFile(sys.argv[1]).extractall()'), plain: true },
  { name: "PHP's ZipArchive", line: `php -r '${PHP}' "$0"`, plain: true },
  { name: "Java's ZipInputStream", line: `java '${UNZIP_JAVA}' "$0"`, plain: true },
]

export const TAR_READERS = [
  { name: 'GNU tar', line: 'tar -xf "$0"' },
  { name: 'bsdtar', line: 'bsdtar -xf "$0"' },
  { name: 'Python', line: python('tarfile.open(sys.argv[1], errorlevel=2).extractall()') },
  {
    name: '7-Zip',
    line: `case "$0" in
      *.tar) 7z x -bso0 -bsp0 "$0";;
      *) 7z x -so "$0" | 7z x -bso0 -bsp0 -si -ttar;;
    esac`,
  },
]

/** The arguments for `run` that make a reader unpack `file` into `cwd`. */
export function reading({ line }, file, cwd) {
  return ['bash', ['-o', 'pipefail', '-c', line, file], { cwd, env: { LC_ALL: 'C.UTF-8' } }]
}
