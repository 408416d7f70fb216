import waybill from 'waybill/webpack'

export default {
  output: 'export',
  ...(process.env.OUT && { distDir: process.env.OUT }),
  ...(process.env.AS_PLUGIN && { webpack: (config) => ({ ...config, plugins: [...config.plugins, waybill()] }) }),
}
