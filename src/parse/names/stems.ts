import { falseSymbols, prefixable } from "../../../data/generated/tables.js";
import { gather, NONE } from "../../support/gather.js";
import { isLetters } from "../../unicode/characters.js";
import { LENGTH } from "../../units/dimensions.js";
import { measureOf } from "../../units/measure.js";
import type { Measure } from "../../units/model.js";
import { isDegree, SCALES } from "../lexicon/name-entries.js";
import { entriesAt } from "../lexicon/words.js";
import type { Context } from "../model/context.js";
import { hasMark, type Marks, marksOf, withMark } from "../model/criteria.js";
import { memoised, type Reader, type Rule } from "../model/reader.js";
import { type Name, nameOf } from "../model/readings.js";
import { afterHyphenOrSpace, afterJoint, charAt, isMatch } from "../tokens/text.js";
import { type Affixed, affixedAt } from "./affixed.js";
import { isWord, type Listed, listedAt, RARE, recast } from "./listed.js";

import { spelledAt } from "./typos.js";

const WIDELY_USED = ["nano", "micro", "milli", "kilo", "mega", "giga"];
const BEYOND_EXA = ["zetta", "yotta", "ronna", "quetta", "zebi", "yobi"];
const FALSE_SYMBOLS = falseSymbols.split(" ");

/** In science every unit is as good as any other, and so is the one that a field is in. */
function markedIfRare(name: Listed, isRare: boolean, { domain, unit }: Partial<Context>): Listed {
  const counts = isRare && domain !== "science" && unit?.id !== name.measure.id;
  return counts ? { ...name, marks: withMark(name.marks, "rare") } : name;
}

/** Whether people put a prefix on a unit, some do, or only an id would. */
function customOf(prefix: string, id: string, { registry, domain }: Context): "usual" | "rare" | "never" | undefined {
  const rule = Object.hasOwn(prefixable, id) ? prefixable[id] : undefined;
  if (id === "byte" && BEYOND_EXA.includes(prefix)) return "rare";
  const isEpoch = domain === "science" && ["second", "year"].includes(id) && ["kilo", "mega", "giga"].includes(prefix);
  if (rule) return rule[1].includes(prefix) ? "usual" : !rule[2] ? "rare" : isEpoch ? "never" : undefined;
  if (registry.custom?.details.get(id)?.prefixable) return WIDELY_USED.includes(prefix) ? "usual" : "rare";
  const unit = registry.units.get(id);
  return unit?.takesPrefix && !unit.scale ? "never" : undefined;
}

function prefixed({ affix, inner, end, exact, apart }: Affixed, { text, context }: Reader): Listed | [] {
  const { meaning: prefix, symbol } = affix;
  const { entry } = inner;
  const custom = entry.count || entry.table !== "units" ? undefined : customOf(prefix, entry.id, context);
  if (!custom) return [];
  const marks = withMark(entry.marks, "assembled");
  const isExact = exact && inner.exact;
  const marked = (all: Marks): Listed => recast({ ...inner, exact: isExact }, prefix + entry.id, end, all);
  const isShort = isLetters(affix.key, 2);
  // "k g" and "m.s" are not prefixed symbols.
  if (isShort && apart && !affix.apart) return [];
  // ICU puts any prefix on any name, and a long one on the name in lower case, even if that is a symbol: "kw".
  const isLowered = !symbol && !inner.exact && text.chars.endsWith(entry.key.toLowerCase(), inner.end);
  if (context.domain === "science" && exact && (inner.exact || isLowered)) {
    const isFarFetched = custom === "never" || (isLowered && custom === "rare");
    return marked(custom === "usual" && isShort ? entry.marks : withMark(marks, isFarFetched && "guessed"));
  }
  if (!symbol && !isShort) {
    // "Kilopound" is heard, but "centigrados" is no hundredth of a degree, and "kilos" no kilosecond.
    const isHeard =
      custom !== "never" || (WIDELY_USED.includes(prefix) && !SCALES.includes(entry.id) && !hasMark(inner, "typo"));
    if (!isHeard || hasMark(inner, "narrow") || isLetters(entry.key, entry.symbol ? 2 : 1)) return [];
    return marked(withMark(withMark(inner.marks, "assembled"), !exact && "respelt"));
  }
  // A rare prefix has to be written exactly.
  if ((symbol && !entry.symbol) || custom === "never" || !(isExact || custom === "usual")) return [];
  const isFalse = custom === "rare" && FALSE_SYMBOLS.includes(affix.key + entry.key);
  // A hint has to name the very unit: "2 TL" in a field of volumes is no teraliters.
  if (isFalse && context.unit?.id !== prefix + entry.id && context.allows(inner.measure)) return [];
  return markedIfRare(marked(withMark(marks, !isExact && "miscased")), custom === "rare", context);
}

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
