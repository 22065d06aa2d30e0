import { type JSHandle, type Page, withPage } from "@autofluent/testing/browser";

/** Renders the still life in Chromium, and calls `use` with the page and the scene's exports. */
export function withPicture(
  use: (page: Page, exports: JSHandle<typeof import("./still-life.js")>) => Promise<unknown>,
): Promise<void> {
  return withPage(new URL("still-life.ts", import.meta.url), use, { viewport: { width: 880, height: 440 } });
}
