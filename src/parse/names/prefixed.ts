/* Which prefixes go on which names. */

import { falseSymbols, prefixable } from "../../../data/generated/tables.js";
import { ownValue } from "../../support/own.js";
import { isLetters } from "../../unicode/characters.js";
import { SCALES } from "../lexicon/name-entries.js";
import type { Context } from "../model/context.js";
import { hasMark, type Marks, withMark } from "../model/criteria.js";
import type { Reader } from "../model/reader.js";
import type { Affixed } from "./affixed.js";
import { type Listed, recast } from "./listed.js";

const WIDELY_USED = ["nano", "micro", "milli", "kilo", "mega", "giga"];
const BEYOND_EXA = ["zetta", "yotta", "ronna", "quetta", "zebi", "yobi"];
const FALSE_SYMBOLS = falseSymbols.split(" ");

/** In science every unit is as good as any other, and so is the one that a field is in. */
export function markedIfRare(name: Listed, isRare: boolean, { domain, unit }: Partial<Context>): Listed {
  const counts = isRare && domain !== "science" && unit?.id !== name.measure.id;
  return counts ? { ...name, marks: withMark(name.marks, "rare") } : name;
}

/** Whether people put a prefix on a unit, some do, or only an id would. */
type Habit = "usual" | "rare" | "never";

function habitOf(prefix: string, id: string, { registry, domain }: Context): Habit | undefined {
  const rule = ownValue(prefixable, id);
  if (id === "byte" && BEYOND_EXA.includes(prefix)) return "rare";
  const isEpoch = domain === "science" && ["second", "year"].includes(id) && ["kilo", "mega", "giga"].includes(prefix);
  if (rule) return rule[1].includes(prefix) ? "usual" : !rule[2] ? "rare" : isEpoch ? "never" : undefined;
  if (registry.custom?.details.get(id)?.prefixable) return WIDELY_USED.includes(prefix) ? "usual" : "rare";
  const unit = registry.units.get(id);
  return unit?.takesPrefix && !unit.scale ? "never" : undefined;
}

/** "Kilopound" is heard, but "centigrados" is no hundredth of a degree, and "kilos" no kilosecond. */
function takesWord({ affix, inner }: Affixed, habit: Habit): boolean {
  const { id, key, symbol } = inner.entry;
  const isHeard = WIDELY_USED.includes(affix.meaning) && !SCALES.includes(id) && !hasMark(inner, "typo");
  return (habit !== "never" || isHeard) && !hasMark(inner, "narrow") && !isLetters(key, symbol ? 2 : 1);
}

/** A rare prefix has to be written exactly, and a hint has to name the very unit: "2 TL" of a volume is no teraliters. */
function takesSymbol({ affix, inner, exact }: Affixed, habit: Habit, { unit, allows }: Context): boolean {
  const { id, key, symbol } = inner.entry;
  if (affix.symbol && !symbol) return false;
  const isFalse = FALSE_SYMBOLS.includes(affix.key + key) && unit?.id !== affix.meaning + id && allows(inner.measure);
  return habit === "usual" || (habit === "rare" && exact && inner.exact && !isFalse);
}

export function prefixed(affixed: Affixed, { text, context }: Reader): Listed | [] {
  const { affix, inner, end, exact, apart } = affixed;
  const { entry } = inner;
  const habit = !entry.count && entry.table === "units" && habitOf(affix.meaning, entry.id, context);
  const isShort = isLetters(affix.key, 2);
  // "k g" and "m.s" are not prefixed symbols.
  if (!habit || (isShort && apart && !affix.apart)) return [];
  const marks = withMark(entry.marks, "assembled");
  const isExact = exact && inner.exact;
  const marked = (all: Marks): Listed => recast({ ...inner, exact: isExact }, affix.meaning + entry.id, end, all);
  // ICU puts any prefix on any name, and a long one on the name in lower case, even if that is a symbol: "kw".
  const isLowered = !affix.symbol && !inner.exact && text.chars.endsWith(entry.key.toLowerCase(), inner.end);
  if (context.domain === "science" && exact && (inner.exact || isLowered)) {
    const isFarFetched = habit === "never" || (isLowered && habit === "rare");
    return marked(habit === "usual" && isShort ? entry.marks : withMark(marks, isFarFetched && "guessed"));
  }
  if (!affix.symbol && !isShort)
    return takesWord(affixed, habit) ? marked(withMark(withMark(inner.marks, "assembled"), !exact && "respelt")) : [];
  if (!takesSymbol(affixed, habit, context)) return [];
  return markedIfRare(marked(withMark(marks, !isExact && "miscased")), habit === "rare", context);
}
