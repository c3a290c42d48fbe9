import { displayName, type UnitError, UnitParser, unit } from "cldr-measure";
import type { State } from "./state.js";

/** A change that makes a refused text readable. */
export interface Correction {
  readonly label: string;
  readonly change: Pick<State, "text" | "only">;
}

/** A suggestion is for one word if that word alone gets it too, and otherwise for all the words that follow. */
function withName(id: string, { text, locale }: State, at: number): Correction[] {
  const label = displayName(id, locale);
  const [word = ""] = /^[\p{L}\p{M}]+/u.exec(text.slice(at)) ?? [];
  const alone = new UnitParser(locale).safeParse(`1 ${word}`);
  const rest = !alone.ok && alone.error.suggestions?.includes(id) ? text.slice(at + word.length) : "";
  return [label, id].map((name) => ({ label, change: { text: text.slice(0, at) + name + rest, only: "" } }));
}

/** A candidate is a number where a separator was ambiguous, and otherwise a unit. */
function withCandidate(candidate: string, { text, locale }: State, at: number): Correction[] {
  if (!/^-?\d/.test(candidate)) return [{ label: candidate, change: { text, only: candidate } }];
  const label = unit(candidate).format(locale, { useGrouping: false, maximumFractionDigits: 100 });
  return [{ label, change: { text: text.slice(0, at) + text.slice(at).replace(/^[\p{Nd}.,]+/u, label), only: "" } }];
}

/** One for each of an error's suggestions and candidates that leads to a reading. */
export function correctionsOf(error: UnitError, state: State): Correction[] {
  const { position = 0, suggestions = [], candidates = [] } = error;
  const works = ({ change }: Correction): boolean =>
    new UnitParser(state.locale, { only: change.only || undefined }).safeParse(change.text).ok;
  return [
    ...suggestions.map((id) => withName(id, state, position)),
    ...candidates.map((candidate) => withCandidate(candidate, state, position)),
  ].flatMap((tries) => tries.find(works) ?? []);
}
