/**
 * What may be held against a reading, gravest first. Of two readings, the one with fewer of the gravest mark in which
 * they differ wins. If they differ in none, the text is ambiguous.
 */
export const CRITERIA = [
  /** It is not of the quantity of the `unit` option. */
  "offHint",
  /** A letter that could be a unit is taken to multiply the number: "5M". */
  "multiplier",
  /** One for each edit that corrects a misspelt name, and more for an unlikely one. */
  "typo",
  /** It has only a denominator, where the words could also be a unit: Turkish "5 saatte". */
  "loneDivisor",
  /** No cook means this much of it: "180 C" is not cups. */
  "implausible",
  /** The name counts only because a hint asks for its quantity: "16M" as megabytes. */
  "hinted",
  /** The name has an ending that CLDR does not list. */
  "inflected",
  /** The name is one of CLDR's narrow forms, which are often shared. */
  "narrow",
  /** The text allows it but does not say so: bare degrees as a temperature. */
  "guessed",
  /** Few people use the unit, or that prefix on it: "ML" as megaliters. */
  "rare",
  /** A symbol is not in its own case. */
  "miscased",
  /** One for each operator between names. */
  "compound",
  /** One for each word that multiplies the number. */
  "magnitude",
  /** The amount in brackets is of another quantity, where it could have agreed. */
  "unrelated",
  /** The name is put together from a prefix, a power or a qualifier, and a listed name. */
  "assembled",
  /** The name is on the other side of the number from where the locale puts it. */
  "misplaced",
  /** A long name differs in case, accents or spacing. */
  "respelt",
  /** It is a unit id rather than a name. */
  "id",
  /** The name is an international symbol or an English one, and not the locale's own. */
  "foreign",
  /** One for each time that the amount is said again, and one more for each that was passed over. */
  "restated",
  /** It is not the very unit of the `unit` option, so that a field reads back what it wrote. */
  "otherUnit",
  /** The territory has another size for that name. */
  "otherVariant",
  /** The name is a heading, or in English an everyday spelling. */
  "informal",
  /** One for each plain name, so that a domain's meaning or a definition's alias beats it. */
  "listed",
  /** One for each name in its everyday meaning: "F" as Fahrenheit. */
  "everyday",
  /** One for each name in its kitchen meaning: "T" as a tablespoon. */
  "cooking",
] as const;

export type Mark = (typeof CRITERIA)[number];

/** Indexes into the criteria, gravest first. */
export type Marks = readonly number[];

export interface Marked {
  readonly marks: Marks;
}

export function bothMarks(left: Marks, right: Marks): Marks {
  if (!left.length || !right.length) return left.length ? left : right;
  const merged: number[] = [];
  let next = 0;
  for (const mark of left) {
    while (next < right.length && (right[next] as number) < mark) merged.push(right[next++] as number);
    merged.push(mark);
  }
  while (next < right.length) merged.push(right[next++] as number);
  return merged;
}

/** Adds a mark. `false` adds none, for a mark that has a condition. */
export const withMark = (marks: Marks, mark: Mark | false): Marks =>
  mark ? bothMarks(marks, [CRITERIA.indexOf(mark)]) : marks;

export const marksOf = (...names: Mark[]): Marks => names.reduce(withMark, []);

export const hasMark = ({ marks }: Marked, mark: Mark): boolean => marks.some((index) => CRITERIA[index] === mark);

/** Whether it has some mark, or a graver one. */
export const isAsBadAs = ({ marks }: Marked, mark: Mark): boolean =>
  marks.length > 0 && (marks[0] as number) <= CRITERIA.indexOf(mark);

/** Negative if the left is the better. */
export function compareMarks({ marks: left }: Marked, { marks: right }: Marked): number {
  let at = 0;
  while (at < left.length && left[at] === right[at]) at++;
  return (right[at] ?? CRITERIA.length) - (left[at] ?? CRITERIA.length);
}

/** Best first, and otherwise in order. Most lists are so already, and an engine's sort is slow to start. */
export function byMarks<Each extends Marked>(found: readonly Each[]): readonly Each[] {
  const isSorted = found.every((each, index) => !index || compareMarks(found[index - 1] as Each, each) <= 0);
  return isSorted ? found : [...found].sort(compareMarks);
}

/** The best few that end at each position, best first. Keeping no more is what keeps the rules linear. */
export function bestByEnd<Each extends Marked & { readonly end: number }>(
  found: readonly Each[],
  count = 10,
): readonly Each[] {
  if (found.length <= count) return found.length < 2 ? found : byMarks(found);
  const kept = new Map<number, number>();
  return byMarks(found).filter(({ end }) => {
    kept.set(end, (kept.get(end) ?? 0) + 1);
    return (kept.get(end) as number) <= count;
  });
}
