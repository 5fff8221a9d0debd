// A table that can be sorted and copied, and whose nodes, edges and paths show their properties.
import { describe } from './details.js';
import { button, element } from './dom.js';
/** @import { Detail, Picture, Row, Send, Table } from './view' */

const ROWS_AT_ONCE = 1000;
const NUMBER = /^-?(\d+(\.\d+)?(E-?\d+)?|Infinity)$/i;

/**
 * @param {HTMLElement} pane
 * @param {Table} table
 * @param {Picture | undefined} picture holds the objects of the cells
 * @param {Send} send
 */
export function tabulate(pane, { columns, rows, total, links }, picture, send) {
  const numeric = columns.map((_, i) => rows.every((row) => NUMBER.test(row[i] ?? '0')));
  const kind = (/** @type {number} */ column) => (numeric[column] ? 'number' : '');
  const details = element('div', 'details');
  const linked = new Map(links.map((link) => [`${link.row} ${link.column}`, link]));
  const objects = links.length > 0 && picture ? [...picture.nodes, ...picture.edges] : [];
  const byId = new Map(objects.map((object) => [object.id, object.details]));
  /** @type {(text: string | null, row: number, column: number) => Node | string} */
  const cell = (text, row, column) => {
    const link = linked.get(`${row} ${column}`);
    if (text === null || !link) {
      return text ?? element('span', 'note', 'null');
    }
    const made = button(text, () => describe(details, [link.details, ...link.members.map((id) => byId.get(id) ?? [])]));
    made.className = 'object';
    return made;
  };

  let order = [...rows.entries()];
  const body = element('tbody', '');
  body.addEventListener('click', () => describe(details, []), { capture: true });
  const more = button('Show more rows', () => {
    const next = order.slice(body.rows.length, body.rows.length + ROWS_AT_ONCE);
    body.append(
      ...next.map(([at, row]) => element('tr', '', ...row.map((text, i) => element('td', kind(i), cell(text, at, i))))),
    );
    more.hidden = body.rows.length === rows.length;
  });
  const heads = columns.map((name, i) => {
    const head = element(
      'th',
      kind(i),
      button(name, () => {
        const before = head.getAttribute('aria-sort');
        const now = before === null ? 'ascending' : before === 'ascending' ? 'descending' : null;
        heads.forEach((other) => other.removeAttribute('aria-sort'));
        order = [...rows.entries()];
        if (now) {
          head.setAttribute('aria-sort', now);
          const compare = comparison(numeric[i] ?? false, now === 'ascending' ? 1 : -1);
          order.sort(([, one], [, other]) => compare(one[i] ?? null, other[i] ?? null));
        }
        body.replaceChildren();
        more.click();
      }),
    );
    return head;
  });
  more.click();
  const copy = button('Copy', () =>
    send({ kind: 'copy', text: tabSeparated([columns, ...order.map(([, row]) => row)]) }),
  );
  const cut = total > rows.length ? `Only the first ${rows.length} of ${total} rows are shown, sorted and copied.` : '';
  pane.append(
    element('div', 'scroll', element('table', '', element('thead', '', element('tr', '', ...heads)), body), more),
    details,
    element('div', 'bar', copy, element('span', 'note', cut)),
  );
}

/**
 * Null comes last in both directions.
 * @param {boolean} numeric
 * @param {number} sign
 * @returns {(one: string | null, other: string | null) => number}
 */
function comparison(numeric, sign) {
  const collator = new Intl.Collator(undefined, { numeric: true });
  return (one, other) => {
    if (one === null || other === null) {
      return Number(one === null) - Number(other === null);
    }
    // Integers that are too long for a double are told apart by their digits.
    const digits = collator.compare(one, other);
    return sign * (numeric ? Number(one) - Number(other) || (one.startsWith('-') ? -digits : digits) : digits);
  };
}

/**
 * As spreadsheets paste it. A text that one would take for a formula gets an apostrophe, as in an export.
 * @param {Row[]} rows
 */
function tabSeparated(rows) {
  const field = (/** @type {string} */ text) => {
    const inert = /^[=+@-]/.test(text) && !NUMBER.test(text) ? `'${text}` : text;
    return /["\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
  };
  return rows.map((row) => `${row.map((text) => field(text ?? '')).join('\t')}\n`).join('');
}

/**
 * A row for each object, and a column for each key.
 * @param {Detail[][]} objects
 * @returns {Table}
 */
export function tableOf(objects) {
  const columns = [...new Set(objects.flatMap((lines) => lines.map((line) => line.key)))];
  const rows = objects.map((lines) => columns.map((key) => lines.find((line) => line.key === key)?.value ?? null));
  return { columns, rows, total: rows.length, links: [] };
}
