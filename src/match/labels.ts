import { headingWords } from "../../data/generated/matching.js";
import type { HeadingWords } from "../../data/shapes.js";
import { type Locale, lineage } from "../locale/store.js";
import { characterAt, folded } from "../unicode/characters.js";

/** What the words of a heading's label say of its unit. */
export interface Label {
  /** The quantities that it names: mass for "Net weight". */
  readonly quantities: readonly string[];
  /** Whether it is of money, a count or a name. */
  readonly isUnmeasured: boolean;
}

const RUNS_ON = 5;
const BETWEEN_WORDS = /[^\p{L}\p{M}']+|(?<=\p{Ll})(?=\p{Lu})/u;

/** Keys are in English everywhere. */
function tablesFor(locale: Locale): HeadingWords[] {
  const languages = new Set([...lineage(locale).map((tag) => tag.split("-")[0] as string), "en"]);
  return [...languages].flatMap((language) => headingWords[language] ?? []);
}

/** The words that join a label to its unit: "in". */
export const linksOf = (locale: Locale): string[] => tablesFor(locale).flatMap((table) => table.in ?? []);

export function labelOf(text: string, locale: Locale): Label {
  const words = text.split(BETWEEN_WORDS).map(folded);
  const has = (listed: string): boolean => {
    const word = folded(listed);
    const runsOn = word.length >= RUNS_ON || characterAt(word, 0).kind === "unspaced";
    return words.some((each) => (runsOn ? each.includes(word) : each === word));
  };
  const tables = tablesFor(locale);
  const named = tables.flatMap(({ quantities = {} }) =>
    Object.keys(quantities).filter((each) => quantities[each]?.some(has)),
  );
  return { quantities: [...new Set(named)], isUnmeasured: tables.some(({ unmeasured }) => unmeasured?.some(has)) };
}
