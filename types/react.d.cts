/** `import "cldr-measure/element/react"` lets JSX use `<unit-input>`, in React 19 and later. */
import type { DetailedHTMLProps, HTMLAttributes } from "react";
import type { UnitInputAttributes, UnitInputElement } from "../dist/node/element.cjs";

/** The element's props, for a component that wraps it or a tag of another name. */
export interface UnitInputProps
  extends UnitInputAttributes,
    Omit<DetailedHTMLProps<HTMLAttributes<UnitInputElement>, UnitInputElement>, keyof UnitInputAttributes> {}

declare module "react" {
  namespace JSX {
    interface IntrinsicElements {
      "unit-input": UnitInputProps;
    }
  }
}
