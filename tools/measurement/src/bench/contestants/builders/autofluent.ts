import { builder, lazy } from "fluent-extensions/builder";
import { type Address, serveTasks, type User } from "./tasks.js";

const aUser = builder<User>()
  .id(lazy(({ sequence }) => sequence))
  .name("Nobody")
  .email("user@example.com")
  .admin(false)
  .tags(["new"])
  .address(builder<Address>().street("Torget").city("Oslo"));
const aMailUser = aUser.email(lazy(({ value }) => `${value.name}@example.com`));

serveTasks({
  explicit: (name, id) =>
    builder<User>()
      .id(id)
      .name(name)
      .email("user@example.com")
      .admin(false)
      .tags(["new"])
      .address({ street: "Torget", city: "Oslo" })
      .$build(),
  defaults: (name) => aUser.name(name).$build(),
  derived: (name) => aMailUser.name(name).$build(),
});
