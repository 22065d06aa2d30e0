// The statements that `index.d.ts` shows for its members.
import { type Action, parseStatement } from "./expected/names.js";

/** The statement with which a member's doc comment starts. */
export const statementIn = (comment: string): string | undefined => /^\s*\/\*\*[\s*]*`(o[.[].*?)`/.exec(comment)?.[1];

/** By step name: one action, or one for each idiom or setter route that the package's types have. */
export function documentedActions(declarations: string): Map<string, Action[]> {
  const steps = new Map<string, Action[]>();
  for (const [, comment = "", key = ""] of declarations.matchAll(/^ {2}(\/\*\*.*\*\/)\n {2}(".*?"|[^(<]+)[(<]/gm)) {
    const name = key.startsWith('"') ? (JSON.parse(key) as string) : key;
    const statement = statementIn(comment);
    const known = steps.get(name) ?? [];
    if (known.some((action) => action.statement === statement)) continue;
    const action = statement && parseStatement(statement);
    if (!action)
      throw new Error(`${name} is documented as ${comment}, which is not a statement that the docs describe.`);
    steps.set(name, [...known, action]);
  }
  return steps;
}
