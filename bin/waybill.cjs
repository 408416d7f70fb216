#!/usr/bin/env node
function load() {
  try {
    return require('../dist/cli.cjs')
  } catch (thrown) {
    const error = require('../entry/unbuilt.cjs')(thrown)
    if (error === thrown) throw thrown
    console.error(`error: ${error.message}`)
    process.exit(1)
  }
}

load()
  .main(process.argv.slice(2))
  .then((status) => {
    process.exitCode = status
  })
