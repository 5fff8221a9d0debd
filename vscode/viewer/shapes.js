// Draws a diagram's shapes in SVG, where the editor services have put them, and lets an edge be dragged between two nodes.
/** @import { Act, Shape } from './view' */

// Arrangement.java sizes the shapes for these.
const LINE_HEIGHT = 16;
const NODE_MARGIN = 10;

const BORDER = 12;
const ARROW_LENGTH = 9;
const SHORTEST_DRAG = 12;

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {...(Node | string)} children
 */
function svg(tag, attributes, ...children) {
  const made = /** @type {SVGGraphicsElement} */ (document.createElementNS('http://www.w3.org/2000/svg', tag));
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, String(value)));
  made.append(...children);
  return made;
}

/**
 * @param {Shape[]} shapes
 * @param {(shape: Shape) => void} onPick
 * @param {Act | undefined} act
 */
export function drawShapes(shapes, onPick, act) {
  const corners = shapes.flatMap(({ box: [x, y, width, height], points }) => [
    x + width,
    y + height,
    ...(points ?? []),
  ]);
  const [width = 0, height = 0] = [0, 1].map(
    (axis) => BORDER + Math.max(0, ...corners.filter((_, i) => i % 2 === axis)),
  );
  const sheet = svg('svg', { class: 'shapes', viewBox: `0 0 ${width} ${height}`, width, height });
  // A wide diagram shrinks a little before it scrolls.
  sheet.style.minWidth = `${width * 0.7}px`;
  for (const shape of [...shapes].reverse()) {
    const group = drawShape(shape);
    group.addEventListener('click', () => onPick(shape));
    group.addEventListener('keydown', ({ key }) => key === 'Enter' && onPick(shape));
    if (act && shape.choices && !shape.from) {
      group.addEventListener('pointerdown', (down) => dragEdge(sheet, shape, down, act));
    }
    sheet.append(group);
  }
  return sheet;
}

/** @param {Shape} shape */
function drawShape({ id, lines, styles, problems, box: [x, y, width, height], points }) {
  const margin = points ? 0 : NODE_MARGIN;
  const texts = lines.map(({ text, style }, i) =>
    svg('text', { class: style, x: x + margin, y: y + margin + (i + 0.75) * LINE_HEIGHT }, text),
  );
  const outline = points
    ? [
        svg('polyline', { class: 'grip', points: points.join(' ') }),
        svg('polyline', { class: 'line', points: points.join(' ') }),
        ...(styles.includes('undirected') ? [] : [arrowHead(points)]),
      ]
    : [svg('rect', { class: 'line', x, y, width, height, rx: 10 })];
  const classes = ['shape', points ? 'edge' : 'node', ...styles, ...problems.map((problem) => problem.style)];
  return svg(
    'g',
    { class: classes.join(' '), 'data-id': id, tabindex: 0, role: 'button', 'aria-label': lines[0]?.text ?? '' },
    ...(problems.length > 0 ? [svg('title', {}, problems.map((problem) => problem.text).join('\n'))] : []),
    ...outline,
    ...texts,
  );
}

/** @param {number[]} points */
function arrowHead(points) {
  const [fromX = 0, fromY = 0, x = 0, y = 0] = points.slice(-4);
  const degrees = (Math.atan2(y - fromY, x - fromX) * 180) / Math.PI;
  const corners = `0,0 ${-ARROW_LENGTH},-4.5 ${-ARROW_LENGTH},4.5`;
  return svg('polygon', { class: 'head', points: corners, transform: `translate(${x} ${y}) rotate(${degrees})` });
}

/**
 * A drag that leaves its node and comes back makes a loop.
 * @param {SVGGraphicsElement} sheet
 * @param {Shape} source
 * @param {PointerEvent} down
 * @param {Act} act
 */
function dragEdge(sheet, source, down, act) {
  const inSheet = (/** @type {PointerEvent} */ { clientX, clientY }) =>
    new DOMPoint(clientX, clientY).matrixTransform(sheet.getScreenCTM()?.inverse());
  const nodeAt = (/** @type {PointerEvent} */ { clientX, clientY }) =>
    document.elementFromPoint(clientX, clientY)?.closest('.node');
  const start = inSheet(down);
  const band = svg('line', { class: 'band', x1: start.x, y1: start.y, x2: start.x, y2: start.y });
  const dragging = new AbortController();
  let hasLeft = false;
  const move = (/** @type {PointerEvent} */ event) => {
    const { x, y } = inSheet(event);
    hasLeft ||= nodeAt(event) !== nodeAt(down) && Math.hypot(x - start.x, y - start.y) > SHORTEST_DRAG;
    band.setAttribute('x2', String(x));
    band.setAttribute('y2', String(y));
    sheet.append(band);
  };
  const end = (/** @type {PointerEvent} */ event) => {
    move(event);
    dragging.abort();
    band.remove();
    const target = nodeAt(event);
    if (hasLeft && event.type === 'pointerup' && target && sheet.contains(target)) {
      act({ action: 'connect', shape: source.id, text: target.getAttribute('data-id') ?? '' });
    }
  };
  const { signal } = dragging;
  document.addEventListener('pointermove', move, { signal });
  document.addEventListener('pointerup', end, { signal });
  document.addEventListener('pointercancel', end, { signal });
}
