export { clamp, max, min, range, sum } from "./aggregates.js";
export { atan2, cos, sin, tan } from "./angles.js";
export { ComplexUnit, complex, parseComplex } from "./complex.js";
export { toDecimal } from "./decimal.js";
export { cbrt, hypot, pow, sqrt } from "./powers.js";
