// What a name means where several listed modules have it.
import {
  memberOf,
  receiverOf,
  setterRoutesOf,
  type Statement,
  statementText,
  type Step,
  VIAS,
} from "fluent-extensions/definitions";
import type { Dialect, SetterRoute } from "fluent-extensions/runtime";
import type { ListedModule } from "../libraries/listed.js";

/** One thing that an extension method does, and the modules whose classes have it so. */
export interface Meaning {
  readonly step: Step;
  readonly modules: readonly [ListedModule, ...ListedModule[]];
}

const withoutRepeats = <T>(items: readonly T[], keyOf: (item: T) => string): T[] =>
  items.filter((item, index) => items.findIndex((other) => keyOf(other) === keyOf(item)) === index);

/** The containers and setter routes of all the modules. Each applies to the objects that have its members. */
export function dialectOf(modules: readonly ListedModule[]): Dialect {
  const containers = withoutRepeats(
    modules.flatMap(({ dialect }) => dialect.containers ?? []),
    ({ add, remove, children }) => [add, remove, children].join(),
  );
  const routes = withoutRepeats(
    modules.flatMap(({ dialect }) => setterRoutesOf(dialect)),
    ({ marker }) => marker,
  );
  const setterRoute = routes.reduceRight<SetterRoute | undefined>(
    (otherwise, { method, marker }) => ({ method, marker, ...(otherwise && { otherwise }) }),
    undefined,
  );
  return { ...(containers.length > 0 && { containers }), ...(setterRoute && { setterRoute }) };
}

const textOf = (statement: Statement): string => statementText(statement);
const pathOf = ({ path }: Statement): string => JSON.stringify(path);
const rankOf = (statement: Statement): number =>
  statement.operation === "subscribe" ? VIAS.indexOf(statement.via) : 0;

/** Steps become one if they are the same, or are ways to subscribe to an event of the same object. */
const groupOf = ([first]: Step): string =>
  first.operation === "subscribe" ? JSON.stringify(receiverOf(first)) : textOf(first);

/**
 * Joins steps as the generator does for one output: the idioms are tested for in their usual order, and of two that
 * make the same call the earlier serves both. A step that already has all the ways keeps its own order.
 */
function join(a: Step, b: Step): Step {
  const ranked = withoutRepeats(
    [...a, ...b].sort((x, y) => rankOf(x) - rankOf(y)),
    textOf,
  );
  const order = [a, b].find(({ length }) => length === ranked.length)?.map(memberOf);
  if (order) ranked.sort((x, y) => order.indexOf(memberOf(x)) - order.indexOf(memberOf(y)));
  return ranked as unknown as Step;
}

/** Says what each module makes of a name, and how to have one meaning. */
export function describeClash(name: string, modules: readonly ListedModule[]): string {
  const meanings = modules.flatMap(({ specifier, steps }) => {
    const step = steps.get(name);
    return step ? `${step.map(textOf).join(" or ")} in ${specifier}` : [];
  });
  const advice = "Run autofluent generate --extend with both libraries as its inputs, and list its extend.js instead.";
  return `${name} is ${meanings.join(", and ")}. The object's members do not tell which is meant. ${advice}`;
}

/** The meanings of a step's name. It gives `undefined` if two of them use the same member, which no object can settle. */
export function meaningsOf(name: string, modules: readonly ListedModule[]): Meaning[] | undefined {
  const groups = new Map<string, Meaning>();
  for (const module of modules) {
    const step = module.steps.get(name);
    if (!step) continue;
    const known = groups.get(groupOf(step));
    groups.set(
      groupOf(step),
      known ? { step: join(known.step, step), modules: [...known.modules, module] } : { step, modules: [module] },
    );
  }
  const statements = [...groups.values()].flatMap(({ step }) => step);
  return withoutRepeats(statements, pathOf).length === statements.length ? [...groups.values()] : undefined;
}
