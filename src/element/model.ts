import { UnitError } from "../index.js";
import { defaultValueOf, settingsOf } from "./attributes.js";
import { type Entry, entryOf, restoredEntry, savedEntry, settled, typedEntry } from "./entry.js";
import { localeOf } from "./language.js";
import { type Reader, readerOf } from "./reader.js";
import type { Members } from "./shape.js";

type Host = HTMLElement & Pick<Members, "messages" | "registry">;

/** What an element holds, and how the page's settings bear on it. */
export class Model {
  readonly #host: Host;
  /** Until the person or a script sets the value, it follows the attribute. HTML, "dirty value flag". */
  #isDirty = false;
  entry: Entry = entryOf(null);
  /** None until the element is in a document, or while there is a fault. */
  reader: Reader | undefined;
  /** A mistake of the page's, not of the person's. */
  fault: UnitError | undefined;

  constructor(host: Host) {
    this.#host = host;
  }

  /** Takes in the attributes, properties and language as they now are. The value stays. */
  refresh(): void {
    const host = this.#host;
    this.#guarded(() => {
      if (!this.#isDirty) this.#set(defaultValueOf(host));
      if (!host.isConnected) return;
      this.reader = readerOf(localeOf(host), { ...settingsOf(host), messages: host.messages, registry: host.registry });
      this.entry = settled(this.entry, this.reader);
    });
  }

  /** A value that is already held keeps its text, so a framework may hand back what it was told. */
  assign(value: number | null): void {
    this.#isDirty = true;
    this.#set(value);
  }

  type(text: string): void {
    const { reader, entry } = this;
    if (!reader || text === entry.text) return;
    this.#isDirty = true;
    this.#guarded(() => {
      this.entry = typedEntry(text, entry.previous, reader);
    });
  }

  reset(): void {
    this.#isDirty = false;
    this.entry = entryOf(null);
  }

  /** None for a value that follows the attribute, which may have changed by the time the person comes back. */
  save(): string | null {
    return this.#isDirty ? savedEntry(this.entry, this.#host.getAttribute("unit")) : null;
  }

  restore(state: string): void {
    const entry = restoredEntry(state, this.#host.getAttribute("unit"));
    if (!entry) return;
    this.#isDirty = true;
    this.entry = entry;
  }

  #set(value: number | null): void {
    if (!Object.is(value, this.entry.value)) this.entry = entryOf(value);
  }

  #guarded(change: () => void): void {
    this.fault = undefined;
    try {
      change();
    } catch (error) {
      if (!(error instanceof UnitError)) throw error;
      this.reader = undefined;
      this.fault = new UnitError(error.code, `<${this.#host.localName}>: ${error.message}`);
    }
  }
}
