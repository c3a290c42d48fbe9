#!/usr/bin/env node
import { once } from "node:events";
import { createRequire } from "node:module";
import { UnitError } from "../errors.js";
import { CommandError, HELP, readArguments } from "./arguments.js";
import { prepareJob } from "./job.js";
import { linesOf } from "./lines.js";

const [REFUSED, MISUSED] = [1, 2];

function report(message: string, status: number): void {
  console.error(`cldr-measure: ${message.replace(/\p{Cc}+/gu, " ")}`);
  process.exitCode = status;
}

/** Writes one quantity's line, or reports why there is none. */
async function answer(job: (text: string) => string, text: string, where = ""): Promise<void> {
  try {
    if (!process.stdout.write(`${job(text)}\n`)) await once(process.stdout, "drain");
  } catch (error) {
    if (!(error instanceof UnitError)) throw error;
    report(where + error.message, REFUSED);
  }
}

async function run(args: readonly string[]): Promise<void> {
  const { flags, quantity } = readArguments(args);
  if (flags.help) return console.log(HELP);
  if (flags.version) return console.log(createRequire(import.meta.url)("../../package.json").version);
  const job = prepareJob(flags);
  if (quantity !== undefined) return answer(job, quantity);
  if (process.stdin.isTTY) console.error("Type one quantity a line; Ctrl-D ends. See --help.");
  let number = 0;
  for await (const line of linesOf(process.stdin)) {
    number++;
    if ("problem" in line) report(`line ${number}: ${line.problem}`, REFUSED);
    else if (line.text.trim()) await answer(job, line.text, `line ${number}: `);
  }
}

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may stop early.
  if (error.code !== "EPIPE") report(error.message, REFUSED);
  process.exit();
});

run(process.argv.slice(2)).catch((error: Error) => {
  report(error.message, error instanceof CommandError || error instanceof UnitError ? MISUSED : REFUSED);
});
