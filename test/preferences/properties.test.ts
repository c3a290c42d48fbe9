import { commonUnits, quantities, UnitFormat, unit, unitInfo, units, usages } from "cldr-measure";
import { expect, test } from "vitest";
import { allLocales, picker } from "../support/random.js";
import { extent, sweptLocales } from "../support/sweep.js";

const territories = [...new Set(sweptLocales.map((tag) => new Intl.Locale(tag).maximize().region))];
const ids = [...new Set([...units(), ...quantities().flatMap((quantity) => everyUsage(quantity))])];
const DIGITS = Array.from({ length: 997 }, (_, index) => 1000 + index * 9);
const EXPONENTS = [-7, -6, -5, -4, -3, -3, -2, -2, -1, -1, 0, 1, 2, 3, 4];

/** Their steps are wider than 3%: 10 meters, ⅛ cup, 0.1 mm, 1 knot. */
const STEPPED = ["road", "cooking", "rainfall", "snowfall", "wind"];

function everyUsage(quantity) {
  return usages(quantity).flatMap((usage) => commonUnits(quantity, { usage }));
}

/** Every unit in every territory with no usage, and then with seeded usages in the territories that differ most. */
function* cases(seed) {
  const pick = picker(seed);
  const value = () => Number(`${pick(DIGITS)}e${pick(EXPONENTS)}`);
  for (const id of ids) {
    const { quantity } = unitInfo(id);
    const own = quantity ? usages(quantity) : ["default"];
    for (const territory of territories) yield [unit(value(), id), { prefer: "everyday", territory }];
    for (let turn = 0; turn < extent({ quick: 8, full: 40 }); turn++) {
      const territory = pick(["US", "GB", "CA", pick(territories)]);
      yield [unit(value(), id), { prefer: "everyday", territory, usage: pick(own) }];
    }
  }
}

const named = (amount, options) => `${amount} under ${JSON.stringify(options)}`;

test("the result equals the amount, and localizing it again changes nothing", () => {
  const faults = [];
  for (const [amount, options] of cases(18)) {
    const once = amount.localize("en", options);
    if (!once.equals(amount) || once.localize("en", options).unit !== once.unit) faults.push(named(amount, options));
  }
  expect(faults).toEqual([]);
});

/** What a text shows of its unit, with the parts of a mixed unit and of a clock added up. */
function shownValue(parts, result) {
  const fraction = parts.find(({ type, value }) => type === "fraction" && /\D/.test(value));
  if (fraction) {
    const [above, below] = fraction.value.normalize("NFKD").split("⁄");
    const whole = parts.flatMap(({ type, value }) => (type === "integer" ? value : []));
    return Number(whole.join("")) + above / below;
  }
  const digits = parts.map(({ type, value }) =>
    /integer|decimal|fraction/.test(type) ? value : type === "group" ? "" : " ",
  );
  const numbers = digits.join("").trim().split(/ +/).map(Number);
  const components = result.parts();
  if (components.length === 1) return numbers[0] + (numbers[1] ?? 0) / 60;
  return numbers.reduce((sum, number, index) => sum + unit(number, components[index].unit).to(result.unit).value, 0);
}

test("the number shown is within 3% of the amount, temperatures and steps aside", () => {
  const faults = [];
  for (const [amount, options] of cases(19)) {
    if (amount.quantity === "temperature" || STEPPED.includes(options.usage)) continue;
    const result = amount.localize("en", options);
    const parts = new UnitFormat("en", { ...options, hideZeroParts: false }).formatToParts(amount);
    const isHours = parts.filter(({ value }) => value === ":").length > 1;
    if (!isHours && !(Math.abs(shownValue(parts, result) / result.value - 1) <= 0.03))
      faults.push(named(amount, options));
  }
  expect(faults).toEqual([]);
});

test("the fast path agrees with the general one", () => {
  const pick = picker(20);
  const faults = [];
  const withUsages = quantities().flatMap((quantity) =>
    usages(quantity).flatMap((usage) => commonUnits(quantity, { usage }).map((id) => [id, usage])),
  );
  for (let turn = 0; turn < extent({ quick: 500, full: 2500 }); turn++) {
    const [id, usage] = pick(withUsages);
    const options = {
      unit: id,
      usage,
      prefer: pick(["everyday", "everyday", { system: "ussystem" }, undefined]),
      unitDisplay: pick(["long", "short", "narrow"]),
      ...pick([{}, {}, {}, {}, { maximumFractionDigits: 1 }, { roundingMode: "floor" }, { signDisplay: "always" }]),
    };
    const locale = pick(["en-US", "en-GB", "es-US", "he", "ar-EG", "ru", pick(allLocales)]);
    const format = new UnitFormat(locale, options);
    for (let count = 0; count < 12; count++) {
      // Round values land on ties and thresholds.
      const digits = pick([pick(DIGITS), pick([1000, 1500, 2500, 5000, 9995, 1125])]);
      const value = Number(`${(id === "beaufort" ? 1 : pick([1, 1, 1, -1])) * digits}e${pick(EXPONENTS)}`);
      const general = format
        .formatToParts(value)
        .map((part) => part.value)
        .join("");
      if (format.format(value) !== general) faults.push(`${value} in ${locale} under ${JSON.stringify(options)}`);
    }
  }
  expect(faults).toEqual([]);
});
