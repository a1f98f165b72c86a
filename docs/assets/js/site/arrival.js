// Material saves the scroll position a moment late. If that is while it follows a link, it opens
// the next page at the last one's position.

let cameByLink = false;

addEventListener("popstate", () => {
  cameByLink = false;
});
addEventListener(
  "click",
  ({ target }) => {
    cameByLink ||= target instanceof Element && Boolean(target.closest("a"));
  },
  { capture: true },
);

export function startAtTheTop() {
  if (cameByLink && history.state) {
    history.replaceState(null, "");
    scrollTo(0, 0);
    if (location.hash) document.getElementById(location.hash.slice(1))?.scrollIntoView();
  }
  cameByLink = false;
}
