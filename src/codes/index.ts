export { UnitError } from "../support/errors.js";
export { fromUcum } from "./from-ucum.js";
export { toUcum } from "./to-ucum.js";
export { fromUnece, toUnece } from "./unece.js";
