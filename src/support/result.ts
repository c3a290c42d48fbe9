/**
 * Without `strictNullChecks`, a test of `ok` does not rule a side out, so there each side has the other's fields too.
 * Only in that mode does `undefined` extend `string`.
 */
type Loosely<Fields> = undefined extends string ? { [Name in keyof Fields]?: undefined } : unknown;

/** What a call that does not throw gives: a value, or the fields of its failure. */
export type Result<Value, Failure> =
  ({ ok: true; value: Value } & Loosely<Failure>) | ({ ok: false } & Failure & Loosely<{ value: Value }>);
