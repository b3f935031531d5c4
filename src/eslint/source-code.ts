// A parsed file as ESLint sees it: places, the walk, and the comments that steer it.
import type { FileProblem, RulesConfig, SourceLocation, SourceRange } from "@eslint/core";
import { Directive, TextSourceCodeBase, VisitNodeStep } from "@eslint/plugin-kit";
import { walk } from "../core/walk.js";
import type { KlassComment, KlassFile, KlassNode } from "../klass/nodes.js";
import { write } from "../write/write.js";
import { commentParser, directiveIn } from "./directives.js";
import { editBetween } from "./fixes.js";
import { type Mirror, mirrorOf } from "./mirror.js";
import type { KotlinLanguageOptions, KotlinSourceCode } from "./types.js";
import { isUndecodable } from "./undecodable.js";

type InlineConfig = { config: { rules: RulesConfig }; loc: SourceLocation };

type Options = {
  LangOptions: KotlinLanguageOptions;
  RootNode: KlassFile;
  SyntaxElementWithLoc: KlassNode;
  ConfigNode: KlassComment;
};

export class SourceCode extends TextSourceCodeBase<Options> implements KotlinSourceCode {
  readonly comments: KlassComment[] = [];
  readonly #parents = new Map<KlassNode, KlassNode | undefined>();
  readonly #steps: VisitNodeStep[] = [];

  constructor(text: string, ast: KlassFile) {
    super({ text, ast, lineEndingPattern: /\r\n?|\n/ });
    const mirrors = new Map<unknown, Mirror>();
    const order: [KlassNode, 1 | 2][] = [];
    const enter = (node: KlassNode, parent: KlassNode | undefined): void => {
      order.push([node, 1]);
      this.#parents.set(node, parent);
      for (const comment of node.comments) this.#parents.set(comment, node);
      for (const comment of node.comments) this.comments.push(comment);
    };
    const exit = (node: KlassNode): void => {
      order.push([node, 2]);
      mirrors.set(node, mirrorOf(node, mirrors));
    };
    walk(
      ast,
      (node, { parent }) => enter(node as KlassNode, parent as KlassNode | undefined),
      (node) => exit(node as KlassNode),
    );
    this.comments.sort((a, b) => a.info.start.index - b.info.start.index);
    for (const [node, phase] of order)
      this.#steps.push(new VisitNodeStep({ target: mirrors.get(node)!, phase, args: [node, this.#parents.get(node)] }));
  }

  override getLoc({ info: { start, stop } }: KlassNode): SourceLocation {
    return { start: { line: start.line, column: start.column }, end: { line: stop.line, column: stop.column } };
  }

  override getRange({ info }: KlassNode): SourceRange {
    return [info.start.index, info.stop.index];
  }

  override getParent(node: KlassNode): KlassNode | undefined {
    return this.#parents.get(node);
  }

  override traverse(): VisitNodeStep[] {
    return this.#steps;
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
