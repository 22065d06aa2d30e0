import { inspector } from "@autofluent/testing/package/real-objects";
import { Camera } from "@babylonjs/core/Cameras/camera.js";
import "@babylonjs/core/Culling/ray.js";
import { Engine } from "@babylonjs/core/Engines/engine.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { Scene } from "@babylonjs/core/scene.js";
import { AdvancedDynamicTexture } from "@babylonjs/gui/2D/advancedDynamicTexture.js";
import { Checkbox } from "@babylonjs/gui/2D/controls/checkbox.js";
import { ColorPicker } from "@babylonjs/gui/2D/controls/colorpicker.js";
import { Grid } from "@babylonjs/gui/2D/controls/grid.js";
import { StackPanel } from "@babylonjs/gui/2D/controls/stackPanel.js";
import { Matrix2D } from "@babylonjs/gui/2D/math2D.js";
import { Button3D } from "@babylonjs/gui/3D/controls/button3D.js";
import { StackPanel3D } from "@babylonjs/gui/3D/controls/stackPanel3D.js";
import { TouchButton3D } from "@babylonjs/gui/3D/controls/touchButton3D.js";
import { GUI3DManager } from "@babylonjs/gui/3D/gui3DManager.js";
import { fluent } from "babylonjs-gui.autofluent";
import { createMenu } from "./scenario.js";

const canvas = document.querySelector("canvas")!;
const scene = new Scene(new Engine(canvas));
scene.activeCamera = new Camera("camera", Vector3.Zero(), scene);
scene.clearColor.set(0, 0, 1, 1);

export const log: string[] = [];
export const { screen, panel, button } = createMenu(scene, log);

/** Draws a frame, and gives the colour where the button is. */
export function frame(): number[] {
  scene.render();
  const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d")!;
  copy.drawImage(canvas, 0, 0);
  return [...copy.getImageData(canvas.width / 2, 20, 1, 1).data].slice(0, 3);
}

/** Where a 3D panel's node is, and `$isIn` before and after `$removeFrom`. */
export function inSpace(): unknown[] {
  const manager = new GUI3DManager(scene);
  const shelf = fluent(new StackPanel3D()).$addTo(manager).positionZ(-2);
  return [shelf.$value.node?.position.z, shelf.$isIn(manager), shelf.$removeFrom(manager).$isIn(manager)];
}

/** A 3D control has a node, and a panel takes children, only once it is in a manager. */
const managed = (control: StackPanel3D | TouchButton3D) => fluent(control).$addTo(new GUI3DManager(scene)).$value;

export const inspect = inspector({
  fluent,
  containers: {
    StackPanel: () => [new StackPanel(), new Checkbox()],
    Grid: () => [new Grid(), new Checkbox()],
    AdvancedDynamicTexture: () => [new AdvancedDynamicTexture("texture", 8, 8, scene), new Checkbox()],
    GUI3DManager: () => [new GUI3DManager(scene), new StackPanel3D()],
    StackPanel3D: () => [managed(new StackPanel3D()), new Button3D()],
  },
  samples: {
    ColorPicker: () => new ColorPicker(),
    Matrix2D: () => Matrix2D.Identity(),
    TouchButton3D: () => managed(new TouchButton3D()),
  },
  events: {
    viaObservable() {
      const checkbox = new Checkbox();
      const changed = checkbox.onIsCheckedChangedObservable;
      return {
        when: (handler, options) => fluent(checkbox).whenIsCheckedChanged(handler, options),
        on: (handler) => changed.add(handler),
        off: (handler) => changed.removeCallback(handler),
        raise: () => changed.notifyObservers(true),
        count: () => changed.observers.filter((observer) => !observer._willBeUnregistered).length,
      };
    },
  },
});
