/** Pax records say what a header has no room for. Each is `LENGTH KEY=VALUE\n`, where LENGTH counts it all. */

export function encodePax(records: [key: string, value: string][]): Buffer {
  const lines = records.map(([key, value]) => {
    const rest = ` ${key}=${value}\n`
    const length = Buffer.byteLength(rest)
    // Adding the digits can itself add a digit.
    return `${length + String(length + String(length).length).length}${rest}`
  })
  return Buffer.from(lines.join(''))
}
