import type { Messages } from "../messages/shape.js";

/** What every field may check. */
export interface Rules<Stored, Optional extends boolean = boolean> {
  /** Lets the text be blank, which gives `undefined`. */
  optional?: Optional | undefined;
  min?: Stored | undefined;
  max?: Stored | undefined;
  /** Runs last. Return a message, or `false`, to refuse the value. */
  validate?: ((value: Stored) => string | boolean | undefined) | undefined;
  /** Replaces the English messages. Of a list, the tables for the locale's language apply. */
  messages?: Messages | readonly Messages[] | undefined;
}

/** What a text may mean, as texts that leave no doubt. */
export interface Doubt {
  readonly asRead: string;
  readonly others: readonly string[];
}

/** One kind of field, under one locale and set of options. */
export interface Codec<Stored> {
  display(value: Stored): string;
  edit(value: Stored): string;
  /** What it holds, for messages: a quantity's name, "number" or "date". */
  readonly subject: string;
  /** Text that cannot be read gives undefined, or throws a `UnitError`. */
  read(text: string, previous: Stored | undefined): Stored | undefined;
  /** For a text that can be read, but may well mean something else. */
  doubt?(text: string, previous: Stored | undefined, isPastLimit: boolean): Doubt | undefined;
  /** A value to give as an example, if the limits allow it. */
  sample(): Stored;
  /** Some units or numbers that a text may mean, as a phrase. */
  choices?(candidates: readonly string[]): string;
  /** A number that grows with the value, for `min` and `max`. */
  order(value: Stored): number;
  /** Whether the number shown falls as the stored one grows, as miles per gallon do against litres per 100 km. */
  inverts?(value: Stored): boolean;
  /** The value in the form that the field stores, if it takes others too. */
  keep?(value: Stored): Stored;
}
