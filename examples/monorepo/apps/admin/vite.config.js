import waybill from 'waybill/vite'

export default {
  build: { outDir: 'build', sourcemap: true },
  plugins: [waybill({ extends: '../../waybill.shared.ts' })],
}
