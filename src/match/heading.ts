import { scaling, statistics } from "../../data/generated/matching.js";
import type { Context } from "../parse/model/context.js";
import { isAsBadAs } from "../parse/model/criteria.js";
import type { Name } from "../parse/model/readings.js";
import { isOrdinary } from "../parse/names/typos.js";
import { exactKey } from "../unicode/normalize.js";
import { LENGTH, PURE } from "../units/dimensions.js";
import { onlyDivides } from "../units/product.js";
import { asPlainMass } from "../units/rate.js";
import { bracketCuts, type Cut, endingCuts, isSetOff, rejoined, splitWords } from "./heading-cuts.js";
import { isSingular, isTrustedInHeading, mayOpenUnit } from "./heading-trust.js";
import { type Label, labelOf, linksOf } from "./labels.js";
import { type Contexts, MAX_QUERY_LENGTH, unhinted, withChanges } from "./query.js";
import { sureName } from "./sure.js";

/** A column's or a key's name, taken apart. */
export interface Heading {
  /** The rest of the name, as it was written. */
  label: string;
  /** A unit id. */
  unit: string;
}

const MAX_SHORT = 3;

const isDivider = (word: string, { words }: Context): boolean =>
  word.length > 2 && words.get(word).some(({ role }) => role === "per");

/** Whether the label ends in what belongs to the unit: "price_per_kg", "area_1000_ha", "log(kg)", "densityKgM3". */
function isCutShort({ label, name, setting }: Cut, context: Context): boolean {
  const last = splitWords(label).at(-1)?.toLowerCase() ?? "";
  if (scaling.includes(last) || isDivider(last, context)) return true;
  if (name === "%") return false;
  return !isSetOff(setting) && (/^\d+$/.test(last) || last === "of" || mayOpenUnit(last));
}

/** A key has no slash, so "speed_m_s" and "dose_mg_kg" are quotients, unless their words are one name. */
function spellingsOf(cut: Cut, label: Label): Cut[] {
  const words = splitWords(cut.name);
  const isKey = cut.setting !== "brackets" && words.length > 1 && !/^\d|[ /]/.test(cut.name);
  // The last word of "weight_g_min" is the least.
  const endsInStatistic = label.quantities.length > 0 && statistics.includes(words.at(-1) as string);
  return isKey && !endsInStatistic ? [cut, { ...cut, name: words.join("/") }] : [cut];
}

/** The name in a quantity that the label or a hint names: the "m" of "Duration (m)" is minutes. */
function fittingName(
  hinted: Name | undefined,
  { name, setting }: Cut,
  { quantities }: Label,
  contexts: Contexts,
): Name | undefined {
  const context = contexts();
  const isAsked = hinted && context.asksFor(hinted.measure);
  const found = isAsked
    ? hinted
    : quantities.length > 0 && sureName(exactKey(name), withChanges(contexts, { only: quantities }));
  if (!found || !context.allows(found.measure)) return undefined;
  // "Size (M)" is no megabytes, and "Time/day" is so much a day.
  const isFarFetched =
    (name.length < 2 && isAsBadAs(found, "narrow") && !found.measure.offset) ||
    (setting === "slash" && isSingular(found, context));
  return isFarFetched ? undefined : found;
}

/** Short names are shared, so against the label they count for nothing: "wind_speed_ms" is no milliseconds. */
function goesAgainst({ quantities, isUnmeasured }: Label, { measure, factors }: Name, { name, setting }: Cut): boolean {
  if (measure.dimension === PURE || factors?.[1]) return false;
  if (isUnmeasured) return setting === "gap" || name.length <= MAX_SHORT;
  return quantities.length > 0 && name.length <= (setting === "gap" ? MAX_SHORT : 1);
}

/** Only brackets set off a mixed unit: "Height in feet" has no inches. Nor is "height_ft_in" feet per inch. */
function isTwoParts({ measure, factors = [] }: Name, { setting }: Cut): boolean {
  const isTwoLengths = factors.length > 1 && factors.every((factor) => factor.measure.dimension === LENGTH);
  return setting !== "brackets" && (!!measure.components || isTwoLengths);
}

function nameIn(cut: Cut, label: Label, contexts: Contexts): Name | undefined {
  const name = sureName(exactKey(cut.name), contexts);
  const fitting = fittingName(name, cut, label, contexts);
  // "Temp (°)" does not say which degrees.
  if (fitting) return fitting.degrees || isTwoParts(fitting, cut) ? undefined : fitting;
  // After a slash stands a divisor, unless it is the label's own unit: "Steps/min", but "Pressure / kPa".
  if (!name || cut.setting === "slash") return undefined;
  if (name.degrees || isTwoParts(name, cut) || goesAgainst(label, name, cut)) return undefined;
  if (onlyDivides(name.measure.terms)) return cut.setting === "brackets" ? name : undefined;
  return isTrustedInHeading(name, cut, contexts()) ? name : undefined;
}

/** CLDR's mg/dL is of glucose, and a column of cholesterol must not convert as that does. */
const unitOf = ({ measure }: Name, { quantities }: Label): string =>
  (quantities.includes("concentration") ? measure : asPlainMass(measure)).id;

function firstHeading(cuts: readonly Cut[], contexts: Contexts): Heading | undefined {
  const context = contexts();
  for (const cut of cuts) {
    if (!/[\p{L}\p{N}]/u.test(cut.label) || cut.name.length > MAX_QUERY_LENGTH || isCutShort(cut, context)) continue;
    // The Spanish "Población (miles)" is in thousands.
    if (isOrdinary(cut.name, context)) continue;
    const label = labelOf(cut.label, context.locale);
    for (const spelling of spellingsOf(cut, label)) {
      const name = nameIn(spelling, label, contexts);
      if (name) return { label: cut.label, unit: unitOf(name, label) };
    }
  }
  return undefined;
}

/** "latency_ms_max" has its unit before the last word. */
function beforeStatistic(heading: string, links: readonly string[]): Cut[] {
  const last = endingCuts(heading, []).at(-1);
  if (!last || !statistics.includes(last.name.toLowerCase())) return [];
  const after = heading.slice(last.label.length);
  return endingCuts(last.label, links).map((cut) => ({ ...cut, label: rejoined(cut.label, after) }));
}

export function headingOf(typed: string, contexts: Contexts): Heading | undefined {
  const heading = typed.trim().replace(/\s*[*:†]+$/, "");
  const links = linksOf(contexts().locale);
  // "Square feet" is all unit, and no feet of squares.
  const isAllUnit = (): boolean =>
    heading.length <= MAX_QUERY_LENGTH && !!sureName(exactKey(heading), unhinted(contexts));
  const endings = [...endingCuts(heading, links), ...beforeStatistic(heading, links)];
  const inBrackets = firstHeading(bracketCuts(heading, links), contexts);
  const atEnd = inBrackets ? undefined : firstHeading(endings, contexts);
  return inBrackets ?? (atEnd && !isAllUnit() ? atEnd : undefined);
}
