import {
  followers,
  imperialTerritories,
  paperSizes,
  temperatureSystems,
  territorySystems,
} from "../../data/generated/tables.js";
import { isRegion, likelyRegion } from "../locale/likely.js";
import { readTag, type Tag } from "../locale/tag.js";
import { oncePer } from "../support/cache.js";
import { invalidOption } from "../support/options.js";
import { keyListing } from "../support/word-lists.js";

export const WORLD = "001";

/** The territory whose preferences stand for a `-u-ms-` system. UTS #35 Part 6, "Unit Preferences Overrides". */
export const SYSTEM_TERRITORIES: ReadonlyMap<string | undefined, string> = new Map([
  ["metric", WORLD],
  ["ussystem", "US"],
  ["uksystem", "GB"],
]);

/** The units that `-u-mu-` can name, by its clipped spelling. */
export const TEMPERATURE_UNITS: ReadonlyMap<string | undefined, string> = new Map([
  ["celsius", "celsius"],
  ["fahrenhe", "fahrenheit"],
  ["kelvin", "kelvin"],
]);

/** The canonical code, so that `uk` is `GB`. It need not name a region: a registry may have preferences for a private one. */
export function readTerritory(territory: unknown): string {
  if (typeof territory === "string" && /^([a-z]{2}|\d{3})$/i.test(territory))
    return readTag(`und-${territory}`).region as string;
  throw invalidOption("territory", "a region code such as 'US' or '001'", territory);
}

/** A code that names no region is ignored, in `-u-rg-` and in the tag itself. UTS #35 Part 6, "Unit Preferences Overrides". */
const territoryOfTag = oncePer((tag: Tag): string => {
  const code = /^([a-z]{2}|\d{3})\w/.exec(tag.keyword("rg") ?? "")?.[1];
  return [code && readTerritory(code), tag.region].find(isRegion) ?? likelyRegion(tag) ?? WORLD;
});

export function territoryOf(tag: Tag, territory: unknown): string {
  return territory === undefined ? territoryOfTag(tag) : readTerritory(territory);
}

/** The territories whose habits count for one, in order: itself, then the one that it follows, as Guam does the US, or else itself again. */
export const withLeader = (territory: string): string[] => [
  territory,
  keyListing(followers, () => territory) ?? territory,
];

/** Metric now, but its gallons and feet were the British ones. */
export const wasImperial = (territory: string): boolean => imperialTerritories.split(" ").includes(territory);

const valueFor = (table: Readonly<Record<string, string>>, tag: Tag, territory: unknown): string =>
  table[territoryOf(tag, territory)] ?? (table[WORLD] as string);

export function systemOf(tag: Tag, territory: unknown, table = territorySystems): string {
  const own = valueFor(table, tag, territory);
  const system = tag.keyword("ms");
  return SYSTEM_TERRITORIES.has(system) ? (system as string) : own;
}

export function temperatureSystemOf(tag: Tag, territory: unknown): string {
  const own = systemOf(tag, territory, temperatureSystems);
  const unit = TEMPERATURE_UNITS.get(tag.keyword("mu"));
  return unit ? (unit === "fahrenheit" ? "ussystem" : "metric") : own;
}

export const paperSizeOf = (tag: Tag, territory: unknown): string => valueFor(paperSizes, tag, territory);
