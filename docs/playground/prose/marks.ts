import type { UnitParserOptions } from "cldr-measure";
import { findAmounts } from "cldr-measure/text";
import { element } from "../page/dom.js";
import type { Typed } from "../page/entry.js";

/** An amount of more characters may not fit on a line of a phone. */
const LONGEST_UNBROKEN = 20;

/** A text with each of its amounts in a `<mark>`, whose title says what was read. */
export function marked({ text, locale }: Typed, options?: UnitParserOptions): DocumentFragment {
  const fragment = new DocumentFragment();
  let done = 0;
  for (const { start, end, amount, to } of findAmounts(text, locale, options)) {
    const title = to ? `${amount.toString()} to ${to.toString()}` : amount.toString();
    const className = end - start <= LONGEST_UNBROKEN ? "unbroken" : "";
    fragment.append(text.slice(done, start), element("mark", { title, className }, text.slice(start, end)));
    done = end;
  }
  fragment.append(text.slice(done));
  return fragment;
}
