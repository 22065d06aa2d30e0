// Compiled, never run.
import type { Same } from "fluent-extensions/runtime";
import * as vscode from "vscode";
import { fluent } from "vscode.autofluent";

declare function typeOf<Actual>(value: Actual): { is<Expected>(same: Same<Actual, Expected>): void };

declare const context: vscode.ExtensionContext;
declare const item: vscode.StatusBarItem;
declare const view: vscode.WebviewView;

typeOf(fluent(item).text("a").command("b").doShow().$addTo(context.subscriptions).$value).is<vscode.StatusBarItem>(
  true,
);
// @ts-expect-error: only a theme's colour
fluent(item).backgroundColor("red");
// @ts-expect-error: readonly
fluent(item).priority(1);
// @ts-expect-error: it has no `dispose`
fluent(new vscode.TreeItem("a")).$addTo(context.subscriptions);

// A quick pick keeps the type of its items.
interface Branch extends vscode.QuickPickItem {
  commit: string;
}
const pick = vscode.window.createQuickPick<Branch>();
fluent(pick)
  .items([{ label: "main", commit: "abc" }])
  .whenDidChangeSelection((selected) => typeOf(selected).is<readonly Branch[]>(true));
// @ts-expect-error: a branch has a commit
fluent(pick).items([{ label: "main" }]);

fluent(view).webviewOptions({ enableScripts: true }).webviewHtml("<p>").doShow(true);
// @ts-expect-error: no such option
fluent(view).webviewOptions({ scripts: true });
fluent(vscode.workspace.createFileSystemWatcher("*.md")).whenDidChange((uri) => typeOf(uri).is<vscode.Uri>(true));

fluent(vscode.workspace).whenDidSaveTextDocument((document) => typeOf(document).is<vscode.TextDocument>(true));
typeOf(fluent(vscode.window).whenDidChangeWindowState((state) => state.focused).$value).is<typeof vscode.window>(true);
// @ts-expect-error: a constant
fluent(vscode.window).state({ focused: true, active: true });

class Dependency extends vscode.TreeItem {
  version = "";
}
typeOf(fluent(new Dependency("a")).description("1.0").$set({ version: "1.0" }).$value).is<Dependency>(true);

// @ts-expect-error: the step would drop the new range
fluent(new vscode.Range(0, 0, 1, 0)).doUnion(new vscode.Range(0, 0, 2, 0));
// @ts-expect-error: its promise tells whether the edit was made
fluent(vscode.window.activeTextEditor)?.doEdit(() => {});
