import { UnitError } from "cldr-measure";
import { findAmounts } from "cldr-measure/text";
import { requestsIn } from "../../../src/cli/request.js";
import type { Typed } from "../page/entry.js";
import { conversionOf } from "./conversion.js";
import { attempt, isMismatch, isReading, overlap, type Reading, type Setting, type Span } from "./model.js";
import { asChange, changeOf } from "./temperature.js";

type Domain = Setting["domain"];

const IN_A_KITCHEN: readonly (string | undefined)[] = ["mass", "volume", "temperature"];

/** What only joins or ends phrases. A sign, a bound or a power is not among it. */
const LOOSE_ENDS = /^[\s,;:.!?()、。，：；،]+|[\s,;:.!?()、。，：；،]+$/gu;

/** The likelier first. A text is a recipe's if that finds more of what cooks measure: "2 c flour", "1 T butter". */
function domainsFor({ text, locale }: Typed): [Domain, Domain] {
  const count = (domain: Domain): number =>
    findAmounts(text, locale, { domain }).filter(({ amount }) => IN_A_KITCHEN.includes(amount.quantity)).length;
  return count("cooking") > count(undefined) ? ["cooking", undefined] : [undefined, "cooking"];
}

/** The stretches of `source`, which is a part of the text, that lie between the amounts. */
function asideOf(source: Span, text: string, spans: readonly Span[]): string[] {
  return [source.start, ...spans.map(({ end }) => end)]
    .map((from, index) => text.slice(from, spans[index]?.start ?? source.end).replace(LOOSE_ENDS, ""))
    .filter(Boolean);
}

function spanOf(part: string, text: string): Span {
  const start = text.indexOf(part);
  return { start, end: start + part.length, text: part };
}

/** The amount that starts at `at`, or else the first, of a text with other words in it. Undefined if it has none. */
export function readingAmongWords(typed: Typed, picked?: string, at?: number): Reading | undefined {
  const { text, locale } = typed;
  const domains = domainsFor(typed);
  const spans = findAmounts(text, locale, { domain: domains[0] });
  const shown = spans.find(({ start }) => start === at) ?? spans[0];
  if (!shown) return undefined;

  function read(source: Span, only: string | undefined, wanted: Span): Reading {
    for (const domain of domains) {
      const all = findAmounts(text, locale, { domain, only });
      const index = all.findIndex((each) => overlap(each, wanted));
      const found = all[index];
      if (!found) continue;
      const aside = asideOf(source, text, spans);
      const change = changeOf(found, found.amount, typed, domain);
      const setting = { spans, shown: wanted, aside, change, domain, index };
      const [amount, end] =
        change === "sure" ? [asChange(found.amount), found.to && asChange(found.to)] : [found.amount, found.to];
      return { source: text, only, amount, end, setting };
    }
    throw new UnitError("unit-not-allowed", `'${wanted.text}' cannot be read as ${only}`);
  }

  // "2 cups flour in ml" is a request. "3 miles a day" is none, since the amount takes in its last word.
  const requests = (shown.to ? [] : requestsIn(text)).flatMap((request) => {
    const source = spanOf(request.source, text);
    if (spans.some(({ start, end }) => start < source.start || end > source.end)) return [];
    return attempt(() => conversionOf((only) => read(source, only, shown), request.target, locale, picked));
  });
  const [converted, mismatch] = [requests.find(isReading), requests.find(isMismatch)];
  if (!converted && mismatch) throw mismatch;
  return converted ?? read(spanOf(text, text), picked, shown);
}
