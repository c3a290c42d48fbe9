import { readPreferences } from "../preferences/options.js";
import type { Measure } from "../units/model.js";
import type { Formatter } from "./formatter.js";
import type { FormatOptions } from "./options.js";

/** The options in effect. Those that have no default are left out unless they were given. */
export interface ResolvedFormatOptions extends FormatOptions {
  /** The requested tag, without extensions, whose language is written; `"en"` if CLDR has none of them. */
  locale: string;
  /** The CLDR locale whose data is used: `"de"` for `"de-DE"`. */
  dataLocale: string;
  numberingSystem: string;
  unit?: string;
}

export function resolvedOptions(formatter: Formatter, measure: Measure | undefined): ResolvedFormatOptions {
  const { settings } = measure && !measure.components ? formatter.wording(measure) : formatter;
  const { tag, locale, precision, preferences, notation } = settings;
  const options: ResolvedFormatOptions = {
    locale: locale.tag.split("-")[0] === tag.language ? tag.name : locale.tag,
    dataLocale: locale.tag,
    numberingSystem: settings.numbering.system,
    unit: measure?.id,
    unitDisplay: settings.width,
    grammaticalCase: settings.grammaticalCase,
    ...readPreferences(preferences),
    minimumIntegerDigits: settings.minimumIntegerDigits,
    minimumFractionDigits: precision.fraction?.[0],
    maximumFractionDigits: precision.fraction?.[1],
    minimumSignificantDigits: precision.significant?.[0],
    maximumSignificantDigits: precision.significant?.[1],
    roundingIncrement: precision.increment,
    roundingMode: precision.mode,
    roundingPriority: precision.priority,
    trailingZeroDisplay: settings.trailingZeroDisplay,
    useGrouping: settings.useGrouping,
    signDisplay: settings.signDisplay,
    notation,
    compactDisplay: notation === "compact" ? settings.compactDisplay : undefined,
    fractions: settings.denominators?.slice(),
    hideZeroParts: settings.hideZeroParts ?? !!preferences.prefer,
    noBreak: settings.noBreak,
    clock: !!settings.clock,
  };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as typeof options;
}
