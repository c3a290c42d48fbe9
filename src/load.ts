import { loaders } from "#loaders";
import { availableTag } from "./locale/available.js";
import { addLocale, chosenTag, findData } from "./locale/store.js";
import type { Locales } from "./locale/tag.js";

/**
 * Fetches the locale that serves a tag or a list of tags, for apps that learn it at run time. It resolves to the
 * CLDR locale that will be used, which is English if CLDR has none of the languages.
 *
 * @example
 * await loadLocale(navigator.languages);
 */
export async function loadLocale(locales?: Locales): Promise<string> {
  const tag = availableTag(chosenTag(locales)) ?? "en";
  const data = findData(tag) ?? (await loaders[tag]?.())?.default;
  if (data) addLocale(data);
  return tag;
}
