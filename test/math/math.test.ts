import { Unit } from "cldr-measure";
import * as math from "cldr-measure/math";
import Decimal from "decimal.js";
import { expect, test } from "vitest";
import { codeOf } from "../support/errors.js";

const u = Unit.from;

test.each([
  [math.sqrt, ["4/9 square-foot"], "2/3 foot"],
  [math.sqrt, ["1 hectare"], "100 meter"],
  [math.sqrt, ["2 square-meter"], "1.414213562373095048801688724209698 meter"],
  [math.sqrt, ["9 joule-per-kilogram"], "3 meter-per-second"],
  [math.cbrt, ["-8 liter"], "-0.2 meter"],
  [math.hypot, ["3 meter", "400 centimeter"], "5 meter"],
  [math.atan2, ["-1 meter", "-100 centimeter"], "-135 degree"],
  [math.atan2, ["0 meter", "0 meter"], "0 degree"],
  [math.sum, ["1 foot", "6 inch", "1 yard"], "4.5 foot"],
  [math.min, ["1 mile", "1 kilometer"], "1 kilometer"],
  [math.max, ["20 celsius", "70 fahrenheit"], "70 fahrenheit"],
  [math.clamp, ["30 inch", "0 foot", "2 foot"], "24 inch"],
])("%o of %s is %s", (apply, given, expected) => expect(apply(...given.map(u)).toString()).toBe(expected));

test("rational powers and lists", () => {
  expect(math.pow(u("8 cubic-meter"), "-2/3").toString()).toBe("0.25 per-square-meter");
  expect(math.sum(new Set([u("1 gram"), u("2 gram")])).toString()).toBe("3 gram");
});

test.each([
  [math.sin, "30 degree", 0.5],
  [math.sin, "-180 degree", 0],
  [math.sin, "36000000000000000000000030 degree", 0.5],
  [math.cos, "0.25 revolution", 0],
  [math.cos, "3600 arc-minute", 0.5],
  [math.tan, "-45 degree", -1],
  [math.sin, "1 radian", 0.8414709848078965],
])("%o of %s is %s", (apply, angle, expected) => expect(apply(u(angle))).toBe(expected));

test("a range is lazy and exact, and includes its end", () => {
  expect([...math.range(u("0 meter"), u("0.3 meter"), u("10 centimeter"))].map(({ value }) => value)).toEqual([
    0, 0.1, 0.2, 0.3,
  ]);
  expect([...math.range(u("1 celsius"), u("-1 celsius"), u("-1 delta-celsius"))].map(({ value }) => value)).toEqual([
    1, 0, -1,
  ]);
  expect([...math.range(u("1 meter"), u("0 meter"), u("1 meter"))]).toEqual([]);
  expect(math.range(u("0 meter"), u("1e100 meter"), u("1 meter")).next().value.value).toBe(0);
});

test("decimal.js's settings neither change nor matter", () => {
  Decimal.set({ precision: 3 });
  expect(math.toDecimal(u("2/3 meter"), { precision: 6 }).toString()).toBe("0.666667");
  expect(math.toDecimal(u("1.0000000000000000000000000000000000000001")).toFixed()).toHaveLength(42);
  expect(math.sqrt(u("2")).value).toBe(Math.SQRT2);
  expect(Decimal.precision).toBe(3);
  Decimal.set({ defaults: true });
});

test("complex amounts", () => {
  const impedance = math.parseComplex("50-3i Ω", "en");
  const current = math.complex(2, 1, "ampere");
  expect(impedance.to("kiloohm").toString()).toBe("0.05-0.003i kiloohm");
  expect(impedance.multiply(current).to("volt").toString()).toBe("103+44i volt");
  expect(math.complex(103, 44, "volt").divide(current).equals(impedance)).toBe(true);
  expect(impedance.subtract(u("46 ohm")).magnitude().toString()).toBe("5 ohm");
  expect(impedance.add(impedance.conjugate()).toString()).toBe("100+0i ohm");
  expect(math.complex(1.5, -3, "ohm").format("de", { unitDisplay: "short" })).toBe("1,5-3i Ω");
});

test.each([
  ["1+1i mm", "1+1i millimeter"],
  ["(1,5 + 2j) in", "1.5+2i inch"],
  ["-i in", "0-1i inch"],
  ["4 in", "4+0i inch"],
  ["1/3-2/3i meter-per-second", "1/3-2/3i meter-per-second"],
])("%s is read", (text, expected) => expect(math.parseComplex(text, "en").toString()).toBe(expected));

test.each([
  ["incompatible-units", () => math.sqrt(u("1 meter"))],
  ["out-of-range", () => math.sqrt(u("-1 square-meter"))],
  ["temperature-arithmetic", () => math.hypot(u("1 celsius"))],
  ["incompatible-units", () => math.sin(u("1 meter"))],
  ["out-of-range", () => math.tan(u("270 degree"))],
  ["out-of-range", () => math.range(u("0 meter"), u("1 meter"), u("0 meter"))],
  ["out-of-range", () => math.clamp(u("1 meter"), u("2 meter"), u("0 meter"))],
  ["missing-unit", () => math.sum([])],
  ["missing-unit", () => math.max(1)],
  ["limit-exceeded", () => math.pow(u("2"), "1000000000000000000001/2")],
  ["syntax", () => math.parseComplex("1+2 mm", "en")],
  ["division-by-zero", () => math.complex(1, 1, "ohm").divide(0)],
  ["incompatible-units", () => math.complex(1, 1, "ohm").to("meter")],
])("%s (case %#)", (code, action) => expect(codeOf(action)).toBe(code));

test("a complex amount is not silently compared as text", () => {
  expect(codeOf(() => math.complex(9, 4, "ohm") < math.complex(30, 4, "ohm"))).toBe("incompatible-units");
});

test("toDecimal passes the bounds of the caller's Decimal", () => {
  Decimal.set({ maxE: 3, minE: -3 });
  try {
    const values = ["123456", "-0.000012", "1000000/3"].map((value) => math.toDecimal(u(value), { precision: 8 }));
    expect(values.map((value) => value.toFixed())).toEqual(["123456", "-0.000012", "333333.33"]);
    expect(values.map((value) => value.constructor)).toEqual([Decimal, Decimal, Decimal]);
  } finally {
    Decimal.set({ defaults: true });
  }
});

test.each(["0", "1", "-1", "2", "1 meter", "1 cubic-meter", "100 percent"])("%s to a vast power is refused", (base) => {
  for (const exponent of ["1e400", "-1e400", "1e400/3", "9007199254740993", 1e300])
    expect(codeOf(() => math.pow(u(base), exponent))).toBe("limit-exceeded");
});

test("an exponent of ordinary size may have many digits", () => {
  const exponent = { numerator: 10n ** 400n + 3n, denominator: 10n ** 400n + 1n };
  expect(["0", "1", "-1", "2"].map((base) => math.pow(u(base), exponent).toString())).toEqual(["0", "1", "-1", "2"]);
});

// The roots are from Python's decimal module, at 80 digits.
test("a thousand unlike fractions", () => {
  const from = (first) => Array.from({ length: 1000 }, (_, index) => u(`1/${first + index} meter`));
  expect(math.hypot(from(1)).toString()).toBe("1.282160117411846422286367432014006 meter");
  expect(math.hypot(from(1e12)).toString()).toBe("3.162277658588821641929061446130603e-11 meter");
  expect(codeOf(() => math.sum(from(1e12)))).toBe("limit-exceeded");
  expect(math.min(from(1e12)).toString()).toBe("1/1000000000999 meter");
  expect(math.hypot(Array(900).fill(u("1/7 meter"))).toString()).toBe("30/7 meter");
});
