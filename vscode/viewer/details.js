// The properties of what was clicked.
import { element } from './dom.js';
/** @import { Detail } from './view' */

const MOST_DESCRIBED = 50;

/**
 * @param {HTMLElement} box
 * @param {Detail[][]} objects
 */
export function describe(box, objects) {
  const lists = objects.filter((lines) => lines.length > 0);
  box.replaceChildren(
    ...lists
      .slice(0, MOST_DESCRIBED)
      .map((lines) =>
        element('dl', '', ...lines.flatMap(({ key, value }) => [element('dt', '', key), element('dd', '', value)])),
      ),
  );
  if (lists.length > MOST_DESCRIBED) {
    box.append(element('p', 'note', `and ${lists.length - MOST_DESCRIBED} more`));
  }
}
