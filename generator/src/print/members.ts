import type { SetterRoute } from "fluent-extensions/runtime";
import { type Code, compare, isIdentifier, memberName } from "../model/code.js";
import type { Member, Signature } from "../model/library.js";
import { statementOf } from "../model/statement.js";
import type { NamedLibrary, NamedType } from "../name/name-library.js";
import { stepFor } from "../name/steps.js";

/** Upstream's prose as comment text: it cannot end the comment, give the compiler orders, or hold a symbol. */
const inert = (prose: string): string[] =>
  prose
    .replaceAll("\0", "")
    .replaceAll("*/", "*\\/")
    .replace(/@(?=ts-|internal|import|jsx)/g, "\\@")
    .split(/[\n\u2028\u2029]/);

/** The statement, a link to the upstream member, and what upstream says about it. */
export function commentLines(
  statement: string,
  { owner, statement: { member } }: Member,
  { docs, deprecated }: Signature,
): Code[] {
  const link = owner && ` {@link ${owner}${isIdentifier(member) ? `.${member}` : ""}}`;
  const summary = `\`${statement}\`${link ?? ""}`;
  const tag = deprecated && !/^@deprecated\b/m.test(docs ?? "") ? ["@deprecated"] : [];
  if (!docs) return [`/** ${[summary, ...tag].join(" ")} */`];
  return ["/**", ...[summary, "", ...inert(docs), ...tag].map((line) => ` * ${line}`.trimEnd()), " */"];
}

/** The route by which objects of this type are assigned to, if there is one. */
export function routeOf({ library }: NamedLibrary, { type }: NamedType): SetterRoute | undefined {
  const route = library.dialect.setterRoute;
  return route && type.keys.has(route.marker) ? route : undefined;
}

/** The declarations of some of a type's members, sorted, with one overload a line. */
export function memberLines(named: NamedLibrary, type: NamedType, names: readonly string[]): Code[] {
  return names.toSorted(compare).flatMap((name) => {
    const [member, step] = [type.members.get(name), named.steps.get(name)];
    if (!member || !step) return [];
    const statement = statementOf(stepFor(step, type.type), routeOf(named, type));
    return member.signatures.flatMap((signature) => [
      ...commentLines(statement, member, signature),
      `${memberName(name)}${signature.code}: this;`,
    ]);
  });
}

export function block(head: string, lines: readonly string[]): string {
  return lines.length === 0 ? `${head} {}` : `${head} {\n${lines.map((line) => `  ${line}`).join("\n")}\n}`;
}
