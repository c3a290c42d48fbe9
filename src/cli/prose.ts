import { MAX_PROSE_LENGTH } from "../support/limits.js";
import { findAmounts, localizeText } from "../text/index.js";
import type { Flags } from "./arguments.js";
import { parserOptionsOf, preferOf } from "./job.js";
import { encodingOf } from "./lines.js";
import { readingLocale } from "./named-units.js";

/** Takes a line with its ending, and its number. */
export type ProseJob = (line: string, number: number) => string;

/** For `--text` and `--find`. The flags are checked now, by a run on no text. */
export function prepareProseJob(flags: Flags): ProseJob {
  const { territory, append } = flags;
  const locale = readingLocale(flags);
  const options = parserOptionsOf(flags);
  // For a rewriting the territory is the reader's, so the writer's is that of the locale.
  const rewriting = {
    ...options,
    prefer: preferOf(flags, options),
    territory: undefined,
    to: territory as string,
    mode: append ? "append" : "replace",
  } as const;
  const job: ProseJob = flags.text
    ? (line) => localizeText(line, locale, rewriting)
    : (text, line) =>
        findAmounts(text, locale, options)
          .map((found) => `${JSON.stringify({ line, ...found })}\n`)
          .join("");
  job("", 0);
  return job;
}

/** Lines of any length up to the limit, each with its ending, so that a rewritten text keeps them as they were. */
export async function* proseLinesOf(input: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  let line = "";
  const decode = (chunk?: Uint8Array): string => {
    try {
      return decoder?.decode(chunk, { stream: !!chunk }) ?? "";
    } catch {
      throw new Error("the text is neither UTF-8 nor UTF-16; save it as UTF-8");
    }
  };
  for await (const chunk of input) {
    decoder ??= new TextDecoder(encodingOf(chunk), { fatal: true });
    for (const piece of decode(chunk).split(/(?<=\n|\r(?=[^\n]))/)) {
      line += piece;
      if (line.length > MAX_PROSE_LENGTH) throw new Error(`a line is longer than ${MAX_PROSE_LENGTH} characters`);
      if (!/[\n\r]$/.test(piece)) continue;
      yield line;
      line = "";
    }
  }
  line += decode();
  if (line) yield line;
}
