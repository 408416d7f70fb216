import { defineConfig } from 'waybill'

export default defineConfig({
  // A project with version tags in git can leave this out.
  previousVersion: '1.2.0',
  packages: [
    { file: '{name}-{version}.zip' },
    {
      format: 'indefero',
      file: '{name}-{version}-upload.zip',
      rules: [
        {
          match: '*.zip',
          summary: 'Knot guide {version}',
          labels: ['Type:Docs', 'Featured'],
          replaces: '{name}-{previousVersion}.zip',
        },
      ],
    },
  ],
})
