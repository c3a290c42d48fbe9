import type { BasePowers } from "../../data/shapes.js";

/** Units of one quantity, as the compiler writes them and the built-in registry reads them. Numbers are exact text. */
export interface UnitGroup {
  readonly base: BasePowers;
  readonly units: readonly { readonly name: string; readonly factor?: string; readonly offset?: string }[];
}

/** Added to a power, so that it is one digit. */
const POWER_BIAS = 5;
const RADIX = 36;

/**
 * Groups are joined by ";". Each is its base, then its units, joined by spaces. A base is pairs of an index into
 * `bases` and a power. A unit is its name, then any factor, then ":" and any offset.
 */
export function packGroups(groups: readonly UnitGroup[], bases: readonly string[]): string {
  const packPower = ([name, power]: BasePowers[number]): string => {
    if (Math.abs(power) >= POWER_BIAS) throw new RangeError(`the power ${power} of ${name} does not fit in a digit`);
    return bases.indexOf(name).toString(RADIX) + (power + POWER_BIAS);
  };
  const packUnit = ({ name, factor = "", offset }: UnitGroup["units"][number]): string =>
    name + (offset ? `${factor || 1}:${offset}` : factor);
  return groups.map(({ base, units }) => [base.map(packPower).join(""), ...units.map(packUnit)].join(" ")).join(";");
}

export function unpackGroups(packed: string, bases: readonly string[]): UnitGroup[] {
  return packed.split(";").map((group) => {
    const [pairs = "", ...entries] = group.split(" ");
    return {
      base: [...pairs.matchAll(/(.)(.)/g)].map(([, index = "", power]) => [
        bases[parseInt(index, RADIX)] as string,
        Number(power) - POWER_BIAS,
      ]),
      units: entries.map((entry) => {
        const [, name = "", factor, offset] = /^([a-z-]+)([^:]*):?(.*)$/.exec(entry) ?? [];
        return { name, factor, offset };
      }),
    };
  });
}
