import { falseSymbols, prefixable, rareUnits } from "../../../data/generated/tables.js";
import { gather } from "../../support/gather.js";
import { LENGTH } from "../../units/dimensions.js";
import { measureOf } from "../../units/measure.js";
import type { Measure } from "../../units/model.js";
import { hasMark, marksOf, withMark } from "../choice/criteria.js";
import type { Context } from "../context.js";
import { memoised, type Reader, type Rule } from "../reader.js";
import { afterJoint, afterSpace, matchAt, type Text } from "../tokens/text.js";
import { type Affixed, affixedAt } from "./affixes.js";
import type { Found } from "./entry.js";
import { isDegree, SCALES } from "./lexicon.js";
import { isWord, listedAt } from "./listed.js";
import type { Prefix } from "./vocabulary.js";

const WIDELY_USED = ["nano", "micro", "milli", "kilo", "mega", "giga"];
const BEYOND_EXA = ["zetta", "yotta", "ronna", "quetta", "zebi", "yobi"];
const RARE = new Set(rareUnits.split(" "));
const FALSE_SYMBOLS = falseSymbols.split(" ");

/** In science every unit is as good as any other, and so is the one that a field is in. */
function markedIfRare(found: Found, isRare: boolean, { domain, unit }: Context): Found {
  const counts = isRare && domain !== "science" && unit?.id !== found.id;
  return counts ? { ...found, marks: withMark(found.marks, "rare") } : found;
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

function prefixed({ affix, inner, end, exact, apart }: Affixed<Prefix>, { text, context }: Reader): Found | [] {
  const { prefix, symbol } = affix.meaning;
  const { entry } = inner;
  const custom = entry.count || entry.table !== "units" ? undefined : customOf(prefix, inner.id, context);
  if (!custom) return [];
  const marks = withMark(entry.marks, "assembled");
  const found = { entry, id: prefix + inner.id, end, exact: exact && inner.exact, marks };
  const isShort = /^\p{LC}{1,2}$/u.test(affix.key);
  // "k g" and "m.s" are not prefixed symbols.
  if (isShort && apart && !affix.apart) return [];
  // ICU puts any prefix on any name, and a long one on the name in lower case, even if that is a symbol: "kw".
  const isLowered = !symbol && !inner.exact && text.chars.endsWith(entry.key.toLowerCase(), inner.end);
  if (context.domain === "science" && exact && (inner.exact || isLowered)) {
    const isFarFetched = custom === "never" || (isLowered && custom === "rare");
    return {
      ...found,
      marks: isFarFetched ? withMark(marks, "guessed") : custom === "usual" && isShort ? entry.marks : marks,
    };
  }
  if (!symbol && !isShort) {
    // "Kilopound" is heard, but "centigrados" is no hundredth of a degree, and "kilos" no kilosecond.
    const isHeard = custom !== "never" || (WIDELY_USED.includes(prefix) && !SCALES.includes(inner.id));
    if (!isHeard || hasMark(inner, "narrow") || /^\p{LC}{1,2}$/u.test(entry.key)) return [];
    return { ...found, marks: withMark(withMark(inner.marks, "assembled"), !exact && "respelt") };
  }
  // A rare prefix has to be written exactly.
  if ((symbol && !entry.symbol) || custom === "never" || !(found.exact || custom === "usual")) return [];
  const isFalse = custom === "rare" && FALSE_SYMBOLS.includes(affix.key + entry.key);
  // A hint has to name the very unit: "2 TL" in a field of volumes is no teraliters.
  if (isFalse && context.unit?.id !== found.id && context.allows(measureOf(context.registry, inner.id))) return [];
  return markedIfRare({ ...found, marks: withMark(marks, !found.exact && "miscased") }, custom === "rare", context);
}

/** A word for "degree" on either side of a scale, however written: "deg F", "° c", "santigrat derece". */
function degreesOfScale(reader: Reader, at: number): Found[] {
  const { text, context } = reader;
  const scalesAt = (start: number): Found[] =>
    context.vocabulary.names
      .matchesAt(text, start)
      .filter(({ entry }) => SCALES.includes(entry.id))
      .map(({ entry, end, exact }) => ({ entry, id: entry.id, end, exact, marks: marksOf("assembled", "listed") }));
  const listed = listedAt(reader, at);
  if (!listed.some(({ id, entry }) => SCALES.includes(id) || isDegree(entry))) return [];
  const degrees = new Set(listed.filter(({ entry }) => isDegree(entry)).map(({ end }) => end));
  const scaleFirst = listed.some(({ id }) => SCALES.includes(id)) ? scalesAt(at) : [];
  return [
    ...gather([...degrees], (end) => scalesAt(afterJoint(reader.text, end))),
    ...gather(scaleFirst, (scale) =>
      listedAt(reader, text.chars[scale.end] === "-" ? scale.end + 1 : afterSpace(text, scale.end))
        .filter(({ entry }) => isDegree(entry))
        .map(({ end }) => ({ ...scale, end })),
    ),
  ].map((found) => ({ ...found, entry: { ...found.entry, alone: false } }));
}

const BEFORE_OPERATOR = /[/*][a-z]/y;

/** Only an abbreviation can be mistaken, and an SI symbol in a compound is meant: "S/m" is not seconds per meter. */
function isRareSymbol({ id, entry, end }: Found, text: Text): boolean {
  if (!RARE.has(id) || isWord(entry) || !/^\p{LC}/u.test(entry.key)) return false;
  return !(Object.hasOwn(prefixable, id) && matchAt(BEFORE_OPERATOR, text, end));
}

/** Names with any prefix, but with no power or ending. */
export const stemsAt: Rule<Found> = memoised((reader, at) => {
  const { text, context } = reader;
  return [
    ...listedAt(reader, at).map((found) => markedIfRare(found, isRareSymbol(found, text), context)),
    ...gather(affixedAt(reader, at, context.vocabulary.prefixes, listedAt), (each) => prefixed(each, reader)),
    ...degreesOfScale(reader, at),
  ];
});

const isSingle = ({ terms }: Measure): boolean => terms.length === 1 && terms[0]?.power === 1;
export const isLength = (measure: Measure): boolean => isSingle(measure) && measure.dimension === LENGTH;

/** "square feet", "mètres cubes". A power belongs to the one name that it touches. */
export function poweredAt(reader: Reader, at: number, innerAt: Rule<Found>): Found[] {
  const { registry, vocabulary } = reader.context;
  return gather(affixedAt(reader, at, vocabulary.powers, innerAt), ({ affix, inner, end }) => {
    const measure = measureOf(registry, inner.id);
    // "cu" and "q" go with lengths only, or "cut" would be a cubic tonne.
    const fits = /^[a-z]{1,2}$/.test(affix.key) ? isLength(measure) : isSingle(measure) && !measure.scale;
    if (!fits || inner.entry.count || inner.entry.alone) return [];
    return { ...inner, id: `${affix.meaning}-${inner.id}`, end, marks: withMark(inner.marks, "assembled") };
  });
}
