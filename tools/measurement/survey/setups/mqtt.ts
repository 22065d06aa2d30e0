import mqtt from "mqtt";
import { fluent } from "./generated/index.js";

fluent(mqtt.connect("mqtt://localhost"))
  .whenMessage((topic, payload) => console.log(topic, payload.toString()))
  .doSubscribe("kitchen/temperature")
  .doPublish("kitchen/light", "on");
