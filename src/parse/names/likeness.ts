/** A word's code points, and a bit for each, by which most words are told apart without counting edits. */
export function lettersOf(word: string): { letters: string[]; mask: number } {
  const letters = [...word];
  return { letters, mask: letters.reduce((mask, letter) => mask | (1 << (letter.codePointAt(0) as number)), 0) };
}

/** At least this many letters of one word are not in the other, and each takes an edit. */
export function strangers(mask: number, other: number): number {
  let count = 0;
  for (let bits = mask & ~other; bits; bits &= bits - 1) count++;
  return count;
}

/** The Jaro-Winkler similarity, from 0 to 1: letters in common and in order, with a bonus for a common start. */
export function jaroWinkler(left: readonly string[], right: readonly string[]): number {
  const reach = Math.max(0, Math.floor(Math.max(left.length, right.length) / 2) - 1);
  const taken = right.map(() => false);
  const common = left.filter((letter, at) => {
    for (let other = Math.max(0, at - reach); other <= at + reach && other < right.length; other++) {
      if (taken[other] || right[other] !== letter) continue;
      taken[other] = true;
      return true;
    }
    return false;
  });
  if (!common.length) return 0;
  const swaps = right.filter((_, at) => taken[at]).filter((letter, at) => letter !== common[at]).length / 2;
  const jaro = (common.length / left.length + common.length / right.length + 1 - swaps / common.length) / 3;
  let start = 0;
  while (start < 4 && start < left.length && left[start] === right[start]) start++;
  return jaro > 0.7 ? jaro + 0.1 * start * (1 - jaro) : jaro;
}
