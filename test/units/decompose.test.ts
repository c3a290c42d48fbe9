import { Unit, unit } from "cldr-measure";
import fc from "fast-check";
import { expect, test } from "vitest";
import { codeOf } from "../support/errors.js";
import { SEED } from "../support/random.js";

test.each([
  ["10.3 foot", ["foot", "inch"], ["10 foot", "3.6 inch"]],
  ["-15 inch", ["inch", "foot"], ["-1 foot", "-3 inch"]],
  ["1111 centimeter", ["kilometer", "meter", "centimeter"], ["11 meter", "11 centimeter"]],
  ["0 meter", ["foot", "inch"], []],
])("%s into %s", (given, ids, expected) => expect(Unit.from(given).decompose(ids).map(String)).toEqual(expected));

test("parts keep their zeros", () => {
  expect(unit(6, "foot-and-inch").parts().map(String)).toEqual(["6 foot", "0 inch"]);
  expect(unit(6, "foot").parts().map(String)).toEqual(["6 foot"]);
});

test("an object sums its parts", () => {
  expect(unit({ second: 30, minute: 1 }).toString()).toBe("1.5 minute-and-second");
  expect(unit({ milliliter: 1, "cubic-centimeter": 2 }).toString()).toBe("3 milliliter");
  expect(codeOf(() => unit({ minute: 1, meter: 1 }))).toBe("incompatible-units");
});

test("bad lists are refused", () => {
  expect(codeOf(() => unit(1, "meter").decompose([]))).toBe("invalid-option");
  expect(codeOf(() => unit(1, "meter").decompose(["foot", "second"]))).toBe("incompatible-units");
  expect(codeOf(() => unit(1, "kelvin").decompose(["celsius", "fahrenheit"]))).toBe("incompatible-units");
});

test("the parts sum to the whole", () => {
  const lengths = fc.shuffledSubarray(["mile", "kilometer", "yard", "meter", "foot", "inch", "millimeter"], {
    minLength: 1,
  });
  fc.assert(
    fc.property(fc.integer(), fc.integer({ min: 1 }), lengths, (n, d, ids) => {
      const whole = unit(`${n}/${d}`, "furlong");
      return whole
        .decompose(ids)
        .reduce((sum, part) => sum.add(part), unit(0, "meter"))
        .equals(whole);
    }),
    SEED,
  );
});
