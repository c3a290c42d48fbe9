import { Defaults } from "./defaults.js";
import { unitInputClass } from "./element.js";
import type { UnitInputDefaults } from "./shape.js";

export type { UnitInputAttributes, UnitInputDefaults, UnitInputElement } from "./shape.js";

const defaultsByName = new Map<string, Defaults>();

/**
 * Registers the custom element, once for each name, and not on a server. Defaults that are given in a later call
 * replace the earlier ones, also for the elements that are on the page.
 *
 * @example
 * defineUnitInput({ messages: [de, fr], prefer: "everyday" });
 * // <unit-input name="height" unit="centimeter" usage="person-height"></unit-input>
 */
export function defineUnitInput(defaults: UnitInputDefaults): void;
export function defineUnitInput(name?: string, defaults?: UnitInputDefaults): void;
export function defineUnitInput(first?: string | UnitInputDefaults, second?: UnitInputDefaults): void {
  const [name = "unit-input", given] = typeof first === "object" ? [undefined, first] : [first, second];
  const defaults = defaultsByName.get(name) ?? new Defaults();
  // `forEach(defineUnitInput)` passes an index.
  if (given !== undefined && typeof given !== "number") defaults.replace(given);
  if (typeof customElements === "undefined" || customElements.get(name)) return;
  defaultsByName.set(name, defaults);
  customElements.define(name, unitInputClass(defaults));
}
