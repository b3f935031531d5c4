/*
 * Kotlin 2.4, with the official grammar's rule names and tree shape. Where that grammar and the
 * compiler's parser differ, this one follows the compiler.
 *
 * It is not for use on its own: its predicates and actions call src/parser/, and it counts on ordered choice.
 *
 * How to read it:
 *  - Choices are ordered. The parser takes the first alternative that can start with the next token and
 *    whose leading predicate holds. Loops and optional parts are greedy. Nothing backtracks.
 *  - Line breaks are hidden. `this.sameLine()` marks the places where one matters.
 *  - `look.*` predicates (src/parser/lookahead) peek further. `check.*` actions (src/parser/checks.ts)
 *    reject what the rules alone would let through.
 *  - A mistake unwinds to the nearest list item with a `catch` clause, which becomes `unparsed`.
 *  - Rules marked "new" are not in the official grammar, which stops at Kotlin 1.9.
 */
parser grammar KotlinParser;

options {
    tokenVocab = KotlinLexer;
    superClass = ParserBase;
}

@header {
import { ParserBase } from "../src/parser/parser-base.js";
import * as check from "../src/parser/checks.js";
import * as look from "../src/parser/lookahead/index.js";
}

// SECTION: files

kotlinFile
    : shebangLine? ({look.fileAnnotation(this)}? fileAnnotation)* packageHeader importList semis?
      (topLevelObject | unparsed semis?)* EOF
    ;

// Gradle takes `plugins {}` and its kin out of a script before it compiles it, so there imports may follow them.
script
    : shebangLine? ({look.fileAnnotation(this)}? fileAnnotation)* packageHeader importList semis?
      (({look.lateImport(this)}? importHeader | statement | unparsed) semis?)* EOF
    ;

shebangLine : ShebangLine ;

fileAnnotation
    : AT_NO_WS {check.touchesPrevious(this);} FILE COLON (LSQUARE unescapedAnnotation+ RSQUARE | unescapedAnnotation)
    ;
    catch [error] {this.recover(error, node);}

packageHeader : (PACKAGE ({look.semicolon(this)}? | {check.sameLine(this);} identifier) semi?)? ;
    catch [error] {this.recover(error, node);}

importList : importHeader* ;

importHeader
    : IMPORT {check.sameLine(this);} identifier (DOT MULT | importAlias)? semi?
    ;
    catch [error] {this.recover(error, node);}

importAlias : AS {check.sameLine(this);} simpleIdentifier ;

topLevelObject : declaration semis? ;
    catch [error] {this.recover(error, node);}

// New. Text that fits no other rule. Error recovery decides how far it reaches.
unparsed : {check.unparsed(this);} . ;
    catch [error] {this.recover(error, node);}

// SECTION: declarations

declaration
    : {look.functionDeclaration(this)}? functionDeclaration
    | {look.propertyDeclaration(this)}? propertyDeclaration
    | {look.classDeclaration(this)}? classDeclaration
    | {look.objectDeclaration(this)}? objectDeclaration
    | {look.typeAlias(this)}? typeAlias
    ;

typeAlias : modifiers? TYPE_ALIAS simpleIdentifier typeParameters? ASSIGNMENT type ;

// SECTION: classes

classDeclaration
    : modifiers? (CLASS | FUN? INTERFACE) simpleIdentifier typeParameters?
      ({look.primaryConstructor(this)}? primaryConstructor)?
      (COLON delegationSpecifiers)? typeConstraints?
      ({look.enumClassBody(this)}? enumClassBody | classBody)?
    ;

objectDeclaration
    : modifiers? OBJECT simpleIdentifier typeParameters?
      ({look.primaryConstructor(this)}? primaryConstructor)?
      (COLON delegationSpecifiers)? typeConstraints? classBody?
    ;

// As in the compiler, any word after `object` is the name, even an `init` or a `private` on the next line.
companionObject
    : modifiers? COMPANION ({look.dataObject(this)}? DATA | modifiers)? OBJECT
      simpleIdentifier? typeParameters?
      ({look.primaryConstructor(this)}? primaryConstructor)?
      (COLON delegationSpecifiers)? typeConstraints? classBody?
    ;

// New.
companionBlock : COMPANION classBody ;

// The compiler's parser lets `class A private ()` through, and leaves the missing keyword to later analysis.
primaryConstructor : modifiers? (CONSTRUCTOR | modifier)? classParameters ;

classParameters : LPAREN (classParameter ({look.anotherItem(this)}? COMMA classParameter)* COMMA?)? RPAREN ;

classParameter : modifiers? (VAL | VAR)? simpleIdentifier COLON type (ASSIGNMENT expression)? ;

delegationSpecifiers : annotatedDelegationSpecifier (COMMA annotatedDelegationSpecifier)* ;

annotatedDelegationSpecifier : annotation* delegationSpecifier ;

delegationSpecifier
    : {look.constructorInvocation(this)}? constructorInvocation
    | {look.explicitDelegation(this)}? explicitDelegation
    | {look.suspendFunctionType(this)}? SUSPEND functionType
    | {look.functionType(this)}? functionType
    | {look.userType(this)}? userType
    | type
    ;

constructorInvocation : ({look.userType(this)}? userType | type) valueArguments ;

// In `class A : B by b { }` the braces are the class body, not a lambda passed to `b`.
explicitDelegation
    : ({look.functionType(this)}? functionType | {look.userType(this)}? userType | type) BY
      {this.forbidTrailingLambdas(true);} expression {this.forbidTrailingLambdas(false);}
    ;

typeParameters : LANGLE typeParameter ({look.anotherItem(this)}? COMMA typeParameter)* COMMA? RANGLE ;

typeParameter : typeParameterModifiers? simpleIdentifier (COLON type)? ;

typeConstraints : {check.hasTypeParameters(this);} WHERE typeConstraint (COMMA typeConstraint)* ;

typeConstraint : annotation* simpleIdentifier COLON type ;

classBody : LCURL classMemberDeclarations RCURL ;

enumClassBody
    : LCURL ({look.enumEntry(this)}? enumEntries)? {check.enumEntriesEnd(this);} SEMICOLON? classMemberDeclarations RCURL
    ;

enumEntries : enumEntry ({look.anotherEnumEntry(this)}? COMMA enumEntry)* COMMA? ;

enumEntry : modifiers? {check.enumEntryName(this);} simpleIdentifier valueArguments? classBody? ;

// SECTION: class members

classMemberDeclarations : semis? ((classMemberDeclaration | {look.insideBraces(this)}? unparsed) semis?)* ;

classMemberDeclaration
    : {look.companionBlock(this)}? companionBlock
    | {look.companionObject(this)}? companionObject
    | {look.anonymousInitializer(this)}? anonymousInitializer
    | {look.secondaryConstructor(this)}? secondaryConstructor
    | declaration
    ;
    catch [error] {this.recover(error, node);}

anonymousInitializer : modifiers? INIT block ;

secondaryConstructor : modifiers? CONSTRUCTOR functionValueParameters (COLON constructorDelegationCall)? block? ;

constructorDelegationCall : (THIS | SUPER) valueArguments ;

// SECTION: functions

functionDeclaration
    : modifiers? FUN typeParameters? ({look.receiver(this)}? receiverType DOT)?
      simpleIdentifier? ({look.firstTypeParameters(this)}? typeParameters)?
      functionValueParameters (COLON type)?
      (functionContract typeConstraints? | typeConstraints functionContract?)? functionBody?
    ;

functionValueParameters
    : LPAREN (functionValueParameter ({look.anotherItem(this)}? COMMA functionValueParameter)* COMMA?)? RPAREN
    ;

functionValueParameter
    : parameterModifiers? (VAL | VAR)? ({look.typedParameter(this)}? parameter | parameterWithOptionalType)
      (ASSIGNMENT expression)?
    ;

parametersWithOptionalType
    : LPAREN (
          functionValueParameterWithOptionalType
          ({look.anotherItem(this)}? COMMA functionValueParameterWithOptionalType)* COMMA?
      )? RPAREN
    ;

functionValueParameterWithOptionalType
    : parameterModifiers? (VAL | VAR)? parameterWithOptionalType (ASSIGNMENT expression)?
    ;

parameter : simpleIdentifier COLON type ;

parameterWithOptionalType : simpleIdentifier (COLON type)? ;

functionBody : block | ASSIGNMENT expression ;

// New.
functionContract : CONTRACT LSQUARE (expression ({look.anotherItem(this)}? COMMA expression)* COMMA?)? RSQUARE ;

// New. A bare type is the older context receiver.
contextParameters : CONTEXT LPAREN contextParameter ({look.anotherItem(this)}? COMMA contextParameter)* COMMA? RPAREN ;

// New.
contextParameter
    : {look.namedParameter(this)}? parameterModifiers? (VAL | VAR)? parameter (ASSIGNMENT expression)?
    | ({look.label(this)}? label)? type
    ;

// SECTION: properties

propertyDeclaration
    : {look.fullDestructuring(this)}? modifiers? {check.isLocal(this);} multiVariableDeclaration (ASSIGNMENT expression)?
    | modifiers? (VAL | VAR) typeParameters? ({look.receiver(this)}? receiverType DOT)?
      ({check.isLocal(this);} multiVariableDeclaration | {check.propertyName(this);} variableDeclaration)
      typeConstraints? (ASSIGNMENT expression | propertyDelegate)?
      ({look.accessor(this)}? semi? ({look.getter(this)}? getter | {look.setter(this)}? setter | backingField))*
      {check.propertyEnd(this);}
    ;

variableDeclaration : annotation* simpleIdentifier (COLON type)? ;

// Square brackets destructure by position.
multiVariableDeclaration
    : (LPAREN | LSQUARE) {check.entryForm(this);} ({look.plainEntry(this)}? variableDeclaration | destructuringEntry)
      (
          {look.anotherItem(this)}? COMMA {check.entryForm(this);}
          ({look.plainEntry(this)}? variableDeclaration | destructuringEntry)
      )* COMMA?
      {check.closesBracket(this);} (RPAREN | RSQUARE)
    ;

propertyDelegate : BY expression ;

getter : modifiers? GET (LPAREN RPAREN (COLON type)? functionContract? functionBody)? ;

setter
    : modifiers? SET (LPAREN functionValueParameterWithOptionalType COMMA? RPAREN (COLON type)? functionContract? functionBody)?
    ;

// New.
backingField : modifiers? FIELD (COLON type)? (ASSIGNMENT expression)? ;

// New. `val a` and `a = name` destructure by name.
destructuringEntry : modifiers? (VAL | VAR)? variableDeclaration (ASSIGNMENT simpleIdentifier)? ;

// SECTION: types

type
    : typeModifiers? (
          {look.functionType(this)}? functionType
        | {look.nullableType(this)}? nullableType
        | {look.definitelyNonNullableType(this)}? definitelyNonNullableType
        | parenthesizedType
        | typeReference
      )
    ;

// `dynamic` is a name to the parser, as in the official trees. The summary tells it apart.
typeReference : userType ;

nullableType : (typeReference | parenthesizedType) ({look.quest(this)}? quest)+ ;

quest : QUEST_NO_WS ;

userType : simpleUserType ({look.qualifiedType(this)}? DOT simpleUserType)* {check.typeEnd(this);} ;

simpleUserType : simpleIdentifier typeArguments? ;

typeArguments : LANGLE typeProjection ({look.anotherItem(this)}? COMMA typeProjection)* COMMA? RANGLE ;

typeProjection : typeProjectionModifiers? (MULT | type) ;

typeProjectionModifiers : typeProjectionModifier+ ;

typeProjectionModifier : {look.variance(this)}? varianceModifier | annotation ;

functionType
    : ({look.typeContext(this)}? contextParameters)? ({look.functionTypeReceiver(this)}? receiverType DOT)?
      functionTypeParameters ARROW type
    ;

functionTypeParameters
    : LPAREN (
          ({look.plainParameter(this)}? parameter | {look.namedParameter(this)}? functionValueParameter | type)
          (
              {look.anotherItem(this)}? COMMA
              ({look.plainParameter(this)}? parameter | {look.namedParameter(this)}? functionValueParameter | type)
          )* COMMA?
      )? RPAREN
    ;

parenthesizedType : LPAREN type RPAREN ;

receiverType : typeModifiers? ({look.nullableReceiver(this)}? nullableType | parenthesizedType | typeReference) ;

parenthesizedUserType : LPAREN (userType | parenthesizedUserType) RPAREN ;

definitelyNonNullableType
    : ({look.nullableReceiver(this)}? nullableType | userType | {look.parenthesizedUserType(this)}? parenthesizedUserType | parenthesizedType)
      AMP
      ({look.lastIntersected(this)}? typeModifiers? (userType | parenthesizedUserType) | type)
    ;

// SECTION: statements

statements
    : semis? ((statement {check.statementEnd(this);} | {look.insideBraces(this)}? unparsed) semis?)*
    ;

statement
    : ({look.statementPrefix(this)}? (label | annotation))* (
          {look.declarationAsStatement(this)}? declaration
        | {look.assignment(this)}? assignment
        | {look.loopAsStatement(this)}? loopStatement
        | expression
      )
    ;
    catch [error] {this.recover(error, node);}

label : simpleIdentifier AT_NO_WS ;

controlStructureBody : {look.block(this)}? (annotation | label)* block | statement ;

block : LCURL statements RCURL ;

loopStatement : forStatement | whileStatement | doWhileStatement ;

forStatement
    : FOR LPAREN ({look.loopVariableModifiers(this)}? modifiers | annotation+)? (VAL | VAR)?
      (variableDeclaration | multiVariableDeclaration (COLON type)?) IN expression RPAREN
      (controlStructureBody | {look.semicolon(this)}?)
    ;

whileStatement : WHILE LPAREN expression RPAREN (controlStructureBody | {look.semicolon(this)}?) ;

doWhileStatement : DO ({look.doBody(this)}? controlStructureBody)? WHILE LPAREN expression RPAREN ;

assignment
    : {look.directAssignment(this)}? directlyAssignableExpression ASSIGNMENT expression
    | assignableExpression assignmentAndOperator expression
    ;

directlyAssignableExpression
    : {look.suffixedTarget(this)}? postfixUnaryExpression assignableSuffix
    | simpleIdentifier
    | parenthesizedDirectlyAssignableExpression
    ;

parenthesizedDirectlyAssignableExpression : LPAREN directlyAssignableExpression RPAREN ;

// The official parenthesizedAssignableExpression can never be reached: a prefixUnaryExpression covers it.
assignableExpression : prefixUnaryExpression ;

assignableSuffix : typeArguments | indexingSuffix | navigationSuffix ;

semi : SEMICOLON ;

semis : SEMICOLON+ ;

// SECTION: operators, from the loosest to the tightest

// The compiler's parser takes an assignment wherever it takes an expression.
expression : disjunction ({this.sameLine()}? (ASSIGNMENT | assignmentAndOperator) disjunction)* ;

disjunction : conjunction (DISJ conjunction)* ;

conjunction : equality (CONJ equality)* ;

equality : comparison ({this.sameLine()}? equalityOperator comparison)* ;

comparison : genericCallLikeComparison ({this.sameLine()}? comparisonOperator genericCallLikeComparison)* ;

// Generic calls are postfix suffixes. This rule only keeps the official shape.
genericCallLikeComparison : infixOperation ;

infixOperation : elvisExpression ({this.sameLine()}? (inOperator elvisExpression | isOperator type))* ;

elvisExpression : infixFunctionCall ({look.elvis(this)}? elvis infixFunctionCall)* ;

elvis : QUEST_NO_WS COLON ;

infixFunctionCall : rangeExpression ({this.sameLine()}? simpleIdentifier rangeExpression)* ;

rangeExpression : additiveExpression ({this.sameLine()}? (RANGE | RANGE_UNTIL) additiveExpression)* ;

additiveExpression : multiplicativeExpression ({this.sameLine()}? additiveOperator multiplicativeExpression)* ;

multiplicativeExpression : asExpression ({this.sameLine()}? multiplicativeOperator asExpression)* ;

asExpression : prefixUnaryExpression (asOperator type)* ;

prefixUnaryExpression : unaryPrefix* postfixUnaryExpression ;

unaryPrefix : {look.prefixAnnotation(this)}? annotation | {look.label(this)}? label | prefixUnaryOperator ;

postfixUnaryExpression : primaryExpression ({look.postfixSuffix(this)}? postfixUnarySuffix)* ;

postfixUnarySuffix
    : postfixUnaryOperator
    | typeArguments {this.endCall();}
    | callSuffix {this.endCall();}
    | indexingSuffix
    | navigationSuffix
    ;

indexingSuffix : LSQUARE expression ({look.anotherItem(this)}? COMMA expression)* COMMA? RSQUARE ;

navigationSuffix
    : {look.reference(this)}? memberAccessOperator (simpleIdentifier | CLASS) {check.referenceEnd(this);}
    | memberAccessOperator {check.selector(this);} (simpleIdentifier | parenthesizedExpression | primaryExpression)
    ;

callSuffix : valueArguments ({look.trailingLambda(this)}? annotatedLambda)? | annotatedLambda ;

annotatedLambda : (annotation | label)* lambdaLiteral ;

valueArguments : LPAREN (valueArgument ({look.anotherItem(this)}? COMMA valueArgument)* COMMA?)? RPAREN ;

valueArgument
    : {look.prefixAnnotation(this)}? annotation expression
    | ({look.namedArgument(this)}? simpleIdentifier ASSIGNMENT)? MULT? expression
    ;

assignmentAndOperator : ADD_ASSIGNMENT | SUB_ASSIGNMENT | MULT_ASSIGNMENT | DIV_ASSIGNMENT | MOD_ASSIGNMENT ;

equalityOperator : EQEQ | EXCL_EQ | EQEQEQ | EXCL_EQEQ ;

comparisonOperator : LANGLE | RANGLE | LE | GE ;

inOperator : IN | NOT_IN ;

isOperator : IS | NOT_IS ;

additiveOperator : ADD | SUB ;

multiplicativeOperator : MULT | DIV | MOD ;

asOperator : AS | AS_SAFE ;

prefixUnaryOperator : ADD | SUB | INCR | DECR | excl ;

postfixUnaryOperator : INCR | DECR | EXCL_NO_WS excl ;

excl : EXCL_NO_WS ;

memberAccessOperator : DOT | {look.safeNav(this)}? safeNav | quest* COLONCOLON ;

safeNav : QUEST_NO_WS DOT ;

// SECTION: primary expressions

// The compiler's parser takes loops and declarations here too, and leaves them to later analysis.
primaryExpression
    : {look.functionLiteral(this)}? functionLiteral
    | simpleIdentifier
    | parenthesizedExpression
    | literalConstant
    | stringLiteral
    | callableReference
    | objectLiteral
    | collectionLiteral
    | thisExpression
    | superExpression
    | ifExpression
    | whenExpression
    | tryExpression
    | jumpExpression
    | loopStatement
    | {look.declarationAsExpression(this)}? {check.operandDeclaration(this);} declaration
    ;

parenthesizedExpression : LPAREN expression RPAREN ;

collectionLiteral : LSQUARE (expression ({look.anotherItem(this)}? COMMA expression)* COMMA?)? RSQUARE ;

literalConstant
    : IntegerLiteral | HexLiteral | BinLiteral | LongLiteral | UnsignedLiteral | RealLiteral
    | CharacterLiteral | BooleanLiteral | NullLiteral
    ;

// With a receiver, `::` is a navigationSuffix.
callableReference : COLONCOLON (simpleIdentifier | CLASS) {check.referenceEnd(this);} ;

functionLiteral : lambdaLiteral | anonymousFunction ;

lambdaLiteral : LCURL ({look.lambdaParameters(this)}? lambdaParameters? ARROW)? statements RCURL ;

lambdaParameters : lambdaParameter ({look.anotherItem(this)}? COMMA lambdaParameter)* COMMA? ;

lambdaParameter : variableDeclaration | multiVariableDeclaration (COLON type)? ;

anonymousFunction
    : contextParameters? FUN typeParameters? ({look.receiver(this)}? type DOT)? parametersWithOptionalType (COLON type)?
      (functionContract typeConstraints? | typeConstraints functionContract?)? functionBody?
    ;

objectLiteral : OBJECT (COLON delegationSpecifiers)? classBody ;

thisExpression : THIS {check.noLooseLabel(this);} | THIS_AT ;

superExpression
    : SUPER ({look.superType(this)}? LANGLE type RANGLE)? ({look.superLabel(this)}? AT_NO_WS simpleIdentifier | {check.noLooseLabel(this);})
    | SUPER_AT
    ;

// SECTION: strings

stringLiteral : lineStringLiteral | multiLineStringLiteral ;

lineStringLiteral : QUOTE_OPEN (lineStringContent | lineStringExpression)* QUOTE_CLOSE ;

lineStringContent : LineStrText | LineStrEscapedChar | {check.templateName(this);} LineStrRef ;

lineStringExpression : LineStrExprStart expression RCURL ;

multiLineStringLiteral : TRIPLE_QUOTE_OPEN (multiLineStringContent | multiLineStringExpression)* TRIPLE_QUOTE_CLOSE ;

multiLineStringContent : MultiLineStrText | MultiLineStringQuote | {check.templateName(this);} MultiLineStrRef ;

multiLineStringExpression : MultiLineStrExprStart expression RCURL ;

// SECTION: control flow

ifExpression
    : IF LPAREN expression RPAREN (controlStructureBody | {look.emptyBranch(this)}?)
      ({look.elseBranch(this)}? SEMICOLON? ELSE (controlStructureBody | {look.semicolon(this)}?))?
    ;

whenExpression : WHEN whenSubject? LCURL (whenEntry | {look.insideBraces(this)}? unparsed)* RCURL ;

whenSubject : LPAREN ({look.subjectVariable(this)}? annotation* VAL variableDeclaration ASSIGNMENT)? expression RPAREN ;

whenEntry
    : (
          ELSE
        | {this.ignoreLineBreaks(true);} whenCondition ({look.anotherItem(this)}? COMMA whenCondition)* COMMA?
          {this.ignoreLineBreaks(false);}
      ) whenGuard? ARROW controlStructureBody semi?
    ;
    catch [error] {this.recover(error, node);}

whenCondition : rangeTest | typeTest | expression ;

// New.
whenGuard : IF expression ;

rangeTest : inOperator expression ;

typeTest : isOperator type ;

tryExpression : TRY block (catchBlock+ finallyBlock? | finallyBlock) ;

catchBlock
    : CATCH LPAREN ({look.loopVariableModifiers(this)}? modifiers | annotation+)? (VAL | VAR)? simpleIdentifier COLON type
      (ASSIGNMENT expression)? COMMA? RPAREN block
    ;

finallyBlock : FINALLY block ;

jumpExpression
    : THROW expression
    | (RETURN {check.noLooseLabel(this);} | RETURN_AT) ({this.sameLine()}? expression)?
    | (CONTINUE | BREAK) {check.noLooseLabel(this);} | CONTINUE_AT | BREAK_AT
    ;

// SECTION: modifiers
// As in the compiler, any modifier parses in any list. Whether it fits there is a later question.

modifiers : (annotation | {look.modifier(this)}? modifier | {look.contextParameters(this)}? contextParameters)+ ;

parameterModifiers : (annotation | {look.modifier(this)}? (parameterModifier | modifier))+ ;

typeParameterModifiers : typeParameterModifier+ ;

typeParameterModifier : annotation | {look.typeParameterModifier(this)}? (reificationModifier | varianceModifier | modifier) ;

typeModifiers : typeModifier+ ;

typeModifier : annotation | {look.suspendModifier(this)}? SUSPEND ;

modifier
    : visibilityModifier | memberModifier | inheritanceModifier | functionModifier | classModifier | propertyModifier
    | parameterModifier | platformModifier | reificationModifier | varianceModifier | companionModifier
    ;

classModifier : ANNOTATION | DATA | ENUM | INNER | SEALED | VALUE ;

// New.
companionModifier : COMPANION ;

functionModifier : EXTERNAL | INFIX | INLINE | OPERATOR | SUSPEND | TAILREC ;

inheritanceModifier : ABSTRACT | FINAL | OPEN ;

memberModifier : LATEINIT | OVERRIDE ;

parameterModifier : CROSSINLINE | NOINLINE | VARARG ;

platformModifier : ACTUAL | EXPECT ;

propertyModifier : CONST ;

reificationModifier : REIFIED ;

varianceModifier : IN | OUT ;

visibilityModifier : INTERNAL | PRIVATE | PROTECTED | PUBLIC ;

// SECTION: annotations

annotation : {check.annotationStart(this);} ({look.multiAnnotation(this)}? multiAnnotation | singleAnnotation) ;

singleAnnotation : ({look.useSiteTarget(this)}? annotationUseSiteTarget | AT_NO_WS) unescapedAnnotation ;

multiAnnotation : ({look.useSiteTarget(this)}? annotationUseSiteTarget | AT_NO_WS) LSQUARE unescapedAnnotation+ RSQUARE ;

annotationUseSiteTarget
    : AT_NO_WS (ALL | DELEGATE | FIELD | FILE | GET | PARAM | PROPERTY | RECEIVER | SET | SETPARAM) COLON
    ;

unescapedAnnotation : {look.annotationArguments(this)}? constructorInvocation | userType ;

// SECTION: names

// The official grammar has no token for the three newest soft keywords, so as names they are Identifiers.
// So are seven more, directly inside round or square brackets.
simpleIdentifier
    : Identifier
    | (ALL | CONTEXT | CONTRACT) {this.renameToIdentifier();}
    | (BY | COMPANION | CONSTRUCTOR | DYNAMIC | IMPORT | INIT | WHERE) {this.renameInsideBrackets();}
    | ABSTRACT | ACTUAL | ANNOTATION | CATCH | CONST | CROSSINLINE | DATA | DELEGATE | ENUM | EXPECT | EXTERNAL | FIELD
    | FILE | FINAL | FINALLY | GET | INFIX | INLINE | INNER | INTERNAL | LATEINIT | NOINLINE | OPEN | OPERATOR | OUT
    | OVERRIDE | PARAM | PRIVATE | PROPERTY | PROTECTED | PUBLIC | RECEIVER | REIFIED | SEALED | SET | SETPARAM
    | SUSPEND | TAILREC | VALUE | VARARG
    ;

identifier : simpleIdentifier ({look.qualifiedName(this)}? DOT {check.sameLine(this);} simpleIdentifier)* ;
