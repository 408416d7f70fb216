import waybill from 'waybill/vite'

export default { plugins: [waybill()] }
