// Libraries that most runs never need. Loading them all would double the time that one small file takes.
import { createRequire } from "node:module";
import type IconvLite from "iconv-lite";
import type Ignore from "ignore";
import type * as Tinyglobby from "tinyglobby";
import type WriteFileAtomic from "write-file-atomic";

const load = createRequire(import.meta.url);

export const iconv = (): typeof IconvLite => load("iconv-lite") as typeof IconvLite;
export const ignore = (): typeof Ignore => load("ignore") as typeof Ignore;
export const tinyglobby = (): typeof Tinyglobby => load("tinyglobby") as typeof Tinyglobby;
export const writeFileAtomic = (): typeof WriteFileAtomic => load("write-file-atomic") as typeof WriteFileAtomic;
