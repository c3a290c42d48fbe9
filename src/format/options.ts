import type { KnownCase } from "../../data/generated/option-values.js";
import type { Width } from "../../data/shapes.js";
import type { RoundingOptions } from "../number/precision.js";
import type { PreferenceOptions } from "../preferences/options.js";
import type { Usage } from "../preferences/usage.js";

/** How much of a unit's name to write: "5 kilometers", "5 km" or "5km". */
export type UnitDisplay = Width;

/**
 * The number options have the names and meanings that they have in `Intl.NumberFormat`.
 *
 * @example
 * unit(1.5, "cup").format("en", { fractions: 4, unitDisplay: "short" }); // "1½ c"
 */
export interface FormatOptions extends RoundingOptions, PreferenceOptions {
  /** `"long"` by default. */
  unitDisplay?: UnitDisplay | undefined;
  /** Such as `"dative"`. A case that the locale lacks falls back to the nominative. */
  grammaticalCase?: KnownCase | (string & {}) | undefined;
  /** Converts to the units that the reader uses for a purpose, such as `"road"` or `"person-height"`. */
  usage?: Usage | undefined;
  minimumIntegerDigits?: number | undefined;
  trailingZeroDisplay?: "auto" | "stripIfInteger" | undefined;
  useGrouping?: boolean | "auto" | "always" | "min2" | undefined;
  signDisplay?: "auto" | "always" | "exceptZero" | "negative" | "never" | undefined;
  notation?: "standard" | "scientific" | "engineering" | "compact" | undefined;
  compactDisplay?: "short" | "long" | undefined;
  numberingSystem?: string | undefined;
  /** Writes the nearest fraction: "1½ cups". Give the largest denominator, or a list of those allowed. */
  fractions?: number | readonly number[] | undefined;
  /** Leaves out the parts of a mixed unit that are zero: "6 feet". With `prefer` it is the default. */
  hideZeroParts?: boolean | undefined;
  /** Keeps a number and its unit on one line, with a no-break space. */
  noBreak?: boolean | undefined;
  /** Writes a duration as "1:05:09", and a pace as "6:00/km". */
  clock?: boolean | undefined;
}
