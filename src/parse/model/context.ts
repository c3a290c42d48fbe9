import type { Measure } from "../../units/model.js";
import type { Vocabulary } from "./vocabulary.js";

/** Whose text it is: anyone's, a cook's or a scientist's. */
export type Domain = "everyday" | "cooking" | "science";

/** What the caller knows about a text. */
export interface Hints {
  readonly unit: Measure | undefined;
  /** Whether `only` and `except` let a unit through. */
  allows(measure: Measure): boolean;
  /** Whether `only` or `unit` names its quantity. */
  asksFor(measure: Measure): boolean;
}

/** What a text is read against. */
export interface Context extends Vocabulary, Hints {
  /** Where those fields are from. What is worked out once for a locale is kept by it. */
  readonly vocabulary: Vocabulary;
  readonly domain: Domain;
  readonly fuzzy: boolean;
  readonly territory: string;
  /** The territory's measurement system, the system of its gallons and pints, and its unit for "degrees". */
  readonly system: string;
  readonly gallons: "american" | "imperial";
  temperature(): Measure;
}
