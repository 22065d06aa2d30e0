// Electron cannot be installed for the tests, so they see the types and the statements that run, and not their effect.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { checkPackage } from "@autofluent/testing/package";
import { recordStatements } from "@autofluent/testing/statements";
import { fluent } from "electron.autofluent";
import { expect, test, vi } from "vitest";
import { chained, plain } from "./scenario.js";

checkPackage(import.meta.dirname, { extend: { hosts: [] } });

test("a main process's chains run its plain statements, in order", () => {
  const statements = recordStatements(chained);
  expect(statements).toEqual(recordStatements(plain));
  expect(statements).toContain('BrowserWindow.webContents.on("did-finish-load", function ready)');
  expect(statements).toContain("BrowserWindow.contentView.addChildView(WebContentsView)");
});

// Electron holds a request until the listener calls back, so a listener that stayed and did nothing would block it.
test.each(["once", "signal"])("%s clears a listener of webRequest with null", (option) => {
  const webRequest = { onHeadersReceived: vi.fn() };
  const [handler, controller] = [vi.fn(), new AbortController()];
  const options = option === "once" ? { once: true } : { signal: controller.signal };
  fluent(webRequest as unknown as Electron.WebRequest).whenHeadersReceived(handler, options);
  webRequest.onHeadersReceived.mock.calls[0][0]("details", "callback");
  controller.abort();
  expect(handler.mock.calls).toEqual([["details", "callback"]]);
  expect(webRequest.onHeadersReceived.mock.calls).toEqual([[expect.any(Function)], [null]]);
});

test("the package's modules import nothing but the core", () => {
  const folder = join(import.meta.dirname, "../generated");
  const modules = readdirSync(folder).filter((name) => name.endsWith(".js"));
  const imported = modules.flatMap((name) =>
    Array.from(readFileSync(join(folder, name), "utf8").matchAll(/\b(?:from|import) "([^/"]+)/g), ([, from]) => from),
  );
  expect(new Set(imported)).toEqual(new Set(["fluent-extensions"]));
});
