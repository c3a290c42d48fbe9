import { availableTag } from "../locale/available.js";
import { fallbackTags } from "../locale/fallback.js";
import { findData, localeWatchers } from "../locale/store.js";
import { readTag, type Tag } from "../locale/tag.js";
import { territoryOf } from "../preferences/territory.js";
import { quote, UnitError, unlessRefused } from "../support/errors.js";

/** The locale that an element reads and writes in. */
export interface ElementLocale {
  readonly locale: string;
  /** Whether it only stands in for the person's own, whose separators may be others. */
  readonly isStandIn: boolean;
}

/** The element, and the hosts of the shadow roots that it is in, from the inside out. */
function hostsOf(element: Element): Element[] {
  const root = element.getRootNode();
  // In a frame, a shadow root is no instance of this window's class.
  const host = root.nodeType === Node.DOCUMENT_FRAGMENT_NODE && (root as Partial<ShadowRoot>).host;
  return host ? [element, ...hostsOf(host)] : [element];
}

function isAtHand(tag: Tag): boolean {
  const available = availableTag(tag);
  return !!available && !!findData(available);
}

/** No other locale's data may stand in for the page's, not even its parent's: "1.500" is 1500 in `es` and 1.5 in `es-MX`. */
function pageLanguage(lang: string): ElementLocale {
  const tag = readTag(lang);
  if (isAtHand(tag)) return { locale: lang, isStandIn: false };
  const available = availableTag(tag);
  throw new UnitError(
    "locale-not-loaded",
    available
      ? `the locale ${quote(lang)} is not loaded; import 'cldr-measure/locales/${available}' and pass it to addLocale`
      : `CLDR has no locale for ${quote(lang)}; give the element a lang that it has`,
  );
}

/** A page cannot know these in advance. The first that has any data serves, or else English, with the person's own units. */
function personalLanguage(langs: readonly string[]): ElementLocale {
  const readable = langs.filter((lang) => unlessRefused(() => readTag(lang)));
  const [own = "en"] = readable;
  if (isAtHand(readTag(own))) return { locale: own, isStandIn: false };
  const hasData = (tag: Tag): boolean => !!availableTag(tag) && [...fallbackTags(tag)].some(findData);
  const { name } = readable.map(readTag).find(hasData) ?? readTag("en");
  const territory = territoryOf(readTag(own), undefined).toLowerCase();
  return { locale: `${name}-u-rg-${territory}zzzz`, isStandIn: true };
}

/** What Chrome marks a page with when it translates it, and changes its `lang`. */
const TRANSLATED = "html.translated-ltr, html.translated-rtl";

/** The nearest `lang`, or else the browser's language. An element that is not yet in the page has the page's. */
export function languageOf(element: Element): ElementLocale {
  const marked = hostsOf(element).map((host) => host.closest("[lang]"));
  const nearest = marked.find(Boolean) ?? element.ownerDocument.documentElement;
  const lang = nearest?.getAttribute("lang");
  if (lang && !nearest.matches(TRANSLATED)) return pageLanguage(lang);
  return personalLanguage([...(lang ? [lang] : []), navigator.language, ...navigator.languages]);
}

/** Calls back when `languageOf` may have changed. It returns the way to stop. */
export function watchLanguage(element: Element, changed: () => void): () => void {
  const observer = new MutationObserver(changed);
  for (const host of hostsOf(element)) {
    observer.observe(host.getRootNode(), { attributeFilter: ["lang"], subtree: true });
  }
  observer.observe(element.ownerDocument.documentElement, { attributeFilter: ["class"] });
  localeWatchers.add(changed);
  return () => {
    observer.disconnect();
    localeWatchers.delete(changed);
  };
}
