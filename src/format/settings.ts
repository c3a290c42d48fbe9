import { allCases } from "../../data/generated/tables.js";
import type { Digits, Width } from "../../data/shapes.js";
import { type Numbering, numberingOf } from "../locale/numbering.js";
import type { Locale, Resolved } from "../locale/store.js";
import type { Tag } from "../locale/tag.js";
import { WIDTHS } from "../locale/unpack.js";
import { hasDigitOptions, type Precision, resolvePrecision, roughPrecision } from "../number/precision.js";
import { type PreferenceOptions, readPreferences } from "../preferences/options.js";
import { UnitError } from "../support/errors.js";
import { checkOptions, choice, flag, integer, invalidOption } from "../support/options.js";
import type { Amount } from "../units/model.js";
import type { FormatOptions } from "./options.js";

const MAX_DENOMINATOR = 128;
const SIGN_DISPLAYS = ["auto", "always", "exceptZero", "negative", "never"] as const;
const NOTATIONS = ["standard", "scientific", "engineering", "compact"] as const;

type Chosen<Name extends keyof FormatOptions> = { readonly [Key in Name]-?: NonNullable<FormatOptions[Key]> };

/** Checked options, with their defaults, and the locale that they apply to. */
export interface Settings
  extends Chosen<
    "minimumIntegerDigits" | "trailingZeroDisplay" | "signDisplay" | "notation" | "compactDisplay" | "noBreak"
  > {
  readonly tag: Tag;
  readonly locale: Locale;
  readonly numbering: Numbering;
  readonly width: Width;
  readonly grammaticalCase: string | undefined;
  readonly preferences: PreferenceOptions;
  readonly precision: Precision;
  /** Whether the caller said how to round. If not, a usage, a mixed unit or a currency may. */
  readonly hasDigits: boolean;
  readonly useGrouping: false | "auto" | "always" | "min2";
  readonly denominators: readonly number[] | undefined;
  /** Undefined unless the caller said, so that habits may. */
  readonly hideZeroParts: boolean | undefined;
  readonly clock: boolean | undefined;
  /** The steps that a value is moved to before it is written. */
  readonly kitchen?: Digits | undefined;
}

function readDenominators(fractions: unknown): number[] | undefined {
  const read = (value: unknown): number => integer("fractions", value ?? null, 2, MAX_DENOMINATOR) as number;
  if (fractions === undefined) return undefined;
  if (!Array.isArray(fractions)) return Array.from({ length: read(fractions) - 1 }, (_, index) => index + 2);
  if (!fractions.length) throw invalidOption("fractions", "a denominator or a list of one or more", fractions);
  return [...new Set(fractions.map(read))].sort((a, b) => a - b);
}

export function settingsOf({ tag, locale }: Resolved, options: FormatOptions): Settings {
  checkOptions(options);
  const notation = choice("notation", options.notation, NOTATIONS) ?? "standard";
  const grouping =
    choice("useGrouping", options.useGrouping, [true, false, "auto", "always", "min2"] as const) ?? "auto";
  const precision = resolvePrecision(options, [0, 3]);
  const hasDigits = hasDigitOptions(options);
  const denominators = readDenominators(options.fractions);
  const clock = choice("clock", options.clock, [true, false]);
  if ([clock, denominators, notation !== "standard"].filter(Boolean).length > 1) {
    throw new UnitError(
      "invalid-option",
      "clock, fractions and notation each decide the form of the number; give only one",
    );
  }
  return {
    tag,
    locale,
    numbering: numberingOf(locale, tag, options.numberingSystem),
    width: choice("unitDisplay", options.unitDisplay, WIDTHS) ?? "long",
    grammaticalCase: choice("grammaticalCase", options.grammaticalCase, allCases),
    preferences: readPreferences(options),
    precision: notation === "compact" && !hasDigits ? roughPrecision(precision.mode) : precision,
    hasDigits,
    minimumIntegerDigits: integer("minimumIntegerDigits", options.minimumIntegerDigits, 1, 21) ?? 1,
    trailingZeroDisplay:
      choice("trailingZeroDisplay", options.trailingZeroDisplay, ["auto", "stripIfInteger"] as const) ?? "auto",
    useGrouping: grouping === true ? "always" : grouping === "auto" && notation === "compact" ? "min2" : grouping,
    signDisplay: choice("signDisplay", options.signDisplay, SIGN_DISPLAYS) ?? "auto",
    notation,
    compactDisplay: choice("compactDisplay", options.compactDisplay, ["short", "long"] as const) ?? "short",
    denominators,
    hideZeroParts: choice("hideZeroParts", options.hideZeroParts, [true, false]),
    noBreak: flag("noBreak", options.noBreak),
    clock,
  };
}

/** For numbers that the caller's options are not about: a constant in a name, or the leading parts of a mixed unit. */
export function plainSettings(settings: Settings): Settings {
  return {
    ...settings,
    precision: resolvePrecision({}, [0, 0]),
    minimumIntegerDigits: 1,
    notation: "standard",
    denominators: undefined,
  };
}

/** An amount in the unit that it will be shown in, and the settings to write its number with. */
export interface Selection extends Amount {
  readonly settings: Settings;
}
