import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import { embeddedText } from './scripts/build/embedded-text.js'

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))

const project = (name, suffix, testTimeout, exclude = []) => ({
  extends: true,
  test: {
    name,
    include: [`{packages/*/test,test}/**/*${suffix}`],
    exclude: ['**/node_modules/**', ...exclude],
    globalSetup: name === 'node' ? [] : ['test/support/shared-folder.ts'],
    testTimeout,
    hookTimeout: testTimeout,
  },
})

export default defineConfig({
  plugins: [embeddedText()],
  resolve: {
    alias: [
      { find: /^#core\/(.*)/, replacement: path('packages/core/src/$1.ts') },
      { find: /^@waybill\/unplugin\/(.*)/, replacement: path('packages/unplugin/src/$1.ts') },
      { find: /^#support\/(.*)/, replacement: path('test/support/$1.ts') },
      { find: './worker-file.ts', replacement: path('test/support/worker-file.ts') },
    ],
  },
  test: {
    // Vitest would leave one core idle, which on a runner with two is half of them.
    maxWorkers: '100%',
    // Removing the system tests' installs takes a while.
    teardownTimeout: 60_000,
    setupFiles: ['test/support/setup.ts'],
    projects: [
      project('node', '.test.ts', 60_000, [
        '**/*.system.test.ts',
        '**/*.frameworks.test.ts',
        '**/*.slow.test.ts',
      ]),
      project('system', '.system.test.ts', 300_000),
      project('frameworks', '.frameworks.test.ts', 600_000),
      project('slow', '.slow.test.ts', 1_800_000),
    ],
  },
})
