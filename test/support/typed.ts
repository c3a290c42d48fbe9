import { UnitError, UnitParser, unit } from "cldr-measure";

/** What a row of `everyday.tsv` and the like comes to: its amounts, or the error. */
export function readRow({ locale, text, options = "" }) {
  const pairs = options.split(" ").map((option) => option.split("="));
  const parser = new UnitParser(locale, {
    ...Object.fromEntries(pairs.filter((pair) => pair.length === 2)),
    fuzzy: options.includes("fuzzy"),
  });
  try {
    return options.includes("range") ? Object.values(parser.parseRange(text)) : [parser.parse(text)];
  } catch (error) {
    if (error instanceof UnitError) return error;
    throw error;
  }
}

/** The rows that do not hold, each as a line that says why. */
export function failingRows(rows) {
  return rows.flatMap((row) => {
    const result = readRow(row);
    const holds = (expected) =>
      result instanceof Error
        ? expected === "error"
        : expected !== "error" &&
          expected.split(" .. ").every((end, index) => result[index].equals(unit(...end.split(" "))));
    const got = result instanceof Error ? result.message : result.map(String).join(" .. ");
    return row.expected.split(" | ").some(holds)
      ? []
      : `${row.locale} ${row.text} ${row.options ?? ""}: ${got} ≠ ${row.expected}`;
  });
}
