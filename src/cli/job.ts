import { readFileSync } from "node:fs";
import { convertTyped, parserContext, targetOf } from "../api/unit-parser.js";
import { extraUnits } from "../extra.js";
import {
  type Domain,
  type FormatOptions,
  spellOut,
  type Unit,
  type UnitDisplay,
  UnitFormat,
  type UnitFormatOptions,
  UnitParser,
  type UnitParserOptions,
} from "../index.js";
import { converts } from "../preferences/options.js";
import { CommandError, type Flags } from "./arguments.js";
import { decode, encodingOf } from "./lines.js";

/** What the JSON in a flag's file comes to. A fault in it is reported under the flag. */
function fromFile<Result>(flag: string, path: string, use: (json: never) => Result): Result {
  try {
    const bytes = readFileSync(path);
    const file = decode(bytes, encodingOf(bytes));
    if ("problem" in file) throw new Error(file.problem);
    return use(JSON.parse(file.text) as never);
  } catch (error) {
    throw new CommandError(`--${flag} ${path}: ${(error as Error).message}`);
  }
}

export function preferOf({ prefer }: Flags, { registry }: UnitParserOptions): FormatOptions["prefer"] {
  if (prefer === undefined || prefer === "everyday") return prefer;
  return fromFile(
    "prefer",
    prefer,
    (json) => new UnitFormat("en", { prefer: json, registry }).resolvedOptions().prefer,
  );
}

export function parserOptionsOf(flags: Flags): UnitParserOptions {
  return {
    registry: flags.units === undefined ? extraUnits : fromFile("units", flags.units, extraUnits.defineUnits),
    domain: flags.domain as Domain | undefined,
    only: flags.only?.split(/, ?/),
    // A territory says whose gallons are meant only where it is the writer's too.
    territory: flags["from-locale"] === undefined ? flags.territory : undefined,
  };
}

/** Reads a quantity, and converts it if `--to` is given. */
function quantityReader(flags: Flags, options: UnitParserOptions): (text: string) => Unit {
  const { to, locale, territory, "from-locale": fromLocale, "days-per-year": daysPerYear } = flags;
  if (to === undefined) {
    const parser = new UnitParser(fromLocale ?? locale, options);
    return (text) => parser.parse(text);
  }
  const context = parserContext(fromLocale ?? locale, options);
  let target: ReturnType<typeof targetOf>;
  // The name of the target may be in either locale's language. If neither knows it, that is an error now.
  try {
    target = targetOf(to, locale, { ...options, territory });
  } catch {
    target = targetOf(to, fromLocale ?? locale, options);
  }
  return (text) => convertTyped(text, context, target, { daysPerYear });
}

/** Checks the flags once, and returns what turns one quantity into one line of output. */
export function prepareJob(flags: Flags): (text: string) => string {
  const { locale, usage, territory, digits } = flags;
  const parsing = parserOptionsOf(flags);
  const read = quantityReader(flags, parsing);
  const prefer = preferOf(flags, parsing);
  const options: UnitFormatOptions = {
    registry: parsing.registry,
    prefer,
    usage,
    territory,
    unitDisplay: flags.display as UnitDisplay | undefined,
    grammaticalCase: flags.case,
    maximumFractionDigits: digits === undefined ? undefined : Number(digits),
  };
  const writerOf = (own: FormatOptions): ((amount: Unit) => string) => {
    const { format } = new UnitFormat(locale, own);
    return flags.words ? (amount) => spellOut(amount, locale, own) : format;
  };
  const ordinary = writerOf(options);
  // The default of three decimals would write 1 mm as "0 kilometers".
  const small = (prefer ?? usage ?? digits) ? ordinary : writerOf({ ...options, maximumSignificantDigits: 3 });
  return (typed) => {
    const amount = read(typed);
    const text = (Math.abs(amount.value) < 0.001 ? small : ordinary)(amount);
    if (!flags.json) return text;
    const shown = converts(options) ? amount.localize(locale, options) : amount;
    return JSON.stringify({ ...shown.toJSON(), text });
  };
}
