export { type FoundAmount, findAmounts } from "./find.js";
export { type LocalizeTextOptions, localizeText } from "./localize.js";
