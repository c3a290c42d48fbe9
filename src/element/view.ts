import { oncePer } from "../support/cache.js";
import { STYLES } from "./styles.js";

/** The shadow tree. It is built from nodes, so no text is ever parsed as markup. */
export interface View {
  readonly box: HTMLElement;
  readonly input: HTMLInputElement;
  readonly unit: HTMLElement;
  readonly listbox: HTMLElement;
  readonly echo: HTMLElement;
  readonly message: HTMLElement;
}

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, string>>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

export function setAttribute(element: Element, name: string, value: string | null): void {
  if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value);
}

/** A live region speaks again when its text is replaced, even by the same. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** Unlike a `<style>`, a constructed sheet passes a strict content security policy. It serves only one document. */
const sheetOf = oncePer((page: Document): CSSStyleSheet => {
  const sheet = new (page.defaultView as typeof window).CSSStyleSheet();
  sheet.replaceSync(STYLES);
  return sheet;
});

/** A shadow root loses its sheets when it moves to another document, such as a frame's. */
export function adoptStyles({ shadowRoot, ownerDocument }: HTMLElement): void {
  if (!shadowRoot || !ownerDocument.defaultView) return;
  const sheet = sheetOf(ownerDocument);
  const sheets = [...shadowRoot.adoptedStyleSheets];
  if (!sheets.includes(sheet)) shadowRoot.adoptedStyleSheets = [sheet, ...sheets];
}

export function viewIn(host: HTMLElement): View {
  const input = create("input", {
    part: "input",
    role: "combobox",
    "aria-autocomplete": "list",
    "aria-controls": "listbox",
    "aria-expanded": "false",
    // On a right-to-left page, 5'11 would otherwise look like 11'5.
    dir: "auto",
    autocomplete: "off",
    // A phone's corrections would change the unit: mm is not Mm.
    autocapitalize: "off",
    autocorrect: "off",
    spellcheck: "false",
  });
  const unit = create("span", { part: "unit", id: "unit" });
  const listbox = create("div", { part: "listbox", id: "listbox", role: "listbox", hidden: "" });
  const echo = create("div", { part: "echo", id: "echo" });
  const message = create("div", { part: "message", id: "message" });
  const box = create("div", { part: "box" }, input, unit, listbox);
  const root = host.attachShadow({ mode: "open", delegatesFocus: true });
  root.append(box, create("div", { part: "note", "aria-live": "polite" }, echo, message));
  return { box, input, unit, listbox, echo, message };
}
