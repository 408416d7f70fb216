/** The water's height, taking the tide for a cosine wave of twelve hours. */
export function heightAt(hours, low, high) {
  return low + ((high - low) * (1 - Math.cos((hours / 6) * Math.PI))) / 2
}
