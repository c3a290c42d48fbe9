import { readFileSync } from "node:fs";
import { extraUnits } from "../extra.js";
import {
  type FormatOptions,
  type Unit,
  type UnitDisplay,
  UnitFormat,
  UnitParser,
  type UnitRegistry,
} from "../index.js";
import type { Context } from "../parse/context.js";
import { unitsOf } from "../parse/read.js";
import { readTyped } from "../parse/text.js";
import { convertTyped, parserContext } from "../unit-parser.js";
import { CommandError, type Flags } from "./arguments.js";
import { decode, encodingOf } from "./lines.js";

function readRegistry(path: string): UnitRegistry<string> {
  try {
    const bytes = readFileSync(path);
    const file = decode(bytes, encodingOf(bytes));
    if ("problem" in file) throw new Error(file.problem);
    return extraUnits.defineUnits(JSON.parse(file.text));
  } catch (error) {
    throw new CommandError(`--units ${path}: ${(error as Error).message}`);
  }
}

/** The name of the target may be in either locale's language. If neither knows it, that is an error now. */
function contextOfName(name: string, output: Context, input: Context): Context {
  try {
    readTyped(name, (text) => unitsOf(text, output));
    return output;
  } catch {
    readTyped(name, (text) => unitsOf(text, input));
    return input;
  }
}

/** Reads a quantity, and converts it if `--to` is given. */
function readerOf(flags: Flags): (text: string) => Unit {
  const { to, locale, territory, "from-locale": fromLocale, "days-per-year": daysPerYear } = flags;
  const registry = flags.units === undefined ? extraUnits : readRegistry(flags.units);
  // A territory says whose gallons are meant only where it is the writer's too.
  const options = { registry, territory: fromLocale === undefined ? territory : undefined };
  if (to === undefined) {
    const parser = new UnitParser(fromLocale ?? locale, options);
    return (text) => parser.parse(text);
  }
  const context = parserContext(fromLocale ?? locale, options);
  const target = { text: to, context: contextOfName(to, parserContext(locale, { registry, territory }), context) };
  return (text) => convertTyped({ text, context }, target, { daysPerYear });
}

/** Checks the flags once, and returns what turns one quantity into one line of output. */
export function prepareJob(flags: Flags): (text: string) => string {
  const { locale, usage, territory, digits } = flags;
  const read = readerOf(flags);
  const options: FormatOptions = {
    usage,
    territory,
    unitDisplay: flags.display as UnitDisplay | undefined,
    grammaticalCase: flags.case,
    maximumFractionDigits: digits === undefined ? undefined : Number(digits),
  };
  const ordinary = new UnitFormat(locale, options);
  // The default of three decimals would write 1 mm as "0 kilometers".
  const small = (usage ?? digits) ? ordinary : new UnitFormat(locale, { ...options, maximumSignificantDigits: 3 });
  return (typed) => {
    const amount = read(typed);
    const text = (Math.abs(amount.value) < 0.001 ? small : ordinary).format(amount);
    if (!flags.json) return text;
    const shown = usage === undefined ? amount : amount.localize(locale, { usage, territory });
    return JSON.stringify({ ...shown.toJSON(), text });
  };
}
