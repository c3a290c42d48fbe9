import { ANGLE, COUNT, ENERGY, LENGTH, MASS, POWER, PURE, TEMPERATURE, TIME, VOLUME } from "../../units/dimensions.js";
import { isMoney } from "../../units/identifier.js";
import type { Measure } from "../../units/model.js";
import { hasMark } from "../choice/criteria.js";
import type { Reader } from "../reader.js";
import { isWord } from "./listed.js";
import type { Name } from "./names.js";

const IN_RECIPES = [MASS, LENGTH, VOLUME, TIME, TEMPERATURE, COUNT, ANGLE, ENERGY, POWER, PURE];
/** Their symbols are a cook's shorthand for something else: "t", "st", "c", "mk", "ds", "ps". */
const NOT_IN_RECIPES = [
  "tonne",
  "ton",
  "stone",
  "carat",
  "millikelvin",
  "decisecond",
  "picosecond",
  "horsepower-metric",
];

/** To a scientist a capital M or P is never milli or pico, and the M of "cM" no meter. */
const hasOtherPrefix = ({ terms }: Measure, written: string): boolean =>
  /^\p{Ll}M$/u.test(written) ||
  terms[0]?.prefix === (written[0] === "M" ? "milli" : written[0] === "P" ? "pico" : undefined);

/** In science "D" is no day and "mas" no plural. In a recipe a short name is of a kitchen's unit: "1 T" is no tesla. */
export function suitsDomain(name: Name, start: number, { text, context }: Reader): boolean {
  const { measure, entry, end } = name;
  if (
    context.domain === "science" &&
    hasMark(name, "miscased") &&
    hasOtherPrefix(measure, text.chars.slice(start, end))
  )
    return false;
  // "kg / a" is per annum.
  if (measure.id === "ampere" && text.chars.endsWith("/ a", end)) return false;
  if (context.domain === "everyday" || !entry || isWord(entry) || context.asksFor(measure)) return true;
  if (context.domain === "science")
    return (
      !hasMark(name, "miscased") ||
      ((end - start > 1 || /^\^\d/.test(text.chars.slice(end, end + 2))) && !hasMark(name, "inflected"))
    );
  const isFitting =
    IN_RECIPES.includes(measure.dimension) ||
    measure.terms.length > 1 ||
    measure.id.startsWith("per-") ||
    measure.terms.some(isMoney);
  return isFitting && !hasMark(name, "rare") && !NOT_IN_RECIPES.includes(measure.id);
}
