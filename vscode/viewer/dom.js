// The few elements that the viewer is made of.

/**
 * The one way that anything gets into the page: as text.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {...(Node | string)} children
 */
export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/**
 * @param {string} label
 * @param {() => void} onClick
 */
export function button(label, onClick) {
  const made = element('button', '', label);
  made.addEventListener('click', onClick);
  return made;
}

/**
 * @param {string} label
 * @param {string[]} options
 * @param {(index: number) => void} onChoice
 */
export function choice(label, options, onChoice) {
  const made = element('select', '', ...options.map((option) => element('option', '', option)));
  made.setAttribute('aria-label', label);
  made.addEventListener('change', () => onChoice(made.selectedIndex));
  return made;
}
