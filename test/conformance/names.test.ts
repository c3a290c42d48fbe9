import { bestMatch, parseHeading, UnitParser, unit } from "cldr-measure";
import { describe, expect, test } from "vitest";
import { hasReference, table } from "../support/reference.js";

describe.skipIf(!hasReference)("names in data", () => {
  test("every heading", () => {
    const rows = table("names/headings.tsv").filter(({ locale }) => !locale.startsWith("#"));
    expect(rows.length).toBeGreaterThan(20);
    expect(rows.map(({ locale, heading }) => [heading, parseHeading(heading, locale)])).toEqual(
      rows.map(({ heading, label, unit }) => [heading, unit && { label, unit }]),
    );
  });

  test("the units of ecologists' data sets, but for those listed", () => {
    const rows = table("names/ecology.tsv").map((row) => ({
      ...row,
      match: bestMatch(row.text, "en", { domain: "science" }),
    }));
    const differing = rows.filter(({ match, unit: id }) => match && !unit(1, match).equals(unit(1, id)));
    expect(differing.map(({ text }) => text).sort()).toEqual([
      // Labelled as a volume.
      "micron",
      // Labelled as moles.
      "mole percent",
      "mole percent (mol%)",
      // Read as per millisecond, where meters per second were meant.
      "msec-1",
    ]);
    expect(rows.flatMap(({ match, text }) => (match ? [] : text))).toEqual([
      ...["yyyy", "oxide weight percent", "absorption percent", "ppt", "per mil (â€°)", "microseimenpercentimeter"],
      ...["microseimen", "v/v", "decimaldegreeslatitudeorlongitude", "month (mmm) and year (yy)"],
      ...["milliseimenpercentimeter", "grams per meter squared per year (g m2/yr)"],
    ]);
  });

  test("ordinary words are corrected to no unit, but for those listed", () => {
    const isName = ({ locale, text }) => {
      try {
        return !!new UnitParser(locale).parseUnit(text);
      } catch {
        return false;
      }
    };
    const rows = table("names/ordinary-words.tsv");
    const corrected = rows.filter((row) => bestMatch(row.text, row.locale) && !isName(row));
    expect(rows.length).toBeGreaterThan(4000);
    expect(corrected.map(({ locale, text }) => `${locale} ${text}`)).toEqual([
      // A letter short of a form of "mole".
      "ru моем",
      // A little minute.
      "ru минутку",
    ]);
  });
});
