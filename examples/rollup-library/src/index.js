const POINTS = 'N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW'.split(' ')

/** The nearest of the sixteen points, for a bearing in degrees. */
export function compassPoint(bearing) {
  return POINTS.at(Math.round(bearing / 22.5) % POINTS.length)
}
