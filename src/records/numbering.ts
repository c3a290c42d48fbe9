import { type Locales, unit } from "../index.js";

/** The numbering system of text to edit. The parser reads Unicode's decimal digits, which 〇一二 are not. */
export function editableNumbering(locales: Locales, numberingSystem?: string): string | undefined {
  return /\p{Nd}/u.test(unit(1).format(locales, { numberingSystem })) ? numberingSystem : "latn";
}
