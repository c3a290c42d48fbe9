import type { TransformOptions } from "esbuild";

/**
 * A user's minifier cannot tell an inner field from a public one, and so shortens none. These are fields of the
 * library's own records, which no caller sees or passes, and which are never read by a string. Nor may one be the name
 * of a property or an attribute of the DOM that the element uses.
 */
const INNER_FIELDS = `
  measure marks terms entry context dimension factor chars components numeral reader settings task failure factors
  closesDenominators spelt letters patterns inBrackets statements matchesAt leads neighbours denominators isArticle
  isExhausted significant implied signed alone isOpen pair beforeGap character characters entriesOf conversions
  takesPrefix allows isHome stepOf strays separators hasDigits namesLead asksFor reversesFractions minFraction follows
  rank trieFor wording typos cold contexts vocabularies vocabulary needsOpener meaning edits rangeSigns typedStart
  typedEnd exponents groupings withGlyph amountOf fold fromBase toBase lead namesFor stem affix countsOtherwise inner
  memos typed editsBetween trails isNextItem isMargin spans serial unpacked mask
  least whole letter keyword unsigned mixed variant middle simple quick shown prefix custom details
  pending kitchen template priority fractionDigits below degrees depth texts sizes preferences table origin spell packed found
`
  .trim()
  .split(/\s+/);

/** In the order in which minifiers use them, which compresses best. */
const LETTERS = [..."etnrioasuclfmpdhgyxbwvkzjqTSMRNEACPLIODFBUWVGHKYZJXQ_$"];
const SHORT_NAMES = [...LETTERS, ...LETTERS.flatMap((second) => LETTERS.slice(0, 8).map((first) => first + second))];

/** Options with which esbuild gives a field one name in every module, and not one that the code has already. */
export function shortFields(code: string): TransformOptions {
  const taken = new Set(code.match(/(?<=\.)[\w$]{1,2}\b|\b\w{1,2}(?=:)/g));
  const names = SHORT_NAMES.filter((name) => !taken.has(name));
  return {
    mangleProps: new RegExp(`^(${INNER_FIELDS.join("|")})$`),
    mangleCache: Object.fromEntries(INNER_FIELDS.map((field, index) => [field, names[index] as string])),
  };
}

const ANY_FIELD = `\\b(${INNER_FIELDS.join("|")})`;

/** Where a name would stay long: in code as a string or a pattern's group, and in compiled data as a key. */
const KEPT = { code: new RegExp(`["<]${ANY_FIELD}[">]`), data: new RegExp(`${ANY_FIELD}\\\\?"?\\??:`) };

export function checkFields(text: string, kind: keyof typeof KEPT, path: string): void {
  const name = KEPT[kind].exec(text)?.[1];
  if (name) throw new Error(`${path} needs '${name}' to keep its name; take it out of scripts/build/fields.ts`);
}
