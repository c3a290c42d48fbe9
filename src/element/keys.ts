import { asDefaultAction } from "./default-action.js";
import type { Listbox } from "./listbox.js";
import type { Offer } from "./offers.js";
import type { Direction } from "./step.js";

/** What keys may ask of the control. */
export interface Actions {
  offer(): void;
  choose(offer: Offer): void;
  step(direction: Direction): void;
  submit(): void;
}

/** Safari ends a composition before the key that ends it comes, and marks that key only by this code. */
const INPUT_METHOD = 229;

const STEPS: ReadonlyMap<string, Direction> = new Map([
  ["ArrowUp", 1],
  ["ArrowDown", -1],
]);

/** Whether the list used the key. */
function pressInList({ key, altKey }: KeyboardEvent, listbox: Listbox, actions: Actions): boolean {
  const { isOpen, active } = listbox;
  if (STEPS.has(key) && (altKey || isOpen)) {
    const down = key === "ArrowDown";
    if (!altKey) listbox.move(down ? 1 : -1);
    else if (down) actions.offer();
    else listbox.close();
    return true;
  }
  if (key === "Escape" && isOpen) {
    listbox.close();
    return true;
  }
  if (active && (key === "Enter" || key === "Tab")) {
    actions.choose(active);
    return key === "Enter";
  }
  if (["ArrowLeft", "ArrowRight", "Home", "End"].includes(key)) listbox.leave();
  return false;
}

export function listenToKeys(input: HTMLInputElement, listbox: Listbox, actions: Actions): void {
  input.addEventListener("keydown", (event) => {
    if (event.isComposing || event.keyCode === INPUT_METHOD || event.defaultPrevented) return;
    // With these, the arrows select text or move the caret.
    const isEditing = event.ctrlKey || event.metaKey || (event.shiftKey && event.key !== "Tab");
    if (input.readOnly || isEditing) return;
    const direction = STEPS.get(event.key);
    if (pressInList(event, listbox, actions)) event.preventDefault();
    else if (direction) {
      asDefaultAction(event, () => {
        event.preventDefault();
        actions.step(direction);
      });
    }
  });
  // A native input submits on this event, which comes only if no listener prevented the keydown.
  input.addEventListener("keypress", (event) => {
    if (event.key === "Enter" && !event.isComposing) asDefaultAction(event, () => actions.submit());
  });
}
