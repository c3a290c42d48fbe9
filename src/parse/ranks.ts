/** How much a way of writing a unit is trusted. Of several readings the lowest wins, and a tie is ambiguous. */

/** A definition's alias: its author chose it. */
export const alias = -0.5;
/** "m" is a meter first, even where it is also short for a month. */
export const meter = -0.1;
/** The locale's long and short names, and its everyday spellings. */
export const own = 0;
/** Its display names, and in English the everyday spellings. */
export const spelling = 0.5;
/** International symbols and English names. */
export const international = 1;
export const englishSpelling = 1.2;
export const id = 1.3;
/** A name after the number that belongs before it. */
export const misplaced = 1.4;
/** An everyday prefix on a symbol: "kN". */
export const prefixedSymbol = 1.5;
/** A magnitude word before the unit, or a degree word beside a scale. */
export const phrase = 1.55;
/** Units joined by operators or words. */
export const expression = 1.6;
/** Any of the above, ignoring case and accents. They keep their order within it. */
export const loose = 2;
/** "70 degrees" as a temperature, which it is only where it cannot be an angle. */
export const bareDegrees = 2.9;
export const narrow = 3;
/** A prefix on a name, or a rare one on a symbol. */
export const prefixed = 4;
/** A name with an ending that CLDR does not list. */
export const inflected = 5;
export const typo = 7;

export const loosened = (rank: number): number => (rank < loose ? loose + (rank - alias) / 10 : rank + 0.5);
