// One field of the form: the text that it was given, and how that is shown in the present units.

import { currentUnits, siteUrl } from "../site/index.js";
import { find, findAll, make, parse, patch, setText } from "./dom.js";
import { RowsTable } from "./rows.js";
import { DECIMAL, withUnit } from "./typing.js";

/** @import { Reading, Source } from "./types.js" */

export class Field {
  /** @type {Source} */
  source;
  /** @type {Reading} What Python last said. */
  #said = {};
  /** Whether it said so of the present source. */
  #fresh = false;
  /** @type {RowsTable | undefined} */
  #rows;

  /** @param {HTMLElement} box */
  constructor(box) {
    this.box = box;
    this.name = box.dataset.field ?? "";
    this.kind = box.dataset.kind;
    this.aliases = box.dataset.aliases?.split(" ") ?? [];
    this.default = box.dataset.default ?? "";
    /** @type {HTMLInputElement[]} Several for check boxes; it may be a select or a textarea. */
    this.controls = findAll(box, "[name]");
    this.control = this.controls[0];
    /** @type {HTMLSelectElement | null} */
    this.picker = box.querySelector(".bc-picker");
    /** @type {HTMLInputElement | null} Finds a choice by a name that is typed. */
    this.finder = box.querySelector(".bc-by-name input");
    /** @type {Source} */
    this.example = { text: this.#text(true), units: "metric", leftover: true };
    this.source = this.example;
    if (this.kind === "rows") this.#rows = new RowsTable(find(box, ".bc-rows"), this.control);
    // Someone may have typed before the script arrived.
    if (this.#text(false) !== this.example.text) this.takeTyped();
  }

  /** @param {boolean} asBuilt whether to read the page's own example, not what is there now */
  #text(asBuilt) {
    const { control } = this;
    const ticked = this.controls.filter((box) => (asBuilt ? box.defaultChecked : box.checked));
    if (this.kind === "choices") return ticked.map((box) => box.value).join(",");
    if (this.kind === "switch") return ticked.length ? "yes" : "no";
    if (!asBuilt) return control.value;
    if (this.kind !== "select") return control.defaultValue;
    return control.querySelector("[selected]")?.getAttribute("value") ?? "";
  }

  /** A choice that is left on its default counts as not given. */
  get isGiven() {
    return this.gives(this.source);
  }

  /** @param {Source} source */
  gives(source) {
    const text = source.text.trim();
    return text !== "" && (this.kind === "text" || text !== this.default);
  }

  /** Makes what is in the control the source. */
  takeTyped() {
    const units = this.kind === "text" ? currentUnits() : "metric";
    this.set({ text: this.#text(false), units, decimal: DECIMAL });
  }

  /** @param {Source} source */
  set(source) {
    if (source !== this.source) this.#fresh = false;
    // A typed name says nothing about a choice that was made in another way.
    if (this.finder && this.finder !== document.activeElement) this.finder.value = "";
    this.source = source;
    this.show();
  }

  /**
   * @param {Reading} reading
   * @param {Source | undefined} of the source that Python read
   */
  hear(reading, of) {
    if (of ? of !== this.source : this.isGiven) return;
    // A keystroke changes what is said of few fields, and a form has some forty.
    const isKnown = this.#fresh && JSON.stringify(reading) === JSON.stringify(this.#said);
    if (isKnown && !reading.error) return;
    this.#said = reading;
    this.#fresh = true;
    this.show();
    this.#say(reading);
  }

  /** A text that means the same to any reader. */
  get linkText() {
    const { text, units } = this.source;
    if (this.#fresh && this.#said.link) return this.#said.link;
    const unit = this.box.querySelector(".bc-unit");
    const [metric, us] = ["data-metric", "data-us"].map((name) => unit?.getAttribute(name) ?? "");
    return units === "us" && us !== metric ? withUnit(text, us) : text;
  }

  /** Puts the source in the control. */
  show() {
    const known = this.#fresh ? this.#said : {};
    const key = known.link ?? (this.source.text.trim() || this.default);
    if (this.kind === "select") this.#showChoice(key);
    else if (this.kind === "switch" || this.kind === "choices") {
      for (const box of this.controls) box.checked = key.split(",").includes(box.value);
    } else if (this.#rows) {
      if (this.control.value !== this.source.text) this.control.value = this.source.text;
      this.#rows.show(known.cells);
    } else this.#showText(known);
  }

  /** @param {Reading} known */
  #showText(known) {
    const units = currentUnits();
    const converted = this.source.units === units ? undefined : known.shown?.[units];
    const text = converted ?? this.source.text;
    if (this.control.value !== text) this.control.value = text;
    this.#suggest((!text && this.#said.placeholder?.[units]) || null);
    // Until Python has converted a number, the unit that it was typed in stays beside it.
    const unit = find(this.box, ".bc-unit");
    setText(unit, unit.dataset[this.#fresh || !text ? units : this.source.units] ?? "");
    unit.classList.toggle("bc-overruled", Boolean(this.#said.ownUnit && text && !converted));
    this.box.classList.toggle("bc-converted", converted !== undefined);
    if (this.picker) {
      const wanted = known.link ?? text;
      const isListed = [...this.picker.options].some((option) => option.value === wanted);
      const picked = isListed ? wanted : "";
      if (this.picker.value !== picked) this.picker.value = picked;
    }
  }

  /**
   * A real placeholder that changes has Chromium's autofill study the whole form again.
   * @param {string | null} text that stands for the empty field
   */
  #suggest(text) {
    if (this.control.ariaPlaceholder === text) return;
    this.control.ariaPlaceholder = text;
    find(this.box, ".bc-box").dataset.suggested = text ?? "";
  }

  /** @param {string} key a link may hold one that is not on the list, and it is shown too */
  #showChoice(key) {
    /** @type {HTMLOptionElement[]} */
    const options = findAll(this.control, "option");
    for (const option of options) {
      const offered = this.#said.offered?.includes(option.value) ?? true;
      const isOut = !offered && option.value !== "" && option.value !== key;
      if (option.hidden !== isOut) option.hidden = option.disabled = isOut;
      if ("stray" in option.dataset && option.value !== key) option.remove();
    }
    if (!options.some((option) => option.value === key)) {
      this.control.append(make("option", { value: key, "data-stray": "" }, key.slice(0, 60)));
    }
    if (this.control.value !== key) this.control.value = key;
  }

  /** @param {Reading} reading */
  #say({ error, wanted, reading, sheet }) {
    const said = find(this.box, ".bc-said");
    const address = sheet && siteUrl(sheet);
    if (address && !error && this.kind !== "fixed") {
      if (said.querySelector("a")?.href !== address) {
        said.replaceChildren(make("a", { href: address }, "Data sheet"));
      }
    } else if (error || reading || said.firstChild) patch(said, parse(error ?? reading ?? ""));
    this.box.classList.toggle("bc-refused", Boolean(error));
    this.box.classList.toggle("bc-wanted", Boolean(wanted));
    for (const control of this.controls) control.ariaInvalid = error ? "true" : null;
    if (error) this.reveal();
  }

  /** Opens the fold that the field is in. */
  reveal() {
    this.box.closest(".bc-form details")?.setAttribute("open", "");
  }

  focus() {
    this.reveal();
    find(this.box, ":is(input, select, textarea):not([hidden])").focus();
  }
}
