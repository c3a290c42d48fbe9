import Qty from "js-quantities";
import { runNode } from "./process.js";
import { built, PACKAGE } from "./subject.js";
import { duration, median, reportRaces, type Task } from "./timing.js";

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
  const unknown = pool((index) => `${numberAt(index)} blorp`);
  const neverSeen = pool((index) => `${numberAt(index)} ${nonsense(index)}`);
  const restated = pool((index) => `${index + 10} oz (${Math.round((index + 10) * 28.35)} g)`);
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
    ["5 ft 11 in", "its 5 km", 0.5, (turn) => parser.parse(heights(turn)).value, peer(simple)],
    ["safeParse of an unknown unit", "its 5 km", 0.1, refusing(unknown), peer(simple)],
    ["The same, a new word each time", "its 5 km", 0, refusing(neverSeen), peer(simple)],
    ["12 oz (340 g), with no fast path", "its 5 km", 0, (turn) => parser.parse(restated(turn)).value, peer(simple)],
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
];

/** Each piece, repeated to the length limit and to a quarter of it, which is the limit for a unit's name. */
function timeLongTexts(): void {
  const nested = `1 ${"(".repeat(16)}kg m s A K mol cd N${")**1".repeat(16)}`;
  const texts = [250, 1000].flatMap((length) =>
    PIECES.map((piece) => `1 ${piece.repeat(length)}`.slice(0, length - 1).concat("m")),
  );
  const slowest = ["en", "de", "ja", "ar", "ko", "ru"].map((locale) => {
    const parser = new UnitParser(locale, { fuzzy: true });
    const timed = [nested, ...texts].map((text) => {
      const times = Array.from({ length: 5 }, () => {
        const start = performance.now();
        parser.safeParse(text);
        return performance.now() - start;
      });
      return { locale, "slowest text": `${text.slice(0, 16)}…`, ms: Number(median(times).toFixed(1)) };
    });
    return timed.reduce((a, b) => (b.ms > a.ms ? b : a));
  });
  console.table(slowest);
  if (slowest.some(({ ms }) => ms > MAX_MS)) process.exitCode = 1;
}

/** In a fresh process, once the package and the locale's data are loaded. */
function timeFirstParse(): void {
  console.table(
    ["en", "de", "ru", "ja"].map((locale) => {
      const source = `
        import { parse, unit } from "${PACKAGE}";
        unit(5, "meter").format("${locale}");
        const start = performance.now();
        parse("5 km", "${locale}");
        console.log(performance.now() - start);`;
      const time = median(Array.from({ length: 9 }, () => Number(runNode(source))));
      return { "the first parse": locale, time: duration(time * 1e6) };
    }),
  );
}

export function reportParsing(): void {
  raceThePeer();
  timeLongTexts();
  timeFirstParse();
}
