/** Text in its composed form (NFC). Nearly every path is ASCII, which is far quicker to test for. */
export function compose(text: string): string {
  return /[^\0-\x7f]/.test(text) ? text.normalize() : text
}
