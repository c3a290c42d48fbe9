import type { Writable } from "node:stream";
import { UnitError } from "../support/errors.js";
import type { Line } from "./lines.js";

type Job = (text: string) => string;

/** Where answers go. */
export interface Output {
  readonly results: Writable;
  readonly errors: Writable;
  /** Called before each refusal is written. */
  readonly onRefusal: () => void;
}

export const errorLine = (message: string): string => `cldr-measure: ${message.replace(/\p{Cc}+/gu, " ")}\n`;

/** Waits for a slow reader, so that lines do not pile up in memory. A stream that has failed holds its writer for good. */
export async function send(stream: Writable, text: string): Promise<void> {
  if (!stream.write(text)) await new Promise((resolve) => stream.once("drain", resolve));
}

function refuse({ errors, onRefusal }: Output, message: string): Promise<void> {
  onRefusal();
  return send(errors, errorLine(message));
}

/** Writes one quantity's line, or reports why there is none. */
export function answer(job: Job, text: string, output: Output, where = ""): Promise<void> {
  try {
    return send(output.results, `${job(text)}\n`);
  } catch (error) {
    if (!(error instanceof UnitError)) throw error;
    return refuse(output, where + error.message);
  }
}

export async function answerLines(job: Job, lines: AsyncIterable<Line>, output: Output): Promise<void> {
  let number = 0;
  for await (const line of lines) {
    const where = `line ${++number}: `;
    if ("problem" in line) await refuse(output, where + line.problem);
    else if (line.text.trim()) await answer(job, line.text, output, where);
  }
}
