import { defineConfig } from "vitest/config";

/** The library has no state that a test can set, so the files of a worker share its modules. */
const IN_NODE = {
  include: ["test/**/*.test.ts"],
  exclude: ["test/{browser,package}/**"],
  isolate: false,
  maxWorkers: "100%",
};

const FROM_SOURCE = {
  // Tests and the manual's examples import the package by its name.
  alias: [
    { find: "#host", replacement: "/src/locale/host.ts" },
    { find: "#loaders", replacement: "/data/generated/no-loaders.js" },
    { find: /^cldr-measure$/, replacement: "/src/index.ts" },
    { find: /^cldr-measure\/locales\/(.+)/, replacement: "/data/generated/locales/$1.js" },
    { find: /^cldr-measure\/(codes|element|messages|records|text|time|math)$/, replacement: "/src/$1/index.ts" },
    { find: /^cldr-measure\/(\w+)$/, replacement: "/src/$1.ts" },
  ],
};

export default defineConfig({
  test: {
    projects: [
      { extends: true, resolve: FROM_SOURCE, test: { name: "unit", ...IN_NODE } },
      // These get what was built, in which inner fields have other names.
      { extends: true, test: { name: "sweeps", ...IN_NODE, env: { SWEEP: "full" } } },
      { extends: true, resolve: FROM_SOURCE, test: { name: "browser", include: ["test/browser/*.test.ts"] } },
      {
        extends: true,
        test: { name: "firefox", include: ["test/browser/element*.test.ts"], env: { ENGINE: "firefox" } },
      },
      { extends: true, resolve: FROM_SOURCE, test: { name: "package", include: ["test/package/*.test.ts"] } },
    ],
    globalSetup: "test/support/announce-skips.ts",
    testTimeout: 120_000,
    hookTimeout: 300_000,
    server: { deps: { external: [/data\/generated/, /dist\/node/] } },
  },
});
