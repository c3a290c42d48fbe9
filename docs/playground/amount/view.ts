import { element, inLanguage } from "../page/dom.js";
import { localeName, territoryName, territoryOf } from "../page/locales.js";
import type { Reading } from "./reading.js";
import { answerDigits, digitsFor, written } from "./wording.js";

function headline(reading: Reading, locale: string): string {
  const { amount, converted } = reading;
  if (!converted) return written(reading, locale, digitsFor(amount));
  return `${amount.format(locale, digitsFor(amount))} = ${converted.format(locale, answerDigits(converted))}`;
}

export function readingView(reading: Reading, locale: string): HTMLElement[] {
  const { amount, end, converted = amount, daysPerYear } = reading;
  const ends = end ? [amount, end] : [converted];
  const fact = (name: string, value: Node): HTMLElement =>
    element("div", {}, element("dt", {}, name), element("dd", {}, value));
  const code = (texts: string[]): HTMLElement => element("code", { dir: "ltr" }, texts.join(" – "));
  return [
    element("p", { id: "answer" }, inLanguage(headline(reading, locale), locale)),
    element(
      "dl",
      {},
      fact("Exact value", code(ends.map((each) => each.toJSON().value))),
      fact("Unit", code([...new Set(ends.map((each) => each.unit))])),
      fact("Measures", code([converted.quantity ?? "no named quantity"])),
      fact("Read in", inLanguage(localeName(locale), "en")),
      ...(daysPerYear ? [fact("Assumes", inLanguage(`${daysPerYear} days a year`, "en"))] : []),
    ),
  ];
}

export function territoryCard(reader: string, text: string): HTMLElement {
  const place = [`${territoryName(territoryOf(reader))} · `, element("span", { className: "tag" }, reader)];
  return element(
    "li",
    {},
    element("small", {}, element("bdi", {}, ...place)),
    element("p", {}, inLanguage(text, reader)),
  );
}
