import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, before, describe, test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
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

const LINES_WITH_A_LIST = [
  'SELECT a',
  'MATCH (a:City), (b) WHERE a.name',
  'ORDER BY a.name DESC',
  'LIMIT 1; SELECT a, b',
];
const NESTED = "GRAPH VIEW v AS (\n  CONSTRUCT (c {n := lower('it''s')})\n  MATCH (c:City)-[t]->(d));";
const PAUSE_MILLIS = 300;

describe('in a trusted workspace', () => {
  let code: Workbench;
  const file = (name: string) => join(code.folder, name);
  before(async () => {
    code = await startWorkbench({
      'rail.json': RAIL,
      'query.gcore': '',
      'keys.gcore': '',
      'authors.gcore': '',
      'library.ecore': readFileSync('../examples/library.ecore', 'utf8'),
      'library.xmi': readFileSync('../examples/library.xmi', 'utf8'),
      'loads.gcore': "LOAD GRAPH trains FROM 'rail.json';\nSELECT 1\n",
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

  test('what is typed key by key comes out as typed', async () => {
    const { page, editor } = code;
    await code.open('keys.gcore');
    const examples = ['nearby', 'countries'].map((name) => readFileSync(`../examples/${name}.gcore`, 'utf8'));
    const list = page.locator('.suggest-widget.visible');
    for (const line of LINES_WITH_A_LIST) {
      await page.keyboard.type(line);
      // Keys that come faster than an answer may leave no list, so the last word is typed until there is one.
      const word = line.replace(/.*\W/, '');
      await eventually(async () => {
        await page.keyboard.press('Escape');
        for (let left = word.length; left > 0; left--) await page.keyboard.press('Backspace');
        await page.keyboard.type(word, { delay: 50 });
        await list.waitFor({ timeout: 3000 });
      });
      await page.keyboard.press('Enter');
    }
    // The editor indents by itself.
    const lines = [...examples, NESTED].flatMap((text) => text.split('\n')).map((line) => line.trim());
    for (const line of lines) {
      await page.keyboard.type(line);
      await pause(PAUSE_MILLIS);
      await page.keyboard.press('Enter');
    }
    await page.keyboard.press('Control+S');
    await editor.locator('.tab.active.dirty').waitFor({ state: 'detached' });
    const saved = readFileSync(file('keys.gcore'), 'utf8')
      .split('\n')
      .map((line) => line.trim());
    assert.deepEqual(saved, [...LINES_WITH_A_LIST, ...lines, '']);
  });

  test('paths and keys complete unasked, and Enter takes what was chosen', async () => {
    const { page, editor } = code;
    const row = (text: string) => page.locator('.suggest-widget.visible .monaco-list-row', { hasText: text });
    await page.keyboard.press('Control+A');
    await page.keyboard.type("IMPORT '");
    await row('journeys.gcore').waitFor();
    await code.setText('');
    await page.keyboard.type('SELECT 1 MATCH (:Country {');
    await row('name').waitFor();
    await page.keyboard.type('nam');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await editor.locator('.view-line', { hasText: '{name})' }).waitFor();
    await code.setText('SELECT 1');
    await page.keyboard.press('Control+S');
  });

  test('saving writes the script', async () => {
    await code.open('query.gcore');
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

  test('a table names its objects, and is sorted, copied and recalled', async () => {
    const { page, panel } = code;
    await code.setText("SELECT c, c.platforms AS n MATCH (c:Capital) WHERE c.name IN ['Paris', 'Amsterdam']");
    await page.keyboard.press('Control+Enter');
    await panel.getByText(/2 rows · [\d.]+ m?s/).waitFor();
    await panel.getByRole('button', { name: 'n', exact: true }).click();
    await panel.getByRole('button', { name: /^n\b/ }).click();
    assert.deepEqual(await panel.locator('.object').allTextContents(), [
      '(:Capital:City Paris)',
      '(:Capital:City Amsterdam)',
    ]);
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await panel.getByRole('button', { name: 'Copy' }).click();
    await eventually(async () =>
      assert.match(await page.evaluate(() => navigator.clipboard.readText()), /^c\tn\n\(:Capital:City Paris\)\t\d+\n/),
    );
    await panel.locator('.object').first().click();
    await panel.locator('.details').getByText('platforms').waitFor();
    await code.screenshot('table');
    await panel.getByLabel('Earlier results').selectOption({ index: 1 });
    await panel.getByRole('cell', { name: '<img src=x><b>bold</b>' }).waitFor();
  });

  test('a query is explained and profiled', async () => {
    await code.editor.locator('.view-lines').click();
    await code.command('G-CORE: Explain query');
    await code.panel.locator('.report', { hasText: /Plan.*Gremlin/s }).waitFor();
    await code.command('G-CORE: Profile query');
    await code.panel.locator('.report', { hasText: 'in all: 2 rows' }).waitFor();
    await code.editor.locator('.view-lines').click();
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

  test('the diagram follows the caret', async () => {
    // The heading of the last result starts with the same word.
    const heading = code.panel.getByRole('heading', { name: 'CONSTRUCT', exact: true });
    await code.editor.locator('.view-line', { hasText: 'CONSTRUCT' }).click();
    await code.command('G-CORE: Show diagram');
    await heading.waitFor();
    await code.editor.locator('.view-line', { hasText: 'COUNT' }).click();
    await heading.waitFor({ state: 'detached' });
    await code.panel.getByRole('button', { name: 'c:Capital' }).waitFor();
    await code.editor.locator('.view-line', { hasText: 'CONSTRUCT' }).click();
    await heading.waitFor();
  });

  test('two authors of one book are drawn in an empty file, and found', async () => {
    const { page, panel } = code;
    const useGraph = (graph: string) =>
      writeFileSync(file('.vscode/settings.json'), JSON.stringify({ 'gcore.defaultGraph': graph }));
    const text = async () => {
      await code.command('File: Save All');
      return readFileSync(file('authors.gcore'), 'utf8');
    };
    const shape = (name: string) => panel.getByRole('button', { name, exact: true });
    const add = async (label: string, name: string) => {
      await panel.getByLabel('Label of a new node').selectOption(label);
      await panel.getByRole('button', { name: 'Add node' }).click();
      await shape(`${name}:${label}`).waitFor();
    };
    const selectName = async (node: string) => {
      await shape(node).click();
      await panel.getByLabel('name', { exact: true }).click();
      await code.editor.locator('.view-line', { hasText: `${node.split(':')[0]}.name` }).waitFor();
      await panel.locator('label', { hasText: '(itself)' }).locator('input:not(:checked)').waitFor();
    };
    await code.open('authors.gcore');
    useGraph('library.xmi');
    await code.command('G-CORE: Show diagram');
    await add('Author', 'a');
    await add('Book', 'b');
    await shape('a:Author').dragTo(shape('b:Book'));
    await shape(':wrote').waitFor();
    await add('Author', 'a2');
    await shape('a2:Author').dragTo(shape('b:Book'));
    await shape(':wrote').nth(1).waitFor();
    await selectName('a2:Author');
    await shape('a:Author').click();
    await panel.getByLabel('Key', { exact: true }).selectOption('(itself)');
    await panel.getByLabel('Operator').selectOption('<>');
    await panel.getByLabel('Value').fill('a2');
    await panel.getByRole('button', { name: 'Add condition' }).click();
    await panel.getByText('a <> a2').waitFor();
    await selectName('a:Author');
    const drawn = 'SELECT a.name, a2.name\nMATCH (a:Author)-[:wrote]->(b:Book)<-[:wrote]-(a2:Author)\nWHERE a <> a2';
    await eventually(async () => assert.equal(await text(), drawn));
    await code.screenshot('diagram');

    await shape('b:Book').click();
    await page.keyboard.press('Delete');
    await shape('b:Book').waitFor({ state: 'detached' });
    await panel.getByRole('button', { name: 'Undo' }).click();
    await shape('b:Book').waitFor();
    await eventually(async () => assert.equal(await text(), drawn));
    await code.editor.locator('.view-lines').click();
    await page.keyboard.press('Control+Enter');
    await panel.getByText('4 rows').waitFor();
    await panel.getByText('Wilhelm Grimm').first().waitFor();
    useGraph('rail.json');
  });

  test('a query can be cancelled', async () => {
    await code.open('query.gcore');
    await code.setText('SELECT SUM(length(p)) MATCH ()-/2000000000 SHORTEST p<(_|_^)*>/->()');
    await code.page.keyboard.press('Control+Enter');
    await code.page.locator('.notification-toast').getByRole('button', { name: 'Cancel' }).click();
    await code.panel.getByText('The query was cancelled.').waitFor();
    await code.page.keyboard.press('Control+S');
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

  test('the view of graphs shows labels and keys, and a password stays out of the settings', async () => {
    const { page } = code;
    await code.open('loads.gcore');
    await page.getByRole('button', { name: 'G-CORE graphs Section' }).click();
    await page.getByRole('button', { name: /^Explorer Section/ }).click();
    await page.getByRole('treeitem', { name: /^trains/ }).click();
    await page
      .getByRole('treeitem', { name: /^:City/ })
      .getByText('7 nodes')
      .click();
    await page
      .getByRole('treeitem', { name: /^platforms/ })
      .getByText('number')
      .waitFor();
    await code.command('G-CORE: Add connection');
    for (const [prompt, text] of Object.entries({
      "Server's address": 'ws://127.0.0.1:1/gremlin',
      'Its name': 'db',
      'The user': 'reader',
      'The password': 'hush-hush',
    })) {
      await page.locator('.quick-input-message', { hasText: prompt }).waitFor();
      await page.locator('.quick-input-box input').fill(text);
      await page.keyboard.press('Enter');
    }
    await page.getByRole('treeitem', { name: /^db/ }).getByText('ws://127.0.0.1:1/gremlin').waitFor();
    assert.deepEqual(JSON.parse(readFileSync(file('.vscode/settings.json'), 'utf8')), {
      'gcore.defaultGraph': 'rail.json',
      'gcore.graphs': { db: 'ws://127.0.0.1:1/gremlin' },
    });
    await code.screenshot('graphs');
    await page.getByRole('button', { name: /^Explorer Section/ }).click();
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
