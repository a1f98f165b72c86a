// Wraps Material's search worker. That one splits a query at spaces and takes each part as a
// prefix, so "NE 22" would not put NE 22 first, and "ne22" would find nothing.

import { beltFinder } from "./names.js";
import { awaitTurn } from "./turn.js";
import { plainWords } from "./words.js";

/** @typedef {{ location: string, title: string, text: string }} Doc */

// Material's types of message.
const [SETUP, QUERY, RESULT] = [0, 2, 3];
const COATINGS_PAGE = "handbook/coatings/";

const root = new URL("../../", location.href);
const post = self.postMessage.bind(self);

/** @type {Map<string, Doc>} */
let docs = new Map();
/** The queries that Material has yet to answer, oldest first. @type {string[]} */
const queries = [];

const catalogue = fetch(new URL("search/belts.json", root))
  .then((response) => response.json())
  // Without the names, the ordinary search still works.
  .catch(() => ({ belts: [], coatings: [] }))
  .then(({ belts, coatings }) => ({ find: beltFinder(belts), coatings: new Set(coatings) }));

/**
 * The page that a query names outright, if any.
 * @param {string} query
 * @returns {Promise<{ page: string, doc: Doc } | undefined>}
 */
async function named(query) {
  const { find, coatings } = await catalogue;
  const match = find(query);
  const code = query.toUpperCase().replace(/\b(?:COATINGS?|EXTREMULTUS|FORBO)\b|\s/g, "");
  // PU is also a family of Esband belts, which is what most people mean by it.
  const isCode = coatings.has(code) && query.trim().toUpperCase() !== "PU";
  const page = match?.belt.location ?? (isCode ? COATINGS_PAGE : undefined);
  const doc = page && docs.get(page);
  if (!doc) return undefined;
  if (!match?.size) return { page, doc };
  return { page, doc: { ...doc, location: match.location, title: `${doc.title}, ${match.size}` } };
}

const turn = awaitTurn().then(() => importScripts(new URL(SITE.stockSearchWorker, root)));

// This listener is added before Material's, so it sees each message first.
addEventListener("message", (event) => {
  const { data: message } = event;
  if (message.type === SETUP && event.isTrusted) {
    // Material sends no query until it has the answer to this.
    event.stopImmediatePropagation();
    turn.then(() => dispatchEvent(new MessageEvent("message", { data: message })));
  } else if (message.type === SETUP) {
    docs = new Map(
      message.data.docs.map((/** @type {Doc} */ doc) => [decodeURI(doc.location), doc]),
    );
  } else if (message.type === QUERY) {
    queries.push(message.data);
    message.data = plainWords(message.data);
  }
});

/** @param {{ type: number, data: { items: Doc[][] } }} message */
self.postMessage = async (message) => {
  const first = message.type === RESULT && (await named(queries.shift() ?? ""));
  if (first) {
    const others = message.data.items.filter((group) =>
      group.every(({ location }) => decodeURI(location) !== first.page),
    );
    const hit = { ...first.doc, score: 1e9, terms: {} };
    message.data.items = [[hit], ...others];
  }
  post(message);
};
