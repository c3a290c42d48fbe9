import { compare } from "../../number/rational.js";
import { gather, NONE } from "../../support/gather.js";
import { VOLUME } from "../../units/dimensions.js";
import type { Context } from "../model/context.js";
import { bothMarks } from "../model/criteria.js";
import type { Reader } from "../model/reader.js";
import type { Name } from "../model/readings.js";
import type { NameEntry } from "../model/vocabulary.js";
import { matchAt } from "../tokens/text.js";

/* What brackets after a unit may hold. They are never a factor. */

const ENDING = /\((\p{LC}{1,3})\)|\/(s)$/uy;

/** A cook's "cup/s" is no rate, though "l/s" and "m/s" are. */
const mayBeSlashed = ({ measure }: Name, { key }: NameEntry, { domain }: Context): boolean =>
  domain === "cooking" && measure.dimension === VOLUME && key.length > 2;

/** "cup(s)", "Stunde(n)": the letters are an ending, or make another form of the name. */
export function withPluralMark({ text, context }: Reader, name: Name): Name {
  const { entry, end } = name;
  const [whole, inBrackets, slashed] = matchAt(ENDING, text, end) ?? NONE;
  if (!whole || !entry || (slashed && !mayBeSlashed(name, entry, context))) return name;
  const ending = inBrackets ?? (slashed as string);
  const isPlural =
    context.words.get(ending).some(({ role }) => role === "endings") ||
    context.names.get(entry.key + ending).some(({ id }) => id === entry.id);
  return isPlural ? { ...name, end: end + whole.length } : name;
}

const isSameUnit = (left: Name, right: Name): boolean =>
  left.measure.dimension === right.measure.dimension &&
  !left.measure.offset === !right.measure.offset &&
  !compare(left.measure.factor, right.measure.factor) &&
  !compare(left.count, right.count);

/** "kilometers per hour (km/h)": a unit as far as the end of one of some others, which says it again. */
export const saidAgain = (name: Name, others: readonly Name[]): readonly Name[] =>
  gather(others, (other) =>
    isSameUnit(name, other) ? { ...name, end: other.end, marks: bothMarks(name.marks, other.marks) } : NONE,
  );
