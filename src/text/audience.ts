import { readerUnits, twinUnits, worldwideUnits } from "../../data/generated/prose.js";
import type { Tag } from "../locale/tag.js";
import { toNumber } from "../number/rational.js";
import { fromText } from "../number/read.js";
import type { Context } from "../parse/context.js";
import { type Choice, choicesFor } from "../preferences/choices.js";
import { counterpartOf } from "../preferences/counterpart.js";
import { systemOf } from "../preferences/territory.js";
import { oncePer } from "../support/cache.js";
import { checkOptions, choice, idList } from "../support/options.js";
import { ENERGY, LENGTH, SPEED, VOLUME } from "../units/dimensions.js";
import { isMoney } from "../units/identifier.js";
import { measureOf } from "../units/measure.js";
import type { Measure } from "../units/model.js";
import { isForeignTo, isInSystem } from "../units/named.js";
import { termSize } from "../units/product.js";
import { baseUnitOf, kindOf, quantityNames, quantityOf } from "../units/quantity.js";

/** By quantity, what overrides the units that a territory's readers get. */
export interface UnitOverrides {
  /** Such as `{ length: "road" }`. */
  usage?: Readonly<Record<string, string>> | undefined;
  /** Such as `{ volume: ["cup", "tablespoon"] }`. */
  among?: Readonly<Record<string, readonly string[]>> | undefined;
}

/** The units that a measure may be rewritten in, largest first. There are none if the reader uses it. */
export type Audience = (measure: Measure) => readonly Choice[];

/** Britain is metric but for its roads, and its people also know their own customary units. */
function isFamiliar(measure: Measure, system: string): boolean {
  const isMetric = isInSystem(measure, "metric");
  if (system !== "uksystem")
    return system === "metric" ? !isForeignTo(measure, system) : !isMetric && !isForeignTo(measure, system);
  const isRoad =
    measure.terms.some(({ prefix, unit }) => prefix === "kilo" && unit.name === "meter") &&
    quantityOf(measure) !== "area";
  return isMetric ? !isRoad : !isForeignTo(measure, system) && !/^(cup|ton)$/.test(measure.id);
}

/** Gallons per acre are a length and inches per hour a speed only on paper, and an inch-pound is no energy. */
function isDisguised({ id, terms, dimension }: Measure): boolean {
  const [first] = terms;
  if (!first || terms.length === 1 || twinUnits.some((pair) => pair.includes(id))) return false;
  const isSlow = toNumber(termSize(first)) < 0.1;
  if (dimension === SPEED) return terms.length > 2 || isSlow;
  return (
    dimension === LENGTH || dimension === VOLUME || (dimension === ENERGY && terms.every(({ power }) => power > 0))
  );
}

function overridesOf(
  context: Context,
  tag: Tag,
  territory: string,
  { usage = {}, among = {} }: UnitOverrides,
): Map<string, Choice[]> {
  checkOptions(usage);
  checkOptions(among);
  const overrides = new Map<string, Choice[]>();
  for (const quantity of Object.keys({ ...usage, ...among })) {
    choice("a key of usage or among", quantity, quantityNames(context.registry));
    const ids = among[quantity] === undefined ? undefined : idList("among", among[quantity]);
    const base = measureOf(context.registry, baseUnitOf(context.registry, quantity));
    overrides.set(kindOf(quantity) as string, choicesFor(base, tag, { territory, usage: usage[quantity], among: ids }));
  }
  return overrides;
}

export function audienceOf(context: Context, tag: Tag, territory: string, options: UnitOverrides): Audience {
  const { registry, domain } = context;
  const system = systemOf(tag, territory, "default");
  const overrides = overridesOf(context, tag, territory, options);
  const ladder = (rungs: string): Choice[] =>
    rungs.split(" ").map((rung) => {
      const [id = "", least = "1"] = rung.split(":");
      return { measure: measureOf(registry, id), least: fromText(least), increment: undefined };
    });
  const byDefault = (measure: Measure, quantity: string): readonly Choice[] => {
    if (worldwideUnits.includes(measure.id)) return [];
    if (measure.kind === "reading") return choicesFor(measure, tag, { territory, usage: "weather" });
    if (isFamiliar(measure, system) || isDisguised(measure)) return [];
    const [from, to] = system === "ussystem" ? [0, 1] : [1, 0];
    const table = readerUnits[system] ?? {};
    const rungs =
      twinUnits.find((pair) => pair[from] === measure.id)?.[to] ??
      (quantity === "volume" && domain === "cooking" ? table.cooking : undefined) ??
      table[quantity];
    // Who gives a height in thousands of meters or feet does not mean kilometers or miles.
    const isHeight = measure.id === "meter" || measure.id === "foot";
    // Outside English, the short ton's name is often that of the tonne.
    const isTonUnclear = !!rungs?.startsWith("ton ") && tag.language !== "en";
    if (rungs) return ladder(rungs).slice(isHeight || isTonUnclear ? 1 : 0);
    // Americans read watts and mg/kg as they are, but not prices by the liter.
    const converts = system === "ussystem" ? measure.terms.some(isMoney) : !isInSystem(measure, "metric");
    return converts && !measure.scale
      ? ladder(counterpartOf(measure, system === "uksystem" ? "metric" : system).id)
      : [];
  };
  return oncePer((measure: Measure): readonly Choice[] => {
    const quantity = kindOf(quantityOf(measure)) ?? "";
    const choices = overrides.get(quantity) ?? byDefault(measure, quantity);
    return choices.some((each) => each.measure.id === measure.id) ? [] : choices;
  });
}
