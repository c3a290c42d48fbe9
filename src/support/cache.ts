/**
 * Stores a value and returns it. A full cache starts over: that bounds it without adding bookkeeping to hits, and a
 * working set that fits is back after one miss each.
 */
export function remember<Key, Value>(cache: Map<Key, Value>, key: Key, value: Value, capacity = 1000): Value {
  if (cache.size >= capacity) cache.clear();
  cache.set(key, value);
  return value;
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
