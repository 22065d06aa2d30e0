import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ESLintUtils } from "@typescript-eslint/utils";
import { findRuns } from "autofluent/convert";
import typescript from "typescript";
import { withOwnOptions } from "../types/own-options.js";
import { typesOf } from "../types/types.js";

export interface Options {
  readonly with?: readonly string[];
  readonly minSteps?: number;
}

/** The catalogue's packages that the project depends on. */
function installedModules(cwd: string): string[] {
  const file = join(cwd, "package.json");
  const manifest = (existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {}) as Record<
    string,
    object | undefined
  >;
  const names = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies }).filter((name) =>
    name.endsWith(".autofluent"),
  );
  if (names.length > 0) return names;
  throw new Error(
    `${file} lists no package of chains. Name the modules to use, as in { with: ["./src/chains/index.js"] }.`,
  );
}

export const preferChain = ESLintUtils.RuleCreator.withoutDocs<[Options], "run">({
  meta: {
    type: "suggestion",
    docs: { description: "Require a chain in place of a run of statements on one object" },
    fixable: "code",
    messages: { run: "These statements can be one chain of {{steps}}." },
    schema: [
      {
        type: "object",
        properties: {
          with: {
            type: "array",
            items: { type: "string" },
            minItems: 1,
            description: "The modules whose steps to use.",
          },
          minSteps: { type: "integer", minimum: 1, description: "The shortest run to report." },
        },
        additionalProperties: false,
      },
    ],
  },
  defaultOptions: [{}],
  create(context, [options]) {
    const { cwd, sourceCode } = context;
    const { services } = typesOf(context);
    return {
      Program(node) {
        const file = services.esTreeNodeToTSNodeMap.get(node);
        // The compiler sees only the script of a Vue or Svelte component, whose positions are not the file's.
        if (file.text !== sourceCode.text) return;
        const modules = options.with ?? installedModules(cwd);
        const { runs, imports } = findRuns({
          typescript,
          program: withOwnOptions(services.program),
          file,
          cwd,
          ...options,
          with: modules,
        });
        for (const { start, end, steps, edits } of runs) {
          context.report({
            loc: { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) },
            messageId: "run",
            data: { steps: steps === 1 ? "1 step" : `${steps} steps` },
            // Fixes that add an import overlap, so ESLint applies one of them and finds the rest in its next pass.
            fix: (fixer) =>
              [...imports, ...edits].map((edit) => fixer.replaceTextRange([edit.start, edit.end], edit.text)),
          });
        }
      },
    };
  },
});
