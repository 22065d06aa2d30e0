import { Builder } from "builder-pattern";
import { type Address, serveTasks, type User } from "./tasks.js";

const USER = { id: 0, name: "Nobody", email: "user@example.com", admin: false };
const ADDRESS = { street: "Torget", city: "Oslo" };
let sequence = 0;

// A template's values are shared and cannot be computed, so whatever has to be fresh is set by hand.
const aUser = () =>
  Builder<User>(USER as User)
    .id(++sequence)
    .tags(["new"])
    .address(Builder<Address>(ADDRESS).build());

serveTasks({
  explicit: (name, id) =>
    Builder<User>()
      .id(id)
      .name(name)
      .email("user@example.com")
      .admin(false)
      .tags(["new"])
      .address({ street: "Torget", city: "Oslo" })
      .build(),
  defaults: (name) => aUser().name(name).build(),
  derived(name) {
    const user = aUser().name(name);
    return user.email(`${user.name()}@example.com`).build();
  },
});
