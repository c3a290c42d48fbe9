import { convert as peerConvert } from "convert";
import Qty from "js-quantities";
import { add as mathAdd, unit as mathUnit } from "mathjs";
import type { UnitFormatOptions } from "../../src/index.js";
import { built, valueAt, values } from "./subject.js";
import { duration, type Race, race, reportRaces, type Task } from "./timing.js";

const { convert, seriesFormat, UnitFormat, unit } = built;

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
const looseConvert = peerConvert as unknown as (value: number, from: string) => { to(unit: string): number };

const converting: Task = (turn) => unit(valueAt(turn), pairAt(turn)[0]).to(pairAt(turn)[1]).value;
const adding: Task = (turn) => unit(valueAt(turn), "foot").add(unit(valueAt(turn + 1), "meter")).value;

/** The values are scaled to the sizes that each job has. */
function preferring(job: string, locale: string, options: UnitFormatOptions, scale: number, shift = 0): Race {
  const { format } = new UnitFormat(locale, { prefer: "everyday", ...options });
  const sized = values.map((value) => ((value * scale) % (1000 * scale)) + shift);
  return [
    `With prefer: ${job}`,
    "Intl.NumberFormat",
    0.5,
    (turn) => format(sized[turn & 1023] as number).length,
    (turn) => intl.format(sized[turn & 1023] as number).length,
  ];
}

const RACES: Race[] = [
  [
    "A reused UnitFormat",
    "Intl.NumberFormat",
    1.5,
    (turn) => ours.format(valueAt(turn)).length,
    (turn) => intl.format(valueAt(turn)).length,
  ],
  preferring("no usage", "en-US", { unit: "meter" }, 7),
  preferring("a user's own choices", "en-US", { unit: "mile", prefer: { length: ["kilometer", "meter"] } }, 0.01),
  preferring("weather", "en-US", { unit: "celsius", usage: "weather" }, 0.05, -10),
  preferring("road", "de", { unit: "meter", usage: "road" }, 3),
  preferring("person-height", "en-US", { unit: "centimeter", usage: "person-height" }, 0.06, 140),
  preferring("cooking", "en-US", { unit: "milliliter", usage: "cooking" }, 1),
  preferring("pace", "de", { unit: "kilometer-per-hour", usage: "pace" }, 0.01, 7),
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

function timeAlone(): void {
  const million = Array.from({ length: 1e6 }, (_, turn) => valueAt(turn) + turn / 7);
  const jobs: Record<string, Task> = {
    "unit(x, id).format with prefer": (turn) =>
      unit(valueAt(turn), "meter").format("en-US", { prefer: "everyday" }).length,
    "seriesFormat of a million numbers": () => seriesFormat(million, "en-US", { unit: "meter" }).unit.length,
  };
  console.table(Object.entries(jobs).map(([job, task]) => ({ job, time: duration(race([task])[0] as number) })));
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
  reportRaces(RACES);
  timeAlone();
  countNearest();
}
