// The annotations by which Java code says whether a value can be null.

/** Their packages, as the Kotlin compiler knows them. */
const PACKAGES: ReadonlySet<string> = /* @__PURE__ */ new Set([
  "android.annotation",
  "android.support.annotation",
  "androidx.annotation",
  "com.android.annotations",
  "edu.umd.cs.findbugs.annotations",
  "io.reactivex.annotations",
  "io.reactivex.rxjava3.annotations",
  "jakarta.annotation",
  "javax.annotation",
  "lombok",
  "org.checkerframework.checker.nullness.compatqual",
  "org.checkerframework.checker.nullness.qual",
  "org.eclipse.jdt.annotation",
  "org.jetbrains.annotations",
  "org.jspecify.annotations",
  "org.jspecify.nullness",
  // These two reach the compiler as nicknames of JSR 305's.
  "org.springframework.lang",
  "reactor.util.annotation",
]);

export function nullabilityOf(qualifiedName: string): "nullable" | "notNull" | undefined {
  const dot = qualifiedName.lastIndexOf(".");
  if (!PACKAGES.has(qualifiedName.slice(0, dot))) return undefined;
  const name = qualifiedName.slice(dot + 1);
  if (/^(?:Nullable|NullableDecl|CheckForNull|PossiblyNull|RecentlyNullable)$/.test(name)) return "nullable";
  return /^(?:NotNull|NonNull|Nonnull|NonNullDecl|RecentlyNonNull)$/.test(name) ? "notNull" : undefined;
}
