const KILOMETRES_PER_NAUTICAL_MILE = 1.852

export function toKmh(knots) {
  return knots * KILOMETRES_PER_NAUTICAL_MILE
}
