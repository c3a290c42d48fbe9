import type { FormatOptions, UnitDisplay } from "cldr-measure";

/** All that the visitor has chosen. An empty string is a choice not made. */
export interface State {
  readonly text: string;
  readonly locale: string;
  /** The reading picked for an ambiguous text. */
  readonly only: string;
  readonly usage: string;
  readonly width: string;
  readonly grammaticalCase: string;
}

export const INITIAL: State = {
  text: "1,83 m",
  locale: "de",
  only: "",
  usage: "person-height",
  width: "long",
  grammaticalCase: "nominative",
};

/** The state lives in the address, so that a link shows what its sender saw. */
export function stateOf(query: URLSearchParams): State {
  return { ...INITIAL, ...Object.fromEntries([...query].filter(([name]) => Object.hasOwn(INITIAL, name))) };
}

export function formatOptions({ usage, width, grammaticalCase }: State): FormatOptions {
  return {
    usage,
    ...(width !== "long" && { unitDisplay: width as UnitDisplay }),
    ...(grammaticalCase !== "nominative" && { grammaticalCase }),
  };
}
