/** What the text of a quantity field means. */
import { readRegistry } from "../api/registry-option.js";
import { unitOf } from "../api/unit.js";
import { parserContext, type UnitParserOptions } from "../api/unit-parser.js";
import { type Locales, type Unit, UnitError } from "../index.js";
import { typedAmount } from "../parse/quick.js";
import { isDifference } from "../units/extent.js";
import { asDifference, measureOf } from "../units/measure.js";
import type { Amount } from "../units/model.js";
import type { Rules } from "./codec.js";
import { expectationOf } from "./expectation.js";
import type { FormOptions, FormUnits } from "./form-units.js";
import { type Rivalry, rivalryOf } from "./rivals.js";
import { type BareUnit, spacedParts } from "./unnamed-parts.js";

export interface QuantityReader {
  /** A text that names its unit. */
  named(text: string): Unit;
  /** Any text, in the unit that it was typed in. */
  typed(text: string, previous: number | undefined): Unit;
  rivalry(text: string, previous: number | undefined, isPastLimit: boolean): Rivalry | undefined;
}

export function quantityReader(
  locales: Locales,
  options: FormOptions & Rules<number> & Pick<UnitParserOptions, "fuzzy" | "domain">,
  form: FormUnits,
): QuantityReader {
  const { registry, territory, fuzzy, domain } = options;
  const stored = measureOf(readRegistry(registry), options.unit);
  const contextFor = (unit: string | undefined): BareUnit["context"] =>
    parserContext(locales, { registry, territory, fuzzy, domain, unit, only: form.only() });
  const bareUnitOf = (id: string): BareUnit => ({
    measure: measureOf(stored.registry, id),
    context: contextFor(id),
    isClock: form.hasClock && form.offered.includes(id),
  });

  /** A difference of temperature is written with the names of a reading. */
  const inKind = ({ value, measure }: Amount): Unit =>
    unitOf({ value, measure: isDifference(stored) && measure.kind === "reading" ? asDifference(measure) : measure });

  /** Where a form shows minutes and seconds, "1:30" does not start at hours. If it may show either, the bare unit says. */
  const isInMinutes = (text: string): boolean =>
    text.includes(":") &&
    form.offered.includes("minute-and-second") &&
    !(options.prefer && form.offered.includes("hour-and-minute"));

  function typed(text: string, previous: number | undefined): Unit {
    const bare = bareUnitOf(isInMinutes(text) ? "minute-and-second" : form.bareUnit(previous));
    try {
      return inKind(typedAmount(text, bare.context));
    } catch (error) {
      const parts = error instanceof UnitError && spacedParts(text, bare);
      if (!parts) throw error;
      return unitOf(parts);
    }
  }

  function rivalry(text: string, previous: number | undefined, isPastLimit: boolean): Rivalry | undefined {
    if (isDifference(stored)) return undefined;
    const bare = bareUnitOf(form.bareUnit(previous));
    const others = (): BareUnit[] => form.otherUnits(bare.measure).map(bareUnitOf);
    return rivalryOf({ text, bare, isPastLimit, others, expected: expectationOf(stored, bare.measure, options) });
  }

  return { named: (text) => inKind(typedAmount(text, contextFor(undefined))), typed, rivalry };
}
