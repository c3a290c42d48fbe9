import { unit } from "../api/unit.js";
import { parserContext } from "../api/unit-parser.js";
import { hostParts } from "../locale/host-parts.js";
import type { Locales } from "../locale/tag.js";
import { choice } from "../support/options.js";
import { eitherOf } from "./choices.js";
import type { Codec, Rules } from "./codec.js";
import { type Field, fieldOf, finite, type Maybe, storable } from "./field.js";
import { intlFormat } from "./intl.js";
import { editableNumbering } from "./numbering.js";
import { readNumber } from "./read-number.js";

/** The options of `Intl.NumberFormat`, which writes the displayed text. */
export interface NumberFieldOptions<Optional extends boolean = boolean>
  extends Omit<Intl.NumberFormatOptions, "style">,
    Rules<number, Optional> {
  style?: "decimal" | "percent" | "currency" | undefined;
}

/** The words that may stand beside the number. Another currency's are not among them. */
function wordsFor(locales: Locales, { style, currency }: NumberFieldOptions): string[] {
  if (style !== "currency") return style === "percent" ? ["%"] : [];
  const names = (["symbol", "narrowSymbol", "code", "name"] as const).flatMap((currencyDisplay) => {
    const format = intlFormat(
      locales,
      (tags) => new Intl.NumberFormat(tags, { style, currency, currencyDisplay, minimumFractionDigits: 0 }),
    );
    return [1, 2, 5, 1.5].flatMap((sample) => hostParts(format, sample)).filter(({ type }) => type === "currency");
  });
  return names.map(({ value }) => value);
}

function numberCodec(locales: Locales, options: NumberFieldOptions): Codec<number> {
  const style = choice("style", options.style, ["decimal", "percent", "currency"]);
  const format = intlFormat(locales, (tags) => new Intl.NumberFormat(tags, options));
  const shownIn = style === "percent" ? "percent" : "";
  return {
    subject: "number",
    sample: () => (style === "percent" ? 0.25 : 12),
    choices: (candidates) => eitherOf(candidates, locales),
    order: finite,
    display: (value) => format.format(finite(value)),
    edit: (value) =>
      unit(finite(value))
        .to(shownIn)
        .format(locales, {
          unitDisplay: "short",
          useGrouping: false,
          numberingSystem: editableNumbering(locales),
          minimumFractionDigits: format.resolvedOptions().minimumFractionDigits,
          maximumFractionDigits: 100,
        }),
    read(typed) {
      const value = readNumber(typed, parserContext(locales, {}), wordsFor(locales, options), style === "currency");
      return value && storable(unit({ numerator: value.n, denominator: value.d }, shownIn).to(""));
    },
  };
}

/**
 * A decimal, a percentage or a sum of money. A percentage is stored as a ratio: 12% is 0.12.
 *
 * @example
 * numberField({ style: "currency", currency: "USD" }).toDisplay(2042, "en-US"); // "$2,042.00"
 */
export function numberField<const Optional extends boolean = false>(
  options: NumberFieldOptions<Optional> = {},
): Field<Maybe<number, Optional>, NumberFieldOptions, number> {
  return fieldOf<number, NumberFieldOptions>(options, numberCodec) as Field<
    Maybe<number, Optional>,
    NumberFieldOptions,
    number
  >;
}
