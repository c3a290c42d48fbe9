/** The whole round trip, of which `npm test` runs a sample: every locale, and every convertible named unit. */
import { allLocales } from "./checks/locales.js";
import { convertibleUnits, roundTrip } from "./checks/round-trip.js";

const { equal, variant, ambiguous, unreadable, wrong } = roundTrip(allLocales, convertibleUnits);
const total = equal + variant + ambiguous.length + unreadable.length + wrong.length;
const share = (count: number): string => `${count} (${((100 * count) / total).toFixed(2)}%)`;

for (const line of wrong) console.log(line);
console.log(
  `${total} texts: ${share(equal)} equal, ${share(variant)} the territory's variant, ${share(ambiguous.length)} ambiguous, ${unreadable.length} spoilt by their pattern, ${wrong.length} wrong`,
);
if (wrong.length || ambiguous.length > total / 100) process.exitCode = 1;
