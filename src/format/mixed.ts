import { abs, type Rational, ZERO } from "../number/rational.js";
import { splitRounded } from "../units/decompose.js";
import type { Amount, Measure } from "../units/model.js";
import type { Formatter } from "./formatter.js";
import { joinList } from "./list.js";
import { writeNumber } from "./notation.js";
import type { Part } from "./parts.js";
import { plainSettings, type Selection, type Settings } from "./settings.js";
import { phraseOf } from "./wording.js";
import { roundedSign, type WrittenNumber } from "./written-number.js";

/** Rounds a value as it would be written. */
export function rounderOf(settings: Settings): (value: Rational) => Rational {
  return (value) => writeNumber(value, settings).value as Rational;
}

/** A selection's rounded parts without their signs, and the one sign of the whole. */
export function sizesAndSign(parts: readonly Amount[], selection: Selection): { sizes: Rational[]; sign: Part[] } {
  const leading = parts.find(({ value }) => value.n)?.value ?? ZERO;
  return {
    sizes: parts.map(({ value }) => abs(value)),
    sign: roundedSign(selection.value, leading, selection.settings),
  };
}

export function mixedParts(selection: Selection, components: readonly Measure[], formatter: Formatter): Part[] {
  const { settings } = selection;
  const { sizes, sign } = sizesAndSign(splitRounded(selection, components, rounderOf(settings)), selection);
  const last = sizes.length - 1;
  const phrases: Part[][] = [];
  sizes.forEach((size, index) => {
    if (settings.hideZeroParts && !size.n && (index < last || phrases.length)) return;
    const written: WrittenNumber = {
      ...writeNumber(size, index < last ? plainSettings(settings) : settings),
      sign: phrases.length ? [] : sign,
    };
    phrases.push(phraseOf(written, formatter.wording(components[index] as Measure)));
  });
  return joinList(phrases, settings.locale, { type: "unit", style: settings.width });
}
