#!/usr/bin/env node
import { createRequire } from "node:module";
import type { Writable } from "node:stream";
import { UnitError } from "../support/errors.js";
import { answer, answerLines, errorLine, type Output, send } from "./answers.js";
import { CommandError, HELP, readArguments } from "./arguments.js";
import { prepareJob } from "./job.js";
import { linesOf } from "./lines.js";
import { type ProseJob, prepareProseJob, proseLinesOf } from "./prose.js";
import { convertTable } from "./table/convert.js";

const [REFUSED, MISUSED] = [1, 2];

const output: Output = {
  results: process.stdout,
  errors: process.stderr,
  onRefusal: (): void => {
    process.exitCode = REFUSED;
  },
};

function report(message: string, status: number): void {
  process.exitCode = status;
  process.stderr.write(errorLine(message));
}

/** Exits once the stream that is still open has written what it holds. */
function exitAfter(stream: Writable): void {
  stream.write("", () => process.exit());
}

async function runOnProse(job: ProseJob, given: string | undefined): Promise<void> {
  let number = 0;
  for await (const line of given === undefined ? proseLinesOf(process.stdin) : [`${given}\n`]) {
    await send(process.stdout, job(line, ++number));
  }
}

async function run(args: readonly string[]): Promise<void> {
  const { flags, quantity } = readArguments(args);
  if (flags.help) return console.log(HELP);
  if (flags.version) return console.log(createRequire(import.meta.url)("../../package.json").version);
  if (flags.text || flags.find) return runOnProse(prepareProseJob(flags), quantity);
  if (flags.csv !== undefined) return convertTable(flags, output);
  const job = prepareJob(flags);
  if (quantity !== undefined) return answer(job, quantity, output);
  if (process.stdin.isTTY) console.error("Type one quantity a line; Ctrl-D ends. See --help.");
  return answerLines(job, linesOf(process.stdin), output);
}

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may stop early.
  if (error.code !== "EPIPE") report(error.message, REFUSED);
  exitAfter(process.stderr);
});
process.stderr.on("error", () => exitAfter(process.stdout));

run(process.argv.slice(2)).catch((error: Error) => {
  report(error.message, error instanceof CommandError || error instanceof UnitError ? MISUSED : REFUSED);
});
