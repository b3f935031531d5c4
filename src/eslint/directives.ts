// The comments that steer ESLint. In Kotlin, a comment may also just start with the word.
import { ConfigCommentParser } from "@eslint/plugin-kit";
import { originOf } from "../core/ast.js";
import { spanText } from "../core/source.js";
import type { KlassComment } from "../klass/nodes.js";

export const commentParser = new ConfigCommentParser();

const LABEL = /^\s*eslint(?:-enable|-disable(?:(?:-next)?-line)?)?(?:\s|$)/;
const RULE_NAMES = /^(?:[^\s,]+\s*(?:,\s*|$))*$/;
const RULE_WITH_SEVERITY = /^\{?\s*[^\s:]+\s*:[\s["']*(?:off|warn|error|[012])\b/i;
/** It starts with a plugin's rule, or with a word and a colon. What follows may be a mistake, which has to be reported. */
const MEANT_AS_CONFIG = /^(?:\{|["']?@?[\w-]+\/[\w/-]*-)/;

function isProse(label: string, value: string, { commentType }: KlassComment): boolean {
  if (label !== "eslint") return commentType === "line" && !label.endsWith("-line") && !RULE_NAMES.test(value);
  if (MEANT_AS_CONFIG.test(value) || RULE_WITH_SEVERITY.test(value)) return false;
  return commentType === "line" || !/^[^\s:]+\s*:/.test(value);
}

export function directiveIn(comment: KlassComment): ReturnType<ConfigCommentParser["parseDirective"]> {
  if (!comment.text.includes("eslint")) return undefined;
  // ESLint's fix looks for the list of rules in the file, so it needs the file's own line breaks.
  const content = spanText(originOf(comment)!).slice(2, comment.commentType === "line" ? undefined : -2);
  const directive = LABEL.test(content) ? commentParser.parseDirective(content) : undefined;
  return directive && !isProse(directive.label, directive.value, comment) ? directive : undefined;
}
