import { plain, prefixable, variants } from "../../../data/generated/tables.js";
import type { NameTable, Width } from "../../../data/shapes.js";
import { cldrNames, translatedIds, WIDTHS } from "../../locale/names.js";
import { englishLocale, type Locale, lineage } from "../../locale/store.js";
import { wordsOf } from "../../locale/unpack.js";
import { fromText } from "../../number/read.js";
import type { Names, Registry } from "../../units/model.js";
import { namedUnits } from "../../units/named.js";
import { compareMarks, isAsBadAs, type Marks, marksOf, withMark } from "../choice/criteria.js";
import { englishSpellings, spellingsOf } from "../spellings.js";
import { Dictionary } from "../tokens/dictionary.js";
import { exactKey } from "../tokens/normalize.js";
import { looseKey } from "../tokens/text.js";
import type { NameEntry } from "./entry.js";

/** Every whole name that a locale reads. */
export interface Lexicon {
  /** Without the number. */
  readonly names: Dictionary<NameEntry>;
  /** Names that stand on both sides of their number, by the part before it. */
  readonly frames: Dictionary<NameEntry>;
}

type Details = Partial<NameEntry> & Pick<NameEntry, "id" | "marks">;

export const SCALES = ["celsius", "fahrenheit", "kelvin"];

const OWN = marksOf("listed");
const FOREIGN = marksOf("listed", "foreign");
const NARROW = marksOf("listed", "narrow");
const EVERYDAY = marksOf("everyday");
const COOKING = marksOf("cooking");

/** Whether a name is a word or a sign for "degree", which may stand beside the name of a scale. */
export function isDegree({ id, key, marks }: NameEntry): boolean {
  return (id === "degree" || id === "generic") && !isAsBadAs({ marks }, "narrow") && !/^\p{LC}\.?$/u.test(key);
}

function file(dictionary: Dictionary<NameEntry>, key: string, name: string, details: Details, rest?: string): void {
  const { id, marks, count, table = "units", territories, symbol, alone, leads, trails, implied } = details;
  const entry = { key, name, id, marks, count, table, territories, symbol, alone, leads, trails, implied, rest };
  dictionary.add(
    entry,
    (other) =>
      other.key === key &&
      other.id === id &&
      other.table === table &&
      other.implied === implied &&
      other.rest === rest &&
      !other.territories &&
      (other.symbol || !symbol) &&
      compareMarks(other, entry) <= 0,
  );
}

function addPattern({ names, frames }: Lexicon, pattern: string, details: Details): void {
  const name = wordsOf(pattern).replace(/^-/, "");
  const at = pattern.indexOf("{0}");
  file(names, exactKey(name), name, at === 0 && /^\d/.test(name) ? { ...details, trails: true } : details);
  const rest = at > 0 && looseKey(exactKey(pattern.slice(at + "{0}".length)));
  if (rest) file(frames, exactKey(pattern.slice(0, at)), name, details, rest);
}

function addNames(lexicon: Lexicon, id: string, names: Names, width: Width, base: Marks, leads?: boolean): void {
  const marks = width === "narrow" ? NARROW : base;
  const symbol = width === "short";
  const seen = new Set<string>();
  for (const [key, pattern] of Object.entries(names.patterns)) {
    const implied = pattern.includes("{0}") ? -1 : ["zero", "one", "two"].indexOf(key.replace(/.*-/, ""));
    if (implied >= 0) addPattern(lexicon, pattern, { id, marks, symbol, implied });
    else if (!seen.has(pattern)) addPattern(lexicon, pattern, { id, marks, symbol, leads });
    seen.add(pattern);
  }
  addPattern(lexicon, names.displayName, { id, marks: withMark(marks, "informal") });
  // After a slash stands one more short name; any other pattern divides the unit beside it.
  const slashed = /^\{0\}\s?\/(.+)/.exec(names.per ?? "")?.[1];
  if (slashed) addPattern(lexicon, slashed, { id, marks: withMark(NARROW, "informal") });
  // People do not mean a week by the "/w" of "lm/w", but it is what ICU writes.
  if (names.per && !id.includes("per-"))
    addPattern(lexicon, names.per, { id: `per-${id}`, marks, table: slashed ? "science" : "units" });
}

function addLanguage(
  lexicon: Lexicon,
  registry: Registry,
  locale: Locale,
  widths: readonly Width[],
  marks: Marks,
): void {
  const tags = lineage(locale);
  for (const width of widths) {
    const leads = (id: string): boolean => cldrNames(locale, width, id)?.patterns.other.endsWith("{0}") ?? false;
    const allLead = leads("meter");
    for (const id of translatedIds) {
      // "B 5" is a wind, but "5 B" is bytes.
      addNames(lexicon, id, cldrNames(locale, width, id) as Names, width, marks, !allLead && leads(id));
    }
    for (const [id, details] of registry.custom?.details ?? []) {
      for (const names of tags.flatMap((tag) => details.names?.get(tag)?.[width] ?? [])) {
        addNames(lexicon, id, names, width, marks);
      }
    }
  }
}

function addTable(lexicon: Lexicon, table: NameTable = {}, detailsOf: (name: string) => Omit<Details, "id">): void {
  for (const [meaning, names] of Object.entries(table)) {
    const [id, count] = meaning.split(" ").reverse() as [string, string?];
    for (const name of names) {
      addPattern(lexicon, name, {
        ...detailsOf(name),
        id,
        leads: name.endsWith("{0}"),
        count: count === undefined ? undefined : fromText(count),
      });
    }
  }
}

function addOwnSpellings(lexicon: Lexicon, locale: Locale): void {
  const { units, everyday, cooking, science, hinted, territories = {} } = spellingsOf(locale);
  addTable(lexicon, units, () => ({ marks: OWN }));
  addTable(lexicon, everyday, (name) => ({ marks: EVERYDAY, table: "everyday", alone: /^\p{Lu}$/u.test(name) }));
  addTable(lexicon, cooking, () => ({ marks: COOKING, table: "cooking" }));
  addTable(lexicon, science, () => ({ marks: OWN, table: "science" }));
  addTable(lexicon, hinted, () => ({ marks: OWN, table: "hinted" }));
  for (const [codes, table] of Object.entries(territories)) {
    addTable(lexicon, table, () => ({ marks: [], table: "everyday", territories: codes.split(" ") }));
  }
}

function addEnglishSpellings(lexicon: Lexicon, isOwn: boolean): void {
  const { units, everyday, cooking, science, hinted } = englishSpellings;
  const marks = withMark(isOwn ? OWN : FOREIGN, "informal");
  // Polish "cal" is an inch: a locale's own word beats what English speakers mean by it, though a symbol does not.
  const isOwnWord = (name: string): boolean =>
    !isOwn &&
    !!lexicon.names.entries
      .get(looseKey(name))
      ?.some((entry) => !entry.symbol && entry.marks === OWN && entry.key === name);
  addTable(lexicon, everyday, (name) => ({
    marks: isOwnWord(name) ? marks : EVERYDAY,
    table: "everyday",
    alone: name.length <= 3,
  }));
  addTable(lexicon, units, () => ({ marks }));
  addTable(lexicon, cooking, () => (isOwn ? { marks: COOKING, table: "cooking" } : { marks, table: "hinted" }));
  addTable(lexicon, science, () => ({ marks: isOwn ? EVERYDAY : marks, table: "science" }));
  addTable(lexicon, hinted, () => ({ marks, table: "hinted" }));
}

/** "Celsius" alone, from "degrees Celsius", in any language. */
function addBareScales(lexicon: Lexicon): void {
  const entries = [...lexicon.names.entries.values()].flat();
  const degrees = new Set(entries.filter(isDegree).map(({ key }) => key.toLowerCase()));
  for (const { id, key, marks, table } of entries.filter((entry) => SCALES.includes(entry.id))) {
    for (const degree of degrees) {
      const lower = key.toLowerCase();
      const before = lower.endsWith(degree) ? key.slice(0, -degree.length) : "";
      const scale = lower.startsWith(degree) ? key.slice(degree.length).replace(/^\./, "") : before;
      // "C" and "F" alone are left to the domain, and "s Celsius" is what "degree" leaves of "degrees Celsius".
      if (!/^ ?\p{LC}\.?$|^\p{LC}+ ./u.test(scale))
        addPattern(lexicon, scale.replace(/-$/, ""), { id, marks: withMark(marks, "informal"), table });
    }
  }
}

/** "кварта" alone, where CLDR has only "амер. кварта". */
function addUnqualified(lexicon: Lexicon, locale: Locale): void {
  const american = new Set(spellingsOf(locale).american?.map(looseKey));
  for (const { id, key, marks, table } of [...lexicon.names.entries.values()].flat()) {
    const words = variants.some((family) => family.american === id && family.imperial) ? key.split(" ") : [];
    const rest = words.filter((word) => !american.has(looseKey(word)));
    if (rest.length < words.length)
      addPattern(lexicon, rest.join(" "), { id, marks: withMark(marks, "informal"), table });
  }
}

function addSymbols(lexicon: Lexicon): void {
  const symbols = [...Object.entries(plain), ...Object.entries(prefixable).map(([id, [text]]) => [id, text] as const)];
  for (const [id, text] of symbols) {
    // "m" is a meter first, even where it is also short for a month.
    const marks = id === "meter" ? EVERYDAY : FOREIGN;
    for (const name of text.split(" ")) addPattern(lexicon, name, { id, marks, symbol: true });
  }
}

export function lexiconOf(registry: Registry, locale: Locale): Lexicon {
  const lexicon: Lexicon = { names: new Dictionary(), frames: new Dictionary() };
  const isEnglish = spellingsOf(locale) === englishSpellings;
  addLanguage(lexicon, registry, locale, WIDTHS, OWN);
  if (!isEnglish) addOwnSpellings(lexicon, locale);
  if (locale !== englishLocale()) addLanguage(lexicon, registry, englishLocale(), ["long", "short"], FOREIGN);
  addEnglishSpellings(lexicon, isEnglish);
  addSymbols(lexicon);
  const asId = marksOf("listed", "id");
  for (const id of [...namedUnits.keys(), ...(registry.custom?.details.keys() ?? [])]) {
    addPattern(lexicon, id, { id, marks: asId });
    for (const alias of registry.custom?.details.get(id)?.aliases ?? []) {
      addPattern(lexicon, alias, { id, marks: [], symbol: true });
    }
  }
  addBareScales(lexicon);
  addUnqualified(lexicon, locale);
  return lexicon;
}
