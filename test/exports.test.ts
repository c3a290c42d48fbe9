import { expect, test } from "vitest";

// A name in these lists is a promise: it may be added to, never removed from.
test.each([
  [
    "cldr-measure",
    `Unit UnitError UnitFormat UnitParser addLocale bestMatch canonicalUnit categories commonUnits compatible
    compatibleUnits convert convertText converter defineUnits displayName grammaticalCases grammaticalGender grammaticalGenders matchUnits
    measurementSystem measurementSystems parse parseHeading preferredUnits quantities
    seriesFormat spellOut toDot unit unitInfo units usages`,
  ],
  ["cldr-measure/convert", "UnitError convert converter"],
  ["cldr-measure/messageformat", "unitFunction"],
  ["cldr-measure/load", "loadLocale"],
  ["cldr-measure/locales/de", "default"],
  ["cldr-measure/messages", "ar bn de en es fr hi id ja pt ru ur zh"],
  ["cldr-measure/codes", "UnitError fromUcum fromUnece toUcum toUnece"],
  ["cldr-measure/extra", "extraUnits"],
  ["cldr-measure/records", "dateField numberField quantityField record"],
  ["cldr-measure/element", "defineUnitInput"],
  ["cldr-measure/text", "findAmounts findEdits localizeText"],
  ["cldr-measure/time", "addToDate ago between fromDuration fromNow toDuration"],
  [
    "cldr-measure/math",
    "ComplexUnit atan2 cbrt clamp complex cos hypot max min parseComplex pow range sin sqrt sum tan toDecimal",
  ],
])("the exports of %s", async (entry, names) => {
  expect(Object.keys(await import(entry)).sort()).toEqual(names.split(/\s+/));
});
