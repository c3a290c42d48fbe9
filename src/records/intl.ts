import { UnitError } from "../errors.js";
import { type Locales, requestedTags } from "../locale/tag.js";

/** Makes one of `Intl`'s formatters. A locale that the host lacks falls back to English, and a bad option is a `UnitError`. */
export function fromIntl<Format>(locales: Locales, create: (tags: string[] | undefined) => Format): Format {
  const tags = requestedTags(locales).length ? [...[locales].flat().map(String), "en"] : undefined;
  try {
    return create(tags);
  } catch (error) {
    throw new UnitError("invalid-option", (error as Error).message);
  }
}
