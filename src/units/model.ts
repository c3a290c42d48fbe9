import type { BasePowers, UsageTable, Width } from "../../data/shapes.js";
import type { Rational } from "../number/rational.js";

/** A conversion that no factor describes, such as Beaufort's. */
export interface Scale {
  toBase(value: Rational): Rational;
  fromBase(value: Rational): Rational;
}

/** A unit with no prefix or power. A constant, as in `per-100-gram`, is one too, named by its digits. */
export interface SimpleUnit {
  readonly name: string;
  /** Its place when the terms of an id are sorted. */
  readonly rank: number;
  readonly base: BasePowers;
  /** Base amount = value × factor + offset. */
  readonly factor: Rational;
  readonly offset?: Rational | undefined;
  readonly scale?: Scale | undefined;
  readonly takesPrefix?: boolean | undefined;
}

/** One factor of an id. The power is negative in the denominator. */
export interface Term {
  readonly unit: SimpleUnit;
  readonly prefix: string;
  readonly power: number;
}

/** What a product of terms measures, and how much of it. This is all that converting needs. */
export interface Extent {
  /** Empty for a pure number. */
  readonly id: string;
  readonly terms: readonly Term[];
  /** The terms' base units, unreduced. */
  readonly base: BasePowers;
  /** Equal for extents that a factor relates. */
  readonly dimension: string;
  readonly factor: Rational;
  /** Set for a reading, such as Celsius. */
  readonly offset: Rational | undefined;
  readonly scale: Scale | undefined;
}

/** A unit of a registry, with its id and terms in canonical form. A mixed unit has the extent of its first component. */
export interface Measure extends Extent {
  readonly registry: Registry;
  readonly components: readonly Measure[] | undefined;
  /** Conversions are cached by the target's serial number, so that no cached measure keeps another alive. */
  readonly serial: number;
  readonly conversions: Map<number, Conversion>;
}

export interface Amount {
  readonly value: Rational;
  readonly measure: Measure;
}

export type Size = Pick<Extent, "factor" | "offset" | "scale">;

export interface Conversion {
  readonly kind: "linear" | "reciprocal" | "scale";
  /** Linear: result = value × factor + shift. Reciprocal: result = factor ÷ value. */
  readonly factor: Rational;
  readonly shift: Rational;
  /** Sizes and not measures, for the same reason as `Measure.serial`. */
  readonly from: Size;
  readonly to: Size;
}

/** A unit's words in one locale and width. */
export interface Names {
  readonly displayName: string;
  readonly gender?: string | undefined;
  /** "{0} per hour". */
  readonly per?: string | undefined;
  /** Keyed `other`, `one`, `dative-one`… */
  readonly patterns: Readonly<Record<string, string>> & { readonly other: string };
}

/** What a definition says of a unit besides its size. */
export interface UnitDetails {
  readonly aliases?: readonly string[] | undefined;
  readonly prefixable?: boolean | undefined;
  readonly systems?: readonly string[] | undefined;
  readonly counterparts?: Readonly<Record<string, string>> | undefined;
  /** By locale tag. */
  readonly names?: ReadonlyMap<string, Partial<Record<Width, Names>>> | undefined;
}

/** What `defineUnits` adds to the built-in units. */
export interface Customization {
  /** By canonical id. */
  readonly details: ReadonlyMap<string, UnitDetails>;
  /** The base unit of each new quantity. */
  readonly quantities: ReadonlyMap<string, string>;
  /** By quantity. */
  readonly preferences: ReadonlyMap<string, UsageTable>;
}

/** The units that ids may name. Everything cached about them hangs from here, so registries share nothing. */
export interface Registry {
  readonly units: ReadonlyMap<string, SimpleUnit>;
  readonly measures: Map<string, Measure>;
  readonly custom?: Customization;
}
