import type { Locales } from "../locale/tag.js";
import { type Heading, headingOf } from "../match/heading.js";
import type { MatchOptions } from "../match/matches.js";
import { checkedText } from "../parse/read.js";
import { contextsFor, isBlank } from "./match-units.js";
import type { RegistryOption } from "./unit-registry.js";

/** `only` says what the column measures, which lets a short name count: "x_m". */
export type HeadingOptions = Omit<MatchOptions, "threshold" | "limit"> & RegistryOption;

/**
 * Takes a column's or a key's name apart into its label and its unit. It is undefined unless there surely is a unit.
 *
 * @example
 * parseHeading("Weight (kg)", "en"); // { label: "Weight", unit: "kilogram" }
 */
export function parseHeading(text: string, locales?: Locales, options: HeadingOptions = {}): Heading | undefined {
  const contexts = contextsFor(locales, options);
  return isBlank(text) ? undefined : headingOf(checkedText(text).typed, contexts);
}
