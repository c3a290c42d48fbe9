/** Amounts that each have a name, but are seen together: "5 ft by 10 ft", "250 g, 500 g or 750 g". */
import { afterWord } from "../../parse/lexicon/words.js";
import { afterSign } from "../../parse/tokens/text.js";
import { firstOf } from "../amounts/sighting.js";
import { gapBetween, type Mention } from "./restatements.js";

/** The cross of a size, after any letter or word for the side before it: `24"W x 30"H`, "2 m (L) × 1 m". */
const CROSS = /^\.? ?(?:\(?\p{L}{1,6}\)? ?)?(?:[×xXх*]|by) ?(?:\p{Lu}:? ?)?$/u;
const MAX_COMPANY = 24;

export interface Company {
  readonly mentions: readonly Mention[];
  /** Whether they are the sides of a size, which is rewritten whole or not at all. */
  readonly isSize: boolean;
}

function linkBetween(first: Mention, second: Mention): "size" | "list" | undefined {
  const gap = gapBetween(first, second);
  const { reader, reading } = first;
  if (gap === undefined || reading.measure.dimension !== second.reading.measure.dimension) return undefined;
  if (CROSS.test(gap)) return "size";
  const sign = afterSign(reader.text, reading.end, ",٬/") ?? reading.end;
  const ends = [sign, ...(["and", "or", "to"] as const).map((role) => afterWord(reader, sign, role))];
  return ends.includes(firstOf(second)) ? "list" : undefined;
}

export function* companiesOf(all: Iterable<Mention>): Generator<Company> {
  let mentions: Mention[] = [];
  let isSize = false;
  for (const mention of all) {
    const last = mentions.at(-1);
    const link = last && mentions.length < MAX_COMPANY ? linkBetween(last, mention) : undefined;
    if (last && !link) {
      yield { mentions, isSize };
      mentions = [];
    }
    isSize = link === "size" || (!!link && isSize);
    mentions.push(mention);
  }
  if (mentions.length) yield { mentions, isSize };
}
