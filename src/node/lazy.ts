// Libraries that most runs never need. Loading them all would double the time that one small file takes.
import { createRequire } from "node:module";
import type * as V8 from "node:v8";
import type * as LezerJava from "@lezer/java";
import type IconvLite from "iconv-lite";
import type Ignore from "ignore";
import type Picomatch from "picomatch";
import type * as Tinyglobby from "tinyglobby";

const load = createRequire(import.meta.url);

export const iconv = (): typeof IconvLite => load("iconv-lite") as typeof IconvLite;
export const ignore = (): typeof Ignore => load("ignore") as typeof Ignore;
export const javaParser = (): typeof LezerJava.parser => (load("@lezer/java") as typeof LezerJava).parser;
export const tinyglobby = (): typeof Tinyglobby => load("tinyglobby") as typeof Tinyglobby;
export const picomatch = (): typeof Picomatch => load("picomatch") as typeof Picomatch;
export const v8 = (): typeof V8 => load("node:v8") as typeof V8;
