import { categoryExamples } from "../../data/generated/long-ids.js";
import { quote, UnitError } from "../support/errors.js";
import { checkLimit, MAX_ID_LENGTH } from "../support/limits.js";
import { extentOf, largestFirst, misfit } from "./extent.js";
import { readTerms } from "./identifier.js";
import type { Extent, Registry } from "./model.js";
import { guessId } from "./suggest-id.js";

/** A long id, such as `length-meter`, is tried second, because "light" both is a category and begins `light-year`. */
function readComponent(registry: Registry, text: string, id: string, start: number): Extent {
  const read = (words: string, skip = 0): Extent => extentOf(readTerms(registry, words, id, start + skip), words);
  try {
    return read(text);
  } catch (error) {
    const [category = ""] = text.split("-");
    if (!Object.hasOwn(categoryExamples, category) || text === category) throw error;
    const extent = read(text.slice(category.length + 1), category.length + 1);
    if (categoryExamples[category]?.split(" ").some((example) => read(example).dimension === extent.dimension))
      return extent;
    throw error;
  }
}

/** The components of any valid id, largest first. Only a mixed unit has more than one. */
function readComponents(registry: Registry, id: unknown): [Extent, ...Extent[]] {
  if (typeof id !== "string") throw new UnitError("unknown-unit", `a unit id is a string, not ${quote(id)}`);
  checkLimit("the length of the unit id", id.length, MAX_ID_LENGTH);
  if (!id) return [extentOf([], id)];
  let start = 0;
  const components = id
    .normalize()
    .replace(/[ _]/g, "-")
    .split("-and-")
    .map((text) => {
      const extent = readComponent(registry, text, id, start);
      start += `${text}-and-`.length;
      return extent;
    });
  const odd = components.length > 1 && misfit(components);
  if (odd) {
    throw new UnitError(
      "incompatible-units",
      `a mixed unit needs single units of one quantity and different sizes, not ${quote(odd.id)}`,
    );
  }
  return largestFirst(components) as [Extent];
}

/** Guessing is slow, and the parser tries any hyphenated words as an id. */
const MAX_GUESSED = 64;

/** The same, and the error for a wrong id suggests the right one. */
export function readId(registry: Registry, id: unknown): [Extent, ...Extent[]] {
  try {
    return readComponents(registry, id);
  } catch (error) {
    if (typeof id !== "string" || id.length > MAX_GUESSED || (error as UnitError).code !== "unknown-unit") throw error;
    const guess = guessId(registry, id);
    try {
      readComponents(registry, guess);
    } catch {
      throw error;
    }
    const { code, message, position } = error as UnitError;
    throw new UnitError(code, `${message}; did you mean ${guess}?`, { position, suggestions: [guess] });
  }
}
