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

/** Whether the key was used. */
function press({ key, altKey }: KeyboardEvent, listbox: Listbox, actions: Actions): boolean {
  const { isOpen, active } = listbox;
  if (key === "ArrowDown" || key === "ArrowUp") {
    const down = key === "ArrowDown";
    if (altKey && down) actions.offer();
    else if (altKey) listbox.close();
    else if (isOpen) listbox.move(down ? 1 : -1);
    else actions.step(down ? -1 : 1);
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
    if (!input.readOnly && !isEditing && press(event, listbox, actions)) event.preventDefault();
  });
  // This comes only if no listener prevented the keydown, which is how pages stop a native input from submitting.
  input.addEventListener("keypress", (event) => {
    if (event.key === "Enter" && !event.isComposing && !event.defaultPrevented) actions.submit();
  });
}
