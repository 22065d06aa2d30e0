import "vscode.autofluent/extend";
import { MarkdownString, TreeItem } from "vscode";

export const item: TreeItem = new TreeItem("words")
  .withContextValue("count")
  .withTooltip(new MarkdownString().withIsTrusted(true).doAppendMarkdown("**12**"));

// @ts-expect-error: a context value is a string.
item.withContextValue(1);
