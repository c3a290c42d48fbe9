/**
 * The codec of the tables of preferences. It is JSON without most quotes, with ";" between arrays, and with two letters
 * for each of some `ids`.
 */

const CODE = /^[a-z]{2}$/;
const LETTERS = "abcdefghijklmnopqrstuvwxyz";

const codeOf = (index: number): string => LETTERS.charAt(index / 26) + LETTERS.charAt(index % 26);
const indexOf = (code: string): number => LETTERS.indexOf(code.charAt(0)) * 26 + LETTERS.indexOf(code.charAt(1));

export const packTable = (table: unknown, ids: readonly string[]): string =>
  JSON.stringify(table)
    .replaceAll("],[", ";")
    .replace(/"([^"]*)"/g, (quoted, word: string) => {
      if (ids.includes(word)) return codeOf(ids.indexOf(word));
      return word && !CODE.test(word) ? word : quoted;
    });

export const unpackTable = <Table>(packed: string, ids: readonly string[]): Table =>
  JSON.parse(
    packed.replaceAll(";", "],[").replace(/[^[\]{},:]+/g, (word) => {
      const isJson = /^("|true$|[1-9]|0(?!\d))/.test(word);
      return isJson ? word : `"${CODE.test(word) ? ids[indexOf(word)] : word}"`;
    }),
  );
