// Written by `npm run build`, and kept in git so that an install that was not built can say so.
import { createRequire } from 'node:module'

const requireBuilt = (file) => createRequire(import.meta.url)('./load.cjs')(file)
export default requireBuilt('gulp.cjs').default
