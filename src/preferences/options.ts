import type { QuantityUsages } from "../../data/generated/option-values.js";
import type { UnitQuantities } from "../../data/generated/unit-ids.js";
import { detached } from "../support/cache.js";
import { quote } from "../support/errors.js";
import { checkOptions, idList, invalidOption, isRecord } from "../support/options.js";
import { readTerritory } from "./territory.js";

/** The units of a quantity and of its reciprocal autocomplete; other strings are checked at run time. */
type UnitOf<Quantity extends string> =
  | {
      [Id in keyof UnitQuantities]: UnitQuantities[Id] extends Quantity | `${Quantity}-inverse` ? Id : never;
    }[keyof UnitQuantities]
  | (string & {});

type Units<Quantity extends string> = UnitOf<Quantity> | readonly UnitOf<Quantity>[];

/**
 * One user's choices, as plain JSON. Each quantity takes a unit, a list to choose from by size, or those by usage.
 *
 * @example
 * const prefer: UserPreferences = { system: "ussystem", temperature: "celsius", speed: { wind: "knot" } };
 */
export type UserPreferences = object & {
  /** For whatever the quantities leave open: the habits of the world, of the US or of Britain. */
  system?: "metric" | "ussystem" | "uksystem" | (string & {}) | undefined;
} & {
  [Quantity in keyof QuantityUsages]?:
    | Units<Quantity>
    | { [Usage in QuantityUsages[Quantity]]?: Units<Quantity> | undefined }
    | undefined;
};

/**
 * What decides the unit that a reader sees.
 *
 * @example
 * unit(180, "centimeter").localize("es", { usage: "person-height", territory: "US" }).unit; // "foot-and-inch"
 */
export interface PreferenceOptions {
  /** `"everyday"` for the units and digits that people in the territory use, or one user's choices on top of those. */
  prefer?: "everyday" | UserPreferences | undefined;
  /** What is being measured, such as `"road"` or `"person-height"`. `usages(quantity)` lists them. */
  usage?: string | undefined;
  /** A region code. It stands in for the locale's own region and `-u-rg-`. */
  territory?: string | undefined;
  /** The units to choose from, in place of the territory's. */
  among?: readonly string[] | undefined;
}

const isIdList = (value: unknown): value is string[] =>
  Array.isArray(value) && value.length > 0 && [...value].every((id) => typeof id === "string");

/** A copy of a unit, a list of units, or a record of those that is at most `depth` deep. */
function copyOf(name: string, value: unknown, depth: number): unknown {
  if (typeof value === "string") return detached(value);
  if (isIdList(value)) return value.map(detached);
  if (!depth || !isRecord(value)) throw invalidOption(name, "a unit id or a list of one or more", value);
  const given = Object.entries(value).filter(([, each]) => each !== undefined);
  return Object.fromEntries(given.map(([key, each]) => [key, copyOf(`${name}[${quote(key)}]`, each, depth - 1)]));
}

/** A copy that has the right form. Its names depend on the registry, so `user.ts` checks those. */
export function readPrefer(prefer: unknown): PreferenceOptions["prefer"] {
  if (prefer === undefined || prefer === "everyday") return prefer;
  if (!isRecord(prefer)) throw invalidOption("prefer", "'everyday' or an object", prefer);
  return copyOf("prefer", prefer, 2) as UserPreferences;
}

/** A checked copy of the options that choose a unit. */
export function readPreferences(options: PreferenceOptions): PreferenceOptions {
  checkOptions(options);
  const { prefer, usage, territory, among } = options;
  if (usage !== undefined && typeof usage !== "string") throw invalidOption("usage", "a string", usage);
  return {
    prefer: readPrefer(prefer),
    usage: detached(usage),
    territory: territory === undefined ? undefined : readTerritory(territory),
    among: among === undefined ? undefined : idList("among", among).map(detached),
  };
}

/** Whether they ask for another unit than the amount's own. */
export const converts = ({ prefer, usage, among }: PreferenceOptions): boolean =>
  (prefer ?? usage ?? among) !== undefined;

/** A `Unit`'s own usage counts where the options give `prefer` and no other. */
export function withOwnUsage<Options extends PreferenceOptions | undefined>(
  options: Options,
  usage: string | undefined,
): Options {
  return usage && options?.prefer && options.usage === undefined ? { ...options, usage } : options;
}
