import { detached, oncePer } from "../../support/cache.js";
import { UnitError } from "../../support/errors.js";
import { invalidOption } from "../../support/options.js";
import { measureOf } from "../../units/measure.js";
import type { Measure, Registry } from "../../units/model.js";
import { categoryOf, namedUnits } from "../../units/named.js";
import { kindOf, quantityNames, quantityOf } from "../../units/quantity.js";
import type { KnownUnitId, QuantityOf, UnitId } from "../../units/unit-ids.js";
import type { Hints } from "../model/context.js";
import { type Marks, withMark } from "../model/criteria.js";

/** Known quantities and ids autocomplete. */
type Restriction = QuantityOf<KnownUnitId> | UnitId;

/** Each is a quantity, a category or a unit id, or a list of them. */
export interface UnitRestriction {
  only?: Restriction | readonly Restriction[] | undefined;
  except?: Restriction | readonly Restriction[] | undefined;
}

type Matcher = (measure: Measure) => boolean;

function matcher(registry: Registry, option: string, name: unknown): Matcher {
  if (quantityNames(registry).includes(name as string) || [...namedUnits.values()].includes(name as string)) {
    return (measure) =>
      [quantityOf(measure), kindOf(quantityOf(measure)), categoryOf(measure)].includes(name as string);
  }
  try {
    const { id, components = [] } = measureOf(registry, name as string);
    return (measure) => measure.id === id || components.some((component) => component.id === measure.id);
  } catch (error) {
    throw error instanceof UnitError ? invalidOption(option, "a quantity, a category or a unit id", name) : error;
  }
}

const matchersOf = (registry: Registry, option: string, names: unknown): Matcher[] | undefined =>
  names === undefined ? undefined : [names].flat().map((name) => matcher(registry, option, detached(name)));

/** Whether two units measure the same thing, or one the reciprocal of the other's as miles per gallon do. */
function areOfOneKind(left: Measure, right: Measure): boolean {
  const kind = kindOf(quantityOf(left));
  return left.dimension === right.dimension || (!!kind && kind === kindOf(quantityOf(right)));
}

export function hintsOf(registry: Registry, options: UnitRestriction & { unit?: string | undefined }): Hints {
  const only = matchersOf(registry, "only", options.only);
  const except = matchersOf(registry, "except", options.except);
  const unit = options.unit === undefined ? undefined : measureOf(registry, options.unit);
  const passes: Hints["allows"] = oncePer(
    (measure: Measure): boolean =>
      measure.components?.every(passes) ??
      ((only?.some((matches) => matches(measure)) ?? true) && !except?.some((matches) => matches(measure))),
  );
  const allows = only || except ? passes : (): boolean => true;
  const asksFor = (measure: Measure): boolean => (!!only && allows(measure)) || (!!unit && areOfOneKind(unit, measure));
  return { unit, allows, asksFor };
}

/** A reading's marks, with those that the `unit` option gives it. */
export function hintedMarks({ unit }: Hints, measure: Measure, marks: Marks): Marks {
  if (!unit || unit.id === measure.id) return marks;
  return withMark(marks, areOfOneKind(unit, measure) ? "otherUnit" : "offHint");
}
