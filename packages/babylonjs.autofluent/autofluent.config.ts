import { defineConfig } from "autofluent";

const of = (type: string, methods: string): string[] => methods.split(" ").map((method) => `${type}.${method}`);

const ARITHMETIC = "add multiply scale subtract subtractFromFloats";

export default defineConfig({
  input: "@babylonjs/core",
  out: "generated",
  extend: true,
  // A scene is no container: an object joins the scene that its constructor gets, and `addMesh` would list it twice.
  containers: [{ add: "addChild", remove: "removeChild", children: "getChildren" }],
  deprecate: [
    ...[
      ...of("TransformNode", "absolutePosition absoluteRotationQuaternion absoluteScaling forward right up"),
      ...of("Camera", "absoluteRotation globalPosition"),
      "ArcRotateCamera.position",
      "FreeCamera.target",
      "Bone.rotation",
      "Scene.unTranslatedPointer",
    ].map((member) => ({ member, reason: "Babylon.js computes this value anew, so the change is lost." })),
    { member: "ArcRotateCamera.upVector", reason: "The camera prepares for a new up vector only when it is assigned." },
  ],
  // What Babylon.js's own examples write most often on nested objects. A mesh's `rotationY` is reported as a clash.
  flatten: [
    ...["position", "rotation", "scaling"].flatMap((vector) => of(`TransformNode.${vector}`, "x y z copyFrom")),
    ...of("TransformNode.position", "addInPlace subtractInPlace"),
    ...of("TransformNode.scaling", "scaleInPlace setAll"),
    ...["Camera", "ShadowLight"].flatMap((type) => of(`${type}.position`, "x y z copyFrom addInPlace")),
    "Scene.actionManager.registerAction",
  ],
  // A particle system calls these, and programs replace them.
  hooks: [
    ...of("SolidParticleSystem", "initParticles recycleParticle updateParticle* *UpdateParticles"),
    ...of("PointsCloudSystem", "initParticles recycleParticle updateParticle *UpdateParticles"),
  ],
  // They are declared to return their own class, but make a new value. Most have an `InPlace` form, which has a step.
  exclude: [
    ...of("Vector*", `${ARITHMETIC} addVector3 applyRotationQuaternion cross divide floor fract multiplyByFloats`),
    ...of("Vector*", "negate normalizeToNew projectOnPlane rotate"),
    ...of("Color3", `${ARITHMETIC} multiplyByFloats`),
    ...of("Color4", `${ARITHMETIC} multiplyByFloats`),
    ...of("Quaternion", `${ARITHMETIC} conjugate invert negate normalizeToNew`),
    ...of("Matrix", "add divide floor fract multiply negate scale subtractFromFloats transpose"),
    ...of("Polar", `${ARITHMETIC} divide`),
    ...of("Spherical", `${ARITHMETIC} divide`),
    ...of("Size", "add multiplyByFloats scale subtract"),
    ...of("IFlowGraphMatrix", "add subtract multiply divide inverse transpose"),
    ...of("CSG*", "add intersect inverse subtract union"),
    "Geometry.copy",
    "Path3D.slice",
    "Plane.transform",
    "Trajectory.resampleAtTargetResolution",
    // Read-only views of vectors and matrices, which have the same arithmetic.
    ...["GaussianSplattingMesh.viewDirectionFactor", "IMeshDataOptions.bakedVertexAnimationSettings"].flatMap((view) =>
      of(view, `${ARITHMETIC} divide floor fract multiplyByFloats negate normalizeToNew`),
    ),
    ...of("GaussianSplattingMesh.viewDirectionFactor", "applyRotationQuaternion cross projectOnPlane"),
    "BoundingSphere.getWorldMatrix()",
    // It returns the action that it was given, so `a.then(b).then(c)` does not stay on `a` as a chain would.
    "*Action.then",
    // What material plugins hand to the engine.
    "*.getUniforms()*",
  ],
  optIn: [
    // An instance returns its source mesh.
    "InstancedMesh.updateVerticesData",
    // They change the object and return it, although their names suggest a new one.
    "AbstractMesh.createNormals",
    "Mesh.toLeftHanded",
    // Despite its name, it sends the slice to its observers.
    "PerformanceViewerCollector.getCurrentSlice",
    // They return the object as an interface that it implements, or the mesh that it is an instance of.
    ...of("*ParticleSystem", "add*Gradient remove*Gradient"),
    ...of("InstancedMesh", "setIndices updateVerticesData"),

    // These return an index, a flag, or something that the object keeps anyway.
    ...of("Node", "computeWorldMatrix"),
    ...of("Mesh", "thinInstanceAdd*"),
    ...of("Scene", "remove* beginAnimation enablePhysics setActiveCameraById setActiveCameraByName"),
    ...of("Camera", "attachPostProcess restoreState"),
    ...of("*Light", "setDirectionToTarget"),
    ...of("ShaderMaterial", "setPrePassRenderer"),
    ...of("AbstractEngine", "setSize"),
    ...of("AnimationGroup", "addTargetedAnimation"),
    ...of("ActionManager", "registerAction unregisterAction"),
  ],
});
