import type { Unit } from "cldr-measure";
import { READERS } from "./samples.js";
import { formatOptions, type State } from "./state.js";

const code = (value: string): string => JSON.stringify(value);

function objectCode(options: object): string {
  const fields = Object.entries(options).map(([name, value]) => `${name}: ${code(value)}`);
  return `{ ${fields.join(", ")} }`;
}

/** A program that writes what the first few readers see. */
export function snippetOf(amount: Unit, state: State): string {
  const { text, locale, only } = state;
  const readers = READERS.slice(0, 3);
  const options = formatOptions(state);
  return [
    'import { parse } from "cldr-measure";',
    'import { loadLocale } from "cldr-measure/load";',
    "",
    `await Promise.all([${[...new Set([locale, ...readers])].map(code).join(", ")}].map(loadLocale));`,
    `const amount = parse(${code(text)}, ${code(locale)}${only && `, ${objectCode({ only })}`});`,
    `const options = ${objectCode(options)};`,
    ...readers.map((reader) => `amount.format(${code(reader)}, options); // ${code(amount.format(reader, options))}`),
  ].join("\n");
}
