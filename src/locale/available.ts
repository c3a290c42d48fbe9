import { adoptedTags, packedTags } from "../../data/generated/locale-index.js";
import { oncePer } from "../cache.js";
import { likelySubtags, type Tag } from "./tag.js";

export const ROOT = "und";

/** What follows the language in each of CLDR's tags for it; undefined if CLDR lacks the language. */
function tagEndings(language: string): string[] | undefined {
  return new RegExp(`(?:^|;)${language}((?: [^ ;]+)*)(?:;|$)`).exec(packedTags)?.[1]?.split(" ");
}

function isAvailable(tag: string): boolean {
  const [language = "", ...rest] = tag.split("-");
  return tagEndings(language)?.includes(rest.join("-")) ?? false;
}

/** The parent that CLDR names for a tag, where it is not the tag cut short: `es-MX` is under `es-419`. */
function statedParent(tag: string): string | undefined {
  return Object.keys(adoptedTags).find((parent) => ` ${adoptedTags[parent]} `.includes(` ${tag} `));
}

export function parentTag(tag: string): string {
  const parent = statedParent(tag) ?? (tag.includes("-") ? tag.slice(0, tag.lastIndexOf("-")) : ROOT);
  return isAvailable(parent) ? parent : parentTag(parent);
}

/** The CLDR locale that serves a tag; null if CLDR lacks the language. Only such tags are ever used to load data. */
export const availableTag = oncePer((tag: Tag): string | null => {
  const { name, language, region, variant } = tag;
  if (isAvailable(name)) return name;
  const hasScripts = tagEndings(language)?.some((ending) => /^[A-Z][a-z]/.test(ending));
  const script = tag.script ?? (hasScripts ? likelySubtags(tag).script : undefined);
  const endings = [
    script && [[script, region, variant], [script, region], [script]],
    [[region, variant], [region], [variant], []],
  ];
  for (const ending of endings.flatMap((list) => list || [])) {
    if (!ending.every(Boolean)) continue;
    const candidate = [language, ...ending].join("-");
    if (isAvailable(candidate)) return candidate;
    if (statedParent(candidate)) return parentTag(candidate);
  }
  return null;
});
