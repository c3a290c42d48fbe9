import { type Resolved, resolveLocale } from "../locale/store.js";
import type { Locales } from "../locale/tag.js";
import type { Choice } from "../preferences/choice.js";
import { choicesFor } from "../preferences/choices.js";
import { converts, readPrefer } from "../preferences/options.js";
import { cached, oncePer } from "../support/cache.js";
import type { Measure } from "../units/model.js";
import type { FormatOptions } from "./options.js";
import { type QuickFormat, quickFormat } from "./quick.js";
import { type Settings, settingsOf } from "./settings.js";
import { type Wording, wordingOf } from "./wording.js";

/** Settings, and the work that has been done under them for each measure. */
export interface Formatter {
  readonly settings: Settings;
  wording(measure: Measure): Wording;
  /** Null if the formatter does not convert. */
  choices(measure: Measure): readonly Choice[] | null;
  /** Null if the formatter converts, or amounts of the measure always take the general path. */
  quick(measure: Measure): QuickFormat | null;
}

export function formatterOf(settings: Settings): Formatter {
  const { preferences, tag, clock } = settings;
  const isConverting = converts(preferences);
  const wording = oncePer((measure: Measure) => wordingOf(measure, settings));
  return {
    settings,
    wording,
    choices: oncePer((measure: Measure) => (isConverting ? choicesFor(measure, tag, preferences) : null)),
    quick: oncePer((measure: Measure) =>
      isConverting || clock || measure.components ? null : (quickFormat(wording(measure)) ?? null),
    ),
  };
}

export const createFormatter = (resolved: Resolved, options: FormatOptions): Formatter =>
  formatterOf(settingsOf(resolved, options));

/** Equal for equal options. Undefined for options that are not worth keeping, or that a loop cannot see. */
function keyOf(options: FormatOptions): string | undefined {
  if (!options || Object.getPrototypeOf(options) !== Object.prototype) return undefined;
  let key = "";
  for (const name in options) {
    const value = name === "prefer" ? JSON.stringify(readPrefer(options.prefer)) : options[name as keyof FormatOptions];
    const items: readonly unknown[] | undefined = Array.isArray(value) ? value : undefined;
    if (typeof value === "symbol" || (Object(value) === value && !items?.every((item) => Object(item) !== item)))
      return undefined;
    key += items
      ? `${name}[${items.map((item) => typeof item + String(item)).join("\0")}\0`
      : `${name}:${typeof value}${value}\0`;
  }
  return key.length < 1000 ? key : undefined;
}

const formatters = new Map<Resolved, Map<string, Formatter>>();

/** The formatter for a one-off call, kept for the next like it. */
export function sharedFormatter(locales: Locales, options?: FormatOptions): Formatter {
  const resolved = resolveLocale(locales);
  const key = options === undefined ? "" : keyOf(options);
  if (key === undefined) return createFormatter(resolved, options as FormatOptions);
  const known = cached(formatters, resolved, () => new Map<string, Formatter>(), 64);
  return cached(known, key, () => createFormatter(resolved, options ?? {}), 32);
}
