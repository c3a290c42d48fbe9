import type { ParseOptions } from "../parse/context.js";
import type { Context } from "../parse/model/context.js";

/** Gives the context for the caller's locale and options, with any of those changed. */
export type Contexts = (changes?: ParseOptions) => Context;

/** No unit's name is longer. */
export const MAX_QUERY_LENGTH = 100;

export const withChanges =
  (contexts: Contexts, fixed: ParseOptions): Contexts =>
  (changes) =>
    contexts({ ...fixed, ...changes });

/** The same, for reading what the hints are not about. */
export const unhinted = (contexts: Contexts): Contexts => withChanges(contexts, { only: undefined, except: undefined });
