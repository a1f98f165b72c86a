import { whenQuiet } from "../runtime/index.js";
import { giveTurn } from "./turn.js";

// The index is built once Python is out of the way, or as soon as the user wants it.
const field = document.querySelector("[data-md-component=search-query]");
const wanted = new Promise((resolve) => {
  if (document.activeElement === field) resolve(undefined);
  field?.addEventListener("focus", resolve, { once: true });
});
Promise.race([wanted, whenQuiet()]).then(giveTurn);

// Material closes its search when a new page arrives. An order text can lead to the page that is
// already open, and the calculator then takes that click for itself.
addEventListener(
  "click",
  ({ target, ctrlKey, metaKey }) => {
    const link = target instanceof Element && target.closest("a.md-search-result__link");
    if (!(link instanceof HTMLAnchorElement) || ctrlKey || metaKey) return;
    if (link.pathname !== location.pathname) return;
    const toggle = document.getElementById("__search");
    if (!(toggle instanceof HTMLInputElement)) return;
    // Afterwards, once the link has been followed. Material restores the scroll as it closes.
    setTimeout(() => {
      if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
      if (toggle.checked) toggle.click();
      setTimeout(() => document.getElementById(link.hash.slice(1))?.scrollIntoView(), 150);
    });
  },
  { capture: true },
);
