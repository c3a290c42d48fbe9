import { NONE } from "../../support/gather.js";
import { hasMark, isAsBadAs } from "../model/criteria.js";
import { isDivisor, type NameEntry } from "../model/vocabulary.js";
import { editsWithin, longerLength, type Spelling, spellingOf } from "../tokens/likeness.js";
import { looseKey } from "../tokens/text.js";
import { RARE } from "./listed.js";

/* Which typos are sure to be typos. The shorter a name, the more ordinary words lie near it. */

/** The lengths from which a word is corrected at all, and in each of these ways. */
export const CORRECTED = 4;
const WITH_OTHER_LETTER = 6;
const WITH_OTHER_START = 7;
const WITH_TWO_EDITS = 9;

/** Only a word's own letters, of which one is lost, doubled or out of place: "huor", but not "later" for "liter". */
const isSlip = (typed: Spelling, listed: Spelling): boolean =>
  typed.letters.length < listed.letters.length ? !(typed.mask & ~listed.mask) : typed.mask === listed.mask;

const startAlike = (typed: Spelling, listed: Spelling): boolean => typed.letters[0] === listed.letters[0];

const consonantsOf = ({ key }: Spelling): string => key.replace(/[aeiou]|(.)(?=\1)/g, "");

/** How many typos lie between two words, or 0 if the typed one may well be a word of its own. */
export function sureEdits(typed: Spelling, listed: Spelling): number {
  const length = longerLength(typed, listed);
  const isAlike = startAlike(typed, listed);
  if (!isSlip(typed, listed) && length < (isAlike ? WITH_OTHER_LETTER : WITH_OTHER_START)) return 0;
  if (!isAlike && length < WITH_OTHER_LETTER) return 0;
  const hasSameLetters = typed.mask === listed.mask;
  const isJumbled = hasSameLetters && typed.key.length === listed.key.length;
  const isLong = isAlike && typed.letters.length >= (hasSameLetters ? WITH_OTHER_START : WITH_TWO_EDITS);
  const edits = editsWithin(isJumbled || isLong ? 2 : 1, typed, listed);
  // Each of these is a rarer typo: "mikometre" has no "piko", "pionts" are no pints, and "millimiter" is no liter.
  const rarities = edits ? [!isAlike, !hasSameLetters, consonantsOf(typed) !== consonantsOf(listed)] : NONE;
  return edits + rarities.filter(Boolean).length;
}

/** Whether a name that a text is near is likely enough to be the one meant. */
export function isLikely(entry: NameEntry, typed: Spelling): boolean {
  const listed = spellingOf(looseKey(entry.key));
  if (isAsBadAs(entry, "narrow") || isDivisor(entry)) return false;
  // A quotient is corrected part by part. As a whole it takes only a slip, or "files per hour" would be a speed.
  if (entry.id.includes("per-"))
    return editsWithin(1, typed, listed) > 0 && isSlip(typed, listed) && startAlike(typed, listed);
  // A "gain" is no grain, and the German "Bist" is no English "bits".
  if (RARE.has(entry.id)) return listed.letters.length >= WITH_OTHER_LETTER;
  return !hasMark(entry, "foreign") || listed.letters.length > CORRECTED;
}
