export function compileSpellings(_tag: string, _names: unknown): object {
  return {};
}
