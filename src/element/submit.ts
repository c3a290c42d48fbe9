type Button = HTMLButtonElement | HTMLInputElement;

const NOT_TYPED_IN = ["hidden", "checkbox", "radio", "range", "color", "file", "button", "reset"];

/** What Enter does in a native input. HTML, "Implicit submission". */
export function submitImplicitly(form: HTMLFormElement, host: HTMLElement): void {
  // `form.elements` leaves out image buttons.
  const controls = [
    ...(form.getRootNode() as ParentNode).querySelectorAll<Button>(`button, input, ${CSS.escape(host.localName)}`),
  ].filter((control) => control.form === form);
  const button = controls.find(({ type }) => type === "submit" || type === "image");
  if (button) button.click();
  else if (controls.filter(({ type }) => !NOT_TYPED_IN.includes(type)).length === 1) form.requestSubmit();
}
