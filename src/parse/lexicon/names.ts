import { englishLexicon, plain, prefixable } from "../../../data/generated/tables.js";
import type { PackedNames, PackedSpellings, Width } from "../../../data/shapes.js";
import { englishLocale, type Locale, lineage } from "../../locale/store.js";
import { WIDTHS } from "../../locale/unpack.js";
import { fromText } from "../../number/read.js";
import { concat, gather, NONE } from "../../support/gather.js";
import type { Registry } from "../../units/model.js";
import { namedUnits } from "../../units/named.js";
import { compareMarks, type Marks, marksOf, withMark } from "../model/criteria.js";
import type { NameEntry, Vocabulary } from "../model/vocabulary.js";
import { Dictionary, entriesIn, rowsMatching, rowsOf, type Shelf, shelfOf } from "../tokens/dictionary.js";
import { Trie } from "../tokens/trie.js";
import { cldrShelf, leadsIn } from "./cldr.js";
import { type Details, patternEntries, unitEntries } from "./name-entries.js";

const OWN = marksOf("listed");
const FOREIGN = marksOf("listed", "foreign");
const EVERYDAY = marksOf("everyday");
const COOKING = marksOf("cooking");
const AS_ID = marksOf("listed", "id");

/** A number with something on both sides, as a frame has it among packed names. */
const MAY_FRAME = /[^!|;]\{0\}[^|;]/g;

/** Definitions are few, and their names may hold any character, so they are not searched. */
function definedShelf({ custom }: Registry, entriesOf: (id: string) => readonly NameEntry[]): Shelf<NameEntry> {
  return { rows: [...(custom?.details.keys() ?? [])], entriesOf };
}

function languageShelves(
  registry: Registry,
  locale: Locale,
  widths: readonly Width[],
  marks: Marks,
): Shelf<NameEntry>[] {
  return widths.flatMap((width) => {
    // "B 5" is a wind, but "5 B" is bytes.
    const leads = (id: string): boolean => leadsIn(locale, width, id) && !leadsIn(locale, width, "meter");
    const defined = (id: string): readonly NameEntry[] =>
      gather(lineage(locale), (tag) => {
        const names = registry.custom?.details.get(id)?.names?.get(tag)?.[width];
        return names ? unitEntries(id, names, width, marks) : NONE;
      });
    return [
      cldrShelf(
        locale,
        width,
        (id, names) => unitEntries(id, names, width, marks, leads(id)),
        (id) => namedUnits.has(id),
      ),
      definedShelf(registry, defined),
    ];
  });
}

/** A row is for a unit id, or for so many of one. */
function tableShelf(
  table: PackedNames | undefined,
  detailsOf: (name: string, id: string) => Omit<Details, "id">,
): Shelf<NameEntry> {
  return shelfOf(table, (meaning, names) => {
    const [id, times] = meaning.split(" ").reverse() as [string, string?];
    const count = times === undefined ? undefined : fromText(times);
    return gather(names.split("|"), (name) =>
      patternEntries(name, { id, count, leads: name.endsWith("{0}"), ...detailsOf(name, id) }),
    );
  });
}

const territoryShelves = (tables: PackedSpellings["territories"] = {}): Shelf<NameEntry>[] =>
  Object.entries(tables).map(([codes, table]) =>
    tableShelf(table, () => ({ marks: [], table: "everyday", territories: codes.split(" ") })),
  );

function ownShelves({ units, everyday, cooking, science, hinted, territories }: PackedSpellings): Shelf<NameEntry>[] {
  return [
    tableShelf(units, () => ({ marks: OWN })),
    tableShelf(everyday, (name) => ({ marks: EVERYDAY, table: "everyday", alone: /^\p{Lu}$/u.test(name) })),
    tableShelf(cooking, () => ({ marks: COOKING, table: "cooking" })),
    tableShelf(science, () => ({ marks: OWN, table: "science" })),
    tableShelf(hinted, () => ({ marks: OWN, table: "hinted" })),
    ...territoryShelves(territories),
  ];
}

/** `own` is for another language, in which they count for less. */
function englishShelves(own?: PackedSpellings): Shelf<NameEntry>[] {
  const { units, everyday, cooking, science, hinted, territories } = englishLexicon.spellings;
  const marks = withMark(own ? FOREIGN : OWN, "informal");
  return [
    tableShelf(everyday, (name) => ({
      marks: own?.ownWords?.includes(name) ? marks : EVERYDAY,
      table: "everyday",
      alone: name.length <= 3,
    })),
    tableShelf(units, () => ({ marks })),
    tableShelf(cooking, () => (own ? { marks, table: "hinted" } : { marks: COOKING, table: "cooking" })),
    tableShelf(science, () => ({ marks: own ? marks : EVERYDAY, table: "science" })),
    tableShelf(hinted, () => ({ marks, table: "hinted" })),
    ...territoryShelves(territories),
  ];
}

/** What every locale reads: international symbols, ids and the aliases of definitions. */
function neutralShelves(registry: Registry): Shelf<NameEntry>[] {
  const ids = [...namedUnits.keys()];
  const symbols = Object.entries(prefixable).map(([id, [text]]) => [id, text]);
  const asId = (id: string): readonly NameEntry[] => patternEntries(id, { id, marks: AS_ID });
  const aliases = (id: string): readonly NameEntry[] =>
    gather(registry.custom?.details.get(id)?.aliases ?? NONE, (alias) =>
      patternEntries(alias, { id, marks: [], symbol: true }),
    );
  return [
    // "m" is a meter first, even where it is also short for a month.
    tableShelf({ ...plain, ...Object.fromEntries(symbols) }, (_, id) => ({
      marks: id === "meter" ? EVERYDAY : FOREIGN,
      symbol: true,
    })),
    { rows: ids, texts: [ids.join(";")], entriesOf: asId },
    definedShelf(registry, (id) => concat(asId(id), aliases(id))),
  ];
}

/** Whether an earlier entry has the same meaning and is as good, so that this one adds nothing. */
const repeats = (entry: NameEntry, other: NameEntry): boolean =>
  other.id === entry.id &&
  other.table === entry.table &&
  other.implied === entry.implied &&
  other.rest === entry.rest &&
  !other.territories &&
  (!!other.symbol || !entry.symbol) &&
  compareMarks(other, entry) <= 0;

/** Every whole name that a locale reads. Of names that are as good, the earlier is offered first. */
export function namesOfLocale(registry: Registry, locale: Locale): Pick<Vocabulary, "names" | "namesFor" | "frames"> {
  const { spellings, shortened } = locale;
  const shelves = [
    ...languageShelves(registry, locale, WIDTHS, OWN),
    ...ownShelves(spellings ?? {}),
    ...(locale === englishLocale() ? [] : languageShelves(registry, englishLocale(), ["long", "short"], FOREIGN)),
    ...englishShelves(spellings),
    ...neutralShelves(registry),
    tableShelf(shortened, () => ({ marks: withMark(OWN, "informal") })),
    tableShelf(englishLexicon.shortened, () => ({ marks: withMark(locale.parent ? FOREIGN : OWN, "informal") })),
  ];
  const framing = entriesIn(shelves, (shelf) => rowsOf(shelf, (text) => rowsMatching(text, MAY_FRAME)));
  return {
    names: new Dictionary(shelves, repeats, ({ rest }) => !rest),
    frames: new Trie(
      framing.filter(({ rest }) => rest),
      repeats,
    ),
    namesFor: (id) =>
      entriesIn(shelves, ({ rows }) => rows.filter((row) => row === id)).filter((entry) => entry.id === id),
  };
}
