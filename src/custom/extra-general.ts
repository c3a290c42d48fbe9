import type { UnitDefinition, UnitDefinitions } from "./definitions.js";
import { IMPERIAL, METRIC, named, UK, US } from "./extra-shorthand.js";

const CHINESE = ["cnsystem"];

function chinese(simplified: string, traditional: string): UnitDefinition {
  const names = (word: string): { long: { other: string } } => ({ long: { other: `{0}${word}` } });
  return { names: { zh: names(simplified), "zh-Hant": names(traditional) } };
}

/**
 * Extra units of length, area, volume, mass and other everyday quantities. The Chinese ones have the sizes of the
 * mainland's market system; the Taiwanese and Hong Kong jin are larger, so in traditional script they are 市斤 and so on.
 */
export const generalUnits = {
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
  "pint-dry": named(["1/64", "bushel"], US, ["dry pint", "dry pints", "dry pt"]),
  "quart-dry": named(["1/32", "bushel"], US, ["dry quart", "dry quarts", "dry qt"]),
  "board-foot": named([144, "cubic-inch"], US, ["board foot", "board feet", "bd ft"], { aliases: ["fbm"] }),
  ccf: named([100, "cubic-foot"], US, ["CCF", "CCF"]),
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
  dozen: named([12, "item"], [], ["dozen", "dozen", "doz"]),
  millennium: named([1000, "year"], [...METRIC, ...IMPERIAL], ["millennium", "millennia"]),
  "year-julian": named(["365.25", "day"], ["astronomical"], ["Julian year", "Julian years"]),

  jin: named([500, "gram"], CHINESE, ["jin", "jin"], chinese("斤", "市斤")),
  liang: named(["1/10", "jin"], CHINESE, ["liang", "liang"], chinese("两", "市兩")),
  mu: named(["2000/3", "square-meter"], CHINESE, ["mu", "mu"], chinese("亩", "市畝")),
  li: named([500, "meter"], CHINESE, ["li", "li"], chinese("里", "市里")),
} satisfies UnitDefinitions;
