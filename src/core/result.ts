import { shareAcrossCopies } from "./shared-errors.js";

/** Thrown by `get()` on a failure. */
export class AstError extends Error {
  static {
    shareAcrossCopies(this, "AstError");
  }

  override readonly name = "AstError";

  constructor(readonly errors: readonly string[]) {
    super(errors.join("\n"));
  }
}

interface ResultMethods<Value> {
  /** Empty for a success. */
  readonly errors: readonly string[];
  /** The value. A failure throws an `AstError`. */
  get(): Value;
  map<Next>(change: (value: Value) => Next): AstResult<Next>;
  flatMap<Next>(change: (value: Value) => AstResult<Next>): AstResult<Next>;
  onSuccess(callback: (value: Value) => void): AstResult<Value>;
  onFailure(callback: (errors: readonly string[]) => void): AstResult<Value>;
}

export type AstResult<Value> = AstSuccess<Value> | AstFailure<Value>;

const NO_ERRORS: readonly string[] = Object.freeze([]);

export class AstSuccess<Value> implements ResultMethods<Value> {
  readonly kind = "AstSuccess";

  constructor(readonly value: Value) {}

  get errors(): readonly string[] {
    return NO_ERRORS;
  }

  get(): Value {
    return this.value;
  }

  map<Next>(change: (value: Value) => Next): AstResult<Next> {
    return new AstSuccess(change(this.value));
  }

  flatMap<Next>(change: (value: Value) => AstResult<Next>): AstResult<Next> {
    return change(this.value);
  }

  onSuccess(callback: (value: Value) => void): AstResult<Value> {
    callback(this.value);
    return this;
  }

  onFailure(_callback: (errors: readonly string[]) => void): AstResult<Value> {
    return this;
  }
}

export class AstFailure<Value = never> implements ResultMethods<Value> {
  readonly kind = "AstFailure";

  constructor(readonly errors: readonly string[]) {}

  get(): Value {
    throw new AstError(this.errors);
  }

  map<Next>(_change: (value: Value) => Next): AstResult<Next> {
    return new AstFailure(this.errors);
  }

  flatMap<Next>(_change: (value: Value) => AstResult<Next>): AstResult<Next> {
    return new AstFailure(this.errors);
  }

  onSuccess(_callback: (value: Value) => void): AstResult<Value> {
    return this;
  }

  onFailure(callback: (errors: readonly string[]) => void): AstResult<Value> {
    callback(this.errors);
    return this;
  }
}
