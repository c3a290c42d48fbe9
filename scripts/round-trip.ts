/** The whole round trip, of which `npm test` runs a sample: every locale, every convertible named unit, and compounds. */
import { allLocales } from "./checks/locales.js";
import { convertibleUnits, drawnUnits, roundTrip } from "./checks/round-trip.js";

const runs = [
  ["named units, science", convertibleUnits, "science"],
  ["compounds, science", drawnUnits(48, 60), "science"],
  ["named units, everyday", convertibleUnits, "everyday"],
] as const;

for (const [title, ids, domain] of runs) {
  const { equal, everyday, ambiguous, unreadable, wrong } = roundTrip(allLocales, ids, domain);
  const total = equal + everyday + ambiguous.length + unreadable.length + wrong.length;
  const share = (count: number): string => `${count} (${((100 * count) / total).toFixed(2)}%)`;
  for (const line of wrong) console.log(line);
  console.log(
    `${title}: of ${total} texts, ${share(equal)} equal, ${share(everyday)} an everyday reading, ` +
      `${share(ambiguous.length)} ambiguous, ${unreadable.length} spoilt by their pattern, ${wrong.length} wrong`,
  );
  if (wrong.length) process.exitCode = 1;
}
