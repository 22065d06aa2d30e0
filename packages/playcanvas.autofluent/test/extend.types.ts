import "playcanvas.autofluent/extend";
import { type Application, Entity, StandardMaterial } from "playcanvas";

declare const app: Application;

const material = new StandardMaterial().setEmissive(1, 0, 0).doUpdate();
export const box: Entity = new Entity()
  .withName("box")
  .doAddComponent("render", { type: "box", material })
  .doTagsAdd("crate")
  .whenDestroy(() => {})
  .$addTo(app.root);

// @ts-expect-error: a name is a string.
box.withName(1);
// @ts-expect-error: a material is no container.
box.$addTo(material);
