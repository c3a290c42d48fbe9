import { availableTag } from "../locale/available.js";
import { findData, localeWatchers } from "../locale/store.js";
import { readTag } from "../locale/tag.js";
import { quote, UnitError } from "../support/errors.js";

/** The element, and the hosts of the shadow roots that it is in, from the inside out. */
function hostsOf(element: Element): Element[] {
  const root = element.getRootNode();
  return root instanceof ShadowRoot ? [element, ...hostsOf(root.host)] : [element];
}

/**
 * The nearest `lang`, or else the browser's language. No other locale's data may stand in for its own, not even its
 * parent's: "1.500" is 1500 in `es` and 1.5 in `es-MX`.
 */
export function localeOf(element: Element): string {
  const marked = hostsOf(element).map((host) => host.closest("[lang]"));
  const lang = marked.find(Boolean)?.getAttribute("lang") || navigator.language;
  const tag = availableTag(readTag(lang));
  if (tag && findData(tag)) return lang;
  throw new UnitError(
    "locale-not-loaded",
    tag
      ? `the locale ${quote(lang)} is not loaded; import 'cldr-measure/locales/${tag}' and pass it to addLocale`
      : `CLDR has no locale for ${quote(lang)}; give the element a lang that it has`,
  );
}

/** Calls back when `localeOf` may have changed. It returns the way to stop. */
export function watchLocale(element: Element, changed: () => void): () => void {
  const observer = new MutationObserver(changed);
  for (const host of hostsOf(element)) {
    observer.observe(host.getRootNode(), { attributeFilter: ["lang"], subtree: true });
  }
  localeWatchers.add(changed);
  return () => {
    observer.disconnect();
    localeWatchers.delete(changed);
  };
}
