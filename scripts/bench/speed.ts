import { convert as peerConvert } from "convert";
import Qty from "js-quantities";
import { add as mathAdd, unit as mathUnit } from "mathjs";
import { built, valueAt, values } from "./subject.js";
import { duration, race, type Task } from "./timing.js";

const { convert, parse, UnitFormat, UnitParser, unit } = built;

/** Names that all four libraries know. */
const PAIRS = [
  ["foot", "meter"],
  ["mile", "kilometer"],
  ["kilogram", "gram"],
  ["hour", "minute"],
  ["inch", "centimeter"],
  ["meter", "yard"],
  ["celsius", "fahrenheit"],
  ["liter", "milliliter"],
] as const;

const pairAt = (turn: number): readonly [string, string] => PAIRS[turn & 7] as readonly [string, string];
const intlOptions = { style: "unit", unit: "kilometer", unitDisplay: "long" } as const;
const [ours, intl] = [new UnitFormat("de", { unit: "kilometer" }), new Intl.NumberFormat("de", intlOptions)];
const parser = new UnitParser("en");
const texts = values.map((value) => `${value} km`);
const textAt = (turn: number): string => texts[turn & 1023] as string;
const looseConvert = peerConvert as unknown as (value: number, from: string) => { to(unit: string): number };

const converting: Task = (turn) => unit(valueAt(turn), pairAt(turn)[0]).to(pairAt(turn)[1]).value;
const adding: Task = (turn) => unit(valueAt(turn), "foot").add(unit(valueAt(turn + 1), "meter")).value;

const RACES: [job: string, peer: string, least: number, ours: Task, theirs: Task][] = [
  [
    "A reused UnitFormat",
    "Intl.NumberFormat",
    1.5,
    (turn) => ours.format(valueAt(turn)).length,
    (turn) => intl.format(valueAt(turn)).length,
  ],
  [
    "unit(x, id).format(locale)",
    "toLocaleString",
    20,
    (turn) => unit(valueAt(turn), "kilometer").format("de").length,
    (turn) => valueAt(turn).toLocaleString("de", intlOptions).length,
  ],
  [
    "convert(x, from, to)",
    "convert",
    1.5,
    (turn) => convert(valueAt(turn), pairAt(turn)[0], pairAt(turn)[1]),
    (turn) => looseConvert(valueAt(turn), pairAt(turn)[0]).to(pairAt(turn)[1]),
  ],
  [
    "convert, 17-digit values",
    "convert",
    0,
    (turn) => convert(valueAt(turn) * Math.PI, pairAt(turn)[0], pairAt(turn)[1]),
    (turn) => looseConvert(valueAt(turn) * Math.PI, pairAt(turn)[0]).to(pairAt(turn)[1]),
  ],
  [
    "A reused UnitParser",
    "js-quantities",
    2,
    (turn) => parser.parse(textAt(turn)).value,
    (turn) => Qty(textAt(turn)).scalar,
  ],
  [
    "unit(x, a).to(b).value",
    "js-quantities",
    5,
    converting,
    (turn) => Qty(valueAt(turn), pairAt(turn)[0]).to(pairAt(turn)[1]).scalar,
  ],
  [
    "unit(x, a).to(b).value",
    "mathjs",
    5,
    converting,
    (turn) => mathUnit(valueAt(turn), pairAt(turn)[0]).toNumber(pairAt(turn)[1]),
  ],
  ["add", "js-quantities", 5, adding, (turn) => Qty(valueAt(turn), "foot").add(Qty(valueAt(turn + 1), "meter")).scalar],
  [
    "add",
    "mathjs",
    5,
    adding,
    (turn) => mathAdd(mathUnit(valueAt(turn), "foot"), mathUnit(valueAt(turn + 1), "meter")).toNumber("foot"),
  ],
];

function raceThePeers(): void {
  console.table(
    RACES.map(([job, peer, least, ...tasks]) => {
      const [own, theirs] = race(tasks) as [number, number];
      if (theirs / own < least) process.exitCode = 1;
      return {
        job,
        peer,
        ours: duration(own),
        theirs: duration(theirs),
        ratio: Number((theirs / own).toFixed(1)),
        least,
      };
    }),
  );
}

function timeAlone(): void {
  const height = new UnitFormat("en-US", { unit: "centimeter", usage: "person-height" });
  const road = new UnitFormat("de", { unit: "meter", usage: "road" });
  const jobs: Record<string, Task> = {
    "format, usage road": (turn) => road.format(valueAt(turn)).length,
    "format, usage person-height": (turn) => height.format(valueAt(turn)).length,
    "parse(), not reused": (turn) => parse(textAt(turn), "en").value,
    "parse of 5 ft 11 in": () => parser.parse("5 ft 11 in").value,
  };
  console.table(Object.entries(jobs).map(([job, task]) => ({ job, time: duration(race([task])[0] as number) })));
}

/** Text at the length limit beside a tenth of it. Most of it is refused, which must be quick too. */
function timeLongTexts(): void {
  const pieces = ["1", "1,", "1 m ", " m", "m/", "m per ", "(", "x", "é ", "1-", "万"];
  console.table(
    pieces.map((piece) => {
      const tasks = [100, 1000].map((length): Task => {
        const text = `1 ${piece.repeat(length)}`.slice(0, length - 1).concat("m");
        return () => Number(parser.safeParse(text).ok);
      });
      const [short, long] = race(tasks) as [number, number];
      return {
        repeated: piece,
        "100 characters": duration(short),
        "1,000": duration(long),
        ratio: Number((long / short).toFixed(1)),
      };
    }),
  );
}

/** The true result is one division of two exact integers, so it needs none of the libraries. */
function countNearest(): void {
  const libraries: Record<string, (feet: number) => number> = {
    "cldr-measure": (feet) => convert(feet, "foot", "meter"),
    convert: (feet) => looseConvert(feet, "foot").to("meter"),
    "js-quantities": (feet) => Qty(feet, "foot").to("meter").scalar,
    mathjs: (feet) => mathUnit(feet, "foot").toNumber("meter"),
  };
  const nearest = (feet: number): number => (Math.round(feet * 1000) * 3048) / 1e7;
  console.table(
    Object.entries(libraries).map(([library, toMeters]) => ({
      library,
      "nearest double, feet to meters": `${((100 * values.filter((feet) => toMeters(feet) === nearest(feet)).length) / values.length).toFixed(1)}%`,
    })),
  );
}

export function reportSpeed(): void {
  raceThePeers();
  timeAlone();
  timeLongTexts();
  countNearest();
}
