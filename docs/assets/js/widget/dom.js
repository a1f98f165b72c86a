// Small helpers for the page's elements.

/**
 * The element that the widget's markup is known to hold.
 * @template {Element} [T=HTMLElement]
 * @param {ParentNode} within
 * @param {string} selector
 */
export function find(within, selector) {
  return /** @type {T} */ (within.querySelector(selector));
}

/**
 * @template {Element} [T=HTMLElement]
 * @param {ParentNode} within
 * @param {string} selector
 */
export function findAll(within, selector) {
  return /** @type {T[]} */ ([...within.querySelectorAll(selector)]);
}

/**
 * A new element. Its text stays text.
 * @template {keyof HTMLElementTagNameMap} Name
 * @param {Name} name
 * @param {Record<string, string>} attributes
 * @param {(Node | string)[]} children
 */
export function make(name, attributes = {}, ...children) {
  const element = document.createElement(name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  element.append(...children);
  return element;
}

/**
 * @param {string} label
 * @param {(button: HTMLButtonElement) => void} onClick
 * @param {Record<string, string>} attributes
 */
export function makeButton(label, onClick, attributes = {}) {
  const button = make("button", { type: "button", class: "bc-button", ...attributes }, label);
  button.addEventListener("click", () => onClick(button));
  return button;
}

/**
 * Setting the text that is already there would still have the page laid out again.
 * @param {Element} element
 * @param {string} text
 */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/** @param {string} html markup that Python has escaped */
export function parse(html) {
  const template = document.createElement("template");
  template.innerHTML = html;
  return template.content;
}

/**
 * Gives an element the children of another, touching only what differs. So the focus and the
 * scroll positions stay, and a click under way is not lost. `data-key` pairs children that move.
 * @param {Element} old
 * @param {ParentNode} fresh
 */
export function patch(old, fresh) {
  for (let child = old.firstElementChild; child; ) {
    const [key, after] = [keyOf(child), child.nextElementSibling];
    if (key && ![...fresh.children].some((each) => keyOf(each) === key)) child.remove();
    child = after;
  }
  let here = old.firstChild;
  for (let next = fresh.firstChild; next; ) {
    const after = next.nextSibling;
    if (here?.isEqualNode(next)) here = here.nextSibling;
    else if (here?.nodeName === next.nodeName && keyOf(here) === keyOf(next)) {
      patchNode(here, next);
      here = here.nextSibling;
    } else old.insertBefore(next, here);
    next = after;
  }
  while (here) {
    const spare = here;
    here = here.nextSibling;
    spare.remove();
  }
}

/** @param {Node} node */
function keyOf(node) {
  return node instanceof Element ? node.getAttribute("data-key") : null;
}

/**
 * @param {ChildNode} old
 * @param {ChildNode} fresh
 */
function patchNode(old, fresh) {
  if (!(old instanceof Element && fresh instanceof Element)) {
    old.nodeValue = fresh.nodeValue;
    return;
  }
  for (const name of old.getAttributeNames()) {
    if (!fresh.hasAttribute(name)) old.removeAttribute(name);
  }
  for (const name of fresh.getAttributeNames()) {
    const value = fresh.getAttribute(name) ?? "";
    if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  }
  // A formula holds nothing worth keeping, and is quicker swapped whole.
  if (old instanceof HTMLElement || old instanceof SVGElement) patch(old, fresh);
  else old.replaceChildren(...fresh.childNodes);
}
