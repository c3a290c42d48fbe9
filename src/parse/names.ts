import { prefixable, variants } from "../../data/generated/tables.js";
import { remember } from "../cache.js";
import { measureOf } from "../units/measure.js";
import type { Context, Reading } from "./context.js";
import { type Entry, SCALES } from "./lexicon.js";
import * as RANK from "./ranks.js";
import { afterLoose, beforeLoose, looseKey } from "./text.js";
import type { Affix, Prefix, Vocabulary } from "./vocabulary.js";

export const MAX_NAME_LENGTH = 100;

const WIDELY_USED = ["nano", "micro", "milli", "kilo", "mega", "giga"];

type Found = Pick<Entry, "id" | "rank" | "symbol">;

/** The entries for a name as it is written, and at a lower rank for its loose key. */
export function listed(name: string, loose: string, { exact, loose: index }: Vocabulary): Entry[] {
  const loosely = (index.get(loose) ?? []).map((entry) => ({ ...entry, rank: RANK.loosened(entry.rank) }));
  return [...(exact.get(name) ?? []), ...loosely];
}

/** The name between an affix's words, if it has them. */
export function inside(name: string, loose: string, { looseBefore, looseAfter }: Affix): string | undefined {
  if (!loose.startsWith(looseBefore) || !loose.endsWith(looseAfter)) return undefined;
  return beforeLoose(afterLoose(name, looseBefore) ?? "", looseAfter)?.replace(/^[ .-]+|[ -]+$/g, "") || undefined;
}

/** How far a prefix on a name is to be trusted; undefined if nobody writes it. */
function prefixedRank(
  core: Found,
  { prefix, symbol }: Prefix,
  asWritten: boolean,
  { registry }: Context,
): number | undefined {
  const rule = Object.hasOwn(prefixable, core.id) ? prefixable[core.id] : undefined;
  const everyday = rule ? rule[1].split(" ").includes(prefix) : WIDELY_USED.includes(prefix);
  const custom = registry.custom?.details.get(core.id)?.prefixable;
  const unit = registry.units.get(core.id);
  // "Kilopound" is heard, but "centigrados" is no hundredth of a degree.
  const takesPrefix = custom || (unit?.takesPrefix && !unit.offset && WIDELY_USED.includes(prefix));
  if (core.rank >= RANK.narrow || (!rule && !takesPrefix) || (rule?.[2] && !everyday)) return undefined;
  if (!symbol) return RANK.prefixed + (asWritten ? 0 : 0.2) + core.rank / 100;
  if (!core.symbol || !(rule || custom)) return undefined;
  const exact = asWritten && core.rank < RANK.loose;
  if (everyday) return exact ? RANK.prefixedSymbol : RANK.loosened(RANK.prefixedSymbol);
  return exact ? RANK.prefixed : undefined;
}

function prefixed(name: string, loose: string, context: Context): Found[] {
  return context.vocabulary.prefixes.flatMap((prefix) => {
    const rest = inside(name, loose, prefix);
    // "k g" and "m.s" are not prefixed symbols.
    if (!rest || (prefix.symbol && !/[ .]/.test(prefix.before + prefix.after) && /[ .-]/.test(name.replace(rest, ""))))
      return [];
    // Nor is "kilos" a kilosecond.
    if (!prefix.symbol && /^\p{LC}{1,2}$/u.test(rest)) return [];
    const asWritten = name.startsWith(prefix.before) && name.endsWith(prefix.after);
    return listed(rest, looseKey(rest), context.vocabulary).flatMap((core) => {
      const rank = prefixedRank(core, prefix, asWritten, context);
      return rank === undefined ? [] : { id: prefix.prefix + core.id, rank };
    });
  });
}

/** A word for "degree" on either side of a scale, however written: "deg F", "° c", "santigrat derece". */
function degreesOfScale(loose: string, { degrees, loose: index }: Vocabulary): Found[] {
  return [...degrees].flatMap((degree) => {
    const scale = loose.startsWith(degree)
      ? loose.slice(degree.length)
      : loose.endsWith(degree)
        ? loose.slice(0, -degree.length)
        : "";
    return (index.get(scale) ?? []).flatMap(({ id }) => (SCALES.includes(id) ? { id, rank: RANK.phrase } : []));
  });
}

function uninflected(name: string, context: Context): Found[] {
  const { vocabulary } = context;
  const loose = looseKey(name);
  return [...listed(name, loose, vocabulary), ...prefixed(name, loose, context), ...degreesOfScale(loose, vocabulary)];
}

function inflected(name: string, context: Context): (Found & { stem: string })[] {
  const loose = looseKey(name);
  return context.vocabulary.endings.flatMap((ending) => {
    const stem = loose.endsWith(ending) ? beforeLoose(name, ending)?.replace(/['-]$/, "") : undefined;
    // A one-letter stem and "s" is more likely something else, and "m s" is a product.
    if (!stem || stem.endsWith(" ") || /^\p{LC}$/u.test(stem)) return [];
    return uninflected(stem, context).map(({ id, rank }) => ({
      id,
      rank: RANK.inflected + rank / 10 + ending.length / 1000,
      stem,
    }));
  });
}

/** Whether a name leaves open which variant it means: all its words are also in a name of the other one. */
function isNeutral(name: string, other: string, { loose }: Vocabulary): boolean {
  const words = name.split(/[ /]/).map(looseKey);
  for (const [key, entries] of loose) {
    if (entries.some(({ id }) => id === other) && words.every((word) => key.includes(word))) return true;
  }
  return false;
}

/** A territory has its own gallon, and its own degrees. */
function inTerritory(found: Found, name: string, { system, temperature, vocabulary }: Context): Found[] {
  const { id, rank } = found;
  const degrees = { id: temperature, rank: Math.max(rank + 0.01, RANK.bareDegrees) };
  if (id === "generic" || id === "degree") return id === "degree" ? [found, degrees] : [degrees];
  const table = variants[system] ?? {};
  const variant = Object.hasOwn(table, id) ? table[id] : undefined;
  return variant && isNeutral(name, variant, vocabulary)
    ? [
        { id: variant, rank },
        { id, rank: rank + 0.02 },
      ]
    : [found];
}

/** Each unit once, best first. */
export function best<Each extends Reading>(readings: readonly Each[]): Each[] {
  const seen = new Set<string>();
  return [...readings]
    .sort((a, b) => a.rank - b.rank)
    .filter(({ measure }) => !seen.has(measure.id) && seen.add(measure.id));
}

/** "mW" is never megawatts, even where milliwatts are not allowed. */
function keepPrefix(readings: Reading[]): Reading[] {
  const [{ measure: written, rank }] = readings as [Reading];
  const units = ({ measure }: Pick<Reading, "measure">): string =>
    measure.terms.map(({ unit, power }) => unit.name + power).join();
  const wellWritten = rank < RANK.loose || rank === RANK.prefixed;
  if (!wellWritten || !written.terms.some(({ prefix }) => prefix)) return readings;
  return readings.filter(
    (other) => other.rank < RANK.loose || other.measure === written || units(other) !== units({ measure: written }),
  );
}

/** The units that one name may mean, best first. The name is an exact key. */
export function readName(name: string, context: Context): Reading[] {
  if (!name || name.length > MAX_NAME_LENGTH) return [];
  return context.names.get(name) ?? remember(context.names, name, findName(name, context), 256);
}

function findName(name: string, context: Context): Reading[] {
  const found = [
    ...uninflected(name, context).flatMap((each) => inTerritory(each, name, context)),
    ...inflected(name, context).flatMap((each) => inTerritory(each, each.stem, context)),
  ];
  const corrected = found.length ? undefined : context.correct?.(name);
  if (corrected) found.push({ id: corrected, rank: RANK.typo });
  const readings = best(found.map(({ id, rank }) => ({ measure: measureOf(context.registry, id), rank })));
  return readings.length > 1 ? keepPrefix(readings) : readings;
}
