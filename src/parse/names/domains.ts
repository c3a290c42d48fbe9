import { notInRecipes } from "../../../data/generated/tables.js";
import { ANGLE, COUNT, ENERGY, LENGTH, MASS, POWER, PURE, TEMPERATURE, TIME, VOLUME } from "../../units/dimensions.js";
import { isMoney } from "../../units/identifier.js";
import type { Measure } from "../../units/model.js";
import { onlyDivides } from "../../units/product.js";
import { hasMark } from "../model/criteria.js";
import type { Reader } from "../model/reader.js";
import type { Name } from "../model/readings.js";
import type { Text } from "../tokens/text.js";
import { isWord } from "./listed.js";

const IN_RECIPES = [MASS, LENGTH, VOLUME, TIME, TEMPERATURE, COUNT, ANGLE, ENERGY, POWER, PURE];

/** To a scientist a capital M or P is never milli or pico, and the M of "cM" no meter. */
const hasOtherPrefix = ({ terms }: Measure, written: string): boolean =>
  /^\p{Ll}M$/u.test(written) ||
  terms[0]?.prefix === (written[0] === "M" ? "milli" : written[0] === "P" ? "pico" : undefined);

/** One letter in the wrong case is read before an exponent or a slash, "w/m2", and as the usual divisors, "mg/24 H". */
const isTellingLetter = ({ measure, end }: Name, text: Text): boolean =>
  ["hour", "second"].includes(measure.id) || /^(\^\d|\/.)/.test(text.chars.slice(end, end + 2));

/** In science "D" is no day and "mas" no plural. In a recipe a short name is of a kitchen's unit: "1 T" is no tesla. */
export function suitsDomain(name: Name, start: number, { text, context }: Reader): boolean {
  const { measure, entry, end } = name;
  const isSlip = context.domain === "science" && hasMark(name, "miscased");
  if (isSlip && hasOtherPrefix(measure, text.chars.slice(start, end))) return false;
  if (context.domain === "everyday" || !entry || isWord(entry) || context.asksFor(measure)) return true;
  if (context.domain === "science")
    return !isSlip || ((end - start > 1 || isTellingLetter(name, text)) && !hasMark(name, "inflected"));
  const isFitting =
    IN_RECIPES.includes(measure.dimension) ||
    measure.terms.length > 1 ||
    onlyDivides(measure.terms) ||
    measure.terms.some(isMoney);
  return isFitting && !hasMark(name, "rare") && !notInRecipes.includes(measure.id);
}
