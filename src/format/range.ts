import { abs, compare } from "../number/rational.js";
import { chooseTogether } from "../preferences/together.js";
import { UnitError } from "../support/errors.js";
import { valueIn } from "../units/amount.js";
import { conversionOf } from "../units/conversion.js";
import type { Measure } from "../units/model.js";
import { amountParts, type Formattable, isExact, nonFiniteMeasure, selectionParts } from "./amount.js";
import type { Formatter } from "./formatter.js";
import { writeNumber } from "./notation.js";
import { fill, literal, type Part, partsOf, type Template, textOf, type UnitRangeFormatPart } from "./parts.js";
import { chooseRounded, select, selectionIn } from "./selection.js";
import type { Selection, Settings } from "./settings.js";
import { framesOf, numberedTemplate, numberParts, type Wording } from "./wording.js";
import { type WrittenNumber, writeNonFinite } from "./written-number.js";

type RangePart = UnitRangeFormatPart;

/** One end of a range: its whole text and, if a unit could be shared, its number alone. */
interface End {
  readonly measure: Measure;
  readonly parts: readonly Part[];
  readonly written: WrittenNumber | undefined;
}

const from = (source: RangePart["source"], parts: readonly Part[]): RangePart[] =>
  parts.map((part) => ({ ...part, source }));

function around(template: Template, inner: readonly RangePart[]): RangePart[] {
  return fill(template, inner).map((part) => ({ source: "shared", ...part }));
}

function joinEnds(start: readonly Part[], end: readonly Part[], spaced: boolean, { numbering }: Settings): RangePart[] {
  const separator = spaced ? numbering.range.replace(/^(?!\s)|(?<!\s)$/g, " ") : numbering.range;
  return [...from("startRange", start), ...from("shared", [literal(separator)]), ...from("endRange", end)];
}

/** ICU writes what stands around both numbers once, if it is more than one character: "3–5 million", "3K – 5K". */
function numberRange(start: WrittenNumber, end: WrittenNumber, wording: Wording): RangePart[] {
  const affixes = (written: WrittenNumber): string =>
    textOf(numberParts({ ...written, digits: [literal("\0")] }, wording));
  const unsigned = !start.sign.length && !end.sign.length;
  const shape = ({ compact, value }: WrittenNumber): unknown => compact && value && JSON.stringify(compact);
  const spacedDigits = start.digits.some(({ type }) => type === "exponentSeparator");
  if (unsigned && shape(start) === shape(end) && [...affixes(start)].length > 2) {
    return framesOf(end, wording).reduce<RangePart[]>(
      (inner, frame) => around(frame, inner),
      joinEnds(start.digits, end.digits, spacedDigits, wording.settings),
    );
  }
  return joinEnds(
    numberParts(start, wording),
    numberParts(end, wording),
    spacedDigits || affixes(start).length > 1,
    wording.settings,
  );
}

function endOf(selection: Selection, formatter: Formatter): End {
  const { value, measure, settings } = selection;
  const written = measure.components || settings.clock ? undefined : writeNumber(value, settings);
  return { measure, parts: selectionParts(selection, formatter), written };
}

/** When converted, both ends take the unit of the larger, unless the smaller would then be next to nothing. */
function endsOf(amounts: readonly Formattable[], formatter: Formatter): End[] {
  const exact = amounts.filter(isExact);
  const [first, second] = exact;
  const larger = first && second && compare(abs(first.value), abs(valueIn(second, first.measure))) < 0 ? second : first;
  const choices = larger && formatter.choices(larger.measure);
  const choice = choices ? chooseRounded(larger, choices, formatter)[0] : undefined;
  const together = chooseTogether(new Map(choices && choice?.digits ? exact.map((amount) => [amount, choices]) : []));
  const ends = amounts.map((amount): End => {
    if (isExact(amount)) {
      const habitual = together.get(amount);
      if (habitual) return endOf(selectionIn(amount, habitual, formatter), formatter);
      const own = select(amount, formatter);
      // An end that rounding has carried to the shared unit stays carried.
      const isThere = formatter.settings.preferences.among && own.measure === choice?.measure;
      const shared = choice && !isThere ? endOf(selectionIn(amount, choice, formatter), formatter) : undefined;
      const vanishes = shared?.written && amount.value.n && !shared.written.value?.n && !shared.measure.offset;
      return shared && !vanishes ? shared : endOf(own, formatter);
    }
    const written = writeNonFinite(amount.value, formatter.settings);
    return { measure: nonFiniteMeasure(amount, formatter), parts: amountParts(amount, formatter), written };
  });
  // 30–40 mpg is 5.9–7.8 L/100 km, still from low to high.
  return choice && exact.every(({ measure }) => conversionOf(measure, choice.measure).kind === "reciprocal")
    ? ends.reverse()
    : ends;
}

export function rangeParts(low: Formattable, high: Formattable, formatter: Formatter): RangePart[] {
  if (Number.isNaN(low.value) || Number.isNaN(high.value))
    throw new UnitError("invalid-number", "a range cannot end in NaN");
  conversionOf(low.measure, high.measure);
  const { settings } = formatter;
  const [start, end] = endsOf([low, high], formatter) as [End, End];
  const approximately = partsOf("approximatelySign", settings.numbering.approximately);
  const shareUnit = start.written && end.written && start.measure.id === end.measure.id;
  const same = textOf(start.parts) === textOf(end.parts);
  if (!shareUnit)
    return same ? from("shared", [...approximately, ...start.parts]) : joinEnds(start.parts, end.parts, true, settings);
  const wording = formatter.wording(start.measure);
  const { category, sign } = start.written;
  if (same) {
    const number = numberParts({ ...start.written, sign: [...approximately, ...sign] }, wording);
    return from("shared", fill(numberedTemplate(category, wording), number));
  }
  const template = numberedTemplate(
    settings.locale.pluralRanges[`${category}-${end.written.category}`] ?? "other",
    wording,
  );
  return around(template, numberRange(start.written, end.written, wording));
}
