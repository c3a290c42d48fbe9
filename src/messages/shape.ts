import type { UnitErrorCode } from "../support/errors.js";

export type IssueCode =
  UnitErrorCode | "required" | "invalid-type" | "invalid-date" | "too-small" | "too-large" | "invalid";

/** What a message may say. Amounts and names are in the person's locale. */
export interface MessageDetails {
  readonly code: IssueCode;
  /** What the field holds, as the table's `quantities` word it: "a length". */
  readonly quantity: string;
  /** Text that the field would accept. */
  readonly example: string;
  /** For `too-small` and `too-large`. */
  readonly limit?: string | undefined;
  /** What the text may mean: "points or pints". */
  readonly choices?: string | undefined;
}

/** Text in which `{example}` and the other details are filled in, or a function of them. */
export type Message = string | ((details: MessageDetails) => string);

type GeneralKey = "unreadable" | "unclear" | "misspelt" | "atLeast" | "atMost" | "earliest" | "latest";

/**
 * Wording for the person typing. A message under an issue's code comes before the general one, and what is left out
 * stays English.
 *
 * @example
 * const messages: Messages = { required: "We need your height", atMost: "No more than {limit}, please" };
 */
export interface Messages extends Partial<Record<IssueCode | GeneralKey, Message>> {
  /** In a list of tables, the language that this one is for. */
  readonly language?: string | undefined;
  /** By quantity, with "number", "date" and "other". */
  readonly quantities?: Readonly<Record<string, string>>;
}
