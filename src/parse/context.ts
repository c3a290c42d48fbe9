import { cldrNames } from "../locale/names.js";
import type { Locale, Resolved } from "../locale/store.js";
import type { Tag } from "../locale/tag.js";
import { choicesFor } from "../preferences/choices.js";
import { systemOf, territoryOf, wasImperial } from "../preferences/territory.js";
import { cached, oncePer } from "../support/cache.js";
import { choice, flag } from "../support/options.js";
import { measureOf } from "../units/measure.js";
import type { Measure, Registry } from "../units/model.js";
import { hintsOf, type UnitRestriction } from "./choice/hints.js";
import { vocabularyOf } from "./lexicon/vocabulary.js";
import type { Context, Domain } from "./model/context.js";
import type { Vocabulary } from "./model/vocabulary.js";

/**
 * @example
 * parse("8 oz", "en", { only: "volume" }).unit; // "fluid-ounce"
 */
export interface ParseOptions extends UnitRestriction {
  /** The unit of a bare number. Names of its quantity come first. */
  unit?: string | undefined;
  /** By default `"everyday"`, where "350 F" is a temperature. In `"science"` it is farads. */
  domain?: Domain | undefined;
  /** Accepts a typo that cannot well be another word. */
  fuzzy?: boolean | undefined;
  /** Whose gallons, pints, tons and degrees are meant, in place of the locale's own region. */
  territory?: string | undefined;
}

/** A territory with no custom of its own has the gallon that its language calls plain "gallon". */
function gallonsOf(locale: Locale, territory: string, system: string): Context["gallons"] {
  if (system === "ussystem") return "american";
  const nameOf = (id: string): string => cldrNames(locale, "long", id)?.displayName ?? "";
  const isCustomary = system === "uksystem" || wasImperial(territory);
  return isCustomary || nameOf("gallon").includes(nameOf("gallon-imperial")) ? "imperial" : "american";
}

function build(vocabulary: Vocabulary, tag: Tag, options: ParseOptions): Context {
  const { registry, locale } = vocabulary;
  const hints = hintsOf(registry, options);
  const territory = territoryOf(tag, options.territory);
  const system = systemOf(tag, options.territory);
  const weather = { usage: "weather", territory: options.territory && territory };
  let temperature = hints.unit?.offset && hints.unit;
  return {
    ...vocabulary,
    ...hints,
    vocabulary,
    domain: choice<Domain>("domain", options.domain, ["everyday", "cooking", "science"]) ?? "everyday",
    fuzzy: flag("fuzzy", options.fuzzy),
    territory,
    system,
    gallons: gallonsOf(locale, territory, system),
    // The preferences are slow to unpack, and few texts have bare degrees.
    temperature: () => (temperature ??= choicesFor(measureOf(registry, "kelvin"), tag, weather)[0]?.measure as Measure),
  };
}

/** An option as part of a cache's key. What is not a valid option has a key that nothing is stored under. */
function keyOf(option: unknown): string {
  if (option === undefined) return "";
  if (Array.isArray(option)) return `[${option.map((each) => keyOf(each ?? null))}]`;
  return typeof option === "string" ? `${option.length}:${option}` : typeof option === "boolean" ? `${option}` : "?";
}

const MAX_VOCABULARIES = 16;
const MAX_CONTEXTS = 256;

const storeOf = oncePer((_: Registry) => ({
  vocabularies: new Map<Locale, Vocabulary>(),
  contexts: new Map<string, Context>(),
}));

let tags = 0;
const serialOf = oncePer((_: Resolved): string => `${tags++}`);

function vocabularyFor(registry: Registry, locale: Locale): Vocabulary {
  const { vocabularies, contexts } = storeOf(registry);
  // A context keeps its vocabulary alive, so they start over together.
  if (vocabularies.size >= MAX_VOCABULARIES && !vocabularies.has(locale)) contexts.clear();
  return cached(vocabularies, locale, () => vocabularyOf(registry, locale), MAX_VOCABULARIES);
}

/** Equal options share a context, so that a one-off `parse` is nearly as fast as a parser that is kept. */
export function contextOf(registry: Registry, resolved: Resolved, options: ParseOptions): Context {
  const { only, except, unit, domain, fuzzy, territory } = options;
  const given = [only, except, unit, domain, fuzzy, territory];
  const key = serialOf(resolved) + (given.some((option) => option !== undefined) ? `:${given.map(keyOf)}` : "");
  const make = (): Context => build(vocabularyFor(registry, resolved.locale), resolved.tag, options);
  return cached(storeOf(registry).contexts, key, make, MAX_CONTEXTS);
}
