import type { LocaleFields, Width } from "../../data/shapes.js";
import type { Categories } from "./catalogue.js";
import { localeFile, readJson, supplemental, type Table } from "./cldr.js";
import { unitPrefixes } from "./conversions.js";
import { BANNER, emitFile, type Tables } from "./emit.js";
import { allValues, compileDerivations, featureValues } from "./grammar.js";
import { type Languages, proseOf } from "./languages.js";
import { compileLexicon, compileSharedWords, type LexiconSources } from "./lexicon/index.js";
import { compileLikelySubtags } from "./likely.js";
import { compileLists } from "./lists.js";
import { emitLoaders } from "./loaders.js";
import { emitLocale, emittedLocales } from "./locale-modules.js";
import { isPersonUnit, joinerKeys, type NameTable, readClocks, readNames, type UnitsFile, WIDTHS } from "./names.js";
import { compileNumbers } from "./numbers.js";
import { packWidth } from "./pack.js";
import { compilePlurals } from "./plurals.js";
import { compileSpellOut } from "./spell-out.js";

const ROOT = "und";
const ENGLISH = "en";
/** English is in every bundle, so these of its fields are kept with the code that reads them. */
const KEPT_APART = ["spellOut", "prose", "spellings", "shortened", "words", "atoms", "magnitudes"];
export const tags = readJson<{ availableLocales: { full: string[] } }>("cldr-core/availableLocales.json")
  .availableLocales.full;
const languages = tags.filter((tag) => !tag.includes("-"));
const explicitParents = supplemental<{ parentLocale: Table }>("parentLocales", "parentLocales").parentLocale;

interface CompiledLocale {
  fields: Omit<LocaleFields, "plural"> & { plural: string };
  names: Record<Width, NameTable>;
  sources: LexiconSources;
}

const truncated = (tag: string): string => (tag.includes("-") ? tag.slice(0, tag.lastIndexOf("-")) : ROOT);

function parentOf(tag: string): string {
  const parent = explicitParents[tag] ?? truncated(tag);
  return tags.includes(parent) ? parent : parentOf(parent);
}

function compileLocale(
  tag: string,
  files: Languages,
  parent?: CompiledLocale,
  english?: CompiledLocale,
): CompiledLocale {
  const language = tag.split("-")[0] as string;
  const file = localeFile<UnitsFile>("units", tag);
  const plurals = compilePlurals(tag);
  // A language with no plural rules may still have singular forms, which compounds use.
  if (!plurals.plurals.includes("one") && JSON.stringify(file).includes("count-one")) plurals.plurals.push("one");
  const names = readNames(file, plurals.plurals, tag);
  const entries = WIDTHS.flatMap((width) => [...names[width].values()]);
  const usedCases = entries.flatMap(({ patterns }) =>
    Object.keys(patterns).flatMap((key) => key.split("-").slice(0, -1)),
  );
  const cases = [...featureValues(language, "grammaticalCase"), ...usedCases];
  const genders = [...featureValues(language, "grammaticalGender"), ...entries.flatMap(({ gender }) => gender ?? [])];
  const { cldrRules, ...spoken } = compileSpellOut(tag, cases, parent?.fields.counting) ?? {
    cldrRules: parent?.sources.cldrRules ?? "",
    spellOut: parent?.fields.spellOut ?? "",
    counting: parent?.fields.counting,
  };
  const fields = {
    ...plurals,
    cases: cases.length ? [...new Set(["nominative", ...cases])] : [],
    genders: [...new Set(genders)],
    derivations: compileDerivations(language),
    ...compileNumbers(tag, plurals.plurals),
    clock: readClocks(file, tag),
    ...compileLists(tag),
    ...spoken,
    prose: proseOf(files, tag) ?? (tag === ROOT ? "" : (parent?.fields.prose ?? "")),
  };
  // A locale without a file has its parent's.
  const sources = {
    ...fields,
    names,
    cldrRules,
    spellings: files.get(tag) ?? (tag === ROOT ? {} : (parent?.sources.spellings ?? {})),
  };
  return { fields: { ...fields, ...compileLexicon(sources, english?.sources ?? sources) }, names, sources };
}

function emitDifferences(
  tag: string,
  { fields, names }: CompiledLocale,
  parent: CompiledLocale | undefined,
  keys: readonly string[],
): void {
  const parentTag = parentOf(tag);
  const own = Object.entries(fields)
    .filter(([key]) => tag !== ENGLISH || !KEPT_APART.includes(key))
    .filter(([key, value]) => JSON.stringify(value) !== JSON.stringify(parent?.fields[key as keyof LocaleFields]))
    .map(([key, value]) => `${key}:${key === "plural" ? value : JSON.stringify(value)}`);
  const widths = WIDTHS.flatMap((width) => {
    const neighbours = { parent: parent?.names[width], short: width === "short" ? undefined : names.short };
    const packed = packWidth(keys, names[width], neighbours, fields, `${tag} ${width}`);
    return packed ? `${width}:${JSON.stringify(packed)}` : [];
  });
  const inherits = tag !== ENGLISH && tag !== ROOT;
  const members = [`tag:"${tag}"`, ...(inherits ? ["parent"] : []), ...own, ...widths];
  emitLocale(tag, inherits ? parentTag : undefined, members);
}

/** "de AT CH;en 001 GB": each language, then what follows it in its other tags. */
function packTags(): string {
  const rest = (language: string): string[] =>
    tags.flatMap((tag) => (tag.startsWith(`${language}-`) ? tag.slice(language.length + 1) : []));
  return languages.map((language) => [language, ...rest(language)].join(" ")).join(";");
}

/** Writes every locale, and gives what is kept apart of English. */
export function emitLocales(categories: Categories, files: Languages): Tables {
  const keys = [
    ...Object.keys(unitPrefixes),
    ...joinerKeys,
    ...[...categories.keys()].filter((id) => !isPersonUnit(id)),
  ];
  // Every bundle holds English and most need no more, so it stands alone, and the root is stored as differences from it.
  const english = compileLocale(ENGLISH, files);
  const visit = (tag: string, parent: CompiledLocale): void => {
    const locale = tag === ENGLISH ? english : compileLocale(tag, files, parent, english);
    emitDifferences(tag, locale, tag === ENGLISH ? undefined : parent, keys);
    for (const child of tags) if (child !== ROOT && parentOf(child) === tag) visit(child, locale);
  };
  visit(ROOT, english);

  const declaration = (path: string): string =>
    `${BANNER}import type { LocaleData } from "${path}";\ndeclare const locale: LocaleData;\nexport default locale;\n`;
  emitFile("locale.d.ts", declaration("../shapes.js"));
  emitFile(`locales/${ENGLISH}.d.ts`, declaration("../../shapes.js"));

  // English is built in.
  emitLoaders(emittedLocales().filter(({ tag }) => tag !== ENGLISH));
  const { spellOut, spellings, shortened, words, atoms, magnitudes } = english.fields;
  return {
    englishSpellOut: ["string", spellOut],
    englishLexicon: ["shapes.Lexicon", { spellings, shortened, words, atoms, magnitudes }],
    sharedWords: ["shapes.WordTable", compileSharedWords(english.sources)],
  };
}

/** For each letter from a to z, the rest of each language code that starts with it, joined by spaces. */
function languagesByInitial(): string[] {
  const rests = (initial: string): string[] =>
    languages.filter((tag) => tag.startsWith(initial)).map((tag) => tag.slice(1));
  return [..."abcdefghijklmnopqrstuvwxyz"].map((initial) => rests(initial).join(" "));
}

/** Which locales there are, and the keys that all of them share. */
export function compileLocaleIndex(): Tables {
  const children: Table<string[]> = {};
  for (const [tag, parent] of Object.entries(explicitParents)) {
    if (parent !== truncated(tag) && (parent !== ROOT || tags.includes(tag)))
      children[parent] = [...(children[parent] ?? []), tag.replace(`${parent.split("-")[0]}-`, "")];
  }
  return {
    ...compileLikelySubtags(
      tags,
      [...languages].sort((a, b) => a.charCodeAt(0) - b.charCodeAt(0)),
    ),
    packedTags: ["string", packTags()],
    languages: ["readonly string[]", languagesByInitial()],
    adoptedTags: [
      "Readonly<Record<string, string>>",
      Object.fromEntries(Object.entries(children).map(([parent, list]) => [parent, list.join(" ")])),
    ],
    joinerKeys: ["readonly string[]", joinerKeys],
    allCases: ["readonly string[]", allValues("grammaticalCase")],
  };
}
