import { abs, type Rational, sign } from "../number/rational.js";
import { splitRounded } from "../units/decompose.js";
import type { Measure } from "../units/model.js";
import type { Formatter } from "./formatter.js";
import { listOf } from "./list.js";
import { numeralOf } from "./notation.js";
import { type Numeral, signParts } from "./numeral.js";
import type { Part } from "./parts.js";
import type { Selection } from "./selection.js";
import { plainSettings } from "./settings.js";
import { phraseOf } from "./wording.js";

/** A mixed amount's parts, without their signs, and the one sign of the whole. */
export function roundedParts(selection: Selection, measures: readonly Measure[]): { sizes: Rational[]; sign: Part[] } {
  const { settings } = selection;
  const parts = splitRounded(selection, measures, (value) => numeralOf(value, settings).value as Rational);
  const leading = parts.find(({ value }) => value.n);
  return { sizes: parts.map(({ value }) => abs(value)), sign: signParts(leading ? sign(leading.value) : 0, settings) };
}

export function mixedParts(selection: Selection, components: readonly Measure[], formatter: Formatter): Part[] {
  const { settings } = selection;
  const { sizes, sign } = roundedParts(selection, components);
  const last = sizes.length - 1;
  const phrases: Part[][] = [];
  sizes.forEach((size, index) => {
    if (settings.hideZeroParts && !size.n && (index < last || phrases.length)) return;
    const numeral: Numeral = {
      ...numeralOf(size, index < last ? plainSettings(settings) : settings),
      sign: phrases.length ? [] : sign,
    };
    phrases.push(phraseOf(numeral, formatter.wording(components[index] as Measure)));
  });
  return listOf(phrases, settings.locale, { type: "unit", style: settings.width });
}
