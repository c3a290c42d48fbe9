import jaroWinkler from "jaro-winkler";
import { longerLength, mostInCommon, type Spelling } from "../parse/tokens/likeness.js";
import { editDistance } from "../support/edit-distance.js";

/** The package compares UTF-16 units, and two letters of Adlam would have half of theirs in common. */
function similarity(left: Spelling, right: Spelling): number {
  if (left.key.length === left.letters.length && right.key.length === right.letters.length)
    return jaroWinkler(left.key, right.key);
  const alphabet = [...left.letters, ...right.letters];
  const inUnits = ({ letters }: Spelling): string =>
    String.fromCharCode(...letters.map((letter) => alphabet.indexOf(letter)));
  return jaroWinkler(inUnits(left), inUnits(right));
}

/** The most that the similarity can be, if so many letters are in common. A common start adds up to 0.4 of the rest. */
function ceiling(common: number, left: Spelling, right: Spelling): number {
  const jaro = (common / left.letters.length + common / right.letters.length + 1) / 3;
  return left.letters[0] === right.letters[0] ? jaro + 0.4 * (1 - jaro) : jaro;
}

/**
 * From 0 to 1, but 0 as soon as it is known to be under `least`. Jaro-Winkler alone favours any name with the same
 * start, which suits a name being typed but not a typo, so for those the edits count as much.
 */
export function resemblance(query: Spelling, name: Spelling, least: number): number {
  if (query.letters[0] === name.letters[0] && name.key.startsWith(query.key)) return similarity(query, name);
  const length = longerLength(query, name);
  const common = mostInCommon(query, name);
  const most = ceiling(common, query, name);
  if (most + common / length < 2 * least) return 0;
  const unedited = 1 - editDistance(query.letters, name.letters) / length;
  return most + unedited < 2 * least ? 0 : (similarity(query, name) + unedited) / 2;
}
