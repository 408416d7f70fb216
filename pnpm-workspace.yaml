packages:
  - packages/*
  - examples/*
  - test
  - bench

# Bundlers are optional peers: the tests and examples choose their own versions.
autoInstallPeers: false
onlyBuiltDependencies:
  - node
ignoredBuiltDependencies:
  - core-js
  - es5-ext
  - esbuild
  - fsevents
  - node-liblzma
