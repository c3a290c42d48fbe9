/** Stands in for `host.ts` wherever the host is not a server, through `#host` in the imports of package.json. */
export function readFromHost(): undefined {
  return undefined;
}
