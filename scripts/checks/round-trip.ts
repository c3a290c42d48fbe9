import {
  compatibleUnits,
  grammaticalCases,
  UnitFormat,
  type UnitFormatPart,
  UnitParser,
  unit,
  unitInfo,
  units,
} from "../../src/index.js";

export interface Tally {
  equal: number;
  /** Read as the territory's own gallon, pint or ton, as it should be. */
  variant: number;
  ambiguous: string[];
  /** Texts that CLDR's own pattern spoils, by having no words or by going on with a digit after the number. */
  unreadable: string[];
  wrong: string[];
}

const VALUES = [1, 2, 5, 1.5, 21, 1234.5, 3, 100];
const VARIANT = /^(gallon|quart|pint|fluid-ounce|mile-per-gallon)(-imperial)?$|^ton(ne)?$/;
const family = (id: string): string | undefined => VARIANT.exec(id)?.[1] ?? (VARIANT.test(id) ? "ton" : undefined);

const isSpoilt = (parts: readonly UnitFormatPart[]): boolean =>
  parts.every(
    ({ type, value }, index) => type !== "unit" || (parts[index - 1]?.type === "fraction" && /^\d/.test(value)),
  );

export const convertibleUnits = units().filter((id) => unitInfo(id).quantity && compatibleUnits(id).length > 0);

/** Formats each unit, long and short, in varying numbers and cases, and parses it back with `only` set to its quantity. */
export function roundTrip(locales: readonly string[], ids: readonly string[]): Tally {
  const tally: Tally = { equal: 0, variant: 0, ambiguous: [], unreadable: [], wrong: [] };
  let turn = 0;
  for (const locale of locales) {
    const cases = [undefined, ...grammaticalCases(locale)];
    for (const id of ids) {
      const parser = new UnitParser(locale, { only: unitInfo(id).quantity });
      for (const unitDisplay of ["long", "short"] as const) {
        const given = unit(VALUES[Math.floor(++turn * 0.7) % VALUES.length] as number, id).round({
          maximumFractionDigits: id.includes("-and-") ? 0 : 3,
        });
        const formatter = new UnitFormat(locale, { unitDisplay, grammaticalCase: cases[turn % cases.length] });
        const text = formatter.format(given);
        const result = parser.safeParse(text);
        const line = `${locale} ${given.toString()}: "${text}" → ${result.ok ? result.value.toString() : result.error.message}`;
        if (result.ok && result.value.equals(given)) tally.equal++;
        else if (isSpoilt(formatter.formatToParts(given))) tally.unreadable.push(line);
        else if (!result.ok) tally[result.error.code === "ambiguous" ? "ambiguous" : "wrong"].push(line);
        else if (family(id) && family(id) === family(result.value.unit)) tally.variant++;
        else tally.wrong.push(line);
      }
    }
  }
  return tally;
}
