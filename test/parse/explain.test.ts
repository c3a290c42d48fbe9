import { expect, test } from "vitest";
import { explain } from "../../scripts/explain/explain.js";

// The architecture page has a whole transcript, which is run with the manual's other examples.
test.each([
  ["3/4 cup", "en", {}, "amount", /^names +"cup" {2}cup/m],
  ["5-10 km", "en", {}, "range", /^choice +5 kilometer to 10 kilometer, with no rival$/m],
  ["1.234 kg", "fr", {}, "amount", /^refused +ambiguous: '1.234' may be/m],
  ["3 m", "en", { only: "duration" }, "amount", /3 meter {2}\(not allowed\)[\s\S]*3 minute, over 3 month by "narrow"$/],
  ["1e400 m", "xx", {}, "amount", /^locale +en,[\s\S]*^choice +1e400 meter/m],
])("%s in %s with %o is explained", (text, locale, options, kind, expected) => {
  expect(explain(text, locale, options, kind)).toMatch(expected);
});
