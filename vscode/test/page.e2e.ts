// The page that `gcore run --format html` writes, in Chromium.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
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
    await page.getByRole('button', { name: 'Edges' }).click();
    await page.getByRole('cell', { name: 'Amsterdam' }).first().waitFor();
    assert.deepEqual(seen, [pathToFileURL(file).href]);
  } finally {
    await browser.close();
  }
});

test('a large graph is drawn whole, and can be searched and zoomed', async () => {
  const [nodes, edges] = [3500, 50_000];
  const folder = resolve('target/large');
  mkdirSync(folder, { recursive: true });
  const lines = (count: number, line: (i: number) => string) =>
    Array.from({ length: count }, (_, i) => line(i)).join('\n');
  writeFileSync(`${folder}/nodes.csv`, `~id,~label,name,zone\n${lines(nodes, (i) => `${i},stop,S${i},Z${i % 7}`)}`);
  const far = (i: number) => (i + 1 + ((i * i) % 97)) % nodes;
  writeFileSync(
    `${folder}/edges.csv`,
    `~id,~from,~to,~label\n${lines(edges, (i) => `e${i},${i % nodes},${far(i)},link`)}`,
  );
  const file = resolve('target/large.html');
  const run = ['run', '-e', 'CONSTRUCT (a)-[e]->(b) MATCH (a)-[e]->(b)', '--graph', folder, '-o', file];
  execFileSync('java', ['-cp', 'dist/server/*', 'org.gcore.cli.Main', ...run], { stdio: 'pipe' });
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ viewport: { width: 1000, height: 800 } });
    page.setDefaultTimeout(120_000);
    await page.goto(pathToFileURL(file).href);
    const canvas = page.getByRole('img', { name: `A graph of ${nodes} nodes and ${edges} edges` });
    const captions = async () => {
      await canvas.and(page.locator('[aria-busy=false]')).waitFor();
      return ((await canvas.getAttribute('aria-description')) ?? '').split(', ');
    };
    const atFirst = await captions();
    assert.ok(atFirst.length > 10 && atFirst.length < nodes / 10);
    await page.screenshot({ path: 'target/screenshots/large.png' });

    await page.getByPlaceholder('Find a node').fill('s123');
    await page.keyboard.press('Enter');
    await page.locator('.details').getByText('S123', { exact: true }).waitFor();
    assert.equal((await captions())[0], 'S123');
    await page.getByPlaceholder('Find a node').fill('');
    assert.ok((await captions()).some((caption) => !atFirst.includes(caption)));
    await canvas.click();
    await page.locator('.details').getByText('S123', { exact: true }).waitFor();
    await page.getByLabel('Caption').selectOption('zone');
    assert.equal((await captions())[0], `Z${123 % 7}`);
  } finally {
    await browser.close();
  }
});
