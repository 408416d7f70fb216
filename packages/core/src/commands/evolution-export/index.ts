/* `@waybill/core/evolution`: what the other packages use of it. */

export { importEvolution } from '../evolution-import/import.ts'
export { exportToFile } from './export.ts'
export { parseUserLine, readUsersFile, type UserLine } from './users-file.ts'
