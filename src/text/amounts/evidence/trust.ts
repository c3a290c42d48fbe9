/** Which spellings stand by themselves. They are trusted by list: what no list has needs evidence. */
import {
  commonFactors,
  commonUnits,
  kitchenUnits,
  scienceUnits,
  wordyUnits,
} from "../../../../data/generated/prose.js";
import { plain, prefixable } from "../../../../data/generated/tables.js";
import type { Context } from "../../../parse/model/context.js";
import { hasMark } from "../../../parse/model/criteria.js";
import type { Reader } from "../../../parse/model/reader.js";
import type { Listed } from "../../../parse/names/listed.js";
import { isContent } from "../../../units/dimensions.js";
import { isConstant, isMoney, termName } from "../../../units/identifier.js";
import type { Measure, Term } from "../../../units/model.js";
import { isListedIn } from "../../cues.js";
import type { Case } from "./case.js";

const COMMON = new Set(commonUnits);
const SHORTEST_WORD = 4;
const CASED = /\p{LC}/u;
/** In these scripts one or two characters make a word. */
const WHOLE_SYLLABLES = /[\p{sc=Han}\p{scx=Kana}\p{sc=Hira}\p{sc=Hang}]/u;

function isCommonTerm(term: Term, { domain, registry }: Context, anyPrefix: boolean): boolean {
  const { name } = term.unit;
  if (COMMON.has(termName(term)) || isConstant(term) || isMoney(term)) return true;
  if (registry.custom?.details.has(name)) return !wordyUnits.includes(name);
  if (domain === "science") return name in prefixable || scienceUnits.includes(name) || COMMON.has(name);
  return (anyPrefix && COMMON.has(name) && name in prefixable) || (domain === "cooking" && kitchenUnits.includes(name));
}

/** Whether a general reader, or one in the domain, meets a unit. `anyPrefix` is for a name that is written in full. */
export function isCommon({ terms }: Measure, context: Context, anyPrefix: boolean): boolean {
  const isFactor = ({ unit }: Term): boolean => terms.length > 1 && commonFactors.includes(unit.name);
  return terms.every((term) => isCommonTerm(term, context, anyPrefix) || isFactor(term));
}

/** Whether a name has so few letters that it is likely to be some other word too. */
export const isBrief = (key: string): boolean =>
  key.replace(/\.$/, "").length < SHORTEST_WORD && !WHOLE_SYLLABLES.test(key);

/** Whether a name is written in full: as CLDR's long name, or as a word of the language's file. */
export function isWrittenInFull({ names }: Context, { key, id, symbol }: Listed["entry"]): boolean {
  if (symbol === undefined && !isBrief(key) && !/[./]/.test(key)) return true;
  return names
    .get(key)
    .some((other) => other.symbol === false && other.id === id && other.key === key && !isNarrow(other));
}

const isNarrow = (entry: Listed["entry"]): boolean => hasMark(entry, "narrow");

/** "MILES" and "Std" for "Std." are what is listed. Vietnamese "mất" is not "mét", nor is a Thai letter its symbol. */
export function isAsListed({ name, written }: Case, isLong: boolean): boolean {
  const { key } = name.entry;
  if (!hasMark(name, "miscased")) return true;
  if (!CASED.test(key)) return !key.endsWith(".") || written.endsWith(".");
  if (!isLong && !isBrief(key.replaceAll(".", ""))) return true;
  return isLong ? written.toLowerCase().includes(key.toLowerCase()) : written.length > 1 && `${written}.` === key;
}

/** The locale's own symbol or an international one. English "mi" and "gal" are words elsewhere. */
function isUsualSymbol(name: Listed): boolean {
  const { symbol, id, key } = name.entry;
  if (!/^[\p{L}\p{M}.]+$/u.test(key)) return true;
  return !isBrief(key) || (!!symbol && (id in prefixable || id in plain || !hasMark(name, "foreign")));
}

/** Whether the language's file lists a name, or the stem of one that has an ending. */
export const isVouchedFor = (reader: Reader, name: Listed, written: string): boolean =>
  isListedIn(reader, "trusted", written.replace(/\.$/, "")) ||
  (hasMark(name, "inflected") && !hasMark(name, "assembled") && isListedIn(reader, "trusted", name.entry.key));

/** A domain is a hint: for a cook's shorthand in any case, as "Tbsp" and "gms" are, and for a scientist's as it is listed. */
function isOfDomain({ reader: { context }, name, written }: Case): boolean {
  if (context.domain === "science") return name.exact;
  return context.domain === "cooking" && isContent(name.measure.dimension) && written.length > 1;
}

/** Whether a name is a common unit's long name or usual symbol, or is listed for the language. */
export function isTrusted(each: Case): boolean {
  const { reader, name, written } = each;
  const isLong = isWrittenInFull(reader.context, name.entry);
  const isListed = isVouchedFor(reader, name, written);
  if (hasMark(name, "rare") || !isCommon(name.measure, reader.context, isLong || isListed)) return false;
  if (isListed) return true;
  if (hasMark(name, "narrow")) return false;
  if (isOfDomain(each)) return true;
  if (hasMark(name, "inflected")) return isLong && !(isBrief(name.entry.key) && CASED.test(written));
  // A scale cannot be mistaken, but for "oF" in "25 degrees of frost".
  if (name.measure.offset) return name.exact || !name.entry.key.startsWith("o");
  return isAsListed(each, isLong) && (isLong || isUsualSymbol(name));
}
