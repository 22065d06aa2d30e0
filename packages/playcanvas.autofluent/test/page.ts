import { inspector } from "@autofluent/testing/package/real-objects";
import * as pc from "playcanvas";
import { fluent } from "playcanvas.autofluent";
import { createApp } from "./scenario.js";

const canvas = document.querySelector("canvas")!;

export const log: string[] = [];
export const { app, box } = createApp(canvas, log);

/** Runs one frame, and gives the colours at a quarter and at three quarters of its width. */
export function frame(): number[][] {
  app.update(0.5);
  app.render();
  const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d")!;
  copy.drawImage(canvas, 0, 0);
  return [0.25, 0.75].map((x) => [...copy.getImageData(x * canvas.width, canvas.height / 2, 1, 1).data].slice(0, 3));
}

const COMPONENTS =
  `Button Camera Collision Element LayoutGroup Light ParticleSystem RigidBody Screen ScrollView Sprite`.split(" ");

const componentOf = (name: string) => (): object => new pc.Entity().addComponent(name.toLowerCase() as "camera")!;

export const inspect = inspector({
  fluent,
  containers: { Entity: () => [new pc.Entity(), new pc.Entity()] },
  samples: {
    ...Object.fromEntries(COMPONENTS.map((name) => [`${name}Component`, componentOf(name)])),
    Application: () => app,
    BoundingBox: () => new pc.BoundingBox(),
    Entity: () => new pc.Entity(),
    FogParams: () => app.scene.fog,
    Mat4: () => new pc.Mat4(),
    Plane: () => new pc.Plane(),
    Pose: () => new pc.Pose(),
    Ray: () => new pc.Ray(),
    Scene: () => app.scene,
    Sky: () => app.scene.sky,
    StandardMaterial: () => new pc.StandardMaterial(),
  },
  events: {
    viaEmitter() {
      const asset = new pc.Asset("notes", "text");
      return {
        when: (handler, options) => fluent(asset).whenChange(handler, options),
        on: (handler) => asset.on("change", handler),
        off: (handler) => asset.off("change", handler),
        raise: () => asset.fire("change", asset, "name"),
        count: () => asset._callbacks.get("change")?.length ?? 0,
      };
    },
  },
});
