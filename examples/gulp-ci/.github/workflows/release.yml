name: Package

on:
  push:
    branches: [main]
  pull_request:
  release:
    types: [published]

permissions:
  contents: read

jobs:
  package:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          # {previousVersion} comes from the tags.
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm ci
      - if: github.event_name != 'release'
        run: npm run build
      - if: github.event_name == 'release'
        run: npm run release
        env:
          INDEFERO_URL: ${{ vars.INDEFERO_URL }}
          INDEFERO_LOGIN: ${{ secrets.INDEFERO_LOGIN }}
          INDEFERO_PASSWORD: ${{ secrets.INDEFERO_PASSWORD }}
      - uses: actions/upload-artifact@v4
        with:
          name: packages
          path: release
