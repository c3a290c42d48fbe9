import { UnitFormat } from "cldr-measure";
import { describe, expect, test } from "vitest";
import { picker } from "../support/random.js";
import { extent, sweptLocales } from "../support/sweep.js";

// ICU gives sr-Cyrl-ME the unit names of sr-Latn. The group separator of fr-CH changed in CLDR 48.2, which a host may lack.
const locales = sweptLocales.filter(
  (tag) => new Intl.NumberFormat(tag).resolvedOptions().locale === tag && !["sr-Cyrl-ME", "fr-CH"].includes(tag),
);
const units = Intl.supportedValuesOf("unit");
const VALUES = [
  0, 1, 2, 3, 5, 11, 21, 100, 0.5, 1.5, 2.25, 0.0123, 1.005, 999.9996, 1000, 1234.5678, 12345, 999999, 1e6, 1.2e6, 2e9,
  3.45e15,
];

function randomOptions(pick) {
  const digits = pick([
    {},
    {},
    { maximumFractionDigits: pick([0, 1, 2, 5]) },
    { minimumFractionDigits: pick([1, 2, 4]) },
    { maximumSignificantDigits: pick([1, 2, 4]) },
    { minimumSignificantDigits: 3 },
    { minimumFractionDigits: 2, maximumFractionDigits: 2, roundingIncrement: pick([5, 25, 50]) },
    {
      maximumFractionDigits: 1,
      maximumSignificantDigits: 3,
      roundingPriority: pick(["morePrecision", "lessPrecision"]),
    },
  ]);
  return {
    unitDisplay: pick(["long", "short", "narrow"]),
    ...digits,
    roundingMode: pick([
      undefined,
      undefined,
      "ceil",
      "floor",
      "expand",
      "trunc",
      "halfCeil",
      "halfFloor",
      "halfTrunc",
      "halfEven",
    ]),
    useGrouping: pick([undefined, undefined, false, true, "min2", "auto"]),
    signDisplay: pick([undefined, undefined, undefined, "always", "exceptZero", "negative", "never"]),
    notation: pick([undefined, undefined, undefined, "scientific", "engineering", "compact", "compact"]),
    compactDisplay: pick(["short", "long"]),
    minimumIntegerDigits: pick([undefined, undefined, undefined, undefined, 2, 5]),
    trailingZeroDisplay: pick([undefined, undefined, "stripIfInteger"]),
    numberingSystem: pick([...Array(12).fill(undefined), "latn", "arab", "deva"]),
  };
}

const hasDigits = (parts) => parts.some(({ type }) => type === "integer");
const isNegativeZero = (parts) =>
  parts.some(({ type }) => type === "minusSign") &&
  parts.every(({ type, value }) => !/^(integer|fraction)$/.test(type) || isZero(value));
const isZero = (digits) => new Set(digits).size === 1 && ZEROS.has([...digits][0]);
const ZEROS = new Set(
  Intl.supportedValuesOf("numberingSystem").map((numberingSystem) => (0).toLocaleString("en", { numberingSystem })),
);

/** The cases in which docs/icu-differences.md says that we depart from ICU. */
function isListedDifference(locale, value, options, parts) {
  if (isNegativeZero(parts) || (!hasDigits(parts) && ![0, 1, 2].includes(value))) return true;
  if (parts.some(({ value }) => !value.isWellFormed()) || (/^az/.test(locale) && options.numberingSystem === "arab"))
    return true;
  if (options.notation !== "compact") return false;
  const isRound = Math.abs(value) < 999 || (value % 1000 === 0 && !options.minimumFractionDigits);
  return /^(ast|ps|yrl)/.test(locale) || !isRound;
}

// Another CLDR release has other words, so a host that has one says nothing about ours.
describe.skipIf(!process.versions.cldr?.startsWith("48"))("beside Intl.NumberFormat", () => {
  test("every unit in every locale gives the same parts under random options", () => {
    const pick = picker(1);
    const differences = [];
    let compared = 0;
    for (const locale of locales) {
      for (const unit of units) {
        const options = { unit, ...randomOptions(pick) };
        const value = pick(VALUES) * pick([1, 1, -1]) || 0;
        const theirs = new Intl.NumberFormat(locale, { style: "unit", ...options });
        const parts = theirs.formatToParts(value);
        if (isListedDifference(locale, value, options, parts)) continue;
        compared++;
        const ours = new UnitFormat(locale, options);
        if (
          ours.format(value) !== theirs.format(value) ||
          JSON.stringify(ours.formatToParts(value)) !== JSON.stringify(parts)
        ) {
          differences.push(
            `${locale} ${value} ${JSON.stringify(options)}: ${ours.format(value)} ≠ ${theirs.format(value)}`,
          );
        }
      }
    }
    expect(compared).toBeGreaterThan(extent({ quick: 900, full: 22000 }));
    expect(differences.slice(0, 40), `${differences.length} differ`).toEqual([]);
  });

  test("ranges give the same text", () => {
    const pick = picker(2);
    let compared = 0;
    const differences = [];
    for (const locale of locales) {
      for (let round = 0; round < 6; round++) {
        const options = {
          unit: pick(units),
          unitDisplay: pick(["long", "short"]),
          notation: pick([undefined, "compact"]),
          compactDisplay: pick(["short", "long"]),
        };
        const ends = [pick(VALUES), pick(VALUES)].sort((a, b) => a - b);
        const theirs = new Intl.NumberFormat(locale, { style: "unit", ...options });
        const numberless = ![theirs.formatRangeToParts(...ends), ...ends.map((end) => theirs.formatToParts(end))].every(
          hasDigits,
        );
        if (numberless || ends.some((end) => isListedDifference(locale, end, options, theirs.formatToParts(end))))
          continue;
        compared++;
        const ours = new UnitFormat(locale, options).formatRange(...ends);
        if (ours !== theirs.formatRange(...ends))
          differences.push(`${locale} ${ends} ${JSON.stringify(options)}: ${ours} ≠ ${theirs.formatRange(...ends)}`);
      }
    }
    expect(compared).toBeGreaterThan(extent({ quick: 120, full: 3000 }));
    expect(differences.slice(0, 40), `${differences.length} differ`).toEqual([]);
  });
});
