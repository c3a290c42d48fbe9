import { UnitFormat } from "cldr-measure";
import { describe, expect, test } from "vitest";
import { hasReference, table } from "../support/reference.js";
import { knownDifferences, simpleDifferences } from "./icu-differences.js";

describe.skipIf(!hasReference)("ICU's output", () => {
  test.each([
    ["simple", 25382, simpleDifferences],
    ["case", 8970, []],
    ["compound", 11100, knownDifferences],
    ["mixed", 1776, []],
    ["usage", 7400, []],
  ])("%s", (name, count, known) => {
    const rows = table(`icu/${name}.tsv.gz`);
    expect(rows).toHaveLength(count);
    const differences = rows.flatMap(({ locale, value, text, ...options }) => {
      const ours = new UnitFormat(locale, options).format(Number(value));
      if (ours === text) return [];
      const row = `${locale} ${value} ${options.unit} ${options.unitDisplay}`;
      const isExplained = known.some(({ rows, explains }) => rows.includes(row) && explains(ours, text));
      return isExplained ? row : `${row}: ${ours} ≠ ${text}`;
    });
    // A listed row that has come to agree fails too.
    expect(differences.sort()).toEqual(known.flatMap(({ rows }) => rows).sort());
  });
});
