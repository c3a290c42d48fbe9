import english from "../../data/generated/locales/en.js";
import root from "../../data/generated/locales/und.js";
import type { LocaleData, LocaleFields } from "../../data/shapes.js";
import { oncePer, remember } from "../cache.js";
import { UnitError } from "../errors.js";
import { invalidOption } from "../options.js";
import { availableTag, parentTag, ROOT } from "./available.js";
import { readFromHost } from "./host.js";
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

const loaded = new Map<string, LocaleData>([["en", english]]);
const resolved = new Map<Locales | Tag, Resolved>();

const localeOf: (data: LocaleData) => Locale = oncePer((data: LocaleData): Locale => {
  const parent = data.tag === ROOT ? undefined : localeOf(data.parent ?? root);
  return { ...parent, ...data, data, parent } as Locale;
});

export const englishLocale = (): Locale => localeOf(english);

/**
 * Makes locales and their parents available. Bundles need this; on Node every locale loads by itself.
 *
 * @example
 * import de from "cldr-measure/locales/de";
 * addLocale(de);
 */
export function addLocale(...locales: readonly LocaleData[]): void {
  for (const locale of locales) {
    if (typeof locale?.tag !== "string") {
      throw invalidOption("a locale to add", "the default export of 'cldr-measure/locales/<tag>'", locale);
    }
    for (let data: LocaleData | undefined = locale; data; data = data.parent) {
      if (!loaded.has(data.tag)) loaded.set(data.tag, data);
    }
  }
  resolved.clear();
}

/** The data of exactly this CLDR locale, if it is at hand. */
export function findData(tag: string): LocaleData | undefined {
  const data = tag === ROOT ? root : (loaded.get(tag) ?? readFromHost(tag));
  if (data) loaded.set(tag, data);
  return data;
}

function nearestData(tag: string): LocaleData | undefined {
  return findData(tag) ?? (parentTag(tag) === ROOT ? undefined : nearestData(parentTag(tag)));
}

/** The first tag whose language CLDR has. Territory and keywords come from it, whether or not its data is loaded. */
export function chosenTag(locales: Locales): Tag {
  const tags = requestedTags(locales);
  return tags.find(availableTag) ?? tags[0] ?? hostTag();
}

function resolve(locales: Locales): Resolved {
  const tag = chosenTag(locales);
  const available = availableTag(tag);
  const data = available && nearestData(available);
  if (available && !data && requestedTags(locales).length) {
    throw new UnitError(
      "locale-not-loaded",
      `the locale '${available}' is not loaded; import it from 'cldr-measure/locales/${available}' and pass it to ` +
        "addLocale, or await loadLocale from 'cldr-measure/load'",
    );
  }
  return { tag, locale: localeOf(data || english) };
}

export function resolveLocale(locales: Locales): Resolved {
  const key = typeof locales === "object" && requestedTags(locales).length ? chosenTag(locales) : locales;
  return resolved.get(key) ?? remember(resolved, key, resolve(locales), 256);
}

/** For `Intl`: a locale, its ancestors, then English, so that the host's default never stands in. */
export function intlLocales(locale: Locale): string[] {
  return locale.parent ? [locale.tag, ...intlLocales(locale.parent)] : ["en"];
}
