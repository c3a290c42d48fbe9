/** Stands in for `host.ts` in browser bundles, through `#host` in the imports of package.json. */
export function readFromHost(): undefined {
  return undefined;
}
