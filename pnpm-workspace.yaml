packages:
  - packages/*
  - examples/*
  - test
  - bench

# Bundlers are optional peers: the tests and examples choose their own versions.
autoInstallPeers: false
# To build Waybill from a git URL, the user's own pnpm installs this workspace, whatever its version.
# So package.json has no `packageManager`, and a script that is not listed below is skipped without an error.
strictDepBuilds: false
ignoredBuiltDependencies:
  - core-js
  - es5-ext
  - esbuild
  - fsevents
  - node-liblzma
