import { reactRouter } from '@react-router/dev/vite'
import waybill from 'waybill/vite'
import options from './options.js'

export default { plugins: [reactRouter(), waybill(options)] }
