/** `import "cldr-measure/element/vue"` has templates check `<unit-input>`, in Vue 3. */
import type { HTMLAttributes, PublicProps } from "vue";
import type { UnitInputAttributes, UnitInputElement } from "../dist/node/element.cjs";

/** The element's props, for a component that wraps it or a tag of another name. */
export interface UnitInputProps extends UnitInputAttributes, Omit<HTMLAttributes, keyof UnitInputAttributes> {
  readonly?: boolean | undefined;
  /** `v-model`. */
  modelValue?: number | null | undefined;
  "onUpdate:modelValue"?: ((value: number | null) => void) | undefined;
}

declare module "vue" {
  interface GlobalComponents {
    "unit-input": new () => UnitInputElement & { $props: UnitInputProps & PublicProps };
  }
}
