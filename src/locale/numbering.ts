import type { NumberSymbols } from "../../data/shapes.js";
import { invalidOption } from "../options.js";
import type { Locale } from "./store.js";
import type { Tag } from "./tag.js";

/** How a locale writes numbers in one numbering system. See `NumberSymbols`. */
export interface Numbering {
  readonly system: string;
  /** Undefined for ASCII digits. */
  readonly digits: readonly string[] | undefined;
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
  readonly grouping: readonly [number, number];
  readonly percentGrouping: readonly [number, number];
}

export function unpackSymbols(system: string, symbols: NumberSymbols): Numbering {
  const [
    all,
    decimal,
    group,
    minus,
    plus,
    exponent,
    infinity,
    nan,
    approximately,
    range,
    percent,
    permille,
    grouping,
    percentGrouping,
  ] = symbols;
  const digits = system === "latn" ? undefined : [...all];
  return {
    system,
    digits,
    decimal,
    group,
    minus,
    plus,
    exponent,
    infinity,
    nan,
    approximately,
    range,
    percent,
    permille,
    grouping,
    percentGrouping,
  };
}

/** A system that the locale does not use day to day. The host has its digits, and any symbols that go with them. */
function fromIntl(locale: Locale, system: string): Numbering | undefined {
  if (!/^[a-z\d]{3,8}$/.test(system)) return undefined;
  const english = new Intl.NumberFormat("en", { numberingSystem: system });
  if (english.resolvedOptions().numberingSystem !== system) return undefined;
  const digits = Array.from({ length: 10 }, (_, digit) => english.format(digit));
  const latin = { ...unpackSymbols(system, locale.numbers.latn as NumberSymbols), digits };
  if (!Intl.NumberFormat.supportedLocalesOf(locale.tag).length) return latin;
  const formatter = (options?: Intl.NumberFormatOptions): Intl.NumberFormat =>
    new Intl.NumberFormat(locale.tag, { numberingSystem: system, ...options });
  const parts = [...formatter().formatToParts(1234567.5), ...formatter({ notation: "scientific" }).formatToParts(1)];
  const part = (type: string): string | undefined => parts.find((each) => each.type === type)?.value;
  const sign = (value: number): string =>
    formatter({ signDisplay: "always" })
      .format(value)
      .replace(digits[1] as string, "");
  return {
    ...latin,
    decimal: part("decimal") ?? latin.decimal,
    group: part("group") ?? latin.group,
    minus: sign(-1),
    plus: sign(1),
    exponent: part("exponentSeparator") ?? latin.exponent,
    nan: formatter().format(NaN),
    percent: formatter({ style: "percent" })
      .format(-0.01)
      .replace(digits[1] as string, "{0}")
      .replace(sign(-1), "-"),
  };
}

function findNumbering(locale: Locale, system: unknown): Numbering | undefined {
  if (typeof system !== "string") return undefined;
  return Object.hasOwn(locale.numbers, system)
    ? unpackSymbols(system, locale.numbers[system] as NumberSymbols)
    : fromIntl(locale, system);
}

/** The option, else `-u-nu-`, else the locale's default. As in `Intl`, a keyword that names no system is ignored. */
export function numberingOf(locale: Locale, tag: Tag, option: unknown): Numbering {
  const found = findNumbering(locale, option === undefined ? tag.keyword("nu") : option);
  if (!found && option !== undefined)
    throw invalidOption("numberingSystem", "a decimal numbering system such as 'latn'", option);
  return found ?? (findNumbering(locale, Object.keys(locale.numbers)[0]) as Numbering);
}
