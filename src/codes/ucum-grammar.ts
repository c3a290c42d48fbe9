import { quote, UnitError } from "../support/errors.js";
import { checkLimit, MAX_NESTING } from "../support/limits.js";

/** A symbol or a whole number, with the power that its exponent and the slashes before it give it. */
export interface Component {
  readonly text: string;
  readonly power: number;
  readonly position: number;
}

/** A symbol with any exponent, or else a whole number. Inside square brackets, digits and signs belong to the symbol. */
const SIMPLE = /(10[*^]|(?:[a-z%'_]|\[[^[\]]*\])+)([+-]?\d+)?|0*[1-9]\d*/iy;
const ANNOTATION = /\{[!-z|~]*\}/y;
const OPERATOR = /[./]/y;

/**
 * The components of a code. "." and "/" bind alike and from the left, so that `a/b.c` is a × c ÷ b. An annotation is
 * a component only where it stands alone.
 */
export function componentsOf(code: string): Component[] {
  const components: Component[] = [];
  let at = 0;

  function take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at;
    const match = pattern.exec(code);
    at += match?.[0].length ?? 0;
    return match;
  }

  function fail(expected: string): never {
    const found = at < code.length ? quote(code.slice(at)) : "the end";
    throw new UnitError("syntax", `expected ${expected} at ${found} of the UCUM code ${quote(code)}`, { position: at });
  }

  function readComponent(side: number, depth: number): void {
    const position = at;
    if (take(/\(/y)) {
      checkLimit("the depth of brackets", depth + 1, MAX_NESTING);
      readProduct(side, depth + 1, ".");
      if (!take(/\)/y)) fail("'.', '/' or ')'");
    } else {
      const [whole, text = whole, exponent = 1] = take(SIMPLE) ?? take(ANNOTATION) ?? fail("a unit");
      components.push({ text, power: side * Number(exponent), position });
    }
    if (code[at - 1] !== "}") take(ANNOTATION);
  }

  function readProduct(side: number, depth: number, first: string): void {
    for (let operator: string | undefined = first; operator; operator = take(OPERATOR)?.[0]) {
      readComponent(operator === "/" ? -side : side, depth);
    }
  }

  readProduct(1, 0, take(/\//y) ? "/" : ".");
  if (at < code.length) fail("'.' or '/'");
  return components;
}
