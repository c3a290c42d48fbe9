import { prefixable } from "../../../data/generated/tables.js";
import { gather, NONE } from "../../support/gather.js";
import { LENGTH } from "../../units/dimensions.js";
import { measureOf } from "../../units/measure.js";
import type { Measure } from "../../units/model.js";
import { isDegree, SCALES } from "../lexicon/name-entries.js";
import { entriesAt } from "../lexicon/words.js";
import { marksOf, withMark } from "../model/criteria.js";
import { memoised, type Reader, type Rule } from "../model/reader.js";
import { type Name, nameOf } from "../model/readings.js";
import { afterHyphenOrSpace, afterJoint, charAt, isMatch } from "../tokens/text.js";
import { affixedAt } from "./affixed.js";
import { isWord, type Listed, listedAt, RARE, recast } from "./listed.js";
import { markedIfRare, prefixed } from "./prefixed.js";
import { spelledAt } from "./typos.js";

const WITH_DEGREE = marksOf("assembled", "listed");

/** A word for "degree" on either side of a scale, however written: "deg F", "° c", "santigrat derece". */
function degreesOfScale(reader: Reader, at: number): readonly Listed[] {
  const { text, context } = reader;
  const degreesAt = (start: number): number[] => [
    ...new Set(gather(listedAt(reader, start), ({ entry, end }) => (isDegree(entry) ? end : NONE))),
  ];
  const scalesAt = (start: number): readonly Listed[] =>
    gather(entriesAt(reader, start), ({ entry, end, exact }) => {
      const more = SCALES.includes(entry.id) && { entry: { ...entry, alone: false }, exact };
      return more ? (nameOf(measureOf(context.registry, entry.id), end, WITH_DEGREE, more) as Listed) : NONE;
    });
  const scaleFirst = listedAt(reader, at).some(({ entry }) => SCALES.includes(entry.id)) ? scalesAt(at) : [];
  return [
    ...gather(degreesAt(at), (end) => scalesAt(afterJoint(text, end))),
    ...gather(scaleFirst, (scale) => {
      const next = afterHyphenOrSpace(text, scale.end);
      return degreesAt(next).map((end) => ({ ...scale, end }));
    }),
  ];
}

const BEFORE_OPERATOR = /[/*][a-z]/y;

/** Only an abbreviation can be mistaken. */
export const isRareSymbol = ({ entry, measure }: Name): boolean =>
  !!entry && RARE.has(measure.id) && !isWord(entry) && /^\p{LC}/u.test(entry.key);

/** An SI symbol before an operator is meant: "S/m" is not seconds per meter. Any other is rare even in science: "G/L". */
function withRarity(name: Listed, { text, context }: Reader): Listed {
  const isRare = isRareSymbol(name);
  if (Object.hasOwn(prefixable, name.entry.id))
    return markedIfRare(name, isRare && !isMatch(BEFORE_OPERATOR, text, name.end), context);
  return markedIfRare(name, isRare, charAt(text, name.end) === "/" ? { unit: context.unit } : context);
}

/** Names with any prefix, but with no power or ending. */
export const stemsAt: Rule<Listed> = memoised((reader, at) => {
  const { context } = reader;
  return [
    ...spelledAt(reader, at).map((found) => withRarity(found, reader)),
    ...gather(affixedAt(reader, at, context.prefixes, spelledAt), (each) => prefixed(each, reader)),
    ...degreesOfScale(reader, at),
  ];
});

const isSingle = ({ terms }: Measure): boolean => terms.length === 1 && terms[0]?.power === 1;
export const isLength = (measure: Measure): boolean => isSingle(measure) && measure.dimension === LENGTH;

/** "square feet", "mètres cubes". A power belongs to the one name that it touches. */
export function poweredAt(reader: Reader, at: number, innerAt: Rule<Listed>): readonly Listed[] {
  return gather(affixedAt(reader, at, reader.context.powers, innerAt), ({ affix, inner, end }) => {
    const { measure } = inner;
    // "cu" and "q" go with lengths only, or "cut" would be a cubic tonne.
    const fits = /^[a-z]{1,2}$/.test(affix.key) ? isLength(measure) : isSingle(measure) && !measure.scale;
    if (!fits || inner.entry.count || inner.entry.alone) return [];
    return recast(inner, `${affix.meaning}-${measure.id}`, end, withMark(inner.marks, "assembled"));
  });
}
