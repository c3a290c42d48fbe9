/** The shapes of the tables in `generated/`, shared by the compiler that writes them and the code that reads them. */

/** A product of base units. It is not reduced: fuel consumption (m³/m) differs from area (m²). */
export type BasePowers = readonly (readonly [base: string, power: number])[];

/** `geq` is the least amount, in the row's own unit; `increment` is the step to round to. */
export type PreferenceRow = readonly [unit: string, geq?: number, increment?: number | undefined];

/** Usage, then territories joined by spaces ("001" is the world), then the rows in order. */
export type UsageTable = Readonly<Record<string, Readonly<Record<string, readonly PreferenceRow[]>>>>;

export type Width = "long" | "short" | "narrow";
export type PluralCategory = "zero" | "one" | "two" | "few" | "many" | "other";

/** Takes the operands of UTS #35 Part 3, "Plural Operand Meanings". */
export type PluralRule = (n: number, i: number, v: number, f: number, t: number, e: number) => PluralCategory;

/** How one numbering system is written. In patterns, `{0}` is the number and `-` the place of its sign. */
export type NumberSymbols = readonly [
  digits: string,
  decimal: string,
  group: string,
  minus: string,
  plus: string,
  exponent: string,
  infinity: string,
  nan: string,
  approximately: string,
  range: string,
  percent: string,
  permille: string,
  /** The size of the last group, then of the others. */
  grouping: readonly [number, number],
  percentGrouping: readonly [number, number],
];

/** How a compound passes its grammar on. Each pair is for the two sides of "times"; "" means the compound's own. */
export interface Derivations {
  readonly timesPlural: readonly [string, string];
  readonly timesCase: readonly [string, string];
  /** The side of "times" whose gender the product takes. */
  readonly timesGender: number;
  /** The case of a denominator. */
  readonly perCase: string;
}

/** Everyday words that CLDR lacks. `{0}` marks the number in a name, where it is not first, and the unit in a power. */
export interface Spellings {
  /** Names by unit id. Those of `per-hour` and the like divide the unit beside them. */
  readonly units?: Readonly<Record<string, readonly string[]>>;
  /** Between a numerator and its denominator. */
  readonly per?: readonly string[];
  readonly square?: readonly string[];
  readonly cubic?: readonly string[];
  /** Between the parts of one amount. */
  readonly and?: readonly string[];
  /** Between the ends of a range. */
  readonly to?: readonly string[];
  /** Before a range. */
  readonly from?: readonly string[];
  /** Anywhere in a temperature that is negative. */
  readonly belowZero?: readonly string[];
  /** Anywhere in an amount that is half a unit more than its digits say. */
  readonly half?: readonly string[];
  /** Other marks that people type for the decimal point. */
  readonly points?: readonly string[];
  /** Before a negative number. */
  readonly minus?: readonly string[];
  /** Between a magnitude word and the unit: "1,5 million de litres". */
  readonly of?: readonly string[];
  /** Inflections that may follow any name. */
  readonly endings?: readonly string[];
  /** Words that multiply a number, by their power of ten. */
  readonly magnitudes?: Readonly<Record<number, readonly string[]>>;
}

/** By unit id: symbols, then everyday prefixes, each joined by spaces; then "only" if it takes no other prefix. */
export type PrefixableSymbols = Readonly<Record<string, readonly [symbols: string, prefixes: string, only?: "only"]>>;

/** What a locale may take whole from its parent. */
export interface LocaleFields {
  /** The categories in use, "other" first. */
  readonly plurals: readonly PluralCategory[];
  readonly plural: PluralRule;
  /** The category of a range, keyed `start-end`, where it is not "other". */
  readonly pluralRanges: Readonly<Record<string, PluralCategory>>;
  /** "nominative" first; empty if the language has none. */
  readonly cases: readonly string[];
  readonly genders: readonly string[];
  readonly derivations: Derivations;
  /** By numbering system, the default first. */
  readonly numbers: Readonly<Record<string, NumberSymbols>>;
  readonly minimumGrouping: number;
  /**
   * Short, then long patterns for 10^3, 10^4 and on, joined by ";". Each has a form for each of `plurals`, then one
   * for exactly 1, joined by "|". Zeros stand for the digits shown.
   */
  readonly compact: readonly [short: string, long: string];
  /** Hours and minutes; hours to seconds; minutes and seconds. */
  readonly clock: readonly [hm: string, hms: string, ms: string];
  readonly spellings: Spellings;
}

/**
 * One locale, as its differences from its parent. Treat it as opaque: pass it to `addLocale`.
 *
 * A width is a list of entries joined by ";": one for each prefix, each of `joinerKeys` and each named unit. An entry
 * is empty if it equals the parent's, "^" if it equals this locale's short entry, and "~" if it is that without its
 * spaces, followed by the display name if that differs. Otherwise its fields are joined by "|":
 *
 * - stems, joined by spaces and referred to as `$0`, `$1`…; by default the words of the key
 * - the display name; by default the words of the "other" pattern
 * - the gender, then the per-pattern
 * - a pattern for each of `cases` × `plurals`; an empty one falls back to the nominative, and from there to "other"
 *
 * A pattern is stored without its leading "{0} ", or else after a "!".
 */
export interface LocaleData extends Partial<LocaleFields>, Partial<Readonly<Record<Width, string>>> {
  readonly tag: string;
  /** English has none. The root locale leaves it out too, and differs from English, which is built in. */
  readonly parent?: LocaleData;
}
