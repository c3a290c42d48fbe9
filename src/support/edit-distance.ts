/** Insertions, deletions, substitutions and swaps of neighbours. */
export function editDistance<Letter>(left: readonly Letter[], right: readonly Letter[]): number {
  // The last three rows of the table, one after another.
  const width = right.length + 1;
  const cells = new Array<number>(3 * width);
  let distance = 0;
  for (let i = 0; i <= left.length; i++) {
    const row = (i % 3) * width;
    const old = ((i + 2) % 3) * width;
    const older = ((i + 1) % 3) * width;
    for (let j = 0; j < width; j++) {
      if (!i || !j) distance = i + j;
      else if (left[i - 1] === right[j - 1]) distance = cells[old + j - 1] as number;
      else {
        distance = 1 + Math.min(distance, cells[old + j] as number, cells[old + j - 1] as number);
        const isSwap = i > 1 && j > 1 && left[i - 1] === right[j - 2] && left[i - 2] === right[j - 1];
        if (isSwap) distance = Math.min(distance, 1 + (cells[older + j - 2] as number));
      }
      cells[row + j] = distance;
    }
  }
  return distance;
}
