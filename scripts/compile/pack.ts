import type { LocaleFields } from "../../data/shapes.js";
import { closedUp, patternKeys, unpackEntry, wordsOf } from "../../src/locale/unpack.js";
import type { Names } from "../../src/units/model.js";
import { reject } from "./cldr.js";
import type { NameTable } from "./names.js";

type Layout = Pick<LocaleFields, "plurals" | "cases">;

function fingerprint(names: Names | undefined): string {
  return names
    ? JSON.stringify([names.displayName, names.gender, names.per, Object.entries(names.patterns).sort()])
    : "";
}

/**
 * The start of each word that most forms share. With those taken out, units that inflect alike have the same text,
 * which gzip stores once.
 */
function findStems(other: string, forms: readonly string[]): string[] {
  const stems = (other.match(/[\p{L}\p{M}]+/gu) ?? []).flatMap((word) => {
    const letters = [...word];
    for (let length = letters.length; length > 1; length--) {
      const stem = letters.slice(0, length).join("");
      if (forms.filter((form) => form.includes(stem)).length > forms.length * 0.8) return [stem];
    }
    return [];
  });
  return [...new Set(stems)].slice(0, 10);
}

/** The words of the key, which cost nothing, unless the forms share other stems. */
function stemsFor(key: string, { patterns }: Names, forms: readonly string[]): { stems: string[]; written: string } {
  const words = key.split("-");
  const found = forms.length > 2 ? findStems(patterns.other, forms) : [];
  const fromKey = found.every((stem) => words.includes(stem));
  return fromKey ? { stems: words, written: "" } : { stems: found, written: found.join(" ") };
}

function packEntry(key: string, names: Names, layout: Layout, where: string): string {
  const displayName = names.displayName === wordsOf(names.patterns.other) ? "" : names.displayName;
  const patterns = [names.per, ...patternKeys(layout).map((name) => names.patterns[name])];
  const fields = [
    displayName,
    names.gender,
    ...patterns.map((pattern) => pattern?.replace(/^(\{0\} (?=.))?/, (lead) => (lead ? "" : "!"))),
  ];
  const { stems, written } = stemsFor(key, names, [displayName, ...Object.values(names.patterns)].filter(Boolean));
  const shorten = (text: string): string =>
    stems.reduce((result, stem, index) => (/^\D{2}/.test(stem) ? result.split(stem).join(`$${index}`) : result), text);
  const entry = [written, ...fields.map((field, index) => (index === 1 ? field : shorten(field ?? "")))]
    .join("|")
    .replace(/\|+$/, "");
  if (entry.includes(";") || fingerprint(unpackEntry(entry, key, layout)) !== fingerprint(names)) {
    reject("a name that does not survive packing", where);
  }
  return entry;
}

export interface Neighbours {
  parent: NameTable | undefined;
  short: NameTable | undefined;
}

/** Writes one width in the form that `LocaleData` describes. */
export function packWidth(
  keys: readonly string[],
  table: NameTable,
  { parent, short }: Neighbours,
  layout: Layout,
  where: string,
): string {
  for (const key of table.keys()) if (!keys.includes(key)) reject(`the unit '${key}', which English lacks,`, where);
  const entries = keys.map((key) => {
    // A gendered power that the parent has and this locale lacks is overridden by the plain one.
    const names = table.get(key) ?? (parent?.has(key) ? table.get(key.replace(/-\w+$/, "")) : undefined);
    if (!names) return key.startsWith("power") ? "" : reject(`no '${key}'`, where);
    if (fingerprint(names) === fingerprint(parent?.get(key))) return "";
    const shortNames = short?.get(key);
    if (fingerprint(names) === fingerprint(shortNames)) return "^";
    if (shortNames && fingerprint(names) === fingerprint(closedUp(shortNames, names.displayName))) {
      return `~${names.displayName === shortNames.displayName ? "" : names.displayName}`;
    }
    return packEntry(key, names, layout, `${where} ${key}`);
  });
  return entries.join(";").replace(/;+$/, "");
}
