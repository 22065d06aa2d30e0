// Finds the objects on which a chain could start. Each candidate is called a subject.
import type { ts } from "ts-morph";
import type { Library } from "../model/library.js";
import { type Access, ownersOf } from "../read/access.js";
import { extensionOf } from "../read/extensions.js";
import { isUntyped, mayBeMissing, memberAt } from "../read/members.js";
import { isAnnotated } from "../read/obstacles.js";
import type { Question } from "../read/probe.js";
import type { Source } from "../read/source.js";
import { type Creation, type MemberStatement, type Reading, statementLists } from "../read/statements.js";
import { matchesOf } from "./matches.js";

export interface Subject {
  readonly library: Library;
  /** The variable or property by which the statements refer to the object, such as `this.mesh`. */
  readonly object: Access;
  readonly creation: Creation | undefined;
  /** The expression that the chain starts on, and its type. */
  readonly head: ts.Expression;
  readonly type: ts.Type;
}

export const isAbout = ({ id }: Access, statement: MemberStatement | undefined): statement is MemberStatement =>
  statement !== undefined && ownersOf(statement.member).some((owner) => owner.id === id);

/**
 * Whether a creation already ends in an extension method, as `const m = new Mesh().withName("a")` does. It is not
 * joined to a new chain, or running `convert` again would change the file again.
 */
const isChain = (source: Source, { value }: Creation): boolean =>
  source.ts.isCallExpression(value) && extensionOf(source, memberAt(source, value.expression)) !== undefined;

/** Whether two statements in a row assign to one nested object, so that `$in` may stand for both. */
const assignTogether = (first: MemberStatement, second: MemberStatement | undefined): boolean =>
  first.operation === "assign" && second?.operation === "assign" && first.member.owner?.id === second.member.owner?.id;

/** The objects on which a chain could start at `list[index]`, judged by member names alone. */
export function subjectsAt(
  source: Source,
  libraries: readonly Library[],
  list: readonly Reading[],
  index: number,
): Subject[] {
  const mayStart = (library: Library, object: Access, at: number): boolean => {
    const statement = list[at]?.statement;
    if (!isAbout(object, statement)) return false;
    if (matchesOf(source, library, object, statement).length > 0) return true;
    return statement.member.owner?.id !== object.id && assignTogether(statement, list[at + 1]?.statement);
  };
  const { creation, statement } = list[index] ?? {};
  return libraries.flatMap((library) => {
    const starts = (statement ? ownersOf(statement.member) : [])
      .filter((object) => mayStart(library, object, index))
      .map((object): Omit<Subject, "type"> => ({ library, object, creation: undefined, head: object.node }));
    if (
      creation &&
      mayStart(library, creation.target, index + 1) &&
      !isAnnotated(source, creation) &&
      !isChain(source, creation)
    )
      starts.unshift({ library, object: creation.target, creation, head: creation.value });
    return starts.map((start) => ({ ...start, type: source.checker.getTypeAtLocation(start.head) }));
  });
}

/** Whether an object has a type with which the compiler can check a chain on it, and cannot be `undefined`. */
export const isTyped = (source: Source, { type }: Subject): boolean =>
  !isUntyped(source, type) && !mayBeMissing(source, type);

/** The objects in a file whose steps must be known before its runs can be planned. */
export const questionsOf = (source: Source, libraries: readonly Library[]): Question[] =>
  statementLists(source).flatMap((list) =>
    list.flatMap(({ statement, creation }, index) => {
      const before = statement?.node ?? creation?.node;
      if (!before) return [];
      return subjectsAt(source, libraries, list, index)
        .filter((subject) => isTyped(source, subject))
        .map(({ library, head }) => ({ source, library, object: head, before }));
    }),
  );
