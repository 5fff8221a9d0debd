// A large graph that can be explored. The nodes follow the mouse at once, and the edges fill in behind them.
import * as d3 from 'd3';
import { element } from './dom.js';
import { layOut, spotsAndLines } from './layout.js';
import { paintCaptions, paintLines, paintSpots, radiusOf } from './painting.js';
/** @import { Drawing, Line, Look, Picture, Spot } from './view' */

const LINES_A_FRAME = 2000;
const MOST_ARROWS = 400;
const REACH = 5;
const REST_MILLIS = 100;

/**
 * @param {HTMLElement} canvas
 * @param {Picture} picture
 * @param {Look} look
 * @returns {Drawing}
 */
export function drawNetwork(canvas, picture, look) {
  const { spots, lines, pairs } = spotsAndLines(picture);
  const [back, front] = [element('canvas', 'layer'), element('canvas', 'layer')];
  canvas.append(back, front);
  let view = d3.zoomIdentity;
  let [settled, moved, frame, rest] = [false, false, 0, 0];
  /** @type {Set<string> | undefined} */
  let picked;
  /** @type {Line[]} */
  let lit = [];

  /** @type {(one: Spot, other: Spot) => boolean} */
  const inSight = (one, other) =>
    view.applyX(Math.max(one.x, other.x)) > 0 &&
    view.applyX(Math.min(one.x, other.x)) < canvas.clientWidth &&
    view.applyY(Math.max(one.y, other.y)) > 0 &&
    view.applyY(Math.min(one.y, other.y)) < canvas.clientHeight;
  const paintEdges = () => {
    const all = pairs.filter((line) => inSight(line.source, line.target));
    const few = all.length <= MOST_ARROWS;
    const shown = few ? lines.filter((line) => inSight(line.source, line.target)) : all;
    const pen = cleared(back);
    pen.strokeStyle = '#8a8f98';
    pen.globalAlpha = Math.min(0.7, Math.max(0.06, 12 / Math.sqrt(all.length))) * (picked ? 0.3 : 1);
    const next = () => {
      paintLines(pen, shown.splice(0, LINES_A_FRAME), view, few);
      canvas.setAttribute('aria-busy', String(shown.length > 0));
      frame = shown.length > 0 ? requestAnimationFrame(next) : 0;
    };
    next();
  };
  const paint = () => {
    cancelAnimationFrame(frame);
    clearTimeout(rest);
    canvas.setAttribute('aria-busy', 'true');
    frame = requestAnimationFrame(() => {
      const seen = spots.filter((spot) => inSight(spot, spot));
      const chosen = seen.filter((spot) => picked?.has(spot.node.id) ?? true);
      const pen = cleared(front);
      cleared(back);
      pen.globalAlpha = 0.15;
      paintSpots(pen, picked ? seen : [], view, look);
      Object.assign(pen, { globalAlpha: 0.7, strokeStyle: look.accent });
      paintLines(pen, lit, view, lit.length <= MOST_ARROWS);
      pen.globalAlpha = 1;
      paintSpots(pen, chosen, view, look);
      if (settled) {
        const [first] = picked ?? [];
        chosen.sort((one, other) => Number(other.node.id === first) - Number(one.node.id === first));
        canvas.setAttribute('aria-description', paintCaptions(pen, chosen, view, look).join(', '));
        rest = window.setTimeout(paintEdges, REST_MILLIS);
      }
    });
  };

  /** @type {d3.ZoomBehavior<HTMLElement, unknown>} */
  const zoom = d3.zoom();
  const surface = d3.select(canvas).call(zoom.scaleExtent([0.005, 20]));
  zoom.on('zoom', (/** @type {d3.D3ZoomEvent<HTMLElement, unknown>} */ event) => {
    view = event.transform;
    moved ||= Boolean(event.sourceEvent);
    paint();
  });
  const fit = () => zoom.transform(surface, enclosing(spots, canvas));
  const stop = layOut(spots, pairs, (done) => {
    settled = done;
    (moved ? paint : fit)();
  });
  const resizing = new ResizeObserver(() => (moved ? paint : fit)());
  resizing.observe(canvas);
  canvas.addEventListener('click', (event) => {
    const point = view.invert(d3.pointer(event, canvas));
    look.onClick(spotAt(spots, point, view)?.node.id ?? lineAt(picked ? lit : lines, point, view)?.edge.id);
  });

  return {
    pick(ids) {
      picked = ids;
      lit = lines.filter((line) => ids?.has(line.edge.id));
      paint();
    },
    centre(id) {
      moved = true;
      const around = spots.filter((spot) => picked?.has(spot.node.id));
      const spot = spots.find((each) => each.node.id === id);
      zoom.scaleTo(surface, Math.max(enclosing(around, canvas).k, 0.4));
      zoom.translateTo(surface, spot?.x ?? 0, spot?.y ?? 0);
    },
    renewCaptions: paint,
    zoom(factor) {
      moved = true;
      zoom.scaleBy(surface, factor);
    },
    fit,
    destroy() {
      stop();
      resizing.disconnect();
      cancelAnimationFrame(frame);
      clearTimeout(rest);
    },
  };
}

/**
 * Gives a layer the size that it has on the screen, which also wipes it and resets its pen.
 * @param {HTMLCanvasElement} layer
 */
function cleared(layer) {
  layer.width = layer.clientWidth * devicePixelRatio;
  layer.height = layer.clientHeight * devicePixelRatio;
  const pen = /** @type {CanvasRenderingContext2D} */ (layer.getContext('2d'));
  pen.scale(devicePixelRatio, devicePixelRatio);
  return pen;
}

/**
 * The view that has all of these nodes in it.
 * @param {Spot[]} spots
 * @param {HTMLElement} canvas
 */
function enclosing(spots, { clientWidth, clientHeight }) {
  const [left = 0, right = 0] = d3.extent(spots, (spot) => spot.x);
  const [top = 0, bottom = 0] = d3.extent(spots, (spot) => spot.y);
  const scale =
    Math.min(1.5, 0.92 * Math.min(clientWidth / (right - left + 1), clientHeight / (bottom - top + 1))) || 1;
  return d3.zoomIdentity
    .translate(clientWidth / 2, clientHeight / 2)
    .scale(scale)
    .translate(-(left + right) / 2, -(top + bottom) / 2);
}

/**
 * @param {Spot[]} spots
 * @param {[number, number]} point
 * @param {d3.ZoomTransform} view
 */
function spotAt(spots, [x, y], view) {
  const gap = (/** @type {Spot} */ spot) => Math.hypot(spot.x - x, spot.y - y) * view.k - radiusOf(spot, view);
  return d3.least(
    spots.filter((spot) => gap(spot) <= REACH),
    gap,
  );
}

/**
 * Of two edges that join the same nodes both ways, the one whose head is nearer.
 * @param {Line[]} lines
 * @param {[number, number]} point
 * @param {d3.ZoomTransform} view
 */
function lineAt(lines, [x, y], view) {
  const gap = (/** @type {Line} */ { source, target }) => {
    const [dx, dy] = [target.x - source.x, target.y - source.y];
    const along = Math.max(0, Math.min(1, ((x - source.x) * dx + (y - source.y) * dy) / (dx * dx + dy * dy || 1)));
    return Math.hypot(source.x + along * dx - x, source.y + along * dy - y) * view.k - along / 100;
  };
  return d3.least(
    lines.filter((line) => gap(line) <= REACH),
    gap,
  );
}
