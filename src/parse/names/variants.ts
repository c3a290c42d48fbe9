import { kitchens, variants } from "../../../data/generated/tables.js";
import type { Variant } from "../../../data/shapes.js";
import { oncePer } from "../../support/cache.js";
import { gather } from "../../support/gather.js";
import { isAsBadAs, withMark } from "../choice/criteria.js";
import type { Context } from "../context.js";
import type { Reader, Rule } from "../reader.js";
import { afterGap, afterJoint, afterSign, isEdge, looseKey } from "../tokens/text.js";
import { wordsAt } from "../words.js";
import type { Found, NameEntry } from "./entry.js";
import type { Lexicon } from "./lexicon.js";

type Family = Readonly<Partial<Record<Variant, string>>>;

const families = new Map(gather(variants, (family) => Object.values(family).map((id) => [id, family] as const)));

/** The loose keys of the names of each unit that has variants. */
const keysById = oncePer(({ names }: Lexicon): Map<string, string[]> => {
  const keys = new Map<string, string[]>();
  for (const [key, entries] of names.entries) {
    for (const { id } of entries) if (families.has(id)) keys.set(id, [...(keys.get(id) ?? []), key]);
  }
  return keys;
});

/** Whether a name leaves open which variant it means: all its words are also in a name of the other one. */
function isNeutral({ key }: NameEntry, other: string, lexicon: Lexicon): boolean {
  const words = key.split(/[ /]/).map(looseKey);
  const keys = keysById(lexicon).get(other);
  return !!keys?.some((each) => words.every((word) => each.includes(word)));
}

/** Whether a name says whose unit it is, as "US cup" does. */
function isQualified({ key }: NameEntry, { words }: Context): boolean {
  const roles = gather(key.split(/[ .]+/), (word) => words.dictionary.entries.get(looseKey(word)) ?? []);
  return roles.some(({ role }) => role === "american");
}

/** A country's initials in any language: "U.S. gallon", Afrikaans "VSA-gelling". */
const hasInitials = ({ key }: NameEntry): boolean => /\p{Lu}\.?\p{Lu}/u.test(key) && /\p{Ll}/u.test(key);

function ownVariant({ id, entry }: Found, family: Family, context: Context): string | undefined {
  const { domain, territory, system, gallons, vocabulary } = context;
  if (family.imperial && !family.metric) {
    const own = family[gallons] as string;
    // Only the British size needs saying, so a plain name is the American one's unless the locale says otherwise.
    const isPlain = id === family.american && !isQualified(entry, context) && !hasInitials(entry);
    return isPlain || isNeutral(entry, own, vocabulary) ? own : undefined;
  }
  // CLDR's dessert spoon is 1.8 mL, and every cook's is about 10.
  if (id === "dessert-spoon" && domain === "cooking") return family.metric;
  if (id !== family.american || system === "ussystem" || isQualified(entry, context)) return undefined;
  if (id === "ton") return isNeutral(entry, "tonne", vocabulary) ? "tonne" : undefined;
  return domain === "cooking" && id !== "horsepower" ? (kitchens[territory]?.[id] ?? family.metric) : undefined;
}

/** A territory has its own gallon and ton, and in the kitchen its own spoons. */
export function inTerritory(found: Found, context: Context): Found[] {
  const family = context.domain !== "science" && !found.entry.count && families.get(found.id);
  const id = family && !isAsBadAs(found, "typo") && ownVariant(found, family, context);
  if (!id || id === found.id || !isDefined(id, context)) return [found];
  return [
    { ...found, id },
    { ...found, marks: withMark(found.marks, "otherVariant") },
  ];
}

/** Some variants are among the extra units, which a registry may lack. */
const isDefined = (id: string, { registry }: Context): boolean => id.includes("-per-") || registry.units.has(id);

function qualified(found: Found, role: string, end: number, context: Context): Found | [] {
  const id = families.get(found.id)?.[role as Variant];
  const fits = id && !found.entry.count && isDefined(id, context);
  return fits ? { ...found, id, end, marks: withMark(found.marks, "assembled") } : [];
}

/** "US tbsp", "gal (UK)", "tonnes métriques". */
export function qualifiedAt(reader: Reader, at: number, innerAt: Rule<Found>): Found[] {
  const { text, context } = reader;
  const qualifiersAt = (start: number): ReturnType<typeof wordsAt> =>
    wordsAt(reader, start).filter(({ entry }) => ["american", "imperial", "metric"].includes(entry.role));
  const before = gather(qualifiersAt(at), ({ entry, end }) =>
    gather(innerAt(reader, afterJoint(reader.text, end)), (found) => qualified(found, entry.role, found.end, context)),
  );
  const after = gather(innerAt(reader, at), (found) => {
    if (!families.has(found.id) || !isEdge(text, found.end)) return [];
    const start = afterGap(text, found.end);
    const inBrackets = afterSign(text, start, "(");
    return gather(qualifiersAt(inBrackets ?? start), ({ entry, end }) => {
      const closing = afterGap(text, end);
      if (inBrackets && text.chars[closing] !== ")") return [];
      return qualified(found, entry.role, inBrackets ? closing + 1 : end, context);
    });
  });
  return [...before, ...after];
}
