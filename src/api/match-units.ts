import type { Locales } from "../locale/tag.js";
import { bestUnit } from "../match/best.js";
import { type MatchOptions, matchNames, type UnitMatch } from "../match/matches.js";
import { type Contexts, withChanges } from "../match/query.js";
import { checkedText } from "../parse/read.js";
import { MAX_TEXT_LENGTH } from "../support/limits.js";
import { integer, invalidOption } from "../support/options.js";
import { exactKey } from "../unicode/normalize.js";
import { parserContext } from "./unit-parser.js";
import type { RegistryOption } from "./unit-registry.js";

/** The options are checked now. */
export function contextsFor(locales: Locales, options: MatchOptions & RegistryOption): Contexts {
  const own = parserContext(locales, options);
  return (changes) => (changes ? parserContext(locales, { ...options, ...changes }) : own);
}

const correcting = (contexts: Contexts): Contexts => withChanges(contexts, { fuzzy: true });

/** An autocomplete box starts empty, and so may a cell, which is no error. */
export const isBlank = (text: unknown): boolean =>
  typeof text === "string" && text.length <= MAX_TEXT_LENGTH && !exactKey(text);

const limitOf = ({ limit }: MatchOptions): number | undefined => integer("limit", limit, 0, Number.MAX_SAFE_INTEGER);

/**
 * Ranks the units that a misspelt or unfinished name may mean, for a person to choose from.
 *
 * @example
 * matchUnits("kilom", "en", { limit: 1 })[0].unit; // "kilometer"
 */
export function matchUnits(text: string, locales?: Locales, options: MatchOptions & RegistryOption = {}): UnitMatch[] {
  const contexts = correcting(contextsFor(locales, options));
  const { threshold = 0.75 } = options;
  if (typeof threshold !== "number" || !(threshold >= 0 && threshold <= 1))
    throw invalidOption("threshold", "from 0 to 1", threshold);
  const limit = limitOf(options);
  return isBlank(text) ? [] : matchNames(checkedText(text), contexts(), threshold).slice(0, limit);
}

/**
 * The id of the unit that a name surely means, however it is misspelt or run together. With a `threshold` it is the
 * first of `matchUnits`, which may be a guess.
 *
 * @example
 * bestMatch("kilomter", "en"); // "kilometer"
 * bestMatch("later", "en"); // undefined
 */
export function bestMatch(
  text: string,
  locales?: Locales,
  options: MatchOptions & RegistryOption = {},
): string | undefined {
  const contexts = correcting(contextsFor(locales, options));
  if (options.threshold !== undefined) return matchUnits(text, locales, options)[0]?.unit;
  return limitOf(options) === 0 || isBlank(text) ? undefined : bestUnit(checkedText(text).chars, contexts);
}
