import type { Unit } from "cldr-measure";
import { formatOptions, type State } from "./state.js";

const regions = new Intl.DisplayNames("en", { type: "region" });

/** Strings become text nodes, so what a visitor types is never read as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Text in a language, set in that language's direction. */
const inLanguage = (text: string, lang: string): HTMLElement => element("bdi", { lang }, text);

export function chip(text: string, lang: string, onclick: () => void): HTMLElement {
  return element("button", { type: "button", onclick }, inLanguage(text, lang));
}

export function readingOf(amount: Unit, locale: string): HTMLElement {
  const fact = (name: string, value: Node): HTMLElement =>
    element("div", {}, element("dt", {}, name), element("dd", {}, value));
  const code = (text: string): HTMLElement => element("code", { dir: "ltr" }, text);
  return element(
    "dl",
    {},
    fact("Read as", inLanguage(amount.format(locale, { maximumSignificantDigits: 15 }), locale)),
    fact("Exact value", code(amount.toJSON().value)),
    fact("Unit", code(amount.unit)),
    fact("Measures", code(amount.quantity ?? "no named quantity")),
  );
}

export function problemOf({ message }: Error): HTMLElement {
  return element("p", { className: "error" }, element("span", { dir: "ltr" }, message));
}

export function territoryCard(amount: Unit, reader: string, state: State): HTMLElement {
  const place = `${regions.of(new Intl.Locale(reader).region as string)} · ${reader}`;
  const text = amount.format(reader, formatOptions(state));
  return element("li", {}, element("small", {}, place), element("p", {}, inLanguage(text, reader)));
}

/** Offers some values and returns the one selected: `wanted` if it is among them, or else the first. */
export function offer(select: HTMLSelectElement, values: readonly string[], wanted: string): string {
  select.replaceChildren(...values.map((value) => element("option", { selected: value === wanted }, value)));
  return select.value;
}
