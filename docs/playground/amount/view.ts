import { element, inLanguage, note } from "../page/dom.js";
import { localeName, territoryName, territoryOf } from "../page/locales.js";
import { cautionsOf } from "./cautions.js";
import type { Reading, Setting } from "./model.js";
import { answerDigits, digitsFor, written } from "./wording.js";

function headline(reading: Reading, locale: string): string {
  const { amount, converted } = reading;
  if (!converted) return written(reading, locale, digitsFor(amount));
  return `${amount.format(locale, digitsFor(amount))} = ${converted.format(locale, answerDigits(converted))}`;
}

function asideView({ aside }: Setting, locale: string): HTMLElement[] {
  const words = aside.flatMap((each) => [" ", element("q", {}, inLanguage(each, locale))]);
  return words.length ? [element("p", { id: "aside" }, element("span", { dir: "ltr" }, "Left aside:", ...words))] : [];
}

export function readingView(reading: Reading, locale: string): HTMLElement[] {
  return [
    element("p", { id: "answer" }, inLanguage(headline(reading, locale), locale)),
    ...(reading.setting ? asideView(reading.setting, locale) : []),
    ...cautionsOf(reading, locale).map((text) => note("caution", text)),
    ...(reading.daysPerYear ? [note("hint", `Assumes ${reading.daysPerYear} days a year.`)] : []),
  ];
}

/** The terms of a description list. With no reading they are blank. */
export function factsView(reading?: Reading, locale = ""): HTMLElement[] {
  const ends = reading?.end ? [reading.amount, reading.end] : reading ? [reading.converted ?? reading.amount] : [];
  const fact = (name: string, value: Node): HTMLElement =>
    element("div", {}, element("dt", {}, name), element("dd", {}, reading ? value : "–"));
  const code = (texts: string[]): HTMLElement => element("code", { dir: "ltr" }, texts.join(" – "));
  const language = locale && localeName(locale) + (reading?.setting?.domain ? ", as a recipe" : "");
  return [
    fact("Exact value", code(ends.map((each) => each.toJSON().value))),
    fact("Unit", code([...new Set(ends.map((each) => each.unit))])),
    fact("Measures", code([ends[0]?.quantity ?? "no named quantity"])),
    fact("Read in", inLanguage(language, "en")),
  ];
}

export function territoryCard(reader: string, text: string): HTMLElement {
  const place = [element("bdi", {}, territoryName(territoryOf(reader))), " ", element("bdi", {}, reader)];
  return element("li", {}, element("small", {}, ...place), element("p", {}, inLanguage(text, reader)));
}
