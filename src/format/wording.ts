import type { PluralCategory } from "../../data/shapes.js";
import { compare } from "../number/rational.js";
import type { Measure } from "../units/model.js";
import { countedCurrency, unitPattern } from "./compound-names.js";
import { moneyOf } from "./currency.js";
import { fill, type Part, type Template, templateOf } from "./parts.js";
import type { Settings } from "./settings.js";
import type { WrittenNumber } from "./written-number.js";

/** The number that a pattern with no place for one stands for, as the Arabic dual stands for 2. */
const IMPLIED: Partial<Record<PluralCategory, number>> = { zero: 0, one: 1, two: 2 };

/** All that a formatter needs to write amounts of one measure that is not mixed. */
export interface Wording {
  /** The formatter's settings, as a currency or percent sign changes them. */
  readonly settings: Settings;
  /** A currency or percent sign around the number, with a slot for the number's sign. */
  readonly symbol: ((signed: boolean) => Template) | undefined;
  template(category: PluralCategory): Template;
  /** Puts a number into words. */
  readonly spell?: (written: WrittenNumber) => WrittenNumber;
}

/** ICU writes "%" and "‰" by the locale's number pattern, which may put the sign outside: "-%5". */
function percentPattern({ id, registry }: Measure, { width, notation, numbering }: Settings): string | undefined {
  const named = width === "long" || notation === "compact" || registry.custom?.details.get(id)?.names;
  return !named && (id === "percent" || id === "permille") ? numbering[id] : undefined;
}

export function withNoBreak(template: Template, { noBreak }: Settings): Template {
  const keep = (slot: Template[number]): boolean => !noBreak || typeof slot === "string" || slot.type !== "literal";
  return template.map((slot) =>
    keep(slot) ? slot : { type: "literal", value: (slot as Part).value.replace(/[ \u2009]/g, "\u00a0") },
  );
}

export function wordingOf(measure: Measure, settings: Settings): Wording {
  const { locale, width, numbering, grammaticalCase, precision } = settings;
  const percent = percentPattern(measure, settings);
  if (percent) {
    const symbol = percent
      .split(/(-)/)
      .flatMap((text): Template => (text === "-" ? ["sign"] : templateOf("unit", text)));
    const own = { ...settings, numbering: { ...numbering, grouping: numbering.percentGrouping } };
    return { settings: own, symbol: () => symbol, template: () => ["number"] };
  }
  const templates: Partial<Record<PluralCategory, Template>> = {};
  const template = (category: PluralCategory): Template => {
    templates[category] ??= withNoBreak(
      templateOf("unit", unitPattern(measure, settings, { category, grammaticalCase })),
      settings,
    );
    return templates[category];
  };
  const currency = countedCurrency(measure, settings);
  if (!currency) return { settings, symbol: undefined, template };
  const { signed, unsigned, fractionDigits, separators } = moneyOf(locale, width, currency, numbering.system);
  const asIs = settings.hasDigits || settings.notation !== "standard";
  return {
    settings: {
      ...settings,
      numbering: { ...numbering, ...separators },
      precision: asIs ? precision : { ...precision, fraction: [fractionDigits, fractionDigits] },
    },
    symbol: (hasSign) => (hasSign ? signed : unsigned),
    template,
  };
}

/** The templates between a number's digits and its unit, innermost first. The outermost places the sign. */
export function framesOf({ compact, sign }: WrittenNumber, { symbol }: Wording): Template[] {
  const frames = [compact, symbol?.(sign.length > 0)].filter((frame) => frame !== undefined);
  return frames.length ? frames : [["sign", "number"]];
}

export function numberParts(written: WrittenNumber, wording: Wording): Part[] {
  const frames = framesOf(written, wording);
  return frames.reduce<Part[]>(
    (inner, frame) => fill(frame, inner, frame === frames.at(-1) ? written.sign : []),
    [...written.digits],
  );
}

/** A category's template, unless it would hide the number. */
export function numberedTemplate(category: PluralCategory, wording: Wording): Template {
  const template = wording.template(category);
  return template.includes("number") ? template : wording.template("other");
}

/** A number with its unit. A pattern without a number is used only for the very number that it implies. */
export function phraseOf(written: WrittenNumber, wording: Wording): Part[] {
  const { value, category, sign } = written;
  const n = IMPLIED[category];
  const implied =
    value &&
    n !== undefined &&
    !compare(value, { n, d: 1 }) &&
    sign.every(({ type }) => type === "plusSign" || type === "literal");
  return fill(
    implied ? wording.template(category) : numberedTemplate(category, wording),
    numberParts(wording.spell?.(written) ?? written, wording),
  );
}
