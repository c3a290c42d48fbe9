import type { Locales } from "../locale/tag.js";
import type { IssueCode } from "../messages/shape.js";
import { quote, UnitError } from "../support/errors.js";
import type { Result } from "../support/result.js";
import { checked, type Fault, passedLimit } from "./checks.js";
import { oneOf } from "./choices.js";
import type { Codec, Rules } from "./codec.js";
import { overlay } from "./options.js";
import { messageFor } from "./wording.js";

/** One thing wrong with a form. */
export interface Issue {
  /** The keys that lead to the field; empty for a field on its own. */
  readonly path: readonly string[];
  readonly code: IssueCode;
  /** For the person typing. */
  readonly message: string;
  /** For a bare number that may mean something else: texts to offer in its place, each of which names its unit. */
  readonly alternatives?: readonly string[];
}

export type FormResult<Stored> = Result<Stored, { issues: Issue[] }>;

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

export type Maybe<Stored, Optional extends boolean> = Optional extends true ? Stored | undefined : Stored;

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

/** Puts a fault into the person's words. */
export function issueOf<Stored>(
  { message, refused: _, alternatives, ...fault }: Fault<Stored>,
  rules: Rules<Stored>,
  codec: Codec<Stored>,
  locales: Locales,
): Issue {
  const sample = codec.sample();
  const problem = {
    ...fault,
    ...(alternatives && { choices: oneOf(alternatives, locales) }),
    subject: codec.subject,
    example: codec.edit(passedLimit(sample, rules, codec) ?? sample),
  };
  const issue = { path: [], code: fault.code, message: message ?? messageFor(problem, rules.messages, locales) };
  return alternatives ? { ...issue, alternatives } : issue;
}

/** Makes a field of a codec, and checks its options at once. */
export function fieldOf<Stored, Options extends Rules<Stored>>(
  given: Options,
  codecOf: (locales: Locales, options: Options) => Codec<Stored>,
): Field<Stored | undefined, Partial<Options>, Stored> {
  const defaults = overlay<Options>(given);
  const { order } = codecOf("en", defaults);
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
    const result = checked(form ?? "", options?.previous ?? undefined, rules, codec);
    if ("value" in result) return { ok: true, value: result.value };
    return { ok: false, issues: [issueOf(result, rules, codec, locales)] };
  };
  return {
    toDisplay: write("display"),
    toForm: write("edit"),
    fromForm,
    schema(locales, options) {
      const kept = overlay<NonNullable<typeof options>>(options);
      return standardSchema((form) => fromForm(form, locales, kept));
    },
  };
}

/** A stored number, which must be finite. */
export function finite(value: unknown): number {
  if (typeof value === "number" && Number.isFinite(value)) return value;
  throw new UnitError("invalid-number", `expected a finite number, not ${quote(value)}`);
}

/** A typed amount as the double to store. One that a double cannot come near is refused, not turned into ∞ or 0. */
export function storable(amount: { value: number; isZero(): boolean }): number {
  const { value } = amount;
  if (Number.isFinite(value) && (value || amount.isZero())) return value;
  throw new UnitError("out-of-range", "the number is too large or too small to store");
}
