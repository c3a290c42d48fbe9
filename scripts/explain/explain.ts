/** What each stage of the parser makes of a text. */
import { parserContext, type UnitParserOptions } from "../../src/api/unit-parser.js";
import { ranked } from "../../src/parse/choice/decide.js";
import type { Context } from "../../src/parse/model/context.js";
import type { Reading } from "../../src/parse/model/readings.js";
import { amountsOf, checkedText, chosen, rangesOf } from "../../src/parse/read.js";
import { UnitError } from "../../src/support/errors.js";
import { stages } from "./stages.js";
import { legend, markNames, shownAmount, withMarks } from "./wording.js";

const READERS = { amount: amountsOf, range: rangesOf };

/** The gravest criterion in which the best reading differs from the next that is another amount. */
function verdict(best: Reading, allowed: readonly Reading[]): string {
  const next = allowed.find((reading) => shownAmount(reading) !== shownAmount(best));
  if (!next) return `${shownAmount(best)}, with no rival`;
  const own = markNames(best);
  const criterion = markNames(next).find((name, index) => name !== own[index]);
  return criterion
    ? `${shownAmount(best)}, over ${shownAmount(next)} by "${criterion}"`
    : `${shownAmount(best)}, which is the same amount as ${shownAmount(next)}`;
}

function outcome(typed: string, context: Context, kind: keyof typeof READERS): Record<string, string[]> {
  const sections: Record<string, string[]> = {};
  try {
    const readings = READERS[kind](typed, context);
    const allowed = ranked(readings.found, context);
    const barred = readings.found.filter(({ measure }) => !context.allows(measure));
    sections.readings = [
      ...allowed.map((reading) => withMarks(shownAmount(reading), reading)),
      ...barred.map((reading) => `${shownAmount(reading)}  (not allowed)`),
    ];
    sections.marks = legend(allowed);
    sections.choice = [verdict(chosen(readings), allowed)];
  } catch (error) {
    if (!(error instanceof UnitError)) throw error;
    sections.refused = [`${error.code}: ${error.message}`];
  }
  return sections;
}

export function explain(typed: string, tag: string, options: UnitParserOptions, kind: keyof typeof READERS): string {
  const context = parserContext(tag, options);
  const locale = [`${context.locale.tag}, in ${context.territory}`];
  return Object.entries({ locale, ...stages(checkedText(typed), context), ...outcome(typed, context, kind) })
    .flatMap(([title, lines]) => lines.map((line, index) => (index ? "" : title).padEnd(10) + line))
    .join("\n");
}
