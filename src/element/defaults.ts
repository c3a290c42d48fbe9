import { readRegistry } from "../api/registry-option.js";
import type { Messages } from "../messages/shape.js";
import { readPrefer } from "../preferences/options.js";
import { checkOptions, invalidOption } from "../support/options.js";
import type { UnitInputDefaults } from "./shape.js";

const NAMES: readonly string[] = ["messages", "registry", "prefer"] satisfies (keyof UnitInputDefaults)[];

/** In a list a table is for its own language, but alone it is for all. */
const listOf = (messages: UnitInputDefaults["messages"]): readonly Messages[] =>
  Array.isArray(messages) ? messages : messages ? [{ ...messages, language: undefined }] : [];

/** The defaults of all the elements of one name. */
export class Defaults {
  #given: UnitInputDefaults = {};
  /** Each is called when they have been replaced. */
  readonly watchers = new Set<() => void>();

  replace(given: UnitInputDefaults): void {
    checkOptions(given);
    const stray = Object.keys(given).find((name) => !NAMES.includes(name));
    if (stray) throw invalidOption("each of the element's defaults", `one of ${NAMES.join(", ")}`, stray);
    readRegistry(given.registry);
    this.#given = { ...given, prefer: readPrefer(given.prefer) };
    for (const watcher of this.watchers) watcher();
  }

  /** An element's own settings win. Its messages lie over the default ones, so that it can change just one. */
  under(own: UnitInputDefaults): UnitInputDefaults {
    const { messages, registry, prefer } = this.#given;
    return {
      messages: [...listOf(messages), ...listOf(own.messages)],
      registry: own.registry ?? registry,
      prefer: own.prefer ?? prefer,
    };
  }
}
