import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { openTable } from "../../src/cli/table/table.js";
import { run } from "./run.js";

const folder = mkdtempSync(join(tmpdir(), "cldr-measure-"));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(content) {
  const path = join(folder, "table.csv");
  writeFileSync(path, content);
  return path;
}

const TO_KG = ["--column", "W (g)", "--to", "kg"];
const piped = (input, args = TO_KG, options = {}) => run(["--csv", ...args], input, options);
const fine = (stdout) => ({ stdout, stderr: "", status: 0 });

/** A table with what the command adds in «», as its input and its output. */
const inputOf = (table) => table.replace(/«[^»]*»/g, "");
const outputOf = (table) => table.replace(/[«»]/g, "");

describe("the file comes through", () => {
  test.each([
    ["commas", "N,W (g),X«,W (kg)»\na,1,x«,0.001»\nb,,y«,»\nc, ,z«,»\n"],
    ["semicolons", "N;W (g)«;W (kg)»\na, b;2500«;2.5»\n"],
    ["tabs", "N\tW (g)«\tW (kg)»\na,b;c\t2500«\t2.5»\n"],
    ["bars", "N|W (g)«|W (kg)»\na|2500«|2.5»\n"],
    ["a stated separator", "sep=:\r\nN:W (g)«:W (kg)»\r\na:2500«:2.5»\r\n"],
    ["mixed line ends, and none at the end", "N,W (g)«,W (kg)»\r\na,1000«,1»\rb,2000«,2»\nc,3000«,3»"],
    ["a byte-order mark before a quote", '\ufeff"W (g)","N"«,W (kg)»\n"500","a"«,0.5»\n'],
    ["quotes", 'N,W (g)«,W (kg)»\n"a, ""b""\r\nc","1,500"«,1.5»\n"""d""\ne",500«,0.5»\n'],
    ["stray quotes", 'N,W (g)«,W (kg)»\n12" pipe,500«,0.5»\n"A" grade,250«,0.25»\n5\'10",100«,0.1»\n'],
    ["titles", 'Stock; May\n"Printed, 2024",,\n\nN,W (g),X«,W (kg)»\na,500,x«,0.5»\n'],
    ["a title that is the heading", "W (g)\n2024\nN;W (g)«;W (kg)»\n7;500«;0.5»\n"],
    ["a note that has the heading", "Sorted by,W (g),\nN,X,W (g)«,W (kg)»\na,7,500«,0.5»\n"],
    ["blank rows and a footer", "N,W (g),X«,W (kg)»\n\na,500,x«,0.5»\n,,«,»\nPrinted in May«,,,»\n\n"],
    ["short rows", "N,W (g),X,Y«,W (kg)»\na,500«,,,0.5»\n"],
    ["a separator after each row but the header", "N,W (g)«,W (kg)»\na,500«,0.5»,\nb,250«,0.25»,\n"],
    ["one column", "W (g)«,W (kg)»\n500«,0.5»\n\n250«,0.25»\n"],
    ["a header alone", "N,W (g)«,W (kg)»"],
    ["formulas", "N,W (g)«,W (kg)»\n=A1,500«,0.5»\n"],
  ])("with %s", (_, table) => {
    expect(piped(inputOf(table))).toEqual(fine(outputOf(table)));
    expect(run(["--csv", saved(inputOf(table)), ...TO_KG])).toEqual(fine(outputOf(table)));
  });

  const ENCODINGS = [
    ["UTF-8", (text) => Buffer.from(`\ufeff${text}`)],
    ["UTF-16LE", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16BE", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
    ["UTF-16LE without a mark", (text) => Buffer.from(text, "utf16le")],
  ];

  test.each(ENCODINGS)("in %s", (_, encode) => {
    const table = 'N\tT (°C)«\tT (°F)»\r\n"上😀ĉ"\t100«\t212»\r\n';
    expect(piped(encode(inputOf(table)), ["--column", "T (°C)", "--to", "F"], { encoding: "hex" })).toEqual(
      fine(encode(outputOf(table)).toString("hex")),
    );
  });

  test.each([
    ["Wärme – max (°C)", "N,W\xe4rme \x96 max (\xb0C)«,W\xe4rme \x96 max (\xb0F)»\nM\xfcller \x80,100 \xb0C«,212»\n"],
    ["T (C)", "N,T (C)«,T (degrees Fahrenheit)»\n\xcc\xe8\xf0,100«,212»\n"],
  ])("in a code page, under %s", (heading, table) => {
    const input = Buffer.from(inputOf(table), "latin1");
    expect(piped(input, ["--column", heading, "--to", "F"], { encoding: "latin1" })).toEqual(fine(outputOf(table)));
  });

  test("in a code page that shows only far down", () => {
    const input = Buffer.from(`N,T (C)\n${`${"a".repeat(200)},0\n`.repeat(1000)}M\xfcller,0\n`, "latin1");
    const args = ["--column", "T (C)", "--to", "F"];
    expect(run(["--csv", saved(input), ...args]).stdout).toMatch(/^N,T \(C\),T \(degrees Fahrenheit\)\n/);
    expect(piped(input, args)).toMatchObject({ status: 1, stderr: expect.stringMatching(/line 1002: .*not UTF-8/) });
  });

  test.each(ENCODINGS)("in %s, a byte at a time", async (_, encode) => {
    const bytes = [...encode('Title\r\nN;W (g)\r\n"a""\r\n;b";1\r\n\r\nc;2\rd;"3"')];
    const read = () => async () => (bytes.length ? Buffer.of(bytes.shift()) : undefined);
    const table = await openTable({ isFile: false, read }, { column: "W (g)" }, ".");
    const rows = [];
    for await (const some of table.rows())
      rows.push(...some.map(({ line, cells, ending }) => [line, ...cells, ending]));
    expect(rows).toEqual([
      [3, 'a"\r\n;b', "1", "\r\n"],
      [5, "", "\r\n"],
      [6, "c", "2", "\r"],
      [7, "d", "3", ""],
    ]);
  });

  test("with a cell that is longer than a chunk", () => {
    const table = `N,W (g)«,W (kg)»\n"${"é, \n".repeat(50_000)}",500«,0.5»\nb,x«,»\n`;
    expect(piped(inputOf(table))).toEqual({
      stdout: outputOf(table),
      stderr: "cldr-measure: line 50003: 'x' has no number\n",
      status: 1,
    });
  });
});

test.each([
  ["w(G)", "--to kg", "N, W  (g) «,W (kg)»\na,500«,0.5»"],
  ["Größe (m)", "--to cm", "Gro\u0308ße (m)«,Gro\u0308ße (cm)»\n2«,200»"],
  ["W (g)", "--to kg", 'N,"W\n(g)"«,W (kg)»\na,500«,0.5»'],
  ["w", "--to kg --unit g", "W,w«,w (kg)»\n1,500«,0.5»"],
  ["W (g)", "--to kg --unit lb", "W (g)«,W (kg)»\n1«,0.45359237»"],
  ["W (g)", "--to kg", "W (g),w (kg),W 2 (kg)«,W 3 (kg)»\n500,,«,0.5»"],
  ["W (g)", "--to kg --display long", "W (g)«,W (kilograms)»\n500«,0.5»"],
  ["=1+1 (g)", "--to kg", "=1+1 (g)«,'=1+1 (kg)»\n500«,0.5»"],
  ['W, "net" (g)', "--to kg", 'N,"W, ""net"" (g)"«,"W, ""net"" (kg)"»\na,500«,0.5»'],
  ["W (g)", "--to kg --separator tab", "W (g)«\tW (kg)»\n1,500«\t1.5»"],
  ["W (g)", "--to kg", "W (g)«,W (kg)»\n2 lb«,0.90718474»\n-0«,0»\n1E-07«,0.0000000001»\n'500«,0.5»\n½«,0.0005»"],
  ["W (g)", "--to kg", "W (g)«,W (kg)»\n12345678901234567891«,12345678901234567.891»"],
  ["L (ft)", "--to yd", "L (ft)«,L (yd)»\n2«,0.666666666666667»\n-1000«,-333.333333333333»"],
  ["L (ft)", "--to yd --digits 2", "L (ft)«,L (yd)»\n2«,0.67»\n3«,1»\n-0.001«,0»"],
  ["W (g)", "--to kg --locale de", 'N,W (g)«,W (kg)»\na,1234500«,"1234,5"»'],
  ["W (g)", "--to kg --locale de", "W (g)«;W (kg)»\n1,5«;0,0015»\n1.250«;1,25»"],
  ["W (g)", "--to kg --locale sv", "N;W (g)«;W (kg)»\na;−1 500«;-1,5»"],
  ["W (g)", "--to kg --locale ar-EG", "N,W (g)«,W (كغم)»\na,-١٥٠٠«,-1.5»"],
  ["S (oz)", "--to mL", "S (oz)«,S (mL)»\n8«,236.5882365»\n8 oz«,236.5882365»"],
  ["S", "--to mL", "S«,S (mL)»\n8 oz«,236.5882365»"],
  ["S (cups)", "--to oz", "S (cups)«,S (fl oz)»\n1«,8»"],
  ["V (L)", "--to gallon-imperial --digits 0", "V (L)«,V (gal Imp.)»\n454.609«,100»"],
  ["A (years)", "--to days --days-per-year 365", "A (years)«,A (days)»\n2«,730»"],
  ["W (g)", "--prefer everyday --territory FR", "W (g)«,W (kg)»\n5«,0.005»\n2500«,2.5»\n20«,0.02»"],
  ["W (g)", "--prefer everyday --territory FR", "W (g)«,W 2 (g)»\n5«,5»\n0.25 kg«,250»"],
  ["H", "--usage person-height", "H«,H (inches)»\n5'10\"«,70»\n1.524 m«,60»"],
  ["T (°C)", "--usage weather --territory US", "T (°C)«,T (°F)»\n"],
])("the column %j with %s: %j", (heading, flags, table) =>
  expect(piped(inputOf(table), ["--column", heading, ...flags.split(" ")])).toEqual(fine(outputOf(table))),
);

test("the new column can be converted back", () => {
  const { stdout } = piped("V (L)\n4.54609\n", ["--column", "V (L)", "--to", "gallon", "--locale", "en-GB"]);
  const heading = stdout.split(/[,\n]/)[1];
  expect(piped(stdout, ["--column", heading, "--to", "mL", "--locale", "en-GB"]).stdout).toMatch(/,1,4546.09\n$/);
});

test("--json writes a line for each converted cell", () =>
  expect(piped("N,W (g)\na,\nb,500\n", [...TO_KG, "--json"])).toEqual(
    fine('{"value":"0.5","unit":"kilogram","text":"0.5","number":0.5,"line":3}\n'),
  ));

test.each([
  ["W (g)", "--to kg", 'N,W (g)«,W (kg)»\n"a\r\nb",1«,0.001»\n\nc,n/a«,»\nd,2«,0.002»', /line 5: 'n\/a' has no number/],
  ["W (g)", "--to kg", "W (g)«,W (kg)»\n#DIV/0!«,»", /line 2: '#DIV\/0!'/],
  ["W (g)", "--to kg", "W (g)«,W (kg)»\n(300)«,»", /line 2: '\(300\)' may be negative/],
  ["W (g)", "--to kg", "W (g)«,W (kg)»\n5 m«,»", /line 2: '5 m': cannot convert/],
  ["W", "--to kg", "W«,W (kg)»\n5«,»\n5 g«,0.005»", /line 2: '5' has no unit; give --unit/],
  [
    "W (g)",
    "--to kg",
    'N,W (g),X«,W (kg)»\n"a",1,"5"«,»,x\nb,2,y«,0.002»',
    /line 2: the row has 4 cells and the header 3/,
  ],
  ["W (g)", "--to kg", "N,W (g),X«,W (kg)»\na,1,5«,»,\nb,2,«,0.002»", /line 2: the row has 4 cells/],
  ["W (g)", "--to kg", "N,W (g),«,W (kg)»\na,1,5«,»\nb,2,«,0.002»", /line 2: '1,5' may be one number/],
  ["W (g)", "--to kg", "N,W (g)«,W (kg)»\na,2«,0.002»\nb;1«,,»", /line 3: the row has ';' between its cells/],
  ["S", "--to oz", "S«,S (fl oz)»\n100 g«,»\n1 cup«,8»\n2 cups«,16»", /line 2: .*cannot convert 'gram'/],
  ["S", "--prefer everyday --territory FR", "S«,S (kg)»\n9 km«,»\n2 kg«,2»\n5 g«,0.005»", /line 2: .*cannot convert/],
  ["H (ft in)", "--to in", "H (ft in)«,H (inches)»\n5.10«,»\n5'10\"«,70»", /line 2: '5.10' may be one part/],
])("a bad cell under %j with %s stays blank: %j", (heading, flags, table, message) => {
  const result = piped(inputOf(table), ["--column", heading, ...flags.split(" ")]);
  expect(result).toEqual({ stdout: outputOf(table), stderr: expect.stringMatching(message), status: 1 });
  expect(result.stderr).toMatch(/^cldr-measure: .*\n$/);
});

describe("a number such as 1,250", () => {
  const TO_G = ["--column", "W (kg)", "--to", "g"];
  const withRows = (rows) => `N${/[,;\t]/.exec(rows)[0]}W (kg)${/[,;\t]/.exec(rows)[0]}X\n${rows}\n`;

  test.each([
    ["--locale en", 'a,"1,250",x', "1250000"],
    ["--locale en", "a,1.250,x", "1250"],
    ["--locale en", "a\t1,250\tx", "1250000"],
    ["--locale en", "a;1.250;x\nb;2.5;x", "1250"],
    ["--locale en", "a;1.250;9.99", "1250"],
    ["--locale de", "a;1,250;x", "1250"],
    ["--locale de", "a;1.250;x", "1250000"],
    ["--locale de", 'a,"1,250",x\nb,"0,125",x', "1250"],
    ["--from-locale en", "a;1,250;x", "1250000"],
    ["--from-locale de", "a;1,250;1.2", "1250"],
  ])("is read with %s in %j", (flags, rows, grams) => {
    const { stdout, stderr } = piped(withRows(rows), [...TO_G, ...flags.split(" ")]);
    expect([stdout.split("\n")[1].match(/\d*$/)[0], stderr]).toEqual([grams, ""]);
  });

  test.each([
    ["--locale en", "a;1,250;x", /'1,250' may be 1.25 or 1250, since a file with ';'.*--from-locale de/],
    ["--locale en", "a;1,250;1.2", /'1,250' may be/],
    ["--locale en", "a;1.250 kg;x", /'1.250' may be/],
    ["--locale de", "a,1.250,x", /'1.250' may be 1.25 or 1250, since a file with ','.*--from-locale en/],
    ["--locale en", "a\t1,250\tx\nb\t2,5\tx", /'2,5' on line 3 has a decimal comma/],
    ["--locale en", "a\t1,250\tx\nb\t1.234.567\tx", /'1.234.567' on line 3/],
    ["--locale en", "a\t1,250\t9,99", /'9,99' on line 2/],
    ["--locale de", "a;1.250;x\nb;2.5;x\nc;2,5;x", /'2.5' on line 3 has a decimal point/],
    ["--from-locale de", "a;1.250;x\nb;2.5;x", /'2.5' on line 3/],
    ["--locale fr", "a;1.250;x", /'1.250' may be .*--from-locale/],
  ])("is refused with %s in %j", (flags, rows, message) => {
    const { stdout, stderr, status } = piped(withRows(rows), [...TO_G, ...flags.split(" ")]);
    expect([stdout.split("\n")[1], status]).toEqual([expect.stringMatching(/[,;\t]$/), 1]);
    expect(stderr).toMatch(/^cldr-measure: line 2: /);
    expect(stderr).toMatch(message);
  });

  test("is refused for what a file says far down, and reported late of a pipe", () => {
    const input = withRows(`a\t1,250\tx\n${`b\t1\t${"x".repeat(1000)}\n`.repeat(3000)}c\t2,5\tx`);
    expect(run(["--csv", saved(input), ...TO_G]).stdout.split("\n")[1]).toBe("a\t1,250\tx\t");
    expect(piped(input, TO_G)).toMatchObject({
      stderr: expect.stringMatching(/line 2: '1,250' and the like may have been misread, since '2,5' on line 3003/),
      status: 1,
    });
  });
});

test.each([
  [
    "a missing column",
    "Stock\nName;Mass, net\na;1,5\n",
    /no column is headed 'W \(g\)'; line 2 has 'Name', 'Mass, net'$/,
  ],
  ["a heading that only a comma would cut out", "W (g), net;N\n1,5;a\n", /line 1 has 'W \(g\), net', 'N'$/],
  ["a column twice", "W (g),N,W (g)\n1,a,2\n", /2 columns are headed 'W \(g\)'.*'W \(g\)', 'N', 'W \(g\)'$/],
  ["another code page", Buffer.from("N;\xc2\xe5\xf1\na;1\n", "latin1"), /not UTF-8/],
  ["nothing", "", /empty/],
  ["a workbook", "PK\x03\x04\x14\0", /\.xlsx.*save it as CSV/],
  ["UTF-32", Buffer.from("fffe00004e000000", "hex"), /UTF-32/],
  ["broken UTF-16", Buffer.from("\ufeffN,W (g)\n\ud800,1\n", "utf16le"), /not valid UTF-16/],
  ["an open quote", 'N,W (g)\n"a,1\nb,2\n', /line 2: .*quote that is not closed/],
  ["an open quote in a title", '"Stock\nN,W (g)\na,1\n', /line 1: .*quote that is not closed/],
  ["a quote that runs on to another", 'N,W (g)\na,1\n"b,2\n"c",3\n', /line 3: .*quote that is not closed/],
  ["an open quote in a long file", `N,W (g)\n"a,1\n${"b,2\n".repeat(1_100_000)}`, /line 2: the row is over 4 MB/],
  ["no lines", "x".repeat(1_200_000), /no line end/],
])("a file with %s is refused", (_, input, message) => {
  const { stdout, stderr, status } = run(["--csv", saved(input), ...TO_KG]);
  expect([stdout, stderr.trimEnd(), status]).toEqual(["", expect.stringMatching(message), 2]);
});

test.each([
  ["--csv --to kg", /--column/],
  ["--csv --column W(g)", /--to, --usage or --prefer/],
  ["--column W(g) --to kg", /--column needs --csv/],
  ["--csv --column W(g) --to kg items.csv", /'items.csv'.*right after --csv/],
  ["--csv --column W(g) --to kg --words", /--words/],
  ["--csv --column W(g) --to kg --text", /--text/],
  ["--csv --column W(g) --to kg --separator x", /--separator/],
  ["--csv missing.csv --column W(g) --to kg", /missing.csv: there is no such file/],
  ["--csv src --column W(g) --to kg", /folder/],
  ["--csv - --column W(g) --to m", /cannot convert 'gram' to 'meter'.*--unit/],
  ["--csv - --column W(g) --to pound-and-ounce", /one number cannot hold.*--to ounce/],
  ["--csv - --column W(g) --usage road", /'road'/],
  ["--csv - --column N --prefer everyday", /line 2: '7' has no unit; give --unit/],
])("%s is a bad command line", (line, message) =>
  expect(run(line.split(" "), "N,W (g)\n7,1\n")).toEqual({
    stdout: "",
    stderr: expect.stringMatching(message),
    status: 2,
  }),
);

describe("streaming", () => {
  function started() {
    const child = spawn(process.execPath, ["dist/node/cli.js", "--csv", ...TO_KG, "--locale", "en"]);
    onTestFinished(() => child.kill());
    return child;
  }

  test("a row is answered before the next arrives", async () => {
    const { stdin, stdout } = started();
    for (const rows of ["N,W (g)«,W (kg)»\na,1.125«,0.001125»\n", "b,500«,0.5»\n"]) {
      stdin.write(inputOf(rows));
      expect(String(await once(stdout, "data"))).toBe(outputOf(rows));
    }
  });

  test("it stops when its reader does, though the input is still open", async () => {
    const child = started();
    child.stdout.destroy();
    await once(child.stdout, "close");
    child.stdin.write("N,W (g)\na,1\n");
    expect(await once(child, "exit")).toEqual([0, null]);
  });

  test("it stops at a broken table, though the input is still open", async () => {
    const child = started();
    child.stdin.write("W (g),W (g)\n1,1\n");
    expect(await once(child, "exit")).toEqual([2, null]);
  });

  test("a pipe larger than the heap gets the unit of its last row, and leaves no file", () => {
    const temporary = mkdtempSync(join(folder, "tmp-"));
    const table = `N,W (g)«,W (kg)»\n${`${"a".repeat(2000)},5«,0.005»\n`.repeat(20_000)}b,9000«,9»\n`;
    const env = { TMPDIR: temporary, NODE_OPTIONS: "--max-old-space-size=24" };
    const { stdout, stderr } = piped(
      inputOf(table),
      ["--column", "W (g)", "--prefer", "everyday", "--territory", "FR"],
      { env },
    );
    expect([stdout === outputOf(table), stderr, readdirSync(temporary)]).toEqual([true, "", []]);
  });
});

test("csv-parse is built in, with its licence", () => {
  const command = readFileSync("dist/node/cli.cjs", "utf8");
  expect(command).toContain(readFileSync("node_modules/csv-parse/LICENSE", "utf8"));
  expect(command).not.toMatch(/require\("csv-parse/);
});
