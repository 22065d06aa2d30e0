/** One setter on one object of a library, as pieces of source. */
export interface Example {
  readonly imports: string;
  readonly create: string;
  readonly step: string;
  readonly property: string;
  readonly value: string;
  /** Where it has run. Without that, it is only known to compile. */
  readonly host?: "node" | "browser";
}

export const chainOf = (object: string, { step, value }: Example): string =>
  `fluent(${object}).${step}(${value}).$value`;

export const exampleSource = (name: string, example: Example): string => `${example.imports}
import { fluent } from "${name}";

const object = ${chainOf(example.create, example)};
console.log(object.${example.property}); // prints ${example.value.replaceAll('"', "")}
`;
