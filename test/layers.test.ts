import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

/** From the bottom up, as docs/architecture.md has them. Those in one string are side by side. */
const LAYERS = [
  ...["support", "unicode", "number", "units", "locale", "preferences", "format"],
  ...["tokens", "model", "lexicon", "numbers", "names", "grammar", "choice"].map((stage) => `parse/${stage}`),
  ...["parse", "match", "custom", "api", "codes records messages text time math messageformat", "cli element"],
];

const files = readdirSync("src", { recursive: true })
  .map((file) => file.replaceAll("\\", "/"))
  .filter((file) => file.endsWith(".ts"));

/** Types count too, which Biome's own check lets by. */
const imports = new Map(
  files.map((file) => {
    const paths = [...readFileSync(`src/${file}`, "utf8").matchAll(/ from "(\.[^"]+)\.js";/g)];
    const targets = paths.map(([, path]) => `${posix.join(posix.dirname(file), path)}.ts`);
    return [file, targets.filter((target) => files.includes(target))];
  }),
);

// An entry point stands with the folder of its name, or else beside the API.
function layerOf(file) {
  const layerWith = (path) =>
    LAYERS.findIndex((folders) => folders.split(" ").some((folder) => path.startsWith(`${folder}/`)));
  return file.includes("/") ? layerWith(file) : Math.max(layerWith(file.replace(/\.ts$/, "/")), layerWith("api/"));
}

test("every file is in a layer, and imports from none above it", () => {
  expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
  const upward = files.flatMap((file) =>
    imports.get(file).flatMap((target) => (layerOf(target) > layerOf(file) ? `${file} → ${target}` : [])),
  );
  expect(upward).toEqual([]);
});

test("a name is exported by one file", () => {
  const names = files
    .filter((file) => file !== "locale/host-browser.ts")
    .flatMap((file) => {
      const declared = /(?<=^export (?:async )?(?:function\*?|const|class|interface|type) )\w+/gm;
      return [...new Set(readFileSync(`src/${file}`, "utf8").match(declared))];
    });
  expect(names.filter((name, index) => names.indexOf(name) < index)).toEqual([]);
});

test("no files import one another in a circle", () => {
  const reaches = (from, goal) => {
    const seen = new Set(imports.get(from));
    for (const file of seen) for (const next of imports.get(file)) seen.add(next);
    return seen.has(goal);
  };
  expect(files.filter((file) => reaches(file, file))).toEqual([]);
});
