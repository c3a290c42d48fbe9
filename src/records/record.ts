import type { FormatOptions, Locales } from "../index.js";
import type { Messages } from "../messages/shape.js";
import { quote, UnitError } from "../support/errors.js";
import { checkOptions, flag, invalidOption } from "../support/options.js";
import {
  type Field,
  type FormResult,
  type Issue,
  type Maybe,
  refusal,
  type StandardSchema,
  standardSchema,
} from "./field.js";
import { overlay } from "./options.js";

/** What `record` needs of a field or a nested record, whatever its types. */
interface AnyField {
  toDisplay(value: never, locales?: Locales, options?: never): unknown;
  toForm(value: never, locales?: Locales, options?: never): unknown;
  fromForm(form: never, locales?: Locales, options?: never): FormResult<unknown>;
}

type FieldMap = Readonly<Record<string, AnyField>>;
type Flat<Shape> = { [Key in keyof Shape]: Shape[Key] } & {};

/**
 * The type that a field or record stores.
 *
 * @example
 * type Patient = StoredBy<typeof patient>;
 */
export type StoredBy<Each extends AnyField> = Extract<ReturnType<Each["fromForm"]>, { ok: true }>["value"];

type Row<All extends FieldMap> = Flat<
  { [Key in keyof All as undefined extends StoredBy<All[Key]> ? never : Key]: StoredBy<All[Key]> } & {
    [Key in keyof All as undefined extends StoredBy<All[Key]> ? Key : never]?: StoredBy<All[Key]>;
  }
>;
type Given<All extends FieldMap> = { readonly [Key in keyof All]?: Parameters<All[Key]["toForm"]>[0] };
type Texts<All extends FieldMap> = { -readonly [Key in keyof All]: ReturnType<All[Key]["toForm"]> };

/** Options for every field, such as `territory` or `unitDisplay`, and under `fields` those for one. */
export type RecordOptions<All extends FieldMap> = FormatOptions & {
  messages?: Messages | readonly Messages[] | undefined;
  fields?: { readonly [Key in keyof All]?: Parameters<All[Key]["toForm"]>[2] } | undefined;
};

/** A plain object, which may nest, or `FormData`, in which nested names are joined by full stops. */
type Form = { readonly [name: string]: unknown } | { get(name: string): unknown };

export interface RecordField<All extends FieldMap, Optional extends boolean>
  extends Field<Maybe<Row<All>, Optional>, RecordOptions<All>, Given<All>, Texts<All>, Form> {
  /** Keys that no field names pass through. */
  toDisplay<Value extends Given<All>>(
    row: Value | null | undefined,
    locales?: Locales,
    options?: RecordOptions<All>,
  ): Flat<Texts<All> & Omit<Value, keyof All>>;
  toDisplay(row: Given<All> | null | undefined, locales?: Locales, options?: RecordOptions<All>): Texts<All>;
  toForm<Value extends Given<All>>(
    row: Value | null | undefined,
    locales?: Locales,
    options?: RecordOptions<All>,
  ): Flat<Texts<All> & Omit<Value, keyof All>>;
  toForm(row: Given<All> | null | undefined, locales?: Locales, options?: RecordOptions<All>): Texts<All>;
}

type Loose = Readonly<Record<string, unknown>>;

/** The fields of each record, with their names. */
const fieldsByRecord = new WeakMap<AnyField, readonly [string, AnyField][]>();

/** A row may be a class instance with getters, but a field named "constructor" must not find `Object`'s. */
function member(row: unknown, key: string): unknown {
  const object: Loose = Object(row);
  return Object.hasOwn(object, key) || !(key in Object.prototype) ? object[key] : undefined;
}

function inputFor(form: unknown, key: string, field: AnyField): unknown {
  const { get } = Object(form);
  const lookUp = (name: string): unknown => (typeof get === "function" ? get.call(form, name) : member(form, name));
  return lookUp(key) ?? (fieldsByRecord.has(field) ? { get: (name: string) => lookUp(`${key}.${name}`) } : undefined);
}

function isBlank(form: unknown, field: AnyField): boolean {
  const nested = typeof form === "object" && fieldsByRecord.get(field);
  if (nested) return nested.every(([key, each]) => isBlank(inputFor(form, key, each), each));
  return form === undefined || form === null || (typeof form === "string" && !form.trim());
}

/** A copy of a record's options, down to those of each field. */
function keptOptions(options: Loose | undefined): Loose {
  const { fields, ...shared } = overlay<Loose>(options);
  const own = Object.entries(fields ?? {}).map(([key, each]) => [key, each && keptOptions(each)]);
  return fields ? { ...shared, fields: Object.fromEntries(own) } : shared;
}

/**
 * Declares once how a row is stored, shown and typed. Records nest.
 *
 * @example
 * const patient = record({ height: quantityField({ unit: "centimeter", usage: "person-height" }) });
 * patient.fromForm({ height: "5'11" }, "en-US"); // { ok: true, value: { height: 180.34 } }
 */
export function record<All extends FieldMap, const Optional extends boolean = false>(
  fields: All,
  rules: { optional?: Optional | undefined; messages?: Messages | readonly Messages[] | undefined } = {},
): RecordField<All, Optional> {
  checkOptions(fields);
  checkOptions(rules);
  const optional = flag("optional", rules.optional);
  const { messages } = overlay<typeof rules>(rules);
  const entries = Object.entries(fields);
  for (const [key, field] of entries)
    if (typeof field?.fromForm !== "function") throw invalidOption(quote(key), "a field or a record", field);

  const optionsFor = (key: string, options: Loose | undefined): never => {
    const { previous, fields: own, ...shared } = overlay<Loose>({ messages }, options);
    const stray = Object.keys(own ?? {}).find((name) => !entries.some(([known]) => known === name));
    if (stray) throw invalidOption("each key of fields", "the name of a field", stray);
    return overlay(shared, member(own, key) as object | undefined, { previous: member(previous, key) }) as never;
  };
  const write =
    (method: "toDisplay" | "toForm") =>
    (row: Loose | null | undefined, locales?: Locales, options?: Loose): Loose => {
      if (typeof (row ?? {}) !== "object") throw invalidOption("a row", "an object", row);
      const texts = entries.map(([key, field]) => {
        try {
          return [key, field[method](member(row, key) as never, locales, optionsFor(key, options))];
        } catch (error) {
          throw error instanceof UnitError ? new UnitError(error.code, `${quote(key)}: ${error.message}`) : error;
        }
      });
      return { ...row, ...Object.fromEntries(texts) };
    };
  const fromForm = (form: unknown, locales?: Locales, options?: Loose): FormResult<Loose | undefined> => {
    if (optional && isBlank(form, result)) return { ok: true, value: undefined };
    if (typeof (form ?? {}) !== "object") return refusal("invalid-type", `expected a form, not ${quote(form)}`);
    const issues: Issue[] = [];
    const values = entries.flatMap(([key, field]) => {
      const read = field.fromForm(inputFor(form, key, field) as never, locales, optionsFor(key, options));
      if (!read.ok) issues.push(...read.issues.map((issue) => ({ ...issue, path: [key, ...issue.path] })));
      return read.ok && read.value !== undefined ? [[key, read.value]] : [];
    });
    return issues.length ? { ok: false, issues } : { ok: true, value: Object.fromEntries(values) };
  };
  const result = {
    toDisplay: write("toDisplay"),
    toForm: write("toForm"),
    fromForm,
    schema(locales?: Locales, options?: Loose): StandardSchema<unknown, Loose | undefined> {
      const kept = keptOptions(options);
      return standardSchema((form) => fromForm(form, locales, kept));
    },
  };
  fieldsByRecord.set(result, entries);
  return result as unknown as RecordField<All, Optional>;
}
