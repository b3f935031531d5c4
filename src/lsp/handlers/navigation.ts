// The requests that lead from a name to other places.
import {
  type CallHierarchyItem,
  type CancellationToken,
  DocumentHighlightKind,
  type TextDocumentPositionParams,
  type WorkDoneProgressReporter,
} from "vscode-languageserver/node.js";
import type { Site } from "../../names/model.js";
import { definitionsAt, typeDefinitionsAt } from "../features/definition.js";
import {
  callItemsAt,
  implementationsAt,
  incomingCalls,
  type Item,
  outgoingCalls,
  subtypesOf,
  supertypesOf,
  typeItemsAt,
} from "../features/hierarchies.js";
import { type Cursor, declarationBehind, type Place, type Steps } from "../features/places.js";
import { highlightsAt, referencesAt } from "../features/references.js";
import { workspaceSymbols } from "../features/workspace-symbols.js";
import { rangeOf, symbolKindOf } from "../protocol.js";
import type { Session } from "../session.js";

function serveHierarchies(session: Session): void {
  const { connection, uris } = session;
  const itemOf = ({ name, kind, container, file, range, extent, key }: Item): CallHierarchyItem => ({
    ...{ name, kind: symbolKindOf(kind), detail: container, data: key },
    ...{ uri: uris.of(file), range: rangeOf(extent), selectionRange: rangeOf(range) },
  });
  const prepare = (find: (cursor: Cursor) => Item[]) => async (params: TextDocumentPositionParams) => {
    const cursor = await session.cursorAt(params);
    const items = cursor ? find(cursor) : [];
    return items.length > 0 ? items.map(itemOf) : null;
  };
  const from = async <Result>(
    item: CallHierarchyItem,
    answer: (site: Site, at: Pick<Cursor, "project">) => Result[] | Promise<Result[]>,
  ): Promise<Result[]> => {
    const project = await session.project();
    const site = declarationBehind(item.data as Item["key"], project);
    return site ? answer(site, { project }) : [];
  };
  const { callHierarchy, typeHierarchy } = connection.languages;
  typeHierarchy.onPrepare(prepare(typeItemsAt));
  typeHierarchy.onSupertypes(({ item }) => from(item, (site) => supertypesOf(site).map(itemOf)));
  typeHierarchy.onSubtypes(({ item }) => from(item, (site, at) => subtypesOf(site, at).map(itemOf)));
  callHierarchy.onPrepare(prepare(callItemsAt));
  callHierarchy.onIncomingCalls(({ item }, token, progress) =>
    from(item, async (site, at) => {
      const calls = await session.run("Finding callers", incomingCalls(site, at), token, progress);
      return calls.map((call) => ({ from: itemOf(call.item), fromRanges: call.ranges.map(rangeOf) }));
    }),
  );
  callHierarchy.onOutgoingCalls(({ item }) =>
    from(item, (site) =>
      outgoingCalls(site).map((call) => ({ to: itemOf(call.item), fromRanges: call.ranges.map(rangeOf) })),
    ),
  );
}

export function serveNavigation(session: Session): void {
  const { connection, uris } = session;
  const places = (find: (cursor: Cursor) => Place[]) => async (params: TextDocumentPositionParams) => {
    const cursor = await session.cursorAt(params);
    return cursor ? find(cursor).map(uris.locationOf) : null;
  };
  const search =
    <Params extends TextDocumentPositionParams>(
      title: string,
      find: (cursor: Cursor, params: Params) => Steps<Place[]>,
    ) =>
    async (params: Params, token: CancellationToken, progress: WorkDoneProgressReporter) => {
      session.live.forgetOtherFiles();
      const cursor = await session.cursorAt(params);
      return cursor ? (await session.run(title, find(cursor, params), token, progress)).map(uris.locationOf) : null;
    };
  connection.onDefinition(places(definitionsAt));
  connection.onDeclaration(places(definitionsAt));
  connection.onTypeDefinition(places(typeDefinitionsAt));
  connection.onImplementation(search("Finding implementations", implementationsAt));
  connection.onReferences(
    search("Finding references", (cursor, { context }) => referencesAt(cursor, context?.includeDeclaration ?? false)),
  );
  connection.onDocumentHighlight(async (params) => {
    const cursor = await session.cursorAt(params);
    const found = cursor ? highlightsAt(cursor) : [];
    return found.map(({ range, isWrite }) => ({
      range: rangeOf(range),
      kind: isWrite ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
    }));
  });
  connection.onWorkspaceSymbol(async ({ query }, token, progress) => {
    const items = await session.run(
      "Finding symbols",
      workspaceSymbols(await session.project(), query),
      token,
      progress,
    );
    return items.map((item) => ({
      name: item.name,
      kind: symbolKindOf(item.kind),
      containerName: item.container,
      location: uris.locationOf(item),
    }));
  });
  serveHierarchies(session);
}
