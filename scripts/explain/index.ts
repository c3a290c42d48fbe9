import { parseArgs } from "node:util";
import type { UnitParserOptions } from "../../src/index.js";
import { UnitError } from "../../src/support/errors.js";
import { explain } from "./explain.js";

const USAGE = `npm run explain -- "text" [locale] [--range] [--fuzzy] [--domain cooking] [--unit gram] [--territory GB]
                   [--only mass]... [--except ounce]...`;

const options = {
  range: { type: "boolean" },
  fuzzy: { type: "boolean" },
  domain: { type: "string" },
  unit: { type: "string" },
  territory: { type: "string" },
  only: { type: "string", multiple: true },
  except: { type: "string", multiple: true },
} as const;

/** "-5 °C" is a text, not a flag, and a space before it changes nothing for the parser. */
const args = process.argv.slice(2).map((arg) => (/^-[^-]/.test(arg) ? ` ${arg}` : arg));

try {
  const { positionals, values } = parseArgs({ args, options, allowPositionals: true });
  const [typed, locale = "en", ...others] = positionals;
  if (typed === undefined || others.length) throw new Error("give one text, in quotes, and then its locale");
  const { range = false, ...hints } = values;
  console.log(explain(typed, locale, hints as UnitParserOptions, range ? "range" : "amount"));
} catch (error) {
  const [cause] = (error as Error).message.split(". To specify");
  console.error(error instanceof UnitError ? cause : `${cause}\n${USAGE}`);
  process.exitCode = 1;
}
