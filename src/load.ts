import { importPack } from "#loaders";
import type { LocaleData } from "../data/shapes.js";
import { availableTag } from "./locale/available.js";
import { addLocale, chosenTag, findData } from "./locale/store.js";
import type { Locales } from "./locale/tag.js";

/** Locales come in packs, so that a build has few files. A tag with no pack of its own is in that of the tag cut short. */
async function fetchData(tag: string): Promise<LocaleData | undefined> {
  for (const subtags = tag.split("-"); subtags.length; subtags.pop()) {
    const pack = await importPack(subtags.join("-"));
    if (pack) return [pack.default].flat().find((data) => data.tag === tag);
  }
  return undefined;
}

/**
 * Fetches the locale that serves a tag or a list of tags, for apps that learn it at run time. It resolves to the
 * CLDR locale that will be used, which is English if CLDR has none of the languages.
 *
 * @example
 * await loadLocale(navigator.languages);
 */
export async function loadLocale(locales?: Locales): Promise<string> {
  const tag = availableTag(chosenTag(locales)) ?? "en";
  const data = findData(tag) ?? (await fetchData(tag));
  if (data) addLocale(data);
  return tag;
}
