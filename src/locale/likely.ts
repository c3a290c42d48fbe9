import {
  languages,
  likelyExceptions,
  likelyRegions,
  regions,
  rightToLeftLocales,
} from "../../data/generated/tables.js";
import { keyListing } from "../support/word-lists.js";
import type { Tag } from "./tag.js";

/* CLDR's likely subtags, for the languages that it has data for. A host may lack `Intl.Locale`, which has them too. */

/** `likelyExceptions` lists the tags that have each script or region. */
const stated = (tag: string): string | undefined => keyListing(likelyExceptions, () => tag);

/** It is undefined where the language has data in one script only. */
export const likelyScript = ({ language, region }: Tag): string | undefined =>
  stated(`${language}-${region}`) ?? stated(language);

/**
 * The tag's own region plays no part. `likelyRegions` has two letters for each language in turn, or "--" for one that
 * is spoken across many.
 */
export function likelyRegion({ language, script }: Tag): string | undefined {
  const all = languages.flatMap(
    (rests, letter) => rests.match(/\w+/g)?.map((rest) => String.fromCharCode(97 + letter) + rest) ?? [],
  );
  const at = language === "und" && script ? -1 : all.indexOf(language);
  if (at < 0)
    return Intl.Locale ? new Intl.Locale(language, { script } as Intl.LocaleOptions).maximize().region : undefined;
  return stated(`${language}-${script}`) ?? (likelyRegions.slice(2 * at, 2 * at + 2).replace("--", "") || undefined);
}

/** `regions` has a word for each first letter, followed by the second letters that go with it, and each numeric code. */
export const isRegion = (code: string | undefined): boolean =>
  !!code && new RegExp(` ${code[0]}\\w*${code.slice(1)}`).test(regions);

/** Whether one of CLDR's locales is in a script that runs from right to left. */
export const isRightToLeft = (dataLocale: string): boolean => rightToLeftLocales.split(" ").includes(dataLocale);
