import type { Locales } from "../locale/tag.js";
import { unlessRefused } from "../support/errors.js";
import { UnitParser, type UnitParserOptions } from "./unit-parser.js";

/** A column's or a key's name, taken apart. */
export interface Heading {
  label: string;
  unit: string;
}

/**
 * The unit that a column's or a key's name gives, and the rest of the name.
 *
 * @example
 * parseHeading("Weight (kg)", "en"); // { label: "Weight", unit: "kilogram" }
 */
export function parseHeading(text: string, locales?: Locales, options: UnitParserOptions = {}): Heading | undefined {
  const [, label = "", name = ""] = /^(.*?)\s*[([（](.+)[)\]）]\s*$/.exec(text) ?? [];
  const parser = new UnitParser(locales, options);
  const unit = name && unlessRefused(() => parser.parseUnit(name));
  return unit ? { label, unit } : undefined;
}
