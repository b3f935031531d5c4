// Enough of ANTLR's own notation to find the rules of a grammar file.
grammar G4;

grammarFile : header (setting | lexerMode | ruleSpec)* EOF ;

header : ('lexer' | 'parser')? 'grammar' name ';' ;

setting : ('options' | 'tokens' | 'channels' | '@' name) ACTION ;

lexerMode : 'mode' name ';' ;

ruleSpec : 'fragment'? name ':' alternatives ';' ('catch' SET ACTION)* ;

alternatives : alternative ('|' alternative)* ;

alternative : element* ('->' command (',' command)*)? ;

element : '~'? (reference | LITERAL ('..' LITERAL)? | SET | '.' | ACTION | '(' alternatives ')') ('?' | '*' | '+')* ;

reference : name ;

command : (name | 'mode') ('(' name ')')? ;

name : NAME ;

NAME    : [a-zA-Z_] [a-zA-Z0-9_]* ;
LITERAL : '\'' (~['\\] | '\\' .)* '\'' ;
SET     : '[' (~[\]\\] | '\\' .)* ']' ;
ACTION  : '{' (ACTION | ~[{}])* '}' ;
COMMENT : ('//' ~[\r\n]* | '/*' .*? '*/') -> channel(HIDDEN) ;
SPACE   : [ \t\r\n]+ -> skip ;
