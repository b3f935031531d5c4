// One try at a file's rewrites: the edited tree, and where each of its nodes is from.
import { rebuild, SKIP, walk } from "../../core/walk.js";
import { withFields } from "../../edit/site-edits.js";
import type * as K from "../../klass/nodes.js";
import { originalOf } from "../../klass/origins.js";
import { fieldsOf } from "../../klass/shape.js";
import { addTo } from "../../names/memo.js";
import type { Site } from "../../names/model.js";
import { Skip } from "../fitting.js";
import type { Path } from "../places.js";
import { type Repair, withQualifiers } from "./repairs.js";

type Node = K.KlassNode;

export interface Warning {
  readonly code: "runs-twice" | "may-change-meaning";
  readonly message: string;
}

export interface Made {
  readonly nodes: readonly Node[];
  /** How many nodes they replace. */
  readonly length: number;
  readonly warnings: readonly Warning[];
  /** From a new lambda, loop or declaration to the one that it is an edit of. */
  readonly edits?: ReadonlyMap<Node, Node>;
}

/** One place that is to be rewritten. */
export interface Rewrite {
  readonly path: Path;
  readonly nodes: readonly Node[];
  /** It is of several statements or members. */
  readonly isRun: boolean;
  readonly imports: readonly string[];
  /** The qualified names that its simple ones have to mean. By default its imports. */
  readonly meant?: readonly string[];
  /** By name: the overloads that its calls have to mean. */
  readonly overloads?: ReadonlyMap<string, readonly Site[]>;
  /** Where it calls a constructor of one of their classes, it has to call one of these. */
  readonly constructors?: readonly Site[];
  /** Nobody has tried its text here, so a name that is not found is a reason to skip it. */
  readonly mustResolve?: boolean;
  /** Its nodes are those from `start` on, with the rewrites within them made. Gives nothing to leave them, or throws a `Skip`. */
  make(items: readonly Node[], start: number): Made | undefined;
}

/** What earlier tries have taught. */
export interface Plan {
  readonly skipped: Map<Rewrite, string>;
  /** By `Draft.keyOf`. */
  readonly repairs: Map<Rewrite, Map<Node, Repair>>;
  /** The imports that would shift a name, so that the replacements spell them out. */
  readonly qualified: Set<string>;
}

export const emptyPlan = (): Plan => ({ skipped: new Map(), repairs: new Map(), qualified: new Set() });

const wordOf = (node: Node): unknown =>
  node.kind === "KlassIdentifier" ? node.name : (fieldsOf(node)["label"] ?? fieldsOf(node)["operator"]);

export class Draft {
  /** Its imports are as they were. */
  readonly file: K.KlassFile;
  /** Inner ones first. */
  readonly made = new Map<Rewrite, Made>();
  /** Those that cannot be made in this try, with the reasons. */
  readonly unmade = new Map<Rewrite, string>();
  /** By the nodes at their top. Inner ones first. */
  readonly tops = new Map<Node, Rewrite[]>();
  /** The nodes of the replacements' own text. */
  readonly owners = new Map<Node, Rewrite>();
  /** The nodes that repairs have added. */
  readonly added = new Set<Node>();
  readonly #tried = new Set<Rewrite>();
  readonly #copies = new Map<Node, Node>();
  readonly #keys = new Map<Node, Node>();

  /** `isOld` has to know every node within the rewrites. */
  constructor(
    before: K.KlassFile,
    rewrites: readonly Rewrite[],
    private readonly plan: Plan,
    private readonly isOld: (node: Node) => boolean,
  ) {
    const byStart = (isRun: boolean): Map<Node, Rewrite> =>
      new Map(rewrites.flatMap((each) => (each.isRun === isRun ? [[each.nodes[0]!, each] as const] : [])).reverse());
    const [singles, runs] = [byStart(false), byStart(true)];
    const around = new Set<unknown>();
    for (const { path } of rewrites)
      for (let at: Path | undefined = path; at && !around.has(at.node); at = at.parentPath) around.add(at.node);
    [this.file] = rebuild(
      [before],
      (node) => (around.has(node) ? undefined : { nodes: [node], descend: false }),
      (rebuilt, { siblings, index }) => {
        const old = siblings[index] as Node;
        const node = runs.size > 0 ? this.#withRuns(rebuilt as Node, old, runs) : (rebuilt as Node);
        if (node !== old) this.#copies.set(node, old);
        const rewrite = singles.get(old);
        return (rewrite && this.#make(rewrite, [node], 0)?.nodes) || [node];
      },
    ) as [K.KlassFile];
    for (const each of rewrites) if (!this.#tried.has(each)) this.unmade.set(each, "another match overlaps it");
  }

  /** The node of the file that this one is, or is an edit of. */
  earlier(node: Node): Node | undefined {
    return this.#copies.get(node) ?? (this.isOld(node) ? node : undefined);
  }

  isCopy(node: Node): boolean {
    return this.#copies.has(node);
  }

  /** The same for a node in each try: the file's node, or that of the replacement's text. */
  keyOf(node: Node): Node {
    return this.#keys.get(node) ?? (this.owners.has(node) ? originalOf(node) : (this.earlier(node) ?? node));
  }

  #withRuns(node: Node, old: Node, starts: ReadonlyMap<Node, Rewrite>): Node {
    const field = node.kind === "KlassClassBody" ? "members" : "statements";
    const [before, items] = [old, node].map((each) => (fieldsOf(each)[field] ?? []) as Node[]) as [Node[], Node[]];
    if (!before.some((each) => starts.has(each))) return node;
    const result: Node[] = [];
    for (let index = 0; index < items.length;) {
      const rewrite = starts.get(this.earlier(items[index]!) ?? items[index]!);
      const run = rewrite && this.#make(rewrite, items, index);
      result.push(...(run?.nodes ?? [items[index]!]));
      index += run?.length ?? 1;
    }
    const isSame = result.length === items.length && result.every((each, index) => each === items[index]);
    return isSame ? node : withFields(node, { [field]: result });
  }

  #make(rewrite: Rewrite, items: readonly Node[], start: number): Made | undefined {
    this.#tried.add(rewrite);
    try {
      const plain = rewrite.make(items, start);
      if (!plain) return undefined;
      this.#claim(rewrite, plain);
      const made = { ...plain, nodes: this.#repaired(rewrite, plain.nodes) };
      this.made.set(rewrite, made);
      for (const node of made.nodes) addTo(this.tops, node, rewrite);
      return made;
    } catch (error) {
      if (!(error instanceof Skip)) throw error;
      this.unmade.set(rewrite, error.message);
      return undefined;
    }
  }

  #claim(rewrite: Rewrite, { nodes, edits }: Made): void {
    walk(nodes, (each) => {
      const node = each as Node;
      if (this.earlier(node) || this.owners.has(node) || this.added.has(node)) return SKIP;
      const original = originalOf(node);
      const isCopy = this.isOld(original) && original.kind === node.kind && wordOf(original) === wordOf(node);
      const edited = edits?.get(node);
      const old = isCopy ? original : edited && this.earlier(edited);
      if (old) this.#copies.set(node, old);
      // A copy of a name or a jump, with other comments or another value, is still the code that was there.
      if (!isCopy || !/^Klass(?:Identifier|This|Super|Jump)$/.test(node.kind)) this.owners.set(node, rewrite);
      return undefined;
    });
  }

  #follow(node: Node, old: Node): void {
    this.#keys.set(node, this.keyOf(old));
    const [earlier, owner, tops] = [this.earlier(old), this.owners.get(old), this.tops.get(old)];
    if (earlier) this.#copies.set(node, earlier);
    if (owner) this.owners.set(node, owner);
    if (tops) this.tops.set(node, [...tops]);
    if (this.added.has(old)) this.added.add(node);
  }

  #repaired(rewrite: Rewrite, nodes: readonly Node[]): readonly Node[] {
    const repairs = this.plan.repairs.get(rewrite);
    const qualified = [...rewrite.imports, ...(rewrite.meant ?? [])].filter((each) => this.plan.qualified.has(each));
    if (!repairs && qualified.length === 0) return nodes;
    return rebuild(
      nodes,
      () => undefined,
      (rebuilt, path) => {
        const [node, old] = [rebuilt as Node, path.siblings[path.index] as Node];
        if (node !== old) this.#follow(node, old);
        const owner = this.owners.get(old);
        if (owner && owner !== rewrite) return undefined;
        const mended = repairs?.get(this.keyOf(old))?.(node) ?? node;
        const result = owner ? withQualifiers(mended, path as Path, qualified) : mended;
        if (result === node) return undefined;
        if (result.kind === node.kind) this.#follow(result, node);
        else if (this.tops.has(node)) this.tops.set(result, this.tops.get(node)!);
        walk(result, (each) =>
          each !== result && (this.earlier(each as Node) || this.owners.has(each as Node))
            ? SKIP
            : this.owners.has(each as Node) || this.earlier(each as Node) || this.added.add(each as Node),
        );
        return [result];
      },
    ) as Node[];
  }
}
