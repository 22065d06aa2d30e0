/** A module with no step in it. Some of its calls are named like steps, as in any real code. */
const moduleOf = (index: number) => `export class Panel${index} {
  private readonly rows = new Map<string, number>();
  constructor(private readonly element: HTMLElement) {}

  add(name: string, amount: number): this {
    this.rows.set(name, (this.rows.get(name) ?? ${index}) + amount);
    return this;
  }

  render(): void {
    const lines = [...this.rows].filter(([, amount]) => amount > 0).map(([name, amount]) => \`\${name}: \${amount}\`);
    this.element.textContent = lines.join(", ");
    ${index % 4 === 0 ? `this.element.setAttribute("data-panel", "${index}");` : `this.element.title = "${index}";`}
    setTimeout(() => this.element.classList.remove("changed"), 100);
  }
}
`;

/** The files of a project whose `main.ts` uses `count` modules. */
export function unrelatedModules(count: number): Record<string, string> {
  const indexes = Array.from({ length: count }, (_, index) => index);
  const uses = indexes.map(
    (index) =>
      `import { Panel${index} } from "./panel${index}.ts";\nnew Panel${index}(document.body).add("a", 1).render();`,
  );
  return {
    ...Object.fromEntries(indexes.map((index) => [`panel${index}.ts`, moduleOf(index)])),
    "main.ts": uses.join("\n"),
  };
}
