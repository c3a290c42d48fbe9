import { UnitError } from "../support/errors.js";
import { choice, integer } from "../support/options.js";

const ROUNDING_MODES = [
  "ceil",
  "floor",
  "expand",
  "trunc",
  "halfCeil",
  "halfFloor",
  "halfExpand",
  "halfTrunc",
  "halfEven",
] as const;
const PRIORITIES = ["auto", "morePrecision", "lessPrecision"] as const;
const INCREMENTS = [1, 2, 5, 10, 20, 25, 50, 100, 200, 250, 500, 1000, 2000, 2500, 5000];
const MAX_PRECISION = 100;

export type RoundingMode = (typeof ROUNDING_MODES)[number];

/**
 * The digit options of `Intl.NumberFormat`, with the same meanings.
 *
 * @example
 * unit(0.825, "kilogram").round({ maximumFractionDigits: 2, roundingMode: "halfEven" }); // 0.82 kilogram
 */
export interface RoundingOptions {
  minimumFractionDigits?: number | undefined;
  maximumFractionDigits?: number | undefined;
  minimumSignificantDigits?: number | undefined;
  maximumSignificantDigits?: number | undefined;
  roundingIncrement?: number | undefined;
  roundingMode?: RoundingMode | undefined;
  roundingPriority?: (typeof PRIORITIES)[number] | undefined;
}

export type DigitRange = readonly [min: number, max: number];

/** Where to round. With both ranges, `priority` picks between them. */
export interface Precision {
  readonly fraction?: DigitRange | undefined;
  readonly significant?: DigitRange | undefined;
  readonly priority: (typeof PRIORITIES)[number];
  readonly increment: number;
  readonly mode: RoundingMode;
}

export function hasDigitOptions(options: RoundingOptions): boolean {
  const digits =
    options.minimumFractionDigits ??
    options.maximumFractionDigits ??
    options.minimumSignificantDigits ??
    options.maximumSignificantDigits;
  return (
    digits !== undefined || (options.roundingIncrement ?? 1) !== 1 || (options.roundingPriority ?? "auto") !== "auto"
  );
}

/** To a whole number, but keeping some significant digits. Two are ICU's default for compact notation and for usages. */
export function roughPrecision(mode: RoundingMode, digits = 2): Precision {
  return { fraction: [0, 0], significant: [1, digits], priority: "morePrecision", increment: 1, mode };
}

function digitRange(options: RoundingOptions, kind: "Fraction" | "Significant", defaults: DigitRange): DigitRange {
  const [minName, maxName] = [`minimum${kind}Digits`, `maximum${kind}Digits`] as const;
  const least = kind === "Fraction" ? 0 : 1;
  const max = integer(maxName, options[maxName], least, MAX_PRECISION);
  const min = integer(minName, options[minName], least, MAX_PRECISION) ?? Math.min(defaults[0], max ?? Infinity);
  if (max !== undefined && min > max) {
    throw new UnitError("invalid-option", `${minName} (${min}) is more than ${maxName} (${max})`);
  }
  return [min, max ?? Math.max(defaults[1], min)];
}

/** ECMA-402, SetNumberFormatDigitOptions, except that an increment does not need equal fraction digits. */
export function resolvePrecision(options: RoundingOptions, defaultFraction: DigitRange): Precision {
  const mode = choice("roundingMode", options.roundingMode, ROUNDING_MODES) ?? "halfExpand";
  const priority = choice("roundingPriority", options.roundingPriority, PRIORITIES) ?? "auto";
  const increment = choice("roundingIncrement", options.roundingIncrement, INCREMENTS) ?? 1;
  const fraction = digitRange(
    options,
    "Fraction",
    increment > 1 ? [defaultFraction[0], defaultFraction[0]] : defaultFraction,
  );
  const significant = digitRange(options, "Significant", [1, 21]);
  if (priority === "auto" && (options.minimumSignificantDigits ?? options.maximumSignificantDigits) === undefined) {
    return { fraction, priority, increment, mode };
  }
  if (increment > 1)
    throw new UnitError("invalid-option", "roundingIncrement needs fraction digits, not significant digits");
  return { fraction: priority === "auto" ? undefined : fraction, significant, priority, increment, mode };
}
