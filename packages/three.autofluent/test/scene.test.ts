import { checkObjects } from "@autofluent/testing/package";
import { inspector } from "@autofluent/testing/package/real-objects";
import * as three from "three";
import {
  AnimationClip,
  AnimationMixer,
  DirectionalLight,
  Group,
  Mesh,
  MeshStandardMaterial,
  NumberKeyframeTrack,
  PerspectiveCamera,
  Scene,
  Vector3,
} from "three";
import { fluent } from "three.autofluent";
import { expect, test, vi } from "vitest";

test("a chain leaves a light as its plain statements do", () => {
  const plain = new DirectionalLight();
  plain.castShadow = true;
  plain.position.set(5, 10, 7);
  plain.color.set("gold");
  plain.shadow.camera.far = 50;
  plain.shadow.mapSize.set(2048, 2048);
  plain.updateMatrix();

  const light = new DirectionalLight();
  const chain = fluent(light)
    .castShadow(true)
    .setPosition(5, 10, 7)
    .setColor("gold")
    .$in("shadow", (shadow) => shadow.setMapSize(2048, 2048).$in("camera", (camera) => camera.far(50)))
    .doUpdateMatrix();

  const state = (each: DirectionalLight) => JSON.stringify(each, (key, value) => (/uuid|target/.test(key) ? 0 : value));
  expect(chain.$value).toBe(light);
  expect(state(light)).toBe(state(plain));
  expect(state(light)).not.toBe(state(new DirectionalLight()));
});

test("nested steps change the object's own vectors, colours and shadow", () => {
  const light = new DirectionalLight();
  const { position, color } = light;
  fluent(light)
    .doPositionCopy(new Vector3(1, 2, 3))
    .positionY(10)
    .rotationZ(Math.PI)
    .doColorSetHex(0x00ff00)
    .setShadowMapSize(64, 32)
    .shadowCameraFar(50)
    .$in("shadow.camera", { near: 2, zoom: 3 });
  expect([position.toArray(), color.getHex(), light.shadow.mapSize.toArray()]).toEqual([
    [1, 10, 3],
    0x00ff00,
    [64, 32],
  ]);
  expect(light.shadow.camera).toMatchObject({ near: 2, far: 50, zoom: 3 });
  // three.js keeps the quaternion in step through the rotation's accessors.
  expect(light.quaternion.z).toBeCloseTo(1);
});

test("methods that return their own class play an animation", () => {
  const mesh = new Mesh();
  const mixer = new AnimationMixer(mesh);
  const rise = new AnimationClip("rise", 4, [new NumberKeyframeTrack(".position[y]", [0, 4], [0, 8])]);
  fluent(mixer.clipAction(rise)).doSetEffectiveTimeScale(2).doPlay();
  fluent(mixer).doUpdate(0.5);
  expect(mesh.position.y).toBe(2);
});

test("a hook has a setter", () => {
  const material = fluent(new MeshStandardMaterial()).customProgramCacheKey(() => "wavy").$value;
  expect(material.customProgramCacheKey()).toBe("wavy");
});

test("a setter goes through the library's accessor", () => {
  const material = new MeshStandardMaterial();
  const { version } = material;
  expect(fluent(material).needsUpdate(true).$value.version).toBe(version + 1);
});

test("each overload of a method passes its own arguments", () => {
  const byVector = fluent(new PerspectiveCamera()).doLookAt(new Vector3(1, 2, 3)).$value;
  const byNumbers = fluent(new PerspectiveCamera()).doLookAt(1, 2, 3).$value;
  for (const camera of [byVector, byNumbers]) {
    expect(camera.getWorldDirection(new Vector3()).angleTo(new Vector3(1, 2, 3))).toBeCloseTo(0);
  }
});

test("an Object3D is a container", () => {
  const scene = new Scene();
  const wheel = fluent(new Mesh()).name("wheel");
  const car = fluent(new Group()).$add(wheel, new Mesh()).$addTo(scene);
  expect(scene.getObjectByName("wheel")?.parent).toBe(car.$value);
  expect([wheel.$isIn(car), wheel.$isIn(scene)]).toEqual([true, false]);
  expect(wheel.$removeFrom(car).$value.parent).toBeNull();
  expect(car.$value.children).toHaveLength(1);
});

test("a vector is not, although it has an add method", () => {
  // @ts-expect-error
  expect(() => fluent(new Mesh()).$addTo(new Vector3())).toThrow("$addTo: Vector3 is not a container");
});

test("events take once and signal, and three.js's own removal", () => {
  const [always, once, aborted, removed] = [vi.fn(), vi.fn(), vi.fn(), vi.fn()];
  const controller = new AbortController();
  const mesh = fluent(new Mesh())
    .whenAdded(always)
    .whenAdded(once, { once: true })
    .whenAdded(aborted, { signal: controller.signal })
    .whenAdded(removed).$value;
  controller.abort();
  mesh.removeEventListener("added", removed);
  new Scene().add(mesh);
  new Scene().add(mesh);
  expect([always, once, aborted, removed].map((handler) => handler.mock.calls.length)).toEqual([2, 1, 0, 0]);
  expect(mesh.hasEventListener("added", once)).toBe(false);
});

const SAMPLES =
  `Box2 Box3 CubicBezierCurve CubicBezierCurve3 DirectionalLight Fog FogExp2 HemisphereLight LightProbe Line3
  LineBasicMaterial LineCurve LineCurve3 MeshBasicMaterial MeshLambertMaterial MeshMatcapMaterial MeshNormalMaterial
  MeshPhongMaterial MeshPhysicalMaterial MeshToonMaterial Path PerspectiveCamera Plane PointLight PointsMaterial
  QuadraticBezierCurve QuadraticBezierCurve3 Ray Raycaster RenderTarget Scene ShadowMaterial ShapePath SkinnedMesh Sphere
  SpotLight Sprite SpriteMaterial Texture Triangle`.split(/\s+/);

test("its steps have their effect on real objects", async () => {
  const inspect = inspector({
    fluent,
    containers: { Scene: () => [new Scene(), new Mesh()] },
    samples: Object.fromEntries(SAMPLES.map((name) => [name, () => Reflect.construct(Reflect.get(three, name), [])])),
    events: {
      viaListener() {
        const group = new Group();
        return {
          when: (handler, options) => fluent(group).whenChildadded(handler, options),
          on: (handler) => group.addEventListener("childadded", handler),
          off: (handler) => group.removeEventListener("childadded", handler),
          raise: () => group.add(new Group()),
          count: () => Reflect.get(group, "_listeners")?.childadded?.length ?? 0,
        };
      },
      viaCallback: "`onUpload` keeps one callback, and has no way to remove it.",
    },
  });
  await checkObjects(import.meta.dirname, inspect, { setSteps: 90 });
});
