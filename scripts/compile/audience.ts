/** Which locales many people use, by CLDR's coverage levels and its populations of territories. */
import { readJson, supplemental, type Table } from "./cldr.js";

interface Territory {
  _population: string;
  languagePopulation?: Table<{ _populationPercent: string; _officialStatus?: string }>;
}

const MANY_SPEAKERS = 1_000_000;
const levels = readJson<{ effectiveCoverageLevels: Table }>("cldr-core/coverageLevels.json").effectiveCoverageLevels;

/** Each language of each territory. A script makes no difference here. */
const communities = Object.entries(supplemental<Table<Territory>>("territoryInfo", "territoryInfo")).flatMap(
  ([territory, { _population, languagePopulation = {} }]) =>
    Object.entries(languagePopulation).map(([name, { _populationPercent, _officialStatus }]) => ({
      language: name.split("_")[0],
      territory,
      speakers: (Number(_population) * Number(_populationPercent)) / 100,
      isOfficial: _officialStatus === "official",
    })),
);

function hasManySpeakers(language: string, territory?: string): boolean {
  const counted = communities.filter(
    (each) => each.language === language && each.territory === (territory ?? each.territory),
  );
  return counted.reduce((sum, { speakers }) => sum + speakers, 0) >= MANY_SPEAKERS;
}

const isOfficial = (language: string): boolean =>
  communities.some((each) => each.language === language && each.isOfficial);

/** CLDR's highest level, which it keeps up for the languages that systems and browsers are translated into. */
export const hasModernCoverage = (tag: string): boolean => levels[tag] === "modern";

/**
 * A language is common if it has modern or moderate coverage, a million speakers, or official status in a territory.
 * A script of it is if it has any coverage, and a territory if a million speak the language there.
 */
export function isCommon(tag: string): boolean {
  const [, language = "", script, territory] = /^([a-z]+)(-[A-Z][a-z]{3})?(?:-([A-Z]{2}))?/.exec(tag) ?? [];
  const isWidelyUsed =
    hasModernCoverage(language) || levels[language] === "moderate" || hasManySpeakers(language) || isOfficial(language);
  return (
    isWidelyUsed && (!script || language + script in levels) && (!territory || hasManySpeakers(language, territory))
  );
}
