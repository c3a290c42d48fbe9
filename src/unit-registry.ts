export interface UnitRegistry {
  readonly units: unknown;
}
