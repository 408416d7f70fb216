const CopyPlugin = require('copy-webpack-plugin')
const HtmlPlugin = require('html-webpack-plugin')
const waybill = require('waybill/webpack')

module.exports = {
  mode: 'production',
  devtool: 'hidden-source-map',
  output: { clean: true },
  plugins: [
    new HtmlPlugin({ title: "Ship's bell" }),
    new CopyPlugin({ patterns: ['public'] }),
    waybill({
      packages: [
        { file: '{name}-{version}.zip', files: { exclude: '**/*.map' } },
        { file: '{name}-{version}-maps.zip', files: { include: '**/*.map' } },
      ],
    }),
  ],
}
