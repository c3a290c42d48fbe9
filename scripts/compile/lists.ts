import { listChanges } from "../../data/cldr-gaps.js";
import type { LocaleFields } from "../../data/shapes.js";
import { packLists } from "../../src/locale/lists.js";
import { readJson, reject, required, type Table } from "./cldr.js";

const CLDR_TYPES = { conjunction: "standard", disjunction: "or", unit: "unit" };

export function compileLists(tag: string): Pick<LocaleFields, "lists" | "listChanges"> {
  const { main } = readJson<{ main: Table<{ listPatterns: Table<Table> }> }>(
    `cldr-misc-full/main/${tag}/listPatterns.json`,
  );
  const lists = packLists((type, style) => {
    const key = `listPattern-type-${CLDR_TYPES[type]}${style === "long" ? "" : `-${style}`}`;
    const patternOf = (name: string): string => {
      const pattern = required(required(required(main, tag, "listPatterns").listPatterns, key, tag), name, tag);
      return /[;|]|\{1\}.*\{0\}/.test(pattern) ? reject(`the list pattern '${pattern}'`, tag) : pattern;
    };
    return { two: patternOf("2"), start: patternOf("start"), middle: patternOf("middle"), end: patternOf("end") };
  });
  return { lists, listChanges: listChanges[tag.split("-")[0] as string] ?? [] };
}
