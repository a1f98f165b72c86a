// A calculator's panel: it adds the case to the machine, or takes an item's change back.

import { siteUrl } from "../site/index.js";
import { make, makeButton } from "../widget/dom.js";
import { BeltCalculator } from "../widget/element.js";
import { Outcome } from "../widget/files.js";
import { ask, change, state } from "./copy.js";

/**
 * @param {import("../widget/element.js").BeltCalculator} widget
 * @param {HTMLElement} panel
 */
export function fillPanel(widget, panel) {
  if (panel.children.length) return;
  const item = new URLSearchParams(location.hash.slice(1)).get("item");
  const outcome = new Outcome();
  const name = make("input", { type: "text", maxlength: "200", autocomplete: "off" });
  const link = make("a", { href: siteUrl("machine/") }, "Open the machine");

  /**
   * @param {"add" | "update"} action
   * @param {object} more
   */
  async function send(action, more) {
    const { inputs, leftovers } = widget.form;
    try {
      const { calculator } = widget.dataset;
      const { said } = await change(action, { calculator, inputs, ...more });
      const notes = [];
      if (leftovers.length) notes.push("It has values that are still from the example.");
      if (!state().isStored) notes.push("This browser cannot keep it. Save the machine to a file.");
      outcome.say(said, notes);
      if (action === "update") link.click();
    } catch (error) {
      outcome.refuse(error);
    }
  }

  const add = () => send("add", { name: name.value });
  name.addEventListener("keydown", ({ key }) => key === "Enter" && add());
  const first = { class: "bc-button bc-on" };
  const row = (/** @type {Node[]} */ ...parts) =>
    make("div", { class: "bc-buttons", style: "align-items: center" }, ...parts);
  if (item === null) {
    const buttons = row(makeButton("Add", add, first), link);
    panel.replaceChildren(make("label", {}, "Name in the machine", name), buttons, outcome.element);
    name.focus();
    return;
  }
  panel.classList.add("bc-open-item");
  const naming = make("label", { hidden: "" }, "Name in the machine", name);
  const addNew = () => {
    if (!naming.hidden) return add();
    naming.hidden = false;
    name.focus();
  };
  panel.replaceChildren(
    make("div", {}, "This is ", make("b", {}, item), ". Change it, then update the machine."),
    naming,
    row(
      makeButton("Update the machine", () => send("update", { item }), first),
      makeButton("Add as a new item", addNew),
      link,
    ),
    outcome.element,
  );
  // The theme leaves the scrolling to a fragment's target, and this one has none.
  requestAnimationFrame(() => scrollTo(0, 0));
  lendBelts(widget).catch((error) => outcome.refuse(error));
}

/**
 * While an item is open, its calculator knows the belts that the machine's file carries.
 * @param {import("../widget/element.js").BeltCalculator} widget
 */
async function lendBelts(widget) {
  const { shared } = BeltCalculator;
  const { catalog } = await ask("belts");
  if (!catalog || widget.signal.aborted) return;
  const visitors = shared.catalog;
  shared.catalog = catalog;
  document.dispatchEvent(new Event("beltcore:catalog"));
  widget.signal.addEventListener("abort", () => {
    if (shared.catalog === catalog) shared.catalog = visitors;
  });
  widget.calculate();
}
