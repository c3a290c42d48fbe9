import { detached, remember } from "../support/cache.js";
import { checkLimit, MAX_ID_LENGTH } from "../support/limits.js";
import { invalidOption } from "../support/options.js";

/**
 * A BCP 47 tag, or several in order of preference, as `Intl` takes them. Left out, it is the host's default.
 *
 * @example
 * const choices: Locales[] = ["de-CH", ["gsw", "de"], new Intl.Locale("en-u-ms-metric")];
 */
export type Locales = string | Intl.Locale | readonly (string | Intl.Locale)[] | undefined;

/** A canonical tag, taken apart. */
export interface Tag {
  /** Without extensions. */
  readonly name: string;
  readonly language: string;
  readonly script: string | undefined;
  readonly region: string | undefined;
  readonly variant: string | undefined;
  /** The value of a `-u-` keyword. */
  keyword(key: string): string | undefined;
}

const tags = new Map<unknown, Tag>();
let hostDefault: string | undefined;

function canonical(text: unknown): string {
  if (typeof text === "string") {
    checkLimit("the length of the locale tag", text.length, MAX_ID_LENGTH);
    try {
      return Intl.getCanonicalLocales(text)[0] as string;
    } catch {
      // Reported below, with the tag.
    }
  }
  throw invalidOption("a locale", "a BCP 47 tag such as 'en-US'", text);
}

export function readTag(text: unknown): Tag {
  const known = tags.get(text);
  if (known) return known;
  const [name = "", ...extensions] = canonical(text)
    .replace(/-x-.*/, "")
    .split(/-(?=\w-)/);
  const [, language = "", script, region, variant] =
    /^(\w+)(?:-([A-Z][a-z]{3}))?(?:-([A-Z]{2}|\d{3}\b))?(?:-(\w+))?/.exec(name) ?? [];
  const words = extensions.find((extension) => extension.startsWith("u-"))?.split("-") ?? [];
  const keyword = (key: string): string | undefined =>
    words.includes(key) ? words[words.indexOf(key) + 1] : undefined;
  return remember(tags, detached(text), { name, language, script, region, variant, keyword });
}

/** Unlike `instanceof`, this knows one from another realm. */
const isIntlLocale = (value: unknown): boolean => Object(value)[Symbol.toStringTag] === "Intl.Locale";

/** The tags that the caller asked for; none if the host's default is meant. */
export function requestedTags(locales: Locales): Tag[] {
  const list: readonly unknown[] = locales === undefined ? [] : Array.isArray(locales) ? locales : [locales];
  return list.map((locale) => readTag(isIntlLocale(locale) ? String(locale) : locale));
}

export function hostTag(): Tag {
  // Under LANG=de_DE@euro, V8 reports a private use subtag that it then refuses to read.
  hostDefault ??= new Intl.NumberFormat().resolvedOptions().locale.replace(/-x-.*/, "");
  return readTag(hostDefault);
}
