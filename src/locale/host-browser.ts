/** Stands in for `host.ts` in browser bundles, through the `browser` field of package.json. */
export function readFromHost(): undefined {
  return undefined;
}
