/** The shapes of the tables in `generated/`, shared by the compiler that writes them and the code that reads them. */

/** A product of base units. It is not reduced: fuel consumption (m³/m) differs from area (m²). */
export type BasePowers = readonly (readonly [base: string, power: number])[];

/** `geq` is the least amount, in the row's own unit; `increment` is the step to round to. */
export type PreferenceRow = readonly [unit: string, geq?: number, increment?: number | undefined];

/** Usage, then territories joined by spaces ("001" is the world), then the rows in order. */
export type UsageTable = Readonly<Record<string, Readonly<Record<string, readonly PreferenceRow[]>>>>;

/** How people round amounts of a unit. With no field but `from`, it is to three digits or to a whole number. */
export interface Digits {
  /** The least amount that is rounded so. */
  readonly from?: number;
  /** The most decimals, and whether zeros fill them up. */
  readonly decimals?: number;
  readonly zeros?: true;
  /** The whole number that every amount is a multiple of. */
  readonly step?: number;
  /** Steps, or denominators, from the roundest to the finest. */
  readonly steps?: readonly number[];
  readonly fractions?: readonly number[];
  /** By what share of itself an amount from another system may move to a rounder step. */
  readonly within?: number;
  /** Whether an amount that is near no step keeps its three digits. Otherwise it takes the nearest. */
  readonly optional?: true;
  readonly clock?: true;
}

/** By unit, and from the largest amounts down. */
export type DigitTable = Readonly<Record<string, readonly Digits[]>>;

/** A `Rung` of data/habits/model.ts, without its names. */
export type PackedRung = readonly [unit: string, from?: number, keptFrom?: number, keptBelow?: number];

/** A `LadderRow` there. The territories are joined by spaces, and after a "!" they are those that do not use it. */
export type Ladder = readonly [territories: string, rungs: readonly PackedRung[], small?: string];

/**
 * Units that are used for the same things. An amount stays on the first of the reader's ladders that has its unit, and
 * otherwise crosses to the first of them all. A unit on several families' ladders belongs to the first.
 */
export interface Family<Row = Ladder> {
  /** Whether it takes in the quantity's other foreign units, as furlongs go to kilometers. */
  readonly general?: true;
  /** Whether it has its quantity only on paper, as a torque is no energy. Choices for the quantity pass it by. */
  readonly apart?: true;
  readonly ladders: readonly Row[];
}

type By<Value> = Readonly<Record<string, Value>>;

/** What `src/preferences/packing.ts` packs. */
export type PreferenceTables = readonly [
  // By quantity: CLDR's usages, the rows where people differ from them, and the usages that CLDR lacks.
  cldrUsages: By<UsageTable>,
  correctedUsages: By<UsageTable>,
  addedUsages: By<UsageTable>,
  families: readonly Family[],
  // For `toBest`; and for `toSystem`, by unit and system.
  ladders: readonly (readonly string[])[],
  counterparts: By<By<string>>,
  // By usage.
  digitTables: By<DigitTable>,
];

export type Width = "long" | "short" | "narrow";
export type ListType = "conjunction" | "disjunction" | "unit";
export type PluralCategory = "zero" | "one" | "two" | "few" | "many" | "other";

/** Takes the operands of UTS #35 Part 3, "Plural Operand Meanings". */
export type PluralRule = (n: number, i: number, v: number, f: number, t: number, e: number) => PluralCategory;

/** How one numbering system is written. In patterns, `{0}` is the number and `-` the place of its sign. */
export interface NumberSymbols {
  /** From zero to nine. */
  readonly digits: string;
  readonly decimal: string;
  readonly group: string;
  readonly minus: string;
  readonly plus: string;
  readonly exponent: string;
  readonly infinity: string;
  readonly nan: string;
  readonly approximately: string;
  readonly range: string;
  readonly percent: string;
  readonly permille: string;
  /** The size of the last group, then of the others. */
  readonly grouping: readonly [number, number];
  readonly percentGrouping: readonly [number, number];
  /** A numerator `{0}` over `{1}`; then a whole number `{0}` with such a fraction `{1}`, and with one like "½". */
  readonly rational: { readonly simple: string; readonly mixed: string; readonly withGlyph: string };
}

/** `NumberSymbols` without their names. Only src/locale/number-symbols.ts knows the order. */
export type PackedSymbols = readonly (string | readonly number[])[];

/** How a compound passes its grammar on. Each pair is for the two sides of "times"; "" means the compound's own. */
export interface Derivations {
  readonly timesPlural: readonly [string, string];
  readonly timesCase: readonly [string, string];
  /** The side of "times" whose gender the product takes. */
  readonly timesGender: number;
  /** The case of a denominator. */
  readonly perCase: string;
}

/**
 * Names by what they stand for: a unit id, or so many of one ("500 gram", "400/121 square-meter"). `{0}` marks the
 * number in a name where it is not first. The names of `per-hour` and the like divide the unit beside them.
 */
export type NameTable = Readonly<Record<string, readonly string[]>>;

/** A locale's names for units, by when they count. */
export interface NameTables {
  /** Names that CLDR lacks. They count in every domain. */
  readonly units?: NameTable;
  /** Names that beat CLDR's own, except in the domain "science": German "PS" is the metric horsepower. */
  readonly everyday?: NameTable;
  /** Names that beat all others in the domain "cooking". Elsewhere they count as `hinted` ones do. */
  readonly cooking?: NameTable;
  /** Names that count only in the domain "science". */
  readonly science?: NameTable;
  /** Names that count only where `only` or `unit` asks for their quantity: "16M" is megabytes in a field of bytes. */
  readonly hinted?: NameTable;
}

/** The words of the grammar. Case and accents do not matter. */
export interface GrammarWords {
  /** Between a numerator and its denominator. */
  readonly per?: readonly string[];
  /** Between the parts of one amount. */
  readonly and?: readonly string[];
  /** Between amounts to be added: "1 cup plus 2 tbsp". */
  readonly plus?: readonly string[];
  /** Between the ends of a range. */
  readonly to?: readonly string[];
  /** Between two amounts that make a range: "3 or 4 tbsp". */
  readonly or?: readonly string[];
  /** Before a range. In running text, only after `between` may its ends be joined by "and". */
  readonly from?: readonly string[];
  readonly between?: readonly string[];
  /** After a range: Japanese "まで", Turkish "arası". */
  readonly until?: readonly string[];
  /** Between a count and the size of each: "6 à 330 ml". */
  readonly each?: readonly string[];
  /** Before or after an amount, which they leave as it is: "about", "or so". */
  readonly hedges?: readonly string[];
  /** Before or after an amount, which they make a limit: "up to", "or more". */
  readonly bounds?: readonly string[];
  /** Before or after a kitchen measure, in the domain "cooking": "heaped", "level". */
  readonly fills?: readonly string[];
  /** Before or after a temperature that is negative. */
  readonly belowZero?: readonly string[];
  /** After the number or the name of an amount that is half a unit more: "and a half". */
  readonly half?: readonly string[];
  /** Before a negative number. */
  readonly minus?: readonly string[];
  /** Between a magnitude word or a fraction and the unit: "1,5 million de litres". */
  readonly of?: readonly string[];
  /** Words that are one typo away from a name, and so are never corrected: "stores" is not stones. */
  readonly ordinary?: readonly string[];
  /** Inflections that may follow any name. */
  readonly endings?: readonly string[];
  /** Before or after a name, to say whose unit it is. */
  readonly american?: readonly string[];
  readonly imperial?: readonly string[];
  readonly metric?: readonly string[];
}

/** The number words that CLDR's spell-out rules lack. Values are integers or fractions, such as "3/2". */
export interface NumberWords {
  /** More words for a value: "nonante", "anderthalb", Korean "두", and inflected or regional forms. */
  readonly numerals?: NameTable;
  /** Words that mean one only before a name, a fraction or a magnitude word: "an hour", "half a cup". */
  readonly articles?: readonly string[];
  /** By denominator, in every form. Alone a word is one such part, and it may be joined to a name: "Viertelstunde". */
  readonly fractions?: NameTable;
  /** Spoken fractions made of two numbers, `{0}` over `{1}`: "{1}分之{0}". */
  readonly over?: readonly string[];
  /** Words that multiply by something other than a power of ten: "dozen". */
  readonly counts?: NameTable;
  /** Words before a number that add to it: Hindi "सवा" is "1/4", and "पौने" is "-1/4". */
  readonly shifts?: NameTable;
  /** More spoken words for the decimal point. */
  readonly point?: readonly string[];
  /** Whether a last lone digit counts in the next place down: 两百五 is 250, and 1米8 is 1.8 meters. */
  readonly clipped?: boolean;
}

/** Everyday words that CLDR lacks. */
export interface Spellings extends NameTables, GrammarWords, NumberWords {
  /** By territories, joined by spaces: names that beat the others there. */
  readonly territories?: Readonly<Record<string, NameTable>>;
  /** `{0}` marks the unit. */
  readonly square?: readonly string[];
  readonly cubic?: readonly string[];
  /** Other marks that people type for the decimal point. */
  readonly points?: readonly string[];
  /** Words that multiply a number, by their power of ten. */
  readonly magnitudes?: Readonly<Record<number, readonly string[]>>;
}

export type Variant = "american" | "imperial" | "metric";

/** By unit id: symbols joined by "|", then everyday prefixes joined by spaces; then "only" if it takes no other prefix. */
export type PrefixableSymbols = Readonly<Record<string, readonly [symbols: string, prefixes: string, only?: "only"]>>;

/** Besides the spellings' own: what joins factors, what follows a denominator, and what stands for "one". */
export type Role = keyof GrammarWords | "times" | "perAfter" | "articles";

/**
 * - `small` is a whole number below a hundred, and `tail` one that can only follow a larger word: the "零五" of 两百零五.
 * - `round` is a word such as "doscientos", which nothing counts, and `multiplier` one that may be counted.
 * - `magnitude` multiplies as a word of compact numbers does, after digits too: "k", "bn".
 * - `fraction` is a denominator, `over` stands between two numbers that make one, and `shift` adds to the next.
 */
export type AtomRole =
  | "small"
  | "tail"
  | "round"
  | "multiplier"
  | "magnitude"
  | "count"
  | "fraction"
  | "over"
  | "shift"
  | "article"
  | "and"
  | "point"
  | "minus";

/** By role, as `packWords` in src/locale/word-tables.ts writes it. */
export type WordTable = Readonly<Record<string, string>>;

/** A `NameTable` with each list joined by "|". */
export type PackedNames = Readonly<Record<string, string>>;

/** What `Spellings` has besides words of the grammar and of numbers. */
export interface PackedSpellings
  extends Partial<Readonly<Record<keyof NameTables, PackedNames>>>,
    Pick<Spellings, "points" | "clipped"> {
  /** The patterns for "square" and "cubic". */
  readonly powers?: PackedNames;
  readonly territories?: Readonly<Record<string, PackedNames>>;
  /** Pairs of a letter of its script and the one that people type for it. */
  readonly sameLetters?: string;
  /** English everyday spellings that are words of this language for another unit: Polish "cal" is an inch. */
  readonly ownWords?: readonly string[];
}

/** What the compiler works out for the parser. English is in every bundle, so the parser carries its lexicon. */
export interface Lexicon {
  readonly spellings: PackedSpellings;
  /** What is left of names without a word: "Celsius" of "degrees Celsius", "gallon" of "US gallon". */
  readonly shortened: PackedNames;
  /** The words of the grammar, besides those of English that count everywhere. */
  readonly words: WordTable;
  /** The pieces of numbers in words, and apart from those the words of compact numbers, in which regions differ. */
  readonly atoms: WordTable;
  readonly magnitudes: WordTable;
}

/** How a language puts a number in words before a name. */
export interface Counting {
  /** The rule set that counts things, where that does not go by gender; and by set, the units that take another. */
  readonly usualSet?: string;
  readonly unitSets?: Readonly<Record<string, readonly string[]>>;
  /** By unit id: the pattern that is said where the long one has a symbol. */
  readonly unitNames?: Readonly<Record<string, string>>;
  /**
   * For currencies and other names that CLDR gives no gender: by gender, the first word of the singular, in lower case.
   * Words are joined by spaces, and `*` stands for any letters. The default is the masculine or the common gender.
   */
  readonly nounGenders?: Readonly<Record<string, string>>;
  /** Whether the last word of a currency's name shows its gender, and not the first: "Indijos rupija". */
  readonly currencyNounLast?: true;
  /** With how many zeros a number ends in a noun, such as "thousand", that puts the name in the genitive plural. */
  readonly genitiveFrom?: number;
  /** Whether a numeral takes a case even before a name that has no forms for it: "einem Euro". */
  readonly declinesAlone?: true;
  /** Whether up to three decimals are said as one number, and not digit by digit. */
  readonly decimalsAsNumber?: true;
  /** Patterns are spaced for digits. A number in words may always stand apart from its name, or never. */
  readonly spacing?: "always" | "none";
  /** The words for exactly one that change before a name that matches a regular expression. */
  readonly one?: readonly (readonly [usual: string, before: string, changed: string])[];
}

/** What a locale may take whole from its parent. */
export interface LocaleFields extends Partial<Lexicon> {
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
  readonly numbers: Readonly<Record<string, PackedSymbols>>;
  readonly minimumGrouping: number;
  /**
   * Short, then long patterns for 10^3, 10^4 and on, joined by ";". Each has a form for each of `plurals`, then one
   * for exactly 1, joined by "|". Zeros stand for the digits shown.
   */
  readonly compact: readonly [short: string, long: string];
  /** Hours and minutes; hours to seconds; minutes and seconds. */
  readonly clock: readonly [hm: string, hms: string, ms: string];
  /** As `packLists` in src/locale/lists.ts writes them. */
  readonly lists: string;
  /** Words of a list's last pattern that change when the item after them matches a regular expression. */
  readonly listChanges: readonly (readonly [usual: string, before: string, changed: string])[];
  /** The rules that spell numbers out, as `packRuleSets` in src/locale/rule-sets.ts writes them. */
  readonly spellOut?: string;
  readonly counting?: Counting | undefined;
  /** As `packProse` in scripts/compile/prose.ts writes it. That of English is kept with the code that reads it. */
  readonly prose?: string;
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

/** What the label of a heading says. A word of five letters, or in a script with no spaces, may be part of another. */
export interface HeadingWords {
  /** Between a label and its unit: "Height in feet". */
  readonly in?: readonly string[];
  /** Labels of what is no measurement: "Population (m)", "Price (kg)", "date_mm". */
  readonly unmeasured?: readonly string[];
  /** By quantity. Those of `concentration` say that mg/dL is of glucose. */
  readonly quantities?: Readonly<Record<string, readonly string[]>>;
}
