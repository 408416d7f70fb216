/** Rolldown's `onLog`. It only warns of an import that it cannot find, and the package would then fail for the user. */
export function failOnUnresolved(level, log, next) {
  if (log.code === 'UNRESOLVED_IMPORT') next('error', log)
  else if (level === 'warn' && log.code !== 'MIXED_EXPORTS') next(level, log)
}
