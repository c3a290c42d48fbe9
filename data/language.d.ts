/** The shape of a file in `languages/`. */
import type { HeadingWords, Spellings } from "./shapes.js";

type Words = readonly string[];

/** Is it an amount? */
interface FindingWords {
  /**
   * Short spellings that mean nothing else after a number. They stand by themselves in any case, with an ending, and
   * after a number in words. A common unit's long name and CLDR's symbol for it need no entry, but the pound's name
   * does, which is taken for money otherwise.
   */
  readonly trusted?: Words;
  /** Names of units that are also words, or parts of dates. They need evidence. `*` is not read here. */
  readonly homographs?: Words;
  /** Words and phrases that only start as a name or an amount does. */
  readonly lookalikes?: Words;
  /** Words after a homograph that make it a unit, and after "a mile" that make it a measurement: "3 in wide". */
  readonly measures?: Words;
  /** Words near which pounds, a homograph or one of the `sums` are a weight. */
  readonly weights?: Words;
  /** Words nearby that make "m" a million, and pounds or one of the `sums` money. */
  readonly money?: Words;
  readonly sums?: Words;
  /** Currencies, before which a name is short for millions. */
  readonly currencies?: Words;
  /** Words besides plurals and past tenses before which "5m" is millions or minutes. */
  readonly counted?: Words;
  /** Words that make degrees nearby a temperature, or an angle. */
  readonly warmth?: Words;
  readonly angles?: Words;
  /** Words shortly before degrees that are neither. */
  readonly strengths?: Words;
  /** Words for "of" that may follow any number, as in Romanian "40 de metri". Elsewhere "30 de julio" is a date. */
  readonly countLinks?: Words;
  /** Words before a year: "since". */
  readonly dates?: Words;
  /** Words after which hours are a time of day, and those after which only "1400" or "14:00" hours are. */
  readonly times?: Words;
  readonly clocks?: Words;
  /** Words such as "du matin" and "o'clock", before which they are, as is a bare number. */
  readonly dayParts?: Words;
  /** Words for "o'clock", after which minutes are those of a time of day. */
  readonly hourMarks?: Words;
  /** Words after which "a day" is a rate: "twice". */
  readonly counts?: Words;
  /** Words before a number in words that make it no number: "several". */
  readonly vague?: Words;
  /** Words before a number that names something: "figure", "June". It then takes no one-letter unit, and opens no list. */
  readonly labels?: Words;
  /** Words before a number that make it a rank or a date, and those after a duration that do. */
  readonly ordinals?: Words;
  readonly ranks?: Words;
  /** Words after a slash that give an oven's other settings. */
  readonly ovenSettings?: Words;
  /** Words that make "g" nearby an acceleration. */
  readonly spinning?: Words;
  /** Containers, before which the 2 of "2 400g" counts them. */
  readonly packs?: Words;
  /** Symbols that keep their meaning before a full stop, though CLDR has the two as another unit's abbreviation. */
  readonly undotted?: Words;
  /** Words after a capitalized unit that make it part of a name: "8 Mile Road". */
  readonly places?: Words;
  /** Words near which "2º C" and "5 m. 12" are flats. */
  readonly addresses?: Words;
  /** Words shortly before a length that is short for a speed. */
  readonly speeds?: Words;
}

/** May its words go? */
interface KeepingWords {
  /** Words near which yards, or meters of a track's distances, are an event; and those near which yards are a score. */
  readonly sports?: Words;
  readonly plays?: Words;
  /** Words before such meters that are enough to make them one: "the 400 metres". */
  readonly races?: Words;
  /** Things that are named for a size in inches or millimeters, close to it: "screen", "howitzer", "wheel". */
  readonly products?: Words;
  /** Words close to which liters are an engine's size. */
  readonly engines?: Words;
  /** Words close to which ounces are troy ounces, and those close to which they may be fluid ones. */
  readonly metals?: Words;
  readonly liquids?: Words;
  /** Words besides "by" between the sides of a size. */
  readonly sides?: Words;
  /** Words between a bare number and an amount whose unit it shares: "vs". */
  readonly links?: Words;
  /** Words shortly before a bare number that is set against an amount, and so has its unit: "instead of". */
  readonly contrasts?: Words;
  /** Words before a number that agree with its unit's gender, as Spanish "unos" does. In English they make it an attribute. */
  readonly determiners?: Words;
  /** What is written on to a name, and changes with its last sound: Korean "를". */
  readonly particles?: Words;
  /** Words before or after a temperature that make it a difference. */
  readonly changesBefore?: Words;
  readonly changesAfter?: Words;
  /** Words before it that do so only in a sentence about a change: German "um" is "by", and also "around". */
  readonly maybeChanges?: Words;
  /** Words that do so only where no other follows ("2°C more"), and phrases that only start as those after it do. */
  readonly lastChanges?: Words;
  readonly notChanges?: Words;
  /** Words that show a sentence to be about a change, and those before a temperature that is a reading all the same. */
  readonly changes?: Words;
  readonly levels?: Words;
  /** Nouns close to which even a temperature that is "reached" may be a difference. */
  readonly differences?: Words;
  /** What may stand between a temperature and one of `changesBefore`, or of `levels`. */
  readonly changeHedges?: Words;
  readonly levelHedges?: Words;
}

/** How would a local write it? These are used as they stand, but for the first three. */
interface WritingWords {
  /** Words near which a length is a person's height or a fall of rain, and a temperature an oven's. */
  readonly statures?: Words;
  readonly rains?: Words;
  readonly ovens?: Words;
  /** Words before a number, and in the same order their forms before one that starts with a vowel: "a" and "an". */
  readonly beforeConsonants?: Words;
  readonly beforeVowels?: Words;
  /** Such numbers, by their first group of digits. Here `*` stands for any digits. */
  readonly vowelNumbers?: Words;
  /** What stands between "million" and a name, and then its form before a vowel: "de ", "d'". */
  readonly afterMillions?: Words;
  /** What stands before and after an added amount, if not " (" and ")". */
  readonly brackets?: Words;
}

/**
 * What running text needs of a language. Case does not matter. `*` stands for any letters, and a word that is looked
 * for nearby may be just the start of one: "temperat".
 */
export interface ProseWords extends FindingWords, KeepingWords, WritingWords {}

/** Another script of the language has these prose words too, unless it has its own. */
export interface Language extends Spellings {
  readonly headings?: HeadingWords;
  readonly prose?: ProseWords;
}
