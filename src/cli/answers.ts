import type { Writable } from "node:stream";
import { UnitError } from "../support/errors.js";
import { CommandError } from "./arguments.js";
import type { Line } from "./lines.js";

/** Turns one quantity, from the line of that number, into one line of output. */
export type LineJob = (text: string, line: number) => string;

/** Where answers go. */
export interface Output {
  readonly results: Writable;
  readonly errors: Writable;
  /** Called before each refusal is written. */
  readonly onRefusal: () => void;
}

export const errorLine = (message: string): string => `cldr-measure: ${message.replace(/\p{Cc}+/gu, " ")}\n`;

/** Waits for a slow reader, so that lines do not pile up in memory. A stream that has failed holds its writer for good. */
export async function send(stream: Writable, data: string | Uint8Array): Promise<void> {
  if (!stream.write(data)) await new Promise((resolve) => stream.once("drain", resolve));
}

export function refuse({ errors, onRefusal }: Output, message: string): Promise<void> {
  onRefusal();
  return send(errors, errorLine(message));
}

/** Writes one quantity's line, or reports why there is none. */
export function answer(job: LineJob, text: string, output: Output, line?: number): Promise<void> {
  try {
    return send(output.results, `${job(text, line ?? 1)}\n`);
  } catch (error) {
    // One line that clashes with the flags does not make the command line bad.
    if (!(error instanceof UnitError || (line && error instanceof CommandError))) throw error;
    return refuse(output, line ? `line ${line}: ${error.message}` : error.message);
  }
}

export async function answerLines(job: LineJob, lines: AsyncIterable<Line>, output: Output): Promise<void> {
  let number = 0;
  for await (const line of lines) {
    number++;
    if ("problem" in line) await refuse(output, `line ${number}: ${line.problem}`);
    else if (line.text.trim()) await answer(job, line.text, output, number);
  }
}
