import { displayName, UnitError } from "cldr-measure";
import type { Typed } from "../page/entry.js";
import type { Correction } from "./corrections.js";
import { attempt, type Reading, readingOf } from "./reading.js";

/** By the unit that was read, what else its name often measures. */
const RIVALS: Readonly<Record<string, string>> = { degree: "temperature", ounce: "volume" };

function otherUnit({ amount, converted }: Reading, { text, locale }: Typed): Correction[] {
  const only = RIVALS[amount.unit];
  if (!only || converted) return [];
  const other = attempt(() => readingOf(text, locale, only));
  return other instanceof UnitError ? [] : [{ label: displayName(other.amount.unit, locale), text, only }];
}

/** In German "1,000 miles" is one mile, but the page is in English and invites English. */
function otherNumber({ amount }: Reading, { text, locale }: Typed): Correction[] {
  const ungrouped = text.replace(/(?<=[1-9]\d{0,2}),(?=\d{3}(?!\d))/g, "");
  const other = attempt(() => readingOf(ungrouped, locale));
  if (other instanceof UnitError || ungrouped === text || other.amount.equals(amount)) return [];
  return [{ label: other.amount.format(locale), text: ungrouped, only: "" }];
}

/** What else a text that was read may have meant. */
export function alternativesOf(reading: Reading, typed: Typed): Correction[] {
  return [...otherUnit(reading, typed), ...otherNumber(reading, typed)];
}
