// Orders the kinds of container when several libraries are combined. At run time an object is treated as the first kind
// whose three members it has, and it can match another library's kind by chance. A `<select>` has `add`, `remove` and
// `children`, as three.js's objects do, so the DOM's kind has to come before three.js's.
import type { Container } from "fluent-extensions/runtime";
import type { ts } from "ts-morph";
import { hasKey } from "../../model/library.js";
import { type KnownType, type PackageDialect, readDialect } from "./dialect.js";

const membersOf = ({ add, remove, children }: Container): string[] => [add, remove, children];
const isSameKind = (a: Container, b: Container): boolean => membersOf(a).join() === membersOf(b).join();
const fits = (object: KnownType, kind: Container): boolean => membersOf(kind).every((name) => hasKey(object, name));

/**
 * Lists the target's `own` kinds of container, then the packages' in an order that gives each object its library's
 * kind.
 */
export function orderContainers(
  checker: ts.TypeChecker,
  own: readonly Container[],
  dialects: readonly PackageDialect[],
  types: readonly KnownType[],
): Container[] {
  const ownKinds = types.flatMap((object) => {
    const offered = object.packages.flatMap((input) => dialects.filter((each) => each.input === input));
    const dialect = offered.find(({ containers = [] }) => containers.some((kind) => fits(object, kind)));
    const kind = dialect?.containers?.find((each) => fits(object, each));
    return dialect && kind && !own.some((each) => fits(object, each)) ? { object, kind, dialect } : [];
  });

  const order = [...own];
  let open = ownKinds;
  const displacedBy = (kind: Container) =>
    open.filter((each) => fits(each.object, kind) && !isSameKind(each.kind, kind));
  for (const all = dialects.flatMap(({ containers = [] }) => containers); ; ) {
    const rest = all.filter((kind) => !order.some((placed) => isSameKind(placed, kind)));
    const kind = rest.find((each) => displacedBy(each).length === 0) ?? rest[0];
    if (!kind) break;
    const [loser] = displacedBy(kind);
    loser?.dialect.rules.warn(
      `${checker.typeToString(loser.object.type)} has the members of an earlier input's container too, so the collection verbs call its ${kind.add} and not its ${loser.kind.add}.`,
    );
    // `add` is given several children in one call only if every type that matches this kind allows that, in any
    // library.
    const takers = types.filter((object) => fits(object, kind) && !order.some((placed) => fits(object, placed)));
    const { containers: [shared = kind] = [] } = readDialect(
      checker,
      takers.map(({ type }) => type),
      { containers: [kind] },
    );
    order.push({ ...kind, variadic: kind.variadic && shared.variadic });
    open = open.filter(({ object }) => !fits(object, kind));
  }
  return order;
}
