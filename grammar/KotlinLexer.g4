/*
 * Kotlin's tokens, under the names that the official grammar gives them.
 *
 * White space, line breaks and comments are hidden tokens of their own, so '@', '?' and '!' are always
 * the *_NO_WS token. Like the compiler's lexer, this one leaves malformed literals ('ab', 0x, "\q") to
 * later analysis.
 *
 * `npm run generate` turns these rules into one DFA table. That rules out recursion, predicates and
 * non-greedy loops. Actions call src/parser/scanner.ts.
 */
lexer grammar KotlinLexer;

// SECTION: layout

ShebangLine : '#!' ~[\r\n]* {this.requireFileStart();} ;
BOM         : '\uFEFF' {this.requireFileStart();} -> channel(HIDDEN) ;
WS          : [ \t\f]+ -> channel(HIDDEN) ;
NL          : LineBreak -> channel(HIDDEN) ;
LineComment : '//' ~[\r\n]* -> channel(HIDDEN) ;
CommentOpen : '/*' -> more, pushMode(Comment) ;

fragment LineBreak : '\r\n' | '\r' | '\n' ;

// SECTION: punctuation

LPAREN           : '(' ;
RPAREN           : ')' ;
LSQUARE          : '[' ;
RSQUARE          : ']' ;
// Braces nest modes, so the '}' that ends "${...}" returns to the string.
LCURL            : '{' -> pushMode(DEFAULT_MODE) ;
RCURL            : '}' -> popMode ;
LANGLE           : '<' ;
RANGLE           : '>' ;
DOT              : '.' ;
COMMA            : ',' ;
COLON            : ':' ;
COLONCOLON       : '::' ;
SEMICOLON        : ';' ;
ARROW            : '->' ;
AT_NO_WS         : '@' ;
QUEST_NO_WS      : '?' ;
EXCL_NO_WS       : '!' ;
AMP              : '&' ;

// Reserved: no rule of the parser takes these.
RESERVED         : '...' ;
DOUBLE_ARROW     : '=>' ;
DOUBLE_SEMICOLON : ';;' ;
HASH             : '#' ;

// SECTION: operators

ADD              : '+' ;
SUB              : '-' ;
MULT             : '*' ;
DIV              : '/' ;
MOD              : '%' ;
INCR             : '++' ;
DECR             : '--' ;
CONJ             : '&&' ;
DISJ             : '||' ;
RANGE            : '..' ;
RANGE_UNTIL      : '..<' ;
LE               : '<=' ;
GE               : '>=' ;
EQEQ             : '==' ;
EQEQEQ           : '===' ;
EXCL_EQ          : '!=' ;
EXCL_EQEQ        : '!==' ;
ASSIGNMENT       : '=' ;
ADD_ASSIGNMENT   : '+=' ;
SUB_ASSIGNMENT   : '-=' ;
MULT_ASSIGNMENT  : '*=' ;
DIV_ASSIGNMENT   : '/=' ;
MOD_ASSIGNMENT   : '%=' ;
AS_SAFE          : 'as?' ;
NOT_IN           : '!in' ;
NOT_IS           : '!is' ;

// `!isEmpty` negates a name.
NegatedName : '!i' [ns] NamePart {this.keepFirstCharacter();} -> type(EXCL_NO_WS) ;

// SECTION: hard keywords

AS         : 'as' ;
BREAK      : 'break' ;
CLASS      : 'class' ;
CONTINUE   : 'continue' ;
DO         : 'do' ;
ELSE       : 'else' ;
FOR        : 'for' ;
FUN        : 'fun' ;
IF         : 'if' ;
IN         : 'in' ;
INTERFACE  : 'interface' ;
IS         : 'is' ;
OBJECT     : 'object' ;
PACKAGE    : 'package' ;
RETURN     : 'return' ;
SUPER      : 'super' ;
THIS       : 'this' ;
THROW      : 'throw' ;
TRY        : 'try' ;
TYPE_ALIAS : 'typealias' ;
TYPEOF     : 'typeof' ;
VAL        : 'val' ;
VAR        : 'var' ;
WHEN       : 'when' ;
WHILE      : 'while' ;

BREAK_AT    : 'break@' Name ;
CONTINUE_AT : 'continue@' Name ;
RETURN_AT   : 'return@' Name ;
SUPER_AT    : 'super@' Name ;
THIS_AT     : 'this@' Name ;

// SECTION: literals

BooleanLiteral   : 'true' | 'false' ;
NullLiteral      : 'null' ;
IntegerLiteral   : Digits ;
HexLiteral       : Hexadecimal ;
BinLiteral       : Binary ;
LongLiteral      : WholeNumber [lL] ;
UnsignedLiteral  : WholeNumber [uU] [lL]? ;
RealLiteral      : (Digits? '.' Digits Exponent? | Digits Exponent) [fF]? | Digits [fF] ;
CharacterLiteral : '\'' (~['\\\r\n] | '\\' ~[\r\n])* ['\\]? ;

fragment Digits      : [0-9] [0-9_]* ;
fragment HexDigit    : [0-9a-fA-F] ;
fragment Hexadecimal : '0' [xX] (HexDigit | '_')* ;
fragment Binary      : '0' [bB] [0-9_]* ;
fragment WholeNumber : Digits | Hexadecimal | Binary ;
fragment Exponent    : [eE] [+-]? [0-9_]* ;

// Leading dollars say how many it takes to start a template in this string.
QUOTE_OPEN        : '$'* '"' {this.openString();} -> pushMode(LineString) ;
TRIPLE_QUOTE_OPEN : '$'* '"""' {this.openString();} -> pushMode(MultiLineString) ;

// SECTION: names
// Lookahead tells names by token number: keep the modifiers together, and everything from ABSTRACT
// to Identifier in one run.

ABSTRACT    : 'abstract' ;
ACTUAL      : 'actual' ;
ANNOTATION  : 'annotation' ;
COMPANION   : 'companion' ;
CONST       : 'const' ;
CROSSINLINE : 'crossinline' ;
DATA        : 'data' ;
ENUM        : 'enum' ;
EXPECT      : 'expect' ;
EXTERNAL    : 'external' ;
FINAL       : 'final' ;
INFIX       : 'infix' ;
INLINE      : 'inline' ;
INNER       : 'inner' ;
INTERNAL    : 'internal' ;
LATEINIT    : 'lateinit' ;
NOINLINE    : 'noinline' ;
OPEN        : 'open' ;
OPERATOR    : 'operator' ;
OUT         : 'out' ;
OVERRIDE    : 'override' ;
PRIVATE     : 'private' ;
PROTECTED   : 'protected' ;
PUBLIC      : 'public' ;
REIFIED     : 'reified' ;
SEALED      : 'sealed' ;
SUSPEND     : 'suspend' ;
TAILREC     : 'tailrec' ;
VALUE       : 'value' ;
VARARG      : 'vararg' ;

// Use-site targets, also one run.
ALL         : 'all' ;
DELEGATE    : 'delegate' ;
FIELD       : 'field' ;
FILE        : 'file' ;
GET         : 'get' ;
PARAM       : 'param' ;
PROPERTY    : 'property' ;
RECEIVER    : 'receiver' ;
SET         : 'set' ;
SETPARAM    : 'setparam' ;

BY          : 'by' ;
CATCH       : 'catch' ;
CONSTRUCTOR : 'constructor' ;
CONTEXT     : 'context' ;
CONTRACT    : 'contract' ;
DYNAMIC     : 'dynamic' ;
FINALLY     : 'finally' ;
IMPORT      : 'import' ;
INIT        : 'init' ;
WHERE       : 'where' ;

Identifier : Name ;

fragment Name     : [\p{L}_] NamePart* | '`' ~[`\r\n]+ '`' ;
fragment NamePart : [\p{L}\p{Nd}_] ;

// The first alternative takes a run of dollars at once, which keeps lexing linear.
ErrorCharacter : '$'+ | . ;

// SECTION: comments, which nest

mode Comment;

DelimitedComment : '*/' -> channel(HIDDEN), popMode ;
InnerCommentOpen : '/*' -> more, pushMode(InnerComment) ;
CommentText      : CommentCharacters -> more ;

fragment CommentCharacters : ~[*/]+ | [*/] ;

mode InnerComment;

InnerCommentClose : '*/' -> more, popMode ;
DeeperCommentOpen : '/*' -> more, pushMode(InnerComment) ;
InnerCommentText  : CommentCharacters -> more ;

// SECTION: strings
// checkDollars() turns dollars that start no template in this string into text.

mode LineString;

QUOTE_CLOSE        : '"' -> popMode ;
LineStrText        : ~["\\$\r\n]+ | PlainDollars ;
LineStrEscapedChar : '\\u' HexDigit HexDigit HexDigit HexDigit | '\\' ~[\r\n]? ;
LineStrRef         : '$'+ Name {this.checkDollars();} ;
LineStrExprStart   : '$'+ '{' {this.checkDollars();} -> pushMode(DEFAULT_MODE) ;
// An unclosed string ends with its line, and the parser reports it.
LineStrBreak       : LineBreak -> type(NL), channel(HIDDEN), popMode ;

// A dollar is a token of its own, as in the official grammar. Longer runs stay whole to keep lexing linear.
fragment PlainDollars : '$' | '$$$' '$'* ;

mode MultiLineString;

TRIPLE_QUOTE_CLOSE    : '"""' '"'* -> popMode ;
MultiLineStringQuote  : '"' '"'? ;
MultiLineStrText      : ~["$]+ | PlainDollars ;
MultiLineStrRef       : '$'+ Name {this.checkDollars();} ;
MultiLineStrExprStart : '$'+ '{' {this.checkDollars();} -> pushMode(DEFAULT_MODE) ;
