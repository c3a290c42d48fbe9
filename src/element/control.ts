import type { Defaults } from "./defaults.js";
import type { Entry } from "./entry.js";
import { type Actions, listenToKeys } from "./keys.js";
import { watchLanguage } from "./language.js";
import { Listbox } from "./listbox.js";
import type { Model } from "./model.js";
import { Naming } from "./naming.js";
import { type Offer, offersFor } from "./offers.js";
import { isNumber } from "./reader.js";
import { render } from "./render.js";
import { type Direction, stepped } from "./step.js";
import { submitImplicitly } from "./submit.js";
import { adoptStyles, type View, viewIn } from "./view.js";

/** Joins the model to the shadow tree and the form, and turns what the person does into `input` and `change`. */
export class Control implements Actions {
  readonly internals: ElementInternals;
  readonly view: View;
  readonly #host: HTMLElement;
  readonly #model: Model;
  readonly #defaults: Defaults;
  readonly #listbox: Listbox;
  readonly #naming: Naming;
  #customError = "";
  #isJudged = false;
  /** The text as of the last `change`, or as the element last wrote it. */
  #committed = "";
  #reported: string | undefined;
  #stopWatching: (() => void) | undefined;

  constructor(host: HTMLElement, model: Model, defaults: Defaults) {
    this.#host = host;
    this.#model = model;
    this.#defaults = defaults;
    this.internals = host.attachInternals();
    this.view = viewIn(host);
    this.#listbox = new Listbox(this.view, (offer) => this.choose(offer));
    this.#naming = new Naming(host, this.internals, this.view);
    const { input } = this.view;
    listenToKeys(input, this.#listbox, this);
    // The browser's own event goes on through the shadow root, with the element as its target.
    input.addEventListener("input", () => {
      this.#type(input.value);
      this.offer();
    });
    input.addEventListener("focus", () => {
      this.#naming.update();
      if (this.#model.entry.reading?.alternatives && !input.readOnly) this.offer();
    });
    input.addEventListener("blur", () => this.#commit());
    host.addEventListener("invalid", () => this.#judge());
  }

  /** A capturing listener hears `input` before the element does, and must still find the new value. */
  get entry(): Entry {
    if (this.view.input.value !== this.#model.entry.text) this.#type(this.view.input.value);
    return this.#model.entry;
  }

  connect(): void {
    const page = this.#host.ownerDocument;
    this.#stopWatching?.();
    this.#stopWatching = watchLanguage(this.#host, this.refresh);
    this.#defaults.watchers.add(this.refresh);
    adoptStyles(this.#host);
    this.refresh();
    // A label may come later in the markup.
    const name = (): void => this.#naming.update();
    if (page.readyState === "loading") page.addEventListener("DOMContentLoaded", name, { once: true });
    else queueMicrotask(name);
  }

  disconnect(): void {
    this.#stopWatching?.();
    this.#defaults.watchers.delete(this.refresh);
    this.#listbox.close();
    this.#naming.update();
  }

  /** After the page has changed something. It fires no event. */
  readonly refresh = (): void => {
    const style = this.#model.reader?.style;
    this.#model.refresh();
    const { entry, reader } = this.#model;
    const { input } = this.view;
    const isRewritten = entry.text !== input.value;
    if (isRewritten) this.#committed = entry.text;
    this.#render();
    if (isRewritten || reader?.style !== style || input.readOnly || input.disabled) this.#listbox.close();
    this.#naming.update();
  };

  reset(): void {
    this.#model.reset();
    this.#isJudged = false;
    this.refresh();
  }

  setCustomValidity(message: string): void {
    this.#customError = message;
    this.#render();
  }

  offer(): void {
    const { entry, reader } = this.#model;
    this.#listbox.show(reader ? offersFor(entry, this.view.input.selectionEnd ?? 0, reader) : []);
  }

  choose({ text }: Offer): void {
    this.#enter(text);
  }

  step(direction: Direction): void {
    const { entry, reader } = this.#model;
    if (reader) this.#enter(stepped(entry, direction, reader));
  }

  submit(): void {
    this.#commit();
    if (this.internals.form) submitImplicitly(this.internals.form, this.#host);
  }

  #type(text: string): void {
    this.#model.type(text);
    this.#isJudged = false;
    this.#render();
  }

  /** Puts text in the box on the person's behalf. */
  #enter(text: string): void {
    if (text !== this.#model.entry.text) {
      this.#type(text);
      this.#host.dispatchEvent(new Event("input", { bubbles: true, composed: true }));
    }
    this.#commit();
  }

  #commit(): void {
    const { text } = this.#model.entry;
    const isChanged = text !== this.#committed;
    this.#committed = text;
    this.#listbox.close();
    // Merely passing through a blank field is no mistake.
    if (isChanged || text) this.#judge();
    if (isChanged) this.#host.dispatchEvent(new Event("change", { bubbles: true }));
  }

  #judge(): void {
    this.#isJudged = true;
    this.#render();
  }

  #render(): void {
    const { entry, reader, fault } = this.#model;
    this.internals.setFormValue(isNumber(entry.value) ? String(entry.value) : "", this.#model.save());
    const customError = fault?.message ?? this.#customError;
    render({ entry, reader, customError, isJudged: this.#isJudged }, this.#host, this.internals, this.view);
    // Attributes are set one at a time, so a fault counts only if it outlasts the script that is setting them.
    if (fault?.message !== this.#reported) queueMicrotask(() => this.#report());
  }

  #report(): void {
    const { fault } = this.#model;
    // An element that is not yet in the page may be half made.
    if (!this.#host.isConnected) return;
    if (fault && fault.message !== this.#reported) reportError(fault);
    this.#reported = fault?.message;
  }
}
