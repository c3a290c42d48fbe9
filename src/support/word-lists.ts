/** The first key whose words, joined by spaces, include a word. */
export const keyListing = (
  table: Readonly<Record<string, string>>,
  wordFor: (key: string) => string,
): string | undefined => Object.keys(table).find((key) => ` ${table[key]} `.includes(` ${wordFor(key)} `));
