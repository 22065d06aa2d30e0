// VS Code cannot be installed for the tests, so they see the types and the statements that run, and not their effect.
import { checkPackage } from "@autofluent/testing/package";
import { recordStatements } from "@autofluent/testing/statements";
import type * as Api from "vscode";
import { fluent } from "vscode.autofluent";
import { expect, test, vi } from "vitest";
import { chained, plain } from "./scenario.js";

// An extension for the web has neither Node's types nor the DOM's.
checkPackage(import.meta.dirname, { options: { lib: ["es2023"] }, extend: { hosts: [] } });

function run(activate: typeof plain) {
  const subscriptions: Api.Disposable[] = [];
  return recordStatements<typeof Api>((vscode) => {
    activate(vscode, subscriptions);
    for (const each of subscriptions) each.dispose();
  });
}

test("an extension's chains run its plain statements, in order", () => {
  const statements = run(chained);
  expect(statements).toEqual(run(plain));
  expect(statements).toContain("createWebviewPanel.webview.onDidReceiveMessage(function receive)");
  expect(statements.at(-1)).toBe("createStatusBarItem.dispose()");
});

test("an abort disposes of the subscription", () => {
  const [hidden, dispose] = [vi.fn(), vi.fn()];
  const box = { onDidHide: vi.fn((_listener: () => void) => ({ dispose })) };
  const controller = new AbortController();
  fluent(box as unknown as Api.InputBox).whenDidHide(hidden, { signal: controller.signal });
  for (const [listener] of box.onDidHide.mock.calls) listener();
  expect([hidden.mock.calls, dispose.mock.calls]).toEqual([[[]], []]);
  controller.abort();
  expect(dispose).toHaveBeenCalledOnce();
});
