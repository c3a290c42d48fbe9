import type { Domain, PreferenceOptions, Unit, UnitId, UnitRegistry } from "../index.js";
import type { Messages } from "../messages/shape.js";

/** Settings for every element of one name. An element's own come first. */
export interface UnitInputDefaults {
  /** Wording for the person typing, as a field takes it. */
  messages?: Messages | readonly Messages[] | undefined;
  /** What `defineUnits` returned. */
  registry?: UnitRegistry<string> | undefined;
  /** `"everyday"`, or one user's choices. */
  prefer?: PreferenceOptions["prefer"];
}

type Numeric = number | string | null | undefined;

/** What a template may set on the element, for the types of a framework. */
export interface UnitInputAttributes extends UnitInputDefaults, Pick<PreferenceOptions, "usage" | "territory"> {
  /** The id of the unit that `value`, `min` and `max` are in. */
  unit: UnitId;
  name?: string | undefined;
  form?: string | undefined;
  domain?: Domain | undefined;
  placeholder?: string | undefined;
  value?: Numeric;
  defaultValue?: Numeric;
  amount?: Unit | null | undefined;
  min?: Numeric;
  max?: Numeric;
  step?: Numeric;
  required?: boolean | undefined;
  disabled?: boolean | undefined;
  readOnly?: boolean | undefined;
}

/** The properties that mirror an attribute. One that is absent reads as "" or false. */
export interface Reflected {
  name: string;
  /** The id of the unit that `value`, `min` and `max` are in. */
  unit: string;
  usage: string;
  territory: string;
  domain: string;
  placeholder: string;
  get min(): string;
  set min(limit: string | number | null | undefined);
  get max(): string;
  set max(limit: string | number | null | undefined);
  /** How far an arrow key moves, in the unit that the text is in. */
  get step(): string;
  set step(size: string | number | null | undefined);
  /** The attribute `value`, which a reset returns to. */
  get defaultValue(): string;
  set defaultValue(value: string | number | null | undefined);
  required: boolean;
  disabled: boolean;
  readOnly: boolean;
}

/** What the element has besides its attributes. */
export interface Members {
  /** The number in `unit`. It is null while the text is blank, and NaN while it cannot be read. */
  get value(): number | null;
  set value(value: number | string | null | undefined);
  /** The value as an exact amount of `unit`, or null. It may be set in any unit that converts. */
  get amount(): Unit | null;
  set amount(amount: Unit | null | undefined);
  /** `"everyday"`, or one user's choices. It mirrors the attribute `prefer`, which holds an object as JSON. */
  get prefer(): PreferenceOptions["prefer"];
  set prefer(prefer: PreferenceOptions["prefer"] | string | null);
  /** Wording for the person typing, as a field takes it. */
  messages: Messages | readonly Messages[] | undefined;
  /** What `defineUnits` returned. */
  registry: UnitRegistry<string> | undefined;
  readonly form: HTMLFormElement | null;
  readonly labels: NodeList;
  readonly validity: ValidityState;
  readonly validationMessage: string;
  readonly willValidate: boolean;
  checkValidity(): boolean;
  reportValidity(): boolean;
  setCustomValidity(message: string): void;
  select(): void;
}

/**
 * A form control for an amount that is typed in the person's units and submitted in one.
 *
 * @example
 * document.querySelector("unit-input")?.amount?.to("meter").value;
 */
export interface UnitInputElement extends HTMLElement, Reflected, Members {}

declare global {
  interface HTMLElementTagNameMap {
    "unit-input": UnitInputElement;
  }
}
