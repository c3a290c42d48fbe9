/** Bundles the built package for a browser, and fails if anything is over its ceiling. 1 KB is 1,000 bytes. */
import { execFileSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { allLocales } from "./checks/locales.js";

async function bundledSize(contents: string): Promise<number> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    write: false,
  });
  return gzipSync(outputFiles[0]?.contents as Uint8Array).length;
}

const localeSize = (tag: string): Promise<number> =>
  bundledSize(`export { default } from "cldr-measure/locales/${tag}";`);

async function largestLocale(): Promise<[tag: string, size: number]> {
  let largest: [string, number] = ["", 0];
  for (const tag of allLocales) {
    const size = await localeSize(tag);
    if (size > largest[1]) largest = [tag, size];
  }
  return largest;
}

function tarballSize(): number {
  const output = execFileSync("npm", ["pack", "--dry-run", "--json", "--ignore-scripts"], {
    encoding: "utf8",
    stdio: "pipe",
  });
  return Number(/"size": (\d+)/.exec(output)?.[1]);
}

const [largestTag, largestSize] = await largestLocale();
const convertSize = await bundledSize('export * from "cldr-measure/convert";');
const codesSize = await bundledSize('export * from "cldr-measure/codes";');
const rows: [what: string, bytes: number, ceiling: number][] = [
  ["cldr-measure/convert", convertSize, 8_000],
  ["cldr-measure/codes, over convert", codesSize - convertSize, 10_000],
  ["{ unit }", await bundledSize('export { unit } from "cldr-measure";'), 38_000],
  ["{ unit, parse }", await bundledSize('export { unit, parse } from "cldr-measure";'), 70_000],
  ["German", await localeSize("de"), 8_000],
  [`The largest locale with its parents (${largestTag})`, largestSize, 14_000],
  ["The tarball", tarballSize(), 1_500_000],
];

for (const [what, bytes, ceiling] of rows) {
  const within = bytes <= ceiling;
  console.log(
    `${what.padEnd(46)}${(bytes / 1000).toFixed(2).padStart(8)} KB  ${within ? "within" : "OVER"} ${ceiling / 1000} KB`,
  );
  if (!within) process.exitCode = 1;
}
