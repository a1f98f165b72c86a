// What every page needs, and what other scripts may import.

import { followAnchorsNatively } from "./anchors.js";
import { startAtTheTop } from "./arrival.js";
import { reloadIfMixed } from "./build.js";
import { onPage } from "./page.js";
import { releaseLastPage } from "./release.js";

export { reloadIfOutdated } from "./build.js";
export { onPage, siteUrl } from "./page.js";
export { keep, recalled } from "./session.js";
export { currentUnits } from "./units.js";

onPage(reloadIfMixed);
onPage(releaseLastPage);
onPage(followAnchorsNatively);
onPage(startAtTheTop);

// A table that scrolls sideways must be within reach of the keyboard.
const tables = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    if (target.scrollWidth > target.clientWidth) target.setAttribute("tabindex", "0");
    else target.removeAttribute("tabindex");
  }
});
onPage(() => {
  tables.disconnect();
  for (const table of document.querySelectorAll(".md-typeset__scrollwrap")) tables.observe(table);
});
