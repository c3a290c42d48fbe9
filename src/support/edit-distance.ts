/** Insertions, deletions, substitutions and swaps of neighbours. */
export function editDistance(left: readonly string[], right: readonly string[]): number {
  let older: number[] = [];
  let old = [...right.keys(), right.length];
  for (let i = 1; i <= left.length; i++) {
    const row = [i];
    for (let j = 1; j <= right.length; j++) {
      const swapped = i > 1 && j > 1 && left[i - 1] === right[j - 2] && left[i - 2] === right[j - 1];
      const replaced = (old[j - 1] as number) + +(left[i - 1] !== right[j - 1]);
      row[j] = Math.min(
        replaced,
        (old[j] as number) + 1,
        (row[j - 1] as number) + 1,
        swapped ? (older[j - 2] as number) + 1 : Infinity,
      );
    }
    older = old;
    old = row;
  }
  return old[right.length] as number;
}
