import { join } from "node:path";
import { benchRoot } from "../setting.js";
import { assigns, sets, setUp } from "./steps.js";

export const CLASSES = [
  "Mesh",
  "Group",
  "Points",
  "Line",
  "Sprite",
  "Bone",
  "PointLight",
  "PerspectiveCamera",
  "Scene",
];

const PROPERTIES = {
  name: "NAMES[i & 3]",
  visible: "i % 3 > 0",
  castShadow: "i % 2 > 0",
  frustumCulled: "i > 9",
  renderOrder: "i",
};
const POSITION = "i, 0.5, -i";
const STEPS = [...Object.entries(PROPERTIES).map(([key, value]) => assigns(key, value)), sets("position", POSITION)];
const LITERAL = `{ ${Object.entries(PROPERTIES)
  .map((pair) => pair.join(": "))
  .join(", ")} }`;

/** As light as such a chain can be: one handler for all, and no name is parsed twice. */
const PROXY = `const keys = new Map();
const keyOf = (name) => keys.get(name) ?? keys.set(name, /^set[A-Z]/.test(name) ? name[3].toLowerCase() + name.slice(4) : name).get(name);
const handler = {
  get(object, name, chain) {
    if (name === "$value") return object;
    const key = keyOf(name);
    return key === name ? (value) => ((object[key] = value), chain) : (...args) => (object[key].set(...args), chain);
  },
};
const fluent = (object) => new Proxy(object, handler);`;

const CHAIN = setUp("chained", "result", "object", STEPS);

/** Ways to take six steps on `object`: what each needs first, and the statements that give `result`. */
const STYLES = {
  plain: ["", setUp("plain", "result", "object", STEPS)],
  chain: ['import { fluent } from "three.autofluent";', CHAIN],
  extended: ['import "three.autofluent/extend";', setUp("extended", "result", "object", STEPS)],
  compact: ['import { fluent } from "three.autofluent/compact";', CHAIN],
  assign: ["", `const result = Object.assign(object, ${LITERAL});\nresult.position.set(${POSITION});`],
  proxy: [PROXY, CHAIN],
  lodash: [
    'import _ from "lodash";',
    `const result = _(object).assign(${LITERAL}).tap((o) => o.position.set(${POSITION})).value();`,
  ],
} as const;

export type LoopStyle = keyof typeof STYLES;

/** In all, whatever the number of classes, so that the same memory is touched. */
const OBJECTS = 144;

/**
 * A contestant that sets up objects of the given classes. It is printed because each class needs source text of its
 * own, as it has in an application: the engine learns types for each place in the code.
 */
export function sceneLoop(style: LoopStyle, classes: readonly string[]): string {
  const [preamble, statements] = STYLES[style];
  const perClass = (
    name: string,
  ) => `const all${name} = Array.from({ length: ${OBJECTS / classes.length} }, () => new ${name}());
function setUp${name}() {
  for (let i = 0; i < all${name}.length; i++) {
    const object = all${name}[i];
    ${statements}
    if (result !== object) throw new Error("The object was lost");
  }
}`;
  return `import { ${classes.join(", ")} } from "three";
import { looping, serve } from ${JSON.stringify(join(benchRoot, "src/bench/race/contestant.ts"))};
${preamble}
const NAMES = ["hull", "mast", "sail", "keel"];
${classes.map(perClass).join("\n")}
function batch() { ${classes.map((name) => `setUp${name}();`).join(" ")} }
function finalState() {
  batch();
  const objects = [${classes.map((name) => `...all${name}`).join(", ")}];
  return objects.map((o) => [o.type, ${Object.keys(PROPERTIES)
    .map((key) => `o.${key}`)
    .join(", ")}, ...o.position]);
}
serve({ result: finalState, round: looping(batch, ${OBJECTS}) });`;
}
