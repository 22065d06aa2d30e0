// TypeScript 7's language server on one file. It has no API in Node, so it is asked as an editor would ask it.
import { spawn } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { createMessageConnection } from "vscode-jsonrpc/node.js";
import { serve } from "../race/contestant.js";
import type { EditorTask } from "./editor.js";

const [taskFile = "", tsc = ""] = process.argv.slice(2);
const { compilerOptions, source, completes }: EditorTask = JSON.parse(readFileSync(taskFile, "utf8"));
const folder = dirname(taskFile);
writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["source.ts"] }));
writeFileSync(join(folder, "source.ts"), source);

// The server ends by itself when this process does, since its input is then closed.
const server = spawn(process.execPath, [tsc, "--lsp", "--stdio"], { cwd: folder, stdio: ["pipe", "pipe", "ignore"] });
server.on("exit", () => process.exit(1));
const connection = createMessageConnection(server.stdout, server.stdin);
connection.onRequest(() => null);
connection.listen();

const uri = pathToFileURL(join(folder, "source.ts")).href;
const lines = source.split("\n");
const position = { line: lines.length - 1, character: lines.at(-1)?.length ?? 0 };
let version = 1;

async function open(): Promise<void> {
  const rootUri = pathToFileURL(folder).href;
  await connection.sendRequest("initialize", { processId: process.pid, rootUri, capabilities: {} });
  await connection.sendNotification("initialized", {});
  const textDocument = { uri, languageId: "typescript", version, text: source };
  await connection.sendNotification("textDocument/didOpen", { textDocument });
}

async function complete(): Promise<string[]> {
  const params = { textDocument: { uri }, position };
  const list = await connection.sendRequest<{ items: { label: string }[] } | null>("textDocument/completion", params);
  return list?.items.map(({ label }) => label) ?? [];
}

const opened = open();

serve({
  async result() {
    await opened;
    const offered = await complete();
    const missing = completes.filter((name) => !offered.includes(name));
    if (missing.length > 0) throw new Error(`Not offered: ${missing.join(", ")}`);
    return { completions: completes.length };
  },
  async round() {
    // The text has to differ, or the server would keep its checker.
    const contentChanges = [{ text: `${source}\n// ${++version}` }];
    const start = performance.now();
    await connection.sendNotification("textDocument/didChange", { textDocument: { uri, version }, contentChanges });
    await complete();
    return performance.now() - start;
  },
});
