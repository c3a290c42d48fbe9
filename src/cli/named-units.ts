/** The units that `--to` and `--unit` name. */
import { parserContext, targetOf, type UnitParserOptions } from "../api/unit-parser.js";
import { chosenPair } from "../parse/conversion.js";
import type { Candidate } from "../parse/model/readings.js";
import { chosen, type Readings, unitsOf } from "../parse/read.js";
import { unlessRefused } from "../support/errors.js";
import type { Flags } from "./arguments.js";

/** All that a name may mean, until an amount narrows it. */
export type Target = Readings<Candidate>;

export const readingLocale = (flags: Flags): string | undefined => flags["from-locale"] ?? flags.locale;

/** The name may be in either locale's language, and is the reader's first. */
export function targetNamed(name: string, flags: Flags, options: UnitParserOptions): Target {
  const { locale, territory } = flags;
  return (
    unlessRefused(() => targetOf(name, locale, { ...options, territory })) ??
    targetOf(name, readingLocale(flags), options)
  );
}

/** The id of `--unit`, which is the writer's first. `--only` and the target narrow it, as they do an amount's unit. */
export function bareUnit(flags: Flags, options: UnitParserOptions, target: Target | undefined): string | undefined {
  const { unit } = flags;
  if (unit === undefined) return undefined;
  const namedIn = (locale: string | undefined): Target => unitsOf(unit, parserContext(locale, options));
  const units = unlessRefused(() => namedIn(readingLocale(flags))) ?? namedIn(flags.locale);
  return (target ? chosenPair(units, target)[0] : chosen(units)).measure.id;
}
