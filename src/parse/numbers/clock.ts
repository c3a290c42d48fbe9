import { add, multiply, ONE, type Rational, ZERO } from "../../number/rational.js";
import { quote } from "../../support/errors.js";
import { NONE } from "../../support/gather.js";
import { fail, type Reader, withinLimits } from "../model/reader.js";
import type { Numeral } from "../model/readings.js";
import { matchAt } from "../tokens/text.js";
import { pointed } from "./decimal.js";

const CLOCK = /\d*(?::\d+){1,999}(?:[.,٫]\d+)?/y;
const SIXTIETH: Rational = { n: 1, d: 60 };

/** "1:30", "0:30:30" and ":30". It is undefined where no clock starts, and empty where one is malformed. */
export function clockAt(reader: Reader, at: number): readonly Numeral[] | undefined {
  const clock = matchAt(CLOCK, reader.text, at)?.[0];
  if (!clock) return undefined;
  const fields = clock.replace(/[,٫]/, ".").split(":");
  if (fields.length > 3 || fields.slice(1).some((field) => !/^[0-5]\d(\.|$)/.test(field))) {
    const message = `${quote(clock)} is not a duration: minutes and seconds are two digits, up to 59`;
    return fail(reader, { code: "invalid-number", message, position: at });
  }
  return withinLimits(reader, () => {
    let [value, step, place] = [ZERO, ONE, ONE];
    for (const field of fields) {
      const digits = pointed(at, ...(field || "0").split("."));
      value = add(value, multiply(digits.value, place));
      step = multiply(digits.step, place);
      place = multiply(place, SIXTIETH);
    }
    return [{ value, end: at + clock.length, step, marks: NONE, fields: fields.length }];
  });
}
