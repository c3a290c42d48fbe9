import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, firefox } from "playwright-core";

const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

function onPath(...names) {
  const found = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find((path) => existsSync(path));
  if (!found) throw new Error(`The browser tests need ${names.join(" or ")} on PATH.`);
  return found;
}

export const launchChromium = () =>
  chromium.launch({ executablePath: onPath("chromium", "chromium-browser"), args: FLAGS });

/** A stock Firefox, over WebDriver BiDi. Playwright 1.66 sends a command that Firefox 153 lacks, so 1.64 is pinned. */
export const launchFirefox = () =>
  firefox.launch({ channel: "moz-firefox", executablePath: onPath("firefox-esr", "firefox") });
