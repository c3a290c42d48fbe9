import { readPrefer } from "../preferences/options.js";
import { isDate } from "../support/date.js";
import { checkOptions } from "../support/options.js";

function copied(name: string, value: unknown): unknown {
  if (name === "prefer") return readPrefer(value);
  return Array.isArray(value) ? [...value] : isDate(value) ? new Date(value) : value;
}

/** Later options win, except where they are undefined. The result shares no list, date or `prefer` with the caller. */
export function overlay<Options extends object>(...layers: readonly (object | undefined)[]): Options {
  for (const layer of layers) if (layer !== undefined) checkOptions(layer);
  const given = layers.flatMap((layer) => Object.entries(layer ?? {})).filter(([, value]) => value !== undefined);
  return Object.fromEntries(given.map(([name, value]) => [name, copied(name, value)])) as Options;
}
