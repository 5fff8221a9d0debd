// Shows results as tables and drawn graphs. It is JavaScript with checked types, so a page can use it with no build
// step: ViewerPage joins these modules into one, so each top-level name is used once, and each import takes one line.
import { button, choice, element } from './dom.js';
import { draw } from './picture.js';
import { tableOf, tabulate } from './table.js';
/** @import { Content, Drawing, Format, Send, Tab, View } from './view' */

/** @type {Format[]} */
const FORMATS = ['csv', 'json'];

/** @type {Drawing[]} */
const drawings = [];

/**
 * Replaces all that the page shows.
 * @param {Content} content
 * @param {Send} send
 */
export function render({ views, note, failure, located, report, millis, exportable, history, recalled }, send) {
  const page = document.body;
  drawings.splice(0).forEach((drawing) => drawing.destroy());
  page.replaceChildren();
  if (history && history.length > 1) {
    const earlier = choice('Earlier results', history, (index) => send({ kind: 'recall', index }));
    earlier.selectedIndex = recalled ?? 0;
    page.append(element('div', 'bar', earlier));
  }
  if (note) {
    page.append(element('p', 'note', note));
  }
  if (failure) {
    page.append(element('p', 'failure', failure));
  }
  if (located) {
    page.append(button('Go to the error', () => send({ kind: 'reveal' })));
  }
  if (report) {
    page.append(element('pre', 'report', report));
  }
  views.forEach((view, position) => {
    const time =
      millis === undefined || position > 0 ? '' : ` \u00b7 ${views.length > 1 ? 'all in ' : ''}${duration(millis)}`;
    const bar = element('div', 'bar', element('span', 'summary', view.summary + time));
    const section = element('section', '', element('h2', '', view.title), bar);
    page.append(section);
    addTabs(section, bar, tabsOf(view, send));
    for (const format of exportable ? FORMATS : []) {
      bar.append(button(`Export ${format.toUpperCase()}`, () => send({ kind: 'export', view: position, format })));
    }
  });
}

/** @param {number} millis */
function duration(millis) {
  return millis < 1000 ? `${millis} ms` : `${(millis / 1000).toFixed(1)} s`;
}

/**
 * @param {View} view
 * @param {Send} send
 * @returns {Tab[]}
 */
function tabsOf({ table, picture }, send) {
  /** @type {Tab[]} */
  const graph = picture ? [['Graph', (pane) => drawings.push(draw(pane, picture))]] : [];
  /** @type {Tab[]} */
  const rows = table ? [['Table', (pane) => tabulate(pane, table, picture, send)]] : [];
  // A graph's one table starts with the kinds of its objects; a SELECT is a table first.
  if (!picture || table?.columns[0] !== '~kind') {
    return [...rows, ...graph];
  }
  const captions = new Map(picture.nodes.map((node) => [node.id, node.caption]));
  const end = (/** @type {string} */ key, /** @type {string} */ id) => ({ key, value: captions.get(id) ?? '' });
  const kinds = {
    Nodes: picture.nodes.map((node) => node.details),
    Edges: picture.edges.map((edge) => [end('~from', edge.from), end('~to', edge.to), ...edge.details]),
    Paths: picture.paths.map((path) => [{ key: '~walk', value: path.caption }, ...path.details]),
  };
  /** @type {Tab[]} */
  const tables = Object.entries(kinds)
    .filter(([, objects]) => objects.length > 0)
    .map(([label, objects]) => [label, (pane) => tabulate(pane, tableOf(objects), undefined, send)]);
  const isWhole = Object.values(kinds).reduce((count, objects) => count + objects.length, 0) >= table.total;
  return [...graph, ...tables, ...(isWhole ? [] : rows)];
}

/**
 * A pane is filled when it is first shown, since a drawing needs its size.
 * @param {HTMLElement} section
 * @param {HTMLElement} bar
 * @param {Tab[]} tabs
 */
function addTabs(section, bar, tabs) {
  const all = tabs.map(([label, fill]) => {
    const pane = element('div', 'pane');
    const tab = button(label, () => {
      for (const other of all) {
        other.pane.hidden = other.pane !== pane;
        other.tab.setAttribute('aria-pressed', String(other.pane === pane));
      }
      if (!pane.hasChildNodes()) {
        fill(pane);
      }
    });
    tab.hidden = tabs.length === 1;
    bar.append(tab);
    section.append(pane);
    return { pane, tab };
  });
  all[0]?.tab.click();
}
