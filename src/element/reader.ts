import {
  displayName,
  type FormatOptions,
  type Unit,
  UnitError,
  UnitParser,
  type UnitRegistry,
  unit,
  unitInfo,
} from "../index.js";
import { checked } from "../records/checks.js";
import { type Issue, quantityField } from "../records/index.js";
import { quantityCodec } from "../records/quantity-field.js";
import type { Settings } from "./attributes.js";

/** What a text comes to. */
export interface Reading {
  /** In the stored unit, even past a limit. Null for blank text, and NaN for text that cannot be read. */
  readonly value: number | null;
  readonly issue: Issue | undefined;
  /** In the unit that was typed. */
  readonly typed: Unit | undefined;
  /** Why it cannot be read. */
  readonly error: UnitError | undefined;
}

/** A quantity field in one locale. `previous` is the value whose text was last written, as for `fromForm`. */
export interface Reader {
  readonly locale: string;
  readonly settings: Settings;
  readonly units: Pick<UnitRegistry<string>, "unit" | "unitInfo" | "displayName">;
  /** Equal for two readers that write a value alike. */
  readonly style: string;
  /** The quantity that it takes, if that has a name. */
  readonly kind: string | undefined;
  read(text: string, previous: number | undefined): Reading;
  write(value: number): string;
  bareUnit(previous: number | undefined): string;
  /** An amount in full words, with enough digits to show how its text was read. */
  inWords(amount: Unit): string;
  /** The reading in words, and then in the person's usual unit if it was typed in another. */
  echo(reading: Reading): string;
}

const ECHO_DIGITS: FormatOptions = {
  maximumFractionDigits: 6,
  maximumSignificantDigits: 6,
  roundingPriority: "morePrecision",
};

export const isNumber = (value: number | null): value is number => Number.isFinite(value);

export function readerOf(locale: string, settings: Settings): Reader {
  const field = quantityField(settings);
  const codec = quantityCodec(locale, settings);
  const units: Reader["units"] = settings.registry ?? { unit, unitInfo, displayName };
  const inWords = (amount: Unit): string => amount.format(locale, ECHO_DIGITS);

  function attempt(text: string, previous: number | undefined): Unit | UnitError {
    try {
      return codec.typed(text, previous);
    } catch (error) {
      if (error instanceof UnitError) return error;
      throw error;
    }
  }

  function read(text: string, previous: number | undefined): Reading {
    const result = field.fromForm(text, locale, { previous });
    const unlimited = result.ok ? result : checked(text, previous, { optional: true }, codec);
    const value = "value" in unlimited ? (unlimited.value ?? null) : Number.NaN;
    const outcome = attempt(text, previous);
    return {
      value,
      issue: result.ok ? undefined : result.issues[0],
      typed: outcome instanceof UnitError || !isNumber(value) ? undefined : outcome,
      error: outcome instanceof UnitError ? outcome : undefined,
    };
  }

  function echo({ value, typed }: Reading): string {
    if (!typed || !isNumber(value)) return "";
    const usual = codec.bareUnit(value);
    const isUsual = [usual, ...usual.split("-and-")].includes(typed.unit);
    if (isUsual) return inWords(typed);
    // Preferences bring a unit and a rounding that suit the size. Without any, the default digits could show 0.
    const digits = (settings.usage ?? settings.prefer) ? {} : ECHO_DIGITS;
    return `${inWords(typed)} (${field.toDisplay(value, locale, { ...digits, unitDisplay: "short" })})`;
  }

  // Some options are checked only by the parser, whose refusal would otherwise be blamed on the person typing.
  new UnitParser(locale, { domain: settings.domain, territory: settings.territory });
  return {
    locale,
    settings,
    units,
    style: [locale, settings.unit, settings.usage, settings.territory, JSON.stringify(settings.prefer)].join(),
    kind: codec.subject === "other" ? undefined : codec.subject,
    read,
    write: codec.edit,
    bareUnit: codec.bareUnit,
    inWords,
    echo,
  };
}
