/** Builds dist/: a module for each source file, for bundlers, and from those what Node and a plain page load. */
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { readEntries } from "./build/entries.js";
import { groupModules, shrinkModules } from "./build/modules.js";
import { buildForNode } from "./build/node.js";
import { buildForPage } from "./build/page.js";
import { buildTypes } from "./build/types.js";

const entries = readEntries();
const compiler = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin/tsc");

rmSync("dist", { recursive: true, force: true });
execFileSync(process.execPath, [compiler, "--project", "src"], { stdio: "inherit" });
const modules = shrinkModules();
await buildForNode(entries);
await buildForPage(entries);
buildTypes(entries);
rmSync("dist/cli", { recursive: true });
groupModules(modules.filter((path) => !path.startsWith("dist/cli/")));
