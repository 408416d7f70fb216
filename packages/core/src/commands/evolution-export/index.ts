/* `@waybill/core/evolution`: what the other packages use of it. */

export { parseUserLine, readUsersFile, type UserLine } from '../../formats/evolution/users.ts'
export { importEvolution } from '../evolution-import/import.ts'
export { exportToFile } from './export.ts'
