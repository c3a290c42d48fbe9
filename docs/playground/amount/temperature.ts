import { type Unit, unit } from "cldr-measure";
import { findEdits } from "cldr-measure/text";
import type { Typed } from "../page/entry.js";
import { overlap, type Setting, type Span } from "./model.js";

/** For each scale, a territory that uses the other. */
const ELSEWHERE: Readonly<Record<string, string>> = { celsius: "US", fahrenheit: "FR" };

/**
 * `findAmounts` takes every temperature for a reading, but the rewriter knows that "it rose by 5°C" is a difference,
 * and leaves alone what may be one, as "a 1.5°C target" is.
 */
export function changeOf(span: Span, amount: Unit, typed: Typed, domain: Setting["domain"]): Setting["change"] {
  const to = ELSEWHERE[amount.unit];
  const isInBothScales = /C.*F|F.*C/.test(span.text);
  if (!to || isInBothScales) return undefined;
  const edits = findEdits(typed.text, typed.locale, { to, mode: "append", domain });
  const seen = edits.find((edit) => overlap(edit, span))?.oldAmounts[0];
  if (!seen) return "possible";
  return seen.unit.startsWith("delta-") ? "sure" : undefined;
}

export const asChange = (reading: Unit): Unit => unit(reading.value, `delta-${reading.unit}`);
