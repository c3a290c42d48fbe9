import { amountOf } from "../api/unit.js";
import type { Unit } from "../index.js";
import { readPrefer } from "../preferences/options.js";
import { storable } from "../records/field.js";
import { functionsOf } from "../records/functions.js";
import { adoptProperties, authorNumber, preferAttributeOf, reflect, reflected } from "./attributes.js";
import { Control } from "./control.js";
import type { Defaults } from "./defaults.js";
import { Model } from "./model.js";
import { NAMING_ATTRIBUTES } from "./naming.js";
import { isNumber } from "./reader.js";
import { INPUT_ATTRIBUTES } from "./render.js";
import type { Members } from "./shape.js";
import { setAttribute } from "./view.js";

/** The class is made on demand, since a server has no `HTMLElement` and each name needs a class of its own. */
export function unitInputClass(defaults: Defaults): CustomElementConstructor {
  class UnitInput extends HTMLElement implements Members {
    static readonly formAssociated = true;
    static readonly observedAttributes = [
      ...Object.values(reflected()),
      "prefer",
      ...INPUT_ATTRIBUTES,
      ...NAMING_ATTRIBUTES,
    ];

    readonly #model: Model = new Model(this, defaults);
    readonly #control: Control = new Control(this, this.#model, defaults);
    #messages: Members["messages"];
    #registry: Members["registry"];
    /** An amount that was set before the unit to convert it to. */
    #waiting: Unit | undefined;

    get value(): number | null {
      return this.#control.entry.value;
    }

    set value(given: number | string | null | undefined) {
      const value = Number.isNaN(given) ? Number.NaN : (authorNumber("value", given) ?? null);
      // A page that keeps null for unreadable text hands that back after each key.
      const isHalfTyped = Number.isNaN(this.value) && this.matches(":focus");
      this.#waiting = undefined;
      this.#model.assign(value === null && isHalfTyped ? Number.NaN : value);
      this.#control.refresh();
    }

    get amount(): Unit | null {
      const { value, reading } = this.#control.entry;
      const id = this.getAttribute("unit");
      if (!id || !isNumber(value)) return this.#waiting ?? null;
      const exact = this.#model.reader?.settings.unit === id ? reading?.typed?.to(id) : undefined;
      return exact?.value === value ? exact : functionsOf(this.#model.shared.registry).unit(value, id);
    }

    set amount(amount: Unit | null | undefined) {
      if (amount === null || amount === undefined) {
        // Null is also what unreadable text reports.
        this.value = Number.isNaN(this.value) ? Number.NaN : null;
        return;
      }
      amountOf(amount);
      const id = this.getAttribute("unit");
      if (id) this.value = storable((this.#model.shared.registry?.from(amount) ?? amount).to(id));
      else this.#waiting = amount;
    }

    get prefer(): Members["prefer"] {
      return preferAttributeOf(this);
    }

    set prefer(prefer: Members["prefer"] | string | null) {
      const isText = typeof prefer === "string" || prefer === null || prefer === undefined;
      setAttribute(this, "prefer", isText ? (prefer ?? null) : JSON.stringify(readPrefer(prefer)));
    }

    get messages(): Members["messages"] {
      return this.#messages;
    }

    set messages(messages: Members["messages"]) {
      this.#messages = messages ?? undefined;
      this.#control.refresh();
    }

    get registry(): Members["registry"] {
      return this.#registry;
    }

    set registry(registry: Members["registry"]) {
      this.#registry = registry ?? undefined;
      this.#control.refresh();
    }

    get form(): HTMLFormElement | null {
      return this.#control.internals.form;
    }

    /** React assigns `form="id"` to the property. */
    set form(id: unknown) {
      setAttribute(this, "form", typeof id === "string" ? id : null);
    }

    get labels(): NodeList {
      return this.#control.internals.labels;
    }

    get validity(): ValidityState {
      return this.#control.internals.validity;
    }

    get validationMessage(): string {
      return this.willValidate ? this.#control.internals.validationMessage : "";
    }

    get willValidate(): boolean {
      return this.#control.internals.willValidate;
    }

    checkValidity(): boolean {
      return this.#control.internals.checkValidity();
    }

    reportValidity(): boolean {
      return this.#control.internals.reportValidity();
    }

    setCustomValidity(message: string): void {
      this.#control.setCustomValidity(String(message));
    }

    select(): void {
      this.#control.view.input.select();
    }

    connectedCallback(): void {
      adoptProperties(this, [...Object.keys(reflected()), "prefer", "registry", "messages", "value", "amount"]);
      this.#control.connect();
    }

    disconnectedCallback(): void {
      this.#control.disconnect();
    }

    attributeChangedCallback(): void {
      this.#control.refresh();
      if (this.#waiting) this.amount = this.#waiting;
    }

    formDisabledCallback(): void {
      this.#control.refresh();
    }

    formResetCallback(): void {
      this.#control.reset();
    }

    formStateRestoreCallback(state: unknown, mode: "restore" | "autocomplete"): void {
      if (mode !== "restore" || typeof state !== "string") return;
      this.#model.restore(state);
      this.#control.refresh();
    }
  }
  reflect(UnitInput.prototype);
  return UnitInput;
}
