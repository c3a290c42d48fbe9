import { readdirSync, readFileSync } from "node:fs";

export const pages = [
  "README.md",
  ...readdirSync("docs").flatMap((file) => (file.endsWith(".md") ? `docs/${file}` : [])),
];

export const textOf = (page) => readFileSync(page, "utf8");

/** A page's fenced blocks in one language. */
export const blocksOf = (page, language) =>
  [...textOf(page).matchAll(/^```(\w+)\n(.*?)^```/gms)].flatMap(([, name, block]) => (name === language ? block : []));
