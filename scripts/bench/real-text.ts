/** Typed amounts, running text and unit names from the reference data, beside the peers. */
import UFuzzy from "@leeoniya/ufuzzy";
import Recognizers from "@microsoft/recognizers-text-number-with-unit";
import Qty from "js-quantities";
import { parserContext } from "../../src/api/unit-parser.js";
import type { UnitParserOptions } from "../../src/index.js";
import { folder, hasReference, jsonRows, table } from "../checks/reference.js";
import { built, builtText, valueAt } from "./subject.js";
import { type Race, reportRaces, type Task } from "./timing.js";

const { matchUnits, UnitParser } = built;
const { findAmounts } = builtText;

let passes = 0;

/** Options that change nothing but have not been used, so that the parser remembers no word from an earlier pass. */
const unusedOptions = (): UnitParserOptions => ({ except: `gram-per-${++passes + 1}-liter` });

/** One pass through some texts. */
const passOver =
  (texts: readonly string[], prepare: () => (text: string) => number): Task =>
  () => {
    const read = prepare();
    return texts.reduce((sum, text) => sum + read(text), 0);
  };

function typed(job: string, least: number, texts: readonly string[]): Race {
  const plain = texts.map((_, index) => `${valueAt(index)} km`);
  const ours = passOver(texts, () => {
    const parser = new UnitParser("en", { ...unusedOptions(), domain: "cooking" });
    return (text) => Number(parser.safeParse(text).ok);
  });
  const theirs = passOver(plain, () => (text) => Qty(text).scalar);
  return [job, "js-quantities, on 5 km", least, ours, theirs, texts.length];
}

function typedRaces(): Race[] {
  const lines = jsonRows<{ amounts: { text: string }[] }>("prose/recipes.jsonl");
  const recipes = new Set(lines.flatMap(({ amounts }) => amounts.map(({ text }) => text)));
  const drawn = (text: (index: number) => string): string[] => Array.from({ length: 1000 }, (_, index) => text(index));
  return [
    typed("Distinct amounts of recipes", 0.1, [...recipes]),
    typed(
      "1 1/2 cups",
      0.15,
      drawn((index) => `${index + 1} ${["1/2", "1/4", "2/3"][index % 3]} cups`),
    ),
    typed(
      "1,250.5 kg",
      0.15,
      drawn((index) => `${(1000.5 + index * 37).toLocaleString("en")} kg`),
    ),
    typed(
      "12 oz (340 g)",
      0.1,
      drawn((index) => `${index + 10} oz (${Math.round((index + 10) * 28.35)} g)`),
    ),
  ];
}

/** Recognizers-Text is too slow for all of the texts, so it reads every twentieth. Both are timed for 1,000 characters. */
function prose(job: string, least: number, locale: string, culture: string, texts: readonly string[]): Race {
  const { recognizeDimension, recognizeTemperature } = Recognizers;
  const sample = texts.filter((_, index) => index % 20 === 0);
  const ours = passOver(texts, () => {
    const options = unusedOptions();
    return (text) => findAmounts(text, locale, options).length;
  });
  const theirs = passOver(
    sample,
    () => (text) => recognizeDimension(text, culture).length + recognizeTemperature(text, culture).length,
  );
  return [job, "Recognizers-Text", least, ours, theirs, texts.join("").length / 1000, sample.join("").length / 1000];
}

function proseRaces(): Race[] {
  const { English, Chinese } = Recognizers.Culture;
  const rows = jsonRows<{ locale: string; text: string }>("prose/news.jsonl.gz");
  const news = (tag: string): string[] => rows.flatMap(({ locale, text }) => (locale === tag ? text : []));
  const wikipedia = jsonRows<{ sentence: string }>("prose/wikipedia.jsonl").map(({ sentence }) => sentence);
  return [
    prose("1,000 characters of English news", 6, "en", English, news("en")),
    prose("Of Wikipedia, an amount in each sentence", 5, "en", English, wikipedia),
    prose("Of Chinese news", 6, "zh", Chinese, news("zh")),
  ];
}

/** uFuzzy searches the same names, and allows one typo in a word. */
function matchRace(): Race {
  const entries = [...parserContext("en", {}).names.whole.entries.values()].flat();
  const names = [...new Set(entries.map(({ name }) => name))];
  const texts = table("names/ecology.tsv").map(({ text }) => text ?? "");
  const finder = new UFuzzy({ intraMode: 1 });
  const ours = passOver(texts, () => {
    const options = unusedOptions();
    return (text) => matchUnits(text, "en", options).length;
  });
  const theirs = passOver(texts, () => (text) => finder.search(names, text)[0]?.length ?? 0);
  return ["matchUnits, on the units of data sets", "uFuzzy", 1.5, ours, theirs, texts.length];
}

export function reportRealText(): void {
  if (!hasReference) throw new Error(`the reference data is not at ${folder}; set REFERENCE_DATA to its folder`);
  reportRaces([...typedRaces(), ...proseRaces(), matchRace()]);
}
