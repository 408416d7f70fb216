import { defineConfig } from 'vite'
import waybill from 'waybill/vite'

export default defineConfig({
  // The pool is published in this folder.
  base: '/ferry/',
  plugins: [waybill()],
})
