import { allCases } from "../../data/generated/tables.js";
import type { Width } from "../../data/shapes.js";
import { availableTag } from "../locale/available.js";
import { readTag } from "../locale/tag.js";
import { WIDTHS, wordsOf } from "../locale/unpack.js";
import { quote } from "../support/errors.js";
import type { Names, UnitDetails } from "../units/model.js";
import { checkedEntries, checkedFields, checkedString, fault } from "./checks.js";

const CATEGORIES = ["zero", "one", "two", "few", "many", "other"] as const;

function checkedPattern(where: string, value: unknown, needsNumber: boolean): string {
  const pattern = checkedString(where, value);
  const slots = pattern.match(/\{\d+\}/g) ?? [];
  if (slots.join() !== "{0}" && (needsNumber || slots.length))
    throw fault(`${where} must have {0} once, for the number, not ${quote(pattern)}`);
  return pattern;
}

/** Only the forms for zero, one and two may leave the number out. */
function checkedPatterns(where: string, forms: Partial<Record<string, unknown>>): Names["patterns"] {
  if (forms.other === undefined) throw fault(`${where} needs an 'other' pattern`);
  const given = CATEGORIES.filter((category) => forms[category] !== undefined);
  const entries = given.map((category) => [
    category,
    checkedPattern(`${where}.${category}`, forms[category], CATEGORIES.indexOf(category) > 2),
  ]);
  return Object.fromEntries(entries);
}

function widthNames(where: string, value: unknown, gender: string | undefined): Names {
  const {
    displayName,
    per,
    cases = {},
    ...forms
  } = checkedFields(where, value, [...CATEGORIES, "displayName", "per", "cases"]);
  const patterns = { ...checkedPatterns(where, forms) };
  for (const [name, caseForms] of Object.entries(checkedFields(`${where}.cases`, cases, allCases))) {
    const inCase = checkedPatterns(
      `${where}.cases.${name}`,
      checkedFields(`${where}.cases.${name}`, caseForms, CATEGORIES),
    );
    for (const [category, pattern] of Object.entries(inCase)) patterns[`${name}-${category}`] = pattern;
  }
  return {
    displayName:
      displayName === undefined ? wordsOf(patterns.other) : checkedString(`${where}.displayName`, displayName),
    gender,
    per: per === undefined ? undefined : checkedPattern(`${where}.per`, per, true),
    patterns,
  };
}

/** Reads the `names` of a definition over those that the unit has already, keyed by the CLDR locale that serves each tag. */
export function readNames(value: unknown, inherited: UnitDetails["names"]): UnitDetails["names"] {
  const names = new Map(inherited);
  for (const [given, locale] of checkedEntries("names", value)) {
    const where = `names.${given}`;
    const tag = availableTag(readTag(given));
    if (!tag) throw fault(`${where} is for a language that CLDR lacks`);
    const { gender, ...widths } = checkedFields(where, locale, [...WIDTHS, "gender"]);
    const stated = gender === undefined ? undefined : checkedString(`${where}.gender`, gender);
    const own = Object.entries(widths).map(([width, each]) => [
      width as Width,
      widthNames(`${where}.${width}`, each, stated),
    ]);
    if (!own.length) throw fault(`${where} needs long, short or narrow names`);
    names.set(tag, { ...names.get(tag), ...Object.fromEntries(own) });
  }
  return names;
}
