/** The playground shares this file, so it imports nothing. */

/** "10 km to miles", as the text of an amount and the name of a unit. */
export interface Request {
  readonly source: string;
  readonly target: string;
}

const WORDS = "to into in as nach zu en a em para naar till til i na w do ke sang в на у σε إلى الى به ל".split(" ");
const SIGNS = "-> => → = 等于多少 是多少 等于 换算成 转换为 は何 を".split(" ");
const JOINT = new RegExp(`(?<=\\s)(?:${WORDS.join("|")})(?=\\s)|${SIGNS.join("|")}`, "giu");
// A class of all letters would take milliseconds to build at each start of the command.
const COURTESIES = /^(?:convert[a-zà-ž]*|what is|what's)\s+|\s*(?:umrechnen|に変換|に)?[?？]?$/giu;
const HOW_MANY = /^how many (?<target>.+?) (?:are in|is in|in|is|are) (?<source>.+)$/i;

/** Every way to take a text as a request. There may be several, since "in" is a unit too: "12 in in cm". */
export function requestsIn(typed: string): Request[] {
  const text = typed.trim().replace(COURTESIES, "");
  const { source, target } = HOW_MANY.exec(text)?.groups ?? {};
  if (source && target) return [{ source, target }];
  return [...text.matchAll(JOINT)]
    .map(({ index, 0: joint }) => ({
      source: text.slice(0, index).trim(),
      target: text.slice(index + joint.length).trim(),
    }))
    .filter((request) => request.source && /^\P{N}/u.test(request.target))
    .reverse();
}
