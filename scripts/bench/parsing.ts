import Qty from "js-quantities";
import { runNode } from "./process.js";
import { built, PACKAGE } from "./subject.js";
import { duration, median, millisecondsOf, reportRaces, type Task } from "./timing.js";

const { parse, UnitParser } = built;

const POOL = 1 << 17;
const MAX_MS = 20;

/** Both libraries read these. */
const UNITS = ["km", "kg", "m/s", "ft", "kg*m^2/s^2", "mm", "km/h", "lb", "m^2", "N*m", "mL", "kg/m^3", "W", "in"];

/** No number comes twice in a pool. A quarter have a sign, and an eighth an exponent. */
function numberAt(index: number): string {
  const digits = String((1 + ((index * 48271) % 999983)) / 10 ** (index % 4));
  return `${index % 4 === 1 ? "-" : ""}${digits}${index % 8 === 3 ? `e${(index % 7) - 3}` : ""}`;
}

/** Five letters that are no name, and differ for each index. */
const nonsense = (index: number): string =>
  `zq${[1, 26, 676, 17576].map((place) => String.fromCharCode(97 + (Math.floor(index / place) % 26))).join("")}`;

function pool(text: (index: number) => string): (turn: number) => string {
  const texts = Array.from({ length: POOL }, (_, index) => text(index));
  return (turn) => texts[turn % POOL] as string;
}

function raceThePeer(): void {
  const parser = new UnitParser("en");
  const mixed = pool((index) => `${numberAt(index)} ${UNITS[index % UNITS.length]}`);
  const simple = pool((index) => `${1 + index / 100} km`);
  const heights = pool((index) => `${1 + Math.floor(index / 12)} ft ${index % 12} in`);
  const neverSeen = pool((index) => `${numberAt(index)} ${nonsense(index)}`);
  const peer =
    (text: (turn: number) => string): Task =>
    (turn) =>
      Qty(text(turn)).scalar;
  const refusing =
    (text: (turn: number) => string): Task =>
    (turn) =>
      Number(parser.safeParse(text(turn)).ok);
  reportRaces([
    ["A reused parser", "js-quantities", 1.5, (turn) => parser.parse(mixed(turn)).value, peer(mixed)],
    ["A one-off parse", "js-quantities", 1, (turn) => parse(mixed(turn), "en").value, peer(mixed)],
    ["5 ft 11 in", "its 5 km", 0.1, (turn) => parser.parse(heights(turn)).value, peer(simple)],
    ["safeParse of an unknown unit, with its suggestions", "its 5 km", 0.03, refusing(neverSeen), peer(simple)],
  ]);
}

const PIECES = [
  ...[
    "1",
    "1,",
    "1 m ",
    " m",
    "m/",
    "m*",
    "m per ",
    "(",
    "(m)",
    "x",
    "é ",
    "1-",
    "万",
    "1 oz (",
    "1 x ",
    "1 pt ",
    "1'",
  ],
  ...["m-", "kilo ", "sq ", "metr ", "1 million ", "one ", "米", "メートル", "m s ", "1/", "$", "oz/1 ", "a "],
  ...["a_", "meterper", "gram", "m(s) "],
];

/** Each piece, repeated to the length limit and to a quarter of it, which is the limit for a unit's name. */
function timeLongTexts(): void {
  const nested = `1 ${"(".repeat(16)}kg m s A K mol cd N${")**1".repeat(16)}`;
  const texts = [250, 1000].flatMap((length) =>
    PIECES.map((piece) => `1 ${piece.repeat(length)}`.slice(0, length - 1).concat("m")),
  );
  const slowest = ["en", "de", "ja", "ar", "ko", "ru"].map((locale) => {
    const parser = new UnitParser(locale, { fuzzy: true });
    // The engine has not yet compiled the rules that only such texts reach.
    for (let turn = 0; turn < 5; turn++) for (const text of texts) parser.safeParse(text);
    const timed = [nested, ...texts].map((text) => {
      const times = Array.from({ length: 5 }, () => millisecondsOf(() => parser.safeParse(text)));
      return { locale, "slowest text": `${text.slice(0, 16)}…`, ms: Number(median(times).toFixed(1)) };
    });
    return timed.reduce((a, b) => (b.ms > a.ms ? b : a));
  });
  console.table(slowest);
  if (slowest.some(({ ms }) => ms > MAX_MS)) process.exitCode = 1;
}

/** In a fresh process, once the locales' data is loaded. The first call also loads the parser's code. */
function timeFirstParse(): void {
  const timed = (load: string, calls: readonly string[]): string[] => {
    const source = `${load}
      console.log(JSON.stringify([${calls.map((call) => `() => ${call}`)}].map((call) => {
        const start = performance.now();
        call();
        return performance.now() - start;
      })));`;
    const runs = Array.from({ length: 9 }, (): number[] => JSON.parse(runNode(source)));
    return calls.map((_, index) => duration(median(runs.map((run) => run[index] as number)) * 1e6));
  };
  const rows = ["en", "de", "ru", "ja"].map((locale) => {
    const load = `
      import { parse, unit } from "${PACKAGE}";
      for (const tag of ["${locale}", "pl"]) unit(5, "meter").format(tag);`;
    const [first, next] = timed(load, [`parse("5 km", "${locale}")`, 'parse("5 km", "pl")']);
    return { "the first parse": locale, time: first, "then in Polish": next };
  });
  const require = 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);';
  const [peer] = timed(require, ['require("js-quantities")("5 km")']);
  console.table([...rows, { "the first parse": "js-quantities, with its code", time: peer }]);
}

export function reportParsing(): void {
  raceThePeer();
  timeLongTexts();
  timeFirstParse();
}
