// What the tests of the plugin's set-ups have in common.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { workspaceRoot } from "@autofluent/testing/scratch";
import { setUps } from "./code-blocks.js";

export const FRAMEWORKS = {
  "@rspack/core": "2.3.7",
  "@sveltejs/vite-plugin-svelte": "7.3.3",
  "@vitejs/plugin-vue": "6.1.1",
  next: "16.5.2",
  react: "19.3.1",
  "react-dom": "19.3.1",
  rolldown: "1.5.1",
  svelte: "5.61.1",
  vite: "8.4.4",
  vue: "3.5.47",
};

export const env = {
  NEXT_TELEMETRY_DISABLED: "1",
  NO_COLOR: "1",
  FORCE_COLOR: undefined,
  NODE_ENV: undefined,
  NODE_PATH: undefined,
};

const readPage = (name: string) => readFileSync(join(workspaceRoot, "docs", name), "utf8");

/** The files that the docs show, by their paths in the test projects. */
export const documented = setUps(readPage("plugin.md") + readPage("recipes.md"));
