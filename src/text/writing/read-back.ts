/** What is written must mean the same to the writer's people and to the reader's, as "33 tons" does not. */

import type { Context } from "../../parse/model/context.js";
import { amountsOf, chosen } from "../../parse/read.js";
import { cached } from "../../support/cache.js";
import { unlessRefused } from "../../support/errors.js";
import { readingOf } from "../../units/measure.js";
import type { Measure } from "../../units/model.js";
import { areNamesakes } from "./namesakes.js";

/** CLDR tells some units apart by a label, as in "カップ - 米国", which cannot stand in a sentence. */
const LABELLED = / - |[(（]/;

/** `phrase` is one amount in the measure, and `name` its words without the number. */
export type ReadsBack = (phrase: string, name: string, measure: Measure) => boolean;

function means(phrase: string, measure: Measure, context: Context): boolean {
  const read = unlessRefused(() => chosen(amountsOf(phrase, context)))?.measure;
  if (!read) return false;
  return measure.components ? read.dimension === measure.dimension : areNamesakes(read, readingOf(measure) ?? measure);
}

/** The contexts wait until there is something to write. */
export function readBackIn(makeContexts: () => readonly Context[]): ReadsBack {
  const answers = new Map<string, boolean>();
  let contexts: readonly Context[] | undefined;
  return (phrase, name, measure) =>
    cached(answers, `${measure.id} ${name}`, () => {
      contexts ??= makeContexts();
      return !LABELLED.test(name) && contexts.every((context) => means(phrase, measure, context));
    });
}
