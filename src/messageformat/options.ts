/** The names of `:unit`'s options, and their values as a message writes them. */

import type { FormatOptions } from "../format/options.js";
import { quote, UnitError } from "../support/errors.js";
import { type FunctionContext, report, unwrapped } from "./context.js";

const NAMESPACE = "measure:";

type Reader = (text: string) => unknown;

// A message's literals are all text. What does not convert is passed on, for the formatter to refuse by name.
const asText: Reader = (text) => text;
const asInteger: Reader = (text) => (/^\d+$/.test(text) ? Number(text) : text);
const asBoolean: Reader = (text) => (text === "true" || text === "false" ? text === "true" : text);
const asGrouping: Reader = (text) => (text === "never" ? false : asBoolean(text));
const asList = (text: string): string[] => text.trim().split(/\s+/);
const asIntegers: Reader = (text) => (/\s/.test(text) ? asList(text).map(asInteger) : asInteger(text));

/** The specification's options. Of two that conflict, the one that is listed first stays, and these come before ours. */
const STANDARD = {
  unit: asText,
  select: asText,
  usage: asText,
  unitDisplay: asText,
  signDisplay: asText,
  useGrouping: asGrouping,
  minimumIntegerDigits: asInteger,
  maximumFractionDigits: asInteger,
  minimumFractionDigits: asInteger,
  maximumSignificantDigits: asInteger,
  minimumSignificantDigits: asInteger,
  roundingPriority: asText,
  roundingIncrement: asInteger,
  roundingMode: asText,
};

/** These are written with the namespace or without it. */
const OURS: Readonly<Record<Exclude<keyof FormatOptions, keyof typeof STANDARD>, Reader>> = {
  prefer: asText,
  among: asList,
  territory: asText,
  grammaticalCase: asText,
  trailingZeroDisplay: asText,
  numberingSystem: asText,
  clock: asBoolean,
  fractions: asIntegers,
  notation: asText,
  compactDisplay: asText,
  hideZeroParts: asBoolean,
  noBreak: asBoolean,
};

const READERS = { ...STANDARD, ...OURS };

type OptionName = keyof typeof READERS;

const NAMES = Object.keys(READERS) as OptionName[];

/** Each way to write an option, the namespaced one first. */
const SPELLINGS: ReadonlyMap<string, OptionName> = new Map(
  NAMES.flatMap((name) => (name in OURS ? [NAMESPACE + name, name] : [name]).map((key) => [key, name] as const)),
);

/** A value that is offered for an option, and has yet to be checked. */
export interface OptionOffer {
  readonly name: OptionName;
  readonly value: unknown;
  readonly from: "expression" | "operand" | "defaults";
}

function offerOf(name: OptionName, given: unknown, from: OptionOffer["from"]): OptionOffer {
  const value = unwrapped(given);
  const isText = typeof value === "string" || typeof value === "bigint";
  return { name, value: isText ? READERS[name](String(value)) : value, from };
}

/** The expression's own options. They come in the tables' order, since the order in a message must not matter. */
export function expressionOffers(context: FunctionContext, given: Readonly<Record<string, unknown>>): OptionOffer[] {
  const refuse = (message: string): void => report(context, "bad-option", new UnitError("invalid-option", message));
  for (const [key, value] of Object.entries(given)) {
    if (!SPELLINGS.has(key)) refuse(`:unit has no option ${quote(key)}`);
    else if (value === undefined) refuse(`the variable for ${key} has no value`);
  }
  return [...SPELLINGS].flatMap(([key, name]) =>
    given[key] === undefined ? [] : offerOf(name, given[key], "expression"),
  );
}

/** The options that an operand or the defaults bring. Those of another function, such as `style`, are left out. */
export function offersIn(options: Readonly<Record<string, unknown>>, from: OptionOffer["from"]): OptionOffer[] {
  return NAMES.flatMap((name) => (options[name] === undefined ? [] : offerOf(name, options[name], from)));
}
