import { parserContext, type UnitParserOptions } from "../api/unit-parser.js";
import { sharedFormatter } from "../format/formatter.js";
import type { FormatOptions } from "../format/options.js";
import { chosenTag } from "../locale/store.js";
import { type Locales, readTag } from "../locale/tag.js";
import type { Context } from "../parse/model/context.js";
import { readTerritory } from "../preferences/territory.js";
import { UnitError } from "../support/errors.js";
import { choice, invalidOption } from "../support/options.js";
import type { Adjust } from "./adjust.js";
import { type Audience, audienceOf, type UnitOverrides } from "./writing/audience.js";
import { readBackIn } from "./writing/read-back.js";
import type { Pen } from "./writing/write.js";

const PASSED_ON = [
  ...["minimumFractionDigits", "maximumFractionDigits", "minimumSignificantDigits", "maximumSignificantDigits"],
  ...["roundingIncrement", "roundingMode", "roundingPriority", "minimumIntegerDigits", "trailingZeroDisplay"],
  ...["fractions", "useGrouping", "numberingSystem", "unitDisplay", "hideZeroParts", "noBreak"],
] as const;

/** The sentence decides these. */
const REFUSED = ["notation", "compactDisplay", "signDisplay", "clock", "grammaticalCase"] as const;

/** The parser's options, `territory` among them, are the writer's. The format's are for each new amount. */
export interface LocalizeTextOptions
  extends UnitParserOptions,
    UnitOverrides,
    Omit<FormatOptions, keyof UnitOverrides | "territory" | (typeof REFUSED)[number]> {
  /** The reader's territory, such as `"FR"`. */
  to: string;
  /** `"replace"` by default. `"append"` adds the reader's units in brackets. */
  mode?: "replace" | "append" | undefined;
  /**
   * Gets each amount, and may return another to write, or `false` to leave it as it is.
   *
   * @example
   * const adjust = ({ amount }) => (amount.quantity === "mass" ? amount.multiply(2) : undefined);
   */
  adjust?: Adjust | undefined;
}

/** The options of a rewriting, checked. */
export interface Job extends Pen {
  readonly context: Context;
  readonly audience: Audience;
  readonly appends: boolean;
  readonly adjust: Adjust | undefined;
}

function formatOptionsOf(locales: Locales, options: LocalizeTextOptions): FormatOptions {
  const refused = REFUSED.find((name) => (options as FormatOptions)[name] !== undefined);
  if (refused) throw new UnitError("invalid-option", `in running text the sentence decides ${refused}; leave it out`);
  const given = PASSED_ON.flatMap((name) => (options[name] === undefined ? [] : [[name, options[name]]]));
  const format: FormatOptions = Object.fromEntries(given);
  sharedFormatter(locales, format);
  return format;
}

export function jobOf(locales: Locales, options: LocalizeTextOptions): Job {
  const context = parserContext(locales, options);
  const { mode, adjust, registry, domain, territory } = options;
  if (adjust !== undefined && typeof adjust !== "function") throw invalidOption("adjust", "a function", adjust);
  const to = readTerritory(options.to);
  return {
    context,
    locales,
    adjust,
    appends: choice("mode", mode, ["replace", "append"]) === "append",
    format: formatOptionsOf(locales, options),
    // The writer's `-u-ms-` and `-u-mu-` say nothing of the reader.
    audience: audienceOf(context, readTag(chosenTag(locales).name), to, options),
    readsBack: readBackIn(() =>
      [territory, to].map((each) => parserContext(locales, { registry, domain, territory: each })),
    ),
  };
}
