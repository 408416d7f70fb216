const NEW_MOON = Date.UTC(2000, 0, 6, 18, 14)
const MONTH = 29.530589 * 24 * 3600 * 1000

/** From 0 at new moon, through 0.5 at full moon, to just under 1. */
export function moonPhase(date) {
  return ((((date - NEW_MOON) / MONTH) % 1) + 1) % 1
}
