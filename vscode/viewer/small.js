// Draws a small graph with Cytoscape: every edge with its arrow and label, and nodes that can be dragged.
import cytoscape from 'cytoscape';
/** @import Cytoscape from 'cytoscape' */
/** @import { Drawing, Look, Picture } from './view' */

const CLOSEST_FIT = 1.4;
const MOST_CAPTIONED_EDGES = 150;

/**
 * @param {HTMLElement} canvas
 * @param {Picture} picture
 * @param {Look} look
 * @returns {Drawing}
 */
export function drawSmall(canvas, { nodes, edges, paths }, look) {
  const onPaths = new Set(paths.flatMap((path) => path.members));
  const drawing = cytoscape({
    container: canvas,
    style: style(getComputedStyle(document.body), look.accent, edges.length <= MOST_CAPTIONED_EDGES),
    layout: { name: 'circle' },
    elements: [
      ...nodes.map((node) => ({ data: { id: node.id, caption: look.caption(node), colour: look.colour(node) } })),
      ...edges.map((edge) => ({
        data: { id: edge.id, source: edge.from, target: edge.to, caption: look.caption(edge) },
        classes: onPaths.has(edge.id) ? ['walked'] : [],
      })),
    ],
  });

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
  new ResizeObserver(() => fit(drawing)).observe(canvas);
  drawing.on('tap', (event) =>
    look.onClick(event.target === drawing ? undefined : /** @type {Cytoscape.EventObjectNode} */ (event).target.id()),
  );
  return {
    pick: (ids) => drawing.elements().forEach((each) => void each.toggleClass('faded', ids?.has(each.id()) === false)),
    centre: (id) => void drawing.center(drawing.getElementById(id)),
    renewCaptions: () =>
      nodes.forEach((node) => void drawing.getElementById(node.id).data('caption', look.caption(node))),
    zoom: (factor) =>
      void drawing.zoom({
        level: drawing.zoom() * factor,
        renderedPosition: { x: drawing.width() / 2, y: drawing.height() / 2 },
      }),
    fit: () => fit(drawing),
    destroy: () => drawing.destroy(),
  };
}

/** @param {Cytoscape.Core} drawing */
function fit(drawing) {
  if (!drawing.destroyed() && drawing.resize().fit(undefined, 20).zoom() > CLOSEST_FIT) {
    drawing.zoom(CLOSEST_FIT).center();
  }
}

/**
 * @param {CSSStyleDeclaration} page
 * @param {string} accent
 * @param {boolean} captionEdges
 * @returns {Cytoscape.StylesheetJson}
 */
function style({ color, backgroundColor }, accent, captionEdges) {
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
        'text-rotation': 'autorotate',
      },
    },
    { selector: '.walked', style: { ...line(accent), width: 3.5 } },

    { selector: ':selected', style: { 'overlay-color': color, 'overlay-opacity': 0.15, 'overlay-padding': 5 } },
    { selector: '.faded', style: { opacity: 0.15 } },
  ];
}
