import { hostParts } from "../locale/host-parts.js";
import { spellWhole } from "../locale/spell.js";
import { measureOf } from "../units/measure.js";
import type { Measure } from "../units/model.js";
import { agreeingSet, endsInNoun } from "./agreement.js";
import { amountParts, type Formattable, isExact, selectionParts } from "./amount.js";
import { countedCurrency, perPattern } from "./compound-names.js";
import { currencyFormat, templateFrom } from "./currency.js";
import type { ShownDigits } from "./digits.js";
import type { Formatter } from "./formatter.js";
import { mixedParts } from "./mixed.js";
import { fill, literal, type Part, type Template, templateOf, textOf } from "./parts.js";
import { select } from "./selection.js";
import type { Selection, Settings } from "./settings.js";
import { spellerOf } from "./spell-decimal.js";
import { isNegative, speltNumber } from "./spelt-number.js";
import { numberedTemplate, phraseOf, type Wording, wordingOf } from "./wording.js";
import type { WrittenNumber } from "./written-number.js";

const NUMBER_ALONE: Template = ["number"];

/** A currency's name around its number, in the form that those digits take. Plural rules see only the last of them. */
function moneyTemplate(currency: string, { whole, fraction }: ShownDigits, { locale }: Settings): Template {
  const decimals = fraction.slice(-3);
  const format = currencyFormat(locale, currency, {
    currencyDisplay: "name",
    minimumFractionDigits: decimals.length,
    maximumFractionDigits: decimals.length,
  });
  const integer = whole.length > 9 ? `1${whole.slice(-9)}` : whole;
  return templateFrom(hostParts(format, Number(`${integer}.${decimals}`)));
}

/** The wording that the name is taken from. The form that follows a round number in the nominative is that genitive. */
function namingOf(measure: Measure, written: WrittenNumber, wording: Wording): Wording {
  const { settings } = wording;
  const spoken = settings.locale.counting?.unitNames?.[measure.id];
  if (spoken) return { ...wording, template: () => templateOf("unit", spoken) };
  return endsInNoun(written, settings) ? wordingOf(measure, { ...settings, grammaticalCase: undefined }) : wording;
}

const afterNumber = (template: Template): string => textOf(fill(template.slice(template.indexOf("number") + 1), []));

/** The space stays before a name that starts with "ten": Japanese 百 十年 is 100 decades, and 百十年 is 110 years. */
function withoutSpaces(template: Template, { locale }: Settings): Template {
  const ten = spellWhole(spellerOf(locale), "numbering", 10n);
  if (ten && afterNumber(template).trim().startsWith(ten)) return template;
  return template.filter((slot) => typeof slot === "string" || slot.value.trim());
}

/** A pattern's spaces are for digits. Words are spaced as the language does it, and French "d'" is joined to the name. */
function withGap(template: Template, words: string, settings: Settings): Template {
  const spacing = settings.locale.counting?.spacing;
  if (spacing === "none") return withoutSpaces(template, settings);
  const next = template.indexOf("number") + 1;
  const [head, tail, after] = [template.slice(0, next), template.slice(next), afterNumber(template)];
  if (words.endsWith("'") && /^\s/.test(after)) return [...head, ...tail.slice(1)];
  return spacing === "always" && /^\p{L}/u.test(after) ? [...head, literal(" "), ...tail] : template;
}

/** A number in words with its name. */
function speltPhrase(measure: Measure, written: WrittenNumber, wording: Wording): Part[] {
  const { settings } = wording;
  const { shown, category } = written;
  const currency = countedCurrency(measure, settings);
  const money = currency && shown && moneyTemplate(currency, shown, settings);
  const naming = namingOf(measure, written, wording);
  const after = afterNumber(money || numberedTemplate(category, naming));
  // Some patterns are for digits alone: Traditional Chinese "{0}0 年" for decades, and the Czech ordinal "{0}. stupeň".
  const agreeing = /^[\d.]/.test(after) ? undefined : agreeingSet(measure, written, settings);
  const words = agreeing && speltNumber(written, agreeing, after.trim(), settings);
  if (!words && !money) return phraseOf(written, wording);
  const number = words ? [literal(words)] : written.digits;
  const sign = words && isNegative(written) ? [] : written.sign;
  const spaced = (template: Template, inner: readonly Part[]): Template =>
    words ? withGap(template, textOf(inner), settings) : template;
  const numbered = money ? fill(spaced(money, number), number) : number;
  return phraseOf(written, {
    settings,
    symbol: undefined,
    template: (each) => spaced(naming.template(each), numbered),
    spell: () => ({ ...written, sign, digits: numbered }),
  });
}

/** "$5.00" is said as five dollars. The zero of "$5.50" is said only as part of "fifty". */
function withoutPadding(settings: Settings): Settings {
  const { locale, precision } = settings;
  if (locale.counting?.decimalsAsNumber || !precision.fraction) {
    return { ...settings, trailingZeroDisplay: "stripIfInteger" };
  }
  return { ...settings, precision: { ...precision, fraction: [0, precision.fraction[1]] } };
}

/** The name depends on the whole number and not only on its plural category, so `spell` writes both. */
function speltWording(measure: Measure, wording: Wording): Wording {
  const { settings } = wording;
  if (!spellerOf(settings.locale).sets.size) return wording;
  const isPadded = countedCurrency(measure, settings) && !settings.hasDigits;
  return {
    settings: isPadded ? withoutPadding(settings) : settings,
    symbol: undefined,
    template: () => NUMBER_ALONE,
    spell: (written) => ({ ...written, sign: [], digits: speltPhrase(measure, written, wording) }),
  };
}

/** "eight minutes, three seconds per mile", since "eight point zero five" would be heard as 8:05. */
function paceParts({ value, measure, settings }: Selection, formatter: Formatter): Part[] {
  const mixed = measureOf(measure.registry, "minute-and-second");
  const time = mixedParts({ value, measure: mixed, settings }, mixed.components ?? [], formatter);
  return fill(templateOf("unit", perPattern(measure, settings)), time);
}

/** An amount with its numbers in words, or in digits where the locale's rules cannot. */
export function speltParts(amount: Formattable, inDigits: Formatter): Part[] {
  const formatter: Formatter = { ...inDigits, wording: (measure) => speltWording(measure, inDigits.wording(measure)) };
  if (!isExact(amount)) return amountParts(amount, formatter);
  const selection = select(amount, formatter);
  return selection.settings.clock ? paceParts(selection, formatter) : selectionParts(selection, formatter);
}
