import { vitePlugin as remix } from '@remix-run/dev'
import waybill from 'waybill/vite'

export default { plugins: [remix(), waybill()] }
