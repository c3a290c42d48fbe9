import type { WordTable } from "../../data/shapes.js";
import { add, compare, ONE, type Rational } from "../number/rational.js";
import { fromText } from "../number/read.js";

/** A word of the grammar, or the least piece of a number in words. */
export interface Word<Role extends string = string> {
  /** As the parser normalizes it. */
  readonly key: string;
  readonly role: Role;
  readonly value: Rational;
  /** Whether it stands before what counts it or what it is the denominator of, or is written on to the next word. */
  readonly leads: boolean;
}

/** Only some roles have values. */
export type UnpackedWord = Omit<Word, "value"> & { readonly value?: Rational | undefined };

const LEADS = "<";

function valueText({ n, d }: Rational): string {
  const [top, bottom] = [n, d].map((each) => `${each}`.replace(/0{3,}$/, (zeros) => `e${zeros.length}`));
  return bottom === "1" ? `${top}` : `${top}/${bottom}`;
}

/** By role, words joined by "|". A value follows its word after "=", unless it is one more than the last. */
export function packWords(words: readonly UnpackedWord[]): WordTable {
  const rowOf = ({ role, leads }: UnpackedWord): string => (leads ? role + LEADS : role);
  const rows = [...new Set(words.map(rowOf))].map((row) => {
    const own = words.filter((word) => rowOf(word) === row);
    const items = own.map(({ key, value }, index) => {
      if (/[|=]/.test(key)) throw new Error(`the word '${key}' cannot be packed`);
      const last = own[index - 1]?.value;
      return !value || (last && !compare(value, add(last, ONE))) ? key : `${key}=${valueText(value)}`;
    });
    return [row, items.join("|")];
  });
  return Object.fromEntries(rows);
}

/** One row of such a table. */
export function unpackWords<Role extends string>(row: string, packed: string): Word<Role>[] {
  const [role, leads] = [row.replace(LEADS, "") as Role, row.endsWith(LEADS)];
  let value = ONE;
  return packed.split("|").map((item) => {
    const [key = "", stated] = item.split("=");
    value = stated ? fromText(stated) : add(value, ONE);
    return { key, role, value, leads };
  });
}
