import { readFromHost } from "#host";
import { english } from "../../data/generated/tables.js";
import type { LocaleData, LocaleFields } from "../../data/shapes.js";
import { detached, oncePer, remember } from "../support/cache.js";
import { UnitError } from "../support/errors.js";
import { invalidOption } from "../support/options.js";
import { fallbackTags, hasLanguage, languageTag, ROOT } from "./fallback.js";
import { hostTag, type Locales, requestedTags, type Tag } from "./tag.js";

/** A locale with all that it inherits. Its names stay packed until they are asked for. */
export interface Locale extends LocaleFields {
  readonly tag: string;
  readonly data: LocaleData;
  readonly parent: Locale | undefined;
}

/** What a `locales` argument comes to: the tag whose region and keywords count, and the data that serves it. */
export interface Resolved {
  readonly tag: Tag;
  readonly locale: Locale;
}

const LOCALES = "cldr-measure/locales";
const loaded = new Map<string, LocaleData>([["en", english]]);
const resolved = new Map<Locales | Tag, Resolved>();

const localeOf: (data: LocaleData) => Locale = oncePer((data: LocaleData): Locale => {
  const parent = data.tag === english.tag ? undefined : localeOf(data.parent ?? english);
  return { ...parent, ...data, data, parent } as Locale;
});

export const englishLocale = (): Locale => localeOf(english);

/**
 * Makes locales and their parents available. Bundles for a browser or an app need this; on a server every
 * locale loads by itself.
 *
 * @example
 * import de from "cldr-measure/locales/de";
 * addLocale(de);
 */
export function addLocale(...locales: readonly LocaleData[]): void {
  for (const locale of locales) {
    if (typeof locale?.tag !== "string") {
      throw invalidOption("a locale to add", `the default export of '${LOCALES}/<tag>'`, locale);
    }
    for (let data: LocaleData | undefined = locale; data; data = data.parent) {
      if (!loaded.has(data.tag)) loaded.set(data.tag, data);
    }
  }
  resolved.clear();
  for (const watcher of localeWatchers) watcher();
}

/** Each is called when locales have been added. */
export const localeWatchers = new Set<() => void>();

/** The data of exactly this CLDR locale, if it is at hand. */
export function findData(tag: string): LocaleData | undefined {
  const data = loaded.get(tag) ?? readFromHost(tag);
  if (data) loaded.set(tag, data);
  return data;
}

function nearestData(tag: Tag): LocaleData | undefined {
  for (const candidate of fallbackTags(tag)) {
    const data = findData(candidate);
    if (data) return data;
  }
  return undefined;
}

function notLoaded(tag: Tag): UnitError {
  const general = [...fallbackTags(tag)].findLast((candidate) => candidate.split("-")[0] === tag.language);
  const regional = tag.region ? ` (or '${LOCALES}/${tag.name}', if there is one)` : "";
  return new UnitError(
    "locale-not-loaded",
    `the locale '${tag.name}' is not loaded; import '${LOCALES}/${general}'${regional} and pass it to addLocale, ` +
      "or await loadLocale from 'cldr-measure/load'",
  );
}

/**
 * The first tag whose language CLDR has, with `und` as a last resort. Territory and keywords come from it, whether or
 * not its data is loaded.
 */
export function chosenTag(locales: Locales): Tag {
  const tags = requestedTags(locales);
  const known = tags.filter(hasLanguage);
  return known.find(({ language }) => language !== ROOT) ?? known[0] ?? tags[0] ?? hostTag();
}

function findLocale(locales: Locales): Resolved {
  const tag = chosenTag(locales);
  const source = languageTag(tag);
  const known = hasLanguage(source);
  const data = known && nearestData(source);
  if (known && !data && source === tag && requestedTags(locales).length) throw notLoaded(tag);
  return { tag, locale: localeOf(data || english) };
}

export function resolveLocale(locales: Locales): Resolved {
  const key = typeof locales === "object" && requestedTags(locales).length ? chosenTag(locales) : locales;
  return resolved.get(key) ?? remember(resolved, detached(key), findLocale(locales), 256);
}

/** A locale and its ancestors, without the root. */
export function lineage(locale: Locale | undefined): string[] {
  return locale && locale.tag !== ROOT ? [locale.tag, ...lineage(locale.parent)] : [];
}

/** For `Intl`. It ends in English, so that the host's default never stands in. */
export const intlLocales = (locale: Locale): string[] => [...lineage(locale), english.tag];
