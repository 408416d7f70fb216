name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    # .ci/run installs Debian's packages. Ubuntu's Chromium is a snap, and its Wine is another version.
    container: node:20-bookworm
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      # Git refuses a repository that another user owns, and npm 10 cannot install Vite 8.
      - run: chown -R root . && npm install --global npm@11
      - run: .ci/run
