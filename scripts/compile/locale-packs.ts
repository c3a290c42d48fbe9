/** Sorts the locales into the packs that `loadLocale` fetches. A bundler makes a file of each, so they must be few. */
import { gzipSync } from "node:zlib";
import { hasModernCoverage, isCommon } from "./audience.js";
import type { LocaleModule } from "./locale-modules.js";

export type Pack = readonly LocaleModule[];

/** How many times its own weight a common locale's pack may have. A bundler's own code adds to that. */
const COMMON_GROWTH = 1.7;
/** What a pack of rare locales may weigh: less than the largest locale does alone. */
const RARE_WEIGHT = 10_000;

/** A locale's ancestors and then itself, without English, which is built in. */
const lineage = (locale: LocaleModule | undefined): LocaleModule[] =>
  locale && locale.tag !== "en" ? [...lineage(locale.parent), locale] : [];

/** The gzipped bytes of a pack, and of each ancestor outside it, which is a file of its own. */
function weightOf(pack: Pack): number {
  const ancestors = [...new Set(pack.flatMap(lineage))].filter((locale) => !pack.includes(locale));
  const files = [pack.map(({ tag, text }) => text + tag).join(""), ...ancestors.map(({ text }) => text)];
  return files.reduce((sum, text) => sum + gzipSync(text).length, 0);
}

const limitOf = (locale: LocaleModule): number =>
  Math.max(weightOf([locale]) * COMMON_GROWTH, isCommon(locale.tag) ? 0 : RARE_WEIGHT);

/** Puts each group in the first pack that stays light enough for all of its members, starting with the most demanding. */
function fillPacks(groups: readonly Pack[]): Pack[] {
  const waiting = groups.map((members) => ({ members, limit: Math.min(...members.map(limitOf)) }));
  const packs: typeof waiting = [];
  for (const group of waiting.sort((a, b) => a.limit - b.limit)) {
    const pack = packs.find(({ members, limit }) => weightOf([...members, ...group.members]) <= limit);
    if (pack) pack.members = [...pack.members, ...group.members];
    else packs.push(group);
  }
  return packs.map(({ members }) => members);
}

/** The highest ancestor below the root: "zh-Hant" for "zh-Hant-HK", and "no" for "nb". */
function familyOf(locale: LocaleModule): string {
  const [first, second] = lineage(locale);
  return first?.tag === "und" ? (second ?? first).tag : "en";
}

/** The rare members stay together, so that they fill no pack to its limit, as English's would. */
function splitFamily(members: Pack): Pack[] {
  const common = members.filter(({ tag }) => isCommon(tag));
  const rare = members.filter(({ tag }) => !isCommon(tag));
  return fillPacks([...common.map((locale) => [locale]), ...(rare.length ? [rare] : [])]);
}

/**
 * A family with modern coverage shares no pack with another, and has several if its members differ by much. The other
 * families stay whole, since a parent that two packs need is one more file. In a pack the locales keep their order.
 */
export function packLocales(locales: readonly LocaleModule[]): Pack[] {
  const names = [...new Set(locales.map(familyOf))];
  const membersOf = (name: string): Pack => locales.filter((locale) => familyOf(locale) === name);
  const packs = [
    ...names.filter(hasModernCoverage).map(membersOf).flatMap(splitFamily),
    ...fillPacks(names.filter((name) => !hasModernCoverage(name)).map(membersOf)),
  ];
  return packs.map((pack) => locales.filter((locale) => pack.includes(locale)));
}
