// Of hundreds of overloads, the few that are worth trying for a call, so that a call of each is not quadratic.
import { addTo } from "../memo.js";
import { Site, type Type, type Use } from "../model.js";
import { keywordOf } from "../scopes/declarations.js";
import { hasOtherForms } from "../scopes/platforms.js";
import { ancestryOf } from "../scopes/supertypes.js";
import { isLambda, isReference } from "./arguments.js";
import { ownSignature } from "./signatures.js";
import { functionTypeOf } from "../types/function-types.js";

const FEW = 60;

interface Index<Item> {
  /** By the class that an overload asks of its receiver, or else of its first argument. */
  readonly byClass: Map<Site, Item[]>;
  readonly others: Item[];
}

/** For each list: the index for plain calls, and that for calls on a receiver. */
const indexes = new WeakMap<object, Index<unknown>[]>();

function keyOf(site: Site, isExtensionCall: boolean): Site | undefined {
  if (keywordOf(site) !== "fun") return undefined;
  const { receiver, parameters } = ownSignature(site);
  const type = isExtensionCall ? receiver : parameters[0]?.type;
  return type?.is === "class" && !type.isPlatform && !functionTypeOf(type) && !hasOtherForms(type.site)
    ? type.site
    : undefined;
}

function firstType({ args }: Use): Type | undefined {
  const [first] = args ?? [];
  if (!first || first.name !== undefined || first.isSpread || isLambda(first.value) || isReference(first.value))
    return undefined;
  return first.value instanceof Site ? first.value.file.binder.typeOf(first.value) : first.value;
}

/** `items` has to be the same array each time. */
export function worthTrying<Item>(
  items: readonly Item[],
  siteOf: (item: Item) => Site,
  use: Use,
  receiver: Type | undefined,
): readonly Item[] {
  const type = items.length > FEW && use.mode === "call" ? (receiver ?? firstType(use)) : undefined;
  if (type?.is !== "class" || type.adaptsTo || hasOtherForms(type.site) || ancestryOf(type.site).others.length > 0)
    return items;
  if (!indexes.has(items)) indexes.set(items, []);
  const both = indexes.get(items) as Index<Item>[];
  const index = (both[Number(receiver !== undefined)] ??= indexOf(items, siteOf, receiver !== undefined));
  return [
    ...index.others,
    ...[...ancestryOf(type.site).classes.keys()].flatMap((site) => index.byClass.get(site) ?? []),
  ];
}

function indexOf<Item>(items: readonly Item[], siteOf: (item: Item) => Site, isExtensionCall: boolean): Index<Item> {
  const index: Index<Item> = { byClass: new Map(), others: [] };
  for (const item of items) {
    const key = keyOf(siteOf(item), isExtensionCall);
    if (key) addTo(index.byClass, key, item);
    else index.others.push(item);
  }
  return index;
}
