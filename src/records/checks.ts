import { UnitError } from "../support/errors.js";
import { invalidOption } from "../support/options.js";
import type { Codec, Doubt, Rules } from "./codec.js";
import type { Problem } from "./wording.js";

/** A refusal that is not yet in words. */
export interface Fault<Stored> extends Omit<Problem, "subject" | "example"> {
  /** One from `validate` may bring its own. */
  readonly message?: string | undefined;
  /** What was read, if it is past a limit. */
  readonly refused?: Stored;
  /** Texts that the person may have meant. */
  readonly alternatives?: readonly string[] | undefined;
}
export type Checked<Stored> = { readonly value: Stored } | Fault<Stored>;

/** A value that could not be shown again is refused, so that no stored row breaks its own form. */
function readText<Stored>(text: string, previous: Stored | undefined, codec: Codec<Stored>): Checked<Stored> {
  try {
    const value = codec.read(text, previous);
    if (value === undefined)
      return { code: codec.subject === "date" ? "invalid-date" : "invalid-number", wording: "unreadable" };
    codec.display(value);
    return { value };
  } catch (error) {
    if (!(error instanceof UnitError)) throw error;
    const { code, candidates, suggestions } = error;
    const meant = candidates ?? suggestions?.slice(0, 1);
    const choices = meant?.length ? codec.choices?.(meant) : undefined;
    return { code, choices, wording: !choices ? "unreadable" : candidates ? "unclear" : "misspelt" };
  }
}

/** The limit that a value is past, if any. */
export function passedLimit<Stored>(
  value: Stored,
  { min, max }: Rules<Stored>,
  { order }: Codec<Stored>,
): Stored | undefined {
  if (min !== undefined && order(value) < order(min)) return min;
  return max !== undefined && order(value) > order(max) ? max : undefined;
}

/** A value within `min` and `max`. A limit that is shown rounded is still reached by typing what is shown. */
function bounded<Stored>(value: Stored, rules: Rules<Stored>, codec: Codec<Stored>): Checked<Stored> {
  const limit = passedLimit(value, rules, codec);
  if (limit === undefined) return { value };
  const shown = readText(codec.edit(limit), limit, codec);
  if ("value" in shown && codec.order(shown.value) === codec.order(value)) return { value: limit };
  const isSmall = codec.order(value) < codec.order(limit);
  const code = isSmall ? "too-small" : "too-large";
  const fault = { code, refused: value } as const;
  if (codec.subject === "date")
    return { ...fault, wording: isSmall ? "earliest" : "latest", limit: codec.display(limit) };
  return { ...fault, wording: isSmall === !codec.inverts?.(limit) ? "atLeast" : "atMost", limit: codec.edit(limit) };
}

/** A value that may mean another is refused. One that is past a limit is refused already, and gains what would fit. */
function doubted<Stored>(result: Checked<Stored>, doubt: Doubt | undefined): Checked<Stored> {
  if (!doubt) return result;
  const { asRead, others } = doubt;
  if ("value" in result) return { code: "ambiguous", wording: "unclear", alternatives: [...others, asRead] };
  return { ...result, alternatives: others };
}

function validated<Stored>(value: Stored, { validate }: Rules<Stored>): Checked<Stored> {
  const verdict = validate?.(value) ?? true;
  if (typeof verdict !== "string" && typeof verdict !== "boolean") {
    throw invalidOption("the result of validate", "a message or a boolean, given at once", verdict);
  }
  return verdict === true ? { value } : { code: "invalid", wording: "invalid", message: verdict || undefined };
}

const spaced = (text: string): string => text.trim().replace(/\s+/g, " ");

/** Reads a form's text and checks it by the rules. Text that is unchanged keeps its stored value. */
export function checked<Stored>(
  text: unknown,
  previous: Stored | undefined,
  rules: Rules<Stored>,
  codec: Codec<Stored>,
): Checked<Stored> | { readonly value: undefined } {
  if (typeof text !== "string") return { code: "invalid-type", wording: "unreadable" };
  if (!text.trim()) return rules.optional ? { value: undefined } : { code: "required", wording: "required" };
  const isUnchanged = previous !== undefined && spaced(text) === spaced(codec.edit(previous));
  const read = isUnchanged ? { value: codec.keep?.(previous) ?? previous } : readText(text, previous, codec);
  if (!("value" in read)) return read;
  const limited = bounded(read.value, rules, codec);
  const sure = isUnchanged ? limited : doubted(limited, codec.doubt?.(text, previous, !("value" in limited)));
  return "value" in sure ? validated(sure.value, rules) : sure;
}
