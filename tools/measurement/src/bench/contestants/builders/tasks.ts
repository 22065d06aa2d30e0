import { looping, serve } from "../../race/contestant.js";

export interface Address {
  street: string;
  city: string;
}

export interface User {
  id: number;
  name: string;
  email: string;
  admin: boolean;
  tags: string[];
  address: Address;
}

/** Each makes a user who shares no object with another. */
export interface Tasks {
  /** Every property is given. */
  explicit(name: string, id: number): User;
  /** Only the name is given. The id counts up. */
  defaults(name: string): User;
  /** The same, and the email address follows the name. */
  derived(name: string): User;
}

const NAMES = ["Ann", "Bo", "Cy", "Di"];

/** Enters the task that the command line names. */
export function serveTasks(tasks: Tasks): void {
  const make = tasks[process.argv[2] as keyof Tasks];
  const users: User[] = [];
  const batch = () => {
    for (let index = 0; index < NAMES.length; index++) users[index] = make(NAMES[index] as string, index);
  };
  const result = () => {
    batch();
    return { users, objects: new Set(users.flatMap((user) => [user, user.tags, user.address])).size };
  };
  serve({ result, round: looping(batch, NAMES.length) });
}
