/** What running text costs at its worst. */
import { builtText } from "./subject.js";
import { median, millisecondsOf } from "./timing.js";

const { findAmounts } = builtText;

type Pieces = Readonly<Record<string, readonly string[]>>;

/** Lists of plain amounts, numbers with no end, and tangles that are neither. */
const DENSE: Pieces = {
  en: ["5 mi, ", "1 m ", "1 to 2 m ", "12 oz (340 g), ", "1 m/", "1%", "1'", "half a ", "1", "1,", "1 oz ("],
  de: ["-1 °C ", "einhundert"],
  zh: ["万", "万米", "一米"],
  ja: ["三分之", "時速1"],
};

/** An amount in every three characters or a compound in every eight, all of which are found, and the worst of the tangles. */
const DENSEST: Pieces = {
  en: ["5g,", "$3/kg ", "5 m/s², ", "1m/s*m ", "a-½h-"],
  zh: ["5米、"],
  sw: ["1 m²"],
};

/** For a piece that is repeated to a size in bytes of UTF-8. */
function msPerKilobyte(piece: string, locale: string, kilobytes: number): number {
  const text = piece.repeat((kilobytes * 1000) / Buffer.byteLength(piece));
  const times = Array.from({ length: 3 }, () => millisecondsOf(() => findAmounts(text, locale)));
  return Number((median(times) / kilobytes).toFixed(1));
}

const timed = (all: Pieces, kilobytes: number, most: number): Record<string, string | number>[] =>
  Object.entries(all).flatMap(([locale, pieces]) =>
    pieces.map((piece) => {
      const time = msPerKilobyte(piece, locale, kilobytes);
      if (time > most) process.exitCode = 1;
      return { locale, piece, kilobytes, "ms for each": time, most };
    }),
  );

export function reportDenseProse(): void {
  console.table([...timed(DENSE, 100, 10), ...timed({ en: ["5 mi, "] }, 1000, 10), ...timed(DENSEST, 100, 100)]);
}
