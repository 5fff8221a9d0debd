// Shows views as tables and drawn graphs. It is JavaScript with checked types, so a page can use it with no build step.
/** @import Cytoscape from 'cytoscape' */
/** @import { Action, Detail, Picture, Table, View } from './view' */

const COLOURS = ['#4e9fe5', '#f2a541', '#59b87a', '#e46a76', '#a583d9', '#3fb8b8', '#d9c548', '#d883b9', '#a08a6e'];
const PATH_COLOUR = '#e8792b';
const LONGEST_CAPTION = 48;
const COLUMN_WIDTH = 200;
const ROW_HEIGHT = 110;
const ROWS_AT_ONCE = 1000;
const MOST_SPRUNG_NODES = 500;
const CLOSEST_FIT = 1.4;
const MOST_CAPTIONED_EDGES = 150;

/**
 * The one way that anything gets into the page: as text.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {...(Node | string)} children
 */
export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/**
 * @param {string} label
 * @param {() => void} onClick
 */
export function button(label, onClick) {
  const made = element('button', '', label);
  made.addEventListener('click', onClick);
  return made;
}

/**
 * Adds the views to the page, and gives what frees their drawings.
 * @param {HTMLElement} page
 * @param {View[]} views
 * @param {typeof Cytoscape} cytoscape
 * @param {Action[]} actions
 * @returns {() => void}
 */
export function show(page, views, cytoscape, actions) {
  /** @type {Cytoscape.Core[]} */
  const drawings = [];
  views.forEach(({ title, summary, table, picture }, position) => {
    const bar = element('div', 'bar', element('span', 'summary', summary));
    const section = element('section', '', element('h2', '', title), bar);
    page.append(section);

    /** @type {[string, (pane: HTMLElement) => void][]} */
    const tabs = [];
    if (picture) {
      tabs.push(['Graph', (pane) => drawings.push(draw(pane, picture, table === undefined, cytoscape))]);
    }
    if (table) {
      // A graph's table starts with the kinds of its objects; a SELECT is a table first.
      tabs.splice(table.columns[0] === '~kind' ? 1 : 0, 0, ['Table', (pane) => tabulate(pane, table)]);
    }
    addTabs(section, bar, tabs);
    bar.append(...actions.map((action) => button(action.label, () => action.run(position))));
  });
  return () => drawings.forEach((drawing) => drawing.destroy());
}

/**
 * A pane is filled when it is first shown, since a drawing needs its size.
 * @param {HTMLElement} section
 * @param {HTMLElement} bar
 * @param {[string, (pane: HTMLElement) => void][]} tabs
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

/**
 * @param {HTMLElement} pane
 * @param {Table} table
 */
function tabulate(pane, { columns, rows, total }) {
  const numeric = columns.map((_, i) => rows.every((row) => !Number.isNaN(Number(row[i] ?? 0))));
  const kind = (/** @type {number} */ column) => (numeric[column] ? 'number' : '');
  const head = element('tr', '', ...columns.map((name, i) => element('th', kind(i), name)));
  const body = element('tbody', '');
  const more = button('Show more rows', () => {
    const next = rows.slice(body.rows.length, body.rows.length + ROWS_AT_ONCE);
    body.append(
      ...next.map((row) =>
        element('tr', '', ...row.map((cell, i) => element('td', kind(i), cell ?? element('span', 'note', 'null')))),
      ),
    );
    more.hidden = body.rows.length === rows.length;
  });
  more.click();
  pane.append(element('div', 'scroll', element('table', '', element('thead', '', head), body), more));
  if (total > rows.length) {
    pane.append(element('p', 'note', `The first ${rows.length} of ${total} rows are shown.`));
  }
}

/**
 * @param {HTMLElement} pane
 * @param {Picture} picture
 * @param {boolean} isPattern
 * @param {typeof Cytoscape} cytoscape
 */
function draw(pane, { nodes, edges, paths, omitted }, isPattern, cytoscape) {
  const groups = [...new Set(nodes.map((node) => node.group))].sort();
  const colour = (/** @type {string} */ group) => COLOURS[groups.indexOf(group) % COLOURS.length] ?? '';
  const onPaths = new Set(paths.flatMap((path) => path.members));
  const canvas = element('div', 'canvas');
  canvas.setAttribute('role', 'img');
  canvas.setAttribute('aria-label', `A graph of ${nodes.length} nodes and ${edges.length} edges`);
  const details = element('dl', 'details');
  const legend = element('div', 'legend');
  for (const group of groups) {
    const dot = element('span', 'dot');
    dot.style.background = colour(group);
    legend.append(element('span', '', dot, group || 'no label'));
  }
  pane.append(element('div', 'picture', canvas, details), legend);

  const drawing = cytoscape({
    container: canvas,
    style: style(getComputedStyle(document.body), edges.length <= MOST_CAPTIONED_EDGES, isPattern),
    layout: { name: 'circle' },
    elements: [
      ...nodes.map((node) => ({ data: { id: node.id, caption: shortened(node.caption), colour: colour(node.group) } })),
      ...edges.map((edge) => ({
        data: { id: edge.id, source: edge.from, target: edge.to, caption: shortened(edge.caption) },
        classes: onPaths.has(edge.id) ? [...edge.styles, 'walked'] : edge.styles,
      })),
    ],
  });
  if (isPattern) {
    leftToRight(drawing);
  } else if (nodes.length > MOST_SPRUNG_NODES) {
    // Springs would take minutes.
    drawing.layout({ name: 'concentric' }).run();
  } else {
    // From the circle, not at random, so that the same result gives much the same picture.
    drawing
      .layout({
        name: 'cose',
        animate: false,
        nodeDimensionsIncludeLabels: true,
        idealEdgeLength: () => 90,
        componentSpacing: 70,
      })
      .run();
  }
  new ResizeObserver(() => fit(drawing)).observe(canvas);

  const describe = (/** @type {Detail[]} */ lines) =>
    details.replaceChildren(...lines.flatMap(({ key, value }) => [element('dt', '', key), element('dd', '', value)]));
  const byId = new Map([...nodes, ...edges].map((object) => [object.id, object.details]));
  drawing.on('tap', (event) => {
    drawing.elements().removeClass('faded');
    describe(
      event.target === drawing ? [] : (byId.get(/** @type {Cytoscape.EventObjectNode} */ (event).target.id()) ?? []),
    );
  });
  const choices = paths.map((path) =>
    button(path.caption, () => {
      drawing.elements().forEach((object) => void object.toggleClass('faded', !path.members.includes(object.id())));
      describe(path.details);
    }),
  );
  pane.append(element('div', 'paths', ...choices));
  if (omitted > 0) {
    pane.append(element('p', 'note', `${omitted} more nodes and edges are not drawn.`));
  }
  return drawing;
}

/**
 * As a pattern is read: each node in the column of its distance from the first, and unconnected parts below each other.
 * @param {Cytoscape.Core} drawing
 */
function leftToRight(drawing) {
  let top = 0;
  for (const part of drawing.elements().components()) {
    /** @type {number[]} */
    const heights = [];
    part.breadthFirstSearch({
      root: part.nodes().first(),
      visit: (node, _edge, _from, _index, depth) => {
        const row = heights[depth] ?? 0;
        heights[depth] = row + 1;
        // Lower nodes stand further left, so that an edge within a column passes none.
        node.position({ x: depth * COLUMN_WIDTH - row * row * 15, y: (top + row) * ROW_HEIGHT });
      },
    });
    top += Math.max(...heights);
  }
}

/** @param {Cytoscape.Core} drawing */
function fit(drawing) {
  if (!drawing.destroyed() && drawing.resize().fit(undefined, 20).zoom() > CLOSEST_FIT) {
    drawing.zoom(CLOSEST_FIT).center();
  }
}

/** @param {string} caption */
function shortened(caption) {
  const letters = [...caption];
  return letters.length > LONGEST_CAPTION ? `${letters.slice(0, LONGEST_CAPTION).join('')}…` : caption;
}

/**
 * @param {CSSStyleDeclaration} page
 * @param {boolean} captionEdges
 * @param {boolean} isPattern
 * @returns {Cytoscape.StylesheetJson}
 */
function style({ color, backgroundColor }, captionEdges, isPattern) {
  const text = /** @type {const} */ ({
    color,
    'text-outline-color': backgroundColor,
    'text-outline-width': 2,
    'text-wrap': 'wrap',
    'text-max-width': '140px',
  });
  /** @type {(colour: string) => Cytoscape.Css.Edge} */
  const line = (colour) => ({ 'line-color': colour, 'target-arrow-color': colour });
  return [
    {
      selector: 'node',
      style: {
        ...text,
        label: 'data(caption)',
        'font-size': 13,
        'background-color': 'data(colour)',
        'text-margin-y': -3,
      },
    },
    {
      selector: 'edge',
      style: {
        ...text,
        ...line('#8a8f98'),
        label: captionEdges ? 'data(caption)' : '',
        width: 1.5,
        'font-size': 11,
        'curve-style': 'bezier',
        'target-arrow-shape': 'triangle',
        'text-rotation': isPattern ? 'none' : 'autorotate',
        'text-margin-y': isPattern ? 16 : 0,
      },
    },
    { selector: '.undirected', style: { 'target-arrow-shape': 'none' } },
    { selector: '.path, .walked', style: { ...line(PATH_COLOUR), width: 3.5 } },
    { selector: '.optional', style: { 'line-style': 'dashed' } },
    { selector: '.condition', style: { 'line-style': 'dotted' } },
    { selector: ':selected', style: { 'overlay-color': color, 'overlay-opacity': 0.15, 'overlay-padding': 5 } },
    { selector: '.faded', style: { opacity: 0.15 } },
  ];
}
