/** The HTML report, in Chromium. */
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { chromium } from 'playwright-core'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { BIN, succeed } from '#support/run'
import { tempTree } from '#support/tree'

const session = {}
beforeAll(async () => {
  const executablePath = (
    await succeed('sh', ['-c', 'command -v "$0"', process.env.CHROMIUM ?? 'chromium'])
  ).trim()
  session.browser = await chromium.launch({ executablePath })
})
afterAll(() => session.browser?.close())

/** Runs the commands, the last with --html, and opens the page. It must ask for nothing, and log no error. */
async function open(tree, commands, options) {
  const cwd = tempTree(tree)
  commands.at(-1).push('--html', 'out/report.html', '-q')
  for (const args of commands) await succeed(process.execPath, [BIN, ...args], { cwd })
  const page = await session.browser.newPage({ offline: true, ...options })
  const url = pathToFileURL(join(cwd, 'out/report.html')).href
  const faults = []
  page.on('pageerror', (error) => faults.push(error.message))
  page.on('console', (message) => faults.push(message.text()))
  page.on('request', (request) => request.url() === url || faults.push(request.url()))
  onTestFinished(async () => {
    await page.close()
    expect(faults).toEqual([])
  })
  await page.goto(url)
  await page.waitForSelector('.map > *')
  return page
}

const SITE = {
  'dist/assets/app.js': 'x'.repeat(9000),
  'dist/assets/photo.png': Buffer.from(Array.from({ length: 3000 }, (_, at) => (at * at * at) % 251)),
  'dist/index.html': 'home '.repeat(400),
  'dist/404.html': 'home '.repeat(400),
}
const inspectZip = () => [
  ['pack', 'dist', '-o', 'site.zip'],
  ['inspect', 'site.zip'],
]
const rows = (page) => page.locator('.path').allTextContents()
const tile = (page, path) => page.locator(`.tile[aria-label^="${path},"]`)

async function area(page, path) {
  const { width, height } = await tile(page, path).boundingBox()
  return width * height
}

test('tiles are as large as their files, unpacked or packed', async () => {
  const page = await open(SITE, inspectZip())
  const ratio = async () => (await area(page, 'assets/app.js')) / (await area(page, 'assets/photo.png'))
  expect(await ratio()).toBeCloseTo(3, 0)
  await page.getByLabel('Packed', { exact: true }).check()
  expect(await ratio()).toBeLessThan(1)
})

test('the keyboard zooms, searches and sorts', async () => {
  const page = await open(SITE, inspectZip())
  const focused = () =>
    page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent)
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key)
  }
  await press('Tab', 'Tab', 'Tab', 'Tab')
  expect(await focused()).toBe('assets/, 12.0 kB')
  await press('Enter', 'ArrowRight')
  expect(await focused()).toBe('assets/photo.png, 3.0 kB')
  expect([await page.locator('.tile').count(), await rows(page)]).toEqual([
    2,
    ['assets/app.js', 'assets/photo.png'],
  ])

  await press('Escape', 'Tab', 'Tab', 'Enter')
  expect(await rows(page)).toEqual(['404.html', 'assets/app.js', 'assets/photo.png', 'index.html'])
  await press('Enter', 'Shift+Tab')
  await page.keyboard.type('HTML')
  expect(await rows(page)).toEqual(['index.html', '404.html'])
})

test('it shows duplicates and the manifest', async () => {
  const config = {
    packages: [
      { format: 'indefero', file: 'up.zip', files: 'dist', rules: [{ match: '*', labels: ['Featured'] }] },
    ],
  }
  const tree = { 'dist/a.txt': 'twin', 'dist/b.txt': 'twin', 'waybill.config.json': JSON.stringify(config) }
  const page = await open(tree, [['pack'], ['inspect', 'release/up.zip']])
  expect(await page.getByRole('region', { name: 'Duplicates' }).innerText()).toMatch(
    /2 copies of 4 B\s+a\.txt\nb\.txt/,
  )
  expect(await page.getByRole('region', { name: 'Manifest' }).innerText()).toMatch(/Labels +Featured/)
})

test('it follows the system theme, and can be switched', async () => {
  const page = await open(SITE, inspectZip(), { colorScheme: 'dark' })
  const background = () => page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor)
  expect(await background()).toBe('rgb(19, 23, 28)')
  await page.getByRole('button', { name: 'Light theme' }).click()
  expect(await background()).toBe('rgb(255, 255, 255)')
})

test('a diff shows what changed, and names stay text', async () => {
  const name = '<!--<script></script><img src=x onerror=alert(1)>&amp;'
  const tree = { 'old/gone': 'gone', 'old/same': 's', 'new/same': 's', [`new/${name}`]: 'some text' }
  const page = await open(tree, [['diff', 'old', 'new']])
  expect(await rows(page)).toEqual([name, 'gone'])
  expect(await page.locator('.status').allTextContents()).toEqual(['added', 'removed'])
  expect(await page.locator('img').count()).toBe(0)
  await page.getByLabel('Unchanged files too').check()
  expect(await rows(page)).toHaveLength(3)
})

test('with 20,000 entries the page stays small, and finds any of them', async () => {
  const many = Array.from({ length: 20_000 }, (_, at) => [
    `dist/${at % 40}/file-${at}.js`,
    'x'.repeat(at % 900),
  ])
  const page = await open(Object.fromEntries(many), inspectZip())
  expect(await page.locator('*').count()).toBeLessThan(6000)
  await page.getByRole('button', { name: 'Show more (19,800 left)' }).click()
  expect(await rows(page)).toHaveLength(400)
  await page.getByRole('searchbox').fill('file-19999')
  expect(await rows(page)).toEqual(['39/file-19999.js'])
})
