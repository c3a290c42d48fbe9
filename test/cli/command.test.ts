import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Writable } from "node:stream";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { answerLines } from "../../src/cli/answers.js";
import { prepareJob } from "../../src/cli/job.js";
import { linesOf } from "../../src/cli/lines.js";
import { run } from "./run.js";

const folder = mkdtempSync(join(tmpdir(), "cldr-measure-"));
afterAll(() => rmSync(folder, { recursive: true }));

test.each([
  [["1.81 meter", "--locale", "en-US", "--usage", "person-height"], "5 feet, 11 inches"],
  [["5", "ft", "--to", "cm", "--digits", "0", "--display", "short"], "152 cm"],
  [["-40 °C", "--to", "F"], "-40 degrees Fahrenheit"],
  [["1,5 Liter", "--from-locale", "de", "--locale", "fr", "--to", "centilitres"], "150 centilitres"],
  [["3 days", "--locale", "de", "--case", "dative"], "3 Tagen"],
  [["100 km", "--usage", "road", "--territory", "SE"], "10 miles-scandinavian"],
  [["16 hands", "--to", "in", "--json"], '{"value":"64","unit":"inch","text":"64 inches","number":64,"line":1}'],
  [["1 mm", "--to", "km"], "0.000001 kilometers"],
  [["1.8 m", "--to", "ft in"], "5 feet, 11 inches"],
  [["2 years", "--to", "days", "--days-per-year", "365.25"], "730.5 days"],
  [["350 F"], "350 degrees Fahrenheit"],
  [["350 F", "--domain", "science"], "350 farads"],
  [["2 T", "--domain", "cooking", "--to", "t"], "6 teaspoons"],
  [["5 oz", "--only", "volume"], "5 fluid ounces"],
  [["5 m", "--only", "mass,minute"], "5 minutes"],
  [["2.4 bar", "--locale", "en-US", "--usage", "tire", "--display", "short"], "35 psi"],
  [
    ["2000 ml", "--territory", "DE", "--prefer", "everyday", "--json"],
    '{"value":"2","unit":"liter","text":"2 liters","number":2,"line":1}',
  ],
  [["--version"], "0.3.0"],
])("%j", (args, expected) => expect(run(args)).toEqual({ stdout: `${expected}\n`, stderr: "", status: 0 }));

test.each([
  [["5 fluxoms"], 1, /unknown unit 'fluxoms'/],
  [["5 kg", "--to", "m"], 1, /cannot convert/],
  [["5 kg", "--to", "fluxom"], 2, /unknown unit 'fluxom'/],
  [["5 kg", "--only", "length"], 1, /kg|kilogram/],
  [["5 kg", "--only", "fluxom"], 2, /fluxom/],
  [["5 kg", "--domain", "sport"], 2, /domain.*sport/],
  [["5 kg", "--bogus"], 2, /--bogus/],
  [["5 kg", "--digits", "x"], 2, /--digits/],
  [["5 kg", "--locale", "en_US"], 2, /BCP 47/],
  [["5 kg", "--to", "g", "--usage", "person"], 2, /only one/],
  [["5 kg", "--to", "g", "--prefer", "everyday"], 2, /--prefer.*only one/],
  [["5 kg", "--prefer", "daily"], 2, /--prefer daily/],
  [["--find", "--prefer", "everyday"], 2, /--prefer/],
  [["5 kg", "--units", "missing.json"], 2, /missing\.json/],
])("%j fails in one line", (args, status, message) => {
  const result = run(args);
  expect(result).toMatchObject({ stdout: "", status, stderr: expect.stringMatching(message) });
  expect(result.stderr).toMatch(/^cldr-measure: .*\n$/);
});

test("--help", () =>
  expect(run(["--help"])).toMatchObject({ status: 0, stdout: expect.stringContaining("--from-locale") }));

test("--prefer reads a user's choices as editors save them, for a quantity and for text", () => {
  const path = join(folder, "prefer.json");
  const json = '\ufeff{\r\n  "temperature": "celsius",\r\n  "length": ["hand"]\r\n}\r\n';
  for (const encoding of ["utf8", "utf16le"]) {
    writeFileSync(path, json, encoding);
    expect(run(["64 in", "--prefer", path]).stdout).toBe("16 hands\n");
  }
  expect(run(["--text", "--territory", "US", "--prefer", path], "68°F and 2 kg\n").stdout).toBe("20°C and 4.4 lb\n");
  writeFileSync(path, '{ "lenght": "meter" }');
  expect(run(["--prefer", path])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/prefer\.json: .*'lenght'/),
  });
});

test("--units reads definitions", () => {
  const path = join(folder, "units.json");
  writeFileSync(path, `\ufeff${JSON.stringify({ stick: { equals: [8, "tablespoon"] } })}`);
  expect(run(["2 stick", "--to", "cup", "--units", path]).stdout).toBe("1 cup\n");
  writeFileSync(path, JSON.stringify({ stick: { equals: [0, "tablespoon"] } }));
  expect(run(["2 stick", "--units", path])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/'stick': the factor is zero/),
  });
});

test("a bad line is reported by its number, and the rest go on", () => {
  const input = Buffer.concat([Buffer.from("1 m\n\nsome m\n"), Buffer.from("2 µm\n", "latin1"), Buffer.from("3 m")]);
  const { stdout, stderr, status } = run(["--to", "cm"], input);
  expect([stdout, status]).toEqual(["100 centimeters\n300 centimeters\n", 1]);
  expect(stderr).toMatch(/line 3: .*no number\n.*line 4: .*not UTF-8/);
});

test.each([
  ["UTF-8", (text) => Buffer.from(text)],
  ["UTF-8 with a mark", (text) => Buffer.from(`\ufeff${text}`)],
  ["UTF-16LE", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16BE", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ["UTF-16LE without a mark", (text) => Buffer.from(text, "utf16le")],
])("lines in %s, a byte at a time", async (_, encode) => {
  const lines = [];
  for await (const line of linesOf([...encode("1 µm\r\n\r\n2 上\r3 m\n")].map((byte) => Uint8Array.of(byte))))
    lines.push(line.text);
  expect(lines).toEqual(["1 µm", "", "2 上", "3 m"]);
});

test.each([
  ["results", "1 m"],
  ["errors", "1 fluxom"],
])("a slow reader of %s holds the input back", async (name, text) => {
  const waiting = [];
  const slow = new Writable({
    highWaterMark: 1,
    write(chunk, _, done) {
      waiting.push(this.writableLength - chunk.length);
      setImmediate(done);
    },
  });
  await answerLines(prepareJob({ locale: "en" }), Array(20).fill({ text }), { [name]: slow, onRefusal() {} });
  expect(waiting).toEqual(Array(20).fill(0));
});

test.each([
  ["stdout", "1 m\n", 0],
  ["stderr", "1 fluxom\n", 1],
])("it stops when %s is closed, though the input is still open", async (name, line, status) => {
  const child = spawn(process.execPath, ["dist/node/cli.js", "--locale", "en"]);
  onTestFinished(() => child.kill());
  child[name].destroy();
  await once(child[name], "close");
  child.stdin.write(line);
  expect(await once(child, "exit")).toEqual([status, null]);
});

test("--text keeps lines of any length, and their endings", () => {
  const long = "so ".repeat(2000);
  const { stdout } = run(["--text", "--territory", "FR"], `Walk 12 miles\r\n\n${long}41°F`);
  expect(stdout).toBe(`Walk 19 kilometers\r\n\n${long}5°C`);
});

test.each([["--text"], ["--append"], ["--find", "--to", "m"]])("%s is a bad command line", (...args) => {
  expect(run(args, "5 mi").status).toBe(2);
});

test("--text rewrites a cell after a code, as after a word", () => {
  const { stdout } = run(["--text", "--territory", "FR", "--locale", "en-US"], "Pen,12 oz\nA1,12 oz\n");
  expect(stdout).toBe("Pen,340 g\nA1,340 g\n");
});
