import { quote, UnitError, type UnitErrorCode } from "../errors.js";
import type { Locales } from "../locale/tag.js";
import { checkOptions, invalidOption } from "../options.js";

/** One thing wrong with a form. */
export interface Issue {
  /** The keys that lead to the field; empty for a field on its own. */
  readonly path: readonly string[];
  readonly code: UnitErrorCode | "required" | "invalid-type" | "invalid-date" | "too-small" | "too-large" | "invalid";
  readonly message: string;
}

export type FormResult<Stored> = { ok: true; value: Stored } | { ok: false; issues: Issue[] };

/** The interface of standardschema.dev, version 1, which form libraries accept. */
export interface StandardSchema<Input, Output> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => { value: Output; issues?: undefined } | { issues: readonly Issue[] };
    readonly types?: { readonly input: Input; readonly output: Output };
  };
}

/** Takes a value between storage, display and a form. A call's options override those that the field was made with. */
export interface Field<Stored, Options, Given = Stored, Text = string, Form = Text> {
  /** Text for a reader; empty for a missing value. */
  toDisplay(value: Given | null | undefined, locales?: Locales, options?: Options): Text;
  /** Text to edit, which `fromForm` reads back. */
  toForm(value: Given | null | undefined, locales?: Locales, options?: Options): Text;
  /** With `previous`, text that is unchanged keeps its stored value. */
  fromForm(
    form: Form | null | undefined,
    locales?: Locales,
    options?: Options & { previous?: Given | null | undefined },
  ): FormResult<Stored>;
  /** `fromForm` as a Standard Schema. */
  schema(locales?: Locales, options?: Options & { previous?: Given | null | undefined }): StandardSchema<Text, Stored>;
}

/** What every field may check. */
export interface Rules<Stored, Optional extends boolean = boolean> {
  /** Lets the text be blank, which gives `undefined`. */
  optional?: Optional | undefined;
  min?: Stored | undefined;
  max?: Stored | undefined;
  /** Runs last. Return a message, or `false`, to refuse the value. */
  validate?: ((value: Stored) => string | boolean | undefined) | undefined;
}

export type Maybe<Stored, Optional extends boolean> = Optional extends true ? Stored | undefined : Stored;

/** One kind of field, under one locale and set of options. */
export interface Codec<Stored> {
  display(value: Stored): string;
  edit(value: Stored): string;
  /** Text that cannot be read gives an issue, or throws a `UnitError`. */
  read(text: string, previous: Stored | undefined): FormResult<Stored>;
  /** A number that grows with the value, for `min` and `max`. */
  order(value: Stored): number;
  /** Whether the number shown falls as the stored one grows, as miles per gallon do against litres per 100 km. */
  inverts?(value: Stored): boolean;
  /** The value in the form that the field stores, if it takes others too. */
  keep?(value: Stored): Stored;
}

export const refusal = (code: Issue["code"], message: string): FormResult<never> => ({
  ok: false,
  issues: [{ path: [], code, message }],
});

export function standardSchema<Input, Output>(
  read: (form: Input) => FormResult<Output>,
): StandardSchema<Input, Output> {
  const validate = (form: unknown): { value: Output } | { issues: Issue[] } => {
    const result = read(form as Input);
    return result.ok ? { value: result.value } : { issues: result.issues };
  };
  return { "~standard": { version: 1, vendor: "cldr-measure", validate } };
}

/** Later options win, except where they are undefined. */
export function overlay<Options extends object>(...layers: readonly (object | undefined)[]): Options {
  for (const layer of layers) if (layer !== undefined) checkOptions(layer);
  return Object.fromEntries(
    layers.flatMap((layer) => Object.entries(layer ?? {})).filter(([, value]) => value !== undefined),
  ) as Options;
}

const spaced = (text: string): string => text.trim().replace(/\s+/g, " ");

function readText<Stored>(text: string, previous: Stored | undefined, codec: Codec<Stored>): FormResult<Stored> {
  try {
    return codec.read(text, previous);
  } catch (error) {
    if (error instanceof UnitError) return refusal(error.code, error.message);
    throw error;
  }
}

/** A value within `min` and `max`. A limit that is shown rounded is still reached by typing what is shown. */
function withinLimits<Stored>(value: Stored, { min, max }: Rules<Stored>, codec: Codec<Stored>): FormResult<Stored> {
  const small = min !== undefined && codec.order(value) < codec.order(min);
  const limit = small ? min : max !== undefined && codec.order(value) > codec.order(max) ? max : undefined;
  if (limit === undefined) return { ok: true, value };
  const shown = readText(codec.edit(limit), limit, codec);
  if (shown.ok && codec.order(shown.value) === codec.order(value)) return { ok: true, value: limit };
  const extreme = small === !codec.inverts?.(limit) ? "least" : "most";
  return refusal(small ? "too-small" : "too-large", `the ${extreme} allowed is ${codec.edit(limit)}`);
}

function validated<Stored>(value: Stored, { validate }: Rules<Stored>): FormResult<Stored> {
  const verdict = validate?.(value) ?? true;
  if (typeof verdict !== "string" && typeof verdict !== "boolean")
    throw invalidOption("the result of validate", "a message or a boolean, given at once", verdict);
  return verdict === true ? { ok: true, value } : refusal("invalid", verdict || "this value is not allowed");
}

/** Makes a field of a codec, and checks its options at once. */
export function fieldOf<Stored, Options extends Rules<Stored>>(
  defaults: Options,
  codecOf: (locales: Locales, options: Options) => Codec<Stored>,
): Field<Stored | undefined, Partial<Options>, Stored> {
  const { order } = codecOf("en", overlay(defaults));
  const [min = -Infinity, max = Infinity] = [defaults.min, defaults.max].map((bound) =>
    bound === undefined ? undefined : order(bound),
  );
  if (min > max) throw new UnitError("invalid-option", "min is more than max");
  const write =
    (kind: "display" | "edit") =>
    (value: Stored | null | undefined, locales?: Locales, options?: Partial<Options>): string =>
      value === undefined || value === null ? "" : codecOf(locales, overlay(defaults, options))[kind](value);
  const fromForm: Field<Stored | undefined, Partial<Options>, Stored>["fromForm"] = (form, locales, options) => {
    const rules = overlay<Options>(defaults, options);
    const codec = codecOf(locales, rules);
    const text: unknown = form ?? "";
    if (typeof text !== "string") return refusal("invalid-type", `expected text, not ${quote(text)}`);
    if (!text.trim())
      return rules.optional ? { ok: true, value: undefined } : refusal("required", "a value is required");
    const previous = options?.previous ?? undefined;
    const read: FormResult<Stored> =
      previous !== undefined && spaced(text) === spaced(codec.edit(previous))
        ? { ok: true, value: codec.keep?.(previous) ?? previous }
        : readText(text, previous, codec);
    const limited = read.ok ? withinLimits(read.value, rules, codec) : read;
    return limited.ok ? validated(limited.value, rules) : limited;
  };
  return {
    toDisplay: write("display"),
    toForm: write("edit"),
    fromForm,
    schema: (locales, options) => standardSchema((form) => fromForm(form, locales, options)),
  };
}

/** A stored number, which must be finite. */
export function finite(value: unknown): number {
  if (typeof value === "number" && Number.isFinite(value)) return value;
  throw new UnitError("invalid-number", `expected a finite number, not ${quote(value)}`);
}

/** A typed amount as the double to store. One that a double cannot come near is refused, not turned into ∞ or 0. */
export function storable(amount: { value: number; isZero(): boolean }): FormResult<number> {
  const { value } = amount;
  return Number.isFinite(value) && (value || amount.isZero())
    ? { ok: true, value }
    : refusal("out-of-range", "the number is too large or too small to store");
}
