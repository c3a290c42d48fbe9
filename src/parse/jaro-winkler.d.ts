declare module "jaro-winkler" {
  /** The similarity of two strings, from 0 to 1. */
  export default function distance(left: string, right: string): number;
}
