import { isInteger, multiply, ONE, type Rational, toNumber } from "../../number/rational.js";
import { withMagnitudeOf } from "../../parse/grammar/values.js";
import { afterWord } from "../../parse/lexicon/words.js";
import type { Reader } from "../../parse/model/reader.js";
import type { Numeral, Reading } from "../../parse/model/readings.js";
import { numeralsAt } from "../../parse/numbers/numerals.js";
import { afterMatch, kindAt } from "../../parse/tokens/text.js";
import { LENGTH } from "../../units/dimensions.js";
import { isAfter } from "../cues.js";
import { isYearLike } from "./evidence/case.js";
import { type JudgedReading, matchFrom } from "./match.js";

const MAX_ITEMS = 24;
const MAX_REPEATS = 12;
const SIDES = /(?: ?[×xX*] ?| by |-by-)(?=[\d.])/y;
const COMMA = /, |[、٬،] ?/y;

/** A number that takes its unit from a later one. */
export interface Sharer {
  readonly start: number;
  readonly numeral: Numeral;
}

/** The match is the last item, which has the unit. */
export interface List extends JudgedReading {
  readonly sharers: readonly Sharer[];
  readonly start: number;
}

/** In "2, 4 and 8 million tons", the earlier numbers take the last one's magnitude word too. */
export const sharedValue = ({ numeral }: Sharer, { numeral: last, name }: Reading): Rational =>
  multiply(withMagnitudeOf(numeral, last), name?.count ?? ONE);

export const longestNumberAt = (reader: Reader, at: number): Numeral | undefined =>
  numeralsAt(reader, at).reduce<Numeral | undefined>(
    (longest, each) => (longest && longest.end >= each.end ? longest : each),
    undefined,
  );

type Link = "side" | "comma" | "last";

function linkAt(reader: Reader, at: number, count: number): [Link, number] | undefined {
  const side = afterMatch(SIDES, reader.text, at);
  if (side) return ["side", side];
  const comma = afterMatch(COMMA, reader.text, at) ?? at;
  // Two numbers with "or" are a range.
  const word = afterWord(reader, comma, "and") ?? (count > 1 ? afterWord(reader, comma, "or") : undefined);
  return word ? ["last", word] : comma > at ? ["comma", comma] : undefined;
}

/** "4 × 100 m" and "10 x 400 m" are so many lengths, not two sides. */
function isRepeated([count, ...more]: readonly Sharer[], { value, measure }: Reading): boolean {
  if (!count || more.length || !isInteger(count.numeral.value) || !["meter", "yard"].includes(measure.id)) return false;
  return toNumber(count.numeral.value) <= MAX_REPEATS && toNumber(value) % 50 === 0;
}

/** The sides of "30 × 40 cm", or the items of "2, 4 and 8 GB". Commas alone make no list: "in 2019, 5 km". */
export function listAt(reader: Reader, at: number): List | undefined {
  const sharers: Sharer[] = [];
  const links: Link[] = [];
  for (let start = at; sharers.length < MAX_ITEMS; ) {
    const numeral = longestNumberAt(reader, start);
    const [link, next] = (numeral && linkAt(reader, numeral.end, sharers.length + 1)) || [];
    if (!numeral || !link || !next || numeral.pair || numeral.fields || numeral.isArticle) return undefined;
    // In "on June 3, 4 or 5 inches" the first number is not of the list.
    if (kindAt(reader.text, start) === "unspaced" || isAfter(reader, "labels", start)) return undefined;
    if ((link === "side") !== ((links[0] ?? link) === "side") || (link !== "side" && isYearLike(numeral)))
      return undefined;
    sharers.push({ start, numeral });
    links.push(link);
    const match = link === "comma" ? undefined : matchFrom(reader, next, next);
    // The "y" of "2 x 3 y 4 m" is no year.
    if (match && (match.standing !== "doubtful" || link === "last")) {
      const { reading } = match;
      if (link === "side" && isRepeated(sharers, reading)) return undefined;
      const isLength = reading.measure.dimension === LENGTH || reading.measure.id === "pixel";
      const isLike = !!reading.numeral.spelt === !!numeral.spelt && !reading.numeral.isArticle;
      return !reading.to && !reading.measure.components && isLike && (link !== "side" || isLength)
        ? { ...match, sharers, start: next }
        : undefined;
    }
    if (link === "last") return undefined;
    start = next;
  }
  return undefined;
}
