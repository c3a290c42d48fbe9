import type { AtomRole, NameTables, Role } from "../../../data/shapes.js";
import type { Locale } from "../../locale/store.js";
import type { Word } from "../../locale/word-tables.js";
import type { Rational } from "../../number/rational.js";
import type { Registry } from "../../units/model.js";
import type { Dictionary } from "../tokens/dictionary.js";
import type { Keyed, Trie } from "../tokens/trie.js";
import type { Marked } from "./criteria.js";

/** One name of a unit, as the lexicon lists it. */
export interface NameEntry extends Keyed, Marked {
  readonly id: string;
  /** So many of the unit, where it is not one: a Dutch "pond" is 500 gram. */
  readonly count: Rational | undefined;
  /** As a reader would see it. */
  readonly name: string;
  /** When it counts. */
  readonly table: keyof NameTables;
  /** Where it counts, if not everywhere. */
  readonly territories?: readonly string[] | undefined;
  /** Whether it is an abbreviation, which may take a prefix's symbol. */
  readonly symbol?: boolean | undefined;
  /** Whether it means something else inside a compound, as "C" does. */
  readonly alone?: boolean | undefined;
  /** Whether it stands before the number, in a language whose other names follow it. */
  readonly leads?: boolean | undefined;
  /** Whether it starts with digits of its own though it follows the number, as "100 km per liter" would. */
  readonly trails?: boolean | undefined;
  /** The number that the name stands for alone, as the Arabic dual does. */
  readonly implied?: number | undefined;
  /** For a frame, which stands on both sides of its number: the loose key of what follows. `key` is what goes before. */
  readonly rest?: string | undefined;
}

/** Whether a name only divides the unit beside it, as "per hour" and "時速" do. */
export const isDivisor = ({ id }: NameEntry): boolean => id.startsWith("per-");

/** Words before a name, after it or both, with what they do to it. `key` is the first of them. */
export interface Affix extends Keyed {
  /** A prefix such as "kilo", or else "square" or "cubic". */
  readonly meaning: string;
  /** Whether it is an abbreviation. */
  readonly symbol: boolean;
  /** Whether `key` follows the name. */
  readonly follows: boolean;
  /** The loose key of the words after the name, if there are words before it too. */
  readonly rest: string;
  /** Whether the pattern has a space, a stop or a hyphen beside the name. */
  readonly apart: boolean;
}

/** How a locale's people type numbers. Symbols are exact keys. */
export interface NumberStyle {
  /** Those that go with ASCII digits. The Arabic separators need no locale to be told apart. A space is "". */
  readonly decimal: string;
  readonly group: string;
  /** Other marks that are typed for the decimal point. */
  readonly points: readonly string[];
  /** The sizes of the last group and of the others: threes, Indian groups, and the locale's own. */
  readonly groupings: readonly (readonly [number, number])[];
  /** Digits with separators between them. */
  readonly digits: RegExp;
  /** In lower case, longest first. */
  readonly exponents: readonly string[];
  /** Whether a last lone digit counts in the next place down, as in 1米8. */
  readonly clipped: boolean;
  /** Whether some of its rational formats put the denominator first, or the fraction before the whole number. */
  readonly reversesFractions: boolean;
  /** What stands between the ends of a range. */
  readonly rangeSigns: readonly string[];
}

/** All that the parser knows of a locale. */
export interface Vocabulary {
  readonly registry: Registry;
  readonly locale: Locale;
  /** Whole names without their number, and those of one unit. */
  readonly names: Dictionary<NameEntry>;
  namesFor(id: string): readonly NameEntry[];
  /** Names that stand on both sides of their number, by the part before it. */
  readonly frames: Trie<NameEntry>;
  readonly prefixes: Dictionary<Affix>;
  readonly powers: Dictionary<Affix>;
  readonly words: Dictionary<Word<Role>>;
  readonly atoms: Dictionary<Word<AtomRole>>;
  readonly numbers: NumberStyle;
  /** Whether it has a word that follows a denominator, which may then come first. */
  readonly closesDenominators: boolean;
  /** Whether its names stand before their numbers. */
  readonly namesLead: boolean;
}
