// The `test` script of a generated package. It runs Vitest on a Node that the package's library supports.
import { delimiter, dirname, join } from "node:path";
import { tryRun } from "@autofluent/testing/run";
import { readManifest, workspaceRoot } from "./manifest.js";
import { nodeFor, nodeRangesOf } from "./supported-node.js";

const node = await nodeFor(nodeRangesOf(readManifest("."), "."));
const args = [join(workspaceRoot, "node_modules/vitest/vitest.mjs"), "run", ...process.argv.slice(2)];
const env = { PATH: [dirname(node), process.env.PATH].join(delimiter) };
process.exitCode = (await tryRun(node, args, { env, output: "show" })).status ?? 1;
