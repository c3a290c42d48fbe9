import { displayName, type UnitError, UnitParser, unit } from "cldr-measure";
import { requestsIn } from "../../../src/cli/request.js";
import type { Typed } from "../page/entry.js";
import { attempt, isReading } from "./model.js";
import { readingOf } from "./reading.js";

/** A change that makes a refused text readable, or that reads it another way. */
export interface Correction {
  readonly label: string;
  readonly text: string;
  readonly only: string;
}

/** A suggestion is for one word if that word alone gets it too, and otherwise for all the words that follow. */
function withName(id: string, part: string, at: number, locale: string): Correction[] {
  const label = displayName(id, locale);
  const [word = ""] = /^[\p{L}\p{M}]+/u.exec(part.slice(at)) ?? [];
  const alone = new UnitParser(locale).safeParse(`1 ${word}`);
  const rest = !alone.ok && alone.error.suggestions?.includes(id) ? part.slice(at + word.length) : "";
  return [label, id].map((name) => ({ label, text: part.slice(0, at) + name + rest, only: "" }));
}

/** A candidate is a number where a separator was ambiguous, and otherwise a unit. */
function withCandidate(candidate: string, part: string, at: number, locale: string): Correction[] {
  if (!/^-?\d/.test(candidate)) return [{ label: displayName(candidate, locale), text: part, only: candidate }];
  const label = unit(candidate).format(locale, { useGrouping: false, maximumFractionDigits: 100 });
  return [{ label, text: part.slice(0, at) + part.slice(at).replace(/^[\p{Nd}.,]+/u, label), only: "" }];
}

/** One for each of an error's suggestions and candidates that leads to a reading. */
export function correctionsOf(error: UnitError, { text, locale }: Typed): Correction[] {
  const { position = 0, suggestions = [], candidates = [] } = error;
  // The position is in the part that was refused: either side of a request, or the whole text.
  const parts = [...requestsIn(text).flatMap(({ source, target }) => [source, target]), text];
  const inParts = (correct: typeof withName, id: string): Correction[] =>
    parts.flatMap((part) =>
      correct(id, part, position, locale).map((each) => ({ ...each, text: text.replace(part, () => each.text) })),
    );
  // A try that leaves no word aside is better than one that does.
  const best = (tries: Correction[]): Correction | undefined => {
    const read = tries.flatMap((each) => {
      const result = attempt(() => readingOf({ text: each.text, locale }, each.only || undefined));
      return isReading(result) ? { each, isWhole: !result.setting } : [];
    });
    return (read.find(({ isWhole }) => isWhole) ?? read[0])?.each;
  };
  return [
    ...suggestions.map((id) => inParts(withName, id)),
    ...candidates.map((candidate) => inParts(withCandidate, candidate)),
  ].flatMap((tries) => best(tries) ?? []);
}
