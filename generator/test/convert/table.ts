import { afterAll, beforeAll, expect, test } from "vitest";
import { convertAll, createShapesProject, dedent, traceOf } from "./project.js";

export interface Case {
  readonly given: string;
  /** It is left out where the code must stay as it is. */
  readonly becomes?: string;
  /** The reason that the summary must give. */
  readonly left?: string;
  readonly extension?: string;
}

const LIBRARY = 'import { Item, log, Material, Vec, Watched } from "shapes";\n';

/** The imports at the top have their own tests. */
const withoutImports = (text: string) => text.replace(/^(?:import .*\n)*/, "").trim();

/**
 * Converts all cases in one project. Each must give its text and its reason, do the same when it is run, and stay as it
 * is in a second conversion.
 */
export function testCases(cases: Record<string, Case>, how: { with: string[]; minSteps?: number; imports?: string }) {
  const rows = Object.entries(cases).map(([title, each], index) => ({
    ...each,
    title,
    name: `case-${index}.${each.extension ?? "ts"}`,
    text: `${LIBRARY}${how.imports ?? ""}${dedent(each.given)}\n`,
  }));
  let project, first, second;
  beforeAll(() => {
    project = createShapesProject(Object.fromEntries(rows.map(({ name, text }) => [`src/${name}`, text])));
    first = convertAll(project, how.with, how.minSteps);
    second = convertAll(project, how.with, how.minSteps);
  }, 120_000);
  afterAll(() => project?.remove());

  test.each(rows.map((row) => [row.title, row] as const))("%s", (_title, { name, text, given, becomes, left }) => {
    const result = first.files[name];
    expect(withoutImports(result.text), result.reasons.join()).toBe(dedent(becomes ?? given));
    if (left) expect(result.reasons).toContain(left);
    expect(second.files[name].text).toBe(result.text);
    if (name.endsWith("x")) return;
    const trace = traceOf(project, text);
    expect(trace.filter((line) => line.startsWith("threw"))).toEqual([]);
    expect(traceOf(project, result.text)).toEqual(trace);
  });
}
