import { readFileSync } from "node:fs";
import { extraUnits } from "../extra.js";
import { type UnitDisplay, UnitFormat, UnitParser, type UnitRegistry } from "../index.js";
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

/** Checks the flags once, and returns what turns one quantity into one line of output. */
export function prepareJob(flags: Flags): (text: string) => string {
  const { to, locale, usage, territory } = flags;
  const registry = flags.units === undefined ? extraUnits : readRegistry(flags.units);
  const inputLocale = flags["from-locale"] ?? locale;
  // A territory says whose gallons are meant only where it is the writer's too.
  const reading = { registry, territory: flags["from-locale"] === undefined ? territory : undefined };
  const parser = new UnitParser(inputLocale, reading);
  const context = parserContext(inputLocale, reading);
  const formatter = new UnitFormat(locale, {
    usage,
    territory,
    unitDisplay: flags.display as UnitDisplay | undefined,
    grammaticalCase: flags.case,
    maximumFractionDigits: flags.digits === undefined ? undefined : Number(flags.digits),
  });
  const targetContext =
    to === undefined ? context : contextOfName(to, [context, parserContext(locale, { registry, territory })]);
  return (text) => {
    const amount =
      to === undefined ? parser.parse(text) : convertTyped({ text, context }, { text: to, context: targetContext }, {});
    const output = formatter.format(amount);
    if (!flags.json) return output;
    return JSON.stringify({
      ...(usage === undefined ? amount : amount.localize(locale, { usage, territory })).toJSON(),
      text: output,
    });
  };
}

/** The name of the target may be in either locale's language. */
function contextOfName(name: string, [input, output]: readonly [Context, Context]): Context {
  const knowing = (context: Context): Context => readTyped(name, (text) => unitsOf(text, context)) && context;
  try {
    return knowing(output);
  } catch {
    return knowing(input);
  }
}
