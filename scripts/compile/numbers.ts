import type { LocaleFields, NumberSymbols, PluralCategory } from "../../data/shapes.js";
import { packSymbols } from "../../src/locale/number-symbols.js";
import { localeFile, reject, required, supplemental, type Table } from "./cldr.js";

type Numbers = Table<unknown> & { defaultNumberingSystem: string; minimumGroupingDigits: string };
type DecimalFormats = { standard: string } & Record<"long" | "short", { decimalFormat: Table }>;

const numberingSystems = supplemental<Table<{ _digits?: string }>>("numberingSystems", "numberingSystems");

function section<Shape>(numbers: Numbers, name: string, system: string): Shape {
  return required(numbers, `${name}-numberSystem-${system}`, "numbers.json") as Shape;
}

function grouping(pattern: string, tag: string): [number, number] {
  const groups = /[#,]*0/.exec(pattern)?.[0].split(",") ?? [];
  const [last, others] = groups
    .slice(1)
    .reverse()
    .map((group) => group.length);
  return last ? [last, others ?? last] : reject(`the pattern '${pattern}'`, tag);
}

/** `#,##0 %` becomes `-{0} %`. */
function percentPattern(pattern: string, symbol: string): string {
  const [positive, negative] = pattern.split(";");
  return (negative ?? `-${positive}`).replace(/[#,]*0/, "{0}").replace("%", symbol);
}

function compileSymbols(numbers: Numbers, system: string, tag: string): NumberSymbols {
  const symbol = (name: string): string => required(section<Table>(numbers, "symbols", system), name, tag);
  const rational = (name: string): string => required(section<Table>(numbers, "rationalFormats", system), name, tag);
  const decimal = section<DecimalFormats>(numbers, "decimalFormats", system).standard;
  const percent = section<{ standard: string }>(numbers, "percentFormats", system).standard;
  if (!/^[#,]+0\.###$/.test(decimal)) reject(`the decimal pattern '${decimal}'`, tag);
  const range = required(section<Table>(numbers, "miscPatterns", system), "range", tag);
  return {
    digits: numberingSystems[system]?._digits ?? reject(`the numbering system '${system}'`, tag),
    decimal: symbol("decimal"),
    group: symbol("group"),
    minus: symbol("minusSign"),
    plus: symbol("plusSign"),
    exponent: symbol("exponential"),
    infinity: symbol("infinity"),
    nan: symbol("nan"),
    approximately: symbol("approximatelySign"),
    range: /^\{0\}(.+)\{1\}$/.exec(range)?.[1] ?? reject("the range pattern", tag),
    percent: percentPattern(percent, symbol("percentSign")),
    permille: percentPattern(percent, symbol("perMille")),
    grouping: grouping(decimal, tag),
    percentGrouping: grouping(percent, tag),
    rational: {
      simple: rational("rationalPattern"),
      mixed: rational("integerAndRationalPattern"),
      withGlyph: rational("integerAndRationalPattern-alt-superSub"),
    },
  };
}

/** Keeps the positive pattern, unquoted. A `-` directly before the zeros marks where a negative pattern puts the sign. */
function compactPattern(pattern: string): string {
  const [positive = "", negative] = pattern.split(";");
  return (negative?.includes("-0") ? negative : positive).replace(/'(.*?)'/g, (_, quoted) => quoted || "'");
}

function compileCompact(formats: Table, plurals: readonly PluralCategory[], tag: string): string {
  for (const key of Object.keys(formats))
    if (!/^10{3,}-count-(\w+)$/.test(key)) reject(`the compact key '${key}'`, tag);
  const rows: string[] = [];
  for (let size = "1000"; `${size}-count-other` in formats; size += "0") {
    const forms = [...plurals, "1"].map((count) => compactPattern(formats[`${size}-count-${count}`] ?? ""));
    rows.push(
      forms
        .map((form, index) => (index && form === forms[0] ? "" : form))
        .join("|")
        .replace(/\|+$/, ""),
    );
  }
  return rows.join(";");
}

export function compileNumbers(
  tag: string,
  plurals: readonly PluralCategory[],
): Pick<LocaleFields, "numbers" | "minimumGrouping" | "compact"> {
  const numbers = localeFile<Numbers>("numbers", tag);
  const present = Object.keys(numbers).flatMap((key) => /^symbols-numberSystem-(.+)/.exec(key)?.[1] ?? []);
  const systems = new Set([numbers.defaultNumberingSystem, ...present]);
  const { short, long } = section<DecimalFormats>(numbers, "decimalFormats", numbers.defaultNumberingSystem);
  return {
    numbers: Object.fromEntries(
      [...systems].map((system) => [system, packSymbols(compileSymbols(numbers, system, tag))]),
    ),
    minimumGrouping: Number(numbers.minimumGroupingDigits),
    compact: [compileCompact(short.decimalFormat, plurals, tag), compileCompact(long.decimalFormat, plurals, tag)],
  };
}
