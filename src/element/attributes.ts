import type { Domain, PreferenceOptions } from "../index.js";
import type { QuantityFieldOptions } from "../records/index.js";
import { UnitError } from "../support/errors.js";
import { invalidOption } from "../support/options.js";
import type { Reflected } from "./shape.js";

type Attributes = Partial<Record<keyof Reflected, string>>;

const TEXTS: Attributes = {
  name: "name",
  unit: "unit",
  usage: "usage",
  territory: "territory",
  domain: "domain",
  placeholder: "placeholder",
  min: "min",
  max: "max",
  step: "step",
  defaultValue: "value",
};
const FLAGS: Attributes = { required: "required", disabled: "disabled", readOnly: "readonly" };

/** The attribute of each property that mirrors one. */
export const reflected = (): Attributes => ({ ...TEXTS, ...FLAGS });

/** Frameworks set a property where there is one, and pass null or undefined to take it away. */
export function reflect(prototype: HTMLElement): void {
  for (const [property, attribute] of Object.entries(reflected())) {
    const isFlag = property in FLAGS;
    Object.defineProperty(prototype, property, {
      configurable: true,
      get(this: HTMLElement): string | boolean {
        return isFlag ? this.hasAttribute(attribute) : (this.getAttribute(attribute) ?? "");
      },
      set(this: HTMLElement, value: unknown): void {
        if (isFlag) this.toggleAttribute(attribute, Boolean(value));
        else if (value === null || value === undefined) this.removeAttribute(attribute);
        else this.setAttribute(attribute, String(value));
      },
    });
  }
}

/** A property that was set before the element was defined hides the class's own, until it is set again. */
export function adoptProperties(host: HTMLElement, names: readonly string[]): void {
  for (const name of names.filter((each) => Object.hasOwn(host, each))) {
    const value: unknown = Reflect.get(host, name);
    Reflect.deleteProperty(host, name);
    try {
      Reflect.set(host, name, value);
    } catch (error) {
      reportError(error);
    }
  }
}

const NUMBER = /^-?(\d+|\d*\.\d+)(e[+-]?\d+)?$/i;

/** A number from the page's author, which is in no locale. Blank is none. */
export function authorNumber(name: string, given: unknown): number | undefined {
  if (given === null || given === undefined || given === "") return undefined;
  const number = typeof given === "string" && NUMBER.test(given) ? Number(given) : given;
  if (typeof number === "number" && Number.isFinite(number)) return number;
  throw invalidOption(name, "a number such as 1.5", given);
}

/** A page may copy the property to the attribute, and the property is NaN for unreadable text. */
export function defaultValueOf(host: HTMLElement): number | null {
  const text = host.getAttribute("value");
  return text === "NaN" ? null : (authorNumber("the attribute value", text) ?? null);
}

/** The attribute `prefer` is "everyday", or the JSON of one user's choices. */
export function preferAttributeOf(host: HTMLElement): PreferenceOptions["prefer"] {
  const text = host.getAttribute("prefer")?.trim() || undefined;
  if (!text?.startsWith("{")) return text as "everyday" | undefined;
  try {
    return JSON.parse(text);
  } catch {
    throw invalidOption("the attribute prefer", "'everyday' or JSON", text);
  }
}

export interface FieldSettings extends QuantityFieldOptions {
  readonly step: number;
}

export function fieldSettingsOf(host: HTMLElement): FieldSettings {
  const text = (name: string): string | undefined => host.getAttribute(name) || undefined;
  const number = (name: string): number | undefined => authorNumber(`the attribute ${name}`, text(name));
  const unit = text("unit");
  if (!unit) throw new UnitError("missing-unit", "the attribute unit is missing");
  // No value is off the step, so "any" is what the element does anyway.
  const step = text("step")?.toLowerCase() === "any" ? 1 : (number("step") ?? 1);
  if (step <= 0) throw invalidOption("the attribute step", "more than 0", step);
  return {
    unit,
    usage: text("usage"),
    territory: text("territory"),
    domain: text("domain") as Domain | undefined,
    min: number("min"),
    max: number("max"),
    optional: !host.hasAttribute("required"),
    step,
  };
}
