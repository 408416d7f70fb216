export * from '#support/bundlers'
