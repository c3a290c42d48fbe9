import type { UnitDefinition } from "./custom/definitions.js";
import { defineUnits } from "./define-units.js";

const IMPERIAL = ["ussystem", "uksystem"];
const US = ["ussystem"];
const UK = ["uksystem"];
const METRIC = ["metric_adjacent"];
const CHINESE = ["cnsystem"];

/** Singular, plural and symbol. */
type English = readonly [one: string, other: string, short?: string];

function named(
  equals: NonNullable<UnitDefinition["equals"]>,
  systems: readonly string[],
  [one, other, short]: English,
  more?: UnitDefinition,
): UnitDefinition {
  const long = { one: `{0} ${one}`, other: `{0} ${other}` };
  const symbol = short && { other: short.startsWith("°") ? `{0}${short}` : `{0} ${short}` };
  return { equals, systems, ...more, names: { en: { long, short: symbol || long }, ...more?.names } };
}

function chinese(simplified: string, traditional: string): UnitDefinition {
  const names = (word: string): { long: { other: string } } => ({ long: { other: `{0}${word}` } });
  return { names: { zh: names(simplified), "zh-Hant": names(traditional) } };
}

/**
 * Units that people ask for and CLDR lacks, each by its exact definition. The Chinese ones have the sizes of the
 * mainland's market system; the Taiwanese and Hong Kong jin are larger, so in traditional script they are 市斤 and so on.
 *
 * @example
 * extraUnits.unit(16, "hand").to("centimeter").value; // 162.56
 */
export const extraUnits = /* @__PURE__ */ defineUnits({
  angstrom: named(["1e-10", "meter"], METRIC, ["ångström", "ångströms", "Å"], { aliases: ["ångström"] }),
  mil: named(["1/1000", "inch"], IMPERIAL, ["mil", "mils"], { aliases: ["thou"] }),
  hand: named([4, "inch"], IMPERIAL, ["hand", "hands", "hh"]),
  cubit: named([18, "inch"], IMPERIAL, ["cubit", "cubits"]),
  league: named([3, "mile"], IMPERIAL, ["league", "leagues", "lea"]),
  link: named(["1/100", "chain"], IMPERIAL, ["link", "links", "lnk"]),
  "ramsden-chain": named([100, "foot"], IMPERIAL, ["Ramsden’s chain", "Ramsden’s chains"]),
  "ramsden-link": named(["1/100", "ramsden-chain"], IMPERIAL, ["Ramsden’s link", "Ramsden’s links"]),
  "foot-us-survey": named(["1200/3937", "meter"], US, ["US survey foot", "US survey feet", "ftUS"], {
    aliases: ["survey foot", "survey feet"],
  }),
  pica: named([12, "point"], IMPERIAL, ["pica", "picas"]),

  are: named([100, "square-meter"], METRIC, ["are", "ares"]),
  rood: named(["1/4", "acre"], IMPERIAL, ["rood", "roods"]),
  barn: named(["1e-28", "square-meter"], METRIC, ["barn", "barns"], { prefixes: true }),

  gill: named([4, "fluid-ounce"], US, ["gill", "gills", "gi"]),
  "gill-imperial": named([5, "fluid-ounce-imperial"], UK, ["imperial gill", "imperial gills"]),
  peck: named(["1/4", "bushel"], US, ["peck", "pecks", "pk"]),
  "peck-imperial": named([2, "gallon-imperial"], UK, ["imperial peck", "imperial pecks"]),
  "tablespoon-australian": named([20, "milliliter"], METRIC, [
    "Australian tablespoon",
    "Australian tablespoons",
    "AU tbsp",
  ]),

  "long-ton": named([2240, "pound"], UK, ["long ton", "long tons", "LT"], { aliases: ["imperial ton"] }),
  hundredweight: named([100, "pound"], US, ["hundredweight", "hundredweight", "cwt"], {
    aliases: ["short hundredweight"],
  }),
  "hundredweight-imperial": named([112, "pound"], UK, ["long hundredweight", "long hundredweight", "long cwt"]),
  pennyweight: named([24, "grain"], IMPERIAL, ["pennyweight", "pennyweight", "dwt"]),

  torr: named(["1/760", "atmosphere"], METRIC, ["torr", "torr", "Torr"], { prefixes: true }),
  "atmosphere-technical": named([1, "kilogram-force-per-square-centimeter"], METRIC, [
    "technical atmosphere",
    "technical atmospheres",
    "at",
  ]),
  "horsepower-metric": named([75, "kilogram-force-meter-per-second"], METRIC, [
    "metric horsepower",
    "metric horsepower",
    "PS",
  ]),
  dyne: named(["1e-5", "newton"], METRIC, ["dyne", "dynes", "dyn"]),
  erg: named(["1e-7", "joule"], METRIC, ["erg", "ergs"]),

  gradian: named(["1/400", "revolution"], METRIC, ["gradian", "gradians", "gon"]),
  reaumur: named(["5/4", "kelvin"], [], ["degree Réaumur", "degrees Réaumur", "°Ré"], {
    offset: "273.15",
    aliases: ["Réaumur"],
  }),
  nibble: named([4, "bit"], [...METRIC, ...IMPERIAL], ["nibble", "nibbles"]),
  millennium: named([1000, "year"], [...METRIC, ...IMPERIAL], ["millennium", "millennia"]),
  "year-julian": named(["365.25", "day"], ["astronomical"], ["Julian year", "Julian years"]),

  jin: named([500, "gram"], CHINESE, ["jin", "jin"], chinese("斤", "市斤")),
  liang: named(["1/10", "jin"], CHINESE, ["liang", "liang"], chinese("两", "市兩")),
  mu: named(["2000/3", "square-meter"], CHINESE, ["mu", "mu"], chinese("亩", "市畝")),
  li: named([500, "meter"], CHINESE, ["li", "li"], chinese("里", "市里")),
});
