import { unitInputClass } from "./element.js";

export type { UnitInputElement } from "./shape.js";

/**
 * Registers the custom element. It does nothing if the name is already defined, or on a server.
 *
 * @example
 * defineUnitInput();
 * // <unit-input name="height" unit="centimeter" usage="person-height"></unit-input>
 */
export function defineUnitInput(name = "unit-input"): void {
  if (typeof customElements !== "undefined" && !customElements.get(name)) customElements.define(name, unitInputClass());
}
