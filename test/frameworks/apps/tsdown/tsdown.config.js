import waybill from 'waybill/rolldown'

export default { entry: 'src/index.js', format: ['esm', 'cjs'], copy: 'NOTES.txt', plugins: [waybill()] }
