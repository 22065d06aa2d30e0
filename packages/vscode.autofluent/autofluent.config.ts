import { defineConfig } from "autofluent";

const of = (object: string, members: string): string[] => members.split(" ").map((member) => `${object}.${member}`);

export default defineConfig({
  input: "vscode",
  out: "generated",
  // The classes exist only inside the editor, where all extensions share them.
  extend: { compiledOnly: true },
  // What extensions write most often on nested objects.
  flatten: [
    ...of("WebviewPanel.webview", "html options postMessage onDidReceiveMessage"),
    ...of("WebviewView.webview", "html options postMessage onDidReceiveMessage"),
    ...of("TestController.items", "add replace"),
    ...of("TestItem.children", "add replace"),
    "ExtensionContext.subscriptions.push",
  ],
  optIn: [
    // They are declared to return `any`.
    "Disposable.dispose",
    "WebviewPanel.dispose",
    // It answers whether the webview was live, which extensions seldom wait for.
    "Webview.postMessage",
  ],
  // A range never changes, though these two are not declared readonly, and its methods return a new one.
  exclude: of("Range", "isEmpty isSingleLine union with"),
});
