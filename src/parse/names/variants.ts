import { kitchens, variants } from "../../../data/generated/tables.js";
import type { Role, Variant } from "../../../data/shapes.js";
import { cached, oncePer } from "../../support/cache.js";
import { gather } from "../../support/gather.js";
import type { Measure } from "../../units/model.js";
import { wordsAt } from "../lexicon/words.js";
import type { Context } from "../model/context.js";
import { withMark } from "../model/criteria.js";
import type { Reader, Rule } from "../model/reader.js";
import type { NameEntry, Vocabulary } from "../model/vocabulary.js";
import { afterGap, afterJoint, afterSign, charAt, isEdge, looseKey } from "../tokens/text.js";
import { type Listed, recast } from "./listed.js";

type Variants = Readonly<Partial<Record<Variant, string>>>;

export const QUALIFIERS: readonly Role[] = ["american", "imperial", "metric"];

const families = new Map(gather(variants, (family) => Object.values(family).map((id) => [id, family] as const)));

/** By unit, the loose keys of its names. */
const keysOf = oncePer((_: Vocabulary) => new Map<string, string[]>());

/** Whether a name leaves open which variant it means: all its words are also in a name of the other one. */
function isNeutral({ key }: NameEntry, other: string, { vocabulary, namesFor }: Context): boolean {
  const words = key.split(/[ /]/).map(looseKey);
  const keys = cached(keysOf(vocabulary), other, (id) => namesFor(id).map((entry) => looseKey(entry.key)));
  return keys.some((each) => words.every((word) => each.includes(word)));
}

/** Whether a name says whose unit it is, as "US cup" does. */
function isQualified({ key }: NameEntry, { words }: Context): boolean {
  const roles = gather(key.split(/[ .]+/), (word) => words.get(word));
  return roles.some(({ role }) => role === "american");
}

/** A country's initials in any language: "U.S. gallon", Afrikaans "VSA-gelling". */
const hasInitials = ({ key }: NameEntry): boolean => /\p{Lu}\.?\p{Lu}/u.test(key) && /\p{Ll}/u.test(key);

function ownVariant({ measure: { id }, entry }: Listed, family: Variants, context: Context): string | undefined {
  const { domain, territory, system, gallons } = context;
  if (family.imperial && !family.metric) {
    const own = family[gallons] as string;
    // Only the British size needs saying, so a plain name is the American one's unless the locale says otherwise.
    const isPlain = id === family.american && !isQualified(entry, context) && !hasInitials(entry);
    return isPlain || isNeutral(entry, own, context) ? own : undefined;
  }
  // CLDR's dessert spoon is 1.8 mL, and every cook's is about 10.
  if (id === "dessert-spoon" && domain === "cooking") return family.metric;
  if (id !== family.american || system === "ussystem" || isQualified(entry, context)) return undefined;
  if (id === "ton") return isNeutral(entry, "tonne", context) ? "tonne" : undefined;
  return domain === "cooking" && id !== "horsepower" ? (kitchens[territory]?.[id] ?? family.metric) : undefined;
}

/** A territory has its own gallon and ton, and in the kitchen its own spoons. */
export function inTerritory(found: Listed, context: Context): readonly Listed[] {
  const family = context.domain !== "science" && !found.entry.count && families.get(found.measure.id);
  const id = family && ownVariant(found, family, context);
  if (!id || id === found.measure.id || !isDefined(id, context)) return [found];
  return [recast(found, id, found.end, found.marks), { ...found, marks: withMark(found.marks, "otherVariant") }];
}

/** Some variants are among the extra units, which a registry may lack. */
const isDefined = (id: string, { registry }: Context): boolean => id.includes("-per-") || registry.units.has(id);

function qualified(found: Listed, role: string, end: number, context: Context): Listed | [] {
  const id = families.get(found.measure.id)?.[role as Variant];
  const fits = id && !found.entry.count && isDefined(id, context);
  return fits ? recast(found, id, end, withMark(found.marks, "assembled")) : [];
}

/** "US tbsp", "gal (UK)", "tonnes métriques". */
export function qualifiedAt(reader: Reader, at: number, innerAt: Rule<Listed>): readonly Listed[] {
  const { text, context } = reader;
  const qualifiersAt = (start: number): ReturnType<typeof wordsAt> =>
    wordsAt(reader, start).filter(({ entry }) => QUALIFIERS.includes(entry.role));
  const before = gather(qualifiersAt(at), ({ entry, end }) =>
    gather(innerAt(reader, afterJoint(text, end)), (found) => qualified(found, entry.role, found.end, context)),
  );
  const after = gather(innerAt(reader, at), (found) => {
    if (!families.has(found.measure.id) || !isEdge(text, found.end)) return [];
    const start = afterGap(text, found.end);
    const inBrackets = afterSign(text, start, "(");
    return gather(qualifiersAt(inBrackets ?? start), ({ entry, end }) => {
      const closing = afterGap(text, end);
      if (inBrackets && charAt(text, closing) !== ")") return [];
      return qualified(found, entry.role, inBrackets ? closing + 1 : end, context);
    });
  });
  return [...before, ...after];
}

/** Whether a measure starts with one of some units, or with a variant of one, as "cup-metric-per-day" does with "cup". */
export const isKindOf = ({ id }: Measure, ids: readonly string[]): boolean =>
  ids.some((each) => id.startsWith(each) && (id[each.length] ?? "-") === "-");
