import { adoptedTags, languages } from "../../data/generated/tables.js";
import { keyListing } from "../support/word-lists.js";
import { likelyScript } from "./likely.js";
import { hostTag, type Tag } from "./tag.js";

export const ROOT = "und";

export const hasLanguage = ({ language }: Tag): boolean =>
  ` ${languages[language.charCodeAt(0) - 97]} `.includes(` ${language.slice(1)} `);

/** The tag that decides the language. `und-DE` names none, so it has the host's, as in `Intl`. */
export const languageTag = (tag: Tag): Tag => (tag.language === ROOT && tag.name !== ROOT ? hostTag() : tag);

/** The parent that CLDR names for a tag, where it is not the tag cut short: `es-MX` is under `es-419`. */
function statedParent(tag: string): string | undefined {
  // A child of its parent's language is listed without the language.
  const listed = (parent: string): string => tag.replace(`${parent.split("-")[0]}-`, "");
  return keyListing(adoptedTags, listed);
}

function ancestry(subtags: readonly (string | undefined)[]): string[] {
  const tag = subtags.filter(Boolean).join("-");
  const parent = statedParent(tag) ?? tag.replace(/(^|-)\w+$/, "");
  return parent && parent !== ROOT ? [tag, ...ancestry([parent])] : [tag];
}

/** The tags whose data may serve a tag, nearest first. CLDR has data for only some of them. UTS #35 Part 1, "Lookup". */
export function* fallbackTags(tag: Tag): Generator<string> {
  const { name, language, region, variant } = tag;
  yield name;
  const withScript = ancestry([language, tag.script ?? likelyScript(tag), region, variant]);
  // A script that is not the language's usual one, as in `zh-Hant`, does not fall back to the language.
  if (!withScript.includes(language)) return yield* withScript;
  yield* withScript.slice(0, withScript.indexOf(language));
  if (variant) yield* [`${language}-${region}-${variant}`, `${language}-${variant}`];
  yield* ancestry([language, region]);
}
