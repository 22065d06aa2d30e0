// Programs that are full of what makes a conversion hard: shared and replaced objects, handlers and side effects.
import fc from "fast-check";

const pick = fc.constantFrom<string>;

/** Joins fixed text and random text. */
const text = (fixed: TemplateStringsArray, ...parts: fc.Arbitrary<string>[]) =>
  fc.tuple(...parts).map((values) => String.raw({ raw: fixed }, ...values));

const OBJECTS = ["a", "b", "shared", "moving", "app.item", "app.fixed", "app.fresh"];
const object = pick(...OBJECTS);

const number = fc.oneof(
  pick("1", "2", "count", "count++", "next()", "swap()", "move()", "peek()", "(moving = a).size", "a.material.gloss"),
  pick("3", "4", "Math.PI", "local", "local++", "(b = shared).size"),
  text`${object}.size + 1`,
);
const handler = fc.oneof(
  pick("swap", "move", "peek", "() => {}"),
  text`() => log(${object})`,
  text`() => {\n  shared.size = ${number};\n  shared.show();\n}`,
);

const plain = (name: string) => {
  const it = pick(name);
  return fc.oneof(
    text`${it}.size = ${number};`,
    text`${it}.position.y = ${number}; // comment`,
    text`${it}.position.set(${number}, ${number});`,
    text`${it}.material.color = \`\${${number}}\`;`,
    text`${it}.material.gloss = ${number};\n${it}.material.opacity = ${number};`,
    text`${it}.${pick("show", "touch", "reset", "area")}();`,
    text`${it}.on(${pick('"ready"', '"change"', '"added"')}, ${handler});`,
    text`${object}.add(${it});`,
  );
};

const link = fc.oneof(
  text`.size(${number})`,
  text`.materialColor(\`\${${number}}\`)`,
  pick(".doShow()", ".doTouch()", ".doReset()", ".$tap(log)", ".$tap(move)"),
  text`.whenReady(${handler})`,
  text`.$addTo(${object})`,
  text`.$add(fluent(new Item()).size(${number}), ${object})`,
  text`.$set({ size: ${number}, name: \`\${${number}}\` })`,
  text`.$in("material", { gloss: ${number}, opacity: ${number} })`,
  text`.$in("material", (m) => m.gloss(${number}).opacity(${number}))`,
  text`.$if(${number} > 1, (c) => c.size(${number}), (c) => c.doReset())`,
  text`.$each([${number}, 2], (c, n) => c.size(n + ${number}).doShow())`,
);
const some = (part: fc.Arbitrary<string>, separator: string) =>
  fc.array(part, { minLength: 1, maxLength: 4 }).map((parts) => parts.join(separator));
const chain = text`fluent(${fc.oneof(object, pick("new Item()"))})${some(link, "\n  ")}`;

const block = fc.oneof(
  { weight: 3, arbitrary: object.chain((name) => some(plain(name), "\n")) },
  {
    weight: 2,
    arbitrary: pick("b", "moving", "app.item").chain(
      (name) => text`${pick(name)} = new Item();\n${some(plain(name), "\n")}`,
    ),
  },
  {
    weight: 2,
    arbitrary: text`{\nconst c = new Item();\n${some(fc.oneof(plain("c"), pick("c.size = own();", 'c.on("ready", own);')), "\n")}\nlog(c);\nfunction own() { return c.size + 1; }\n}`,
  },
  { weight: 1, arbitrary: text`${chain};` },
  { weight: 1, arbitrary: text`${pick("b", "moving", "app.item")} = ${chain}.$value;` },
  { weight: 1, arbitrary: text`log(${number}, ${chain}.$value, ${chain}.$value.size);` },
  { weight: 1, arbitrary: text`${object}.add(${chain}.$value);` },
);

export const randomProgram = fc.array(block, { minLength: 4, maxLength: 6 }).map(
  (blocks) => `import { Item, log } from "shapes";
import { fluent } from "../chains/index.js";

let count = 0;
const shared = new Item("shared");
let moving = new Item("moving");
const app = { item: new Item("item"), fixed: new Item("fixed"), get fresh() { return new Item(\`\${count++}\`); } };
const next = () => ++count;
const swap = () => { for (const each of [shared, moving, app.item]) each.reset(); return next(); };
const move = () => { moving = new Item("moved"); app.item = new Item("moved"); return next(); };
const peek = () => (log(moving, app.item), next());

export function main(a: Item, b: Item) {
let local = 0;
${blocks.join("\n")}
log(a, b, shared, moving, app, count);
}
main(new Item("a"), new Item("b"));
`,
);
