import type { PackedSpellings } from "../../../data/shapes.js";
import { type Numbering, numberingsOf } from "../../locale/numbering.js";
import type { Locale } from "../../locale/store.js";
import { exactKey } from "../../unicode/normalize.js";
import type { NumberStyle } from "../model/vocabulary.js";

export function numberStyleOf(locale: Locale, { points = [], clipped = false }: PackedSpellings): NumberStyle {
  const numberings = numberingsOf(locale);
  const { decimal, group, grouping, percentGrouping } = numberings.find(({ digits }) => !digits) as Numbering;
  const pairs = grouping[0] === 2 || percentGrouping[0] === 2 ? " \\d\\d(?!\\d)" : "(?!)";
  const exponents = numberings.map(({ exponent }) => exactKey(exponent).toLowerCase());
  return {
    decimal: exactKey(decimal),
    group: exactKey(group),
    points,
    groupings: [[3, 3], [3, 2], grouping, percentGrouping],
    // A space or an apostrophe separates only where whole groups follow, since in `5'10` and `6 1/2` it does not.
    digits: new RegExp(
      `(?:\\d{1,3}(?:(?:[ ']\\d\\d){0,8}[ ']\\d{3}(?!\\d)|${pairs}){1,999}(?![/⁄]\\d)|\\d*)(?:[.,،٫٬]\\d+){0,999}`,
      "y",
    ),
    exponents: [...new Set(["e", ...exponents])].sort((a, b) => b.length - a.length),
    rangeSigns: [...numberings.map(({ range }) => exactKey(range)), "...", "..", "-", "–", "~"].filter(Boolean),
    reversesFractions: numberings.some(({ rational }) =>
      Object.values(rational).some((each) => each.startsWith("{1}")),
    ),
    clipped,
  };
}
