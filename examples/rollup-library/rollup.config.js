import waybill from 'waybill/rollup'

const files = [
  { prefix: '{name}-{version}/dist' },
  { dir: '.', include: ['package.json', 'README.md'], prefix: '{name}-{version}' },
]

export default {
  input: 'src/index.js',
  output: [
    { file: 'dist/index.js', format: 'es', sourcemap: true },
    { file: 'dist/index.cjs', format: 'cjs', sourcemap: true },
  ],
  plugins: [
    waybill({
      packages: [
        { file: '{name}-{version}.zip', files },
        { file: '{name}-{version}.tar.gz', files },
      ],
    }),
  ],
}
