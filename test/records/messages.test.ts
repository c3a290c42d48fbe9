import * as tables from "cldr-measure/messages";
import { dateField, numberField, quantityField, record } from "cldr-measure/records";
import { expect, test } from "vitest";

const height = quantityField({ unit: "centimeter", usage: "person-height", min: 30, max: 272 });
const said = (field, ...args) => field.fromForm(...args).issues[0].message.replace(/\s/g, " ");

test.each([
  [height, "5 kg", "en-US", "Enter a length, such as 5 ft, 11 in"],
  [height, "", "en-US", "Enter a length"],
  [height, "5 zzz", "en-US", "Enter a length, such as 5 ft, 11 in"],
  [height, "70 inchez", "en-US", "Did you mean inches?"],
  [quantityField({ unit: "watt" }), "5 mw", "en", "Do you mean megawatts or milliwatts?"],
  [quantityField({ unit: "gram", min: 100 }), "lots", "en", "Enter a weight, such as 100 g"],
  [numberField(), "1.500", "fr", "Do you mean 1,5 ou 1 500?"],
  [dateField({ min: "2020-01-01", dateStyle: "medium" }), "2019-05-05", "en-US", "Enter Jan 1, 2020 or later"],
  [dateField(), "soon", "en", "Enter a date, such as 2011-02-01"],
])("English wording %#", (field, text, locale, message) => expect(said(field, text, locale)).toBe(message));

test("messages are replaced on a field, a call, a record or a schema", () => {
  const { de, fr } = tables;
  expect(said(height, "5 kg", "de", { messages: de })).toBe("Geben Sie eine Länge ein, zum Beispiel 180 cm");
  expect(said(record({ height }, { messages: [de, fr] }), { height: "3 m" }, "fr")).toMatch(/^Saisissez au plus 2/);
  expect(said(record({ height }), {}, "it", { messages: [de, fr] })).toBe("Enter a length");
  const own = [de, { "unit-not-allowed": ({ code, quantity }) => `${code}: ${quantity}` }];
  expect(height.schema("de", { messages: own })["~standard"].validate("5 kg").issues).toEqual([
    { path: [], code: "unit-not-allowed", message: "unit-not-allowed: eine Länge" },
  ]);
});

test.each(Object.entries(tables))("%s has every message, with the same slots as English", (language, table) => {
  const slotsOf = ({ quantities, language: _, ...messages }) => [
    Object.keys(quantities),
    Object.entries(messages).map(([key, text]) => [key, text.match(/\{\w+\}/g)?.sort()]),
  ];
  expect([table.language, slotsOf(table)]).toEqual([language, slotsOf(tables.en)]);
});
