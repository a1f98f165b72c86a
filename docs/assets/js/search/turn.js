// Building the search index takes a core for a while, so it waits until Python has started. The
// page has no hold on Material's worker, and so the two speak through a channel.

const CHANNEL = "beltcore-search";
const [WAITING, GO] = ["waiting", "go"];
const LONGEST_WAIT_MS = 3000;

/** In the page. The worker may come to listen before this or after it. */
export function giveTurn() {
  const channel = new BroadcastChannel(CHANNEL);
  channel.onmessage = ({ data }) => data === WAITING && channel.postMessage(GO);
  channel.postMessage(GO);
}

/**
 * In the worker.
 * @returns {Promise<void>}
 */
export function awaitTurn() {
  const channel = new BroadcastChannel(CHANNEL);
  channel.postMessage(WAITING);
  return new Promise((resolve) => {
    channel.onmessage = ({ data }) => data === GO && resolve(undefined);
    setTimeout(resolve, LONGEST_WAIT_MS);
  }).then(() => channel.close());
}
