/** Measures the built package beside its peers, and fails if it is below a floor. Name parts to run only those. */
import { cpus } from "node:os";
import { reportParsing } from "./parsing.js";
import { reportColdStart, reportHeap } from "./process.js";
import { reportDenseProse } from "./prose.js";
import { reportRealText } from "./real-text.js";
import { reportSpeed } from "./speed.js";

const PARTS = {
  speed: reportSpeed,
  parsing: reportParsing,
  real: reportRealText,
  dense: reportDenseProse,
  cold: reportColdStart,
  heap: reportHeap,
};
const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) throw new Error(`no part '${unknown}'; there are ${Object.keys(PARTS).join(", ")}`);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const [name, report] of Object.entries(PARTS)) if (!wanted.length || wanted.includes(name)) report();
