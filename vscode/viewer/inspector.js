// The controls for the shape that is picked. Each makes one gesture.
import { button, choice, element } from './dom.js';
/** @import { Act, Choices, Note, Shape } from './view' */

const OPERATORS = ['=', '<>', '<', '<=', '>', '>='];
const ITSELF = '(itself)';

/**
 * @param {Shape} shape
 * @param {Shape[]} shapes
 * @param {Act} actOnDiagram
 * @returns {HTMLElement[]}
 */
export function inspect(shape, shapes, actOnDiagram) {
  const { choices, from, id, lines, problems } = shape;
  const said = problems.map((problem) => noteOf(problem, actOnDiagram));
  if (!choices) {
    return said;
  }
  /** @type {Act} */
  const act = (gesture) => actOnDiagram({ ...gesture, shape: id });
  const name = field('Name', choices.name, (text) => act({ action: 'rename', text }));
  const label = labelChooser('Label', choices.label ?? '', choices.labels, (text) => act({ action: 'label', text }));
  const optional = tick('Optional', choices.optional, () => act({ action: 'optional' }));
  const nodes = shapes.filter((other) => !other.from);
  const edgeTo = choice('Edge to', ['Edge to…', ...nodes.map((node) => node.lines[0]?.text || '()')], (index) =>
    act({ action: 'connect', text: nodes[index - 1]?.id }),
  );
  const own = [
    name,
    ...(choices.label === undefined ? [] : [label]),
    from ? button('Reverse', () => act({ action: 'reverse' })) : edgeTo,
    optional,
    button('Delete', () => act({ action: 'delete' })),
  ];
  return [
    ...said,
    element('div', 'bar', ...own),
    ...columns(choices, act),
    ...(choices.keys ? [newCondition(choices.keys, act)] : []),
    ...lines.filter((line) => line.condition !== undefined).map((line) => noteOf(line, actOnDiagram)),
  ];
}

/**
 * A problem, or a condition with a button that removes it.
 * @param {Note} note
 * @param {Act | undefined} act
 */
export function noteOf({ text, style, condition }, act) {
  const line = element('p', `remark ${style}`, text);
  if (act && condition !== undefined) {
    line.append(button('Remove', () => act({ action: 'uncondition', text: String(condition) })));
  }
  return line;
}

/**
 * A list if the graph's labels are known, and else a field.
 * @param {string} name
 * @param {string} current
 * @param {string[]} labels
 * @param {(label: string) => void} onChoice
 */
export function labelChooser(name, current, labels, onChoice) {
  if (labels.length === 0) {
    return field(name, current, onChoice);
  }
  const all = [...new Set(['', ...labels, current])];
  const list = choice(name, ['no label', ...all.slice(1)], (index) => onChoice(all[index] ?? ''));
  list.selectedIndex = all.indexOf(current);
  return list;
}

/**
 * @param {string} name
 * @param {string} value
 * @param {(value: string) => void} [onChange]
 */
function field(name, value, onChange) {
  const input = Object.assign(element('input', 'short'), { value, placeholder: name });
  input.setAttribute('aria-label', name);
  input.addEventListener('change', () => onChange?.(input.value));
  return input;
}

/**
 * @param {string} name
 * @param {boolean} checked
 * @param {() => void} onChange
 */
function tick(name, checked, onChange) {
  const box = Object.assign(element('input', ''), { type: 'checkbox', checked });
  box.addEventListener('change', onChange);
  return element('label', '', box, name);
}

/**
 * @param {Choices} choices
 * @param {Act} act
 */
function columns({ keys, selected }, act) {
  if (!selected) {
    return [];
  }
  const toggle = (/** @type {string} */ text) => act({ action: 'select', text });
  const ticks = [...new Set(['', ...(keys ?? []), ...selected])].map((key) =>
    tick(key || ITSELF, selected.includes(key), () => toggle(key)),
  );
  const other = keys?.length === 0 ? [field('Key to select', '', toggle)] : [];
  return [element('div', 'bar', element('b', '', 'SELECT'), ...ticks, ...other)];
}

/**
 * @param {string[]} keys
 * @param {Act} act
 */
function newCondition(keys, act) {
  const key = keys.length > 0 ? choice('Key', [...keys, ITSELF], () => undefined) : field('Key', '');
  const operator = choice('Operator', OPERATORS, () => undefined);
  const value = field('Value', '');
  const add = () =>
    act({
      action: 'condition',
      text: key.value === ITSELF ? '' : key.value,
      operator: operator.value,
      value: value.value,
    });
  value.addEventListener('keydown', (event) => event.key === 'Enter' && add());
  return element('div', 'bar', element('b', '', 'WHERE'), key, operator, value, button('Add condition', add));
}
