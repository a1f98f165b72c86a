// Keeps a widget's case in the address bar, and takes a case from it.

import { findAll } from "./dom.js";

/** Says which widget a query is for, if not for the page's first. */
const WHICH = "widget";
/** Added to a link by mail programs and other sites, and no part of the case. */
const TRACKING = /^(utm_\w+|fbclid|gclid|msclkid|mc_[ce]id)$/;
// Browsers refuse a page that rewrites its address very often, as a drag would.
const BURST = 20;
const INTERVAL_MS = 500;

export class Address {
  #path = location.pathname;
  #arrival = location.search;
  #seen = location.search;
  #busyUntil = 0;
  /** @type {number | undefined} */
  #timer;

  /**
   * @param {HTMLElement} widget
   * @param {() => URLSearchParams | undefined} current the case, unless it is the example
   * @param {() => void} onChange called when the address brings another case
   * @param {AbortSignal} signal
   */
  constructor(widget, current, onChange, signal) {
    const all = findAll(document, "belt-calculator");
    const name = widget.dataset.calculator;
    const place = all.filter((each) => each.dataset.calculator === name).indexOf(widget);
    this.key = place ? `${name}-${place + 1}` : `${name}`;
    this.isFirst = all[0] === widget;
    this.isAlone = all.length === 1;
    this.current = current;
    this.onChange = onChange;

    // In the capture phase, so that the address is whole before a click leaves the page.
    document.addEventListener("click", (event) => this.#click(event), { signal, capture: true });
    document.addEventListener("before-reload", () => this.#flush(), { signal });
    addEventListener("popstate", () => this.#moved(), { signal });
    signal.addEventListener("abort", () => clearTimeout(this.#timer));
  }

  /** Tells this widget from every other in the site. */
  get id() {
    return `${this.#path}#${this.key}`;
  }

  /**
   * The inputs that an address holds for this widget, if any.
   * @param {string} search
   */
  read(search = location.search) {
    const pairs = [...new URLSearchParams(search)].filter(([name]) => !TRACKING.test(name));
    const query = new URLSearchParams(pairs);
    const which = this.isAlone ? null : query.get(WHICH);
    if (which ? which !== this.key : !this.isFirst) return undefined;
    if (which) query.delete(WHICH);
    return [...query].length ? query : undefined;
  }

  /** The address of this page with a case in this widget. */
  linkTo(query = new URLSearchParams()) {
    if (!this.isFirst && [...query].length) query.set(WHICH, this.key);
    const url = new URL(this.#path, location.href);
    url.search = query.toString();
    return url.href;
  }

  /** Leaves the present case in the history, for Back to return to. */
  startEntry() {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#replace();
    history.pushState(history.state, "", location.href);
  }

  write() {
    this.writeSoon();
    if (this.#busyUntil - performance.now() < BURST * INTERVAL_MS) this.#flush();
  }

  /** A new address would hold the paint back, by a fifth of the time from a key to its result. */
  writeAfterPaint() {
    this.writeSoon();
    requestAnimationFrame(() => requestAnimationFrame(() => this.#timer && this.write()));
  }

  writeSoon() {
    this.#timer ??= setTimeout(() => this.#flush(), INTERVAL_MS);
  }

  #flush() {
    if (this.#timer === undefined) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#replace();
  }

  #replace() {
    const address = this.linkTo(this.current()) + location.hash;
    if (location.pathname !== this.#path || address === location.href) return;
    this.#busyUntil = Math.max(this.#busyUntil, performance.now()) + INTERVAL_MS;
    history.replaceState(history.state, "", address);
    this.#seen = location.search;
  }

  #moved() {
    if (location.pathname !== this.#path || location.search === this.#seen) return;
    const concerned = this.read() || this.read(this.#seen);
    this.#seen = location.search;
    if (concerned) this.onChange();
  }

  /**
   * Material would undo a link to this same page with another query, so it is followed here.
   * @param {MouseEvent} event
   */
  #click(event) {
    const link = event.target instanceof Element && event.target.closest("a");
    if (!(link instanceof HTMLAnchorElement)) return;
    this.#flush();
    if (link.origin !== location.origin || link.pathname !== this.#path) return;
    if (link.hash && (link.search === this.#arrival || "anchor" in link.dataset)) {
      // A link to a heading was given the query that the page arrived with.
      link.dataset.anchor = "";
      link.search = location.search;
      return;
    }
    if (!this.read(link.search) || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    event.stopPropagation();
    if (link.href !== location.href) history.pushState(null, "", link.href);
    this.#seen = location.search;
    this.onChange();
  }
}
