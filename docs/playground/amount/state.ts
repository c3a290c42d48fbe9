import type { FormatOptions, UnitDisplay } from "cldr-measure";
import { SAME_UNIT } from "./usage.js";

/** What the visitor has chosen besides the text and its locale. An empty string is a choice not made. */
export interface Choices {
  /** The reading picked for a text that has several. */
  readonly only: string;
  /** Where the amount starts that was picked from a text with several. */
  readonly at: string;
  readonly usage: string;
  readonly width: string;
  readonly grammaticalCase: string;
}

const UNCHOSEN: Choices = { only: "", at: "", usage: "", width: "", grammaticalCase: "" };

/** The state lives in the address, so that a link shows what its sender saw. */
export function choicesOf(query: URLSearchParams): Choices {
  return { ...UNCHOSEN, ...Object.fromEntries([...query].filter(([name]) => Object.hasOwn(UNCHOSEN, name))) };
}

export function addressOf(state: object): string {
  return `?${new URLSearchParams(Object.entries(state).filter(([, value]) => value))}`;
}

export function formatOptions({ usage, width, grammaticalCase }: Choices, digits: FormatOptions): FormatOptions {
  return {
    ...(usage === SAME_UNIT ? digits : { prefer: "everyday" as const, ...(usage !== "default" && { usage }) }),
    ...(width !== "long" && { unitDisplay: width as UnitDisplay }),
    ...(grammaticalCase !== "nominative" && { grammaticalCase }),
  };
}
