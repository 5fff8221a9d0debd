// Paints the nodes, edges and captions of a large graph on a plain canvas, which needs no graphics card.
/** @import { ZoomTransform } from 'd3' */
/** @import { Line, Look, Spot } from './view' */

const LINES_A_STROKE = 100;
const CAPTION_HEIGHT = 15;
const CAPTION_CELL = 12;
const MOST_CAPTIONS = 250;
const ARROW = 8;

/**
 * On the screen. Nodes grow more slowly than the room between them.
 * @param {Spot} spot
 * @param {ZoomTransform} view
 */
export function radiusOf(spot, view) {
  return Math.max(1.3, spot.radius * Math.min(view.k, Math.sqrt(view.k) * 0.7, 1));
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Line[]} lines
 * @param {ZoomTransform} view
 * @param {boolean} withArrows
 */
export function paintLines(pen, lines, view, withArrows) {
  // One long path takes far more time than many short ones.
  for (let start = 0; start < lines.length; start += LINES_A_STROKE) {
    pen.beginPath();
    for (const { source, target } of lines.slice(start, start + LINES_A_STROKE)) {
      const [x, y] = view.apply([target.x, target.y]);
      const radius = radiusOf(target, view);
      if (source === target) {
        pen.moveTo(x + 2 * radius, y - radius);
        pen.arc(x + radius, y - radius, radius, 0, 2 * Math.PI);
        continue;
      }
      pen.moveTo(view.applyX(source.x), view.applyY(source.y));
      pen.lineTo(x, y);
      if (withArrows) {
        const back = Math.atan2(source.y - target.y, source.x - target.x);
        const [tipX, tipY] = [x + radius * Math.cos(back), y + radius * Math.sin(back)];
        for (const angle of [back - 0.35, back + 0.35]) {
          pen.moveTo(tipX, tipY);
          pen.lineTo(tipX + ARROW * Math.cos(angle), tipY + ARROW * Math.sin(angle));
        }
      }
    }
    pen.stroke();
  }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Spot[]} spots
 * @param {ZoomTransform} view
 * @param {Look} look
 */
export function paintSpots(pen, spots, view, look) {
  for (const spot of [...spots].reverse()) {
    pen.fillStyle = look.colour(spot.node);
    pen.beginPath();
    pen.arc(view.applyX(spot.x), view.applyY(spot.y), radiusOf(spot, view), 0, 2 * Math.PI);
    pen.fill();
  }
}

/**
 * Each node in turn gets its caption if that covers no other. Gives those that were written.
 * @param {CanvasRenderingContext2D} pen
 * @param {Spot[]} spots
 * @param {ZoomTransform} view
 * @param {Look} look
 */
export function paintCaptions(pen, spots, view, look) {
  const { color, backgroundColor, fontFamily } = getComputedStyle(document.body);
  Object.assign(pen, { font: `12px ${fontFamily}`, textAlign: 'center', lineJoin: 'round', lineWidth: 3 });
  Object.assign(pen, { fillStyle: color, strokeStyle: backgroundColor });
  /** @type {Set<string>} */
  const taken = new Set();
  /** @type {string[]} */
  const written = [];
  for (const spot of spots) {
    const [x, y] = [view.applyX(spot.x), view.applyY(spot.y) - radiusOf(spot, view) - 3];
    const row = Math.floor(y / CAPTION_HEIGHT);
    if (written.length === MOST_CAPTIONS || taken.has(`${Math.floor(x / CAPTION_CELL)} ${row}`)) {
      continue;
    }
    const caption = look.caption(spot.node);
    const half = pen.measureText(caption).width / 2 + CAPTION_CELL;
    const cells = [];
    for (let column = Math.floor((x - half) / CAPTION_CELL); column <= (x + half) / CAPTION_CELL; column++) {
      cells.push(...[row - 1, row, row + 1].map((each) => `${column} ${each}`));
    }
    if (caption && !cells.some((cell) => taken.has(cell))) {
      cells.forEach((cell) => taken.add(cell));
      pen.strokeText(caption, x, y);
      pen.fillText(caption, x, y);
      written.push(caption);
    }
  }
  return written;
}
