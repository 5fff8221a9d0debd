// A drawn graph with its controls: search, the choice of caption, zoom, a legend, and a button for each path.
import { describe } from './details.js';
import { button, choice, element } from './dom.js';
import { drawNetwork } from './network.js';
import { drawSmall } from './small.js';
/** @import { Drawing, Look, Picture, PictureNode } from './view' */

const COLOURS = ['#4e9fe5', '#f2a541', '#59b87a', '#e46a76', '#a583d9', '#3fb8b8', '#d9c548', '#d883b9', '#a08a6e'];
const LONGEST_CAPTION = 48;
const MOST_SMALL_NODES = 80;
const MOST_SMALL_EDGES = 300;
const ZOOM_STEP = 2;

/**
 * @param {HTMLElement} pane
 * @param {Picture} picture
 * @returns {Drawing}
 */
export function draw(pane, picture) {
  const { nodes, edges, paths, omitted } = picture;
  const groups = [...new Set(nodes.map((node) => node.group))].sort();
  const colours = new Map(groups.map((group, i) => [group, COLOURS[i % COLOURS.length] ?? '']));
  const canvas = element('div', 'canvas');
  canvas.setAttribute('role', 'img');
  canvas.setAttribute('aria-label', `A graph of ${nodes.length} nodes and ${edges.length} edges`);
  const details = element('div', 'details');
  const controls = element('div', 'bar');
  pane.append(controls, element('div', 'picture', canvas, details), legend(colours));

  const isSmall = nodes.length <= MOST_SMALL_NODES && edges.length <= MOST_SMALL_EDGES;
  const byId = new Map([...nodes, ...edges].map((object) => [object.id, object.details]));
  /** @type {string | undefined} */
  let captionKey;
  /** @type {Look} */
  const look = {
    accent: '#e8792b',
    colour: (node) => colours.get(node.group) ?? '',
    caption: (object) =>
      shortened(
        captionKey && 'group' in object
          ? (object.details.find((line) => line.key === captionKey)?.value ?? '')
          : object.caption,
      ),
    onClick(id) {
      drawing.pick(id === undefined || isSmall ? undefined : surroundings(picture, id));
      describe(details, [byId.get(id ?? '') ?? []]);
    },
  };
  const drawing = isSmall ? drawSmall(canvas, picture, look) : drawNetwork(canvas, picture, look);

  const keys = [...new Set(nodes.flatMap((node) => node.details.map((line) => line.key)))];
  controls.append(
    ...search(nodes, drawing, look),
    choice('Caption', ['Caption', ...keys], (index) => {
      captionKey = keys[index - 1];
      drawing.renewCaptions();
    }),
    button('+', () => drawing.zoom(ZOOM_STEP)),
    button('\u2212', () => drawing.zoom(1 / ZOOM_STEP)),
    button('Fit', () => drawing.fit()),
  );
  const choices = paths.map((path) =>
    button(path.caption, () => {
      drawing.pick(new Set(path.members));
      describe(details, [path.details]);
    }),
  );
  pane.append(element('div', 'paths', ...choices));
  if (omitted > 0) {
    pane.append(element('p', 'note', `${omitted} more nodes and edges are not drawn.`));
  }
  return drawing;
}

/** @param {Map<string, string>} colours */
function legend(colours) {
  const entries = [...colours].map(([group, colour]) => {
    const dot = element('span', 'dot');
    dot.style.background = colour;
    return element('span', '', dot, group || 'no label');
  });
  return element('div', 'legend', ...entries);
}

/**
 * An object first, then a node's edges and neighbours, or an edge's ends.
 * @param {Picture} picture
 * @param {string} id
 */
function surroundings({ edges }, id) {
  return new Set([
    id,
    ...edges
      .map((edge) => [edge.id, edge.from, edge.to])
      .filter((ids) => ids.includes(id))
      .flat(),
  ]);
}

/**
 * Typing picks out the nodes that have the text in any property. Enter goes from one to the next, whole values first.
 * @param {PictureNode[]} nodes
 * @param {Drawing} drawing
 * @param {Look} look
 */
function search(nodes, drawing, look) {
  const field = Object.assign(element('input', ''), { type: 'search', placeholder: 'Find a node' });
  const count = element('span', 'summary');
  /** @type {string[]} */
  let found = [];
  let next = 0;
  field.addEventListener('input', () => {
    const text = field.value.trim().toLowerCase();
    const having = (/** @type {(value: string) => boolean} */ test) =>
      nodes.filter((node) => node.details.some((line) => test(line.value.toLowerCase()))).map((node) => node.id);
    found = text
      ? [...new Set([...having((value) => value === text), ...having((value) => value.includes(text))])]
      : [];
    next = 0;
    look.onClick(undefined);
    drawing.pick(text ? new Set(found) : undefined);
    count.textContent = text ? `${found.length} found` : '';
  });
  field.addEventListener('keydown', ({ key }) => {
    const id = found[next % found.length];
    if (key === 'Enter' && id !== undefined) {
      count.textContent = `${(next++ % found.length) + 1} of ${found.length}`;
      look.onClick(id);
      drawing.centre(id);
    }
  });
  return [field, count];
}

/** @param {string} caption */
function shortened(caption) {
  const letters = [...caption];
  return letters.length > LONGEST_CAPTION ? `${letters.slice(0, LONGEST_CAPTION).join('')}…` : caption;
}
