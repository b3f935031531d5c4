// The names that can stand alone at a place.
import type * as K from "../../../klass/nodes.js";
import type { Site, Type } from "../../../names/model.js";
import { isExtension, nameOf, startsLikeAClass } from "../../../names/scopes/declarations.js";
import { implicitScopesAt } from "../../../names/scopes/implicit-receivers.js";
import { importedNames } from "../../../names/scopes/imports.js";
import { signaturesOf } from "../signature-help.js";
import { eachTopLevel, isExtensionOf, offerMembers, offerNearExtensions, offerStatics } from "./members.js";
import { Distance, type Offers } from "./offers.js";

function offerLocals(offers: Offers): void {
  for (let scope = offers.from.scope; scope; scope = scope.parent) {
    if (scope.is === "locals")
      for (const name of scope.names())
        for (const site of offers.fits(name) ? scope.find(name) : []) offers.declaration(name, site, Distance.Local);
    if (scope.is !== "receiver" || scope.owner.node.kind !== "KlassLambda" || scope.owner.node.parameters.length > 0)
      continue;
    if (offers.fits("it") && (scope.owner.file.binder.shapeOf(scope.owner).parameters?.length ?? 1) === 1)
      offers.declaration("it", scope.owner, Distance.Local);
  }
}

export function offerInScope(offers: Offers): void {
  const { from } = offers;
  offerLocals(offers);
  const receivers: Type[] = [];
  for (const scope of implicitScopesAt(from, from.scope)) {
    if ("statics" in scope) offerStatics(scope.statics, offers);
    else if (scope.type !== "missing" && scope.type.is !== "unknown") receivers.push(scope.type);
  }
  for (const receiver of receivers) offerMembers(receiver, offers);
  for (const receiver of receivers) offerNearExtensions(receiver, offers);
  eachTopLevel(offers, (name, site, distance) => {
    const isInReach =
      !isExtension(site) ||
      distance === Distance.Imported ||
      (!offers.has(name) && receivers.some((receiver) => isExtensionOf(site, receiver, from)));
    if (isInReach) offers.declaration(name, site, distance);
  });
  // Those of a missing library are known by their imports alone.
  for (const name of importedNames(from))
    if (!offers.has(name)) offers.plain(name, startsLikeAClass(name) ? "class" : "function", Distance.Package);
  for (const name of offers.typed === "" ? [] : from.file.binder.namesIn("java.lang", from.file))
    if (!offers.has(name)) offers.plain(name, "class", Distance.Library);
}

/** The parameters that the call has no named argument for yet. */
export function offerArgumentNames(argument: Site, offers: Offers): void {
  const call = argument.parent!;
  const given = (call.node as K.KlassCall).arguments.filter((each) => each !== argument.node).map(({ name }) => name);
  for (const { parameters } of signaturesOf(call)) {
    const canBeNamed = (site: Site | undefined): site is Site =>
      site !== undefined && (!site.file.isJava || call.node.kind === "KlassAnnotation");
    for (const site of parameters.map((each) => each.site).filter(canBeNamed))
      if (!given.includes(nameOf(site.node))) offers.plain(nameOf(site.node)!, "argument", Distance.Local);
  }
}

const KEYWORDS =
  `abstract annotation as break by catch class companion const constructor continue data do else enum false finally for
  fun if import in infix init inline inner interface internal is lateinit null object open operator override package private
  protected return sealed super suspend this throw true try typealias val value var vararg when while`.split(/\s+/);

export function offerKeywords(offers: Offers): void {
  for (const keyword of KEYWORDS) offers.plain(keyword, "keyword", Distance.Keyword);
}
