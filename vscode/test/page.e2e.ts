// The page that `gcore run --format html` writes, in Chromium.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launchBrowser } from './workbench';

const MARKUP = '</script><img src=x onerror=alert(1)><!--';
const SOURCE = `
CONSTRUCT (a)-/@p:journey {minutes := 380}/->(b), (c) SET b.note := $markup
MATCH (a {name = 'Amsterdam'})-/p <:sleeper!*>/->(b {name = 'Basel'}), (c:Country {name = 'France'});
SELECT $markup AS \`<b>\`, x.name MATCH (x), (), ()`;

test('the page stands alone, draws the graph, and shows markup as text', async () => {
  const file = resolve('target/results.html');
  const run = ['run', '-e', SOURCE, '--graph', '../examples/rail.json', '--param', `markup=${MARKUP}`, '-o', file];
  execFileSync('java', ['-cp', 'dist/server/*', 'org.gcore.cli.Main', ...run], { stdio: 'pipe' });
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ viewport: { width: 1000, height: 900 } });
    const seen: string[] = [];
    page.on('request', (request) => seen.push(request.url()));
    page.on('dialog', (dialog) => seen.push(dialog.message()));
    page.on('pageerror', (error) => seen.push(error.message));
    await page.goto(pathToFileURL(file).href);

    const canvas = page.getByRole('img', { name: 'A graph of 5 nodes and 3 edges' });
    assert.equal(await canvas.evaluate((element) => element._cyreg.cy.$('.walked').length), 3);
    await page.getByRole('button', { name: /^Amsterdam → .* → Basel$/ }).click();
    assert.deepEqual(
      await canvas.evaluate((element) => element._cyreg.cy.$('.faded').map((each) => each.data('caption'))),
      ['France'],
    );
    const position = await canvas.evaluate((element) => element._cyreg.cy.$('[caption = "Basel"]').renderedPosition());
    await canvas.click({ position, force: true });
    await page.locator('.details').getByText(MARKUP).waitFor();

    assert.equal(await page.locator('tbody tr').count(), 1000);
    await page.screenshot({ path: 'target/screenshots/page.png' });
    await page.getByRole('button', { name: 'Show more rows' }).click();
    assert.equal(await page.locator('tbody tr').count(), 12 ** 3);
    assert.equal(await page.locator('img, b').count(), 0);
    assert.deepEqual(seen, [pathToFileURL(file).href]);
  } finally {
    await browser.close();
  }
});
