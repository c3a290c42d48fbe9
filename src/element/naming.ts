import { setAttribute, type View } from "./view.js";

export const NAMING_ATTRIBUTES = ["id", "aria-label", "aria-labelledby", "aria-describedby"];

function referredBy(host: HTMLElement, attribute: string): Element[] {
  const root = host.getRootNode() as Document | ShadowRoot;
  return (host.getAttribute(attribute) ?? "").split(/\s+/).flatMap((id) => root.getElementById(id) ?? []);
}

/** A node of a frame is no instance of this window's classes. */
const isElement = (node: Node): node is Element => node.nodeType === Node.ELEMENT_NODE;

/** The text that a screen reader would take from a label. */
function spokenText(node: Node, host: HTMLElement): string {
  if (!isElement(node)) return node.nodeType === Node.TEXT_NODE ? (node as Text).data : "";
  if (node === host) return "";
  const children = [...node.childNodes].filter(
    (child) => !(isElement(child) && child.matches('[hidden], [aria-hidden="true"], style, script')),
  );
  const stated = node.getAttribute("aria-label") ?? node.getAttribute("alt");
  return stated ?? children.map((child) => spokenText(child, host)).join("");
}

/** Labels name the host, but focus is on the input inside it, which no id outside the shadow root can reach. */
export class Naming {
  readonly #host: HTMLElement;
  readonly #internals: ElementInternals;
  readonly #view: View;
  readonly #observer = new MutationObserver(() => this.update());

  constructor(host: HTMLElement, internals: ElementInternals, view: View) {
    this.#host = host;
    this.#internals = internals;
    this.#view = view;
  }

  update(): void {
    const host = this.#host;
    const { input, listbox, unit, echo, message } = this.#view;
    this.#observer.disconnect();
    if (!host.isConnected) return;
    const referred = referredBy(host, "aria-labelledby");
    const stated = referred.length ? null : host.getAttribute("aria-label");
    const labels = referred.length ? referred : [...this.#internals.labels];
    const name = stated || labels.map((label) => spokenText(label, host).trim()).join(" ");
    // With no label, the input's own `title` names it.
    setAttribute(input, "aria-label", name || null);
    setAttribute(listbox, "aria-label", name || host.title || null);
    for (const label of labels) this.#observer.observe(label, { childList: true, characterData: true, subtree: true });
    input.setAttribute("aria-describedby", "unit echo message");
    const descriptions = referredBy(host, "aria-describedby");
    if (descriptions.length) input.ariaDescribedByElements = [unit, echo, message, ...descriptions];
  }
}
