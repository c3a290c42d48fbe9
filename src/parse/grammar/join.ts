import { halvedUnits } from "../../../data/generated/tables.js";
import { type Money, moneyOf } from "../../format/currency.js";
import type { Locale } from "../../locale/store.js";
import { compare, multiply, type Rational, toNumber } from "../../number/rational.js";
import { oncePer } from "../../support/cache.js";
import { quote } from "../../support/errors.js";
import { NONE } from "../../support/gather.js";
import { LENGTH, MASS, TIME } from "../../units/dimensions.js";
import { isMoney } from "../../units/identifier.js";
import { measureOf } from "../../units/measure.js";
import type { Measure } from "../../units/model.js";
import { onlyDivides } from "../../units/product.js";
import type { Context } from "../model/context.js";
import { bothMarks, hasMark, withMark } from "../model/criteria.js";
import { fail, type Reader } from "../model/reader.js";
import { type Name, type Numeral, nameOf, type Reading } from "../model/readings.js";
import { isKindOf } from "../names/variants.js";
import { areCoprime } from "../numbers/digits.js";
import { isEdge } from "../tokens/text.js";
import { timedBy } from "./durations.js";

/** A number from here up before "c", or in a recipe before "C", is a temperature, and one below it is cups. */
const LEAST_OVEN: Rational = { n: 25, d: 1 };
const MAX_BODY_KILOS = 200;
const MAX_RUN_KILOMETERS = 25;
/** A bulb may be "2700k", but a smaller number before a small "k" is thousands, or kilos. */
const LEAST_GLOW = 1000;

/** "120/80 mmHg" is two values, but "6/16 in" a fraction. */
function isFraction({ pair }: Numeral, { measure }: Name): boolean {
  if (!pair) return true;
  const [above, below] = pair;
  return isKindOf(measure, halvedUnits) ? above < below && below <= 64 : below < 10 && areCoprime(above, below);
}

/** Whether a name is a letter or two that may be a temperature or a cook's measure, so that the number must decide. */
function isShorthand({ domain }: Context, { entry, measure }: Name): boolean {
  if (!entry || entry.key.length > 2 || domain === "science") return false;
  if (entry.key === "c" && isKindOf(measure, ["cup"])) return true;
  return domain === "cooking" && entry.table !== "units" && (entry.table === "cooking" || !!measure.offset);
}

function plausibility(reader: Reader, value: Rational, name: Name): "implausible" | false {
  if (!isShorthand(reader.context, name)) return false;
  const { measure } = name;
  const isLarge = value.n < 0 || compare(value, LEAST_OVEN) >= 0;
  return measure.dimension !== TIME && isLarge !== !!measure.offset && "implausible";
}

/** Some numbers go only with a name in full: "a mile", "Viertelstunde", and "5m tonnes", where "5m s⁻¹" is a speed. */
function suitsNumber({ text }: Reader, { isArticle, letter, end }: Numeral, name: Name): boolean {
  if (!isArticle && letter !== "m" && isEdge(text, end)) return true;
  const { entry, measure } = name;
  return name.end > end + 3 && (!entry || entry.key.length > 2) && !onlyDivides(measure.terms);
}

const mayBeKilo = ({ asksFor }: Context, name: Name): boolean =>
  name.entry?.key === "K" && name.measure.id === "kelvin" && hasMark(name, "miscased") && !asksFor(name.measure);

/** Whether the size of a number has a say in what a name after it means. */
export const dependsOnSize = (context: Context, name: Name): boolean =>
  isShorthand(context, name) || mayBeKilo(context, name);

const moneyIn = oncePer((locale: Locale): Money => moneyOf(locale, "short", "usd", "latn"));

/** A few locales group sums of money with the mark that is their decimal point in other numbers. */
const isInMoneyGroups = ({ context }: Reader, { step }: Numeral, { terms }: Measure): boolean =>
  step.d === 1000 && terms.some(isMoney) && moneyIn(context.locale).separators?.group === context.numbers.decimal;

/** A number and its unit, however they were placed. */
export function joined(reader: Reader, numeral: Numeral, name: Name, end: number, isBare = false): readonly Reading[] {
  const { measure, count } = numeral.fields ? (timedBy(reader, numeral, name, isBare) ?? {}) : name;
  if (!measure || !count || (numeral.cold && !measure.offset) || measure.terms.every(isMoney)) return NONE;
  if (!suitsNumber(reader, numeral, name) || (mayBeKilo(reader.context, name) && toNumber(numeral.value) < LEAST_GLOW))
    return NONE;
  if (!isFraction(numeral, name)) {
    const message = `${quote(numeral.pair?.join("/"))} is two values, not a fraction; give one of them`;
    return fail(reader, { code: "invalid-number", message, position: 0 });
  }
  if (isInMoneyGroups(reader, numeral, measure)) {
    const candidates = [1, 1000].map((times) => String(+(toNumber(numeral.value) * times).toFixed(3)));
    const message = `the price may be ${candidates.join(" or ")}`;
    return fail(reader, { code: "ambiguous", message, position: 0, candidates });
  }
  const flaw = onlyDivides(measure.terms) && !isBare ? "loneDivisor" : plausibility(reader, numeral.value, name);
  const marks = withMark(bothMarks(numeral.marks, name.marks), flaw);
  const to = numeral.to && { value: multiply(numeral.to, count), measure };
  return [{ value: multiply(numeral.value, count), measure, to, end, marks, numeral, name: isBare ? undefined : name }];
}

/** The unit that a field's "k" may be short for, in place of a thousand: a weight of "80k", a run of "10k". */
function kiloMeant(
  { letter, magnitude, value }: Numeral,
  { registry, dimension, id, factor }: Measure,
): Measure | undefined {
  // In meters and grams the two are one amount.
  if (!letter || magnitude?.n !== 1000 || id === "meter" || id === "gram") return undefined;
  const count = toNumber(value) / 1000;
  const isBodyWeight = dimension === MASS && Math.max(count, toNumber(factor)) < MAX_BODY_KILOS;
  if (id === "kilogram" || isBodyWeight) return measureOf(registry, "kilogram");
  return dimension === LENGTH && count < MAX_RUN_KILOMETERS ? measureOf(registry, "kilometer") : undefined;
}

/** A number with no name is in the unit of the `unit` option, or a clock, or so many degrees below zero. */
export function bare(reader: Reader, numeral: Numeral): readonly Reading[] {
  const { unit, temperature } = reader.context;
  const measure = numeral.cold ? temperature() : (unit ?? (numeral.fields && temperature()));
  if (!measure) return NONE;
  const name = nameOf(measure, numeral.end, withMark([], !!numeral.letter && "multiplier"));
  const join = (each: Name): readonly Reading[] => joined(reader, numeral, each, numeral.end, true);
  const kilo = kiloMeant(numeral, measure);
  if (!kilo) return join(name);
  const clipped = join({ ...name, measure: kilo, count: { n: 1, d: 1000 } });
  // Outside a field of kilograms either may be meant, so the field's own unit gets no advantage.
  const marks = withMark(name.marks, kilo.id !== measure.id && "otherUnit");
  return measure.id === "kilogram" ? clipped : [...join({ ...name, marks }), ...clipped];
}
