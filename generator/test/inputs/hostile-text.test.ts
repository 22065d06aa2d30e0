import { typeCheck } from "@autofluent/testing/compilers";
import { run } from "@autofluent/testing/run";
import fc from "fast-check";
import { ts } from "ts-morph";
import { expect, test } from "vitest";
import { skipsOf } from "../../src/index.js";
import { autofluent, configOf, createProject, reportOf } from "../cli/command.js";

const delimiters = "\"'`\\\n\r\u2028\u2029\0\ud800})]@ éa1".split("").concat("*/", "/*", "//", "$&", "</script>");
/** Each of these ends some kind of quoting. `breach` is the name that must never turn up as code. */
const escapes = [
  "${breach()}",
  '");breach();("',
  '"]=breach();//',
  "*/breach();/*",
  "\nbreach();\n",
  "\u2028breach();",
];
const text = fc
  .array(fc.constantFrom(...delimiters, ...escapes), { minLength: 1, maxLength: 4 })
  .map((parts) => parts.join(""));
/** What a comment can hold, with the spellings that a doc parser or a printer might turn into its end. */
const prose = fc
  .array(
    fc.oneof(
      text,
      fc.constantFrom(
        "*\\/",
        "*\n * /",
        "\n */ /",
        "\n * @deprecated ",
        "\n * @example ",
        "{@link A *}/",
        "\n/ breach(); /",
        "*",
      ),
    ),
    { maxLength: 5 },
  )
  .map((parts) => parts.join("").replaceAll("*/", "* /"));

const library = fc.record({
  names: fc.uniqueArray(text, { minLength: 6, maxLength: 6 }),
  events: fc.uniqueArray(text, { minLength: 3, maxLength: 3 }),
  literal: text,
  docs: prose,
});
type Library = typeof library extends fc.Arbitrary<infer T> ? T : never;

const quote = (value: string) =>
  JSON.stringify(value).replace(/[\u2028\u2029]/g, (c) => `\\u${c.charCodeAt(0).toString(16)}`);

function declarationsOf({ names, events, literal, docs }: Library): string {
  const [property, method, vector, nested, getter, exported] = names.map((name, index) => quote(`m${index}${name}`));
  const doc = `/** ${docs} */`;
  return `
    interface Events { ${events.map((name, index) => `${doc} ${quote(`e${index}${name}`)}: ${quote(literal)};`).join("\n")} }
    ${doc} export declare class A {
      ${doc} plain: ${quote(literal)};
      ${doc} ${property}: ${quote(literal)};
      ${doc} ${method}(value: { ${doc} ${property}: ${quote(literal)} }): void;
      ${doc} readonly ${vector}: { ${doc} set(x: ${quote(literal)}): void };
      ${doc} readonly ${nested}: { ${doc} ${property}: number };
      ${doc} ${getter}(): number;
      ${doc} on<K extends keyof Events>(name: K, handler: (event: Events[K]) => void): void;
      off(name: string, handler: Function): void;
    }
    declare class B { ${doc} size: number }
    export { B as ${exported} };`;
}

function identifiersOf(node: ts.Node): string[] {
  const names = ts.isIdentifier(node) ? [node.text] : [];
  ts.forEachChild(node, (child) => void names.push(...identifiersOf(child)));
  return names;
}

/** Takes every step on an object that records which of its members, and which events, were reached. */
const exercise = `
  import { readFileSync } from "node:fs";
  const reached = [];
  for (const out of process.argv.slice(2)) {
    const { fluent } = await import("./" + out + "/index.js");
    const names = [];
    const member = Object.assign(() => {}, { set() {} });
    const object = new Proxy({}, {
      get: (_, key) => (key === "on" ? (event) => void names.push(event) : (names.push(key), member)),
      set: (_, key) => names.push(key) > 0,
    });
    const chain = fluent(object);
    for (const name of Object.keys(JSON.parse(readFileSync(out + "/steps.json", "utf8")).steps)) chain[name](() => {});
    reached.push(names);
  }
  console.log(JSON.stringify(reached));`;

// The samples share one run of the command and of the compiler, which is what keeps the test quick.
test("member names, event names, literals and doc comments stay text", async () => {
  const samples = fc.sample(library, { seed: 20_170_801, numRuns: 60 });
  const outs = samples.map((_, index) => `out${index}`);
  using project = createProject({
    ...Object.fromEntries(samples.map((sample, index) => [`in${index}.d.ts`, declarationsOf(sample)])),
    ...configOf(outs.map((out, index) => ({ input: `in${index}.d.ts`, out, docs: index % 3 > 0 }))),
    "exercise.js": exercise,
  });
  expect(await autofluent(project, "generate")).toMatchObject({ status: 0, stderr: "" });
  expect(
    await typeCheck(
      "7",
      outs.map((out) => project.path(out, "index.d.ts")),
      { skipLibCheck: false },
    ),
  ).toEqual([]);
  const reached: string[][] = JSON.parse(await run(process.execPath, ["exercise.js", ...outs], { cwd: project.dir }));

  for (const [index, sample] of samples.entries()) {
    const [out, about] = [`out${index}`, JSON.stringify(sample)];
    for (const file of ["index.js", "index.d.ts"]) {
      expect(
        identifiersOf(ts.createSourceFile(file, project.read(`${out}/${file}`), ts.ScriptTarget.Latest)),
        about,
      ).not.toContain("breach");
    }
    const names = sample.names.slice(0, 3).map((name, i) => `m${i}${name}`);
    const events = sample.events.map((name, i) => `e${i}${name}`);
    expect(reached[index], about).toEqual(expect.arrayContaining([...names, ...events]));
    expect(
      skipsOf(reportOf(project, out), "A").map(({ member }) => member),
      about,
    ).toContain(`m4${sample.names[4]}`);
  }
});
