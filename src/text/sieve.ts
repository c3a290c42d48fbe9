import type { Context } from "../parse/context.js";
import { namesAt } from "../parse/names/names.js";
import { atomsOf } from "../parse/numbers/atoms.js";
import { readerOf } from "../parse/reader.js";
import { isEdge, type Text, tokenize, wordEnd } from "../parse/tokens/text.js";
import { oncePer, remember } from "../support/cache.js";

/** What a word could be to the rules. Most words are none of these, and the rules need not be asked about them. */
export interface Uses {
  readonly startsNumber: boolean;
  /** Whether it could follow a number in an amount: as a name, a number or grammar, or as the first word of one. */
  readonly follows: boolean;
  /** Whether it could stand before a number in one. */
  readonly leads: boolean;
}

const OPENING_ROLES = ["small", "round", "multiplier", "fraction", "shift", "article"];
const MAX_WORD_LENGTH = 64;

export function mayStartNumber({ locale }: Context, text: Text, at: number): boolean {
  const atoms = atomsOf(locale);
  return atoms
    .matchesAt(text, at)
    .some(
      ({ entry: { role }, end }) =>
        OPENING_ROLES.includes(role) &&
        (isEdge(text, end) || role === "fraction" || atoms.matchesAt(text, end).length > 0),
    );
}

function usesOf(word: string, context: Context): Uses {
  const { vocabulary, words, numbers, locale } = context;
  const text = tokenize(word);
  const loose = text.folds.join("");
  const atoms = atomsOf(locale).startingWith(loose);
  const startsNumber =
    mayStartNumber(context, text, 0) ||
    atoms.some(
      ({ key, role }) => OPENING_ROLES.includes(role) && key.toLowerCase().startsWith(`${word.toLowerCase()} `),
    );
  const grammar = words.dictionary.startingWith(loose);
  const names = vocabulary.names.startingWith(loose);
  const dictionaries = [vocabulary.prefixes.before, vocabulary.powers.before, numbers.magnitudes];
  const isName = names.length > 0 || namesAt(readerOf(text, context), 0).length > 0;
  const isAffixed = dictionaries.some(
    (each) => each.startingWith(loose).length || each.matchesAt(text, 0).some(({ end }) => end > 1),
  );
  return {
    startsNumber,
    follows:
      /^(x|by)$/i.test(word) ||
      startsNumber ||
      isName ||
      isAffixed ||
      grammar.length + atoms.length > 0 ||
      context.fuzzy,
    leads:
      names.some(({ leads }) => leads) ||
      vocabulary.frames.startingWith(loose).length > 0 ||
      [...grammar, ...atoms].some(({ role }) => role === "minus" || role === "belowZero") ||
      (isName && words.namesLead),
  };
}

const known = oncePer((_: Context) => new Map<string, Uses>());

/** Of the word at a position, in a script that puts spaces between words. */
export function usesAt(context: Context, text: Text, at: number): Uses {
  const word = text.chars.slice(at, Math.min(wordEnd(text, at), at + MAX_WORD_LENGTH));
  const uses = known(context);
  return uses.get(word) ?? remember(uses, word, usesOf(word, context), 20_000);
}
