import { packedTags } from "../../data/generated/tables.js";
import { fallbackTags, hasLanguage, languageTag } from "./fallback.js";
import type { Tag } from "./tag.js";

/** Whether CLDR has a locale of exactly this tag. The full list stays out of bundles that only format and parse. */
function isAvailable(tag: string): boolean {
  const [language, ...rest] = tag.split("-");
  const endings = new RegExp(`(?:^|;)${language}((?: [^ ;]+)*)(?:;|$)`).exec(packedTags)?.[1];
  return endings?.split(" ").includes(rest.join("-")) ?? false;
}

/** The CLDR locale that serves a tag; undefined if CLDR lacks the language. */
export function availableTag(tag: Tag): string | undefined {
  const source = languageTag(tag);
  return hasLanguage(source) ? [...fallbackTags(source)].find(isAvailable) : undefined;
}
