import { readdirSync } from "node:fs";

/** The tag of every compiled locale. */
export const allLocales: readonly string[] = readdirSync("data/generated/locales").flatMap(
  (file) => /^(.+)\.js$/.exec(file)?.[1] ?? [],
);
