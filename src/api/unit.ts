import { exactParts } from "../format/amount.js";
import { sharedFormatter } from "../format/formatter.js";
import type { FormatOptions } from "../format/options.js";
import { textOf } from "../format/parts.js";
import { chosenTag } from "../locale/store.js";
import type { Locales } from "../locale/tag.js";
import { type RoundingOptions, resolvePrecision } from "../number/precision.js";
import { abs, invert, lowestTerms, negate, type Rational, toNumber, truncate } from "../number/rational.js";
import { type Fraction, fromValue, type Value } from "../number/read.js";
import { round } from "../number/round.js";
import { checkWritable, toText } from "../number/write.js";
import { toBest } from "../preferences/best.js";
import { choose } from "../preferences/choice.js";
import { choicesFor } from "../preferences/choices.js";
import { counterpartOf } from "../preferences/counterpart.js";
import { type PreferenceOptions, withOwnUsage } from "../preferences/options.js";
import { checkUsage, hasUsage } from "../preferences/usage.js";
import { quote, UnitError } from "../support/errors.js";
import { checkOptions, idList, invalidOption } from "../support/options.js";
import { checkReading, compareAmounts, convertAmount, equalAmounts, moveTo } from "../units/amount.js";
import { builtIn } from "../units/built-in.js";
import type { ConvertOptions } from "../units/conversion.js";
import { decompose, roundAmount, split } from "../units/decompose.js";
import { type Parts, readAmount, readStored, type StoredUnit } from "../units/input.js";
import { measureOf } from "../units/measure.js";
import type { Amount, Measure, Registry } from "../units/model.js";
import { product, raiseAmount, scaleBy } from "../units/product.js";
import { quantityOf } from "../units/quantity.js";
import { convertByRate } from "../units/rate.js";
import { sumAmounts } from "../units/sum.js";
import type { Agreeing, QuantityOf, TargetId, UnitId } from "../units/unit-ids.js";

/** The stored form of a {@link Unit}. The value is a decimal, or `n/d` where no decimal is exact. */
export interface UnitJSON {
  value: string;
  unit: string;
  usage?: string;
}

export interface UnitOptions {
  /** The default for `localize`, and for formatting with `prefer`. */
  usage?: string | undefined;
}

/** A `Unit` whose quantity is not known to differ from `Quantity`. */
type Alike<Quantity extends string, Other extends string> = Unit<Other> & NoInfer<Agreeing<Quantity, Other>>;

declare const QUANTITY: unique symbol;

/** The key to what the package's other public classes need of a `Unit`; users make one with `unit()`. */
const INSIDE: unique symbol = Symbol();

interface Inside {
  unitOf<Quantity extends string = string>(amount: Amount, usage?: string): Unit<Quantity>;
  amountOf(value: unknown): Amount;
}

/**
 * An exact, immutable amount of some unit. Make one with `unit`, `parse` or `Unit.from`.
 *
 * @example
 * unit(1, "foot").add(unit(1, "mile")).format("en"); // "5,281 feet"
 */
export class Unit<Quantity extends string = string> {
  declare readonly [QUANTITY]?: Quantity;
  /** The nearest double. In a mixed unit it counts the first component. */
  readonly value: number;
  /** The canonical id; empty for a pure number. */
  readonly unit: string;
  /** The default for `localize`, and for formatting with `prefer`. */
  readonly usage: string | undefined;
  readonly #amount: Amount;

  // A field, since React Native's Babel preset refuses a static block.
  static readonly [INSIDE]: Inside = {
    unitOf: (amount, usage) => new Unit(amount, usage),
    amountOf(value) {
      if (value instanceof Unit) return value.#amount;
      throw new UnitError("missing-unit", `expected a Unit, not ${quote(value)}`);
    },
  };

  private constructor(amount: Amount, usage: string | undefined) {
    checkWritable(amount.value);
    checkReading(amount);
    this.value = toNumber(amount.value);
    this.unit = amount.measure.id;
    this.usage = usage;
    this.#amount = amount;
    Object.freeze(this);
  }

  /** Reads what `toJSON` or `toString` wrote. */
  static from(stored: Unit | StoredUnit): Unit {
    return storedUnit(builtIn, stored);
  }

  /** For `Array.prototype.sort`. */
  static compare(left: Unit, right: Unit): -1 | 0 | 1 {
    return compareAmounts(amountOf(left), amountOf(right));
  }

  /** The value in lowest terms. */
  get exact(): Fraction {
    const { n, d } = lowestTerms(this.#amount.value);
    return { numerator: n, denominator: d };
  }

  /** CLDR's name for what is measured, such as `"length"`. */
  get quantity(): string | undefined {
    return quantityOf(this.#amount.measure);
  }

  /**
   * The same amount in another quantity's unit, by a rate such as a density or a molar mass.
   *
   * @example
   * unit(2, "cup").to("gram", { using: unit(120, "gram-per-cup") }).value; // 240
   */
  to<Id extends UnitId>(id: Id, options: { using: Unit }): Unit<QuantityOf<Id>>;
  /** The same amount in another unit, exactly. */
  to<Own extends string, Id extends UnitId>(
    this: Unit<Own>,
    id: TargetId<Own, Id>,
    options?: ConvertOptions,
  ): Unit<QuantityOf<Id>>;
  to(id: string, options?: ConvertOptions & { using?: Unit }): Unit {
    const [amount, target] = [this.#amount, this.#measure(id)];
    const rate = options?.using;
    return this.#next(
      rate === undefined ? convertAmount(amount, target, options) : convertByRate(amount, target, amountOf(rate)),
    );
  }

  /** The sum, in this one's unit. */
  add<Own extends string, Other extends string>(this: Unit<Own>, other: Alike<Own, Other>): Unit<Own> {
    return this.#next(sumAmounts(this.#amount, amountOf(other), 1));
  }

  /** The difference, in this one's unit. Between two temperature readings it is a `delta-` unit. */
  subtract<Own extends string, Other extends string>(this: Unit<Own>, other: Alike<Own, Other>): Unit<Own> {
    return this.#next(sumAmounts(this.#amount, amountOf(other), -1));
  }

  /** By a scalar, or by a `Unit`, in which case like units cancel. */
  multiply(factor: Value): Unit<Quantity>;
  multiply(factor: Unit | Value): Unit;
  multiply(factor: Unit | Value): Unit {
    const amount = this.#amount;
    return this.#next(factor instanceof Unit ? product(amount, factor.#amount, 1) : scaleBy(amount, fromValue(factor)));
  }

  /** By a scalar, or by a `Unit`, in which case like units cancel. */
  divide(divisor: Value): Unit<Quantity>;
  divide(divisor: Unit | Value): Unit;
  divide(divisor: Unit | Value): Unit {
    const amount = this.#amount;
    return this.#next(
      divisor instanceof Unit ? product(amount, divisor.#amount, -1) : scaleBy(amount, invert(fromValue(divisor))),
    );
  }

  /** To a whole power. `cldr-measure/math` has roots. */
  pow(exponent: number): Unit {
    if (!Number.isInteger(exponent))
      throw invalidOption("the exponent", "an integer (cldr-measure/math has roots)", exponent);
    return this.#next(raiseAmount(this.#amount, exponent));
  }

  /** One divided by this. */
  invert(): Unit {
    return this.pow(-1);
  }

  negate(): Unit<Quantity> {
    return this.#map(negate);
  }

  abs(): Unit<Quantity> {
    return this.#map(abs);
  }

  /** To a whole number unless the options say otherwise. A mixed unit rounds its last component. */
  round(options: RoundingOptions = {}): Unit<Quantity> {
    checkOptions(options);
    const precision = resolvePrecision(options, [0, 0]);
    return this.#next(roundAmount(this.#amount, (value) => round(value, precision).value));
  }

  /** Drops the fraction; in a mixed unit, that of the last component. */
  truncate(): Unit<Quantity> {
    return this.#next(roundAmount(this.#amount, truncate));
  }

  isZero(): boolean {
    return !this.#amount.value.n;
  }

  /** Exact, across units. Amounts of different quantities are not equal. */
  equals(other: Unit): boolean {
    return equalAmounts(this.#amount, amountOf(other));
  }

  compare<Own extends string, Other extends string>(this: Unit<Own>, other: Alike<Own, Other>): -1 | 0 | 1 {
    return Unit.compare(this, other);
  }

  /** Whole numbers of each unit from the largest down, and the rest in the smallest. Zero parts are dropped. */
  decompose(ids: readonly UnitId[]): Unit<Quantity>[] {
    return decompose(this.#amount, this.#measures("the units", ids)).map((part) => this.#next(part));
  }

  /** The components of a mixed unit, zeros kept; `[this]` for any other. */
  parts(): Unit<Quantity>[] {
    const { components } = this.#amount.measure;
    return components ? split(this.#amount, components).map((part) => this.#next(part)) : [this];
  }

  /** The same amount, unrounded, in the unit that a territory prefers. */
  localize(locales?: Locales, options: PreferenceOptions = {}): Unit<Quantity> {
    checkOptions(options);
    const amount = this.#amount;
    const { usage = this.usage, prefer, territory, among } = options;
    const choices = choicesFor(amount.measure, chosenTag(locales), { usage, prefer, territory, among });
    const { measure } = choose(amount, choices);
    return new Unit(convertAmount(amount, measure), usage);
  }

  /** The same amount in the everyday unit that suits its size, or in the best of `among`. */
  toBest(among?: readonly UnitId[]): Unit<Quantity> {
    return this.#next(toBest(this.#amount, among === undefined ? undefined : this.#measures("among", among)));
  }

  /** The same amount in this unit's counterpart in a system. A unit that has none stays. */
  toSystem(system: "metric" | "ussystem" | "uksystem" | (string & {})): Unit<Quantity> {
    return this.#next(convertAmount(this.#amount, counterpartOf(this.#amount.measure, system)));
  }

  /** Text for a reader. It converts only when given `prefer`, `usage` or `among`. */
  format(locales?: Locales, options?: FormatOptions): string {
    const formatter = sharedFormatter(locales, withOwnUsage(options, this.usage));
    return formatter.quick(this.#amount.measure)?.(this.value) ?? textOf(exactParts(this.#amount, formatter));
  }

  /** The same as `format`. */
  toLocaleString(locales?: Locales, options?: FormatOptions): string {
    return this.format(locales, options);
  }

  /** `"1.81 meter"`, or with a usage `"1.81 meter (person-height)"`. */
  toString(): string {
    return [toText(this.#amount.value), this.unit, this.usage && `(${this.usage})`].filter(Boolean).join(" ");
  }

  toJSON(): UnitJSON {
    const { unit, usage } = this;
    return { value: toText(this.#amount.value), unit, ...(usage && { usage }) };
  }

  /** Throws, so that `a + b` and `a < b` cannot be silently wrong. */
  valueOf(): never {
    throw new UnitError(
      "incompatible-units",
      `${quote(this.toString())} is not a plain number; use add, compare, value or format`,
    );
  }

  #measure(id: string): Measure {
    return measureOf(this.#amount.measure.registry, id);
  }

  #measures(name: string, ids: unknown): Measure[] {
    return idList(name, ids).map((id) => this.#measure(id));
  }

  #map(change: (value: Rational) => Rational): Unit<Quantity> {
    return this.#next({ value: change(this.#amount.value), measure: this.#amount.measure });
  }

  /** A result keeps the usage for as long as it applies. */
  #next<Next extends string>(amount: Amount): Unit<Next> {
    const { usage } = this;
    return new Unit(amount, usage && hasUsage(amount.measure, usage) ? usage : undefined);
  }
}

export const { unitOf, amountOf }: Inside = Unit[INSIDE];

export function createUnit(registry: Registry, value: unknown, id: unknown, options?: UnitOptions): Unit {
  const amount = readAmount(registry, value, id);
  if (options === undefined) return unitOf(amount);
  checkOptions(options);
  if (options.usage !== undefined) checkUsage(amount.measure, options.usage);
  return unitOf(amount, options.usage);
}

export function storedUnit(registry: Registry, stored: unknown): Unit {
  if (stored instanceof Unit)
    return registry.custom ? unitOf(moveTo(registry, amountOf(stored)), stored.usage) : stored;
  const { value, unit, usage } = readStored(stored);
  return createUnit(registry, value, unit, { usage } as UnitOptions);
}

/**
 * Makes a {@link Unit}: of a value and an id, of parts to sum, or of a pure number.
 *
 * @example
 * unit("3/4", "cup");
 * unit({ minute: 1, second: 30 });
 */
export function unit<Id extends UnitId>(value: Value, id: Id, options?: UnitOptions): Unit<QuantityOf<Id>>;
export function unit(value: Value | Parts, id?: undefined, options?: UnitOptions): Unit;
export function unit(value: Value | Parts, id?: string, options?: UnitOptions): Unit {
  return createUnit(builtIn, value, id, options);
}
