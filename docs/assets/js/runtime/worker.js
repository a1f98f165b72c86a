// Runs `beltcore` in Pyodide, off the page's thread.

import { unzipSync, unzlibSync } from "fflate";
import { withoutWasmGc } from "./safari.js";

const ROOT = new URL("../../", location.href);
const APP = "/app";
const {
  pyodide: PYODIDE,
  lock: LOCK,
  wasm: WASM,
  stdlib: STDLIB,
  beltcore: PACKAGE,
  workbooks: WORKBOOKS,
} = SITE.runtime;
const TOTAL_BYTES = WASM.bytes + STDLIB.bytes + PACKAGE.bytes;

/** The package is asked for when this share of Pyodide has come, and arrives while that starts. */
const NEARLY_ALL = 0.95;
/** Each report of the download has the page painted again, which takes time from Python. */
const REPORT_MS = 250;
/** Chores wait for a pause in the typing. */
const PAUSE_MS = 400;
/** Less than the silence for which the page takes a worker for dead. */
const WORKBOOKS_MS = 20_000;

const networkFetch = fetch.bind(self);
let receivedBytes = 0;
/** @type {number | undefined} */
let nextReport;

/** @param {import("./messages.js").FromWorker} message */
function tell(message) {
  postMessage(message);
}

/** @param {unknown} error Only Chrome's stack holds the message too. */
function described(error) {
  const stack = (error instanceof Error && error.stack) || "";
  return stack.includes(String(error)) ? stack : `${error}\n${stack}`;
}

/** @param {Uint8Array} bytes Python writes a traceback in one piece. */
function logError(bytes) {
  console.error(new TextDecoder().decode(bytes));
  return bytes.length;
}

/** @param {string} path */
function address(path) {
  return new URL(path, ROOT).href;
}

/**
 * Reports a failed download at once: Pyodide itself would only log it, and wait for ever.
 * @template T
 * @param {Promise<T>} work
 * @returns {Promise<T>}
 */
function downloaded(work) {
  return work.catch((error) => {
    tell({ type: "failed", cause: "download", detail: String(error) });
    return new Promise(() => {});
  });
}

/**
 * @param {Download} file
 * @param {(share: number) => void} [onShare] told how much of the file has come
 */
async function download(file, onShare) {
  const response = await networkFetch(address(file.path));
  if (!response.ok) throw new Error(`${file.path}: status ${response.status}`);
  // Counted on the side, so that the response itself can be compiled as it arrives.
  downloaded(count(response.clone(), file, onShare));
  return response;
}

/** @param {() => void} onNearlyHere */
async function downloadWasm(onNearlyHere) {
  const response = await download(WASM, (share) => share >= NEARLY_ALL && onNearlyHere());
  if (response.headers.get("Content-Type") === "application/wasm") return response;
  // Browsers compile a stream only if it has this type, which some hosts do not know.
  return new Response(response.body, { headers: { "Content-Type": "application/wasm" } });
}

/** @param {Download} file */
async function downloadZip(file) {
  const zip = (await download(file)).body?.pipeThrough(new DecompressionStream("deflate"));
  return new Uint8Array(await new Response(zip).arrayBuffer());
}

/**
 * @param {Response} response
 * @param {Download} file
 * @param {(share: number) => void} [onShare]
 */
async function count(response, file, onShare) {
  const reader = /** @type {ReadableStream<Uint8Array>} */ (response.body).getReader();
  let bytes = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    bytes += part.value.length;
    receivedBytes += part.value.length;
    onShare?.(bytes / file.bytes);
    if (receivedBytes >= TOTAL_BYTES) reportDownload();
    else nextReport ??= setTimeout(reportDownload, REPORT_MS);
  }
  if (bytes !== file.bytes) throw new Error(`${file.path}: ${bytes} of ${file.bytes} bytes`);
}

function reportDownload() {
  clearTimeout(nextReport);
  nextReport = undefined;
  tell({ type: "loading", progress: Math.min(1, receivedBytes / TOTAL_BYTES) });
}

/** Python asks for this in the middle of an import, and cannot wait for a promise. */
function downloadWorkbooks() {
  const request = new XMLHttpRequest();
  request.open("GET", address(WORKBOOKS.path), false);
  Object.assign(request, { responseType: "arraybuffer", timeout: WORKBOOKS_MS });
  try {
    request.send();
    const bytes = new Uint8Array(request.response);
    return request.status === 200 && bytes.length === WORKBOOKS.bytes && unzlibSync(bytes);
  } catch {
    return false;
  }
}

async function startPython() {
  if (!self.WebAssembly || !self.DecompressionStream) throw new Error("The browser is unfit.");
  const allowWasmGc = withoutWasmGc();
  let askForPackage = () => {};
  const files = new Promise((resolve) => {
    askForPackage = () => resolve(PACKAGE);
  }).then(async (file) => unzipSync(await downloaded(downloadZip(file))));
  // Pyodide's files are asked for at once. It is then handed the responses that are under way.
  const underWay = new Map([
    [address(WASM.path), downloaded(downloadWasm(askForPackage))],
    [address(STDLIB.path), downloaded(downloadZip(STDLIB)).then((zip) => new Response(zip))],
  ]);
  self.fetch = (url, options) => underWay.get(String(url)) ?? networkFetch(url, options);
  const [loader, emscripten] = await downloaded(
    Promise.all(["pyodide.mjs", "pyodide.asm.mjs"].map((name) => import(address(PYODIDE + name)))),
  );

  /** @type {import("pyodide").PyodideAPI} */
  const pyodide = await loader.loadPyodide({
    indexURL: address(PYODIDE),
    stdLibURL: address(STDLIB.path),
    createPyodideModule: emscripten.default,
    lockFileContents: LOCK,
    packageBaseUrl: address(PYODIDE),
  });
  self.fetch = networkFetch;
  allowWasmGc();
  pyodide.setStderr({ write: logError });
  underWay.clear();
  for (const [name, content] of Object.entries(await files)) {
    const path = `${APP}/${name}`;
    pyodide.FS.mkdirTree(path.slice(0, path.lastIndexOf("/")));
    pyodide.FS.writeFile(path, content);
  }
  return pyodide;
}

/** @param {import("pyodide").PyodideAPI} pyodide */
function serve(pyodide) {
  // That module is site_build/runtime/boot.py.
  const started = pyodide.pyimport("sitecustomize").start(APP, downloadWorkbooks);
  const [answer, chores] = [started.get(0), started.get(1)];
  /** @type {number | undefined} */
  let nextChore;
  const doChore = () => {
    try {
      if (!chores.next().done) nextChore = setTimeout(doChore);
    } catch (error) {
      // A request that needs the same work will report it to the user.
      console.error(error);
    }
  };
  // Tests of the trimmed standard library reach Python through this.
  Object.assign(self, { pyodide });
  self.onmessage = ({ data: { id, json } }) => {
    clearTimeout(nextChore);
    /** @param {string} values */
    const report = (values) => tell({ type: "progress", id, json: values });
    try {
      tell({ type: "answer", id, json: answer(json, report) });
      nextChore = setTimeout(doChore, PAUSE_MS);
    } catch (error) {
      if (error instanceof pyodide.ffi.PythonError)
        tell({ type: "raised", id, detail: `${error}` });
      else tell({ type: "failed", cause: "stopped", detail: described(error) });
    }
  };
  tell({ type: "answer", id: 0, json: "null" });
}

startPython()
  .then(serve)
  .catch((error) => tell({ type: "failed", cause: "start", detail: described(error) }));
