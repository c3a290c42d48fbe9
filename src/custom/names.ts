import { allCases } from "../../data/generated/tables.js";
import type { Width } from "../../data/shapes.js";
import { quote } from "../errors.js";
import { availableTag } from "../locale/available.js";
import { WIDTHS } from "../locale/names.js";
import { readTag } from "../locale/tag.js";
import { wordsOf } from "../locale/unpack.js";
import type { Names, UnitDetails } from "../units/model.js";
import { entriesOf, fault, fieldsOf, textOf } from "./checks.js";

const CATEGORIES = ["zero", "one", "two", "few", "many", "other"] as const;

function patternOf(where: string, value: unknown, needsNumber: boolean): string {
  const pattern = textOf(where, value);
  const slots = pattern.match(/\{\d+\}/g) ?? [];
  if (slots.join() !== "{0}" && (needsNumber || slots.length))
    throw fault(`${where} must have {0} once, for the number, not ${quote(pattern)}`);
  return pattern;
}

/** Only the forms for zero, one and two may leave the number out. */
function patternsOf(where: string, forms: Partial<Record<string, unknown>>): Names["patterns"] {
  if (forms.other === undefined) throw fault(`${where} needs an 'other' pattern`);
  const given = CATEGORIES.filter((category) => forms[category] !== undefined);
  const entries = given.map((category) => [
    category,
    patternOf(`${where}.${category}`, forms[category], CATEGORIES.indexOf(category) > 2),
  ]);
  return Object.fromEntries(entries);
}

function widthNames(where: string, value: unknown, gender: string | undefined): Names {
  const {
    displayName,
    per,
    cases = {},
    ...forms
  } = fieldsOf(where, value, [...CATEGORIES, "displayName", "per", "cases"]);
  const patterns = { ...patternsOf(where, forms) };
  for (const [name, caseForms] of Object.entries(fieldsOf(`${where}.cases`, cases, allCases))) {
    const inCase = patternsOf(`${where}.cases.${name}`, fieldsOf(`${where}.cases.${name}`, caseForms, CATEGORIES));
    for (const [category, pattern] of Object.entries(inCase)) patterns[`${name}-${category}`] = pattern;
  }
  return {
    displayName: displayName === undefined ? wordsOf(patterns.other) : textOf(`${where}.displayName`, displayName),
    gender,
    per: per === undefined ? undefined : patternOf(`${where}.per`, per, true),
    patterns,
  };
}

/** Reads the `names` of a definition over those that the unit has already, keyed by the CLDR locale that serves each tag. */
export function readNames(value: unknown, inherited: UnitDetails["names"]): UnitDetails["names"] {
  const names = new Map(inherited);
  for (const [given, locale] of entriesOf("names", value)) {
    const where = `names.${given}`;
    const tag = availableTag(readTag(given));
    if (!tag) throw fault(`${where} is for a language that CLDR lacks`);
    const { gender, ...widths } = fieldsOf(where, locale, [...WIDTHS, "gender"]);
    const stated = gender === undefined ? undefined : textOf(`${where}.gender`, gender);
    const own = Object.entries(widths).map(([width, each]) => [
      width as Width,
      widthNames(`${where}.${width}`, each, stated),
    ]);
    if (!own.length) throw fault(`${where} needs long, short or narrow names`);
    names.set(tag, { ...names.get(tag), ...Object.fromEntries(own) });
  }
  return names;
}
