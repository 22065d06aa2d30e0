// Finds the uses of extension methods that cannot be compiled. Other objects have members of the same names, so a use
// counts only if the source shows that its object is one of the library's.
import type { MemberExpression, Node } from "oxc-parser";
import { readExtendSource } from "../../libraries/extend-source.js";
import type { Module, Skip } from "../../read/module.js";
import { innermost, nameOf, stringOf, usageOf } from "../../read/syntax.js";
import { type Extensions, isExtensionVerb } from "../extensions.js";
import { declarationOf, type ExtensionCall, findCalls, memberName } from "./calls.js";

interface Search {
  readonly module: Module;
  readonly extensions: Extensions;
  /** The variables that are being followed, which may be defined by each other. */
  readonly seen: readonly Node[];
}

/** Tells whether an object has an extension method. */
type Methods = (name: string) => boolean;

/** The methods of a class's instances. `Mesh`, `THREE.Mesh` and a subclass in this module are all found. */
function ofClass(search: Search, reference: Node | null | undefined): Methods | undefined {
  if (!reference) return undefined;
  const { module, extensions, seen } = search;
  const node = innermost(reference);
  const declaration = node.type.startsWith("Class") ? node : declarationOf(module, node);
  if (declaration?.type === "ClassDeclaration" || declaration?.type === "ClassExpression") {
    if (seen.includes(declaration)) return undefined;
    const inherited = ofClass({ ...search, seen: [...seen, declaration] }, declaration.superClass);
    const own = declaration.body.body.map((member) => "key" in member && nameOf(member.key, member.computed));
    return inherited && ((name) => !own.includes(name) && inherited(name));
  }
  if (declaration && !declaration.type.startsWith("Import")) return undefined;
  const last = node.type === "MemberExpression" ? node.property : node.type === "TSQualifiedName" ? node.right : node;
  const label = nameOf(declaration?.type === "ImportSpecifier" ? declaration.imported : last, false) ?? "";
  const steps = extensions.modules.flatMap(({ file }) => readExtendSource(file)?.classes.get(label) ?? []);
  return steps.length > 0 ? (name) => isExtensionVerb(name) || steps.some((each) => each.has(name)) : undefined;
}

/** `this` in a method of a class. */
function ofThis(search: Search, node: Node): Methods | undefined {
  const parent = search.module.parentOf(node);
  if (parent.type === "ClassBody") return ofClass(search, search.module.parentOf(parent));
  const isRebound = node.type.startsWith("Function") && parent.type !== "MethodDefinition";
  return isRebound || node.type === "Program" ? undefined : ofThis(search, parent);
}

/** A variable has the class of its type annotation, or else that of its initial value. */
function ofVariable(search: Search, identifier: Node): Methods | undefined {
  const { module, seen } = search;
  const [name] = (module.referenceOf(identifier)?.resolved?.identifiers ?? []) as unknown as Node[];
  if (name?.type !== "Identifier" || seen.includes(name)) return undefined;
  const type = (name.typeAnnotation as { typeAnnotation: Node } | null | undefined)?.typeAnnotation;
  if (type?.type === "TSTypeReference") return ofClass(search, type.typeName);
  const declarator = module.parentOf(name);
  const initial = declarator.type === "VariableDeclarator" ? declarator.init : undefined;
  return initial ? ofObject({ ...search, seen: [...seen, name] }, initial) : undefined;
}

function ofObject(search: Search, object: Node): Methods | undefined {
  const node = innermost(object);
  if (node.type === "NewExpression") return ofClass(search, node.callee);
  if (node.type === "ThisExpression" || node.type === "Super") return ofThis(search, node);
  if (node.type === "Identifier") return ofVariable(search, node);
  if (node.type === "MemberExpression")
    return memberName(node) === "prototype" ? ofClass(search, node.object) : undefined;
  const callee = node.type === "CallExpression" ? innermost(node.callee) : undefined;
  if (callee?.type !== "MemberExpression") return undefined;
  const name = memberName(callee) ?? "";
  if (name === "createElement" && nameOf(callee.object, false) === "document") {
    return ofClass(search, { ...callee.object, name: "HTMLElement" } as Node);
  }
  // An extension method returns its object.
  const methods = ofObject(search, callee.object);
  return methods?.(name) ? methods : undefined;
}

/** `mesh.withName = ...` gives the object a method of its own, and `typeof mesh.withName` calls nothing. */
function isRead(module: Module, member: Node): boolean {
  const { node, parent } = usageOf(module, member);
  return parent.type === "AssignmentExpression" ? parent.left !== node : parent.type !== "UnaryExpression";
}

/** The methods that a computed key may name: that of a constant, or all that start as a template does. */
function namesOf({ module, extensions }: Search, { property }: MemberExpression): string[] {
  const declaration = declarationOf(module, innermost(property));
  const key = innermost((declaration?.type === "VariableDeclarator" && declaration.init) || property);
  const start = key.type === "TemplateLiteral" ? key.quasis[0]?.value.cooked : undefined;
  if (!start) return [stringOf(key) ?? ""];
  return extensions.modules.flatMap(({ names }) => names.filter((name) => name.startsWith(start)));
}

function reasonOf(search: Search, node: Node): string | undefined {
  const { module, extensions } = search;
  const has = (object: Node | null, name: string): boolean =>
    !!object && extensions.has(name) && !!ofObject(search, object)?.(name);

  if (node.type === "Property") {
    const declarator = module.parentOf(module.parentOf(node));
    const name = nameOf(node.key, node.computed) ?? "";
    const isTaken = declarator.type === "VariableDeclarator" && declarator.id === module.parentOf(node);
    return isTaken && has(declarator.init, name) ? `the extension method ${name} is taken as a value` : undefined;
  }
  if (node.type !== "MemberExpression" || !isRead(module, node)) return undefined;
  const name = memberName(node);
  if (name !== undefined)
    return has(node.object, name) ? `the extension method ${name} is taken as a value` : undefined;
  const isComputed = node.computed && namesOf(search, node).some((each) => has(node.object, each));
  return isComputed ? "an extension method has a computed name" : undefined;
}

export function findUnbound(module: Module, extensions: Extensions): Skip[] {
  const called = new Set<Node>(findCalls(module, extensions).map(({ member }) => member));
  return module.nodes.flatMap((node) => {
    const reason = called.has(node) ? undefined : reasonOf({ module, extensions, seen: [] }, node);
    return reason ? { start: (node.type === "MemberExpression" ? node.property : node).start, reason } : [];
  });
}

/** The first call that is surely that of an extension method, in a module that is not compiled. */
export function findSureCall(module: Module, extensions: Extensions): ExtensionCall | undefined {
  return findCalls(module, extensions).find(({ name, member }) =>
    ofObject({ module, extensions, seen: [] }, member.object)?.(name),
  );
}
