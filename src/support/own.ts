/** A table's own value for a key, which may be anyone's text: "constructor" finds nothing. */
export const ownValue = <Value>(table: Readonly<Record<string, Value>> | undefined, key: string): Value | undefined =>
  table && Object.hasOwn(table, key) ? table[key] : undefined;
