import { UnitFormat, unit } from "cldr-measure";
import { expect, test } from "vitest";
import { hasReference, table } from "../support/reference.js";

/** An amount as it is, in each form that a number may take. */
function textsOf(expected) {
  const [value, id] = expected.split(" ");
  const isPace = id.startsWith("minute-per-");
  const forms = [
    { hideZeroParts: true },
    isPace ? { clock: true } : { fractions: value.includes("/") || id === "ounce" ? 4 : undefined },
  ];
  return forms.map((form) => unit(value, id).format("en", form));
}

test.skipIf(!hasReference)("every row of everyday.tsv shows what people write", () => {
  const rows = table("preferences/everyday.tsv").filter(({ amount }) => !amount.startsWith("#"));
  const differing = rows.flatMap(({ amount, usage, territory, prefer, expected }) => {
    const format = new UnitFormat("en", { usage, territory, prefer: prefer ? JSON.parse(prefer) : "everyday" });
    const text = format.format(unit(...amount.split(" ")));
    return expected.split(" | ").flatMap(textsOf).includes(text) ? [] : `${amount} in ${territory}: ${text}`;
  });
  expect([rows.length > 0, differing]).toEqual([true, []]);
});
