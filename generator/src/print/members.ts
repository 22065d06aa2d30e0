import { isIdentifier, statementText } from "fluent-extensions/definitions";
import { type Code, code, compare, hasParameters, join, memberName } from "../model/code.js";
import { type Member, routeOn } from "../model/library.js";
import { type Signature, signatureCode, type TypeParameter, typeParameterCode } from "../model/signature.js";
import { deprecationMessage } from "../name/deprecations.js";
import type { NamedLibrary, NamedType } from "../name/name-library.js";
import type { CodeLine } from "./origins.js";

/** Escapes the library's documentation so that it cannot end our comment or act as a directive such as `@ts-ignore`. */
const inert = (prose: string): string[] =>
  prose
    .replaceAll("\0", "")
    .replaceAll("*/", "*\\/")
    .replace(/@(?=ts-|internal|import|jsx)/g, "\\@")
    .split(/[\n\u2028\u2029]/);

/**
 * Prints a step's doc comment: its plain statement, a link to the library's member, and that member's documentation.
 */
function commentLines(text: string, type: NamedType, { owner, statement }: Member, signature: Signature): Code[] {
  const { docs, deprecated, misleading } = signature;
  const [member = ""] = statement.path;
  const summary = code`\`${text}\`${owner ? code` {@link ${owner}${isIdentifier(member) ? `.${member}` : ""}}` : ""}`;
  const isUntagged = deprecated && !/^@deprecated\b/m.test(docs ?? "");
  const message = misleading && deprecationMessage(type.members, statement, misleading);
  const tag = message ? inert(`@deprecated ${message}`) : isUntagged ? ["@deprecated"] : [];
  if (!docs) return [code`/** ${join([summary, ...tag], " ")} */`];
  const prose = ["", ...inert(docs), ...tag].map((line) => join([` * ${line}`.trimEnd()]));
  return [code`/**`, code` * ${summary}`, ...prose, code` */`];
}

function withoutDocs(member: Member): Member {
  if (member.signatures.every(({ docs }) => docs === undefined)) return member;
  return { ...member, signatures: member.signatures.map((signature) => ({ ...signature, docs: undefined })) };
}

/** The declarations of some of a type's steps, sorted, with one overload a line. */
export function memberLines(
  { library, docs }: NamedLibrary,
  type: NamedType,
  names: readonly string[],
  signaturesOf = (member: Member): readonly Signature[] => member.signatures,
): CodeLine[] {
  return names.toSorted(compare).flatMap((name) => {
    const member = type.members.get(name);
    if (!member) return [];
    const text = statementText(member.statement, routeOn(member.receiver ?? type.type, library.dialect));
    const lines = signaturesOf(docs ? member : withoutDocs(member)).flatMap((signature) => [
      ...commentLines(text, type, member, signature),
      code`${memberName(name)}${signatureCode(signature)}: ${signature.result ?? "this"};`,
    ]);
    const origin = { member, step: name };
    return lines.map((line) => ({ ...line, origin }));
  });
}

/** Prints a chain's type parameters. Each gets a default, so that users can write `BoxChain<MyBox>` without them. */
export const typeParameterCodes = (parameters: readonly TypeParameter[]): Code[] =>
  parameters.map((parameter, index) => {
    const { constraint = code`unknown` } = parameter;
    // The constraint serves as the default, unless it mentions this or a later parameter, which a default may not do.
    const fallback = parameter.default ?? (hasParameters(constraint, index) ? code`any` : constraint);
    return typeParameterCode({ ...parameter, default: fallback });
  });
