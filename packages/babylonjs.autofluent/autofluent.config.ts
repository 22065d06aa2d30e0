import { defineConfig } from "autofluent";

const of = (type: string, methods: string): string[] => methods.split(" ").map((method) => `${type}.${method}`);

const ARITHMETIC = "add multiply scale subtract subtractFromFloats";

export default defineConfig({
  input: "@babylonjs/core",
  out: "generated",
  extend: true,
  // A scene is no container: an object joins the scene that its constructor gets, and `addMesh` would list it twice.
  containers: [{ add: "addChild", remove: "removeChild", children: "getChildren" }],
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
  // They are declared to return their own class, but make a new value. Most have an `InPlace` twin, which has a step.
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
  ],
  optIn: [
    // Babylon.js declares most of its own chaining methods with the class's name where it means `this`.
    ...of("Node", "addBehavior removeBehavior markAsDirty"),
    ...of("TransformNode", "addRotation locallyTranslate lookAt rotate rotateAround translate normalizeToUnitCube"),
    ...of("TransformNode", "setAbsolutePosition setDirection setParent setPivot* setPositionWithLocalVector"),
    ...of("TransformNode", "setPreTransformMatrix updatePoseMatrix freezeWorldMatrix attachToBone detachFromBone"),
    ...of("TransformNode", "applyImpulse applyAngularImpulse applyTorque *registerAfterWorldMatrixUpdate"),
    ...of("AbstractMesh", "movePOV rotatePOV moveWithCollisions alignWithNormal *EdgesRendering createNormals"),
    ...of("AbstractMesh", "setVerticesData updateVerticesData setIndices updateIndices releaseSubMeshes"),
    ...of("AbstractMesh", "setBoundingInfo refreshBoundingInfo updateFacetData disableFacetData setPhysicsLinkWith"),
    ...of("Mesh", "addLODLevel removeLODLevel *freezeNormals *registerBeforeRender *registerAfterRender"),
    ...of("Mesh", "bake*TransformIntoVertices convertTo*Mesh flipFaces toLeftHanded makeGeometryUnique"),
    ...of("Mesh", "applyDisplacementMap* applySkeleton setMaterialById setVerticesBuffer updateMeshPositions"),
    ...of("Mesh", "optimizeIndices synchronizeInstances"),
    ...of("Scene", "*freezeActiveMeshes simulatePointer*"),
    ...of("ShadowGenerator", "addShadowCaster removeShadowCaster setDarkness setTransparencyShadow"),
    ...of("ShaderMaterial", "set*"),
    ...of("ProceduralTexture", "set*"),
    ...of("*ParticleSystem", "add*Gradient remove*Gradient"),
    ...of("SolidParticleSystem", "setParticles refreshVisibleSize"),
    ...of("AnimationGroup", "start play pause stop restart reset goToFrame normalize setWeightForAllAnimatables"),
    ...of("AnimationGroup", "syncAllAnimationsWith"),
    ...of("Animatable", "syncWith"),
    ...of("AssetsManager", "load reset"),
    ...of("Camera", "storeState"),
    ...of("NodeMaterialConnectionPoint", "connectTo disconnectFrom"),
    ...of("Path2", "add*To close"),
    ...of("VertexData", "applyToMesh applyToGeometry updateMesh updateGeometry transform"),

    // These return an index, a flag, or something that the object keeps anyway.
    ...of("Node", "computeWorldMatrix"),
    ...of("Mesh", "thinInstanceAdd*"),
    ...of("Scene", "remove* beginAnimation enablePhysics setActiveCameraById setActiveCameraByName"),
    ...of("Camera", "attachPostProcess restoreState"),
    ...of("*Light", "setDirectionToTarget"),
    ...of("AbstractEngine", "setSize"),
    ...of("AnimationGroup", "addTargetedAnimation"),
    ...of("ActionManager", "registerAction unregisterAction"),
  ],
});
