import {
  spoonUnits,
  tinyUnits,
  unitsForLargeAmounts,
  unitsForSmallAmounts,
  vesselUnits,
} from "../../../data/generated/prose.js";
import type { Tag } from "../../locale/tag.js";
import { isMetric } from "../../parse/grammar/agreement.js";
import type { Context } from "../../parse/model/context.js";
import { type Choice, choose } from "../../preferences/choice.js";
import { choicesFor } from "../../preferences/choices.js";
import { type PreferenceOptions, readPrefer } from "../../preferences/options.js";
import { hasUsage } from "../../preferences/usage.js";
import { isDisguised, userChoices } from "../../preferences/user.js";
import { cached, oncePer } from "../../support/cache.js";
import { checkOptions, choice } from "../../support/options.js";
import { measureOf } from "../../units/measure.js";
import type { Amount, Measure } from "../../units/model.js";
import { baseUnitOf, kindOf, quantityNames, subjectOf } from "../../units/quantity.js";
import { areNamesakes } from "./namesakes.js";

/** What overrides the units that a territory's readers get. */
export interface UnitOverrides extends Pick<PreferenceOptions, "prefer"> {
  /** By quantity, such as `{ length: "road" }`. */
  usage?: Readonly<Record<string, string>> | undefined;
  /** By quantity, such as `{ volume: ["cup", "tablespoon"] }`. */
  among?: Readonly<Record<string, readonly string[]>> | undefined;
}

/** What the reader measures in. */
export interface Audience {
  /** Whether the reader would leave an amount in its unit, as an American does 5 mL, though not 500. */
  accepts(amount: Amount, usage?: string): boolean;
  /** The units for amounts of a measure, largest first. The caller's own usage beats the one that the text shows. */
  choices(measure: Measure, usage?: string): readonly Choice[];
  /** One unit, with the digits that it has in a usage. */
  choicesIn(measure: Measure, usage?: string): readonly Choice[];
}

const homeOf = (choices: readonly Choice[]): Measure | undefined => choices.find(({ isHome }) => isHome)?.measure;

/** The writer chose the unit to suit the amount, and with some units that choice outweighs the amount's size. */
function suitedTo({ id }: Measure, all: readonly Choice[]): readonly Choice[] {
  if (!homeOf(all)) return all;
  const choices = all.filter(({ measure, isHome }) => isHome || !tinyUnits.includes(measure.id));
  const first = unitsForLargeAmounts.includes(id) ? choices.findIndex(({ isHome }) => isHome) : 0;
  return choices.slice(
    first,
    unitsForSmallAmounts.includes(id) ? choices.findLastIndex(({ isHome }) => isHome) + 1 : undefined,
  );
}

/** A usage's last resort, as grams are for an American's pinch of yeast, is not a unit that the reader uses. */
function isAmong(measure: Measure, choices: readonly Choice[]): boolean {
  const isOfFirstSystem = isMetric(measure) === isMetric((choices[0] as Choice).measure);
  return choices.some((each) => each.measure.id === measure.id && (!each.digits || isOfFirstSystem));
}

/** By quantity, each checked now. */
function overridesOf(
  { registry }: Context,
  tag: Tag,
  { usage = {}, among = {} }: UnitOverrides,
): Map<string | undefined, PreferenceOptions> {
  checkOptions(usage);
  checkOptions(among);
  const overrides = new Map<string | undefined, PreferenceOptions>();
  for (const quantity of Object.keys({ ...usage, ...among })) {
    choice("a key of usage or among", quantity, quantityNames(registry));
    const override = { usage: usage[quantity], among: among[quantity] };
    choicesFor(measureOf(registry, baseUnitOf(registry, quantity)), tag, override);
    overrides.set(kindOf(quantity), override);
  }
  return overrides;
}

export function audienceOf(context: Context, tag: Tag, territory: string, options: UnitOverrides): Audience {
  const given = readPrefer(options.prefer);
  userChoices(context.registry, given);
  const prefer = given ?? "everyday";
  const overrides = overridesOf(context, tag, options);
  const byUsage = oncePer((_: Measure) => new Map<string | undefined, readonly Choice[]>());

  function choices(measure: Measure, usage?: string): readonly Choice[] {
    return cached(byUsage(measure), usage, () => {
      const override = overrides.get(subjectOf(measure));
      if (override) return choicesFor(measure, tag, { ...override, prefer: given, territory });
      if (hasUsage(measure, usage)) return choicesFor(measure, tag, { prefer, territory, usage });
      return suitedTo(measure, choicesFor(measure, tag, { prefer, territory }));
    });
  }

  /** A British cook weighs in grams, though pounds are at home there. A French one has deciliters, but no cups. */
  function isUsedInKitchen(measure: Measure, isAtHome: boolean): boolean {
    const kitchen = choices(measure, "cooking");
    if (spoonUnits.includes(measure.id) || isAmong(measure, kitchen)) return true;
    if (kitchen.some((each) => each.measure !== measure && areNamesakes(each.measure, measure))) return true;
    return (
      isAtHome && (isMetric(measure) ? !vesselUnits.includes(measure.id) : !isMetric((kitchen[0] as Choice).measure))
    );
  }

  const uses = oncePer((measure: Measure): boolean => {
    const override = overrides.get(subjectOf(measure));
    if (override?.among) return choices(measure).some((each) => each.measure.id === measure.id);
    if (override) return isAmong(measure, choices(measure));
    if (!given && isDisguised(measure)) return true;
    const isAtHome = homeOf(choices(measure))?.id === measure.id;
    return context.domain === "cooking" && hasUsage(measure, "cooking") ? isUsedInKitchen(measure, isAtHome) : isAtHome;
  });

  function accepts(amount: Amount, usage?: string): boolean {
    const chosen = (): Measure => choose(amount, choices(amount.measure, usage)).measure;
    // The British use meters, but not for their own height.
    if (usage === "person-height" && !overrides.has("length")) return isMetric(amount.measure) === isMetric(chosen());
    return uses(amount.measure) || areNamesakes(chosen(), amount.measure);
  }

  return {
    accepts,
    choices,
    choicesIn: (measure, usage) =>
      choicesFor(measure, tag, {
        prefer,
        territory,
        among: [measure.id],
        usage: hasUsage(measure, usage) ? usage : undefined,
      }),
  };
}
