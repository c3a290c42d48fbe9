/**
 * Stores a value and returns it. A full cache starts over: that bounds it without adding bookkeeping to hits, and a
 * working set that fits is back after one miss each.
 */
export function remember<Key, Value>(cache: Map<Key, Value>, key: Key, value: Value, capacity = 1000): Value {
  if (cache.size >= capacity) cache.clear();
  cache.set(key, value);
  return value;
}

/** An engine's slice of a string keeps the whole of it alive, so what is to be kept is copied. */
export const detached = <Value>(value: Value): Value =>
  typeof value === "string" ? ([...value].join("") as Value) : value;

/** The value that is stored for a key, or else is now made from it. A key may be a slice of someone's document. */
export function cached<Key, Value>(
  cache: Map<Key, Value>,
  key: Key,
  make: (key: Key) => Value,
  capacity?: number,
): Value {
  const known = cache.get(key);
  if (known !== undefined) return known;
  const own = detached(key);
  return remember(cache, own, make(own), capacity);
}

/** Computes once for each object, and keeps the result no longer than the object. */
export function oncePer<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const results = new WeakMap<Key, Value>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) {
      result = compute(key);
      results.set(key, result);
    }
    return result;
  };
}
