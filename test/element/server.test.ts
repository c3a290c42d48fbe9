import { defineUnitInput } from "cldr-measure/element";
import { expect, test } from "vitest";

test("a server, which has no DOM, may import and define the element", () => {
  expect(globalThis.HTMLElement).toBeUndefined();
  expect(() => defineUnitInput()).not.toThrow();
});
