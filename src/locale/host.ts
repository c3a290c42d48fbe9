import { requireLocale } from "../../data/generated/commonjs/index.js";
import type { LocaleData } from "../../data/shapes.js";

/** Reads one of CLDR's locales, synchronously. On a server they are all at hand, whether or not it is bundled. */
export const readFromHost: (tag: string) => LocaleData | undefined = requireLocale;
