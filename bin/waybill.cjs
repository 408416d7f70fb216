#!/usr/bin/env node
try {
  const { main } = require('../entry/load.cjs')('cli.cjs')
  main(process.argv.slice(2)).then((status) => {
    process.exitCode = status
  })
} catch (thrown) {
  if (thrown.code !== 'WAYBILL_NOT_BUILT') throw thrown
  console.error(`error: ${thrown.message}`)
  process.exitCode = 1
}
