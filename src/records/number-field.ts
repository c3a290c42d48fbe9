import { quote } from "../errors.js";
import { type Locales, unit } from "../index.js";
import { resolveLocale } from "../locale/store.js";
import { choice } from "../options.js";
import { numberStyleOf } from "../parse/number-style.js";
import { numeralsAt } from "../parse/numeral.js";
import { numberStarts } from "../parse/scanner.js";
import { exactKey, looseKey, readTyped } from "../parse/text.js";
import { type Codec, type Field, fieldOf, finite, type Maybe, type Rules, refusal, storable } from "./field.js";
import { fromIntl } from "./intl.js";

/** The options of `Intl.NumberFormat`, which writes the displayed text. */
export interface NumberFieldOptions<Optional extends boolean = boolean>
  extends Omit<Intl.NumberFormatOptions, "style">,
    Rules<number, Optional> {
  style?: "decimal" | "percent" | "currency" | undefined;
}

const key = (words: string): string => looseKey(exactKey(words));

/** The words that may stand beside the number. Another currency's are not among them. */
function wordsFor(locales: Locales, { style, currency }: NumberFieldOptions): string[] {
  if (style !== "currency") return style === "percent" ? ["", "%"] : [""];
  const names = (["symbol", "narrowSymbol", "code", "name"] as const).flatMap((currencyDisplay) => {
    const format = fromIntl(
      locales,
      (tags) => new Intl.NumberFormat(tags, { style, currency, currencyDisplay, minimumFractionDigits: 0 }),
    );
    return [1, 2, 5, 1.5].flatMap((sample) => format.formatToParts(sample)).filter(({ type }) => type === "currency");
  });
  return ["", ...names.map(({ value }) => key(value))];
}

function numberCodec(locales: Locales, options: NumberFieldOptions): Codec<number> {
  const style = choice("style", options.style, ["decimal", "percent", "currency"]);
  const format = fromIntl(locales, (tags) => new Intl.NumberFormat(tags, options));
  const shownIn = style === "percent" ? "percent" : "";
  return {
    order: finite,
    display: (value) => format.format(finite(value)),
    edit: (value) =>
      unit(finite(value)).to(shownIn).format(locales, {
        unitDisplay: "short",
        useGrouping: false,
        minimumFractionDigits: format.resolvedOptions().minimumFractionDigits,
        maximumFractionDigits: 100,
      }),
    read: (typed) =>
      readTyped(typed, (text) => {
        const [start] = numberStarts(text, 1);
        const numerals =
          start === undefined ? [] : numeralsAt(text, start, numberStyleOf(resolveLocale(locales).locale));
        const allowed = wordsFor(locales, options);
        const found = numerals.find(
          ({ before, after }) => !(before && after) && !/^-/.test(after) && allowed.includes(looseKey(before + after)),
        );
        if (!found)
          return refusal(
            "invalid-number",
            `${quote(typed)} is not a number${style === "currency" ? ` of ${options.currency}` : ""}`,
          );
        return storable(unit({ numerator: found.value.n, denominator: found.value.d }, shownIn).to(""));
      }),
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
