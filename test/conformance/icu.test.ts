import { UnitFormat } from "cldr-measure";
import { describe, expect, test } from "vitest";
import { hasReference, table } from "../support/reference.js";

describe.skipIf(!hasReference)("ICU's output", () => {
  test.each([
    ["simple", 25382, 0],
    ["case", 8970, 0],
    ["compound", 11100, 66],
    ["mixed", 1776, 0],
    ["usage", 7400, 0],
  ])("%s", (name, count, known) => {
    const rows = table(`icu/${name}.tsv.gz`);
    expect(rows).toHaveLength(count);
    const differences = rows.flatMap(({ locale, value, text, ...options }) => {
      const ours = new UnitFormat(locale, options).format(Number(value));
      // Where ICU's pattern has no number it drops the sign, and we do not.
      const keepsSign = Number(value) < 0 && !/[-−]/.test(text) && /[-−]/.test(ours);
      return ours === text || keepsSign
        ? []
        : `${locale} ${value} ${Object.values(options).join(" ")}: ${ours} ≠ ${text}`;
    });
    // docs/icu-differences.md gives the reasons for the known ones.
    expect(differences.length, differences.slice(0, 30).join("\n")).toBeLessThanOrEqual(known);
  });
});
