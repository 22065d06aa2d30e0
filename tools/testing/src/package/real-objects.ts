// Tries a package's containers, `setX` steps and event idioms on the library's real objects, since declarations cannot
// tell whether a statement has its effect. It uses nothing of Node's, so it runs in a page too.
import { brokenRules, type EventSource } from "../event-rules.js";
import { type SetStep, trySetStep } from "./set-steps.js";

// oxlint-disable-next-line typescript/no-explicit-any
type Untyped = any;

/** What a package claims, as read from its generated files. */
export interface Claims {
  readonly containers: readonly { readonly add: string; readonly remove: string; readonly children: string }[];
  /** For each type, its `setX` steps, the inherited ones included. */
  readonly setSteps: Readonly<Record<string, readonly SetStep[]>>;
  /** For each event idiom, a step that subscribes in that way if the object offers no other. */
  readonly idioms: Readonly<Record<string, { readonly step: string; readonly key: string } | null>>;
}

/** The objects that a package's test supplies. */
export interface RealObjects {
  readonly fluent: (object: Untyped) => Untyped;
  /** Containers by name, each with a child that is not in it yet. Every declared kind needs one. */
  readonly containers?: Readonly<Record<string, () => readonly [container: object, child: object]>>;
  /** Objects whose `setX` steps are tried, unless deprecated, by their type's name in `report.json`. */
  readonly samples?: Readonly<Record<string, () => object>>;
  /** Makes the library recompute what it derives, so that a step on a cached value shows as having no effect. */
  readonly settle?: (object: Untyped) => unknown;
  /** Events by idiom, such as `viaEmitter`. Every idiom needs one, or the reason why it cannot be tried. */
  readonly events?: Readonly<Record<string, (() => EventSource) | string>>;
}

export interface Findings {
  readonly faults: string[];
  /** The `setX` steps that were tried, each as `Type.step` with the type that declares it. */
  readonly tried: string[];
}

export type Inspect = (claims: Claims) => Promise<Findings>;

function containerFaults({ containers: kinds }: Claims, { fluent, containers = {} }: RealObjects): string[] {
  const untried = new Set(kinds);
  const faults = Object.entries(containers).flatMap(([name, create]) => {
    const [container, child] = create();
    const kind = kinds.find(({ add, remove, children }) => [add, remove, children].every((key) => key in container));
    if (!kind) return `${name} is no declared container`;
    untried.delete(kind);
    const chain = fluent(child);
    if (chain.$isIn(container)) return `${name} finds a child that was never added`;
    if (!chain.$addTo(container).$isIn(container)) return `${name} does not find the child that was added`;
    return chain.$removeFrom(container).$isIn(container) ? `${name} still finds the child that was removed` : [];
  });
  return [
    ...faults,
    ...Array.from(untried, ({ add, children }) => `no container with ${add} and ${children} is tried`),
  ];
}

function setStepFindings({ setSteps }: Claims, { fluent, samples = {}, settle }: RealObjects): Findings {
  const [faults, tried] = [new Set<string>(), new Set<string>()];
  for (const [type, create] of Object.entries(samples)) {
    const steps = setSteps[type] ?? [];
    if (steps.length === 0) faults.add(`${type} has no setX step to try`);
    for (const step of steps.filter(({ isDeprecated }) => !isDeprecated)) {
      const object = create();
      const outcome = trySetStep(step, fluent(object), () => settle?.(object));
      if (outcome !== "absent") tried.add(`${step.owner}.${step.name}`);
      if (outcome === "lost") faults.add(`${type}.${step.name} does not change ${step.path.join(".")}`);
      if (outcome === "throws") faults.add(`${type}.${step.name} makes the library throw`);
    }
  }
  return { faults: [...faults], tried: [...tried] };
}

/** An event of the host's own `EventTarget`, which is what `viaTarget` is for. Only Node could count its listeners. */
function nativeSource({ fluent }: RealObjects, step: string, key: string): EventSource {
  const target = new EventTarget();
  return {
    when: (handler, options) => fluent(target)[step](handler, options),
    on: (handler) => target.addEventListener(key, handler),
    off: (handler) => target.removeEventListener(key, handler),
    raise: () => target.dispatchEvent(new Event(key)),
  };
}

async function eventFaults({ idioms }: Claims, objects: RealObjects): Promise<string[]> {
  const { events = {} } = objects;
  const faults = Object.keys(events).flatMap((via) => (via in idioms ? [] : `no step subscribes ${via}`));
  for (const [via, example] of Object.entries(idioms)) {
    const isNative = via === "viaTarget" && example;
    const create = events[via] ?? (isNative && (() => nativeSource(objects, example.step, example.key)));
    if (!create) faults.push(`no event is tried ${via}`);
    else if (typeof create === "function") faults.push(...(await brokenRules(create)).map((rule) => `${via}: ${rule}`));
  }
  return faults;
}

/** Makes the function that `checkObjects` calls. A page exports it as `inspect`. */
export const inspector =
  (objects: RealObjects): Inspect =>
  async (claims) => {
    const { faults, tried } = setStepFindings(claims, objects);
    return { faults: [...containerFaults(claims, objects), ...faults, ...(await eventFaults(claims, objects))], tried };
  };
