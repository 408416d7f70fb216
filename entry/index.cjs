// Written by `npm run build`, and kept in git so that an install that was not built can say so.
const built = require('./load.cjs')('index.cjs')
exports.WaybillError = built.WaybillError
exports.convertXip = built.convertXip
exports.defineConfig = built.defineConfig
exports.diff = built.diff
exports.diffEasyExtension = built.diffEasyExtension
exports.gulpTask = built.gulpTask
exports.importEvolution = built.importEvolution
exports.inspect = built.inspect
exports.installEasyExtension = built.installEasyExtension
exports.listEasyExtensions = built.listEasyExtensions
exports.pack = built.pack
exports.publish = built.publish
exports.runTargets = built.runTargets
exports.uninstallEasyExtension = built.uninstallEasyExtension
exports.unpack = built.unpack
exports.verify = built.verify
