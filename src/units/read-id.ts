import { categoryExamples } from "../../data/generated/long-ids.js";
import { quote, UnitError } from "../errors.js";
import { checkLimit, MAX_ID_LENGTH } from "../limits.js";
import { extentOf, largestFirst, misfit } from "./extent.js";
import { readTerms } from "./identifier.js";
import type { Extent, Registry } from "./model.js";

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
export function readId(registry: Registry, id: unknown): [Extent, ...Extent[]] {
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
