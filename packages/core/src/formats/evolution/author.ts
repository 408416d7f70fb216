export interface Author {
  name: string
  email: string
}

/** Splits `Name <address>`. Text without the brackets is an address if it holds an `@`, and else a name. */
export function parseAuthor(text: string): Author {
  const [, name = '', email] = /^([^<>]*)<([^<>]*)>\s*$/.exec(text) ?? []
  if (email !== undefined) return { name: name.trim(), email: email.trim() }
  return /^\S+@\S+$/.test(text.trim()) ? { name: '', email: text.trim() } : { name: text.trim(), email: '' }
}
