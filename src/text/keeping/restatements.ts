/** An amount that the text already gives in the reader's units needs no other. */
import type { Reader } from "../../parse/model/reader.js";
import { namesAt } from "../../parse/names/names.js";
import { matchAt } from "../../parse/tokens/text.js";
import { findConversion } from "../../units/conversion.js";
import { COUNT, isContent, PURE, TIME } from "../../units/dimensions.js";
import type { Measure } from "../../units/model.js";
import { firstOf, type Sighting } from "../amounts/sighting.js";
import { statementsOf } from "../amounts/statements.js";
import { areEqual } from "../amounts/vouching.js";

/** One way in which a text says an amount. */
export interface Mention extends Sighting {
  /** Whether the reader already has it: in these words, or in others beside them. */
  readonly isKnown: boolean;
  /** Whether it is by others, which then keep it company in its own unit. */
  readonly isRestated: boolean;
  /** The measures in which it is said beside this. */
  readonly others: readonly Measure[];
}

/** The rest of the name's word, any full stop, and an opening bracket. */
const TO_BRACKET = String.raw`(?:[-']?[\p{L}\p{M}]{1,16}){0,3}\.? ?\(`;
const IN_BRACKETS = new RegExp(`^\\)?${TO_BRACKET}[^()]{0,24}$`, "u");
const OPEN_BRACKET = new RegExp(`^${TO_BRACKET}[^()]*$`, "u");
/** "180°C fan/200°C", "180°C/160° fan/350°F". */
const AFTER_SLASH = /^[^,;]{0,16}[/|=] ?(?:\p{L}{1,12} )?$/u;
const DASH = /^\.? ?[-–] ?$/;
/** Up to a name after a number, in brackets or after a slash. */
const NAME_AFTER = new RegExp(String.raw`(?:${TO_BRACKET}[^()]{0,40}| ?\/ ?[\d.,x× ]{0,24})\d[ -]?(?=[^\d()])`, "uy");
const NAME_BEFORE = /(?<=\d ?([^\d ()][^\d()]{0,20}?)(\.? ?(?:\([^\d()]{0,12}|[-–/] ?)))/uy;

/** In "80°F, that is 27°C": the most characters between the two. */
const MAX_GAP = 24;
/** No two that are further apart belong together in any way. */
const REACH = 80;
const MAX_CHAIN = 16;

/** What stands between two sightings of one line. */
export const gapBetween = (first: Sighting, second: Sighting): string | undefined =>
  first.reader.text === second.reader.text && firstOf(second) - first.reading.end < REACH
    ? first.reader.text.chars.slice(first.reading.end, firstOf(second))
    : undefined;

/** A cook's measure and its weight are the same amount too. */
const areAlike = (first: Measure, second: Measure): boolean =>
  !!findConversion(first, second) || (isContent(first.dimension) && isContent(second.dimension));

/** All that is inside one bracket belongs to it: "250 ml (1 cup + 2 tsp)". */
function isInOpenBracket([first]: readonly Sighting[], next: Sighting): boolean {
  return OPEN_BRACKET.test((first && gapBetween(first, next)) ?? "");
}

function restates(chain: readonly Sighting[], second: Sighting): boolean {
  const first = chain.at(-1) as Sighting;
  const gap = gapBetween(first, second);
  if (gap === undefined) return false;
  if (IN_BRACKETS.test(gap) || AFTER_SLASH.test(gap) || isInOpenBracket(chain, second)) return true;
  // An oven's settings are listed in any way: "200°C, fan 180°C, 400°F". Two ingredients may be of one size by chance.
  if (first.reader.context.domain === "cooking") return !!first.reading.measure.offset && gap.length <= MAX_GAP / 2;
  // In "3 feet (91 cm), that is 36 inches", it is the feet that are said again.
  const outer = chain.at(-2);
  const isPastBracket = gap.startsWith(")") && outer && areEqual(outer.reading, first.reading);
  const [said, words] = isPastBracket ? [outer, gap.slice(1)] : [first, gap];
  return words.length <= MAX_GAP && !words.includes(")") && areEqual(said.reading, second.reading);
}

/** Whether some unit's name starts at a position, whatever the evidence, other than a count's or a time's. */
function hasName(reader: Reader, at: number, end?: number): boolean {
  const names = namesAt(reader, at).filter((name) => end === undefined || name.end >= end);
  return names.some(({ measure }) => ![COUNT, PURE, TIME].includes(measure.dimension));
}

/** The other of the pair may not have been found: "990 mb (29.23 inches)", "20 cm (8 in pan)". */
function isPairedWithUnfound(chain: readonly Sighting[], before?: Sighting, after?: Sighting): boolean {
  const [first, last] = [chain[0], chain.at(-1)] as [Sighting, Sighting];
  const { reader } = first;
  const areBeside = (left?: Sighting, right?: Sighting): boolean => {
    const gap = left && right && gapBetween(left, right);
    return !!gap && [IN_BRACKETS, AFTER_SLASH, DASH].some((pattern) => pattern.test(gap));
  };
  const inside = !areBeside(last, after) && matchAt(NAME_AFTER, reader.text, last.reading.end);
  if (inside && hasName(last.reader, last.reading.end + inside[0].length)) return true;
  const [, name, rest = ""] = (!areBeside(before, first) && matchAt(NAME_BEFORE, reader.text, firstOf(first))) || [];
  const end = firstOf(first) - rest.length;
  return !!name && hasName(reader, end - name.length, end);
}

/** Each statement of the amounts in a text. Of two that the reader does not know, the first speaks for both. */
export function* mentionsOf(
  sightings: Iterable<Sighting>,
  isAccepted: (sighting: Sighting) => boolean,
): Generator<Mention> {
  let chain: Sighting[] = [];
  let before: Sighting | undefined;
  const mentions = (after?: Sighting): Mention[] => {
    const measures = chain.map(({ reading }) => reading.measure);
    const accepted = chain.filter(isAccepted);
    const isPaired = !accepted.length && isPairedWithUnfound(chain, before, after);
    return chain.map((each, index) => {
      const { reading } = chain[0] as Sighting;
      const isEcho = areEqual(reading, each.reading) || reading.measure.dimension !== each.reading.measure.dimension;
      const isRestated = isPaired || isEcho || accepted.some((other) => other !== each);
      return {
        ...each,
        isKnown: isRestated || accepted.includes(each),
        isRestated,
        others: measures.filter((_, other) => other !== index),
      };
    });
  };
  for (const sighting of sightings) {
    for (const [index, next] of statementsOf(sighting).entries()) {
      const last = chain.at(-1);
      // The parser has found that the statements of one sighting belong together.
      const joins =
        last && areAlike(last.reading.measure, next.reading.measure) && (index > 0 || restates(chain, next));
      if (last && (!joins || chain.length >= MAX_CHAIN)) {
        yield* mentions(next);
        [before, chain] = [last, []];
      }
      chain.push(next);
    }
  }
  if (chain.length) yield* mentions();
}
