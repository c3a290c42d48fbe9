import { bestMatch, convertText, parse, UnitParser } from "cldr-measure";
import { extraUnits } from "cldr-measure/extra";
import { numberField, quantityField } from "cldr-measure/records";
import { describe, expect, test } from "vitest";
import { errorOf } from "../support/errors.js";

const reads = (locale, text, expected, options) => expect(String(parse(text, locale, options))).toBe(expected);

// Model-labelled.
describe("a second amount", () => {
  test.each([
    ["en", "14.5 oz (411 g)", "14.5 ounce"],
    ["en", "NET WT 16 OZ (1 LB) 454g", "16 ounce"],
    ["en", "16.9 FL OZ (1 PT 0.9 FL OZ) 500 mL", "16.9 fluid-ounce"],
    ["en", "six foot and a half", "6.5 foot"],
    ["en-CA", "540 mL 19 fl oz", "540 milliliter"],
    ["en", "5 kg / a", "5 kilogram-per-year"],
    ["en", "12 oz (355 mL)", "12 fluid-ounce"],
    ["en", "4 oz (1/2 cup)", "4 ounce"],
    ["en", "1 lb 450 g", "1 pound"],
    ["en", "1 h 55 min", "23/12 hour-and-minute"],
    ["en", "1 cup/125 g", "1 cup"],
    ["en", "500 mg/10 mL", "500 milligram-per-10-milliliter"],
    ["en", "2 ft plus 1 m", "1.6096 meter-and-foot"],
    ["en-GB", "225g/8oz", "225 gram"],
    ["de", "500 g (4 x 125 g)", "500 gram"],
    ["de", "6 à 0,33 l", "1.98 liter"],
    ["en", "12 x 12 fl oz (355 mL)", "144 fluid-ounce"],
    ["en", "3 (14 oz)", "42 ounce"],
    ["he", "כ-5 קילו", "5 kilogram"],
    ["ar-EG", "١٦⁄٥ ٢ بوصة", "2.3125 inch"],
  ])("%s: %s", (locale, text, expected) => reads(locale, text, expected));

  test("the hints pick among restatements", () => reads("en", "2 cups (250 g)", "250 gram", { only: "mass" }));
});

describe("domains", () => {
  test.each([
    ["400 F", "400 fahrenheit", "400 farad"],
    ["37C", "37 celsius", "37 coulomb"],
    ["750 ML", "750 milliliter", "750 megaliter"],
    ["125 gr", "125 gram", "125 grain"],
    ["90 calories", "90 kilocalorie", "90 calorie"],
    ["64 kb", "64 kilobyte", "64 kilobit"],
    ["2 S/m", "2 siemens-per-meter", "2 siemens-per-meter"],
    ["3 PJ", "3 petajoule", "3 petajoule"],
    ["3 mM", "3 millimole-per-liter", "3 millimole-per-liter"],
  ])("%s is %s, and in science %s", (text, everyday, science) => {
    reads("en", text, everyday);
    reads("en", text, science, { domain: "science" });
  });

  test.each([
    ["en", "3 T", "3 tablespoon"],
    ["en", "3 t", "3 teaspoon"],
    ["en", "2 C", "2 cup"],
    ["en", "200 C", "200 celsius"],
    ["en", "425°", "425 fahrenheit"],
    ["en", "1 scant cup", "1 cup"],
    ["en-AU", "2 tbsp", "2 tablespoon-australian"],
    ["en-AU", "2 US cups", "2 cup"],
    ["de", "2 EL", "2 tablespoon-metric"],
    ["ja", "1カップ", "1 cup-east-asian"],
  ])("a cook in %s means by %s %s", (locale, text, expected) => reads(locale, text, expected, { domain: "cooking" }));

  test("a variant is written with the names that it borrows", () => {
    const spoons = parse("2 EL", "de", { domain: "cooking" });
    expect([spoons.to("milliliter").value, spoons.format("de", { unitDisplay: "short" })]).toEqual([
      30,
      expect.stringMatching(/^2\sEL$/),
    ]);
  });

  test("every reader takes the option", () => {
    expect(convertText("2 T", "tsp", "en", { domain: "cooking" })).toBe("6 teaspoons");
    expect(extraUnits.parse("5 C", "en", { domain: "science" }).unit).toBe("coulomb");
    expect(quantityField({ unit: "milliliter", domain: "cooking" }).fromForm("1 EL", "de").value).toBe(15);
    expect(errorOf(() => parse("5 m", "en", { domain: "kitchen" })).code).toBe("invalid-option");
  });
});

describe("territories", () => {
  test.each(["en-AU", "en-IE", "en-CA", "en-GB", "en-US", "en-DE", "de", "fr-CA"])(
    "a gallon is 8 pints in %s",
    (locale) => {
      const [gallon, pint] = ["1 gallon", "1 pint"].map((text) => parse(text, locale));
      expect(gallon.divide(pint).value).toBe(8);
    },
  );

  test.each([
    ["en-GB", "1 cwt", "hundredweight-imperial"],
    ["en-GB", "1 gill", "gill-imperial"],
    ["en-US", "1 peck", "peck"],
    ["en-GB", "1 pint (US)", "pint"],
    ["en-US", "1 imperial pint", "pint-imperial"],
  ])("%s reads %s as %s", (locale, text, id) => expect(extraUnits.parse(text, locale).unit).toBe(id));

  test.each([
    ["zh", "2斤3两", "1150 gram"],
    ["zh-Hant", "5分钟", "5 minute"],
    ["nl", "3 ons", "300 gram"],
    ["ru", "200 г.", "200 gram"],
  ])("%s: %s", (locale, text, expected) => reads(locale, text, expected));
});

test.each([
  ["en", "3 t", "3 teaspoon", { unit: "cup" }],
  ["en", "8M", "8 meter", { unit: "foot" }],
  ["en", "5 cal", "5 calorie", { unit: "calorie" }],
  ["en", "90k", "90 kilogram", { unit: "kilogram" }],
  ["en", "150k", "150000 mile", { unit: "mile" }],
  ["en", "2700k", "2700 kelvin"],
  ["en", "16 h/24 h", "16 hour-per-24-hour"],
  ["de", "ca.250 g", "250 gram"],
  ["it", "gr.250", "250 gram"],
  ["fr", "1 h 1/2", "1.5 hour"],
  ["fr", "une heure trois quarts", "1.75 hour"],
  ["en", "an hour and a quarter", "1.25 hour"],
  ["zh", "一米零五", "1.05 meter-and-centimeter"],
  ["vi", "một phần hai ki lô gam", "0.5 kilogram"],
  ["vi", "một phần sáu giờ", "1/6 hour"],
  ["vi", "một mét bảy", "1.7 meter-and-centimeter"],
  ["pt", "1 colher de sobremesa", "1 dessert-spoon-metric", { domain: "cooking" }],
  ["de", "Inhalt: 400 ml", "400 milliliter"],
  ["zh", "净含量：500克", "500 gram"],
  ["en", "1.4 M⊙", "1.4 solar-mass", { domain: "science" }],
  ["de", "3 DL", "3 deciliter"],
  ["pt", "30 MT", "30 meter"],
  ["en", "12·5 kg", "12.5 kilogram"],
  ["en", "2·10⁵ Pa", "200000 pascal"],
  ["en", "2 × 10–5 Pa", "0.00002 pascal"],
  ["en", "9.81 ms⁻²", "9.81 meter-per-square-second", { domain: "science" }],
  ["en", "67 km s−1 Mpc−1", "67 kilometer-per-megaparsec-second", { domain: "science" }],
  ["en", "5 mg/kg d-1", "5 milligram-per-kilogram-day", { domain: "science" }],
  ["en", "6-foot-3", "6.25 foot-and-inch"],
  ["en", "5m tonnes", "5000000 tonne"],
  ["pt", "1 e 1/2 litro", "1.5 liter"],
  ["ru", "25 С", "25 celsius"],
  ["fr", "250 cc", "250 cubic-centimeter", { domain: "cooking" }],
  ["en", "5 kJ mol–1", "5 kilojoule-per-mole", { domain: "science" }],
  ["en", "PT2H15M", "2.25 hour-and-minute"],
  ["en", "P0Y0M2D", "2 day"],
  ["en", "4:45/km", "4.75 minute-per-kilometer"],
  ["en-GB", "£1.45/litre", "1.45 curr-gbp-per-liter"],
  ["en-CA", "$2/kg", "2 curr-cad-per-kilogram"],
  ["de", "1,99 Euro pro Liter", "1.99 curr-eur-per-liter"],
  ["en", "2\u20601⁄4 in", "2.25 inch"],
])("%s: %s is %s", (locale, text, expected, options) => reads(locale, text, expected, options));

test.each([
  ["10 ± 0.5 g", "9.5 gram", "10.5 gram"],
  ["200 Ω ± 5%", "190 ohm", "210 ohm"],
  ["5.2 ± 0.3 × 10^3 m", "4900 meter", "5500 meter"],
  ["2-8 × 10^-3 g", "0.002 gram", "0.008 gram"],
  ["from 12 to 9 million tonnes", "12000000 tonne", "9000000 tonne"],
  ["500 to 2 million liters", "500 liter", "2000000 liter"],
  ["20-20,000 Hz", "20 hertz", "20000 hertz"],
  ["2 or 3 cups", "2 cup", "3 cup"],
  ["6- to 8-ounce", "6 ounce", "8 ounce"],
  ["5 ft 3 to 6 in", "5.25 foot-and-inch", "5.5 foot-and-inch"],
  ["about 3-4 lb (1.4-1.8 kg)", "3 pound", "4 pound"],
])("the range %s", (text, ...ends) =>
  expect(Object.values(new UnitParser("en").parseRange(text)).map(String)).toEqual(ends),
);

test.each([
  ["140/90 mmHg", /'140\/90' is two values/],
  ["8/16 GB", /two values/],
  ["3 kg (1 lb)", /disagree/],
  ["30 x 40 cm", /a size with two sides/],
  ["≥ 5 kg", /a limit/],
  ["5 kg or more", /'or more' makes/],
  ["3-5 km", /is a range/],
  ["8 ounce cup", /unknown unit/],
  ["2 km a 3 km", /two amounts/],
  ["8 GB and 12 GB", /two amounts/],
  ["5k", /no unit/],
  ["$5", /unknown unit|unexpected/],
])("%s is refused, saying why", (text, message) => expect(errorOf(() => parse(text, "en")).message).toMatch(message));

test.each([
  ["science", "5 kg N ha-1"],
  ["science", "3 x 108 m/s"],
  ["science", "3 mas"],
  ["science", "5 dB"],
  ["science", "0.01 eV/Å"],
  ["science", "12 cM"],
  ["science", "5% (w/v)"],
  ["cooking", "11/2 cups"],
  ["cooking", "8 fl"],
  ["everyday", "180C/160C"],
  ["everyday", "120 mmHg/80 mmHg"],
  ["everyday", "100 miles in 2"],
  ["everyday", "94 °C 30"],
  ["everyday", "145.9p a litre"],
  ["everyday", "2m sq m"],
  ["everyday", "8:30/m"],
  ["cooking", "180C/160C"],
])("%s refuses %s", (domain, text) => expect(new UnitParser("en", { domain }).safeParse(text).ok).toBe(false));

test.each([
  ["en", "parseRange", "20-30,000 feet"],
  ["en-DE", "parse", "JP¥1,235/l"],
])("in %s, %s finds %s ambiguous", (locale, method, text) =>
  expect(errorOf(() => new UnitParser(locale)[method](text)).code).toBe("ambiguous"),
);

test.each([
  ["70 k", "pound"],
  ["70k", "stone-and-pound"],
  ["10k", "mile"],
  ["10k", "kilometer"],
])("%s in a field of %s may be kilos or thousands", (text, unit) =>
  expect(errorOf(() => parse(text, "en", { unit })).code).toBe("ambiguous"),
);

test("letters outside the basic plane are compared whole", () => {
  expect(["𞤻𞥃𞥁𞥀𞤿𞤾", "𞥂𞥁𞤻𞤿𞥃"].map((word) => bestMatch(word, "ff-Adlm"))).toEqual([undefined, undefined]);
});

test.each([
  ["$.50", 0.5],
  ["($5.00)", -5],
  ["-$5", -5],
  ["$1.2k", 1200],
  ["(-$5)", undefined],
])("a money field reads %s as %s", (text, value) => {
  expect(numberField({ style: "currency", currency: "USD" }).fromForm(text, "en-US").value).toBe(value);
});

describe("a name that is close to another unit's", () => {
  test.each([
    ["en", "37c", "37 celsius"],
    ["en", "-5 c", "-5 celsius"],
    ["en", "2 c", "2 cup"],
    ["en", "1 EA", "1 item"],
    ["en", "60 k/h", "60 kilometer-per-hour"],
    ["fr", "60 km.h", "60 kilometer-per-hour"],
    ["en", "60 mp/h", "60 mile-per-hour"],
    ["en", "30 lbs/sq in", "30 pound-force-per-square-inch"],
    ["en", "40 N.M", "40 newton-meter"],
    ["en", "5 MB/S", "5 megabyte-per-second"],
    ["en", "5 Mb/s", "5 megabit-per-second"],
    ["en-GB", "40 miles to the gallon", "40 mile-per-gallon-imperial"],
    ["af", "12 myl per VSA-gelling", "12 mile-per-gallon"],
    ["da", "3 t.", "3 hour"],
    ["hu", "2 n.év", "2 quarter"],
    ["ja", "大さじ1と1/2", "1.5 osaji"],
    ["ja", "小さじ2", "2 kosaji"],
    ["lt", "12 m.", "12 year"],
    ["lt", "12 m", "12 meter"],
    ["ru", "12 Гн", "12 henry"],
    ["ru", "12 ч.", "12 hour"],
  ])("%s: %s", (locale, text, expected) => reads(locale, text, expected));

  test.each([
    ["12 PK", "12 petakelvin"],
    ["16 GA", "16 gigaampere"],
    ["5 am", "5 attometer"],
  ])("%s is a unit only to a scientist, or on a hint", (text, expected) => {
    expect(errorOf(() => parse(text, "en")).code).toBe("unknown-unit");
    reads("en", text, expected, { domain: "science" });
    reads("en", text, expected, { only: expected.split(" ")[1] });
  });

  test("a quantity is no such hint", () =>
    expect(errorOf(() => parse("2 TL", "en", { only: "volume" })).code).toBe("unknown-unit"));

  test("a hint keeps many cups", () => reads("en", "30 c", "30 cup", { unit: "cup" }));

  test.each(["5 mb/s", "5 gb/s", "12 n.m."])("%s is ambiguous", (text) =>
    expect(errorOf(() => parse(text, "en")).code).toBe("ambiguous"),
  );
});

test.each(["5V/2A", "5 V/1 A", "230V/50Hz", "500W/220V", "220V/500W"])("the rating %s is no rate", (text) => {
  expect(errorOf(() => parse(text, "en")).code).toBe("incompatible-units");
});

test.each([
  ["8 oz / 16 oz / 32 oz", "syntax"],
  ["250ml/500ml/1L", "syntax"],
  ["2 m/3 m/5 m", "syntax"],
  ["5 min / 10 min / 15 min", "syntax"],
  ["230V/50Hz/1200W", "incompatible-units"],
])("the list %s is no rate", (text, code) => expect(errorOf(() => parse(text, "en")).code).toBe(code));

test("a rate over a time may have two counts", () =>
  reads("en", "10 mg/5 ml/8 h", "1.25 milligram-per-5-milliliter-hour"));

test("a fraction in words is a percentage where it is also one's name", () => {
  reads("vi", "năm mươi phần trăm", "50 percent", { unit: "kilogram" });
  reads("vi", "hai phần năm", "0.4 kilogram", { unit: "kilogram" });
});

test("in a recipe, digits that may count packs are not taken for thousands", () => {
  expect(errorOf(() => parse("2 400g", "en-GB", { domain: "cooking" })).message).toContain("2400 or 2 × 400");
  reads("fr", "2 400 g", "2400 gram", { domain: "cooking" });
});
