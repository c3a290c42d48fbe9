import type { Offer } from "./offers.js";
import type { Direction } from "./step.js";
import { create, setAttribute, type View } from "./view.js";

/** The popup of ARIA's combobox pattern. Focus stays in the input, and no option is active until it is moved to. */
export class Listbox {
  readonly #view: View;
  #offers: readonly Offer[] = [];
  #active = -1;

  constructor(view: View, choose: (offer: Offer) => void) {
    this.#view = view;
    view.listbox.addEventListener("mousedown", (event) => event.preventDefault());
    view.listbox.addEventListener("click", (event) => {
      const offer = this.#offers[[...view.listbox.children].indexOf(event.target as Element)];
      if (offer) choose(offer);
    });
  }

  get isOpen(): boolean {
    return this.#offers.length > 0;
  }

  get active(): Offer | undefined {
    return this.#offers[this.#active];
  }

  show(offers: readonly Offer[]): void {
    const { input, listbox } = this.#view;
    this.#offers = offers;
    listbox.replaceChildren(
      ...offers.map(({ label }, index) => create("div", { id: `option-${index}`, role: "option" }, label)),
    );
    listbox.hidden = !this.isOpen;
    input.setAttribute("aria-expanded", String(this.isOpen));
    this.#activate(-1);
  }

  close(): void {
    this.show([]);
  }

  move(direction: Direction): void {
    const { length } = this.#offers;
    const from = direction > 0 ? this.#active : Math.max(this.#active, 0);
    this.#activate((from + direction + length) % length);
  }

  /** Leaves the options for the text. */
  leave(): void {
    this.#activate(-1);
  }

  #activate(active: number): void {
    const options = [...this.#view.listbox.children];
    this.#active = active;
    for (const [index, option] of options.entries()) {
      option.setAttribute("part", index === active ? "option active" : "option");
      option.setAttribute("aria-selected", String(index === active));
    }
    setAttribute(this.#view.input, "aria-activedescendant", options[active]?.id ?? null);
    options[active]?.scrollIntoView({ block: "nearest" });
  }
}
