import { add, compare, multiply, subtract, truncate } from "../../number/rational.js";
import { concat, gather, NONE } from "../../support/gather.js";
import { valueIn } from "../../units/amount.js";
import { findConversion, toBase } from "../../units/conversion.js";
import { asDifference } from "../../units/measure.js";
import type { Amount } from "../../units/model.js";
import { afterWord, wordAt } from "../lexicon/words.js";
import { bestByEnd, bothMarks } from "../model/criteria.js";
import type { Reader, Task } from "../model/reader.js";
import { amended, type Reading } from "../model/readings.js";
import { numeralsAt } from "../numbers/numerals.js";
import { packsAt } from "./packs.js";
import { wholesAt } from "./parts.js";
import { type Separator, separatorAt } from "./separator.js";
import { goesOn } from "./sequel.js";
import { valuesAndRangesAt } from "./values.js";

/** "5 mm ± 0.1 mm", "100 Ω ± 5%". */
function withMargin(middle: Reading, margin: Reading): [Amount, Amount] | undefined {
  const { value, measure } = middle;
  const [from, to] = [asDifference(margin.measure), asDifference(measure)];
  const isShare = from.id === "percent" && to.id !== "percent" && !measure.offset;
  if (margin.value.n < 0 || (!isShare && findConversion(from, to)?.kind !== "linear")) return undefined;
  const size = isShare
    ? multiply(value, multiply(margin.value, from.factor))
    : valueIn({ value: margin.value, measure: from }, to);
  return [
    { value: subtract(value, size), measure },
    { value: add(value, size), measure },
  ];
}

function rangeEnds(from: Reading, to: Reading): [Amount, Amount] | undefined {
  // In "20°–25 °C", the degrees are those of the other end.
  if (from.name?.degrees && to.measure.offset) return [{ value: from.value, measure: to.measure }, to];
  if (to.name?.degrees && from.measure.offset) return [from, { value: to.value, measure: from.measure }];
  if (!findConversion(from.measure, to.measure)) return undefined;
  const { components } = from.measure;
  if (!components || compare(toBase(from.value, from.measure), toBase(to.value, to.measure)) <= 0) return [from, to];
  // In "5 ft 2 to 4 in", the feet are for both ends.
  if (to.measure.components) return [from, to];
  if (components.length > 2 || components[1]?.id !== to.measure.id) return undefined;
  return [from, { value: add(truncate(from.value), valueIn(to, from.measure)), measure: from.measure }];
}

/** "5 km–10", with the unit on the first end alone. */
function bareEndsAt(reader: Reader, from: Reading, { next }: Separator): readonly Reading[] {
  const { name, measure } = from;
  if (!name || measure.components || reader.task.prose) return NONE;
  return numeralsAt(reader, next)
    .filter(({ magnitude, pair, fields }) => !magnitude && !pair && !fields)
    .map((numeral) => ({
      ...from,
      value: multiply(numeral.value, name.count),
      end: numeral.end,
      marks: numeral.marks,
      numeral,
    }));
}

/** "500 g – 1 kg". */
function withOwnUnits(reader: Reader, from: Reading): readonly Reading[] {
  const separator = from.name && !from.to && goesOn(reader, from) && separatorAt(reader, from.end);
  if (!separator) return NONE;
  const others = [
    ...wholesAt(reader, separator.next).filter(({ name, to }) => name && !to),
    ...bareEndsAt(reader, from, separator),
  ];
  return gather(others, (other) => {
    const ends = separator.isMargin ? withMargin(from, other) : rangeEnds(from, other);
    if (!ends) return NONE;
    const [{ value, measure }, to] = ends;
    const numeral = { ...other.numeral, needsOpener: separator.needsOpener };
    return {
      ...other,
      value,
      measure,
      to: { value: to.value, measure: to.measure },
      numeral,
      marks: bothMarks(from.marks, other.marks),
    };
  });
}

const isRange = ({ to }: Reading): boolean => !!to;

function anyRangesAt(reader: Reader, at: number): readonly Reading[] {
  const wholes = wholesAt(reader, at);
  const joined = gather(wholes, (from) => withOwnUnits(reader, from));
  return concat(wholes.filter(isRange), joined);
}

/** Amounts, and ranges with the words around them: "between 3 and 5 km", "3から5kmまで". */
export function spansAt(reader: Reader, at: number): readonly Reading[] {
  const opened = afterWord(reader, at, "from");
  const plain = anyRangesAt(reader, at);
  const ranges = gather(concat(plain, opened ? anyRangesAt(reader, opened) : NONE), (range) => {
    const closing = (!reader.task.prose || range.numeral.needsOpener) && wordAt(reader, range.end, "until");
    // In a sentence, French "de 400 g et 800 g" is two sizes.
    const isOpened = !plain.includes(range) && (!reader.task.prose || wordAt(reader, at, "between"));
    return [
      ...(isOpened || !range.numeral.needsOpener ? [range] : NONE),
      ...(closing ? [amended(range, closing.end)] : NONE),
    ];
  });
  const amounts = gather(packsAt(reader, at), (amount) => (amount.to ? NONE : amount));
  return bestByEnd(concat(amounts, ranges));
}

/** The task that lets the other rules read ranges too. */
export const RANGES: Task = { ranges: { values: valuesAndRangesAt, spans: spansAt } };
