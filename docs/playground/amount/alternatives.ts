import { displayName } from "cldr-measure";
import { findAmounts } from "cldr-measure/text";
import type { Typed } from "../page/entry.js";
import type { Correction } from "./corrections.js";
import { attempt, isReading, overlap, type Reading } from "./model.js";
import { readingOf } from "./reading.js";

/** By the unit that was read, what else its name often measures. */
const RIVALS: Readonly<Record<string, string>> = { degree: "temperature", ounce: "volume" };

/** A recipe may give an amount both ways: "1 cup (120 g)". */
const saidAgainAs = (text: string): string[] => (/[(/]\s*\d/.test(text) ? ["mass", "volume"] : []);

/** What the amount measures in a recipe if it was not read as one, and the reverse: "2 t" is tonnes or teaspoons. */
function inOtherDomain({ setting }: Reading, { text, locale }: Typed): string | undefined {
  if (!setting) return undefined;
  const found = findAmounts(text, locale, { domain: setting.domain ? undefined : "cooking" });
  return found.find((each) => overlap(each, setting.shown))?.amount.quantity;
}

function otherUnits(reading: Reading, typed: Typed): Correction[] {
  const { amount, converted, setting } = reading;
  if (converted) return [];
  const hints = [RIVALS[amount.unit], inOtherDomain(reading, typed), ...saidAgainAs(setting?.shown.text ?? typed.text)];
  return [...new Set(hints)].flatMap((only) => {
    if (!only || only === amount.quantity) return [];
    const other = attempt(() => readingOf(typed, only, setting?.shown.start));
    return isReading(other) ? { label: displayName(other.amount.unit, typed.locale), text: typed.text, only } : [];
  });
}

/** In German "1,000 miles" is one mile, but the page is in English and invites English. */
function otherNumber({ amount, setting }: Reading, { text, locale }: Typed): Correction[] {
  const { start, end } = setting?.shown ?? { start: 0, end: text.length };
  const part = text.slice(start, end).replace(/(?<=[1-9]\d{0,2}),(?=\d{3}(?!\d))/g, "");
  const ungrouped = text.slice(0, start) + part + text.slice(end);
  if (ungrouped === text) return [];
  const other = attempt(() => readingOf({ text: ungrouped, locale }, undefined, start));
  if (!isReading(other) || other.amount.equals(amount)) return [];
  return [{ label: other.amount.format(locale), text: ungrouped, only: "" }];
}

/** What else a text that was read may have meant. */
export function alternativesOf(reading: Reading, typed: Typed): Correction[] {
  return [...otherUnits(reading, typed), ...otherNumber(reading, typed)];
}
