export const HELP = `Usage: kotlin-ast COMMAND [OPTIONS] PATH...

A PATH is a file, a folder, a glob, or - for source on standard input.

Commands
  summary PATH...              print the typed summary tree
  raw PATH...                  print the raw tree of grammar rules
  tokens PATH...               print the tokens
  check PATH...                report syntax errors
  annotations PATH...          list annotations with their values
  query SELECTOR PATH...       find nodes, as in 'KlassCall[name="println"]'
  stubs PATH...                print declarations and KDoc without bodies
  transform -t SCRIPT PATH...  run a codemod and print a diff

Input
  --encoding NAME              for files without a byte order mark (default: UTF-8)
  --files-from FILE            also read the paths in FILE, one a line (- for standard input)
  --script                     read all files as scripts (default: those named .kts)
  --stdin-filename NAME        what to call standard input
  --tolerant                   go on past syntax errors; the status is still 1
  --max-size SIZE              the longest file, in characters (default: 10M)
  --max-depth N                the deepest nesting (default: 500)
  -j, --jobs N                 threads (default: all cores but one, if the input is large)

Output
  --json                       one JSON line a record
  --info                       summary, raw, tokens: show positions
  --name NAME                  annotations: only this simple or qualified name; may be repeated
  --qualify                    annotations: qualify class and enum names in values

Codemods
  -t, --transform SCRIPT       a module, or organize-imports, or remove-explicit-type
  --write                      replace the files
  --check                      give status 1 if anything would change

  -h, --help                   print this
  -v, --version                print the version

Exit status: 0 fine, 1 a file had a problem, 2 a wrong call.
`;
