// A collapsible tree that only has elements for the rows on screen.
import { noRows, type Range, type Rows } from "./messages.js";
import { make } from "./panes.js";

const ROW_HEIGHT = 20;
const INDENT = 12;
const SPARE_ROWS = 10;
const PAGE = 20;
const OPEN_AT_FIRST = 4;

export class TreeView {
  readonly #canvas = document.createElement("div");
  #rows = noRows();
  #matched = new Set<number>();
  #open: boolean[] = [];
  #visible: number[] = [];
  #selected = 0;

  constructor(
    private readonly element: HTMLElement,
    private readonly placeOf: (offset: number) => string,
    private readonly onPick: (range: Range) => void,
    private readonly onSelect: (row: number) => void,
  ) {
    element.append(this.#canvas);
    element.addEventListener("scroll", () => this.#render());
    element.addEventListener("click", ({ target }) => this.#click(target as HTMLElement));
    element.addEventListener("keydown", (event) => this.#press(event));
    new ResizeObserver(() => this.#render()).observe(element);
  }

  show(rows: Rows, matchedRows: readonly number[]): void {
    this.#rows = rows;
    this.#matched = new Set(matchedRows);
    this.#open = rows.depths.map((depth) => depth < OPEN_AT_FIRST);
    this.#selected = 0;
    this.#layOut();
  }

  /** Opens the way to the innermost row around the offset, and selects it. */
  reveal(offset: number): void {
    const { starts, ends, nexts } = this.#rows;
    const path: number[] = [];
    for (let row = 0, limit = starts.length; row < limit;) {
      const holds = starts[row]! <= offset && offset < ends[row]!;
      if (holds) limit = nexts[path[path.push(row) - 1]!]!;
      row = holds ? row + 1 : nexts[row]!;
    }
    const innermost = path.pop();
    if (innermost === undefined) return;
    for (const row of path) this.#open[row] = true;
    this.#layOut();
    this.#select(innermost);
  }

  /** Opens the way to a row, and picks it. */
  open(row: number): void {
    const { nexts } = this.#rows;
    for (let above = 0; above < row; above = nexts[above]! > row ? above + 1 : nexts[above]!)
      this.#open[above] ||= nexts[above]! > row;
    this.#layOut();
    this.#pick(row);
  }

  #hasChildren(row: number): boolean {
    return this.#rows.nexts[row]! > row + 1;
  }

  #layOut(): void {
    const { nexts } = this.#rows;
    this.#visible = [];
    for (let row = 0; row < nexts.length; row = this.#open[row] ? row + 1 : nexts[row]!) this.#visible.push(row);
    this.#canvas.style.height = `${this.#visible.length * ROW_HEIGHT}px`;
    this.#render();
  }

  #render(): void {
    const { scrollTop, clientHeight } = this.element;
    const first = Math.max(0, Math.floor(scrollTop / ROW_HEIGHT) - SPARE_ROWS);
    const shown = this.#visible.slice(first, Math.ceil((scrollTop + clientHeight) / ROW_HEIGHT) + SPARE_ROWS);
    this.#canvas.replaceChildren(...shown.map((row, index) => this.#rowElement(row, first + index)));
    this.element.setAttribute("aria-activedescendant", shown.includes(this.#selected) ? `row-${this.#selected}` : "");
  }

  #rowElement(row: number, line: number): HTMLElement {
    const { labels, fields, depths, starts } = this.#rows;
    const [name] = /^[^ (]*/.exec(labels[row]!)!;
    const element = Object.assign(document.createElement("div"), {
      id: `row-${row}`,
      className: this.#matched.has(row) ? "row match" : "row",
      role: "treeitem",
      ariaLevel: String(depths[row]! + 1),
      ariaSelected: String(row === this.#selected),
      ariaExpanded: this.#hasChildren(row) ? String(this.#open[row]) : null,
    });
    Object.assign(element.style, { top: `${line * ROW_HEIGHT}px`, paddingLeft: `${depths[row]! * INDENT}px` });
    element.append(
      make("span", "twisty"),
      make("span", "name", name),
      labels[row]!.slice(name.length),
      make("span", "place", this.placeOf(starts[row]!)),
    );
    element.querySelector<HTMLElement>(".name")!.dataset["field"] = fields[row] && `${fields[row]}: `;
    return element;
  }

  #select(row: number): void {
    const { element } = this;
    const top = this.#visible.indexOf((this.#selected = row)) * ROW_HEIGHT;
    const isInView = top >= element.scrollTop && top + ROW_HEIGHT <= element.scrollTop + element.clientHeight;
    if (!isInView) element.scrollTop = top - element.clientHeight / 2;
    element.scrollLeft = Math.max(0, this.#rows.depths[row]! * INDENT - element.clientWidth / 2);
    this.#render();
    this.onSelect(row);
  }

  #pick(row: number | undefined): void {
    if (row === undefined || row >= this.#rows.labels.length) return;
    this.#select(row);
    this.onPick({ from: this.#rows.starts[row]!, to: this.#rows.ends[row]! });
  }

  #toggle(row: number): number {
    this.#open[row] = !this.#open[row];
    this.#layOut();
    return row;
  }

  #click(target: HTMLElement): void {
    const id = target.closest(".row")?.id;
    if (id === undefined) return;
    const row = Number(id.slice("row-".length));
    this.#pick(target.className === "twisty" ? this.#toggle(row) : row);
  }

  #press(event: KeyboardEvent): void {
    const row = this.#selected;
    const visible = this.#visible;
    const { depths } = this.#rows;
    const step = (by: number): number | undefined =>
      visible[Math.max(0, Math.min(visible.length - 1, visible.indexOf(row) + by))];
    const isOpen = this.#hasChildren(row) && this.#open[row];
    const moves: Readonly<Record<string, () => number | undefined>> = {
      ArrowDown: () => step(1),
      ArrowUp: () => step(-1),
      PageDown: () => step(PAGE),
      PageUp: () => step(-PAGE),
      Home: () => visible[0],
      End: () => visible.at(-1),
      ArrowRight: () => (isOpen ? row + 1 : this.#hasChildren(row) ? this.#toggle(row) : row),
      ArrowLeft: () =>
        isOpen ? this.#toggle(row) : visible.findLast((each) => each < row && depths[each]! < depths[row]!),
      Enter: () => this.#toggle(row),
    };
    if (!Object.hasOwn(moves, event.key) || event.altKey) return;
    event.preventDefault();
    this.#pick(moves[event.key]!());
  }
}
