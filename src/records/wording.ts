import { chosenTag } from "../locale/store.js";
import type { Locales } from "../locale/tag.js";
import { en } from "../messages/en.js";
import type { Message, MessageDetails, Messages } from "../messages/shape.js";
import { checkOptions, invalidOption } from "../support/options.js";

/** Why a text was refused, before it is put into words. */
export interface Problem extends Omit<MessageDetails, "quantity"> {
  /** The wording for it, where its code has none of its own. */
  readonly wording: Exclude<keyof Messages, "language" | "quantities">;
  /** What the field holds: a quantity's name, or "number". */
  readonly subject: string;
}

/** The tables that apply, the last first, and then English. Of several, only those for the locale's language do. */
function tablesFor(messages: Messages | readonly Messages[] = [], locales: Locales): Messages[] {
  const given = [messages].flat();
  for (const table of given) checkOptions(table);
  const { language } = chosenTag(locales);
  const fitting = Array.isArray(messages) ? given.filter((table) => (table.language ?? language) === language) : given;
  return [...fitting.reverse(), en];
}

function filled(message: Message | undefined, details: MessageDetails): string {
  if (typeof message === "function") return message(details);
  if (typeof message !== "string") throw invalidOption("a message", "a string or a function", message);
  return message.replace(/\{(\w+)\}/g, (slot, name) =>
    Object.hasOwn(details, name) ? (details[name as keyof MessageDetails] ?? slot) : slot,
  );
}

export function messageFor(
  problem: Problem,
  messages: Messages | readonly Messages[] | undefined,
  locales: Locales,
): string {
  const { wording, subject, ...known } = problem;
  const tables = tablesFor(messages, locales);
  const nouns = tables.find(({ quantities }) => quantities)?.quantities;
  const details: MessageDetails = { ...known, quantity: nouns?.[subject] ?? nouns?.other ?? "" };
  const messageIn = (table: Messages): Message | undefined => table[problem.code] ?? table[wording];
  const table = tables.find((each) => messageIn(each) !== undefined) ?? en;
  const message = filled(messageIn(table), details);
  // The question comes from the same table as the limit, so that both are in one language.
  const question = known.limit && known.choices && table.misspelt;
  return question ? `${filled(question, details)} ${message}` : message;
}
