import { UnitError } from "../index.js";
import { defaultValueOf, fieldSettingsOf, preferAttributeOf } from "./attributes.js";
import type { Defaults } from "./defaults.js";
import { type Entry, entryOf, restoredEntry, savedEntry, settled, typedEntry } from "./entry.js";
import { languageOf } from "./language.js";
import { type FieldReader, fieldReaderOf, isNumber } from "./reader.js";
import type { Members, UnitInputDefaults } from "./shape.js";

type Host = HTMLElement & Pick<Members, "messages" | "registry">;

/** What an element holds, and how the page's settings bear on it. */
export class Model {
  readonly #host: Host;
  readonly #defaults: Defaults;
  /** Until the person or a script sets the value, it follows the attribute. HTML, "dirty value flag". */
  #isDirty = false;
  /** The last value that the page assigned. */
  #assigned: number | null = null;
  #isEditedSince = false;
  /** Whether the page hands back what the person types, and so keeps the value in its own state. */
  #isControlled = false;
  entry: Entry = entryOf(null);
  /** None while there is a fault. */
  reader: FieldReader | undefined;
  /** A mistake of the page's, not of the person's. */
  fault: UnitError | undefined;

  constructor(host: Host, defaults: Defaults) {
    this.#host = host;
    this.#defaults = defaults;
  }

  /** The settings that have defaults. */
  get shared(): UnitInputDefaults {
    const { messages, registry } = this.#host;
    return this.#defaults.under({ messages, registry, prefer: preferAttributeOf(this.#host) });
  }

  /** Takes in the attributes, properties and language as they now are. The value stays. */
  refresh(): void {
    const host = this.#host;
    this.#guarded(() => {
      if (!this.#isDirty) this.#set(defaultValueOf(host));
      this.reader = fieldReaderOf(languageOf(host), { ...fieldSettingsOf(host), ...this.shared });
      this.entry = settled(this.entry, this.reader);
    });
  }

  /** A value that is already held keeps its text, so a framework may hand back what it was told. */
  assign(value: number | null): void {
    this.#isControlled ||= this.#isEditedSince && Object.is(value, this.entry.value);
    this.#isEditedSince = false;
    this.#assigned = value;
    this.#isDirty = true;
    this.#set(value);
  }

  type(text: string): void {
    const { reader, entry } = this;
    if (!reader || text === entry.text) return;
    this.#isDirty = true;
    this.#isEditedSince = true;
    this.#guarded(() => {
      this.entry = typedEntry(text, entry.previous, reader);
    });
  }

  /** A framework does not assign an unchanged value again, so its last one stands where the attribute says nothing newer. */
  reset(): void {
    const assigned = this.#assigned;
    const isPages = this.#isControlled || (isNumber(assigned) && !this.#host.hasAttribute("value"));
    this.#isDirty = isPages;
    this.#isEditedSince = false;
    this.entry = entryOf(isPages && isNumber(assigned) ? assigned : null);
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
