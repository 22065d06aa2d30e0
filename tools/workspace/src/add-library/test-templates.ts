// The first tests of a new package: those that all packages share, and one of the example if it ran.
import { chainOf, type Example } from "./example.js";
import type { Request } from "./request.js";

const typeCases = ({ name }: Request, example?: Example): string =>
  example
    ? `${example.imports}
import { fluent } from "${name}";

fluent(${example.create}).${example.step}(${example.value});
// @ts-expect-error: \`${example.property}\` takes no symbol.
fluent(${example.create}).${example.step}(Symbol());
`
    : `import { fluent } from "${name}";

fluent({ count: 1 }).$set({ count: 2 });
// @ts-expect-error: \`count\` is a number.
fluent({ count: 1 }).$set({ count: "2" });
`;

const scenario = ({ name }: Request, example: Example): string => `${example.imports}
import { fluent } from "${name}";

const object = ${example.create};
const before: unknown = object.${example.property};
export const result = { isSame: ${chainOf("object", example)} === object, before, after: object.${example.property} };
`;

function scenarioTest({ host, step, value }: Example): string {
  const expected = `toEqual({ isSame: true, before: expect.toSatisfy((before) => before !== ${value}), after: ${value} })`;
  const body =
    host === "node"
      ? `expect((await import(file)).result).${expected};`
      : `await withPage(file, async (_, scenario) => {
           expect(await scenario.evaluate(({ result }) => result)).${expected};
         });`;
  return `eachScenario(import.meta.dirname, (file) => {
    test("${step} assigns to the library's own object", async () => {
      ${body}
    });
  });`;
}

function packageTest({ extend }: Request, example?: Example): string {
  const host = example?.host;
  const helpers = ["checkPackage", ...(host ? ["eachScenario"] : []), ...(host === "browser" ? ["withPage"] : [])];
  // The declarations of a library for browsers often resolve only as a bundler does.
  const checks = [
    ...(host === "node" ? [] : ['options: { module: "preserve" }']),
    ...(extend ? [`extend: { hosts: ["${host ?? "browser"}"] }`] : []),
  ];
  return `import { ${helpers.join(", ")} } from "@autofluent/testing/package";
${host ? 'import { expect, test } from "vitest";\n' : ""}
checkPackage(import.meta.dirname${checks.length > 0 ? `, { ${checks.join(", ")} }` : ""});

${example && host ? scenarioTest(example) : ""}`;
}

const extendCases = ({ name }: Request, example?: Example): string => `import "${name}/extend";
${example ? `${example.imports}\n\n${example.create}.$set({ ${example.property}: ${example.value} });\n` : ""}`;

/** The contents of the test folder, by path. They are formatted afterwards. */
export const testFiles = (request: Request, example?: Example): Record<string, string> => ({
  "package.test.ts": packageTest(request, example),
  "types/calls.ts": typeCases(request, example),
  ...(example?.host && { "scenario.ts": scenario(request, example) }),
  ...(request.extend && { "extend.types.ts": extendCases(request, example) }),
});
