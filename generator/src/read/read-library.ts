import type { Target } from "../config/target.js";
import type { Library, LibraryType } from "../model/library.js";
import { refuseUnused, rulesOf } from "../model/rules.js";
import type { Context } from "./context.js";
import { readDialect } from "./dialect.js";
import { readFamily } from "./extend/read-family.js";
import { PublicNames } from "./public-names.js";
import type { Source } from "./source.js";
import { ancestorsOf } from "./types/bases.js";
import { exportedTypes } from "./types/exported.js";
import { reachedTypes } from "./types/reached.js";
import { type ReadType, readType } from "./types/read-type.js";
import type { Subject } from "./types/subject.js";

/** The reading stage: from a compiled program to plain data. */
export function readLibrary(source: Source, target: Target, onType?: (done: number, total: number) => void): Library {
  const checker = source.program.getTypeChecker();
  const rules = rulesOf(target);
  const context: Context = {
    source,
    checker,
    names: new PublicNames(source),
    paths: new Map(),
    rules,
    docs: target.docs ?? false,
  };

  const { subjects: exported, skipped: skippedTypes } = exportedTypes(context);
  const subjects = [...exported, ...reachedTypes(context, exported)];
  const byIdentity = new Map(subjects.map((subject) => [subject.named ? subject.symbol : subject.type, subject]));

  const types: LibraryType[] = [];
  const done = new Map<Subject, ReadType | undefined>();
  const read = (subject: Subject): ReadType | undefined => {
    if (done.has(subject)) return done.get(subject);
    done.set(subject, undefined);
    const ancestors = ancestorsOf(checker, subject, byIdentity).flatMap(({ subject: base, typeArguments }) => {
      const readBase = read(base);
      return readBase ? [{ subject: base, read: readBase, typeArguments }] : [];
    });
    const result = readType(context, subject, ancestors);
    done.set(subject, result);
    types.push(result.model);
    onType?.(done.size, subjects.length);
    return result;
  };
  for (const subject of subjects) read(subject);

  refuseUnused(
    target,
    [rules.include, rules.exclude, rules.optIn].flatMap((patterns) => patterns.unused()),
  );
  const dialect = readDialect(
    checker,
    subjects.map(({ type }) => type),
    target,
  );
  const family = target.extend ? readFamily(context, target, done) : undefined;
  return {
    types,
    skippedTypes,
    dialect,
    family,
    rootModule: source.entries[0]?.specifier,
    directives: source.directives,
  };
}
