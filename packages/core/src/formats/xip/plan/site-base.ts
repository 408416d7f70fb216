import { warning } from '../../../base/diagnostics/diagnostic.ts'
import { ancestorsOf, nameOf, parentOf } from '../../../base/paths.ts'
import { percentDecoded } from '../urls.ts'
import { looksHashed } from './content-hash.ts'
import type { MappedFile } from './mapped-file.ts'
import { type Context, scannedText } from './scope.ts'

const HAS_ROOT_URL = /["'=(,]\s*\/[^/>]/
const CSS_URL = /url\(\s*["']?(\/[^"')]*)/g

/** The URLs that a page or style sheet loads. Links are left out: they often lead to the rest of the site. */
async function loadedUrls(text: string, isHtml: boolean): Promise<string[]> {
  const urls = Array.from(text.matchAll(CSS_URL), ([, url = '']) => url)
  if (!isHtml) return urls
  const { Parser } = await import('htmlparser2')
  const onopentag = (
    name: string,
    { src, poster, href, srcset }: Record<string, string | undefined>,
  ): void => {
    const candidates = srcset?.split(',').map((one) => one.trim().split(/\s/)[0]) ?? []
    for (const url of [src, poster, name === 'link' && href, ...candidates]) if (url) urls.push(url)
  }
  new Parser({ onopentag }).end(text)
  return urls
}

interface Target {
  /** The folder of the build that the bundler's `base` stands for. */
  site: string
  /** The file's path from there. */
  tail: string
  published: string
}

/** The media that a path from the site's root may mean, the likeliest first. */
function* targetsOf(url: string, page: string, published: Map<string, string>): Generator<Target> {
  const names = url.slice(1).split('/')
  for (const skipped of names.keys()) {
    const tail = names.slice(skipped).join('/')
    // `/shared/logo.png` need not be this build's `logo.png`.
    if (skipped > 0 && !tail.includes('/') && !looksHashed(tail)) return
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
    if (kind === 'media' && staysInFolder && directory !== undefined) {
      published.set(path.normalize(), `${directory}/${nameOf(path)}`.normalize())
    }
  }

  for (const { entry } of files.filter((file) => /\.(x?html?|css)$/i.test(file.entry.path))) {
    context.signal?.throwIfAborted()
    const text = await scannedText(entry)
    if (!HAS_ROOT_URL.test(text)) continue
    for (const written of await loadedUrls(text, !/\.css$/i.test(entry.path))) {
      const url = percentDecoded(written.trim().replace(/[?#].*/s, '')).normalize()
      const targets = /^\/[^/]/.test(url) ? [...targetsOf(url, entry.path, published)] : []
      const [target] = targets
      if (!target || targets.some((one) => url.endsWith(one.published))) continue

      const base = `${directories.get(target.site)}/`
      const message = `"${entry.path}" loads "${url}", but that file is published as "${target.published}", so the site would be broken.`
      const remedy =
        target.published === (base + target.tail).normalize()
          ? `Set \`base: '${base}'\` in Vite's config (webpack: \`output.publicPath\`), or change the pool's \`directory\`.`
          : 'Give each pool in `folders` the `directory` that the pages use.'
      // They all have the one cause.
      return context.report(warning('xip/wrong-base', `${context.place}.pool.directory`, message, remedy))
    }
  }
}
