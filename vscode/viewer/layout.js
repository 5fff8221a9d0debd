// Places the nodes of a large graph by forces, a little at a time so that the page stays alive.
import * as d3 from 'd3';
/** @import { Line, Picture, Spot } from './view' */

const TICKS = 160;
const SLICE_MILLIS = 40;

/**
 * A spot for each node, the best connected first, and a line for each edge.
 * @param {Picture} picture
 */
export function spotsAndLines({ nodes, edges }) {
  /** @type {Map<string, Spot>} */
  const byId = new Map(nodes.map((node) => [node.id, { node, degree: 0, radius: 0, x: NaN, y: NaN }]));
  /** @type {Line[]} */
  const lines = edges.flatMap((edge) => {
    const [source, target] = [byId.get(edge.from), byId.get(edge.to)];
    return source && target ? [{ edge, source, target }] : [];
  });
  /** @type {Map<string, Line>} */
  const pairs = new Map(lines.map((line) => [JSON.stringify([line.edge.from, line.edge.to].sort()), line]));
  for (const { source, target } of pairs.values()) {
    source.degree++;
    target.degree++;
  }
  const spots = [...byId.values()].sort((one, other) => other.degree - one.degree);
  spots.forEach((spot) => (spot.radius = Math.min(24, 4 + Math.sqrt(spot.degree))));
  return { spots, lines, pairs: [...pairs.values()] };
}

/**
 * The same graph always gets the same places. Gives what stops it.
 * @param {Spot[]} spots
 * @param {Line[]} pairs one line for each two nodes that are joined
 * @param {(done: boolean) => void} onProgress
 * @returns {() => void}
 */
export function layOut(spots, pairs, onProgress) {
  // As in ForceAtlas2, a node repels by its degree, which opens up the dense middle of a graph.
  const repulsion = d3
    .forceManyBody()
    .theta(1.1)
    .strength((_, i) => -40 - 12 * Math.min(200, spots[i]?.degree ?? 0));
  const simulation = d3
    .forceSimulation(spots)
    .stop()
    .alphaDecay(1 - 0.005 ** (1 / TICKS))
    .force('edges', d3.forceLink(pairs.filter((line) => line.source !== line.target)).distance(50))
    .force('repulsion', repulsion)
    .force('x', d3.forceX().strength(0.04))
    .force('y', d3.forceY().strength(0.06));
  let ticks = 0;
  const slice = () => {
    for (const end = performance.now() + SLICE_MILLIS; ticks < TICKS && performance.now() < end; ticks++) {
      if (ticks === TICKS - 30) {
        simulation.force(
          'room',
          d3.forceCollide((_, i) => (spots[i]?.radius ?? 0) + 3),
        );
      }
      simulation.tick();
    }
    onProgress(ticks === TICKS);
    if (ticks < TICKS) {
      timer = setTimeout(slice);
    }
  };
  let timer = setTimeout(slice);
  return () => clearTimeout(timer);
}
