import type { NumberSymbols, PackedSymbols } from "../../data/shapes.js";
import { invalidOption } from "../support/options.js";
import { hostParts } from "./host-parts.js";
import { unpackSymbols } from "./number-symbols.js";
import type { Locale } from "./store.js";
import type { Tag } from "./tag.js";

/** How a locale writes numbers in one numbering system. */
export interface Numbering extends Omit<NumberSymbols, "digits"> {
  readonly system: string;
  /** Undefined for ASCII digits. */
  readonly digits: readonly string[] | undefined;
}

function ownNumbering({ numbers }: Locale, system: string): Numbering {
  const symbols = unpackSymbols(numbers[system] as PackedSymbols);
  return { ...symbols, system, digits: system === "latn" ? undefined : [...symbols.digits] };
}

/** The systems that a locale uses day to day, the default first. */
export const numberingsOf = (locale: Locale): Numbering[] =>
  Object.keys(locale.numbers).map((system) => ownNumbering(locale, system));

/** A system that the locale does not use day to day. The host has its digits, and any symbols that go with them. */
function fromIntl(locale: Locale, system: string): Numbering | undefined {
  if (!/^[a-z\d]{3,8}$/.test(system)) return undefined;
  const english = new Intl.NumberFormat("en", { numberingSystem: system });
  if (english.resolvedOptions().numberingSystem !== system) return undefined;
  const digits = Array.from({ length: 10 }, (_, digit) => english.format(digit));
  const latin = { ...ownNumbering(locale, "latn"), system, digits };
  if (!Intl.NumberFormat.supportedLocalesOf(locale.tag).length) return latin;
  const formatter = (options?: Intl.NumberFormatOptions): Intl.NumberFormat =>
    new Intl.NumberFormat(locale.tag, { numberingSystem: system, ...options });
  const parts = [...hostParts(formatter(), 1234567.5), ...hostParts(formatter({ notation: "scientific" }), 1)];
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
  return Object.hasOwn(locale.numbers, system) ? ownNumbering(locale, system) : fromIntl(locale, system);
}

/** The option, else `-u-nu-`, else the locale's default. As in `Intl`, a keyword that names no system is ignored. */
export function numberingOf(locale: Locale, tag: Tag, option: unknown): Numbering {
  const found = findNumbering(locale, option === undefined ? tag.keyword("nu") : option);
  if (!found && option !== undefined)
    throw invalidOption("numberingSystem", "a decimal numbering system such as 'latn'", option);
  return found ?? (findNumbering(locale, Object.keys(locale.numbers)[0]) as Numbering);
}
