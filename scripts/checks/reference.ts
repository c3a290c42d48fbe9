/** Reads the reference data, which is not part of the repository. */
import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { gunzipSync } from "node:zlib";

export const folder: string = resolve(process.env.REFERENCE_DATA ?? "../shared");

/** `.ci/run` checks for the folder, so that CI cannot pass by skipping. */
export const hasReference: boolean = existsSync(folder);

function lines(path: string): string[] {
  const bytes = readFileSync(resolve(folder, path));
  return String(path.endsWith(".gz") ? gunzipSync(bytes) : bytes).split(/\r?\n/);
}

/** The rows of a tab-separated file, keyed by its header. Empty cells are undefined. */
export function table(path: string): Record<string, string | undefined>[] {
  const [header = [], ...rows] = lines(path)
    .filter(Boolean)
    .map((line) => line.split("\t"));
  return rows.map((row) => Object.fromEntries(header.map((name, index) => [name, row[index] || undefined])));
}

/** The rows of one of CLDR's test files, without the commas in its numbers. */
export function cldrRows(name: string): string[][] {
  return lines(`cldr/${name}.txt`)
    .map((line) => line.replace(/#.*/, "").replaceAll(",", "").trim())
    .filter(Boolean)
    .map((line) => line.split(";").map((cell) => cell.trim()));
}

export const jsonRows = <Row>(path: string): Row[] =>
  lines(path)
    .filter(Boolean)
    .map((line) => JSON.parse(line));
