// Takes out of antlr-ng's parser what only antlr4ng's parse tree and ALL(*) simulator would read.
// That is most of the file, and it costs time both to load and to run.

type Replacer = string | ((match: string, ...groups: string[]) => string);

/** Fails where a new antlr-ng writes something else, so that no step is skipped in silence. */
function edit(text: string, pattern: RegExp, replacer: Replacer): string {
  if (!new RegExp(pattern).test(text)) throw new Error(`antlr-ng's output has no match for ${String(pattern)}`);
  return text.replace(pattern, replacer as string);
}

/** The source of each predicate, by its number in the ATN. */
export function predicatesOf(parser: string): Map<number, string> {
  const cases = parser.slice(parser.indexOf("_sempred(localContext: ")).matchAll(/case (\d+):\s+return (.*);/g);
  return new Map([...cases].map(([, index, source]) => [Number(index), source!]));
}

const DEFAULT_CATCH = String.raw`catch \(re\) \{\nif \(re instanceof[^]*?throw re;\n\}\n\}\n`;
const PREDICATE = String.raw`if \(!\(.*\)\) \{\nthrow this\.createFailedPredicateException.*\n\}\n`;

function slimRule(rule: string): string {
  const exit = String.raw`finally \{\nthis\.exitRule\(\);\n\}\nreturn localContext;`;
  // A failure is thrown once, straight to the nearest rule with a catch clause of its own.
  const recovers = !new RegExp(DEFAULT_CATCH).test(rule);
  const body = recovers
    ? edit(rule, /this\.enterRule/, "const node = this.enterRule")
    : edit(edit(rule, /try \{\n/, ""), new RegExp(String.raw`\}\n${DEFAULT_CATCH}`), "");
  return edit(body, new RegExp(exit), "this.exitRule();");
}

function indent(code: string): string {
  let depth = 1;
  const lines = code.split("\n").map((line) => {
    if (line.startsWith("}")) depth--;
    const indented = "  ".repeat(depth) + line;
    if (line.endsWith("{")) depth++;
    return indented;
  });
  return lines.join("\n");
}

/** ANTLR wraps every element in braces that scope nothing. */
function withoutBareBlocks(code: string): string {
  const bare: boolean[] = [];
  const lines = code.split("\n").filter((line) => {
    const closesBare = line.startsWith("}") && bare.pop()!;
    if (line.endsWith("{")) bare.push(line === "{");
    return !closesBare && line !== "{";
  });
  return lines.join("\n");
}

export function slimParser(parser: string): string {
  const start = parser.search(/^ {4}public \w+\(\): \w+Context \{$/m);
  let rules = parser.slice(start, parser.indexOf("    public override sempred(")).replace(/^\s+/gm, "").trim();
  const steps: [RegExp, Replacer][] = [
    [/^(?:let localContext = |this\.(?:state = |errorHandler\.(?:sync|reportMatch)\(|enterOuterAlt\()).*\n/gm, ""],
    [/^public \w+\(\): \w+Context \{$[^]*?return localContext;/gm, slimRule],
    [/^public (\w+)\(\): \w+Context/gm, "$1(): void"],
    [/enterRule\(localContext, \d+, KotlinParser\.RULE_(\w+)\)/g, "enterRule(null, 0, R.$1)"],
    [/KotlinParser\.EOF/g, "-1"],
    [/KotlinParser\./g, "T."],
    [/this\.tokenStream\.LA\(1\)/g, "this.kinds[this.position]!"],
    [/this\.interpreter\.adaptivePredict\(this\.tokenStream, (\d+), this\.context\) ?/g, "this.predict($1)"],
    [/ && alternative !== antlr\.ATN\.INVALID_ALT_NUMBER/g, ""],
    // Prediction has just asked the predicate. Only the first round of a `+` loop is entered without it.
    [
      new RegExp(
        String.raw`((?<!\(alternative\) \{\n)case \d+:\n|alternative === 1\) \{\n)((?:\{\n)*)${PREDICATE}`,
        "g",
      ),
      "$1$2",
    ],
    [/throw (?:this\.createFailedPredicateException|new antlr\.NoViableAltException)\(.*\);/g, "this.noAlternative();"],
    [/this\.errorHandler\.recoverInline\(this\);/g, "this.noAlternative();"],
  ];
  for (const [pattern, replacer] of steps) rules = edit(rules, pattern, replacer);
  const header = parser.match(/^import .* from "\.\..*$/gm)!.join("\n");
  return `${header}
import * as R from "./rules.js";
import * as T from "./tokens.js";

export abstract class KotlinParser extends ParserBase {
${indent(withoutBareBlocks(rules))}
}
`;
}
