import { imperialTerritories } from "../../data/generated/tables.js";
import { cldrNames } from "../locale/names.js";
import type { Locale, Resolved } from "../locale/store.js";
import { choicesFor } from "../preferences/choices.js";
import { systemOf, territoryOf } from "../preferences/territory.js";
import { oncePer, remember } from "../support/cache.js";
import { choice, flag } from "../support/options.js";
import { measureOf } from "../units/measure.js";
import type { Measure, Registry } from "../units/model.js";
import { type Hints, hintsOf, type UnitRestriction } from "./choice/hints.js";
import { type Vocabulary, vocabularyOf } from "./names/vocabulary.js";
import { type NumberStyle, numberStyleOf } from "./numbers/style.js";
import { type Words, wordsOfLocale } from "./words.js";

/** Whose text it is: anyone's, a cook's or a scientist's. */
export type Domain = "everyday" | "cooking" | "science";

/**
 * @example
 * parse("8 oz", "en", { only: "volume" }).unit; // "fluid-ounce"
 */
export interface ParseOptions extends UnitRestriction {
  /** The unit of a bare number. Names of its quantity come first. */
  unit?: string | undefined;
  /** By default `"everyday"`, where "350 F" is a temperature. In `"science"` it is farads. */
  domain?: Domain | undefined;
  /** Accepts a typo that has one clear best match. */
  fuzzy?: boolean | undefined;
  /** Whose gallons, pints, tons and degrees are meant, in place of the locale's own region. */
  territory?: string | undefined;
}

/** What a text is read against. */
export interface Context extends Hints {
  readonly registry: Registry;
  readonly locale: Locale;
  readonly vocabulary: Vocabulary;
  readonly words: Words;
  readonly numbers: NumberStyle;
  readonly domain: Domain;
  readonly fuzzy: boolean;
  readonly territory: string;
  /** The territory's measurement system, the system of its gallons and pints, and its unit for "degrees". */
  readonly system: string;
  readonly gallons: "american" | "imperial";
  readonly temperature: Measure;
}

/** A territory with no custom of its own has the gallon that its language calls plain "gallon". */
function gallonsOf(locale: Locale, territory: string, system: string): Context["gallons"] {
  if (system === "ussystem") return "american";
  const nameOf = (id: string): string => cldrNames(locale, "long", id)?.displayName ?? "";
  const isCustomary = system === "uksystem" || imperialTerritories.split(" ").includes(territory);
  return isCustomary || nameOf("gallon").includes(nameOf("gallon-imperial")) ? "imperial" : "american";
}

function build(registry: Registry, { tag, locale }: Resolved, options: ParseOptions): Context {
  const hints = hintsOf(registry, options);
  const territory = territoryOf(tag, options.territory);
  const system = systemOf(tag, options.territory);
  const [weather] = choicesFor(measureOf(registry, "kelvin"), tag, { usage: "weather", territory: options.territory });
  return {
    ...hints,
    registry,
    locale,
    vocabulary: vocabularyOf(registry, locale),
    words: wordsOfLocale(locale),
    numbers: numberStyleOf(locale),
    domain: choice<Domain>("domain", options.domain, ["everyday", "cooking", "science"]) ?? "everyday",
    fuzzy: flag("fuzzy", options.fuzzy),
    territory,
    system,
    gallons: gallonsOf(locale, territory, system),
    temperature: hints.unit?.offset ? hints.unit : (weather?.measure as Measure),
  };
}

/** An option as part of a cache's key. What is not a valid option has a key that nothing is stored under. */
function keyOf(option: unknown): string {
  if (option === undefined) return "";
  if (Array.isArray(option)) return `[${option.map((each) => keyOf(each ?? null))}]`;
  return typeof option === "string" ? `${option.length}:${option}` : typeof option === "boolean" ? `${option}` : "?";
}

const contexts = oncePer((_: Registry) => oncePer((_: Resolved) => new Map<string, Context>()));

/** Equal options share a context, so that a one-off `parse` is nearly as fast as a parser that is kept. */
export function contextOf(registry: Registry, resolved: Resolved, options: ParseOptions): Context {
  const { only, except, unit, domain, fuzzy, territory } = options;
  const key = `${keyOf(only)} ${keyOf(except)} ${keyOf(unit)} ${keyOf(domain)} ${keyOf(fuzzy)} ${keyOf(territory)}`;
  const known = contexts(registry)(resolved);
  return known.get(key) ?? remember(known, key, build(registry, resolved, options), 64);
}
