/** csv-parse is built into the command, so that those who use only the library do not install it. */
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Plugin } from "esbuild";

const MODULE = import.meta.resolve("csv-parse/sync");

export const bundleCsvParse: Plugin = {
  name: "bundle-csv-parse",
  setup: ({ onResolve }) => onResolve({ filter: /^csv-parse\/sync$/ }, () => ({ path: fileURLToPath(MODULE) })),
};

/** Its licence asks for this in every copy. */
export const csvParseNotice = (): string =>
  `/*! This file includes csv-parse.\n\n${readFileSync(new URL("../LICENSE", MODULE), "utf8")}*/`;
