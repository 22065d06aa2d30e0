// Runs examples against the real library, to find one whose step changes what its property gives back.
import { spawnSync } from "node:child_process";
import { withPage } from "@autofluent/testing/browser";
import type { Scratch } from "@autofluent/testing/scratch";
import { chainOf, type Example } from "./example.js";

/** Preloaded to reject an example that opens a socket or starts a program: the process exits first. */
const OFFLINE = `import { ChildProcess } from "node:child_process";
import dgram from "node:dgram";
import net from "node:net";
const refuse = () => process.exit(1);
net.Socket.prototype.connect = net.Server.prototype.listen = dgram.Socket.prototype.bind = refuse;
ChildProcess.prototype.spawn = refuse;
`;

const trial = (name: string, example: Example): string => `${example.imports}
import { fluent } from "${name}";
export const works = () =>
  (${example.create}).${example.property} !== ${example.value} &&
  ${chainOf(example.create, example)}.${example.property} === ${example.value};
`;

export function firstInNode(project: Scratch, name: string, examples: readonly Example[]): Example | undefined {
  project.write({ "offline.js": OFFLINE });
  for (const example of examples) {
    project.write({ "trial.js": `${trial(name, example)}console.log("loaded");\nif (!works()) process.exitCode = 1;` });
    const options = { cwd: project.dir, encoding: "utf8", timeout: 30_000 } as const;
    const { status, stderr, stdout } = spawnSync(process.execPath, ["--import", "./offline.js", "trial.js"], options);
    if (status === 0) return example;
    // A library that needs a browser fails to load for every example. A `SyntaxError` is about this one's import.
    if (!stdout.includes("loaded") && !stderr.includes("SyntaxError")) return undefined;
  }
  return undefined;
}

/** One page tries them all. The browser resolves no host name. */
export async function firstInBrowser(
  project: Scratch,
  name: string,
  examples: readonly Example[],
): Promise<Example | undefined> {
  project.write({
    ...Object.fromEntries(examples.map((example, index) => [`trial-${index}.js`, trial(name, example)])),
    "page.js": `${examples.map((_, index) => `import { works as works${index} } from "./trial-${index}.js";`).join("\n")}
      export const first = [${examples.map((_, index) => `works${index}`).join(", ")}].findIndex((works) => {
        try { return works(); } catch { return false; }
      });`,
  });
  let found = -1;
  await withPage<{ first: number }>(project.path("page.js"), async (_, exports) => {
    found = await exports.evaluate(({ first }) => first);
  }).catch((error: Error) => console.warn(`Trying examples in Chromium: ${error.message.slice(0, 500)}`));
  return examples[found];
}
