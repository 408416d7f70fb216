const POLYNOMIAL = 0xedb88320

/** The product of two polynomials modulo CRC-32's, in its bit order: the top bit is x⁰. */
function multiply(a: number, b: number): number {
  let product = 0
  let shifted = b
  for (let bit = 31; bit >= 0; bit--) {
    if ((a >>> bit) & 1) product ^= shifted
    shifted = shifted & 1 ? (shifted >>> 1) ^ POLYNOMIAL : shifted >>> 1
  }
  return product >>> 0
}

/** The CRC-32 of two byte strings in a row, from their own: the first is moved along by x^(8 × length). */
export function joinCrc(first: number, second: number, secondLength: number): number {
  let moved = first
  let power = 1 << 23
  for (let left = secondLength; left > 0; left = Math.floor(left / 2)) {
    if (left % 2 === 1) moved = multiply(moved, power)
    power = multiply(power, power)
  }
  return (moved ^ second) >>> 0
}
