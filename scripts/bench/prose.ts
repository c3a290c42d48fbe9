import Recognizers from "@microsoft/recognizers-text-number-with-unit";
import type * as Source from "../../src/text/index.js";
import { PACKAGE } from "./subject.js";
import { duration, race, reportRaces } from "./timing.js";

const { findAmounts }: typeof Source = await import(`${PACKAGE}/text`);

/** A paragraph of news with four amounts and as many other numbers. Its values differ for each turn. */
const paragraph = (turn: number): string =>
  `The storm reached the coast on 12 March, with gusts of ${40 + (turn % 997)} mph and a tide that stood ${2 + (turn % 89)} feet above the harbour wall. ` +
  `By 9 am the council had opened 3 shelters, and one of them ran out of room within the morning. A spokeswoman said that crews had moved ` +
  `${100 + turn} tons of sand, and that the road would stay closed until the water fell. It was ${turn % 70}°F in the town, where 4 in 10 homes had no power. `;

const sentence = (turn: number): string => `The crate weighs ${20 + turn} pounds and is ${2 + (turn % 97)} feet long.`;

export function reportProse(): void {
  const { recognizeDimension, recognizeTemperature, Culture } = Recognizers;
  const theirs = (text: string): number =>
    recognizeDimension(text, Culture.English).length + recognizeTemperature(text, Culture.English).length;
  reportRaces([
    [
      "findAmounts in a paragraph",
      "Recognizers-Text",
      // The target is 100. This keeps it from falling further short; see docs/figures.md.
      8,
      (turn) => findAmounts(paragraph(turn), "en").length,
      (turn) => theirs(paragraph(turn)),
    ],
    [
      "findAmounts in a sentence",
      "Recognizers-Text",
      0,
      (turn) => findAmounts(sentence(turn), "en").length,
      (turn) => theirs(sentence(turn)),
    ],
  ]);
  const texts = [100, 1000].map((count) => Array.from({ length: count }, (_, turn) => paragraph(turn)).join(""));
  const [short, long] = race(texts.map((text) => () => findAmounts(text, "en").length)) as [number, number];
  console.table([
    {
      characters: texts[0]?.length,
      time: duration(short),
      "ten times as many": duration(long),
      ratio: Number((long / short).toFixed(1)),
    },
  ]);
}
