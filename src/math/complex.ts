import { amountOf, Unit, unit, unitOf } from "../api/unit.js";
import { UnitFormat } from "../api/unit-format.js";
import { parserContext, UnitParser, type UnitParserOptions } from "../api/unit-parser.js";
import type { FormatOptions } from "../format/options.js";
import type { Locales } from "../locale/tag.js";
import { negate, ONE, type Rational, ZERO } from "../number/rational.js";
import type { Value } from "../number/read.js";
import { toText } from "../number/write.js";
import { readerOf } from "../parse/model/reader.js";
import { digitsAt } from "../parse/numbers/digits.js";
import { checkedText, errorOf } from "../parse/read.js";
import { afterSign, afterSpace, matchAt } from "../parse/tokens/text.js";
import { quote, UnitError } from "../support/errors.js";
import { firstPartOf, measureOf } from "../units/measure.js";
import { proportional } from "../units/product.js";
import type { UnitId } from "../units/unit-ids.js";
import { hypot } from "./powers.js";

const IMAGINARY = / ?[ij](?![\p{L}\d])/uy;

type Operand = ComplexUnit | Unit | Value;

/**
 * A complex amount, such as an impedance. Both parts are exact, and in one unit.
 *
 * @example
 * complex(3, 4, "ohm").magnitude().toString(); // "5 ohm"
 */
export class ComplexUnit {
  readonly real: Unit;
  readonly imaginary: Unit;

  /** The imaginary part is converted to the real one's unit. */
  constructor(real: Unit, imaginary: Unit) {
    const { measure } = proportional(amountOf(real));
    this.real = real.to(firstPartOf(measure).id);
    this.imaginary = this.real.multiply(0).add(unitOf(proportional(amountOf(imaginary))));
    Object.freeze(this);
  }

  get unit(): string {
    return this.real.unit;
  }

  to(id: UnitId): ComplexUnit {
    // Adding to zero refuses a reciprocal unit, which the parts cannot be converted to one by one.
    const zero = unitOf({ value: ZERO, measure: measureOf(amountOf(this.real).measure.registry, id) });
    return new ComplexUnit(unitOf(proportional(amountOf(zero))).add(this.real), this.imaginary);
  }

  add(other: ComplexUnit | Unit): ComplexUnit {
    const { real, imaginary } = complexOf(other);
    return new ComplexUnit(this.real.add(real), this.imaginary.add(imaginary));
  }

  subtract(other: ComplexUnit | Unit): ComplexUnit {
    return this.add(complexOf(other).multiply(-1));
  }

  multiply(other: Operand): ComplexUnit {
    const [{ real: a, imaginary: b }, { real: c, imaginary: d }] = [this, complexOf(other)];
    return new ComplexUnit(a.multiply(c).subtract(b.multiply(d)), a.multiply(d).add(b.multiply(c)));
  }

  divide(other: Operand): ComplexUnit {
    const { real, imaginary } = complexOf(other);
    const [c, d] = [unit(real.exact), unit(imaginary.exact)];
    const top = this.multiply(new ComplexUnit(c, d.negate()));
    const bottom = unitOf({ ...amountOf(c.pow(2).add(d.pow(2))), measure: amountOf(real).measure });
    return new ComplexUnit(top.real.divide(bottom), top.imaginary.divide(bottom));
  }

  conjugate(): ComplexUnit {
    return new ComplexUnit(this.real, this.imaginary.negate());
  }

  magnitude(): Unit {
    return hypot(this.real, this.imaginary);
  }

  equals(other: ComplexUnit | Unit): boolean {
    const { real, imaginary } = complexOf(other);
    return this.real.equals(real) && this.imaginary.equals(imaginary);
  }

  /** "50-3i ohms". It does not convert. */
  format(locales?: Locales, options: Omit<FormatOptions, "prefer" | "usage" | "among" | "clock"> = {}): string {
    const numbers = new UnitFormat(locales, { ...options, unit: "" });
    const signed = new UnitFormat(locales, { ...options, unit: "", signDisplay: "always" });
    const number = `${numbers.format(this.real.exact)}${signed.format(this.imaginary.exact)}i`;
    // The words are those of a decimal, as no language has a plural for complex numbers.
    const { unitDisplay, grammaticalCase, noBreak } = options;
    const sample = unitOf({ ...amountOf(this.real), value: { n: 11, d: 2 } });
    const parts = new UnitFormat(locales, { unitDisplay, grammaticalCase, noBreak }).formatToParts(sample);
    return parts
      .map(({ type, value }) => (type === "integer" ? number : type === "decimal" || type === "fraction" ? "" : value))
      .join("");
  }

  /** `"50-3i ohm"`, which `parseComplex` reads back exactly in English. */
  toString(): string {
    const [real, imaginary] = [this.real, this.imaginary].map((part) => toText(amountOf(part).value)) as [
      string,
      string,
    ];
    return `${real}${imaginary.startsWith("-") ? "" : "+"}${imaginary}i ${this.unit}`.trim();
  }

  /** Throws, as a `Unit`'s does. */
  valueOf(): never {
    throw new UnitError("incompatible-units", `${quote(this.toString())} is not a plain number; use add or magnitude`);
  }
}

function complexOf(operand: Operand): ComplexUnit {
  if (operand instanceof ComplexUnit) return operand;
  const real = operand instanceof Unit ? operand : unit(operand);
  return new ComplexUnit(real, real.multiply(0));
}

/**
 * @example
 * complex(50, -3, "ohm").format("en", { unitDisplay: "short" }); // "50-3i Ω"
 */
export function complex(real: Value, imaginary: Value, id: UnitId = ""): ComplexUnit {
  return new ComplexUnit(unit(real, id), unit(imaginary, id));
}

/**
 * Reads `a+bi`, `bi` or `a`, with `i` or `j` and brackets or none, and then a unit.
 *
 * @example
 * parseComplex("1+1i mm", "en").to("meter").toString(); // "0.001+0.001i meter"
 */
export function parseComplex(typed: string, locales?: Locales, options: UnitParserOptions = {}): ComplexUnit {
  const context = parserContext(locales, options);
  const text = checkedText(typed);
  const reader = readerOf(text, context);
  const opened = afterSign(text, 0, "(");
  const parts = new Map<string, Rational>();
  let at = opened ?? 0;
  const malformed = (): UnitError => {
    const message = `${quote(typed)} is not a complex amount such as '50-3i Ω'`;
    return errorOf(text, reader.failure ?? { code: "syntax", message, position: at });
  };
  while (!parts.has("imaginary")) {
    const signed = afterSign(text, at, "+-");
    if (parts.size && !signed) break;
    const [number] = digitsAt(reader, signed ?? at);
    const end = number?.end ?? signed ?? at;
    const marker = matchAt(IMAGINARY, text, end)?.[0];
    if (!marker && (parts.size || !number)) throw malformed();
    const value = number?.value ?? ONE;
    parts.set(marker ? "imaginary" : "real", afterSign(text, at, "-") ? negate(value) : value);
    at = end + (marker?.length ?? 0);
  }
  const start = opened ? afterSign(text, at, ")") : afterSpace(text, at);
  if (start === undefined) throw malformed();
  const name = text.chars.slice(start);
  const id = name ? new UnitParser(locales, options).parseUnit(name) : options.unit;
  if (id === undefined)
    throw errorOf(text, { code: "missing-unit", message: `${quote(typed)} has no unit`, position: at });
  const measure = measureOf(context.registry, id);
  const part = (kind: string): Unit => unitOf({ value: parts.get(kind) ?? ZERO, measure });
  return new ComplexUnit(part("real"), part("imaginary"));
}
