// Electron cannot be installed for the tests, so they see the types and the statements that run, and not their effect.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { checkPackage } from "@autofluent/testing/package";
import { recordStatements } from "@autofluent/testing/statements";
import { expect, test } from "vitest";
import { chained, plain } from "./scenario.js";

checkPackage(import.meta.dirname, { extend: { hosts: [] } });

test("a main process's chains run its plain statements, in order", () => {
  const statements = recordStatements(chained);
  expect(statements).toEqual(recordStatements(plain));
  expect(statements).toContain('BrowserWindow.webContents.on("did-finish-load", function ready)');
  expect(statements).toContain("BrowserWindow.contentView.addChildView(WebContentsView)");
});

test("the package's modules import nothing but the core", () => {
  const folder = join(import.meta.dirname, "../generated");
  const modules = readdirSync(folder).filter((name) => name.endsWith(".js"));
  const imported = modules.flatMap((name) =>
    Array.from(readFileSync(join(folder, name), "utf8").matchAll(/\b(?:from|import) "([^/"]+)/g), ([, from]) => from),
  );
  expect(new Set(imported)).toEqual(new Set(["fluent-extensions"]));
});
