// A step's signature as it must be written inside the class itself, and not inside a chain type.
import { type Code, quote, SELF, speller, symbol, withArguments } from "../../model/code.js";
import type { Member } from "../../model/library.js";
import type { NamedType } from "../../name/name-library.js";
import { parameterSymbols } from "../type-parameters.js";

/** The name under which the declarations import `fluent-extensions/extend`. */
export const EXTEND = "extend";

/** Symbols and string literals are matched so that the braces in them are not. */
const TOKEN = /\{ readonly (\w+): (\0[^\0]*\0) \}|\0[^\0]*\0|"(?:[^"\\]|\\.)*"|[{}]/g; // oxlint-disable-line no-control-regex

/** `this` cannot stand in a type literal. An event's sender has a way round that; the rest gets the class's type. */
function withThis(code: Code, classType: Code): Code {
  let depth = 0;
  return code.replace(TOKEN, (token, key: string | undefined, type: Code | undefined) => {
    if (token === "{" || token === "}") depth += token === "{" ? 1 : -1;
    if (depth > 0) return token.replace(SELF, () => classType);
    if (key !== undefined && type === SELF) return `${EXTEND}.Sender<${quote(key)}, this>`;
    return token === SELF ? "this" : token;
  });
}

/** Declarations merge only if their type parameters have the same names, so it is the other names that give way. */
function clearOf(parameters: readonly string[]): (code: Code) => Code {
  return speller((name) => {
    if (name.kind === "local" && parameters.includes(name.name)) return symbol({ ...name, name: `${name.name}$` });
    const isHidden = name.kind === "export" && name.module === undefined && parameters.includes(name.path[0] ?? "");
    return symbol(isHidden ? { ...name, path: ["globalThis", ...name.path] } : name);
  });
}

/** The type with the members `names` rewritten, and no others. */
export function withinClass(named: NamedType, names: readonly string[]): NamedType {
  const { code, typeParameters } = named.type;
  const classType = withArguments(code, parameterSymbols(typeParameters));
  const clear = clearOf(typeParameters.map(({ name }) => name));
  const rewrite = (member: Member): Member => ({
    ...member,
    signatures: member.signatures.map((each) => ({ ...each, code: clear(withThis(each.code, classType)) })),
  });
  const members = names.flatMap((name) => {
    const member = named.members.get(name);
    return member ? [[name, rewrite(member)] as const] : [];
  });
  return { ...named, members: new Map(members) };
}
