import type { LocaleFields } from "../../data/shapes.js";
import { patternKeys, unpackEntry } from "../../src/locale/unpack.js";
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

function packEntry(names: Names, layout: Layout, where: string): string {
  const fields = [names.displayName, names.gender, names.per, ...patternKeys(layout).map((key) => names.patterns[key])];
  const forms = [names.displayName, ...Object.values(names.patterns)].filter(Boolean);
  const stems = forms.length > 1 ? findStems(names.patterns.other, forms) : [];
  const shorten = (text: string): string =>
    stems.reduce((result, stem, index) => result.split(stem).join(`$${index}`), text);
  const entry = [stems.join(" "), ...fields.map((field, index) => (index === 1 ? field : shorten(field ?? "")))]
    .join("|")
    .replace(/\|+$/, "");
  if (entry.includes(";") || fingerprint(unpackEntry(entry, layout)) !== fingerprint(names))
    reject("a name that does not survive packing", where);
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
    return fingerprint(names) === fingerprint(short?.get(key)) ? "^" : packEntry(names, layout, `${where} ${key}`);
  });
  return entries.join(";").replace(/;+$/, "");
}
