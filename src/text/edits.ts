import type { Locales } from "../locale/tag.js";
import { unlessRefused } from "../support/errors.js";
import { scan } from "./amounts/scan.js";
import { amountsSaidBy, type Sighting } from "./amounts/sighting.js";
import { PROSE } from "./amounts/task.js";
import { companiesOf } from "./keeping/company.js";
import { mentionsOf } from "./keeping/restatements.js";
import { jobOf, type LocalizeTextOptions } from "./options.js";
import { editsOf, type TextEdit } from "./rewrite.js";
import { largestOf } from "./writing/targets.js";
import { usageShownBy } from "./writing/usage.js";

/**
 * The changes that `localizeText` would make, in order. They do not overlap, and each may be applied without the others.
 *
 * @example
 * findEdits("Gusts of 45 mph.", "en-US", { to: "FR" })[0].replacement; // "72 km/h"
 */
export function findEdits(text: string, locales: Locales, options: LocalizeTextOptions): TextEdit[] {
  const job = jobOf(locales, options);
  const sightings = scan(text, job.context, { ...PROSE, items: true });
  const isAccepted = (each: Sighting): boolean =>
    unlessRefused(() => job.audience.accepts(largestOf(amountsSaidBy(each)), usageShownBy(each))) ?? true;
  const edits: TextEdit[] = [];
  for (const company of companiesOf(mentionsOf(sightings, isAccepted))) {
    for (const edit of editsOf(text, company, job)) if (edit.start >= (edits.at(-1)?.end ?? 0)) edits.push(edit);
  }
  return edits;
}

/**
 * Rewrites the amounts in a text in the units of the reader's territory. The language and all other text stay.
 *
 * @example
 * localizeText("Gusts of 45 mph.", "en-US", { to: "FR" }); // "Gusts of 72 km/h."
 */
export function localizeText(text: string, locales: Locales, options: LocalizeTextOptions): string {
  const edits = findEdits(text, locales, options);
  const pieces = edits.map(
    ({ start, replacement }, index) => text.slice(edits[index - 1]?.end ?? 0, start) + replacement,
  );
  return pieces.join("") + text.slice(edits.at(-1)?.end ?? 0);
}
