import { loadLocale } from "cldr-measure/load";

export interface Typed {
  readonly text: string;
  readonly locale: string;
}

interface Listener {
  /** Called once the locale is loaded. What it throws is a problem with the text. */
  show(typed: Typed): void;
  refuse(error: Error): void;
  edited?(): void;
}

/**
 * A text box and the box for its locale. A sample or a link only lends its locale: a text that replaces it is read in the
 * visitor's own again, or else "1,000 miles" after a German sample would be one mile.
 */
export class Entry {
  readonly #text: HTMLInputElement | HTMLTextAreaElement;
  readonly #locale: HTMLInputElement;
  readonly #listener: Listener;
  #own: string;
  #turn = 0;

  constructor(text: HTMLInputElement | HTMLTextAreaElement, locale: HTMLInputElement, own: string, listener: Listener) {
    this.#text = text;
    this.#locale = locale;
    this.#listener = listener;
    this.#own = locale.value = own;
    let replacesAll = false;
    text.addEventListener("beforeinput", () => {
      replacesAll = text.selectionStart === 0 && text.selectionEnd === text.value.length;
    });
    text.addEventListener("input", () => {
      if (replacesAll || !text.value) locale.value = this.#own;
      listener.edited?.();
      void this.refresh();
    });
    locale.addEventListener("input", () => {
      this.#own = locale.value;
      listener.edited?.();
      void this.refresh();
    });
  }

  get typed(): Typed {
    return { text: this.#text.value, locale: this.#locale.value.trim() };
  }

  /** Whether the locale is a sample's or a link's, and not the visitor's. */
  get isLent(): boolean {
    return this.#locale.value !== this.#own;
  }

  fill({ text, locale }: Typed): void {
    this.#text.value = text;
    this.#locale.value = locale;
    void this.refresh();
  }

  async refresh(): Promise<void> {
    const turn = ++this.#turn;
    const { typed } = this;
    let invalid: HTMLElement | undefined = this.#locale;
    try {
      await loadLocale(typed.locale);
      if (turn !== this.#turn) return;
      invalid = this.#text;
      this.#listener.show(typed);
      invalid = undefined;
    } catch (error) {
      if (turn !== this.#turn) return;
      this.#listener.refuse(error as Error);
    }
    for (const box of [this.#text, this.#locale]) box.ariaInvalid = String(box === invalid);
  }
}
