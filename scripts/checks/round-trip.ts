import {
  compatibleUnits,
  type Domain,
  grammaticalCases,
  UnitFormat,
  type UnitFormatPart,
  UnitParser,
  unit,
  unitInfo,
  units,
} from "../../src/index.js";

export interface Tally {
  equal: number;
  /** Read as another unit by one of the everyday readings that docs/parsing.md lists. */
  everyday: number;
  ambiguous: string[];
  /** Texts that CLDR's own pattern spoils, by going on with a digit after the number. */
  unreadable: string[];
  wrong: string[];
}

const VALUES = [1, 2, 5, 1.5, 21, 1234.5, 3, 100];

/** Each row is a group of ids that the everyday domain may read for one another. */
const EVERYDAY = [
  ...["gallon", "quart", "pint", "fluid-ounce", "mile-per-gallon"].map((id) => [id, `${id}-imperial`]),
  ["ton", "tonne"],
  ["calorie", "calorie-it", "kilocalorie"],
  ["horsepower", "horsepower-metric"],
  ["grain", "gram"],
  ["megaliter", "milliliter"],
  ["dram", "drop"],
  ["dessert-spoon", "deciliter"],
  ["cup-jp", "cup", "cup-east-asian"],
  ["fun", "arc-minute", "minute"],
  ["mile", "mile-scandinavian"],
  ...["kilo", "mega", "giga", "tera"].map((prefix) => [`${prefix}bit`, `${prefix}byte`]),
  // Market measures that go by these names: "pond", "ons", "里".
  ["pound", "ounce", "gram"],
  ["ri-jp", "shaku-length", "meter"],
  ["acre", "dunam", "bu-jp", "square-meter"],
];

/** Locales in which CLDR's patterns make some compounds say something else, so that they cannot be read back. */
const FAULTY_COMPOUNDS: Readonly<Record<string, string>> = {
  af: "dm³ is its cubic inch",
  blo: "a denominator with a number has no word to mark it",
  "pt-CV": "money has $ for its decimal point",
  ga: "the megasecond is its millisecond with a capital",
  as: "a price stands inside its divisor",
  kgp: "a price stands inside its divisor",
  ee: "the ampere in lower case is its minute",
  si: "the millinewton is spelt as its minute",
  ha: "the pattern for per has its sides swapped",
  ti: "the pattern for times has a slash",
};

const isSpoilt = (parts: readonly UnitFormatPart[]): boolean =>
  parts.some(({ type, value }, index) => type === "unit" && parts[index - 1]?.type === "fraction" && /^\d/.test(value));

export const convertibleUnits = units().filter((id) => unitInfo(id).quantity && compatibleUnits(id).length > 0);

const NUMERATORS = "gram meter liter joule watt newton byte foot pound mole volt pascal mile ampere".split(" ");
const DENOMINATORS = "second hour day kilogram square-meter cubic-meter liter kilometer kelvin foot 100-gram".split(
  " ",
);
const PREFIXED = "gram meter liter joule watt newton hertz pascal volt ohm second ampere farad mole".split(" ");
const PREFIXES = "pico nano micro milli centi deci hecto kilo mega giga tera peta".split(" ");

/** Quotients, products, powers, prefixed units and prices, drawn by a seed. */
export function drawnUnits(seed: number, count: number): string[] {
  let state = seed;
  const pick = (list: readonly string[]): string => {
    state = (state * 48271) % 2147483647;
    return list[state % list.length] as string;
  };
  const shapes = [
    (): string => `${pick(NUMERATORS)}-per-${pick(DENOMINATORS)}`,
    (): string => pick(PREFIXES) + pick(PREFIXED),
    (): string => `${pick(["square", "cubic"])}-${pick(["millimeter", "decimeter", "second", "mile", "ampere"])}`,
    (): string => `${pick(["kilo", "milli", ""])}${pick(["newton", "watt", "pascal"])}-${pick(["second", "meter"])}`,
    (): string => `${pick(["cubic-meter", "square-foot", "kilojoule"])}-per-${pick(["second", "kilogram-kelvin"])}`,
    (): string =>
      `curr-${pick(["usd", "eur", "gbp", "jpy", "chf"])}-per-${pick(["liter", "kilogram", "hour", "square-meter"])}`,
  ];
  return Array.from({ length: count }, (_, index) => unitInfo(shapes[index % shapes.length]?.() as string).unit);
}

/** Formats each unit, long and short, in varying numbers and cases, and parses it back with `only` set to its quantity. */
export function roundTrip(locales: readonly string[], ids: readonly string[], domain: Domain): Tally {
  const tally: Tally = { equal: 0, everyday: 0, ambiguous: [], unreadable: [], wrong: [] };
  let turn = 0;
  for (const locale of locales) {
    const cases = [undefined, ...grammaticalCases(locale)];
    const [language = ""] = locale.split("-");
    for (const id of ids) {
      const isCompound = !convertibleUnits.includes(id);
      const parser = new UnitParser(locale, { domain, only: unitInfo(id).quantity });
      for (const unitDisplay of ["long", "short"] as const) {
        const given = unit(VALUES[Math.floor(++turn * 0.7) % VALUES.length] as number, id).round({
          maximumFractionDigits: id.includes("-and-") || id.startsWith("curr-") ? 0 : 3,
        });
        const formatter = new UnitFormat(locale, { unitDisplay, grammaticalCase: cases[turn % cases.length] });
        const text = formatter.format(given);
        const result = parser.safeParse(text);
        const line = `${locale} ${given.toString()}: "${text}" → ${result.ok ? result.value.toString() : result.error.message}`;
        if (result.ok && result.value.equals(given)) tally.equal++;
        else if (
          isSpoilt(formatter.formatToParts(given)) ||
          (isCompound && (FAULTY_COMPOUNDS[locale] ?? FAULTY_COMPOUNDS[language]))
        )
          tally.unreadable.push(line);
        else if (!result.ok) tally[result.error.code === "ambiguous" ? "ambiguous" : "wrong"].push(line);
        else if (domain !== "science" && EVERYDAY.some((row) => row.includes(id) && row.includes(result.value.unit)))
          tally.everyday++;
        else tally.wrong.push(line);
      }
    }
  }
  return tally;
}
