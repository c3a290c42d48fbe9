/** The one empty list. */
export const NONE: readonly never[] = [];

/** Some lists as one. The parser's are mostly empty, and then nothing is copied. */
export function concat<Each>(...lists: (readonly Each[])[]): readonly Each[] {
  let all: readonly Each[] = NONE;
  for (const list of lists) if (list.length) all = all.length ? [...all, ...list] : list;
  return all;
}

/** A list that starts with its first item is made at that size, where an empty one would grow to seventeen. */
function pushed<Each>(list: Each[] | undefined, item: Each): Each[] {
  list?.push(item);
  return list ?? [item];
}

/** `flatMap`, for the parser's rules. Engines run their own several times slower than a loop. */
export function gather<From, To>(list: readonly From[], make: (each: From) => To | readonly To[]): readonly To[] {
  let all: To[] | undefined;
  for (const each of list) {
    const made = make(each);
    if (!Array.isArray(made)) all = pushed(all, made as To);
    else if (list.length === 1) return made;
    else for (const one of made) all = pushed(all, one);
  }
  return all ?? NONE;
}
