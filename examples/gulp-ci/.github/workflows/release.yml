name: Package

on:
  push:
    branches: [main]
  pull_request:
  release:
    types: [published]

permissions:
  # To attach the packages to a release, where the next run finds them.
  contents: write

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
      - name: Compare with the previous release
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          previous=$(gh release list --exclude-drafts --json tagName --jq '.[].tagName' | grep -vxF -m 1 "$GITHUB_REF_NAME" || true)
          if [ -z "$previous" ] || ! gh release download "$previous" --pattern '*.zip' --dir previous; then
            echo 'There is no previous release to compare with.' >> "$GITHUB_STEP_SUMMARY"
            exit 0
          fi
          for kind in '[0-9].zip' '-upload.zip'; do
            npx waybill diff previous/*$kind release/*$kind --markdown
            echo
          done >> "$GITHUB_STEP_SUMMARY"
      - if: github.event_name == 'release'
        run: gh release upload "$GITHUB_REF_NAME" release/*
        env:
          GH_TOKEN: ${{ github.token }}
      - uses: actions/upload-artifact@v4
        with:
          name: packages
          path: release
