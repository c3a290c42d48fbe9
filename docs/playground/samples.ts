import type { State } from "./state.js";

/** The readers who are shown each amount. */
export const READERS: readonly string[] = [
  "en-US",
  "en-GB",
  "de-DE",
  "fr-FR",
  "sv-SE",
  "pt-BR",
  "ru-RU",
  "hi-IN",
  "ja-JP",
  "zh-CN",
  "ar-EG",
  "he-IL",
];

/** Offered in the locale box, which takes any other tag too. */
export const SUGGESTED_LOCALES: readonly string[] =
  "ar bn cs da de de-CH el en-GB en-IN en-US es es-MX fa fi fr he hi hu id it ja ko nb nl pl pt ro ru sv sw th tr uk vi zh zh-TW".split(
    " ",
  );

export const EXAMPLES: readonly Pick<State, "text" | "locale" | "usage">[] = [
  { text: `5'11"`, locale: "en-US", usage: "person-height" },
  { text: "1½ cups", locale: "en-US", usage: "fluid" },
  { text: "6,5 l/100 km", locale: "de", usage: "vehicle-fuel" },
  { text: "2 millions d’ha", locale: "fr", usage: "geograph" },
  { text: "минус 12 °C", locale: "ru", usage: "weather" },
  { text: "3万4500メートル", locale: "ja", usage: "road" },
  { text: "٧٥ كيلوغرام", locale: "ar", usage: "person" },
  { text: "12 kilomter", locale: "en-US", usage: "road" },
];
