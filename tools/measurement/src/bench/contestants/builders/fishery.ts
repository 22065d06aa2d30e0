import { Factory } from "fishery";
import { type Address, serveTasks, type User } from "./tasks.js";

const addresses = Factory.define<Address>(() => ({ street: "Torget", city: "Oslo" }));

const usersWith = (emailOf: (name: string | undefined) => string) =>
  Factory.define<User>(({ sequence, params }) => ({
    id: sequence,
    name: "Nobody",
    email: emailOf(params.name),
    admin: false,
    tags: ["new"],
    address: addresses.build(),
  }));

const blank = Factory.define<User>(() => ({}) as User);
const users = usersWith(() => "user@example.com");
const mailUsers = usersWith((name) => `${name}@example.com`);

serveTasks({
  explicit: (name, id) =>
    blank.build({
      id,
      name,
      email: "user@example.com",
      admin: false,
      tags: ["new"],
      address: { street: "Torget", city: "Oslo" },
    }),
  defaults: (name) => users.build({ name }),
  derived: (name) => mailUsers.build({ name }),
});
