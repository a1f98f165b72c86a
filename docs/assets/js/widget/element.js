// The custom element: it sends the form to Python, and shows the answer.

import * as python from "../runtime/index.js";
import { logIfFault } from "../site/faults.js";
import { currentUnits, siteUrl } from "../site/index.js";
import { Address } from "./address.js";
import { find, findAll } from "./dom.js";
import { Form } from "./form.js";
import { keepInputs, keepLeftovers, recallInputs, recallLeftovers } from "./memory.js";
import { Pane } from "./pane.js";
import { Pin } from "./pin.js";
import { copy, save, shownText } from "./takeaway.js";

/** @import { Answer, Inputs } from "./types.js" */

/** A drag that pauses for this long gets its whole result. */
const REST_MS = 300;
/** An answer that comes sooner than this replaces the last one without a flicker. */
const STALE_MS = 200;

export class BeltCalculator extends HTMLElement {
  /** @type {((widget: BeltCalculator) => void)[]} Each is called for every widget. */
  static tools = [];
  /** @type {Record<string, unknown>} Sent with every request of every widget. */
  static shared = {};

  #stop = new AbortController();
  #wanted = 0;
  #running = false;
  /** Whether this widget, and not another on the page, has its case in the address. */
  #inAddress = false;
  #keyIsDown = false;
  /** Whether the last edit typed a character in a text field, where the next may follow at once. */
  #isTyped = false;
  /** @type {number | undefined} The timer that ends a preview, while there is one. */
  #previewing;
  #point = 0;
  /** @type {number | undefined} */
  #turningStale;

  form = new Form(find(this, ".bc-form"), () => this.#edited());
  pane = new Pane(this, this.signal);
  address = new Address(
    this,
    () => (this.form.isExample ? undefined : this.form.query),
    () => {
      this.#keepLeftovers();
      this.#followAddress();
    },
    this.signal,
  );
  #pin = new Pin(find(this, "[data-action=pin]"), this.address.id);

  /** Ends when the widget leaves the page. Give it to listeners on anything outside the widget. */
  get signal() {
    return this.#stop.signal;
  }

  connectedCallback() {
    const { form, signal } = this;
    const examples = form.fields.filter((field) => field.source === field.example);
    const built = Object.fromEntries(examples.map((field) => [field.name, field.source]));
    form.hear(JSON.parse(this.dataset.readings ?? "{}"), built);

    this.addEventListener("click", (event) => this.#click(event));
    this.addEventListener("toggle", (event) => this.#toggled(event), { capture: true });
    for (const type of ["focusin", "pointerdown"]) {
      find(this, ".bc-form").addEventListener(type, () => this.#wake());
    }
    this.addEventListener("keydown", ({ key, target }) => {
      const isInText = target instanceof Element && target.matches("input[type=text][name]");
      this.#keyIsDown = isInText && key?.length === 1;
    });
    for (const type of ["keyup", "focusout"]) {
      this.addEventListener(type, () => {
        this.#keyIsDown = false;
      });
    }
    const switchUnits = () => {
      form.show();
      this.dispatchEvent(new CustomEvent("beltcore:units"));
    };
    document.addEventListener("units-change", switchUnits, { signal });
    addEventListener("pagehide", () => this.#leave(), { signal });
    signal.addEventListener(
      "abort",
      python.onStatus((status) => this.#pythonIs(status)),
    );
    for (const add of BeltCalculator.tools) add(this);

    const before = recallInputs(this.address.id);
    if (this.address.read()) this.#followAddress();
    else if (before) {
      this.setInputs(before);
      this.#sayRecalled(true);
    } else if (!form.isExample) this.#edited();
    else if ("eager" in this.dataset || this.#pin.inputs) this.#wake();
    // Later, so that scripts that come after this one hear it too.
    setTimeout(() => this.#announce());
  }

  disconnectedCallback() {
    this.#leave();
    clearTimeout(this.#previewing);
    this.#stop.abort();
  }

  #leave() {
    keepInputs(this.address.id, this.form.isExample ? undefined : this.form.inputs);
    this.#keepLeftovers();
  }

  /** @param {boolean} recalled whether the inputs are an earlier case's, which no link asked for */
  #sayRecalled(recalled) {
    this.querySelector(".bc-recalled")?.toggleAttribute("hidden", !recalled);
  }

  #keepLeftovers() {
    const names = this.form.leftovers.map((field) => field.name);
    keepLeftovers(this.address.linkTo(this.form.query), names);
  }

  /**
   * Asks `beltcore.browser` about the case in the form. It rejects if there is no answer.
   * @param {string} kind
   * @param {object} more parts of the request
   * @param {(...values: any[]) => void} [onProgress]
   */
  async ask(kind, more = {}, onProgress) {
    const { calculator } = this.dataset;
    const where = { units: currentUnits(), root: siteUrl("") };
    const leftovers = this.form.leftovers.map((field) => field.name);
    const message = { kind, calculator, inputs: this.form.inputs, leftovers, ...where };
    const answer = await python.request(
      { ...BeltCalculator.shared, ...message, ...more },
      onProgress,
    );
    if (answer.fault) throw new Error(`The calculator met a fault of its own (${answer.fault}).`);
    if (answer.error && !answer.html) throw new Error(answer.error.message);
    return answer;
  }

  /** @param {Inputs} inputs */
  setInputs(inputs) {
    this.form.inputs = inputs;
    this.#edited();
  }

  /**
   * As `setInputs`, but Back returns to the inputs that are there now.
   * @param {Inputs} inputs
   */
  startOver(inputs) {
    this.#keepLeftovers();
    this.#sayRecalled(false);
    this.address.startEntry();
    this.setInputs(inputs);
    this.address.write();
  }

  /**
   * Until `settle` or a rest, edits ask for the first figure alone, and the result stays stale.
   * @param {number} point the scale of the drawing on show
   */
  preview(point) {
    this.#point = point;
    clearTimeout(this.#previewing);
    this.#previewing = setTimeout(() => this.settle(), REST_MS);
  }

  /** Ends a preview with the whole result. */
  settle() {
    if (this.#previewing === undefined) return;
    clearTimeout(this.#previewing);
    this.#previewing = undefined;
    this.calculate();
  }

  /** Computes the form as it is now. While one request is out, only the newest waits. */
  async calculate() {
    this.#wanted += 1;
    if (this.dataset.state !== "static") this.#setState("busy");
    if (this.#running) return;
    this.#running = true;
    for (let asked = 0; asked !== this.#wanted && this.isConnected; ) {
      try {
        if (python.status().state !== "ready") await this.#started();
        asked = this.#wanted;
        if (this.#previewing !== undefined) {
          const figure = await this.ask("preview", { point: this.#point });
          const detail = { ...figure, newest: asked === this.#wanted };
          this.dispatchEvent(new CustomEvent("beltcore:previewed", { bubbles: true, detail }));
          continue;
        }
        const { inputs } = this.form;
        const more = { inputs, opened: this.pane.opened, pinned: this.#pin.inputs };
        const answer = await this.ask("calculate", more);
        if (this.isConnected) this.#show(answer, inputs, asked === this.#wanted);
      } catch (error) {
        const restarted = error instanceof DOMException && error.name === "AbortError";
        if (restarted) asked = 0;
        else {
          this.#fail(/** @type {Error} */ (error));
          if (python.status().state === "failed") break;
        }
      }
    }
    this.#running = false;
  }

  #started() {
    const started = python.start();
    this.#pythonIs(python.status());
    return started;
  }

  #wake() {
    if (this.dataset.state === "static" && !this.#running) this.calculate();
  }

  #edited() {
    this.#inAddress = true;
    this.#isTyped = this.#keyIsDown;
    this.#setState("busy");
    this.calculate();
    // A new address costs the browser as much as an answer costs Python, so it waits for that.
    if (python.status().state === "ready") this.address.writeSoon();
    else this.address.write();
  }

  #followAddress() {
    const query = this.address.read();
    this.#sayRecalled(false);
    if (query) this.form.takeQuery(query, recallLeftovers(location.href));
    else this.form.inputs = this.form.exampleInputs;
    this.closest("details")?.setAttribute("open", "");
    // Not on arrival: measuring lays the page out, and Python would wait for that.
    if (this.#wanted) {
      const { top } = this.getBoundingClientRect();
      if (top < 0 || top > innerHeight) this.scrollIntoView();
    }
    this.#setState("busy");
    this.calculate();
  }

  /**
   * @param {Answer} answer
   * @param {Inputs} inputs that it answers
   * @param {boolean} newest
   */
  #show(answer, inputs, newest) {
    this.pane.hideNotice();
    this.pane.show(answer);
    this.form.markLeftovers();
    this.form.hear(answer.fields, inputs);
    if (newest) {
      // Now with the texts that Python found to have one reading.
      if (this.#inAddress && this.#isTyped) this.address.writeAfterPaint();
      else if (this.#inAddress) this.address.write();
      this.#inAddress = false;
      this.#setState(answer.error ? "error" : "ready");
    }
    this.#announce();
  }

  /** @param {Error} error */
  #fail(error) {
    logIfFault(error);
    const isBuiltResult = this.dataset.readings && this.form.isExample;
    if (!isBuiltResult) this.pane.clear();
    this.#setState("error");
    this.pane.showFailure(error.message, () => {
      if (python.status().state === "failed") python.retry().catch(() => {});
      this.calculate();
    });
    this.#announce();
  }

  /** @param {import("../runtime/index.js").Status} status */
  #pythonIs({ state, progress }) {
    if (state !== "loading") return;
    if (this.#running) this.pane.showLoading(progress);
    // Another widget on the page has tried again.
    else if (this.pane.runtime.querySelector("button")) this.calculate();
  }

  /** @param {"busy" | "ready" | "error"} state */
  #setState(state) {
    if (this.dataset.state === state) return;
    if (state !== "error") delete this.dataset.readings;
    this.dataset.state = state;
    this.pane.result.ariaBusy = String(state === "busy");
    clearTimeout(this.#turningStale);
    const isLate = python.status().state !== "ready";
    this.classList.toggle("bc-stale", state === "busy" && isLate);
    if (state === "busy") {
      this.#turningStale = setTimeout(() => this.classList.add("bc-stale"), STALE_MS);
    }
  }

  #announce() {
    this.dispatchEvent(new CustomEvent("beltcore:shown", { bubbles: true }));
  }

  /** @param {Event} event */
  #toggled({ target }) {
    const fold = /** @type {HTMLDetailsElement} */ (target);
    if (fold.open && fold.children.length < 2) this.calculate();
  }

  /** @param {MouseEvent} event */
  #click({ target }) {
    if (!(target instanceof Element)) return;
    /** @type {HTMLButtonElement | null} */
    const button = target.closest("button[data-action]");
    if (button) this.#act(button).catch((error) => this.#fail(error));
    else if (!target.closest("a") && getSelection()?.isCollapsed) {
      const row = target.closest("tr[data-row]");
      if (row) findAll(row, "th a")[0]?.click();
    }
  }

  /** @param {HTMLButtonElement} button */
  async #act(button) {
    const { form } = this;
    switch (button.dataset.action) {
      case "help": {
        const help = find(this, `#${button.getAttribute("aria-controls")}`);
        button.ariaExpanded = String(!help.toggleAttribute("hidden"));
        return;
      }
      case "focus":
        return form.named(button.value)?.focus();
      case "drop":
        form.strays.delete(button.value);
        return this.#edited();
      case "adopt":
        form.adoptLeftovers();
        return this.#edited();
      case "afresh":
        return this.startOver(form.exampleInputs);
      case "pin":
        this.#pin.set(this.#pin.inputs || this.dataset.state === "error" ? undefined : form.inputs);
        return this.calculate();
      case "restore":
        return this.#pin.inputs && this.startOver(this.#pin.inputs);
      case "sort":
        this.pane.sort(button);
        return button.closest("[data-cut]") && this.calculate();
      case "show-all":
        this.pane.showAll(button);
        return button.closest("[data-cut]") && this.calculate();
      case "copy-link":
        return copy(this.address.linkTo(form.query), button);
      case "copy-order":
        if (this.dataset.state === "busy") return;
        return copy(shownText(find(this, "[data-output=order_text]")), button);
      case "figure": {
        const which = { index: Number(button.dataset.index), format: button.value };
        return this.ask("figure", which).then(({ file }) => save(file));
      }
    }
  }
}
