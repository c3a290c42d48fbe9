import { unit } from "cldr-measure";
import { languageOf, territoryOf } from "../page/locales.js";

/** The first few differ most, since a phone shows only those. The last gives way to a visitor who is none of them. */
export const READERS: readonly string[] =
  "en-US de-DE ja-JP fr-FR ar-EG hi-IN en-GB ru-RU zh-CN sv-SE he-IL pt-BR".split(" ");

/** The readers who are shown each amount, the one who typed it first. */
export function readersWith(locale: string): string[] {
  const isSame = (reader: string): boolean =>
    languageOf(reader) === languageOf(locale) && territoryOf(reader) === territoryOf(locale);
  return [locale, ...READERS.filter((reader) => !isSame(reader))].slice(0, READERS.length);
}

export const openingText = (locale: string): string => unit("1.8", "meter").format(locale, { unitDisplay: "short" });

export const EXAMPLES: readonly { readonly text: string; readonly locale: string }[] = [
  { text: "10 km to miles", locale: "en-US" },
  { text: "2 cups flour", locale: "en-US" },
  { text: `5'11"`, locale: "en-US" },
  { text: "6,5 l/100 km", locale: "de" },
  { text: "2 millions d’ha", locale: "fr" },
  { text: "минус 12 °C", locale: "ru" },
  { text: "3万4500メートル", locale: "ja" },
  { text: "٧٥ كيلوغرام", locale: "ar" },
  { text: "12 kilomter", locale: "en-US" },
];
