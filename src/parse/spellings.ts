import { englishSpellings } from "../../data/generated/tables.js";
import type { Spellings } from "../../data/shapes.js";
import { type Locale, lineage } from "../locale/store.js";

export { englishSpellings };

/** English is in every bundle, so its spellings are kept with the parser and not with its locale. */
export function spellingsOf(locale: Locale): Spellings {
  return lineage(locale).includes("en") ? englishSpellings : locale.spellings;
}
