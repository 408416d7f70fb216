import { percentDecoded } from '../urls.ts'

/** Something that a page or style sheet loads. */
export interface Loaded {
  /** From the site's root. A frame's page that is named by its folder ends in a slash. */
  url: string
  /** The page's `<base href>`, if the URL was relative to that. */
  base?: string
}

type Attributes = Record<string, string | undefined>

const HAS_ROOT_URL = /["'=(,]\s*\/[^/>]/
const FROM_ROOT = /^\/(?!\/)/
const CSS_URL = /(?:url\(\s*["']?|@import\s*["'])([^"')]*)/g

/** The tags that load their `href`. Links are left out: they often lead to the rest of the site. */
const LOADS_HREF = new Set(['link', 'use', 'image', 'feimage', 'script'])
const FRAMES = new Set(['iframe', 'frame', 'embed', 'object'])

function withoutQuery(url: string): string {
  return url.trim().replace(/[?#].*/s, '')
}

function urlsOfTag(name: string, attributes: Attributes): string[] {
  const { src, poster, href, data, srcset, imagesrcset, background } = attributes
  const candidates = (srcset ?? imagesrcset)?.split(',').map((one) => one.trim().split(/\s/)[0]) ?? []
  const referred = LOADS_HREF.has(name.toLowerCase()) ? (href ?? attributes['xlink:href']) : undefined
  const urls = [src, poster, background, referred, name === 'object' ? data : undefined, ...candidates]
    .map((url) => withoutQuery(url ?? ''))
    .filter((url) => url !== '' && url !== '/')
  if (!FRAMES.has(name)) return urls.filter((url) => !url.endsWith('/'))
  return urls.map((url) => (/(^|\/)[^/.]+$/.test(url) ? `${url}/` : url))
}

function fromRoot(url: string, base: string | undefined): Loaded | undefined {
  const plain = (path: string): string => percentDecoded(path).normalize()
  if (FROM_ROOT.test(url)) return { url: plain(url) }
  if (base === undefined || !FROM_ROOT.test(base) || /^($|\/\/|[a-z][\w+.-]*:)/i.test(url)) return undefined
  const against = `file://${base}`
  return URL.canParse(url, against) ? { url: plain(new URL(url, against).pathname), base } : undefined
}

/** What a page, image or style sheet loads by a path that does not move with it. */
export async function loadedUrls(text: string, isMarkup: boolean): Promise<Loaded[]> {
  if (!HAS_ROOT_URL.test(text)) return []
  const urls = Array.from(text.matchAll(CSS_URL), ([, url = '']) => withoutQuery(url))
  let base: string | undefined
  if (isMarkup) {
    const { Parser } = await import('htmlparser2')
    const onopentag = (name: string, attributes: Attributes): void => {
      if (name === 'base') base ??= attributes.href?.trim()
      for (const url of urlsOfTag(name, attributes)) urls.push(url)
    }
    new Parser({ onopentag }).end(text)
  }
  return urls.flatMap((url) => fromRoot(url, base) ?? [])
}
