import { POOL_FOLDER } from './model.ts'

export function isDocument(path: string): boolean {
  return /\.xml$/i.test(path)
}

function sortKey(path: string): string {
  const parts = path.split('/')
  const rank = (part: string, index: number): number => {
    if (index < parts.length - 1) return part === POOL_FOLDER ? 0 : 3
    return part === 'pool.xml' && parts[index - 1] === POOL_FOLDER ? 1 : 2
  }
  return parts.map((part, index) => `${rank(part, index)}${part}`).join('\0')
}

/**
 * Sorts by the order in which documents are taken to be imported: a folder's pool, its permissions, its
 * files and then its folders. Sitepark documents that outer folders go first; name order is assumed.
 */
export function inImportOrder<Item>(items: readonly Item[], pathOf: (item: Item) => string): Item[] {
  return items
    .map((item) => ({ item, key: sortKey(pathOf(item)) }))
    .sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0))
    .map(({ item }) => item)
}
