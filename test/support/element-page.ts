import { build } from "esbuild";

/** A script for a page, from the built package. */
export async function bundled(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    write: false,
    // The checkout's tsconfig.json points #host at the server's, which has every locale.
    tsconfigRaw: "{}",
  });
  return outputFiles[0].text;
}

/** Runs in the page: what a person sees of the element, and what its form would send. */
export function sightOf(element) {
  const part = (name) => element.shadowRoot.querySelector(`[part~="${name}"]`);
  const plain = (text) => text.replace(/\s/g, " ");
  return {
    text: plain(part("input").value),
    unit: part("unit").textContent,
    echo: plain(part("echo").textContent),
    message: plain(part("message").textContent),
    offers: [...part("listbox").children].map((option) => plain(option.textContent)),
    value: element.value,
    sent: element.form && new FormData(element.form).get(element.name),
    flags: Object.keys(ValidityState.prototype).filter((flag) => element.validity[flag]),
  };
}
