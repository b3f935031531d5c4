// Works through the steps for one tree, once.
import { originOf } from "../core/ast.js";
import type * as K from "../klass/nodes.js";
import { originalOf } from "../klass/origins.js";
import { enclosed, withAnnotationsReach } from "./guards/brackets.js";
import type { Changes } from "./comparing/changes.js";
import { CommentPrinter } from "./comments/comments.js";
import { contentOf, type Writing } from "./content.js";
import { Copier } from "./reusing/copier.js";
import type { Ledger } from "./comments/ledger.js";
import { Output } from "./output.js";
import { type NodeStep, run, type Step } from "./steps.js";
import type { Side, Strays } from "./comments/strays.js";
import { DEFAULT_STYLE, styleOf } from "./reusing/style.js";

export class Writer {
  readonly #writing: Writing;
  readonly #copier: Copier;
  /** The latest node that had a stray comment after it. */
  #commented: K.KlassNode | undefined;

  constructor(
    private readonly root: K.KlassNode,
    { changes, ledger, reuse }: { changes: Changes; ledger: Ledger; reuse: boolean },
    private readonly strays?: Strays,
  ) {
    const home = reuse ? originOf(root)?.source : undefined;
    const output = new Output(home ? styleOf(home) : DEFAULT_STYLE);
    this.#writing = {
      changes,
      ledger,
      reuse,
      home,
      output,
      style: output.style,
      comments: new CommentPrinter(output, ledger),
    };
    this.#copier = new Copier(output, this.#writing);
  }

  write(): string {
    const pending: Step[] = [{ do: "node", node: this.root, parent: undefined, field: "", home: { shift: undefined } }];
    for (let step = pending.pop(); step; step = pending.pop()) {
      if (step.do === "node") for (const next of this.#place(withAnnotationsReach(step)).reverse()) pending.push(next);
      else if (step.do === "expand") for (const next of step.steps().reverse()) pending.push(next);
      else this.#carryOut(step);
    }
    // Should a stray's node never have been written by itself, the end of the text is better than nowhere.
    for (const side of ["before", "after"] as const)
      for (const comment of [...(this.strays?.[side].values() ?? [])].flat()) this.#writing.comments.after(comment);
    return this.#writing.output.finish();
  }

  #carryOut(step: Exclude<Step, { do: "node" | "expand" }>): void {
    const { output } = this.#writing;
    if (step.do === "copy") return this.#copier.copy(step);
    if (step.do === "run") return step.action();
    if (step.do === "strays") return this.#printStrays(step.node, step.side);
    this.#copier.interrupt();
    if (step.do === "space") output.space();
    else if (step.do === "line") output.newLine(step.indent, step.count);
    else if (step.do === "indent") output.reindent(step.text);
    else if (step.do === "verbatim") output.verbatim(step.text);
    else if (!step.once || !(step.text === ";" ? ";" : ")]").includes(output.lastCharacter)) output.code(step.text);
  }

  #printStrays(node: K.KlassNode, side: Side): void {
    const comments = this.strays?.[side].get(originalOf(node));
    if (!comments) return;
    this.strays![side].delete(originalOf(node));
    this.#copier.interrupt();
    for (const comment of comments) this.#writing.comments[side](comment);
    if (side === "after") this.#commented = node;
  }

  /** A line may end after an operator, so the comment of its left operand need not wait for the end of the right one. */
  #breakAfterOperator({ parent, field }: NodeStep): void {
    const { output } = this.#writing;
    const followsComment = field === "right" && parent?.kind === "KlassBinary" && parent.left === this.#commented;
    if (followsComment && output.hasDeferredComments && output.openStrings === 0)
      output.newLine(output.indent + output.style.indentUnit);
  }

  /** The node with the comments and brackets that its place calls for. */
  #place(step: NodeStep): Step[] {
    const { node, seat } = step;
    const { comments: printer, reuse } = this.#writing;
    this.#breakAfterOperator(step);
    printer.reach(node);
    // A list knows better where, among an item's other comments, its strays go.
    if (!seat) this.#printStrays(node, "before");
    const comments = node.comments.length > 0 ? this.#commentsToPrint(step) : node.comments;
    for (const comment of comments) if (comment.placement === "before") printer.before(comment);
    const steps = enclosed({ do: "expand", steps: () => contentOf(step, this.#writing) }, step, reuse);
    if (comments.length > 0) {
      steps.push(run(printer.wait(comments.filter(({ placement }) => placement === "inside"))));
      for (const comment of comments) if (comment.placement === "after") steps.push(run(() => printer.after(comment)));
    }
    if (!seat && this.strays) steps.push({ do: "strays", node, side: "after" });
    return steps;
  }

  /** Those that no copy of source will bring. */
  #commentsToPrint({ node, parent, home, seat }: NodeStep): readonly K.KlassComment[] {
    const { reuse, ledger, changes } = this.#writing;
    if (!reuse) return node.comments;
    const inSource = new Set(originOf(node) ? originalOf(node).comments : []);
    const isFromElsewhere =
      originOf(node)?.source !== this.#writing.home && parent !== undefined && !home && seat !== "copied";
    const comments = node.comments.filter(
      (comment) =>
        !inSource.has(originalOf(comment)) ||
        ((seat === "printed" || isFromElsewhere) && comment.placement !== "inside"),
    );
    if (changes.survey.vacated.has(originalOf(node)))
      for (const comment of comments) if (inSource.has(originalOf(comment))) ledger.claimed.add(originOf(comment)!);
    return comments;
  }
}
