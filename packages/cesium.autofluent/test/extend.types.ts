import "cesium.autofluent/extend";
import { Cartesian3, Entity, JulianDate, SampledPositionProperty, type Viewer } from "cesium";

declare const viewer: Viewer;

const route = new SampledPositionProperty().doAddSample(JulianDate.now(), Cartesian3.fromDegrees(4, 52));
export const plane: Entity = new Entity().withName("plane").withPosition(route).$addTo(viewer.entities);
viewer.withClockShouldAnimate(true).withTrackedEntity(plane);

// @ts-expect-error: a name is a string.
plane.withName(7);
// @ts-expect-error: a sample starts with its time.
route.doAddSample(Cartesian3.ZERO, Cartesian3.ZERO);
