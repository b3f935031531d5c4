// A parsed file as ESLint sees it: places, the walk, and the comments that steer it.
import type {
  CallTraversalStep,
  FileProblem,
  RulesConfig,
  SourceLocation,
  SourceRange,
  VisitTraversalStep,
} from "@eslint/core";
import { Directive, TextSourceCodeBase } from "@eslint/plugin-kit";
import { originOf } from "../core/ast.js";
import { walk } from "../core/walk.js";
import type { KlassComment, KlassFile, KlassNode } from "../klass/nodes.js";
import { typeNameById } from "../klass/node-names.js";
import { shapeOf } from "../klass/shape.js";
import { write } from "../write/write.js";
import { commentParser, directiveIn } from "./directives.js";
import { editBetween } from "./fixes.js";
import { type Mirror, newMirror } from "./mirror.js";
import type { KotlinLanguageOptions, KotlinSourceCode } from "./types.js";
import { isUndecodable } from "./undecodable.js";

type InlineConfig = { config: { rules: RulesConfig }; loc: SourceLocation };

type Options = {
  LangOptions: KotlinLanguageOptions;
  RootNode: KlassFile;
  SyntaxElementWithLoc: KlassNode;
  ConfigNode: KlassComment;
};

interface Step extends VisitTraversalStep {
  readonly target: Mirror;
  readonly args: [node: KlassNode, parent: KlassNode | undefined];
}

/** The phase is 1 on the way down and 2 on the way up. */
const stepOf = (target: Mirror, phase: 1 | 2, args: Step["args"]): Step => ({ kind: 1, target, phase, args });

export class SourceCode extends TextSourceCodeBase<Options> implements KotlinSourceCode {
  readonly comments: KlassComment[] = [];
  /** A listener for a type of node, such as `KlassClass`, is called by its name, as ESLint's selectors know only the kinds. */
  readonly #steps: (Step | CallTraversalStep)[] = [];
  #entries: Map<KlassNode, Step> | undefined;

  constructor(text: string, ast: KlassFile) {
    super({ text, ast, lineEndingPattern: /\r\n?|\n/ });
    const mirrorOf = (node: KlassNode): Mirror => this.#entryOf(node)!.target;
    const open: Step[] = [];
    const openTypes: (string | undefined)[] = [];
    walk(
      ast,
      (each, { parent }) => {
        const node = each as KlassNode;
        const shape = shapeOf(node)!;
        const step = stepOf(newMirror(node, shape, mirrorOf), 1, [node, parent as KlassNode | undefined]);
        const typeName = typeNameById.get(shape.id);
        open.push(step);
        openTypes.push(typeName);
        this.#steps.push(step);
        if (typeName) this.#steps.push({ kind: 2, target: typeName, args: step.args });
        if (node.comments.length > 0) for (const comment of node.comments) this.comments.push(comment);
      },
      () => {
        const [{ target, args }, typeName] = [open.pop()!, openTypes.pop()];
        if (typeName) this.#steps.push({ kind: 2, target: `${typeName}:exit`, args });
        this.#steps.push(stepOf(target, 2, args));
      },
    );
    this.comments.sort((a, b) => originOf(a)!.start - originOf(b)!.start);
  }

  /** The step that enters a node, or a comment's owner. Most runs never ask, so the table is made when one does. */
  #entryOf(node: KlassNode): Step | undefined {
    if (!this.#entries) {
      this.#entries = new Map();
      for (const step of this.#steps)
        if (step.kind === 1 && step.phase === 1)
          for (const each of [step.args[0], ...step.args[0].comments]) this.#entries.set(each, step);
    }
    return this.#entries.get(node);
  }

  override getLoc({ info: { start, stop } }: KlassNode): SourceLocation {
    return { start: { line: start.line, column: start.column }, end: { line: stop.line, column: stop.column } };
  }

  override getRange({ info }: KlassNode): SourceRange {
    return [info.start.index, info.stop.index];
  }

  override getParent(node: KlassNode): KlassNode | undefined {
    const [entered, parent] = this.#entryOf(node)?.args ?? [];
    return entered === node ? parent : entered;
  }

  override traverse(): (Step | CallTraversalStep)[] {
    return this.#steps;
  }

  /** JavaScript's rules ask for this as they start. In a config for all files they get Kotlin's too, and find nothing there. */
  getAllComments(): never[] {
    return [];
  }

  fixFor(changed: KlassFile): { range: SourceRange; text: string } | null {
    if (isUndecodable(this.text)) return null;
    const after = write(changed);
    return after === this.text ? null : editBetween(this.text, after);
  }

  getInlineConfigNodes(): KlassComment[] {
    return this.comments.filter(directiveIn);
  }

  getDisableDirectives(): { directives: Directive[]; problems: FileProblem[] } {
    const directives: Directive[] = [];
    const problems: FileProblem[] = [];
    for (const node of this.getInlineConfigNodes()) {
      const { label, value, justification } = directiveIn(node)!;
      const loc = this.getLoc(node);
      if (label === "eslint-disable-line" && loc.start.line !== loc.end.line)
        problems.push({ ruleId: null, message: `${label} comment should not span multiple lines.`, loc });
      else if (label !== "eslint")
        directives.push(
          new Directive({ type: label.slice("eslint-".length) as Directive["type"], node, value, justification }),
        );
    }
    return { directives, problems };
  }

  applyInlineConfig(): { configs: InlineConfig[]; problems: FileProblem[] } {
    const configs: InlineConfig[] = [];
    const problems: FileProblem[] = [];
    for (const node of this.getInlineConfigNodes()) {
      const { label, value } = directiveIn(node)!;
      const result = label === "eslint" ? commentParser.parseJSONLikeConfig(value) : undefined;
      if (result?.ok) configs.push({ config: { rules: result.config }, loc: this.getLoc(node) });
      else if (result) problems.push({ ruleId: null, message: result.error.message, loc: this.getLoc(node) });
    }
    return { configs, problems };
  }
}
