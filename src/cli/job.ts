import { readFileSync } from "node:fs";
import { extraUnits } from "../extra.js";
import {
  type Domain,
  type FormatOptions,
  spellOut,
  type Unit,
  type UnitDisplay,
  UnitFormat,
  type UnitFormatOptions,
  type UnitParserOptions,
} from "../index.js";
import { converts } from "../preferences/options.js";
import type { LineJob } from "./answers.js";
import { CommandError, type Flags } from "./arguments.js";
import { decode, encodingOf } from "./lines.js";
import { requestReader } from "./quantity.js";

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

/** What `--json` writes. */
export const jsonOf = (amount: Unit, text: string, line: number): string =>
  JSON.stringify({ ...amount.toJSON(), text, number: amount.value, line });

/** Checks the flags once. */
export function prepareJob(flags: Flags): LineJob {
  const { locale, usage, territory, digits } = flags;
  const parsing = parserOptionsOf(flags);
  const read = requestReader(flags, parsing);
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
  return (typed, line) => {
    const amount = read(typed);
    const text = (Math.abs(amount.value) < 0.001 ? small : ordinary)(amount);
    if (!flags.json) return text;
    const shown = converts(options) ? amount.localize(locale, options) : amount;
    return jsonOf(shown, text, line);
  };
}
