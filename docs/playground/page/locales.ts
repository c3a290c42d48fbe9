import { displayName } from "cldr-measure";

const RIGHT_TO_LEFT = /[\p{sc=Arab}\p{sc=Hebr}\p{sc=Syrc}\p{sc=Thaa}\p{sc=Nkoo}\p{sc=Adlm}]/u;
const regions = new Intl.DisplayNames("en", { type: "region" });
const languages = new Intl.DisplayNames("en", { type: "language" });

/** Offered in the locale boxes, which take any other tag too. */
export const SUGGESTED_LOCALES: readonly string[] =
  "ar bn cs da de de-CH el en-GB en-IN en-US es es-MX fa fi fr he hi hu id it ja ko nb nl pl pt ro ru sv sw th tr uk vi zh zh-TW".split(
    " ",
  );

function isTag(tag: string): boolean {
  try {
    return Boolean(new Intl.Locale(tag));
  } catch {
    return false;
  }
}

/** Some browsers report what is no tag, such as "en-US@posix". */
export const visitorLocale = (): string => navigator.languages.find(isTag) ?? "en-US";

export const languageOf = (tag: string): string => new Intl.Locale(tag).language;
export const territoryOf = (tag: string): string => new Intl.Locale(tag).maximize().region ?? "001";
export const localeName = (tag: string): string => languages.of(new Intl.Locale(tag).baseName) ?? tag;
export const territoryName = (code: string): string => regions.of(code) ?? code;

/** The locale must be loaded. */
export const directionOf = (tag: string): string => (RIGHT_TO_LEFT.test(displayName("hour", tag)) ? "rtl" : "ltr");
