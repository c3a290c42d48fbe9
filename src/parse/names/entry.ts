import type { NameTables } from "../../../data/shapes.js";
import type { Rational } from "../../number/rational.js";
import type { Marked } from "../choice/criteria.js";
import type { Keyed } from "../tokens/dictionary.js";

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
  /** For a name on both sides of its number, the loose key of what follows. `key` is what goes before. */
  readonly rest?: string | undefined;
}

/** An entry found in a text, with the id and the marks that it has come to have. */
export interface Found extends Marked {
  readonly entry: NameEntry;
  readonly id: string;
  readonly end: number;
  /** Whether it is written just as it is listed. */
  readonly exact: boolean;
}
