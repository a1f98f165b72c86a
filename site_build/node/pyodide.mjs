// Runs a Python script in Pyodide, with the job's folder as `/job`.

import { readFileSync } from "node:fs";
import { answer } from "./job.mjs";

await answer(async (job, require) => {
  /** @type {typeof import("pyodide")} */
  const { loadPyodide } = require("pyodide");
  const pyodide = await loadPyodide({
    stdLibURL: job.stdlib,
    stdout: console.error,
    // The same bytecode every time, without the columns that only a traceback's carets need.
    env: { PYTHONHASHSEED: "0", PYTHONNODEBUGRANGES: "1" },
  });
  pyodide.mountNodeFS("/job", job.folder);
  pyodide.runPython(readFileSync(job.script, "utf8"));
  pyodide.globals.get(job.call)();
});
