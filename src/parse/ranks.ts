/** How much a way of writing a unit is trusted. Of several readings the lowest wins, and a tie is ambiguous. */
export const RANK = {
  /** A definition's alias: its author chose it. */
  alias: -0.5,
  /** The locale's long and short names, and its everyday spellings. */
  own: 0,
  /** Its display names, and in English the everyday spellings. */
  spelling: 0.5,
  /** International symbols and English names. */
  international: 1,
  englishSpelling: 1.2,
  id: 1.3,
  /** A name after the number that belongs before it. */
  misplaced: 1.4,
  /** An everyday prefix on a symbol: "kN". */
  prefixedSymbol: 1.5,
  /** A magnitude word before the unit, or a degree word beside a scale. */
  phrase: 1.55,
  /** Units joined by operators or words. */
  expression: 1.6,
  /** Any of the above, ignoring case and accents. They keep their order within it. */
  loose: 2,
  /** "70 degrees" as a temperature, which it is only where it cannot be an angle. */
  bareDegrees: 2.9,
  narrow: 3,
  /** A prefix on a name, or a rare one on a symbol. */
  prefixed: 4,
  /** A name with an ending that CLDR does not list. */
  inflected: 5,
  typo: 7,
} as const;

export const loosened = (rank: number): number => (rank < RANK.loose ? RANK.loose + rank / 10 : rank + 0.5);
