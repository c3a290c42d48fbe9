import type { Rational } from "../number/rational.js";
import { measureOf } from "../units/measure.js";
import { builtIn } from "../units/registry.js";
import { roundedParts } from "./mixed.js";
import { numeralOf } from "./notation.js";
import { literal, type Part } from "./parts.js";
import type { Selection } from "./selection.js";
import { plainSettings } from "./settings.js";

/** In the order of `LocaleFields.clock`. */
const FORMS = ["hour-and-minute", "hour-and-minute-and-second", "minute-and-second"];

/** "1:05:09". Only the mixed units that ask for it get two fields, since "1:30" alone can be read two ways. */
export function clockParts(selection: Selection): Part[] {
  const { settings, measure } = selection;
  const form = FORMS.includes(measure.id) ? FORMS.indexOf(measure.id) : 1;
  const { sizes, sign } = roundedParts(selection, measureOf(builtIn, FORMS[form] as string).components ?? []);
  const fields = (settings.locale.clock[form] as string).split(/([hms]+)/).flatMap((text, index) => {
    if (index % 2 === 0) return literal(text);
    const field = (index - 1) / 2;
    const digits = field < sizes.length - 1 ? plainSettings(settings) : settings;
    return numeralOf(sizes[field] as Rational, { ...digits, minimumIntegerDigits: text.length, useGrouping: false })
      .digits;
  });
  return [...sign, ...fields];
}
