export * from '#support/workspace'
