/** `flatMap`, for the parser's rules. Engines run their own several times slower than a loop. */
export function gather<From, To>(list: readonly From[], make: (each: From) => To | readonly To[]): To[] {
  const all: To[] = [];
  for (const each of list) {
    const made = make(each);
    if (Array.isArray(made)) for (const one of made) all.push(one);
    else all.push(made as To);
  }
  return all;
}
