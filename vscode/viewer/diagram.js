// Shows the diagrams of the text at the caret. A gesture only asks the editor for an edit; the new text is then drawn anew.
import { button, element } from './dom.js';
import { inspect, labelChooser, noteOf } from './inspector.js';
import { drawShapes } from './shapes.js';
/** @import { Act, Diagram, DiagramContent, Send, Shape } from './view' */

/** Where the picked shape is: the diagram's title and its own id. It outlives a drawing. */
let picked = '';
let newLabel = '';
let hasAdded = false;

/**
 * Replaces all that the page shows.
 * @param {DiagramContent} content
 * @param {Send} send
 */
export function renderDiagrams({ diagrams, refusal }, send) {
  hasAdded &&= !refusal;
  const scrolled = [...document.querySelectorAll('.sheet')].map((sheet) => sheet.scrollLeft);
  document.body.replaceChildren(
    ...(refusal ? [element('p', 'failure', refusal)] : []),
    ...diagrams.map((diagram) => sectionOf(diagram, send)),
  );
  document.querySelectorAll('.sheet').forEach((sheet, i) => (sheet.scrollLeft = scrolled[i] ?? 0));
  hasAdded = false;
  document.body.onkeydown = (event) => {
    if (event.key === 'z' && (event.ctrlKey || event.metaKey) && !(event.target instanceof HTMLInputElement)) {
      event.preventDefault();
      event.stopPropagation();
      send({ kind: 'undo' });
    }
  };
}

/**
 * @param {Diagram} diagram
 * @param {Send} send
 */
function sectionOf({ title, anchor, version, shapes, notes, labels }, send) {
  /** @type {Act} */
  const act = (gesture) => {
    hasAdded = gesture.action === 'add';
    picked = gesture.action === 'delete' ? '' : picked;
    send({ kind: 'gesture', gesture: { ...gesture, anchor, version } });
  };
  const inspector = element('div', 'inspector');
  const pick = (/** @type {Shape} */ shape) => {
    picked = `${title} ${shape.id}`;
    sheet
      .querySelectorAll('.shape')
      .forEach((each) => each.classList.toggle('picked', each.getAttribute('data-id') === shape.id));
    inspector.replaceChildren(...inspect(shape, shapes, act));
  };
  const onClick = (/** @type {Shape} */ shape) => {
    pick(shape);
    send({ kind: 'select', start: shape.start, end: shape.end });
  };
  const sheet = element('div', 'sheet', drawShapes(shapes, onClick, labels && act));
  const current = () => shapes.find((shape) => picked === `${title} ${shape.id}`);
  sheet.addEventListener(
    'keydown',
    ({ key }) => key === 'Delete' && current()?.choices && act({ action: 'delete', shape: current()?.id }),
  );
  const added = shapes.filter(
    (shape) => !shape.from && !shape.styles.some((style) => /optional|condition/.test(style)),
  );
  const first = hasAdded && labels ? added.at(-1) : current();
  if (first) {
    pick(first);
  }
  return element(
    'section',
    'diagram',
    element('div', 'bar', element('h2', 'summary', title), ...(labels ? tools(labels, act, send) : [])),
    ...(shapes.length > 0 ? [sheet] : []),
    ...notes.map((note) => noteOf(note, labels && act)),
    inspector,
  );
}

/**
 * @param {string[]} labels
 * @param {Act} act
 * @param {Send} send
 */
function tools(labels, act, send) {
  newLabel = labels.length === 0 || labels.includes(newLabel) ? newLabel : '';
  return [
    labelChooser('Label of a new node', newLabel, labels, (label) => (newLabel = label)),
    button('Add node', () => act({ action: 'add', text: newLabel })),
    button('Undo', () => send({ kind: 'undo' })),
  ];
}
