/** A number in words, as it stands before a name. */
import type { Locale } from "../locale/store.js";
import type { Settings } from "./settings.js";
import { type Decimal, spellDecimal, spellerOf } from "./spell-decimal.js";
import type { WrittenNumber } from "./written-number.js";

/** Digits that are read out one by one agree with nothing: "eins Komma fünf Stunden". Tenths and hundredths do. */
function setForDecimals(agreeing: string, locale: Locale): string {
  const { rules = [], special = {} } = spellerOf(locale).sets.get(agreeing) ?? {};
  const standsFor = rules.length === 1 && /^=(.*)=$/.exec(rules[0]?.body ?? "")?.[1];
  const rule = special["x.x"];
  if (!rule && standsFor) return setForDecimals(standsFor, locale);
  return !rule || /^←←[^←→]*→+$/.test(rule) ? "numbering" : agreeing;
}

/** "un millón de metros". The languages that need the word are those with a plural category for whole millions. */
function linkAfterMillions({ shown, category }: WrittenNumber, locale: Locale, name: string): string {
  const of = locale.words?.of?.split("|") ?? [];
  if (category !== "many" || locale.cases.length || shown?.fraction || !shown?.whole.endsWith("000000")) return "";
  const link = (/^[aeiouéèh]/i.test(name) && of.find((word) => word.endsWith("'"))) || of[0];
  return link && !name.startsWith(link) ? ` ${link}` : "";
}

/** Before a name, one may turn into the article: "un'ora". */
function oneBefore(name: string, words: string, { counting }: Locale): string {
  const change = counting?.one?.find(([usual, before]) => words.endsWith(usual) && new RegExp(before).test(name));
  return change ? words.slice(0, -change[0].length) + change[2] : words;
}

export const isNegative = ({ sign }: WrittenNumber): boolean => sign.some(({ type }) => type === "minusSign");

/** With the word for minus. It is undefined where the rules have no words for the number. */
export function speltNumber(
  written: WrittenNumber,
  agreeing: string,
  name: string,
  { locale, numbering }: Settings,
): string | undefined {
  const { shown } = written;
  if (!shown) return undefined;
  const decimal: Decimal = {
    ...shown,
    negative: isNegative(written),
    point: numbering.decimal,
    asNumber: locale.counting?.decimalsAsNumber,
  };
  const spell = (set: string): string | undefined => spellDecimal(spellerOf(locale), set, decimal)?.trim();
  if (shown.fraction) {
    // "A million and five tenths" may be heard as 1.5 million, and the words for such parts run out.
    const [usual, digitwise] = [spell(setForDecimals(agreeing, locale)), spell("digitwise")];
    return shown.whole.endsWith("000") ? (digitwise ?? usual) : (usual ?? digitwise);
  }
  // A number that ends the phrase counts nothing: "Beaufort eins".
  if (!name) return spell("numbering");
  const words = spell(agreeing);
  if (!words) return undefined;
  return shown.whole === "1" ? oneBefore(name, words, locale) : words + linkAfterMillions(written, locale, name);
}
