/** Unlike `instanceof`, this knows a `Date` from another realm, such as an iframe or Jest's sandbox. */
export function isDate(value: unknown): value is Date {
  if (typeof value !== "object") return false;
  try {
    Date.prototype.getTime.call(value);
    return true;
  } catch {
    return false;
  }
}
