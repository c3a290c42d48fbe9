/** Reads one quantity, which may name the unit that it is wanted in: "10 km to miles". */

import { catalogueOf } from "../api/catalogue.js";
import { amountOf, type Unit, unitOf } from "../api/unit.js";
import { convertTyped, parserContext, type UnitParserOptions } from "../api/unit-parser.js";
import { compare, isInteger, ONE } from "../number/rational.js";
import type { Context } from "../parse/model/context.js";
import { typedAmount } from "../parse/quick.js";
import { amountsOf } from "../parse/read.js";
import { quote, unlessRefused } from "../support/errors.js";
import { valueIn } from "../units/amount.js";
import { CommandError, type Flags } from "./arguments.js";
import { bareUnit, readingLocale, type Target, targetNamed } from "./named-units.js";
import { type Request, requestsIn } from "./request.js";

interface Setting {
  readonly flags: Flags;
  readonly options: UnitParserOptions;
  readonly context: Context;
}

const converted = (text: string, target: Target, { flags, context }: Setting): Unit =>
  convertTyped(text, context, target, { daysPerYear: flags["days-per-year"] });

const isAmount = (text: string, { context }: Setting): boolean => !!unlessRefused(() => amountsOf(text, context));

/** "km to miles" asks about one kilometer. */
function withNumber({ source, target }: Request, setting: Setting): Request {
  const isName = !/\p{N}/u.test(source) && !isAmount(source, setting) && isAmount(`1 ${source}`, setting);
  return { source: isName ? `1 ${source}` : source, target };
}

const granted = ({ source, target }: Request, setting: Setting): Unit =>
  converted(source, targetNamed(target, setting.flags, setting.options), setting);

/** Whether a text that reads both ways is one amount. The word that joins a request may also be "per" or "two". */
function isOneAmount(whole: Unit, { source, target }: Request, answer: Unit, { flags, context }: Setting): boolean {
  const { components, terms } = amountOf(whole).measure;
  // Danish "8 timer to minutter"
  if (components) return true;
  // "10 km as m" has no attoseconds.
  if (terms.every(({ power }) => power > 0)) return false;
  const [part, locale] = [unlessRefused(() => typedAmount(source, context)), readingLocale(flags)];
  const { measure } = amountOf(answer);
  const partsInOne = part && valueIn({ value: ONE, measure }, part.measure, { daysPerYear: flags["days-per-year"] });
  // "10 км в м": a rate is a share of something larger.
  if (!partsInOne || compare(partsInOne, ONE) < 0) return false;
  // "5 ml a gallon"
  if (unitOf({ value: ONE, measure }).format(locale).endsWith(target)) return true;
  // "40 часов в неделю", but neither "10 км в милях" nor "40 часов в дни"
  return isInteger(partsInOne) && target !== catalogueOf(context.registry).displayName(answer.unit, locale);
}

/** Of requests that all fail, the one whose error best says what is wrong: that with the most sides that read. */
function likeliest(requests: readonly Request[], setting: Setting): Request | undefined {
  const hasSource = ({ source }: Request): boolean => isAmount(source, setting);
  const hasTarget = ({ target }: Request): boolean =>
    !!unlessRefused(() => targetNamed(target, setting.flags, setting.options));
  return (
    requests.find((each) => hasSource(each) && hasTarget(each)) ?? requests.find(hasSource) ?? requests.find(hasTarget)
  );
}

function checkNoRival(text: string, { target }: Request, flags: Flags): void {
  const rival = (["to", "usage", "prefer"] as const).find((name) => flags[name] !== undefined);
  if (rival)
    throw new CommandError(`${quote(text)} asks for ${quote(target)}, and --${rival} picks a unit too; give only one`);
}

/** Reads a quantity, and converts it if it or `--to` names a unit. A bad name in a flag is an error now. */
export function requestReader(flags: Flags, options: UnitParserOptions): (text: string) => Unit {
  const target = flags.to === undefined ? undefined : targetNamed(flags.to, flags, options);
  const context = parserContext(readingLocale(flags), { ...options, unit: bareUnit(flags, options, target) });
  const setting: Setting = { flags, options, context };
  const read = (text: string): Unit => (target ? converted(text, target, setting) : unitOf(typedAmount(text, context)));
  return (text) => {
    const requests = requestsIn(text).map((request) => withNumber(request, setting));
    if (!requests.length) return read(text);
    const whole = unlessRefused(() => read(text));
    if (whole && target) return whole;
    for (const request of requests) {
      const answer = unlessRefused(() => granted(request, setting));
      if (!answer || (whole && isOneAmount(whole, request, answer, setting))) continue;
      checkNoRival(text, request, flags);
      return answer;
    }
    const failing = isAmount(text, setting) ? undefined : likeliest(requests, setting);
    return failing ? granted(failing, setting) : read(text);
  };
}
