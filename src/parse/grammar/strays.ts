import type { Role } from "../../../data/shapes.js";
import { onlyDivides } from "../../units/product.js";
import { hasRoleAt, wordsAt } from "../lexicon/words.js";
import type { Context } from "../model/context.js";
import { isAsBadAs } from "../model/criteria.js";
import { type Reader, readerOf, type Task } from "../model/reader.js";
import { furthest } from "../model/readings.js";
import { namesAt } from "../names/names.js";
import { QUALIFIERS } from "../names/variants.js";
import { atomsAt } from "../numbers/atoms.js";
import { charAt, isEdge, isLetter, kindAt, type Text } from "../tokens/text.js";
import { expressionsAt } from "./expression.js";

const ROLES_THAT_DIVIDE: readonly Role[] = ["per", "perAfter"];
const MAX_PRICE_LENGTH = 80;
const CURRENCY = /\p{Sc}|[A-Z]{3}/u;

/** The end of the longest well-written unit, word of the grammar or piece of a number at a position, or else 0. */
function knownEnd(reader: Reader, at: number): number {
  const end = furthest(expressionsAt(reader, at).filter((name) => !isAsBadAs(name, "miscased")));
  if (end) return end;
  const words = wordsAt(reader, at).filter(({ entry }) => !QUALIFIERS.includes(entry.role));
  return furthest(words.length ? words : atomsAt(reader, at));
}

/** Whether a text has a word that is none of those, or a sign that only money has. */
function hasStray(reader: Reader): boolean {
  const { text } = reader;
  for (let at = 0; at < text.length; at++) {
    const kind = kindAt(text, at);
    if (kind === "sign" && CURRENCY.test(charAt(text, at))) return true;
    const end = isLetter(kind) ? knownEnd(reader, at) : at + 1;
    if (!end) return true;
    at = end - 1;
  }
  return false;
}

const dividesAt = (reader: Reader, at: number): boolean =>
  charAt(reader.text, at) === "/" ||
  hasRoleAt(reader, at, ROLES_THAT_DIVIDE) ||
  namesAt(reader, at).some(({ terms }) => onlyDivides(terms));

/** A price has a currency's sign or code, or else something that divides. One word after a number is none. */
function mayBePrice(reader: Reader): boolean {
  const { text } = reader;
  const divides = (_: string, at: number): boolean => isEdge(text, at) && dividesAt(reader, at);
  return !/^[-+\d., ]*[a-z]*$/i.test(text.chars) && (CURRENCY.test(text.chars) || text.chars.split("").some(divides));
}

/** The reader that a text's tokens call for. A stray word may be a misspelt name or a currency, but most texts have none. */
export function readerFor(text: Text, context: Context, task: Task | undefined): Reader {
  const plain = readerOf(text, context, task);
  if (!hasStray(plain)) return plain;
  const strays = { money: text.length < MAX_PRICE_LENGTH && mayBePrice(plain), typos: context.fuzzy };
  return strays.money || strays.typos ? readerOf(text, context, task, strays) : plain;
}
