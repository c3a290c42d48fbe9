import { findConversion } from "../units/conversion.js";
import { ranked } from "./choice/decide.js";
import { bothMarks, byMarks } from "./model/criteria.js";
import type { Candidate } from "./model/readings.js";
import { chosen, type Readings } from "./read.js";

/** Those of some readings that convert to one of the others, each with the marks of the best such partner too. */
function narrowed(own: Readings<Candidate>, others: readonly Candidate[]): Readings<Candidate> {
  const found = own.found.flatMap((candidate) => {
    const partner = others.find(({ measure }) => findConversion(candidate.measure, measure));
    return partner ? { ...candidate, marks: bothMarks(candidate.marks, partner.marks) } : [];
  });
  // With no pair that converts, the best of each is chosen, and converting them says why not.
  return ranked(found, own.reader.context).length ? { ...own, found } : own;
}

/** Decides an amount and the unit to convert it to, each narrowing the other: in "1 cup" to "oz", the ounce is fluid. */
export function chosenPair(amounts: Readings<Candidate>, units: Readings<Candidate>): [Candidate, Candidate] {
  const amount = chosen(narrowed(amounts, byMarks(units.found)));
  return [amount, chosen(narrowed(units, [amount]))];
}
