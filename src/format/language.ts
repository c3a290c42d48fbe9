import type { Width } from "../../data/shapes.js";
import type { Locale } from "../locale/store.js";
import type { Registry } from "../units/model.js";

/** Whose words to use. */
export interface Language {
  readonly registry: Registry;
  readonly locale: Locale;
  readonly width: Width;
}
