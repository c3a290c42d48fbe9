import type { PreferenceRow } from "../../data/shapes.js";
import type { Tag } from "../locale/tag.js";
import { ONE } from "../number/rational.js";
import { fromNumber } from "../number/read.js";
import { findConversion } from "../units/conversion.js";
import { isDifference } from "../units/extent.js";
import { asDifference, measureOf, readingOf } from "../units/measure.js";
import type { Measure } from "../units/model.js";
import { isInSystem } from "../units/named.js";
import { quantityOf } from "../units/quantity.js";
import { bySize } from "./best.js";
import type { Choice } from "./choice.js";
import { twinOf } from "./counterpart.js";
import { withDigits } from "./digits.js";
import { familyChoices } from "./family.js";
import { type PreferenceOptions, readPreferences } from "./options.js";
import { SYSTEM_TERRITORIES, systemOf, TEMPERATURE_UNITS, territoryOf, withLeader } from "./territory.js";
import { unpreferred } from "./unpreferred.js";
import { checkUsage, cldrRows, DEFAULT_USAGE, everydayRows, fallbacks, isAddedUsage } from "./usage.js";
import { userChoices, userUnits } from "./user.js";

/** A difference of temperature goes to the differences of the units that its reading would. */
const inKind = (source: Measure, target: Measure): Measure => (isDifference(source) ? asDifference(target) : target);

function fromRows(source: Measure, rows: readonly PreferenceRow[]): Choice[] {
  return rows.map(([id, least = 1, increment]) => ({
    measure: inKind(source, measureOf(source.registry, id)),
    least: fromNumber(least),
    increment,
  }));
}

function fromList(source: Measure, units: readonly Measure[]): Choice[] {
  const measures = units.map((each) => inKind(source, each));
  return bySize(source, measures).map((measure) => ({ measure, least: ONE }));
}

/** A territory's choices, unless the tag overrides them. UTS #35 Part 6, "Unit Preferences Overrides". */
function underTag(source: Measure, tag: Tag, territory: string, choicesIn: (territory: string) => Choice[]): Choice[] {
  const temperature = quantityOf(source) === "temperature" && TEMPERATURE_UNITS.get(tag.keyword("mu"));
  if (temperature) return fromRows(source, [[temperature]]);
  const choices = choicesIn(territory);
  const system = tag.keyword("ms") as string;
  const standIn = SYSTEM_TERRITORIES.get(system);
  return !standIn || choices.every(({ measure }) => isInSystem(measure, system)) ? choices : choicesIn(standIn);
}

function withHome(source: Measure, choices: readonly Choice[]): readonly Choice[] {
  if (choices.some(({ isHome }) => isHome)) return choices;
  const measures = choices.map(({ measure }) => measure);
  const twin = twinOf(source, measures);
  return choices.map((choice) => ({ ...choice, isHome: choice.measure === twin }));
}

/**
 * The units in which amounts of a measure may be shown, largest first. With `prefer`, or a usage that CLDR lacks, they
 * are what people write; otherwise they are CLDR's. UTS #35 Part 6, "Unit Preferences".
 */
export function choicesFor(source: Measure, tag: Tag, options: PreferenceOptions): Choice[] {
  const { registry } = source;
  const { prefer, usage = DEFAULT_USAGE, among, territory: region } = readPreferences(options);
  checkUsage(source, usage);
  const territory = territoryOf(tag, region);
  const usages = fallbacks(source, usage);
  const user = userChoices(registry, prefer);
  const listed = among?.map((id) => measureOf(registry, id)) ?? userUnits(source, usages, user);
  const given = listed.length ? fromList(source, listed) : undefined;

  const cldrs = (code: string): Choice[] =>
    fromRows(source, cldrRows(source, usages, code) ?? [[unpreferred(source, systemOf(tag, territory)).id]]);
  if (!prefer && !isAddedUsage(source, usages[0] as string)) return given ?? underTag(source, tag, territory, cldrs);

  const habitual = (code: string): Choice[] => {
    const forUsage = fromRows(source, everydayRows(source, usages, code) ?? []);
    // Newtons have an electric car's usage, but are no reciprocal of miles per kilowatt-hour.
    if (forUsage[0] && findConversion(source, forUsage[0].measure)) return forUsage;
    const choices = familyChoices(readingOf(source) ?? source, withLeader(code));
    return choices.map((choice) => ({ ...choice, measure: inKind(source, choice.measure) }));
  };
  const choices = given ?? (user.territory ? habitual(user.territory) : underTag(source, tag, territory, habitual));
  return withDigits(source, withHome(source, choices), usages);
}
