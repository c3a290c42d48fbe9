import type { Rational } from "../number/rational.js";
import { checkAlike } from "../units/amount.js";
import { builtIn } from "../units/built-in.js";
import { splitRounded, total } from "../units/decompose.js";
import { PER_LENGTH, TIME } from "../units/dimensions.js";
import { measureOf, productOf } from "../units/measure.js";
import type { Amount, Measure } from "../units/model.js";
import { perPattern } from "./compound-names.js";
import { rounderOf, sizesAndSign } from "./mixed.js";
import { writeNumber } from "./notation.js";
import { fill, literal, type Part, templateOf } from "./parts.js";
import { plainSettings, type Selection } from "./settings.js";
import { withNoBreak } from "./wording.js";

const FULL = "hour-and-minute-and-second";
const MINUTES = "minute-and-second";

/** In the order of `LocaleFields.clock`. */
const FORMS = ["hour-and-minute", FULL, MINUTES];

/** A duration, rounded and split into the fields of one of `FORMS`. */
interface Clock {
  readonly form: string;
  readonly fields: readonly Amount[];
  /** What the fields add up to: the selection's own measure, or the numerator of a pace. */
  readonly duration: Measure;
}

/** The duration that a pace counts, as minutes per kilometer count minutes. */
function paceDuration({ registry, terms }: Measure): Measure | undefined {
  const side = (sign: number): Measure =>
    productOf(
      registry,
      terms.filter(({ power }) => power * sign > 0),
    );
  return side(-1).dimension === PER_LENGTH && side(1).dimension === TIME ? side(1) : undefined;
}

/** "1:30" alone can be read two ways, so it is only for the mixed units that ask for it, and a pace of under an hour. */
function clockOf({ value, measure, settings }: Selection): Clock {
  const pace = paceDuration(measure);
  const duration = pace ?? measure;
  const inForm = (form: string): Clock => {
    const mixed = measureOf(builtIn, form);
    checkAlike(mixed, duration);
    const fields = splitRounded({ value, measure: duration }, mixed.components ?? [], rounderOf(settings));
    return { form, fields, duration };
  };
  // Habits choose hours and minutes for one amount, and minutes and seconds for the next.
  const forms = settings.preferences.prefer && !settings.preferences.among ? FORMS.slice(1) : FORMS;
  const clock = inForm(forms.includes(measure.id) ? measure.id : FULL);
  return pace && !clock.fields[0]?.value.n ? inForm(MINUTES) : clock;
}

/** The value that the clock shows, in the selection's measure. */
export function clockValue(selection: Selection): Rational {
  const { fields, duration } = clockOf(selection);
  return total(fields, duration);
}

/** "1:05:09", or for a pace "6:00". */
export function clockNumber(selection: Selection): Part[] {
  const { settings } = selection;
  const { form, fields } = clockOf(selection);
  const { sizes, sign } = sizesAndSign(fields, selection);
  const digits = (settings.locale.clock[FORMS.indexOf(form)] as string).split(/([hms]+)/).flatMap((text, index) => {
    if (index % 2 === 0) return literal(text);
    const field = (index - 1) / 2;
    const own = field < sizes.length - 1 ? plainSettings(settings) : settings;
    return writeNumber(sizes[field] as Rational, { ...own, minimumIntegerDigits: text.length, useGrouping: false })
      .digits;
  });
  return [...sign, ...digits];
}

/** "1:05:09", or for a pace "6:00/km". */
export function clockParts(selection: Selection): Part[] {
  const { settings, measure } = selection;
  const pattern = paceDuration(measure) ? perPattern(measure, settings) : "{0}";
  return fill(withNoBreak(templateOf("unit", pattern), settings), clockNumber(selection));
}
