import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, before, describe, test } from 'node:test';
import { eventually, startWorkbench, type Workbench } from './workbench';

const RAIL = readFileSync('../examples/rail.json', 'utf8');
const JOURNEYS = `// The two fastest journeys, as stored paths.
PATH ride = ()-[t:train]->() COST t.minutes
CONSTRUCT (a)-/@p:journey {minutes := m}/->(b)
MATCH (a:City {name = $from})
        -/2 SHORTEST p <~ride*> COST m/->(b)
WHERE b.name = 'Basel';

SELECT c.name, COUNT(t) AS trains
MATCH (c:Capital)-[t:train]->()
ORDER BY c.name;
`;

describe('in a trusted workspace', () => {
  let code: Workbench;
  const file = (name: string) => join(code.folder, name);
  before(async () => {
    code = await startWorkbench({
      'rail.json': RAIL,
      'query.gcore': '',
      'typed.gcore': 'SELECT c.name MATCH (c:City)\n',
      'journeys.gcore': JOURNEYS,
      'notes.md': 'SELECT\n\n```gcore\nMATCH (n)\n```\n',
      '.vscode/settings.json': JSON.stringify({ 'gcore.defaultGraph': 'rail.json' }),
    });
  });
  afterEach((t) => code.screenshot(t.name));
  after(() => code.stop());

  test('typing gives a completion from the data, a diagnostic and its fix', async () => {
    const { page, editor } = code;
    await code.open('query.gcore');
    await page.keyboard.type('select citty.name match (city');
    await editor.locator('.squiggly-error').waitFor({ state: 'attached' });
    await page.keyboard.type(':');
    await page.locator('.suggest-widget .monaco-list-row', { hasText: 'Capital' }).waitFor();
    await code.screenshot('completion');
    await page.keyboard.press('Tab');
    await page.keyboard.type(')');
    await eventually(async () => {
      await page.keyboard.press('F8');
      await editor.getByText("unknown variable 'citty'").first().waitFor({ timeout: 1000 });
    });
    await page.keyboard.press('Escape');
    await page.keyboard.press('Control+.');
    await page.locator('.action-widget').getByText('Change to city').waitFor();
    await page.keyboard.press('Enter');
    await editor.locator('.squiggly-error').waitFor({ state: 'detached' });
    assert.ok(!existsSync(file('query.groovy')));
  });

  test('saving writes the script', async () => {
    await code.command('Format Document');
    await code.editor.locator('.view-line', { hasText: /^MATCH/ }).waitFor();
    await code.page.keyboard.press('Control+S');
    await eventually(() => assert.match(readFileSync(file('query.groovy'), 'utf8'), /hasLabel\('Capital'\)/));
    assert.equal(readFileSync(file('query.gcore'), 'utf8'), 'SELECT city.name\nMATCH (city:Capital)\n');
  });

  test('the Gremlin follows the typing', async () => {
    await code.command('G-CORE: Show Gremlin');
    const gremlin = code.page.locator('.editor-group-container').nth(1);
    await gremlin.getByText("'Capital'").waitFor();
    await code.setText('SELECT n.name MATCH (n:Country)');
    await gremlin.getByText("'Country'").waitFor();
  });

  test('a table shows markup as text, and is exported', async () => {
    await code.setText("SELECT '<img src=x><b>bold</b>' AS `<i>`, 1 AS n");
    await code.page.keyboard.press('Control+Enter');
    await code.panel.getByRole('cell', { name: '<img src=x><b>bold</b>' }).waitFor();
    assert.equal(await code.panel.locator('img, b, i').count(), 0);
    await code.panel.getByRole('button', { name: 'Export CSV' }).click();
    await eventually(async () =>
      assert.match(await code.page.locator('.quick-input-box input').inputValue(), /result\.csv$/),
    );
    await code.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
    await eventually(() =>
      assert.equal(readFileSync(file('result.csv'), 'utf8'), '<i>,n\r\n<img src=x><b>bold</b>,1\r\n'),
    );
  });

  test('a query can be cancelled', async () => {
    await code.setText('SELECT SUM(length(p)) MATCH ()-/2000000000 SHORTEST p<(_|_^)*>/->()');
    await code.page.keyboard.press('Control+Enter');
    await code.page.locator('.notification-toast').getByRole('button', { name: 'Cancel' }).click();
    await code.panel.getByText('The query was cancelled.').waitFor();
    await code.page.keyboard.press('Control+S');
  });

  test('the code lens asks for a parameter and draws the graph', async () => {
    const { page, panel } = code;
    await code.open('journeys.gcore');
    await code.editor.getByRole('button', { name: 'Run query', exact: true }).first().click();
    await page.getByText('Parameter $from').waitFor();
    await page.keyboard.type('Amsterdam\n');
    await panel.getByRole('img', { name: /A graph of 5 nodes/ }).waitFor();
    await code.screenshot('vscode');
    await panel.getByRole('button', { name: 'Amsterdam → Brussels → Paris → Basel' }).click();
    await panel.locator('.details').getByText('380').waitFor();
    const paris = await panel
      .locator('.canvas')
      .evaluate((canvas) => canvas._cyreg.cy.$('[caption = "Paris"]').renderedPosition());
    await panel.locator('.canvas').click({ position: paris, force: true });
    await panel.locator('.details').getByText('platforms').waitFor();
  });

  test('the pattern follows the caret', async () => {
    await code.editor.locator('.view-line', { hasText: 'CONSTRUCT' }).click();
    await code.command('G-CORE: Show pattern');
    await code.panel.getByRole('heading', { name: 'CONSTRUCT' }).waitFor();
    await code.editor.locator('.view-line', { hasText: 'COUNT' }).click();
    await code.panel.getByRole('heading', { name: 'CONSTRUCT' }).waitFor({ state: 'detached' });
    await code.panel.getByRole('img', { name: /2 nodes and 1 edge/ }).waitFor();
    await code.editor.locator('.view-line', { hasText: 'CONSTRUCT' }).click();
    await code.panel.getByRole('heading', { name: 'CONSTRUCT' }).waitFor();
  });

  test('renaming and deleting a source take its script along', async () => {
    const { page } = code;
    await page.getByRole('treeitem', { name: 'query.gcore', exact: true }).click();
    await page.keyboard.press('F2');
    await page.locator('.explorer-viewlet input').fill('moved.gcore');
    await page.keyboard.press('Enter');
    await eventually(() =>
      assert.deepEqual([existsSync(file('query.groovy')), existsSync(file('moved.groovy'))], [false, true]),
    );
    await page.getByRole('treeitem', { name: 'moved.gcore', exact: true }).click();
    await page.keyboard.press('Delete');
    await page.locator('.monaco-dialog-box').getByRole('button', { name: 'Delete' }).click();
    await eventually(() => assert.ok(!existsSync(file('moved.groovy'))));
  });

  test('the graph type is written into the source', async () => {
    await code.open('typed.gcore');
    await code.command('G-CORE: Write graph type');
    await code.page.locator('.notification-toast').getByText('Wrote the type of the default graph.').waitFor();
    await code.page.keyboard.press('Control+S');
    await eventually(() =>
      assert.match(readFileSync(file('typed.gcore'), 'utf8'), /^GRAPH TYPE \(\n {2}\(:Capital:City/),
    );
    await eventually(() => assert.match(readFileSync(file('typed.groovy'), 'utf8'), /\.by\('name'\)/));
  });

  test('a fence in Markdown is coloured', async () => {
    await code.open('notes.md');
    const style = (word: string) =>
      code.editor.locator('.view-line span span', { hasText: word }).getAttribute('class');
    await eventually(async () => assert.notEqual(await style('MATCH'), await style('SELECT')));
    assert.equal(await code.editor.locator('.view-line span span', { hasText: 'MATCH' }).textContent(), 'MATCH');
  });

  test('a missing Java says what to install', async () => {
    writeFileSync(file('.vscode/settings.json'), JSON.stringify({ 'gcore.java.home': code.folder }));
    await code.page
      .locator('.notification-toast')
      .getByText(/needs Java 17 or newer.*Install one/)
      .waitFor();
  });
});

test('in Restricted Mode, it checks but runs nothing', async () => {
  const text = "LOAD GRAPH rail FROM 'rail.json';\nSELECT a MATCH (a:None) ON rail, (b) ON rail";
  const code = await startWorkbench({ 'rail.json': RAIL, 'query.gcore': text }, { trusted: false });
  try {
    await code.open('query.gcore');
    await code.editor.getByRole('button', { name: 'Run query', exact: true }).click();
    await code.page.locator('.notification-toast').getByText('Queries do not run in Restricted Mode.').waitFor();
    await code.page.keyboard.press('Control+Shift+M');
    await code.page
      .locator('.markers-panel')
      .getByText(/a product/)
      .waitFor();
    assert.equal(
      await code.page
        .locator('.markers-panel')
        .getByText(/the label 'None'/)
        .count(),
      0,
    );
  } finally {
    await code.screenshot('restricted');
    await code.stop();
  }
});
