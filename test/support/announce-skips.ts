import { folder, hasReference } from "./reference.js";

export function setup({ name }) {
  if (name !== "unit" || hasReference) return;
  console.warn(
    `Skipping the conformance tests: there is no reference data at ${folder}. Set REFERENCE_DATA to its folder; ` +
      "docs/architecture.md says what it holds.",
  );
}
