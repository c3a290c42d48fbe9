import { UnitParser, unit } from "cldr-measure";
import { describe, expect, test } from "vitest";
import { hasReference, table } from "../support/reference.js";

const read = ({ locale, text = "", only }) => new UnitParser(locale, { only: only?.split(",") }).safeParse(text);

describe.skipIf(!hasReference)("typed text", () => {
  test("every hard case", () => {
    const rows = table("typed/cases.tsv");
    expect(rows.length).toBeGreaterThan(100);
    const failures = rows.flatMap((row) => {
      const result = read(row);
      const [value, id] = row.expected.split(" ");
      const right = id ? result.ok && result.value.equals(unit(value, id)) : `error:${result.error?.code}` === value;
      return right
        ? []
        : `${row.locale} ${row.text}: ${result.ok ? result.value.toString() : result.error.message} ≠ ${row.expected}`;
    });
    expect(failures).toEqual([]);
  });

  test("public phrases: at least 92% right and under 1% wrong", () => {
    const rows = table("typed/public.tsv");
    const [refused, wrong] = [[], []];
    for (const row of rows) {
      const result = read(row);
      const matches = (id) => Math.abs(result.value.to(id).value / Number(row.value) - 1) < 1e-9;
      if (!result.ok) refused.push(`${row.locale} ${row.text}: ${result.error.message}`);
      else if (!row.unit.split("|").some(matches)) wrong.push(`${row.locale} ${row.text}: ${result.value.toString()}`);
    }
    expect(wrong.length / rows.length, wrong.join("\n")).toBeLessThan(0.01);
    expect(1 - (refused.length + wrong.length) / rows.length, refused.join("\n")).toBeGreaterThanOrEqual(0.92);
  });
});
