import { compare } from "../../number/rational.js";
import { gather, NONE } from "../../support/gather.js";
import { bothMarks } from "../model/criteria.js";
import type { Reader } from "../model/reader.js";
import type { Name } from "../model/readings.js";
import { matchAt } from "../tokens/text.js";

/* What brackets after a unit may hold. They are never a factor. */

const ENDING = /\((\p{LC}{1,3})\)/uy;
const SLASHED_ENDING = /\/(s)$/y;

/** "cup(s)", "Stunde(n)", and a cook's "cup/s": the letters are an ending, or make another form of the name. */
export function withPluralMark({ text, context }: Reader, name: Name): Name {
  const { entry, end } = name;
  const mayBeSlashed = context.domain === "cooking";
  const [whole, ending = ""] =
    matchAt(ENDING, text, end) ?? ((mayBeSlashed && matchAt(SLASHED_ENDING, text, end)) || NONE);
  if (!whole || !entry) return name;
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
