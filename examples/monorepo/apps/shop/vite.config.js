import waybill from 'waybill/vite'

export default {
  build: { outDir: 'dist', sourcemap: true },
  plugins: [waybill({ extends: '../../waybill.shared.ts' })],
}
