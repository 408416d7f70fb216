import { defineConfig } from 'vite'
import waybill from 'waybill/vite'

export default defineConfig({
  // Relative URLs, so that the zip can be unpacked into any folder of a site.
  base: './',
  plugins: [waybill()],
})
