import { toKmh } from './speed.js'

const [given] = process.argv.slice(2)

console.log(given === '--version' ? '@VERSION@ (@CHANNEL@)' : `${toKmh(Number(given)).toFixed(1)} km/h`)
