import * as api from "../../src/index.js";
import { coloursOf } from "./colours.js";
import { type Answer, noRows, type Question, type Reply, type Request } from "./messages.js";
import { patternResult } from "./pattern-result.js";
import { annotationListing, detailsOf, type Listing, rangeOf, treeListing } from "./rows.js";
import { NO_USES, usesAt } from "./uses.js";

let latest: { readonly listing: Listing; readonly file: api.KlassFile; readonly project: api.Project } | undefined;

function answer(question: Question): Answer {
  const { text, script, view, selector } = question;
  const started = performance.now();
  const raw = api.parseRaw(text, { script, tolerant: true, filename: script ? "Main.kts" : "Main.kt" });
  const file = api.summary(raw).get()[0] as api.KlassFile;
  const milliseconds = performance.now() - started;
  const root = view === "raw" || view === "tokens" ? raw : file;
  // The listing comes first, as raw nodes are only the same objects once their parents have been read.
  const listing =
    view === "annotations"
      ? annotationListing(file)
      : treeListing(view === "tokens" ? api.flattenTerminal(raw) : [root]);
  let matched = new Set<api.Ast>();
  let selectorError: string | undefined;
  try {
    if (selector.trim() !== "") matched = new Set(api.select(root, selector));
  } catch (error) {
    selectorError = (error as Error).message;
  }
  latest = { listing, file, project: api.bind(file) };
  return {
    rows: listing.rows,
    colours: coloursOf(raw, file),
    problems: raw.diagnostics.map(({ start, stop, message }) => ({ from: start.index, to: stop.index, message })),
    matches: [...matched].map(rangeOf),
    matchedRows: listing.nodes.flatMap((node, row) => (matched.has(node as api.Ast) ? row : [])),
    selectorError,
    pattern: patternResult(file, question),
    milliseconds,
  };
}

function refusal(error: unknown): Answer {
  const limit = error instanceof api.KotlinLimitError ? error : undefined;
  const at = limit?.position?.index ?? 0;
  const problems = [{ from: at, to: at, message: limit?.reason.split(";")[0] ?? String(error) }];
  return {
    rows: noRows(),
    colours: [],
    problems,
    matches: [],
    matchedRows: [],
    selectorError: undefined,
    pattern: undefined,
    milliseconds: 0,
  };
}

function replyTo(request: Request): Reply {
  if ("row" in request) return { details: latest && detailsOf(latest.listing, request.row) };
  if ("offset" in request) return { uses: latest ? usesAt(latest.file, latest.project, request.offset) : NO_USES };
  try {
    return { answer: answer(request.question) };
  } catch (error) {
    latest = undefined;
    return { answer: refusal(error) };
  }
}

addEventListener("message", ({ data }: MessageEvent<Request>) => postMessage(replyTo(data)));
