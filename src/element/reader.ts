import { type FormatOptions, type Unit, UnitError, UnitParser } from "../index.js";
import { checked } from "../records/checks.js";
import { issueOf } from "../records/field.js";
import { type Functions, functionsOf } from "../records/functions.js";
import { type Issue, quantityField } from "../records/index.js";
import { quantityCodec, TELLING_DIGITS } from "../records/quantity-field.js";
import { attempt } from "../support/errors.js";
import type { FieldSettings } from "./attributes.js";
import type { ElementLocale } from "./language.js";

/** What a text comes to. */
export interface FieldReading {
  /** In the stored unit, even past a limit. Null for blank text, and NaN for text that cannot be read. */
  readonly value: number | null;
  readonly issue: Issue | undefined;
  /** Texts that a bare number may have been meant as. */
  readonly alternatives: readonly string[] | undefined;
  /** In the unit that was typed. */
  readonly typed: Unit | undefined;
  /** Why it cannot be read. */
  readonly error: UnitError | undefined;
}

/** A quantity field in one locale. `previous` is the value whose text was last written, as for `fromForm`. */
export interface FieldReader {
  readonly locale: string;
  readonly settings: FieldSettings;
  readonly units: Functions;
  /** Equal for two readers that write a value alike. */
  readonly style: string;
  /** The quantity that it takes, if that has a name. */
  readonly kind: string | undefined;
  read(text: string, previous: number | undefined): FieldReading;
  write(value: number): string;
  bareUnit(previous: number | undefined): string;
  /** An amount in full words, with enough digits to show how its text was read. */
  inWords(amount: Unit): string;
  /** The reading in words, and then in the person's usual unit if it was typed in another. */
  echo(reading: FieldReading): string;
}

/** Three decimals look like a group of digits to someone who has the other separator. */
const THREE_DECIMALS = /[.,٫]\p{Nd}{3}(?!\p{Nd})/u;

export const isNumber = (value: number | null): value is number => Number.isFinite(value);

export function fieldReaderOf({ locale, isStandIn }: ElementLocale, settings: FieldSettings): FieldReader {
  // This checks the limits.
  quantityField(settings);
  const codec = quantityCodec(locale, settings);
  const units = functionsOf(settings.registry);

  /** In a locale that is not the person's own, no separator may be taken for another. */
  function plainly(amount: Unit, options: FormatOptions): string {
    const format = (more?: FormatOptions): string => amount.format(locale, { ...TELLING_DIGITS, ...options, ...more });
    if (!isStandIn) return format();
    const text = format({ useGrouping: false });
    const padded = { useGrouping: false, minimumFractionDigits: 4, maximumSignificantDigits: undefined };
    return THREE_DECIMALS.test(text) ? format({ ...padded, roundingPriority: "auto" }) : text;
  }

  function read(text: string, previous: number | undefined): FieldReading {
    const result = checked(text, previous, settings, codec);
    const fault = "value" in result ? undefined : result;
    const number = "value" in result ? result.value : result.refused;
    const value = number ?? (text.trim() ? Number.NaN : null);
    // The list offers what would fit, so the message need only give the limit.
    const worded = fault?.refused === undefined ? fault : { ...fault, alternatives: undefined };
    const outcome = attempt(() => codec.typed(text, previous));
    return {
      value,
      issue: worded && issueOf(worded, settings, codec, locale),
      alternatives: fault?.alternatives,
      typed: outcome instanceof UnitError || !isNumber(value) ? undefined : outcome,
      error: outcome instanceof UnitError ? outcome : undefined,
    };
  }

  const inWords = (amount: Unit): string => plainly(amount, {});

  /** As the form would show it, and not rounded as a usage is for display: 5 m of road are 16.4 ft, not 20. */
  function inUsualUnit(value: number, usual: string): string {
    return usual === settings.unit ? plainly(units.unit(value, usual), { unitDisplay: "short" }) : codec.edit(value);
  }

  function echo({ value, typed }: FieldReading): string {
    if (!typed || !isNumber(value)) return "";
    const usual = codec.bareUnit(value);
    const isWholeFirstPart = usual.startsWith(`${typed.unit}-and-`) && Number.isInteger(typed.value);
    return typed.unit === usual || isWholeFirstPart
      ? inWords(typed)
      : `${inWords(typed)} (${inUsualUnit(value, usual)})`;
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
