/** Words a new amount for its place. */
import { speltOutUnits } from "../../../data/generated/prose.js";
import { genderOf } from "../../format/compound-names.js";
import { sharedFormatter } from "../../format/formatter.js";
import type { FormatOptions } from "../../format/options.js";
import type { Locales } from "../../locale/tag.js";
import { isMetric } from "../../parse/grammar/agreement.js";
import { isMatch } from "../../parse/tokens/text.js";
import { folded } from "../../unicode/characters.js";
import { findConversion } from "../../units/conversion.js";
import type { Amount, Measure } from "../../units/model.js";
import { firstOf } from "../amounts/sighting.js";
import { isAfter, isAfterRole, isEnglish } from "../cues.js";
import type { Figure } from "./figures.js";
import { linksFor } from "./layout.js";
import { type Numbers, numbersOf } from "./numbers.js";
import { type Phrase, phraseFor } from "./phrase.js";
import type { ReadsBack } from "./read-back.js";
import type { Slot } from "./slot.js";

/** What all the new amounts of a text are written with. */
export interface Pen {
  readonly locales: Locales;
  /** The caller's own options for each. */
  readonly format: FormatOptions;
  readonly readsBack: ReadsBack;
}

export interface Written {
  /** To stand in the place of the old words. It is undefined if nothing would be grammatical there. */
  readonly inPlace: string | undefined;
  readonly inBrackets: string;
  /** As they are written. */
  readonly amounts: readonly Amount[];
}

/** One way to name a unit. */
interface Naming {
  readonly unitDisplay: "long" | "short";
  readonly qualifier?: string;
}

/** A new amount on its way to its place. */
interface Draft extends Slot {
  readonly numbers: Numbers;
  readonly measure: Measure;
  readonly naming: Naming;
  readonly locales: Locales;
}

const [SHORT, LONG]: [Naming, Naming] = [{ unitDisplay: "short" }, { unitDisplay: "long" }];
/** A British "ton" is a tonne. */
const AMERICAN: Naming = { unitDisplay: "long", qualifier: "US " };
const BEFORE_IN = /\.? in\b/y;
/** CLDR shortens the foreign units in these alphabets too, but their readers do not: "ми", "фнт". */
const LOCAL_LETTERS = /[\p{sc=Cyrl}\p{sc=Grek}]/u;

/** A symbol stays a symbol and a name a name, but for "38°C heat", "an 8-inch tin" and "8 inches in all". */
function namingsFor({ sighting: { reader, reading }, style }: Slot, measure: Measure): Naming[] {
  const isMistakable = measure.id === "inch" && (style.isAttribute || isMatch(BEFORE_IN, reader.text, reading.end));
  const isLong = style.isLong || isMistakable || speltOutUnits.includes(measure.id);
  const isShort = !isLong || (style.isAttribute ? measure.kind !== "multiple" : style.mayBeAttribute);
  return [...(isShort ? [SHORT] : []), LONG, ...(isEnglish(reader) ? [AMERICAN] : [])];
}

/** A mixed unit or a number in words cannot be one hyphenated word. */
const takesHyphens = ({ measure, numbers }: Draft): boolean => !measure.components && !numbers.afterWords;

function phraseOf(draft: Draft, inBrackets: boolean, grammaticalCase?: string): Phrase {
  const { style, layout, numbers, naming, measure, locales } = draft;
  const formatter = sharedFormatter(locales, { unitDisplay: naming.unitDisplay, grammaticalCase, ...numbers.options });
  const { width, numbering } = formatter.settings;
  return phraseFor(numbers.figures, {
    formatter,
    links: linksFor(layout, numbers.amounts, numbering.range, inBrackets),
    isAttribute:
      style.isAttribute &&
      takesHyphens(draft) &&
      (width === "long" || (style.hasHyphen && measure.kind === "multiple")),
    beforeName: naming.qualifier ? [naming.qualifier] : (numbers.afterWords ?? []),
  });
}

const genderIn = ({ locales }: Draft, measure: Measure): string | undefined =>
  genderOf(measure, sharedFormatter(locales).settings);

/** The source's form may be that of several cases, in which the new name differs. */
function isCaseUnknown(draft: Draft): boolean {
  if (draft.naming === SHORT) return false;
  const formsIn = (cases: readonly (string | undefined)[]): number =>
    new Set(cases.map((each) => folded(phraseOf(draft, false, each).text))).size;
  const { cases, mayBeNominative } = draft.style;
  if (formsIn(cases) > 1) return true;
  // CLDR has the cases of only some units, and gives those their gender too.
  return (
    !mayBeNominative && !genderIn(draft, draft.measure) && formsIn(draft.sighting.reader.context.locale.cases) === 1
  );
}

/** Spanish "unos" cannot stand before miles. */
function breaksAgreement(draft: Draft): boolean {
  const { reader, reading } = draft.sighting;
  if (isEnglish(reader) || !isAfter(reader, "determiners", firstOf(draft.sighting))) return false;
  const gender = genderIn(draft, draft.measure);
  return !gender || gender !== genderIn(draft, reading.measure);
}

/** "a 3.3 million tons drop". */
const isPluralAttribute = (draft: Draft): boolean =>
  draft.style.isAttribute && draft.naming !== SHORT && !takesHyphens(draft);

/** "Up to 30 mpg" is not "up to 7.8 L/100 km". */
const turnsBound = ({ sighting, measure }: Draft): boolean =>
  findConversion(sighting.reading.measure, measure)?.kind === "reciprocal" &&
  isAfterRole(sighting.reader, ["bounds"], firstOf(sighting));

/** Under any of these the new words cannot take the place of the old. */
const MISFITS = [
  ({ style }: Draft): boolean => style.isDerived,
  isCaseUnknown,
  breaksAgreement,
  isPluralAttribute,
  turnsBound,
];

/** Figures of one unit in words. It is undefined if the language has no safe name for the unit. */
export function write(
  slot: Slot,
  figures: readonly Figure[],
  { locales, format, readsBack }: Pen,
): Written | undefined {
  const numbers = numbersOf(slot.sighting, figures, locales, format);
  const measure = numbers?.amounts[0]?.measure;
  if (!numbers || !measure) return undefined;
  for (const naming of namingsFor(slot, measure)) {
    const draft = { ...slot, numbers, measure, naming, locales };
    const { text, last, name } = phraseOf(draft, true);
    const isUnknown = naming === SHORT && !format.unitDisplay && !isMetric(measure) && LOCAL_LETTERS.test(name);
    if (isUnknown || !readsBack(last, name, measure)) continue;
    const fits = !MISFITS.some((shows) => shows(draft));
    const inPlace = fits ? phraseOf(draft, false, naming === SHORT ? undefined : slot.style.cases[0]).text : undefined;
    return { inPlace, inBrackets: text, amounts: numbers.amounts };
  }
  return undefined;
}
