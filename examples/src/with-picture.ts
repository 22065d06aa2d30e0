import { type JSHandle, type Page, withPage } from "@autofluent/testing/browser";
import autofluent from "unplugin-autofluent/esbuild";

/** Compiles the still life's extension methods, renders it in Chromium, and calls `use` with the page and the scene's exports. */
export function withPicture(
  use: (page: Page, exports: JSHandle<typeof import("./still-life.js")>) => Promise<unknown>,
): Promise<void> {
  return withPage(new URL("still-life.ts", import.meta.url), use, {
    viewport: { width: 880, height: 440 },
    esbuild: { plugins: [autofluent({ extensions: ["three.autofluent/extend"] })] },
  });
}
