import type { Locales } from "../locale/tag.js";
import { type MatchOptions, matchNames, type UnitMatch } from "../match/matches.js";
import { checkedText } from "../parse/read.js";
import { MAX_TEXT_LENGTH } from "../support/limits.js";
import { integer, invalidOption } from "../support/options.js";
import { exactKey } from "../unicode/normalize.js";
import { parserContext } from "./unit-parser.js";
import type { RegistryOption } from "./unit-registry.js";

/**
 * Ranks units by how well their ids, symbols and names match a misspelt or unfinished name.
 *
 * @example
 * matchUnits("kilom", "en", { limit: 1 })[0].unit; // "kilometer"
 */
export function matchUnits(text: string, locales?: Locales, options: MatchOptions & RegistryOption = {}): UnitMatch[] {
  const context = parserContext(locales, options);
  const { threshold = 0.75 } = options;
  if (typeof threshold !== "number" || !(threshold >= 0 && threshold <= 1))
    throw invalidOption("threshold", "from 0 to 1", threshold);
  const limit = integer("limit", options.limit, 0, Number.MAX_SAFE_INTEGER);
  // An autocomplete box starts empty, which is no error.
  if (typeof text === "string" && text.length <= MAX_TEXT_LENGTH && !exactKey(text)) return [];
  return matchNames(checkedText(text), context, threshold).slice(0, limit);
}

/**
 * The id of the first of `matchUnits`, if there is one.
 *
 * @example
 * bestMatch("kilomter", "en"); // "kilometer"
 */
export function bestMatch(
  text: string,
  locales?: Locales,
  options?: MatchOptions & RegistryOption,
): string | undefined {
  return matchUnits(text, locales, options)[0]?.unit;
}
