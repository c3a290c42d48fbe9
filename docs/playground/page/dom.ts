export const byId = <Kind extends HTMLElement>(id: string): Kind => document.getElementById(id) as Kind;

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
export const inLanguage = (text: string, lang: string): HTMLElement => element("bdi", { lang }, text);

export function chip(text: string, lang: string, onclick: () => void): HTMLElement {
  return element("button", { type: "button", onclick }, inLanguage(text, lang));
}

export function note(className: "error" | "caution" | "hint", text: string): HTMLElement {
  return element("p", { className }, element("span", { dir: "ltr" }, text));
}

/** Offers values under their labels, and returns the one selected: `wanted` if it is among them, or else the first. */
export function offer(
  select: HTMLSelectElement,
  values: readonly string[],
  wanted: string,
  labelOf: (value: string) => string = String,
): string {
  select.replaceChildren(
    ...values.map((value) => element("option", { value, selected: value === wanted }, labelOf(value))),
  );
  return select.value;
}
