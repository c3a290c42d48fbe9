import { type Unit, unitOf } from "../api/unit.js";
import { parserContext, type UnitParserOptions } from "../api/unit-parser.js";
import type { Locales } from "../locale/tag.js";
import { unlessRefused } from "../support/errors.js";
import type { Amount } from "../units/model.js";
import { sharedValue } from "./amounts/lists.js";
import { scan } from "./amounts/scan.js";
import { PROSE } from "./amounts/task.js";

/** An amount in a text. */
export interface FoundAmount {
  start: number;
  end: number;
  /** `slice(start, end)` of the text. */
  text: string;
  amount: Unit;
  /** The other end, if it is a range. */
  to?: Unit;
}

/**
 * Finds the amounts in running text, in order. What may be something else, such as "9 am" or "3 in 10", is left out.
 *
 * @example
 * findAmounts("Add half a cup of milk.", "en")[0].text; // "half a cup"
 */
export function findAmounts(text: string, locales?: Locales, options: UnitParserOptions = {}): FoundAmount[] {
  const found: FoundAmount[] = [];
  const add = (start: number, end: number, { value, measure }: Amount, to?: Amount): void => {
    // A value past the limits is no amount, and no reason to refuse the rest.
    const amounts = unlessRefused(() => ({ amount: unitOf({ value, measure }), ...(to && { to: unitOf(to) }) }));
    if (amounts) found.push({ start, end, text: text.slice(start, end), ...amounts });
  };
  for (const { sharers, start, reading, startOf, endOf } of scan(text, parserContext(locales, options), PROSE)) {
    for (const sharer of sharers) {
      add(startOf(sharer.start), endOf(sharer.numeral.end), {
        value: sharedValue(sharer, reading),
        measure: reading.measure,
      });
    }
    add(startOf(start), endOf(reading.end), reading, reading.to);
  }
  return found;
}
