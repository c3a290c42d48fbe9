import { parseArgs } from "node:util";
import { quote } from "../support/errors.js";

export const HELP = `Usage: cldr-measure [quantity] [options]
       cldr-measure --csv [file] --column <heading> [options]

Reads a quantity as people type it, converts it and writes it for a locale.
With no quantity, it does so for each line of standard input.
With --csv, it copies a table and adds a column of numbers in one unit.

  --to <unit>           Convert to a unit, given by id or by name
  --unit <unit>         The unit of a bare number, in place of a heading's
  --locale <tag>        The locale to write in (default: the system's)
  --from-locale <tag>   The locale to read in (default: --locale)
  --domain <domain>     Whose text it is: everyday (default), cooking or science
  --only <list>         The quantities or unit ids to accept, joined by commas
  --prefer <choices>    Convert to the units that people use: everyday, or a
                        JSON file of one user's choices
  --usage <usage>       Convert to the territory's unit for a usage, such as road
  --territory <code>    The territory, in place of the locale's own
  --display <width>     long (default), short or narrow
  --case <case>         A grammatical case, such as dative
  --digits <count>      The most fraction digits to show
  --days-per-year <n>   Lets --to cross between years or months and days
  --units <file.json>   More units, as definitions for defineUnits
  --words               Write the number in words
  --json                Write JSON: the exact value, the unit, the text, the
                        nearest double and the line number
  --csv [file]          Convert a column of a CSV file, or of standard input
  --column <heading>    With --csv, the column to convert
  --separator <char>    With --csv, the separator or "tab" (default: the file's)
  --text                Rewrite the amounts in running text for --territory
  --append              With --text, add the new units in brackets
  --find                Write a line of JSON for each amount in running text
  -h, --help            Show this text
  -v, --version         Show the version

Examples:
  cldr-measure "10 km to miles"
  cldr-measure "500 ml" --locale en-US --prefer everyday
  cldr-measure "1.81 m" --locale en-US --usage person-height
  cldr-measure "1,5 Mio. Liter" --from-locale de --to gallons --locale en
  cldr-measure "-40 °C" --to fahrenheit --display short
  cldr-measure --csv items.csv --column "Weight (g)" --to kg

Exit status: 0 if all went well, 1 if a quantity was refused, 2 for a bad
command line or a table that cannot be read.`;

const OPTIONS = {
  to: { type: "string" },
  unit: { type: "string" },
  locale: { type: "string" },
  "from-locale": { type: "string" },
  domain: { type: "string" },
  only: { type: "string" },
  prefer: { type: "string" },
  usage: { type: "string" },
  territory: { type: "string" },
  display: { type: "string" },
  case: { type: "string" },
  digits: { type: "string" },
  "days-per-year": { type: "string" },
  units: { type: "string" },
  words: { type: "boolean" },
  json: { type: "boolean" },
  csv: { type: "string" },
  column: { type: "string" },
  separator: { type: "string" },
  text: { type: "boolean" },
  append: { type: "boolean" },
  find: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

/** A fault in the command line or in a file that it names. */
export class CommandError extends Error {}

export type Flags = {
  readonly [Name in keyof typeof OPTIONS]?: (typeof OPTIONS)[Name]["type"] extends "string" ? string : boolean;
};

function checkProseFlags(flags: Flags): void {
  if (flags.text && flags.find) throw new CommandError("give --text or --find, not both");
  if (flags.find && flags.prefer !== undefined)
    throw new CommandError("--find converts nothing, so it takes no --prefer");
  if (flags.append && !flags.text) throw new CommandError("--append needs --text");
  if (flags.text && !flags.territory) throw new CommandError("--text needs the reader's --territory, such as FR");
  const forOne = (["to", "unit", "usage", "display", "case", "digits", "days-per-year", "words", "json"] as const).find(
    (name) => flags[name],
  );
  if (forOne && (flags.text || flags.find))
    throw new CommandError(`--${forOne} is for one quantity, not for running text`);
}

function checkTableFlags(flags: Flags, quantity: string | undefined): void {
  if (flags.csv === undefined) {
    const stray = (["column", "separator"] as const).find((name) => flags[name] !== undefined);
    if (stray) throw new CommandError(`--${stray} needs --csv`);
    return;
  }
  const rival = (["text", "find", "words", "case"] as const).find((name) => flags[name] !== undefined);
  if (rival) throw new CommandError(`--csv writes plain numbers, so it takes no --${rival}`);
  if (quantity !== undefined)
    throw new CommandError(`unexpected ${quote(quantity)}; put one file right after --csv, and quote a heading`);
  if (!flags.column?.trim()) throw new CommandError("--csv needs the heading of a --column");
  if ((flags.to ?? flags.usage ?? flags.prefer) === undefined)
    throw new CommandError("--csv needs --to, --usage or --prefer to pick the unit");
  if (flags.separator !== undefined && !/^(tab|[\t,;:|^~ ])$/.test(flags.separator))
    throw new CommandError("--separator must be 'tab', a space or one of , ; : | ^ ~");
}

function spelledOut(arg: string, next: string | undefined): string {
  // `parseArgs` has no flag whose value may be left out.
  if (arg === "--csv" && (next === undefined || /^-(-|[hv]$)/.test(next))) return "--csv=-";
  // A leading space keeps "-40 °C" from being read as the options -4 and -0.
  return /^-[^-a-z]/i.test(arg) ? ` ${arg}` : arg;
}

/** The flags, and the quantity if one is given. It may come as several words. */
export function readArguments(given: readonly string[]): { flags: Flags; quantity: string | undefined } {
  const args = given.map((arg, index) => spelledOut(arg, given[index + 1]));
  let parsed: { values: Flags; positionals: string[] };
  try {
    parsed = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new CommandError(`${(error as Error).message.split(/\.\s/)[0]}; see --help`);
  }
  const { values: flags, positionals } = parsed;
  const rival = (["usage", "prefer"] as const).find((name) => flags[name] !== undefined);
  if (flags.to !== undefined && rival) throw new CommandError(`--to and --${rival} each pick the unit; give only one`);
  if (flags.digits !== undefined && !/^(\d\d?|100)$/.test(flags.digits))
    throw new CommandError("--digits must be a whole number from 0 to 100");
  const quantity = positionals.length ? positionals.join(" ") : undefined;
  if (!flags.help) checkTableFlags(flags, quantity);
  checkProseFlags(flags);
  return { flags, quantity };
}
