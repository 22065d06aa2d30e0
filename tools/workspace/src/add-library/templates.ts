// The files of a new package. Names have been validated as npm names, and examples are made of identifiers.
import { type Example, exampleSource } from "./example.js";
import type { Names } from "./names.js";
import type { Request } from "./request.js";

export const target = ({ library, extend, subpaths }: Request): string => `import { defineConfig } from "autofluent";

export default defineConfig({
  input: ${JSON.stringify(library)},
  out: "generated",${extend ? "\n  extend: true," : ""}${subpaths ? "" : "\n  subpaths: false,"}
});
`;

export const changeset = ({ name, library }: Names): string => `---
"${name}": major
---

Add typed method chains for \`${library}\`.
`;

/** What the tests of the docs do with a block: run it in Node, run it in Chromium, or only compile it. */
const fenceOf = ({ host }: Example): string => (host === "node" ? "ts" : `ts ${host ?? "no-run"}`);

const extensionsSection = (name: string): string => `
## Extension methods

After \`import "${name}/extend"\`, the steps are [methods of the classes themselves](../../docs/extension-methods.md).
That is the shorter spelling for an application, and [the build plugin](../../docs/plugin.md#extension-methods) compiles it.
`;

export const readme = (
  { name, library, extend }: Names & Partial<Pick<Request, "extend">>,
  peers: readonly string[],
  example?: Example,
): string => `# ${name}

Typed method chains for \`${library}\`. Each step is one plain statement, run at once on the original object.

The package is not on npm yet: [install it from a clone](../../docs/install.md). Once it is published:

\`\`\`sh
npm install ${name} ${peers.join(" ")}
\`\`\`
${example ? `\n\`\`\`${fenceOf(example)}\n${exampleSource(name, example)}\`\`\`\n` : ""}
\`fluent(object)\` starts a chain, and \`.$value\` gives the object back. The manual explains the
[generated steps](../../docs/steps.md) and the [\`$\` verbs](../../docs/verbs.md).
${extend ? extensionsSection(name) : ""}
## Limits

- A method that returns a value has no step. Call it on \`$value\`, or through \`$call\`.
- \`${name}/report.json\` lists every member that has no step, with the reason.
`;
