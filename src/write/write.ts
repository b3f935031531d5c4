import { type AstLike, isAst, listOf, originOf } from "../core/ast.js";
import { type Source, type Span, spanText } from "../core/source.js";
import { flattenTerminal } from "../core/walk.js";
import type * as K from "../klass/nodes.js";
import { fieldsOf, shapeOf } from "../klass/shape.js";
import { commentSpans } from "../parser/comment-spans.js";
import { build } from "../edit/build.js";
import { carriesComments, Changes, isParsed, originalOf } from "./changes.js";
import { CommentPrinter } from "./comments.js";
import { Copier } from "./copier.js";
import { lacksBody } from "./edges.js";
import { layoutOf } from "./layout/index.js";
import { isBracketedAnnotation, locate } from "./locate.js";
import { DEFAULT_STYLE, Output, type Style, styleOf } from "./output.js";
import { Patch } from "./patch.js";
import { type Brackets, bracketsFor, breaksOutsideBrackets, isOperation, PARENTHESES } from "./precedence.js";
import { type Frame, leadOf, printPieces } from "./printer.js";
import { code, type NodeStep, run, type Shift, shiftIndent, type Step } from "./steps.js";
import { stringSteps } from "./strings.js";
import { lineBreaksAt } from "./trivia.js";

export interface WriteOptions {
  /** With `false`, print tidy Kotlin from the nodes alone. By default untouched text is copied from the source. */
  readonly reuseSource?: boolean | undefined;
}

const styles = new WeakMap<Source, Style>();

function styleIn(source: Source): Style {
  if (!styles.has(source)) styles.set(source, styleOf(source.text));
  return styles.get(source)!;
}

const BRACKETED_FIELDS = new Set([
  "arguments",
  "indices",
  "elements",
  "condition",
  "conditions",
  "subject",
  "iterable",
]);

class Writer {
  readonly #changes: Changes;
  readonly #output: Output;
  readonly #copier: Copier;
  readonly #comments: CommentPrinter;
  readonly #home: Source | undefined;

  constructor(
    private readonly root: K.KlassNode,
    private readonly reuse: boolean,
  ) {
    this.#home = reuse ? originOf(root)?.source : undefined;
    this.#changes = new Changes(root);
    this.#output = new Output(this.#home ? styleIn(this.#home) : DEFAULT_STYLE);
    this.#copier = new Copier(this.#output, this.#changes, this.#home);
    this.#comments = new CommentPrinter(this.#output);
  }

  write(): string {
    const pending: Step[] = [{ do: "node", node: this.root, parent: undefined, field: "", home: { shift: undefined } }];
    for (let step = pending.pop(); step; step = pending.pop()) {
      if (step.do === "node") for (const next of this.#place(step).reverse()) pending.push(next);
      else if (step.do === "expand") for (const next of step.steps().reverse()) pending.push(next);
      else this.#carryOut(step);
    }
    return this.#output.finish();
  }

  #carryOut(step: Exclude<Step, { do: "node" | "expand" }>): void {
    const output = this.#output;
    if (step.do === "copy") return this.#copier.copy(step.span, step.shift);
    if (step.do === "run") return step.action();
    this.#copier.interrupt();
    if (step.do === "space") output.space();
    else if (step.do === "line") output.newLine(step.indent, step.count);
    else if (step.do === "verbatim") output.verbatim(step.text);
    else if (step.do === "comments") for (const text of step.texts) this.#comments.print(text, 1);
    else if (!step.once || !(step.text === ";" ? ";" : ")]").includes(output.lastCharacter)) output.code(step.text);
  }

  /** The node with the comments and brackets that its place calls for. */
  #place(step: NodeStep): Step[] {
    const { node } = step;
    // Only before a statement does a line break make an annotation cover a whole operation.
    if (
      node.kind === "KlassAnnotated" &&
      isOperation(node.body) &&
      step.field !== "statements" &&
      this.#isDisplaced(step)
    ) {
      return [
        {
          ...step,
          node: node.copy({ body: build("KlassParenthesized", { expression: node.body as K.KlassExpression }) }),
        },
      ];
    }
    this.#comments.reach(node);
    const comments = node.comments.length > 0 ? this.#commentsToPrint(step) : node.comments;
    for (const comment of comments) if (comment.placement === "before") this.#comments.before(comment);
    const brackets = this.#bracketsFor(step);
    const content: Step = { do: "expand", steps: () => this.#content(step) };
    // Only among statements can a `;` stand for an empty body.
    const needsBody =
      lacksBody(node) && (brackets !== undefined || (this.#isDisplaced(step) && step.field !== "statements"));
    const inner = needsBody ? [content, code(" {}")] : [content];
    const steps = brackets ? [code(brackets[0]), ...inner, code(brackets[1])] : inner;
    if (comments.length === 0) return steps;
    const printRest = this.#comments.wait(comments.filter(({ placement }) => placement === "inside"));
    const after = comments.filter(({ placement }) => placement === "after");
    return [...steps, run(printRest), run(() => after.forEach((comment) => this.#comments.after(comment)))];
  }

  #commentsToPrint({ node, parent, field, home }: NodeStep): readonly K.KlassComment[] {
    if (!this.reuse || !originOf(node)) return node.comments;
    const inSource = new Set(originalOf(node).comments);
    const carried = !home && parent !== undefined && carriesComments(parent, field);
    return node.comments.filter(
      (comment) => !inSource.has(originalOf(comment)) || (carried && comment.placement !== "inside"),
    );
  }

  #isDisplaced({ node, parent, field }: NodeStep): boolean {
    if (!parent || isParsed(parent)) return false;
    return !originOf(parent) || !listOf(fieldsOf(originalOf(parent))[field]).includes(originalOf(node));
  }

  #bracketsFor(step: NodeStep): Brackets | undefined {
    const { node, parent, field, home, parenthesize } = step;
    if (parenthesize) return PARENTHESES;
    if (!parent || isParsed(parent)) return undefined;
    const brackets = bracketsFor(parent, field, node);
    // The rules are cautious. Where they would have asked for brackets that the source did without, it still can.
    if (brackets)
      return !this.#isDisplaced(step) && bracketsFor(originalOf(parent), field, originalOf(node)) === brackets
        ? undefined
        : brackets;
    const isBracketed =
      BRACKETED_FIELDS.has(field) || parent.kind === "KlassArgument" || parent.kind === "KlassParenthesized";
    return this.reuse && !home && !isBracketed && breaksOutsideBrackets(node) ? PARENTHESES : undefined;
  }

  #shiftFor({ source, start }: Span): Shift | undefined {
    const { indent, style } = this.#output;
    const shift = {
      from: source.indentationAt(start),
      to: indent,
      fromUnit: styleIn(source).indentUnit,
      toUnit: style.indentUnit,
    };
    return source === this.#home && shift.from === shift.to ? undefined : shift;
  }

  /** The `@` of an entry of `@[A B]` and the keyword of a primary constructor are not part of their source. */
  #fitsPlace({ node, home, field, reprint }: NodeStep): boolean {
    if (reprint) return false;
    const isConstructor = node.kind === "KlassDeclaration" && node.keyword === "constructor";
    if (isConstructor && !home) return field !== "members" || !spanText(originOf(node)!).startsWith("(");
    return (home !== undefined && node !== this.root) || !isBracketedAnnotation(node);
  }

  #content(step: NodeStep): Step[] {
    const { node, parent, field, home } = step;
    const origin = this.reuse ? originOf(node) : undefined;
    const shift = origin && (home ? home.shift : this.#shiftFor(origin));
    const reusable = origin !== undefined && this.#fitsPlace(step);
    if (reusable && this.#changes.isUnchanged(node)) return [{ do: "copy", span: origin, shift }];
    const { indent, style } = this.#output;
    const frame: Frame = { node, changes: this.#changes, style, reuse: this.reuse, indent, shift };
    if (node.kind === "KlassString") return stringSteps(node, frame);
    const original = originalOf(node);
    const context = { parent, field, original };
    const located = reusable && shapeOf(node)!.childFields.length > 0 && locate(layoutOf(original, context), origin);
    if (located)
      return new Patch({ ...frame, indent: closerIndent(origin, shift) ?? indent }).steps(
        origin,
        located,
        layoutOf(node, context),
      );
    const steps = this.#print(node, step, frame);
    return origin ? [{ do: "comments", texts: looseComments(original, origin) }, ...steps] : steps;
  }

  #print(node: Exclude<K.KlassNode, K.KlassString>, { parent, field }: NodeStep, frame: Frame): Step[] {
    const pieces = layoutOf(node, { parent, field });
    const closer = pieces.at(-1);
    const closes =
      closer &&
      "text" in closer &&
      (node.kind === "KlassFile" || (closer.text === "}" && node.kind !== "KlassStringExpression"));
    if (!closes || this.reuse) return printPieces(pieces, frame);
    const { indent, style } = frame;
    const close = (): Step[] => {
      const commented = this.#comments.closeBraces(
        node,
        node.kind === "KlassFile" ? indent : indent + style.indentUnit,
      );
      return [
        ...(commented || pieces.length > 1 ? leadOf(commented ? { ...closer, lead: "line" } : closer, frame) : []),
        code(closer.text),
      ];
    };
    return [...printPieces(pieces.slice(0, -1), frame), { do: "expand", steps: close }];
  }
}

/** A `{` can stand on a wrapped line, so a `}` that starts its line says better how deep the block is. */
function closerIndent({ source, start, end }: Span, shift: Shift | undefined): string | undefined {
  const isBlock = source.text[start] === "{" && source.text[end - 1] === "}";
  return isBlock && lineBreaksAt(source, end - 1, -1) > 0
    ? shiftIndent(source.indentationAt(end - 1), shift)
    : undefined;
}

/** The comments in a node's source that neither lie in a child nor hang on one. */
function looseComments(node: K.KlassNode, span: Span): string[] {
  const taken = node.children.flatMap((child) => [child, ...child.comments]).flatMap((part) => originOf(part) ?? []);
  return commentSpans(span)
    .filter(({ start }) => !taken.some((part) => part.start <= start && start < part.end))
    .map(spanText);
}

/** Kotlin text for a tree. For an untouched file that is its source, and after an edit only the changed text differs. */
export function write(ast: AstLike | readonly AstLike[], { reuseSource = true }: WriteOptions = {}): string {
  const texts = listOf(ast).map((node) => {
    if (!isAst(node)) throw new TypeError("write takes a node or a list of nodes");
    if (shapeOf(node)) return new Writer(node as K.KlassNode, reuseSource).write();
    return flattenTerminal(node)
      .map(({ text }) => text)
      .join("");
  });
  return texts.join(listOf(ast).some(shapeOf) ? "\n" : "");
}
