// Written by `npm run build`, and kept in git so that an install that was not built can say so.
module.exports = require('./load.cjs')('gulp.cjs').default
