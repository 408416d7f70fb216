import { warning } from '../../../base/diagnostics/diagnostic.ts'
import { ancestorsOf, nameOf, parentOf } from '../../../base/paths.ts'
import { looksHashed } from './content-hash.ts'
import { loadedUrls } from './loaded-urls.ts'
import type { MappedFile } from './mapped-file.ts'
import { type Context, scannedText } from './scope.ts'

interface Target {
  /** The folder of the build that the bundler's `base` stands for. */
  site: string
  /** The file's path from there. */
  tail: string
  published: string
}

/** The files that a path from the site's root may mean, the likeliest first. */
function* targetsOf(url: string, page: string, published: Map<string, string>): Generator<Target> {
  const names = url.slice(1).split('/')
  for (const skipped of names.keys()) {
    const tail = names.slice(skipped).join('/')
    // `/shared/logo.png` need not be this build's `logo.png`.
    if (skipped > 0 && !tail.slice(0, -1).includes('/') && !looksHashed(tail)) return
    for (const site of ['', ...ancestorsOf(page)]) {
      const path = published.get((site === '' ? tail : `${site}/${tail}`).normalize())
      if (path !== undefined) yield { site, tail, published: path }
    }
  }
}

/**
 * Warns of a page that loads the build's files from somewhere else than their pool publishes them.
 * `directories` has the published path of each folder. The server's own pools may put more before it.
 */
export async function checkSiteBase(
  files: MappedFile[],
  directories: Map<string, string>,
  context: Context,
): Promise<void> {
  const published = new Map<string, string>()
  for (const {
    entry: { path },
    kind,
    staysInFolder,
  } of files) {
    const directory = directories.get(parentOf(path))
    if (!staysInFolder || directory === undefined) continue
    if (kind === 'media') published.set(path.normalize(), `${directory}/${nameOf(path)}`.normalize())
    if ((kind === 'media' || kind === 'article') && /\/index\.html?$/.test(path)) {
      published.set(`${parentOf(path)}/`.normalize(), `${directory}/`.normalize())
    }
  }

  for (const { entry } of files.filter((file) => /\.(x?html?|svg|css)$/i.test(file.entry.path))) {
    context.signal?.throwIfAborted()
    const text = await scannedText(entry)
    for (const { url, base: pageBase } of await loadedUrls(text, !/\.css$/i.test(entry.path))) {
      const targets = [...targetsOf(url, entry.path, published)]
      const [target] = targets
      if (!target || targets.some((one) => url.endsWith(one.published))) continue

      const base = `${directories.get(target.site)}/`
      const message = `"${entry.path}" loads "${url}", but that file is published as "${target.published}", so the site would be broken.`
      const setting = pageBase
        ? `Start the page's <base href="${pageBase}"> with "${base}"`
        : `Set \`base: '${base}'\` in Vite's config (webpack: \`output.publicPath\`)`
      const remedy =
        target.published === (base + target.tail).normalize()
          ? `${setting}, or change the pool's \`directory\`.`
          : 'Give each pool in `folders` the `directory` that the pages use.'
      // They all have the one cause.
      return context.report(warning('xip/wrong-base', `${context.place}.pool.directory`, message, remedy))
    }
  }
}
