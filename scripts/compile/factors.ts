import { divide, lowestTerms, multiply, ONE, type Rational } from "../../src/number/rational.js";
import { fromText } from "../../src/number/read.js";
import { toText } from "../../src/number/write.js";
import { reject, type Table } from "./cldr.js";

/** Evaluates a CLDR factor, in which `*` binds tighter than `/` and constants refer to constants. */
export function evaluate(expression: string, constants: Table<{ _value: string }>): Rational {
  const operand = (text: string): Rational => {
    const constant = constants[text];
    if (constant) return evaluate(constant._value, constants);
    return /^[\d.]+(E[+-]?\d+)?$/.test(text) ? fromText(text) : reject(`the operand '${text}'`, expression);
  };
  return expression
    .split("/")
    .map((product) => product.split("*").reduce((result, text) => multiply(result, operand(text.trim())), ONE))
    .reduce(divide);
}

export function shortestText(value: Rational): string {
  const { n, d } = lowestTerms(value);
  const texts = [toText(value).replace(/^0\./, "."), `${n}/${d}`].map((text) =>
    text.replace(/0{4,}(?=$|\/)/g, (zeros) => `e${zeros.length}`),
  );
  return texts.sort((a, b) => a.length - b.length)[0] as string;
}
