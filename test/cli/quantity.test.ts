import { expect, test } from "vitest";
import { run } from "./run.js";

test.each([
  [
    "en",
    [
      ["10 km to miles", "6.214 miles"],
      ["5 in in cm", "12.7 centimeters"],
      ["10 in to cm", "25.4 centimeters"],
      ["5 ft 3 in in cm", "160.02 centimeters"],
      ["1.8 m in ft in", "5 feet, 11 inches"],
      ["convert 1 cup to oz", "8 fluid ounces"],
      ["How many inches are in 2 feet?", "24 inches"],
      ["miles -> km", "1.609 kilometers"],
      ["10 km as m", "10,000 meters"],
      ["8 hours a day", "8 hours per day"],
      ["5 ml a gallon", "5 milliliters per gallon"],
      ["5 km a day", "5 kilometers per day"],
      ["5 ft 3 in", "5 feet, 3 inches"],
    ],
  ],
  ["de", [["1,5 Meilen nach km", "2,414 Kilometer"]]],
  ["es", [["2 km a metros", "2000 metros"]]],
  ["da", [["8 timer to minutter", "8 timer og 2 minutter"]]],
  [
    "ru",
    [
      ["10 км в мили", "6,214 мили"],
      ["10 км в милях", "6,214 мили"],
      ["2 км в м", "2000 метров"],
      ["8 часов в день", "8 часов в день"],
    ],
  ],
])("a line in %s may name its target", (locale, rows) => {
  const { stdout, stderr } = run(["--locale", locale], rows.map(([line]) => line).join("\n"));
  expect(stderr).toBe("");
  expect(stdout.replace(/(?<=\d)\xa0(?=\d)/g, "").replaceAll("\xa0", " ")).toBe(
    rows.map(([, line]) => `${line}\n`).join(""),
  );
});

test.each([
  [["10", "km", "to", "miles", "--digits", "1", "--display", "short"], "6.2 mi"],
  [["2 years in days", "--days-per-year", "365"], "730 days"],
  [["200 days a year", "--days-per-year", "365"], "200 days per year"],
  [["8 hours a day", "--to", "min/day"], "480 minutes per day"],
  [["1500", "--unit", "g", "--to", "kg"], "1.5 kilograms"],
  [["2 lb", "--unit", "g", "--to", "oz"], "32 ounces"],
  [["8", "--unit", "oz", "--to", "cups"], "1 cup"],
  [["8", "--unit", "oz", "--only", "volume"], "8 fluid ounces"],
  [["3 to in", "--unit", "ft"], "36 inches"],
  [["2,5", "--unit", "Meilen", "--from-locale", "de"], "2.5 miles"],
])("%j", (args, expected) => expect(run(args)).toEqual({ stdout: `${expected}\n`, stderr: "", status: 0 }));

test.each([
  [["3 to 5 km"], 1, /is a range/],
  [["three to five km"], 1, /is a range/],
  [["10 km to kg"], 1, /cannot convert 'kilometer' to 'kilogram'/],
  [["10 km to fluxoms"], 1, /unknown unit 'fluxoms'/],
  [["10 fluxoms to km"], 1, /unknown unit 'fluxoms'/],
  [["2 years in days"], 1, /vary in length/],
  [["10 km to miles", "--to", "m"], 2, /asks for 'miles', and --to/],
  [["10 km to miles", "--usage", "road"], 2, /asks for 'miles', and --usage/],
  [["5", "--unit", "fluxom"], 2, /unknown unit 'fluxom'/],
  [["--find", "--unit", "g"], 2, /--unit/],
])("%j is refused", (args, status, message) =>
  expect(run(args)).toEqual({ stdout: "", stderr: expect.stringMatching(message), status }),
);

test("a line that clashes with --to spoils no other", () =>
  expect(run(["--to", "m"], "10 km to miles\n2 km\n")).toEqual({
    stdout: "2,000 meters\n",
    stderr: expect.stringMatching(/^cldr-measure: line 1: .*--to/),
    status: 1,
  }));

test("--json has the nearest double and the line", () => {
  const { stdout } = run(["--json", "--unit", "ft", "--to", "yd"], "\n1\nx\n6\n");
  expect(
    stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toEqual([
    { value: "1/3", unit: "yard", text: "0.333 yards", number: 1 / 3, line: 2 },
    { value: "2", unit: "yard", text: "2 yards", number: 2, line: 4 },
  ]);
});
