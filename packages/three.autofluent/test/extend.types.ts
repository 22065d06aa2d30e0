import "three.autofluent/extend";
import {
  BoxGeometry,
  type BufferGeometry,
  DirectionalLight,
  Group,
  Line,
  Mesh,
  MeshStandardMaterial,
  type Object3D,
  PerspectiveCamera,
  Scene,
  Vector3,
} from "three";
import { fluent } from "three.autofluent";
import { Line2, OrbitControls, Reflector, TransformControls } from "three/addons";

const scene = new Scene();
const hull = new Mesh(new BoxGeometry(), new MeshStandardMaterial()).withName("hull").setPosition(0, 1, 0);
hull
  .whenAdded(({ target }) => target.geometry.parameters.width)
  .doUpdateMatrix()
  .$addTo(scene);
new DirectionalLight().$in(
  (light) => light.shadow.camera,
  (camera) => camera.withFar(50).doUpdateProjectionMatrix(),
);
hull.$in("material", (material) => material.withRoughness(1)).$call("translateX", 1);

export const raised: typeof hull = hull.withPositionY(2).doPositionAdd(new Vector3()).$in("material", { roughness: 1 });

// The methods leave assignability as it was, and the add-ons inherit them.
export const objects: Object3D[] = [hull, new Line2().withName("a"), new Reflector(hull.geometry).setScale(1, 2, 3)];
export const wider: Mesh<BufferGeometry> = hull;
new OrbitControls(new PerspectiveCamera()).withEnabled(false).enableDamping = true;
new TransformControls(new PerspectiveCamera()).getHelper().$addTo(scene);

// Both styles work in one file.
export const same: typeof hull = fluent(hull).name("deck").$add(new Group().withVisible(false)).$value;

class Ship extends Group {
  speed = 0;
  launch(): this {
    return this.withName("ship").$set({ visible: true }).$add(hull).$addTo(scene);
  }
}
export const ship: Ship = new Ship()
  .withName("a")
  .$set({ speed: 2 })
  .$if(true, (each) => each.launch())
  .launch();
export const named = <T extends Object3D>(object: T): T => object.withName("a").$tap((each) => each.id);
export const either = (object: Mesh | Line) =>
  object
    .withName("a")
    .whenAdded(() => {})
    .$set({ visible: false });
either(new Line());

// @ts-expect-error: a name is a string.
hull.withName(1);
// @ts-expect-error: a coordinate is a number.
hull.withPositionY("2");
// @ts-expect-error: `id` is read-only.
hull.withId(1);
// @ts-expect-error: nor does `$set` take it.
hull.$set({ id: 1 });
// @ts-expect-error: this mesh has a box.
hull.withGeometry(new Line().geometry);
// @ts-expect-error: a vector has an `add`, but is no container.
hull.$addTo(new Vector3());
// @ts-expect-error: a scene holds objects.
scene.$add(new Vector3());
// @ts-expect-error: `translateX` takes a number.
hull.$call("translateX", "1");
