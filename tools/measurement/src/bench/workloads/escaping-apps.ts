// Small applications in which chains escape in the usual ways, each beside the same application in plain statements.

export interface EscapingApp {
  readonly id: string;
  readonly label: string;
  /** How many gzipped bytes the chains may add. */
  readonly limit: number;
  readonly plain: string;
  readonly chained: string;
}

/** A module whose `main` runs the statements, and returns text that shows their effect. */
function versions(chains: string, imports: string, finish: string, bodies: Pick<EscapingApp, "chained" | "plain">) {
  const print = (header: string, body: string) =>
    `${imports}\n${header}\nexport function main() {${body}\n${finish}\n}`;
  return { plain: print("", bodies.plain), chained: print(`import { fluent } from "${chains}";`, bodies.chained) };
}

const three = versions(
  "three.autofluent",
  'import { DirectionalLight, Mesh, Scene } from "three";',
  'return JSON.stringify(scene).replace(/[0-9a-f-]{36}/g, "");',
  {
    plain: `
const raised = (o) => { o.position.set(0, 10, 0); o.updateMatrix(); };
const scene = new Scene(), sun = new DirectionalLight();
sun.intensity = 3; raised(sun);
sun.addEventListener("added", (event) => { event.target.name = "sun"; });
scene.add(sun, ...["hull", "mast"].map((name) => { const mesh = new Mesh(); mesh.name = name; return mesh; }));
scene.traverse((o) => { o.castShadow = true; });`,
    chained: `
const raised = (c) => c.setPosition(0, 10, 0).doUpdateMatrix();
const sun = fluent(new DirectionalLight()).intensity(3).$use(raised).whenAdded((event) => fluent(event.target).name("sun"));
const scene = fluent(new Scene()).$add(sun, ...["hull", "mast"].map((name) => fluent(new Mesh()).name(name))).$value;
scene.traverse((o) => fluent(o).castShadow(true));`,
  },
);

const dom = versions("dom.autofluent", "", "list.click(); return list.outerHTML;", {
  plain: `
const labelled = (o) => { o.className = "menu"; o.setAttribute("aria-label", "Menu"); };
const list = document.createElement("ul");
list.id = "menu"; labelled(list);
list.addEventListener("click", (event) => { event.target.title = "Seen"; });
list.append(...["Tea", "Cake"].map((text) => { const item = document.createElement("li"); item.textContent = text; return item; }));
list.childNodes.forEach((o) => { o.tabIndex = 0; });`,
  chained: `
const labelled = (c) => c.className("menu").doSetAttribute("aria-label", "Menu");
const list = fluent(document.createElement("ul")).id("menu").$use(labelled)
  .whenClick((event) => fluent(event.target).title("Seen"))
  .$add(...["Tea", "Cake"].map((text) => fluent(document.createElement("li")).textContent(text))).$value;
list.childNodes.forEach((o) => fluent(o).tabIndex(0));`,
});

const babylon = versions(
  "babylonjs.autofluent",
  `import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { Scene } from "@babylonjs/core/scene.js";
const scene = new Scene(new NullEngine());`,
  `ship.computeWorldMatrix(true);
return JSON.stringify([ship, ...ship.getChildren()].map((o) => [o.name, o.state, o.metadata, o.position.y, o.isEnabled()]));`,
  {
    plain: `
const raised = (o) => { o.position.set(0, 10, 0); o.setEnabled(false); };
const ship = new TransformNode("ship", scene);
ship.state = "new"; raised(ship);
ship.onAfterWorldMatrixUpdateObservable.add((o) => { o.state = "moved"; });
for (const name of ["hull", "mast"]) { const part = new TransformNode(name, scene); part.state = name; ship.addChild(part); }
ship.getChildren().forEach((o) => { o.metadata = 1; });`,
    chained: `
const raised = (c) => c.setPosition(0, 10, 0).doSetEnabled(false);
const ship = fluent(new TransformNode("ship", scene)).state("new").$use(raised)
  .whenAfterWorldMatrixUpdate((o) => fluent(o).state("moved"))
  .$add(...["hull", "mast"].map((name) => fluent(new TransformNode(name, scene)).state(name))).$value;
ship.getChildren().forEach((o) => fluent(o).metadata(1));`,
  },
);

export const escapingApps: readonly EscapingApp[] = [
  { id: "three", label: "three.js", limit: 3500, ...three },
  { id: "dom", label: "DOM", limit: 3500, ...dom },
  { id: "babylon", label: "Babylon.js", limit: 5000, ...babylon },
];
