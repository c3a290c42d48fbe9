import { mostInCommon, type Spelling } from "../parse/names/likeness.js";
import { editDistance } from "../support/edit-distance.js";

/** Jaro's measure of letters in common and out of order, with Winkler's bonus for the length of a common start. */
function similarity(common: number, swaps: number, start: number, left: Spelling, right: Spelling): number {
  const jaro = common && (common / left.letters.length + common / right.letters.length + 1 - swaps / common) / 3;
  return jaro > 0.7 ? jaro + 0.1 * start * (1 - jaro) : jaro;
}

function commonStart({ letters: left }: Spelling, { letters: right }: Spelling): number {
  let start = 0;
  while (start < 4 && start < left.length && left[start] === right[start]) start++;
  return start;
}

/** The letters of one word that are near their place in another, and how many pairs of them are out of order. */
function aligned({ letters: left }: Spelling, { letters: right }: Spelling): [common: number, swaps: number] {
  const reach = Math.max(0, (Math.max(left.length, right.length) >> 1) - 1);
  const taken = right.map(() => false);
  const common = left.filter((letter, at) => {
    for (let other = Math.max(0, at - reach); other <= at + reach && other < right.length; other++) {
      if (right[other] !== letter || taken[other]) continue;
      taken[other] = true;
      return true;
    }
    return false;
  });
  return [common.length, right.filter((_, at) => taken[at]).filter((letter, at) => letter !== common[at]).length / 2];
}

/**
 * From 0 to 1, but 0 as soon as it is known to be under `least`. Jaro-Winkler alone favours any name with the same
 * start, which suits a name being typed but not a typo, so for those the edits count as much.
 */
export function resemblance(query: Spelling, name: Spelling, least: number): number {
  const start = commonStart(query, name);
  const jaroWinkler = (): number => similarity(...aligned(query, name), start, query, name);
  if (start && name.key.startsWith(query.key)) return jaroWinkler();
  const length = Math.max(query.letters.length, name.letters.length);
  const common = mostInCommon(query, name);
  if (similarity(common, 0, start, query, name) + common / length < 2 * least) return 0;
  const score = jaroWinkler();
  if (score + common / length < 2 * least) return 0;
  return (score + 1 - editDistance(query.letters, name.letters) / length) / 2;
}
