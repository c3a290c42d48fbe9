import { languageTag } from "../locale/fallback.js";
import { chosenTag } from "../locale/store.js";
import { type Locales, requestedTags } from "../locale/tag.js";
import { UnitError } from "../support/errors.js";

/** Makes one of `Intl`'s formatters. A locale that the host lacks falls back to English, and a bad option is a `UnitError`. */
export function intlFormat<Format>(locales: Locales, create: (tags: string[] | undefined) => Format): Format {
  const language = languageTag(chosenTag(locales)).name;
  const tags = requestedTags(locales).length ? [...[locales].flat().map(String), language, "en"] : undefined;
  try {
    return create(tags);
  } catch (error) {
    throw new UnitError("invalid-option", (error as Error).message);
  }
}
