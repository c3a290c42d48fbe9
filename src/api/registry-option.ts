import { invalidOption } from "../support/options.js";
import { builtIn } from "../units/built-in.js";
import type { Registry } from "../units/model.js";

/** What each public registry stands for. It lives apart from `defineUnits`, so that the classes do not bundle that. */
export const registries = new WeakMap<object, Registry>();

export function readRegistry(option: unknown): Registry {
  const registry = option === undefined ? builtIn : registries.get(option as object);
  if (!registry) throw invalidOption("registry", "the result of defineUnits", option);
  return registry;
}
