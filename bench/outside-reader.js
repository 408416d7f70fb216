import { exec } from './measure.js'

const COMPARE = `
import os, subprocess, sys, tarfile, zipfile
package, folder = sys.argv[1:]
def packed():
    if package.endswith('.zip'):
        with zipfile.ZipFile(package) as archive:
            yield from ((info.filename, archive.read(info)) for info in archive.infolist() if not info.is_dir())
    else:
        # Python has no Zstandard before 3.14.
        zstd = package.endswith(('.zst', '.tzst')) and subprocess.Popen(['zstd', '-dc', package], stdout=subprocess.PIPE)
        with tarfile.open(fileobj=zstd.stdout, mode='r|') if zstd else tarfile.open(package) as archive:
            yield from ((info.name, archive.extractfile(info).read()) for info in archive if info.isfile())
left = {os.path.relpath(os.path.join(root, name), folder) for root, _, names in os.walk(folder) for name in names}
for name, data in packed():
    left.remove(os.path.normpath(name))
    with open(os.path.join(folder, name), 'rb') as file:
        if file.read() != data: sys.exit(name + ' differs')
if left: sys.exit('missing: ' + ', '.join(sorted(left)[:5]))
`

/** Throws unless Python finds exactly the folder's files in the package, byte for byte. */
export function checkPackage(file, dir) {
  exec(['python3', '-c', COMPARE, file, dir])
}
