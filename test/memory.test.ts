import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { allLocales } from "./support/random.js";
import { extent } from "./support/sweep.js";

/** Runs a program on the built package, where `grown()` gives the megabytes that have stayed on the heap. */
async function printed(program) {
  const source = `
    import { convert, matchUnits, UnitParser, unit } from "cldr-measure";
    import { findAmounts, localizeText } from "cldr-measure/text";
    const heap = () => (gc(), gc(), process.memoryUsage().heapUsed / 1e6);
    const start = heap();
    const grown = () => heap() - start;
    const read = (text, locale, options) => new UnitParser(locale, options).safeParse(text);
    ${program}`;
  const { stdout } = await promisify(execFile)(process.execPath, ["--expose-gc", "--input-type=module", "-e", source]);
  return JSON.parse(stdout);
}

test("no cache keeps a document alive through a slice of it", async () => {
  // Each job meets ten documents of 1 MB. An engine may keep the last that a pattern was tried on.
  const kept = await printed(`
    const padding = "x".repeat(1e6);
    const cut = (text) => [padding, text].join("").slice(padding.length);
    const word = (turn) => "zqabcdefghijklm" + "abcdefghijk"[turn];
    const id = (turn, job) => cut("kilogram-per-" + job + turn + "-liter");
    const digits = (turn) => ({ maximumFractionDigits: turn });
    const jobs = {
      "a word in prose": (turn) => findAmounts([padding, "5", word(turn)].join(" "), "en"),
      "a word in rewriting": (turn) => localizeText([padding, "5 km", word(turn) + "s"].join(" "), "en", { to: "US" }),
      "a typed word": (turn) => read(cut("5 a" + word(turn)), "en"),
      "a typed unit": (turn) => read(cut("5 kilograms per " + (turn + 2) + "00 liters"), "en"),
      "combining marks": (turn) => read(cut("5 e" + "\\u0301".repeat(14 + turn)), "en"),
      "a name to match": (turn) => matchUnits(cut(word(turn)), "en"),
      "a tag to format in": (turn) => unit(1, "meter").format(cut("en-US-x-format" + turn)),
      "a tag to parse in": (turn) => read("5 km", cut("en-US-x-parser" + turn)),
      "an id": (turn) => [unit(5, id(turn, 1)).format("en"), convert(1, id(turn, 2), "gram-per-liter")],
      hints: (turn) => read("5 g/L", "en", { unit: id(turn, 3), only: [id(turn, 4)], except: id(turn, 5) }),
      "a usage": (turn) => unit(2, "meter").format("en", { ...digits(turn), usage: cut("person-height") }),
      "a list of units": (turn) => unit(2, "meter").format("de", { ...digits(turn), among: [cut("nautical-mile")] }),
      "a choice": (turn) => unit(2, "meter").format("fr", { ...digits(turn), roundingPriority: cut("morePrecision") }),
      prefer: (turn) => unit(2, "meter").format("it", { ...digits(turn), prefer: { length: cut("nautical-mile") } }),
    };
    console.log(JSON.stringify(Object.entries(jobs).map(([name, job]) => {
      job(10);
      const before = grown();
      for (let turn = 0; turn < 10; turn++) job(turn);
      return [name, grown() - before];
    })));`);
  expect(kept).toHaveLength(14);
  expect(kept.filter(([, megabytes]) => megabytes > 4)).toEqual([]);
});

test("a server that reads in many locales, with many options, keeps under 40 MB", async () => {
  const languages = allLocales.filter((tag) => !tag.includes("-")).slice(0, extent({ quick: 40, full: 400 }));
  const most = await printed(`
    const sizes = ${JSON.stringify(languages)}.flatMap((locale, index) => {
      matchUnits("kilom", locale);
      findAmounts("It is 5 km and two miles, $5/kg, 20 degrees", locale);
      for (const options of [{}, { domain: "cooking" }, { only: "length" }, { unit: "gram-per-" + (index + 2) + "-liter" }]) {
        read("1 1/2 cups", locale, options);
      }
      // Sixteen vocabularies are the most that are kept.
      return index % 16 === 15 ? grown() : [];
    });
    console.log(Math.max(...sizes));`);
  expect(most).toBeGreaterThan(1);
  expect(most).toBeLessThan(40);
});
