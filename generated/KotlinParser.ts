// Generated from grammar/ by `npm run generate`. Do not edit.
// @ts-nocheck

import * as antlr from "antlr4ng";
import { Token } from "antlr4ng";

// for running tests with parameters, TODO: discuss strategy for typed parameters in CI
// eslint-disable-next-line no-unused-vars
type int = number;


import { BareContext, ParserBase } from "../src/parser/parser-base.js";
import * as check from "../src/parser/checks.js";
import * as look from "../src/parser/lookahead/index.js";


export class KotlinParser extends ParserBase {
    public static readonly ShebangLine = 1;
    public static readonly BOM = 2;
    public static readonly WS = 3;
    public static readonly NL = 4;
    public static readonly LineComment = 5;
    public static readonly LPAREN = 6;
    public static readonly RPAREN = 7;
    public static readonly LSQUARE = 8;
    public static readonly RSQUARE = 9;
    public static readonly LCURL = 10;
    public static readonly RCURL = 11;
    public static readonly LANGLE = 12;
    public static readonly RANGLE = 13;
    public static readonly DOT = 14;
    public static readonly COMMA = 15;
    public static readonly COLON = 16;
    public static readonly COLONCOLON = 17;
    public static readonly SEMICOLON = 18;
    public static readonly ARROW = 19;
    public static readonly AT_NO_WS = 20;
    public static readonly QUEST_NO_WS = 21;
    public static readonly EXCL_NO_WS = 22;
    public static readonly AMP = 23;
    public static readonly RESERVED = 24;
    public static readonly DOUBLE_ARROW = 25;
    public static readonly DOUBLE_SEMICOLON = 26;
    public static readonly HASH = 27;
    public static readonly ADD = 28;
    public static readonly SUB = 29;
    public static readonly MULT = 30;
    public static readonly DIV = 31;
    public static readonly MOD = 32;
    public static readonly INCR = 33;
    public static readonly DECR = 34;
    public static readonly CONJ = 35;
    public static readonly DISJ = 36;
    public static readonly RANGE = 37;
    public static readonly RANGE_UNTIL = 38;
    public static readonly LE = 39;
    public static readonly GE = 40;
    public static readonly EQEQ = 41;
    public static readonly EQEQEQ = 42;
    public static readonly EXCL_EQ = 43;
    public static readonly EXCL_EQEQ = 44;
    public static readonly ASSIGNMENT = 45;
    public static readonly ADD_ASSIGNMENT = 46;
    public static readonly SUB_ASSIGNMENT = 47;
    public static readonly MULT_ASSIGNMENT = 48;
    public static readonly DIV_ASSIGNMENT = 49;
    public static readonly MOD_ASSIGNMENT = 50;
    public static readonly AS_SAFE = 51;
    public static readonly NOT_IN = 52;
    public static readonly NOT_IS = 53;
    public static readonly AS = 54;
    public static readonly BREAK = 55;
    public static readonly CLASS = 56;
    public static readonly CONTINUE = 57;
    public static readonly DO = 58;
    public static readonly ELSE = 59;
    public static readonly FOR = 60;
    public static readonly FUN = 61;
    public static readonly IF = 62;
    public static readonly IN = 63;
    public static readonly INTERFACE = 64;
    public static readonly IS = 65;
    public static readonly OBJECT = 66;
    public static readonly PACKAGE = 67;
    public static readonly RETURN = 68;
    public static readonly SUPER = 69;
    public static readonly THIS = 70;
    public static readonly THROW = 71;
    public static readonly TRY = 72;
    public static readonly TYPE_ALIAS = 73;
    public static readonly TYPEOF = 74;
    public static readonly VAL = 75;
    public static readonly VAR = 76;
    public static readonly WHEN = 77;
    public static readonly WHILE = 78;
    public static readonly BREAK_AT = 79;
    public static readonly CONTINUE_AT = 80;
    public static readonly RETURN_AT = 81;
    public static readonly SUPER_AT = 82;
    public static readonly THIS_AT = 83;
    public static readonly BooleanLiteral = 84;
    public static readonly NullLiteral = 85;
    public static readonly IntegerLiteral = 86;
    public static readonly HexLiteral = 87;
    public static readonly BinLiteral = 88;
    public static readonly LongLiteral = 89;
    public static readonly UnsignedLiteral = 90;
    public static readonly RealLiteral = 91;
    public static readonly CharacterLiteral = 92;
    public static readonly QUOTE_OPEN = 93;
    public static readonly TRIPLE_QUOTE_OPEN = 94;
    public static readonly ABSTRACT = 95;
    public static readonly ACTUAL = 96;
    public static readonly ANNOTATION = 97;
    public static readonly COMPANION = 98;
    public static readonly CONST = 99;
    public static readonly CROSSINLINE = 100;
    public static readonly DATA = 101;
    public static readonly ENUM = 102;
    public static readonly EXPECT = 103;
    public static readonly EXTERNAL = 104;
    public static readonly FINAL = 105;
    public static readonly INFIX = 106;
    public static readonly INLINE = 107;
    public static readonly INNER = 108;
    public static readonly INTERNAL = 109;
    public static readonly LATEINIT = 110;
    public static readonly NOINLINE = 111;
    public static readonly OPEN = 112;
    public static readonly OPERATOR = 113;
    public static readonly OUT = 114;
    public static readonly OVERRIDE = 115;
    public static readonly PRIVATE = 116;
    public static readonly PROTECTED = 117;
    public static readonly PUBLIC = 118;
    public static readonly REIFIED = 119;
    public static readonly SEALED = 120;
    public static readonly SUSPEND = 121;
    public static readonly TAILREC = 122;
    public static readonly VALUE = 123;
    public static readonly VARARG = 124;
    public static readonly ALL = 125;
    public static readonly DELEGATE = 126;
    public static readonly FIELD = 127;
    public static readonly FILE = 128;
    public static readonly GET = 129;
    public static readonly PARAM = 130;
    public static readonly PROPERTY = 131;
    public static readonly RECEIVER = 132;
    public static readonly SET = 133;
    public static readonly SETPARAM = 134;
    public static readonly BY = 135;
    public static readonly CATCH = 136;
    public static readonly CONSTRUCTOR = 137;
    public static readonly CONTEXT = 138;
    public static readonly CONTRACT = 139;
    public static readonly DYNAMIC = 140;
    public static readonly FINALLY = 141;
    public static readonly IMPORT = 142;
    public static readonly INIT = 143;
    public static readonly WHERE = 144;
    public static readonly Identifier = 145;
    public static readonly ErrorCharacter = 146;
    public static readonly DelimitedComment = 147;
    public static readonly QUOTE_CLOSE = 148;
    public static readonly LineStrText = 149;
    public static readonly LineStrEscapedChar = 150;
    public static readonly LineStrRef = 151;
    public static readonly LineStrExprStart = 152;
    public static readonly TRIPLE_QUOTE_CLOSE = 153;
    public static readonly MultiLineStringQuote = 154;
    public static readonly MultiLineStrText = 155;
    public static readonly MultiLineStrRef = 156;
    public static readonly MultiLineStrExprStart = 157;
    public static readonly CommentOpen = 158;
    public static readonly RULE_kotlinFile = 0;
    public static readonly RULE_script = 1;
    public static readonly RULE_shebangLine = 2;
    public static readonly RULE_fileAnnotation = 3;
    public static readonly RULE_packageHeader = 4;
    public static readonly RULE_importList = 5;
    public static readonly RULE_importHeader = 6;
    public static readonly RULE_importAlias = 7;
    public static readonly RULE_topLevelObject = 8;
    public static readonly RULE_unparsed = 9;
    public static readonly RULE_declaration = 10;
    public static readonly RULE_typeAlias = 11;
    public static readonly RULE_classDeclaration = 12;
    public static readonly RULE_objectDeclaration = 13;
    public static readonly RULE_companionObject = 14;
    public static readonly RULE_companionBlock = 15;
    public static readonly RULE_primaryConstructor = 16;
    public static readonly RULE_classParameters = 17;
    public static readonly RULE_classParameter = 18;
    public static readonly RULE_delegationSpecifiers = 19;
    public static readonly RULE_annotatedDelegationSpecifier = 20;
    public static readonly RULE_delegationSpecifier = 21;
    public static readonly RULE_constructorInvocation = 22;
    public static readonly RULE_explicitDelegation = 23;
    public static readonly RULE_typeParameters = 24;
    public static readonly RULE_typeParameter = 25;
    public static readonly RULE_typeConstraints = 26;
    public static readonly RULE_typeConstraint = 27;
    public static readonly RULE_classBody = 28;
    public static readonly RULE_enumClassBody = 29;
    public static readonly RULE_enumEntries = 30;
    public static readonly RULE_enumEntry = 31;
    public static readonly RULE_classMemberDeclarations = 32;
    public static readonly RULE_classMemberDeclaration = 33;
    public static readonly RULE_anonymousInitializer = 34;
    public static readonly RULE_secondaryConstructor = 35;
    public static readonly RULE_constructorDelegationCall = 36;
    public static readonly RULE_functionDeclaration = 37;
    public static readonly RULE_functionValueParameters = 38;
    public static readonly RULE_functionValueParameter = 39;
    public static readonly RULE_parametersWithOptionalType = 40;
    public static readonly RULE_functionValueParameterWithOptionalType = 41;
    public static readonly RULE_parameter = 42;
    public static readonly RULE_parameterWithOptionalType = 43;
    public static readonly RULE_functionBody = 44;
    public static readonly RULE_functionContract = 45;
    public static readonly RULE_contextParameters = 46;
    public static readonly RULE_contextParameter = 47;
    public static readonly RULE_propertyDeclaration = 48;
    public static readonly RULE_variableDeclaration = 49;
    public static readonly RULE_multiVariableDeclaration = 50;
    public static readonly RULE_propertyDelegate = 51;
    public static readonly RULE_getter = 52;
    public static readonly RULE_setter = 53;
    public static readonly RULE_backingField = 54;
    public static readonly RULE_destructuringEntry = 55;
    public static readonly RULE_type = 56;
    public static readonly RULE_typeReference = 57;
    public static readonly RULE_nullableType = 58;
    public static readonly RULE_quest = 59;
    public static readonly RULE_userType = 60;
    public static readonly RULE_simpleUserType = 61;
    public static readonly RULE_typeArguments = 62;
    public static readonly RULE_typeProjection = 63;
    public static readonly RULE_typeProjectionModifiers = 64;
    public static readonly RULE_typeProjectionModifier = 65;
    public static readonly RULE_functionType = 66;
    public static readonly RULE_functionTypeParameters = 67;
    public static readonly RULE_parenthesizedType = 68;
    public static readonly RULE_receiverType = 69;
    public static readonly RULE_parenthesizedUserType = 70;
    public static readonly RULE_definitelyNonNullableType = 71;
    public static readonly RULE_statements = 72;
    public static readonly RULE_statement = 73;
    public static readonly RULE_label = 74;
    public static readonly RULE_controlStructureBody = 75;
    public static readonly RULE_block = 76;
    public static readonly RULE_loopStatement = 77;
    public static readonly RULE_forStatement = 78;
    public static readonly RULE_whileStatement = 79;
    public static readonly RULE_doWhileStatement = 80;
    public static readonly RULE_assignment = 81;
    public static readonly RULE_directlyAssignableExpression = 82;
    public static readonly RULE_parenthesizedDirectlyAssignableExpression = 83;
    public static readonly RULE_assignableExpression = 84;
    public static readonly RULE_assignableSuffix = 85;
    public static readonly RULE_semi = 86;
    public static readonly RULE_semis = 87;
    public static readonly RULE_expression = 88;
    public static readonly RULE_disjunction = 89;
    public static readonly RULE_conjunction = 90;
    public static readonly RULE_equality = 91;
    public static readonly RULE_comparison = 92;
    public static readonly RULE_genericCallLikeComparison = 93;
    public static readonly RULE_infixOperation = 94;
    public static readonly RULE_elvisExpression = 95;
    public static readonly RULE_elvis = 96;
    public static readonly RULE_infixFunctionCall = 97;
    public static readonly RULE_rangeExpression = 98;
    public static readonly RULE_additiveExpression = 99;
    public static readonly RULE_multiplicativeExpression = 100;
    public static readonly RULE_asExpression = 101;
    public static readonly RULE_prefixUnaryExpression = 102;
    public static readonly RULE_unaryPrefix = 103;
    public static readonly RULE_postfixUnaryExpression = 104;
    public static readonly RULE_postfixUnarySuffix = 105;
    public static readonly RULE_indexingSuffix = 106;
    public static readonly RULE_navigationSuffix = 107;
    public static readonly RULE_callSuffix = 108;
    public static readonly RULE_annotatedLambda = 109;
    public static readonly RULE_valueArguments = 110;
    public static readonly RULE_valueArgument = 111;
    public static readonly RULE_assignmentAndOperator = 112;
    public static readonly RULE_equalityOperator = 113;
    public static readonly RULE_comparisonOperator = 114;
    public static readonly RULE_inOperator = 115;
    public static readonly RULE_isOperator = 116;
    public static readonly RULE_additiveOperator = 117;
    public static readonly RULE_multiplicativeOperator = 118;
    public static readonly RULE_asOperator = 119;
    public static readonly RULE_prefixUnaryOperator = 120;
    public static readonly RULE_postfixUnaryOperator = 121;
    public static readonly RULE_excl = 122;
    public static readonly RULE_memberAccessOperator = 123;
    public static readonly RULE_safeNav = 124;
    public static readonly RULE_primaryExpression = 125;
    public static readonly RULE_parenthesizedExpression = 126;
    public static readonly RULE_collectionLiteral = 127;
    public static readonly RULE_literalConstant = 128;
    public static readonly RULE_callableReference = 129;
    public static readonly RULE_functionLiteral = 130;
    public static readonly RULE_lambdaLiteral = 131;
    public static readonly RULE_lambdaParameters = 132;
    public static readonly RULE_lambdaParameter = 133;
    public static readonly RULE_anonymousFunction = 134;
    public static readonly RULE_objectLiteral = 135;
    public static readonly RULE_thisExpression = 136;
    public static readonly RULE_superExpression = 137;
    public static readonly RULE_stringLiteral = 138;
    public static readonly RULE_lineStringLiteral = 139;
    public static readonly RULE_lineStringContent = 140;
    public static readonly RULE_lineStringExpression = 141;
    public static readonly RULE_multiLineStringLiteral = 142;
    public static readonly RULE_multiLineStringContent = 143;
    public static readonly RULE_multiLineStringExpression = 144;
    public static readonly RULE_ifExpression = 145;
    public static readonly RULE_whenExpression = 146;
    public static readonly RULE_whenSubject = 147;
    public static readonly RULE_whenEntry = 148;
    public static readonly RULE_whenCondition = 149;
    public static readonly RULE_whenGuard = 150;
    public static readonly RULE_rangeTest = 151;
    public static readonly RULE_typeTest = 152;
    public static readonly RULE_tryExpression = 153;
    public static readonly RULE_catchBlock = 154;
    public static readonly RULE_finallyBlock = 155;
    public static readonly RULE_jumpExpression = 156;
    public static readonly RULE_modifiers = 157;
    public static readonly RULE_parameterModifiers = 158;
    public static readonly RULE_typeParameterModifiers = 159;
    public static readonly RULE_typeParameterModifier = 160;
    public static readonly RULE_typeModifiers = 161;
    public static readonly RULE_typeModifier = 162;
    public static readonly RULE_modifier = 163;
    public static readonly RULE_classModifier = 164;
    public static readonly RULE_companionModifier = 165;
    public static readonly RULE_functionModifier = 166;
    public static readonly RULE_inheritanceModifier = 167;
    public static readonly RULE_memberModifier = 168;
    public static readonly RULE_parameterModifier = 169;
    public static readonly RULE_platformModifier = 170;
    public static readonly RULE_propertyModifier = 171;
    public static readonly RULE_reificationModifier = 172;
    public static readonly RULE_varianceModifier = 173;
    public static readonly RULE_visibilityModifier = 174;
    public static readonly RULE_annotation = 175;
    public static readonly RULE_singleAnnotation = 176;
    public static readonly RULE_multiAnnotation = 177;
    public static readonly RULE_annotationUseSiteTarget = 178;
    public static readonly RULE_unescapedAnnotation = 179;
    public static readonly RULE_simpleIdentifier = 180;
    public static readonly RULE_identifier = 181;

    public static readonly literalNames = [
        null, null, null, null, null, null, "'('", "')'", "'['", "']'", 
        "'{'", "'}'", "'<'", "'>'", "'.'", "','", "':'", "'::'", "';'", 
        "'->'", "'@'", "'?'", "'!'", "'&'", "'...'", "'=>'", "';;'", "'#'", 
        "'+'", "'-'", "'*'", "'/'", "'%'", "'++'", "'--'", "'&&'", "'||'", 
        "'..'", "'..<'", "'<='", "'>='", "'=='", "'==='", "'!='", "'!=='", 
        "'='", "'+='", "'-='", "'*='", "'/='", "'%='", "'as?'", "'!in'", 
        "'!is'", "'as'", "'break'", "'class'", "'continue'", "'do'", "'else'", 
        "'for'", "'fun'", "'if'", "'in'", "'interface'", "'is'", "'object'", 
        "'package'", "'return'", "'super'", "'this'", "'throw'", "'try'", 
        "'typealias'", "'typeof'", "'val'", "'var'", "'when'", "'while'", 
        null, null, null, null, null, null, "'null'", null, null, null, 
        null, null, null, null, null, null, "'abstract'", "'actual'", "'annotation'", 
        "'companion'", "'const'", "'crossinline'", "'data'", "'enum'", "'expect'", 
        "'external'", "'final'", "'infix'", "'inline'", "'inner'", "'internal'", 
        "'lateinit'", "'noinline'", "'open'", "'operator'", "'out'", "'override'", 
        "'private'", "'protected'", "'public'", "'reified'", "'sealed'", 
        "'suspend'", "'tailrec'", "'value'", "'vararg'", "'all'", "'delegate'", 
        "'field'", "'file'", "'get'", "'param'", "'property'", "'receiver'", 
        "'set'", "'setparam'", "'by'", "'catch'", "'constructor'", "'context'", 
        "'contract'", "'dynamic'", "'finally'", "'import'", "'init'", "'where'", 
        null, null, null, "'\"'"
    ];

    public static readonly symbolicNames = [
        null, "ShebangLine", "BOM", "WS", "NL", "LineComment", "LPAREN", 
        "RPAREN", "LSQUARE", "RSQUARE", "LCURL", "RCURL", "LANGLE", "RANGLE", 
        "DOT", "COMMA", "COLON", "COLONCOLON", "SEMICOLON", "ARROW", "AT_NO_WS", 
        "QUEST_NO_WS", "EXCL_NO_WS", "AMP", "RESERVED", "DOUBLE_ARROW", 
        "DOUBLE_SEMICOLON", "HASH", "ADD", "SUB", "MULT", "DIV", "MOD", 
        "INCR", "DECR", "CONJ", "DISJ", "RANGE", "RANGE_UNTIL", "LE", "GE", 
        "EQEQ", "EQEQEQ", "EXCL_EQ", "EXCL_EQEQ", "ASSIGNMENT", "ADD_ASSIGNMENT", 
        "SUB_ASSIGNMENT", "MULT_ASSIGNMENT", "DIV_ASSIGNMENT", "MOD_ASSIGNMENT", 
        "AS_SAFE", "NOT_IN", "NOT_IS", "AS", "BREAK", "CLASS", "CONTINUE", 
        "DO", "ELSE", "FOR", "FUN", "IF", "IN", "INTERFACE", "IS", "OBJECT", 
        "PACKAGE", "RETURN", "SUPER", "THIS", "THROW", "TRY", "TYPE_ALIAS", 
        "TYPEOF", "VAL", "VAR", "WHEN", "WHILE", "BREAK_AT", "CONTINUE_AT", 
        "RETURN_AT", "SUPER_AT", "THIS_AT", "BooleanLiteral", "NullLiteral", 
        "IntegerLiteral", "HexLiteral", "BinLiteral", "LongLiteral", "UnsignedLiteral", 
        "RealLiteral", "CharacterLiteral", "QUOTE_OPEN", "TRIPLE_QUOTE_OPEN", 
        "ABSTRACT", "ACTUAL", "ANNOTATION", "COMPANION", "CONST", "CROSSINLINE", 
        "DATA", "ENUM", "EXPECT", "EXTERNAL", "FINAL", "INFIX", "INLINE", 
        "INNER", "INTERNAL", "LATEINIT", "NOINLINE", "OPEN", "OPERATOR", 
        "OUT", "OVERRIDE", "PRIVATE", "PROTECTED", "PUBLIC", "REIFIED", 
        "SEALED", "SUSPEND", "TAILREC", "VALUE", "VARARG", "ALL", "DELEGATE", 
        "FIELD", "FILE", "GET", "PARAM", "PROPERTY", "RECEIVER", "SET", 
        "SETPARAM", "BY", "CATCH", "CONSTRUCTOR", "CONTEXT", "CONTRACT", 
        "DYNAMIC", "FINALLY", "IMPORT", "INIT", "WHERE", "Identifier", "ErrorCharacter", 
        "DelimitedComment", "QUOTE_CLOSE", "LineStrText", "LineStrEscapedChar", 
        "LineStrRef", "LineStrExprStart", "TRIPLE_QUOTE_CLOSE", "MultiLineStringQuote", 
        "MultiLineStrText", "MultiLineStrRef", "MultiLineStrExprStart", 
        "CommentOpen"
    ];
    public static readonly ruleNames = [
        "kotlinFile", "script", "shebangLine", "fileAnnotation", "packageHeader", 
        "importList", "importHeader", "importAlias", "topLevelObject", "unparsed", 
        "declaration", "typeAlias", "classDeclaration", "objectDeclaration", 
        "companionObject", "companionBlock", "primaryConstructor", "classParameters", 
        "classParameter", "delegationSpecifiers", "annotatedDelegationSpecifier", 
        "delegationSpecifier", "constructorInvocation", "explicitDelegation", 
        "typeParameters", "typeParameter", "typeConstraints", "typeConstraint", 
        "classBody", "enumClassBody", "enumEntries", "enumEntry", "classMemberDeclarations", 
        "classMemberDeclaration", "anonymousInitializer", "secondaryConstructor", 
        "constructorDelegationCall", "functionDeclaration", "functionValueParameters", 
        "functionValueParameter", "parametersWithOptionalType", "functionValueParameterWithOptionalType", 
        "parameter", "parameterWithOptionalType", "functionBody", "functionContract", 
        "contextParameters", "contextParameter", "propertyDeclaration", 
        "variableDeclaration", "multiVariableDeclaration", "propertyDelegate", 
        "getter", "setter", "backingField", "destructuringEntry", "type", 
        "typeReference", "nullableType", "quest", "userType", "simpleUserType", 
        "typeArguments", "typeProjection", "typeProjectionModifiers", "typeProjectionModifier", 
        "functionType", "functionTypeParameters", "parenthesizedType", "receiverType", 
        "parenthesizedUserType", "definitelyNonNullableType", "statements", 
        "statement", "label", "controlStructureBody", "block", "loopStatement", 
        "forStatement", "whileStatement", "doWhileStatement", "assignment", 
        "directlyAssignableExpression", "parenthesizedDirectlyAssignableExpression", 
        "assignableExpression", "assignableSuffix", "semi", "semis", "expression", 
        "disjunction", "conjunction", "equality", "comparison", "genericCallLikeComparison", 
        "infixOperation", "elvisExpression", "elvis", "infixFunctionCall", 
        "rangeExpression", "additiveExpression", "multiplicativeExpression", 
        "asExpression", "prefixUnaryExpression", "unaryPrefix", "postfixUnaryExpression", 
        "postfixUnarySuffix", "indexingSuffix", "navigationSuffix", "callSuffix", 
        "annotatedLambda", "valueArguments", "valueArgument", "assignmentAndOperator", 
        "equalityOperator", "comparisonOperator", "inOperator", "isOperator", 
        "additiveOperator", "multiplicativeOperator", "asOperator", "prefixUnaryOperator", 
        "postfixUnaryOperator", "excl", "memberAccessOperator", "safeNav", 
        "primaryExpression", "parenthesizedExpression", "collectionLiteral", 
        "literalConstant", "callableReference", "functionLiteral", "lambdaLiteral", 
        "lambdaParameters", "lambdaParameter", "anonymousFunction", "objectLiteral", 
        "thisExpression", "superExpression", "stringLiteral", "lineStringLiteral", 
        "lineStringContent", "lineStringExpression", "multiLineStringLiteral", 
        "multiLineStringContent", "multiLineStringExpression", "ifExpression", 
        "whenExpression", "whenSubject", "whenEntry", "whenCondition", "whenGuard", 
        "rangeTest", "typeTest", "tryExpression", "catchBlock", "finallyBlock", 
        "jumpExpression", "modifiers", "parameterModifiers", "typeParameterModifiers", 
        "typeParameterModifier", "typeModifiers", "typeModifier", "modifier", 
        "classModifier", "companionModifier", "functionModifier", "inheritanceModifier", 
        "memberModifier", "parameterModifier", "platformModifier", "propertyModifier", 
        "reificationModifier", "varianceModifier", "visibilityModifier", 
        "annotation", "singleAnnotation", "multiAnnotation", "annotationUseSiteTarget", 
        "unescapedAnnotation", "simpleIdentifier", "identifier",
    ];

    public get grammarFileName(): string { return "KotlinParser.g4"; }
    public get literalNames(): (string | null)[] { return KotlinParser.literalNames; }
    public get symbolicNames(): (string | null)[] { return KotlinParser.symbolicNames; }
    public get ruleNames(): string[] { return KotlinParser.ruleNames; }
    public get serializedATN(): number[] { return KotlinParser._serializedATN; }

    protected createFailedPredicateException(predicate?: string, message?: string): antlr.FailedPredicateException {
        return new antlr.FailedPredicateException(this, predicate, message);
    }

    public constructor(input: antlr.TokenStream) {
        super(input);
        this.interpreter = new antlr.ParserATNSimulator(this, KotlinParser._ATN, KotlinParser.decisionsToDFA, new antlr.PredictionContextCache());
    }
    public kotlinFile(): KotlinFileContext {
        let localContext = new KotlinFileContext(this.context, this.state);
        this.enterRule(localContext, 0, KotlinParser.RULE_kotlinFile);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 365;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 0, this.context) ) {
            case 1:
                {
                this.state = 364;
                this.shebangLine();
                }
                break;
            }
            this.state = 371;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 1, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 367;
                    if (!(look.fileAnnotation(this))) {
                        throw this.createFailedPredicateException("look.fileAnnotation(this)");
                    }
                    this.state = 368;
                    this.fileAnnotation();
                    }
                    }
                }
                this.state = 373;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 1, this.context);
            }
            this.state = 374;
            this.packageHeader();
            this.state = 375;
            this.importList();
            this.state = 377;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 2, this.context) ) {
            case 1:
                {
                this.state = 376;
                this.semis();
                }
                break;
            }
            this.state = 386;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 5, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    this.state = 384;
                    this.errorHandler.sync(this);
                    switch (this.interpreter.adaptivePredict(this.tokenStream, 4, this.context) ) {
                    case 1:
                        {
                        this.state = 379;
                        this.topLevelObject();
                        }
                        break;
                    case 2:
                        {
                        this.state = 380;
                        this.unparsed();
                        this.state = 382;
                        this.errorHandler.sync(this);
                        switch (this.interpreter.adaptivePredict(this.tokenStream, 3, this.context) ) {
                        case 1:
                            {
                            this.state = 381;
                            this.semis();
                            }
                            break;
                        }
                        }
                        break;
                    }
                    }
                }
                this.state = 388;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 5, this.context);
            }
            this.state = 389;
            this.match(KotlinParser.EOF);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public script(): ScriptContext {
        let localContext = new ScriptContext(this.context, this.state);
        this.enterRule(localContext, 2, KotlinParser.RULE_script);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 392;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 6, this.context) ) {
            case 1:
                {
                this.state = 391;
                this.shebangLine();
                }
                break;
            }
            this.state = 398;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 7, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 394;
                    if (!(look.fileAnnotation(this))) {
                        throw this.createFailedPredicateException("look.fileAnnotation(this)");
                    }
                    this.state = 395;
                    this.fileAnnotation();
                    }
                    }
                }
                this.state = 400;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 7, this.context);
            }
            this.state = 401;
            this.packageHeader();
            this.state = 402;
            this.importList();
            this.state = 404;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 8, this.context) ) {
            case 1:
                {
                this.state = 403;
                this.semis();
                }
                break;
            }
            this.state = 415;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 11, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 408;
                    this.errorHandler.sync(this);
                    switch (this.interpreter.adaptivePredict(this.tokenStream, 9, this.context) ) {
                    case 1:
                        {
                        this.state = 406;
                        this.statement();
                        }
                        break;
                    case 2:
                        {
                        this.state = 407;
                        this.unparsed();
                        }
                        break;
                    }
                    this.state = 411;
                    this.errorHandler.sync(this);
                    switch (this.interpreter.adaptivePredict(this.tokenStream, 10, this.context) ) {
                    case 1:
                        {
                        this.state = 410;
                        this.semis();
                        }
                        break;
                    }
                    }
                    }
                }
                this.state = 417;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 11, this.context);
            }
            this.state = 418;
            this.match(KotlinParser.EOF);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public shebangLine(): ShebangLineContext {
        let localContext = new ShebangLineContext(this.context, this.state);
        this.enterRule(localContext, 4, KotlinParser.RULE_shebangLine);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 420;
            this.match(KotlinParser.ShebangLine);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public fileAnnotation(): FileAnnotationContext {
        let localContext = new FileAnnotationContext(this.context, this.state);
        this.enterRule(localContext, 6, KotlinParser.RULE_fileAnnotation);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 422;
            this.match(KotlinParser.AT_NO_WS);
            check.touchesPrevious(this);
            this.state = 424;
            this.match(KotlinParser.FILE);
            this.state = 425;
            this.match(KotlinParser.COLON);
            this.state = 435;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 13, this.context) ) {
            case 1:
                {
                this.state = 426;
                this.match(KotlinParser.LSQUARE);
                this.state = 428;
                this.errorHandler.sync(this);
                alternative = 1;
                do {
                    switch (alternative) {
                    case 1:
                        {
                        {
                        this.state = 427;
                        this.unescapedAnnotation();
                        }
                        }
                        break;
                    default:
                        throw new antlr.NoViableAltException(this);
                    }
                    this.state = 430;
                    this.errorHandler.sync(this);
                    alternative = this.interpreter.adaptivePredict(this.tokenStream, 12, this.context);
                } while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER);
                this.state = 432;
                this.match(KotlinParser.RSQUARE);
                }
                break;
            case 2:
                {
                this.state = 434;
                this.unescapedAnnotation();
                }
                break;
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public packageHeader(): PackageHeaderContext {
        let localContext = new PackageHeaderContext(this.context, this.state);
        this.enterRule(localContext, 8, KotlinParser.RULE_packageHeader);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 446;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 16, this.context) ) {
            case 1:
                {
                this.state = 437;
                this.match(KotlinParser.PACKAGE);
                this.state = 441;
                this.errorHandler.sync(this);
                switch (this.interpreter.adaptivePredict(this.tokenStream, 14, this.context) ) {
                case 1:
                    {
                    this.state = 438;
                    if (!(look.semicolon(this))) {
                        throw this.createFailedPredicateException("look.semicolon(this)");
                    }
                    }
                    break;
                case 2:
                    {
                    check.sameLine(this);
                    this.state = 440;
                    this.identifier();
                    }
                    break;
                }
                this.state = 444;
                this.errorHandler.sync(this);
                switch (this.interpreter.adaptivePredict(this.tokenStream, 15, this.context) ) {
                case 1:
                    {
                    this.state = 443;
                    this.semi();
                    }
                    break;
                }
                }
                break;
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public importList(): ImportListContext {
        let localContext = new ImportListContext(this.context, this.state);
        this.enterRule(localContext, 10, KotlinParser.RULE_importList);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 451;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 17, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 448;
                    this.importHeader();
                    }
                    }
                }
                this.state = 453;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 17, this.context);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public importHeader(): ImportHeaderContext {
        let localContext = new ImportHeaderContext(this.context, this.state);
        this.enterRule(localContext, 12, KotlinParser.RULE_importHeader);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 454;
            this.match(KotlinParser.IMPORT);
            check.sameLine(this);
            this.state = 456;
            this.identifier();
            this.state = 460;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 18, this.context) ) {
            case 1:
                {
                this.state = 457;
                this.match(KotlinParser.DOT);
                this.state = 458;
                this.match(KotlinParser.MULT);
                }
                break;
            case 2:
                {
                this.state = 459;
                this.importAlias();
                }
                break;
            }
            this.state = 463;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 19, this.context) ) {
            case 1:
                {
                this.state = 462;
                this.semi();
                }
                break;
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public importAlias(): ImportAliasContext {
        let localContext = new ImportAliasContext(this.context, this.state);
        this.enterRule(localContext, 14, KotlinParser.RULE_importAlias);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 465;
            this.match(KotlinParser.AS);
            check.sameLine(this);
            this.state = 467;
            this.simpleIdentifier();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public topLevelObject(): TopLevelObjectContext {
        let localContext = new TopLevelObjectContext(this.context, this.state);
        this.enterRule(localContext, 16, KotlinParser.RULE_topLevelObject);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 469;
            this.declaration();
            this.state = 471;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 20, this.context) ) {
            case 1:
                {
                this.state = 470;
                this.semis();
                }
                break;
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public unparsed(): UnparsedContext {
        let localContext = new UnparsedContext(this.context, this.state);
        this.enterRule(localContext, 18, KotlinParser.RULE_unparsed);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            check.unparsed(this);
            this.state = 474;
            this.matchWildcard();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public declaration(): DeclarationContext {
        let localContext = new DeclarationContext(this.context, this.state);
        this.enterRule(localContext, 20, KotlinParser.RULE_declaration);
        try {
            this.state = 486;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 21, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 476;
                if (!(look.functionDeclaration(this))) {
                    throw this.createFailedPredicateException("look.functionDeclaration(this)");
                }
                this.state = 477;
                this.functionDeclaration();
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 478;
                if (!(look.propertyDeclaration(this))) {
                    throw this.createFailedPredicateException("look.propertyDeclaration(this)");
                }
                this.state = 479;
                this.propertyDeclaration();
                }
                break;
            case 3:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 480;
                if (!(look.classDeclaration(this))) {
                    throw this.createFailedPredicateException("look.classDeclaration(this)");
                }
                this.state = 481;
                this.classDeclaration();
                }
                break;
            case 4:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 482;
                if (!(look.objectDeclaration(this))) {
                    throw this.createFailedPredicateException("look.objectDeclaration(this)");
                }
                this.state = 483;
                this.objectDeclaration();
                }
                break;
            case 5:
                this.enterOuterAlt(localContext, 5);
                {
                this.state = 484;
                if (!(look.typeAlias(this))) {
                    throw this.createFailedPredicateException("look.typeAlias(this)");
                }
                this.state = 485;
                this.typeAlias();
                }
                break;
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public typeAlias(): TypeAliasContext {
        let localContext = new TypeAliasContext(this.context, this.state);
        this.enterRule(localContext, 22, KotlinParser.RULE_typeAlias);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 489;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 22, this.context) ) {
            case 1:
                {
                this.state = 488;
                this.modifiers();
                }
                break;
            }
            this.state = 491;
            this.match(KotlinParser.TYPE_ALIAS);
            this.state = 492;
            this.simpleIdentifier();
            this.state = 494;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 12) {
                {
                this.state = 493;
                this.typeParameters();
                }
            }

            this.state = 496;
            this.match(KotlinParser.ASSIGNMENT);
            this.state = 497;
            this.type_();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public classDeclaration(): ClassDeclarationContext {
        let localContext = new ClassDeclarationContext(this.context, this.state);
        this.enterRule(localContext, 24, KotlinParser.RULE_classDeclaration);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 500;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 24, this.context) ) {
            case 1:
                {
                this.state = 499;
                this.modifiers();
                }
                break;
            }
            this.state = 507;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case KotlinParser.CLASS:
                {
                this.state = 502;
                this.match(KotlinParser.CLASS);
                }
                break;
            case KotlinParser.FUN:
            case KotlinParser.INTERFACE:
                {
                this.state = 504;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 61) {
                    {
                    this.state = 503;
                    this.match(KotlinParser.FUN);
                    }
                }

                this.state = 506;
                this.match(KotlinParser.INTERFACE);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            this.state = 509;
            this.simpleIdentifier();
            this.state = 511;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 27, this.context) ) {
            case 1:
                {
                this.state = 510;
                this.typeParameters();
                }
                break;
            }
            this.state = 515;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 28, this.context) ) {
            case 1:
                {
                this.state = 513;
                if (!(look.primaryConstructor(this))) {
                    throw this.createFailedPredicateException("look.primaryConstructor(this)");
                }
                this.state = 514;
                this.primaryConstructor();
                }
                break;
            }
            this.state = 519;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 29, this.context) ) {
            case 1:
                {
                this.state = 517;
                this.match(KotlinParser.COLON);
                this.state = 518;
                this.delegationSpecifiers();
                }
                break;
            }
            this.state = 522;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 30, this.context) ) {
            case 1:
                {
                this.state = 521;
                this.typeConstraints();
                }
                break;
            }
            this.state = 527;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 31, this.context) ) {
            case 1:
                {
                this.state = 524;
                if (!(look.enumClassBody(this))) {
                    throw this.createFailedPredicateException("look.enumClassBody(this)");
                }
                this.state = 525;
                this.enumClassBody();
                }
                break;
            case 2:
                {
                this.state = 526;
                this.classBody();
                }
                break;
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public objectDeclaration(): ObjectDeclarationContext {
        let localContext = new ObjectDeclarationContext(this.context, this.state);
        this.enterRule(localContext, 26, KotlinParser.RULE_objectDeclaration);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 530;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 32, this.context) ) {
            case 1:
                {
                this.state = 529;
                this.modifiers();
                }
                break;
            }
            this.state = 532;
            this.match(KotlinParser.OBJECT);
            this.state = 533;
            this.simpleIdentifier();
            this.state = 535;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 33, this.context) ) {
            case 1:
                {
                this.state = 534;
                this.typeParameters();
                }
                break;
            }
            this.state = 539;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 34, this.context) ) {
            case 1:
                {
                this.state = 537;
                if (!(look.primaryConstructor(this))) {
                    throw this.createFailedPredicateException("look.primaryConstructor(this)");
                }
                this.state = 538;
                this.primaryConstructor();
                }
                break;
            }
            this.state = 543;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 35, this.context) ) {
            case 1:
                {
                this.state = 541;
                this.match(KotlinParser.COLON);
                this.state = 542;
                this.delegationSpecifiers();
                }
                break;
            }
            this.state = 546;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 36, this.context) ) {
            case 1:
                {
                this.state = 545;
                this.typeConstraints();
                }
                break;
            }
            this.state = 549;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 37, this.context) ) {
            case 1:
                {
                this.state = 548;
                this.classBody();
                }
                break;
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public companionObject(): CompanionObjectContext {
        let localContext = new CompanionObjectContext(this.context, this.state);
        this.enterRule(localContext, 28, KotlinParser.RULE_companionObject);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 552;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 38, this.context) ) {
            case 1:
                {
                this.state = 551;
                this.modifiers();
                }
                break;
            }
            this.state = 554;
            this.match(KotlinParser.COMPANION);
            this.state = 558;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 39, this.context) ) {
            case 1:
                {
                this.state = 555;
                if (!(look.dataObject(this))) {
                    throw this.createFailedPredicateException("look.dataObject(this)");
                }
                this.state = 556;
                this.match(KotlinParser.DATA);
                }
                break;
            case 2:
                {
                this.state = 557;
                this.modifiers();
                }
                break;
            }
            this.state = 560;
            this.match(KotlinParser.OBJECT);
            this.state = 563;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 40, this.context) ) {
            case 1:
                {
                this.state = 561;
                if (!(look.companionName(this))) {
                    throw this.createFailedPredicateException("look.companionName(this)");
                }
                this.state = 562;
                this.simpleIdentifier();
                }
                break;
            }
            this.state = 566;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 41, this.context) ) {
            case 1:
                {
                this.state = 565;
                this.typeParameters();
                }
                break;
            }
            this.state = 570;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 42, this.context) ) {
            case 1:
                {
                this.state = 568;
                if (!(look.primaryConstructor(this))) {
                    throw this.createFailedPredicateException("look.primaryConstructor(this)");
                }
                this.state = 569;
                this.primaryConstructor();
                }
                break;
            }
            this.state = 574;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 43, this.context) ) {
            case 1:
                {
                this.state = 572;
                this.match(KotlinParser.COLON);
                this.state = 573;
                this.delegationSpecifiers();
                }
                break;
            }
            this.state = 577;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 44, this.context) ) {
            case 1:
                {
                this.state = 576;
                this.typeConstraints();
                }
                break;
            }
            this.state = 580;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 45, this.context) ) {
            case 1:
                {
                this.state = 579;
                this.classBody();
                }
                break;
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public companionBlock(): CompanionBlockContext {
        let localContext = new CompanionBlockContext(this.context, this.state);
        this.enterRule(localContext, 30, KotlinParser.RULE_companionBlock);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 582;
            this.match(KotlinParser.COMPANION);
            this.state = 583;
            this.classBody();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public primaryConstructor(): PrimaryConstructorContext {
        let localContext = new PrimaryConstructorContext(this.context, this.state);
        this.enterRule(localContext, 32, KotlinParser.RULE_primaryConstructor);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 589;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 47, this.context) ) {
            case 1:
                {
                this.state = 586;
                this.errorHandler.sync(this);
                switch (this.interpreter.adaptivePredict(this.tokenStream, 46, this.context) ) {
                case 1:
                    {
                    this.state = 585;
                    this.modifiers();
                    }
                    break;
                }
                this.state = 588;
                this.match(KotlinParser.CONSTRUCTOR);
                }
                break;
            }
            this.state = 591;
            this.classParameters();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public classParameters(): ClassParametersContext {
        let localContext = new ClassParametersContext(this.context, this.state);
        this.enterRule(localContext, 34, KotlinParser.RULE_classParameters);
        let _la: number;
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 593;
            this.match(KotlinParser.LPAREN);
            this.state = 606;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 50, this.context) ) {
            case 1:
                {
                this.state = 594;
                this.classParameter();
                this.state = 600;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 48, this.context);
                while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                    if (alternative === 1) {
                        {
                        {
                        this.state = 595;
                        if (!(look.anotherItem(this))) {
                            throw this.createFailedPredicateException("look.anotherItem(this)");
                        }
                        this.state = 596;
                        this.match(KotlinParser.COMMA);
                        this.state = 597;
                        this.classParameter();
                        }
                        }
                    }
                    this.state = 602;
                    this.errorHandler.sync(this);
                    alternative = this.interpreter.adaptivePredict(this.tokenStream, 48, this.context);
                }
                this.state = 604;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 15) {
                    {
                    this.state = 603;
                    this.match(KotlinParser.COMMA);
                    }
                }

                }
                break;
            }
            this.state = 608;
            this.match(KotlinParser.RPAREN);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public classParameter(): ClassParameterContext {
        let localContext = new ClassParameterContext(this.context, this.state);
        this.enterRule(localContext, 36, KotlinParser.RULE_classParameter);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 611;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 51, this.context) ) {
            case 1:
                {
                this.state = 610;
                this.modifiers();
                }
                break;
            }
            this.state = 614;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 75 || _la === 76) {
                {
                this.state = 613;
                _la = this.tokenStream.LA(1);
                if(!(_la === 75 || _la === 76)) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                }
            }

            this.state = 616;
            this.simpleIdentifier();
            this.state = 617;
            this.match(KotlinParser.COLON);
            this.state = 618;
            this.type_();
            this.state = 621;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 53, this.context) ) {
            case 1:
                {
                this.state = 619;
                this.match(KotlinParser.ASSIGNMENT);
                this.state = 620;
                this.expression();
                }
                break;
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public delegationSpecifiers(): DelegationSpecifiersContext {
        let localContext = new DelegationSpecifiersContext(this.context, this.state);
        this.enterRule(localContext, 38, KotlinParser.RULE_delegationSpecifiers);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 623;
            this.annotatedDelegationSpecifier();
            this.state = 628;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 54, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 624;
                    this.match(KotlinParser.COMMA);
                    this.state = 625;
                    this.annotatedDelegationSpecifier();
                    }
                    }
                }
                this.state = 630;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 54, this.context);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public annotatedDelegationSpecifier(): AnnotatedDelegationSpecifierContext {
        let localContext = new AnnotatedDelegationSpecifierContext(this.context, this.state);
        this.enterRule(localContext, 40, KotlinParser.RULE_annotatedDelegationSpecifier);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 634;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 55, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 631;
                    this.annotation();
                    }
                    }
                }
                this.state = 636;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 55, this.context);
            }
            this.state = 637;
            this.delegationSpecifier();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public delegationSpecifier(): DelegationSpecifierContext {
        let localContext = new DelegationSpecifierContext(this.context, this.state);
        this.enterRule(localContext, 42, KotlinParser.RULE_delegationSpecifier);
        try {
            this.state = 651;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 56, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 639;
                if (!(look.constructorInvocation(this))) {
                    throw this.createFailedPredicateException("look.constructorInvocation(this)");
                }
                this.state = 640;
                this.constructorInvocation();
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 641;
                if (!(look.explicitDelegation(this))) {
                    throw this.createFailedPredicateException("look.explicitDelegation(this)");
                }
                this.state = 642;
                this.explicitDelegation();
                }
                break;
            case 3:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 643;
                if (!(look.suspendFunctionType(this))) {
                    throw this.createFailedPredicateException("look.suspendFunctionType(this)");
                }
                this.state = 644;
                this.match(KotlinParser.SUSPEND);
                this.state = 645;
                this.functionType();
                }
                break;
            case 4:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 646;
                if (!(look.functionType(this))) {
                    throw this.createFailedPredicateException("look.functionType(this)");
                }
                this.state = 647;
                this.functionType();
                }
                break;
            case 5:
                this.enterOuterAlt(localContext, 5);
                {
                this.state = 648;
                if (!(look.userType(this))) {
                    throw this.createFailedPredicateException("look.userType(this)");
                }
                this.state = 649;
                this.userType();
                }
                break;
            case 6:
                this.enterOuterAlt(localContext, 6);
                {
                this.state = 650;
                this.type_();
                }
                break;
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public constructorInvocation(): ConstructorInvocationContext {
        let localContext = new ConstructorInvocationContext(this.context, this.state);
        this.enterRule(localContext, 44, KotlinParser.RULE_constructorInvocation);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 656;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 57, this.context) ) {
            case 1:
                {
                this.state = 653;
                if (!(look.userType(this))) {
                    throw this.createFailedPredicateException("look.userType(this)");
                }
                this.state = 654;
                this.userType();
                }
                break;
            case 2:
                {
                this.state = 655;
                this.type_();
                }
                break;
            }
            this.state = 658;
            this.valueArguments();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public explicitDelegation(): ExplicitDelegationContext {
        let localContext = new ExplicitDelegationContext(this.context, this.state);
        this.enterRule(localContext, 46, KotlinParser.RULE_explicitDelegation);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 665;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 58, this.context) ) {
            case 1:
                {
                this.state = 660;
                if (!(look.functionType(this))) {
                    throw this.createFailedPredicateException("look.functionType(this)");
                }
                this.state = 661;
                this.functionType();
                }
                break;
            case 2:
                {
                this.state = 662;
                if (!(look.userType(this))) {
                    throw this.createFailedPredicateException("look.userType(this)");
                }
                this.state = 663;
                this.userType();
                }
                break;
            case 3:
                {
                this.state = 664;
                this.type_();
                }
                break;
            }
            this.state = 667;
            this.match(KotlinParser.BY);
            this.forbidTrailingLambdas(true);
            this.state = 669;
            this.expression();
            this.forbidTrailingLambdas(false);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public typeParameters(): TypeParametersContext {
        let localContext = new TypeParametersContext(this.context, this.state);
        this.enterRule(localContext, 48, KotlinParser.RULE_typeParameters);
        let _la: number;
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 672;
            this.match(KotlinParser.LANGLE);
            this.state = 673;
            this.typeParameter();
            this.state = 679;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 59, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 674;
                    if (!(look.anotherItem(this))) {
                        throw this.createFailedPredicateException("look.anotherItem(this)");
                    }
                    this.state = 675;
                    this.match(KotlinParser.COMMA);
                    this.state = 676;
                    this.typeParameter();
                    }
                    }
                }
                this.state = 681;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 59, this.context);
            }
            this.state = 683;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 15) {
                {
                this.state = 682;
                this.match(KotlinParser.COMMA);
                }
            }

            this.state = 685;
            this.match(KotlinParser.RANGLE);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public typeParameter(): TypeParameterContext {
        let localContext = new TypeParameterContext(this.context, this.state);
        this.enterRule(localContext, 50, KotlinParser.RULE_typeParameter);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 688;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 61, this.context) ) {
            case 1:
                {
                this.state = 687;
                this.typeParameterModifiers();
                }
                break;
            }
            this.state = 690;
            this.simpleIdentifier();
            this.state = 693;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 62, this.context) ) {
            case 1:
                {
                this.state = 691;
                this.match(KotlinParser.COLON);
                this.state = 692;
                this.type_();
                }
                break;
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public typeConstraints(): TypeConstraintsContext {
        let localContext = new TypeConstraintsContext(this.context, this.state);
        this.enterRule(localContext, 52, KotlinParser.RULE_typeConstraints);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            check.hasTypeParameters(this);
            this.state = 696;
            this.match(KotlinParser.WHERE);
            this.state = 697;
            this.typeConstraint();
            this.state = 702;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 63, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 698;
                    this.match(KotlinParser.COMMA);
                    this.state = 699;
                    this.typeConstraint();
                    }
                    }
                }
                this.state = 704;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 63, this.context);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public typeConstraint(): TypeConstraintContext {
        let localContext = new TypeConstraintContext(this.context, this.state);
        this.enterRule(localContext, 54, KotlinParser.RULE_typeConstraint);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 708;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 64, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 705;
                    this.annotation();
                    }
                    }
                }
                this.state = 710;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 64, this.context);
            }
            this.state = 711;
            this.simpleIdentifier();
            this.state = 712;
            this.match(KotlinParser.COLON);
            this.state = 713;
            this.type_();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public classBody(): ClassBodyContext {
        let localContext = new ClassBodyContext(this.context, this.state);
        this.enterRule(localContext, 56, KotlinParser.RULE_classBody);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 715;
            this.match(KotlinParser.LCURL);
            this.state = 716;
            this.classMemberDeclarations();
            this.state = 717;
            this.match(KotlinParser.RCURL);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public enumClassBody(): EnumClassBodyContext {
        let localContext = new EnumClassBodyContext(this.context, this.state);
        this.enterRule(localContext, 58, KotlinParser.RULE_enumClassBody);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 719;
            this.match(KotlinParser.LCURL);
            this.state = 722;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 65, this.context) ) {
            case 1:
                {
                this.state = 720;
                if (!(look.enumEntry(this))) {
                    throw this.createFailedPredicateException("look.enumEntry(this)");
                }
                this.state = 721;
                this.enumEntries();
                }
                break;
            }
            check.enumEntriesEnd(this);
            this.state = 726;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 66, this.context) ) {
            case 1:
                {
                this.state = 725;
                this.match(KotlinParser.SEMICOLON);
                }
                break;
            }
            this.state = 728;
            this.classMemberDeclarations();
            this.state = 729;
            this.match(KotlinParser.RCURL);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public enumEntries(): EnumEntriesContext {
        let localContext = new EnumEntriesContext(this.context, this.state);
        this.enterRule(localContext, 60, KotlinParser.RULE_enumEntries);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 731;
            this.enumEntry();
            this.state = 737;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 67, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 732;
                    if (!(look.anotherEnumEntry(this))) {
                        throw this.createFailedPredicateException("look.anotherEnumEntry(this)");
                    }
                    this.state = 733;
                    this.match(KotlinParser.COMMA);
                    this.state = 734;
                    this.enumEntry();
                    }
                    }
                }
                this.state = 739;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 67, this.context);
            }
            this.state = 741;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 68, this.context) ) {
            case 1:
                {
                this.state = 740;
                this.match(KotlinParser.COMMA);
                }
                break;
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public enumEntry(): EnumEntryContext {
        let localContext = new EnumEntryContext(this.context, this.state);
        this.enterRule(localContext, 62, KotlinParser.RULE_enumEntry);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 744;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 69, this.context) ) {
            case 1:
                {
                this.state = 743;
                this.modifiers();
                }
                break;
            }
            this.state = 746;
            this.simpleIdentifier();
            this.state = 748;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 70, this.context) ) {
            case 1:
                {
                this.state = 747;
                this.valueArguments();
                }
                break;
            }
            this.state = 751;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 71, this.context) ) {
            case 1:
                {
                this.state = 750;
                this.classBody();
                }
                break;
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public classMemberDeclarations(): ClassMemberDeclarationsContext {
        let localContext = new ClassMemberDeclarationsContext(this.context, this.state);
        this.enterRule(localContext, 64, KotlinParser.RULE_classMemberDeclarations);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 754;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 72, this.context) ) {
            case 1:
                {
                this.state = 753;
                this.semis();
                }
                break;
            }
            this.state = 766;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 75, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 759;
                    this.errorHandler.sync(this);
                    switch (this.interpreter.adaptivePredict(this.tokenStream, 73, this.context) ) {
                    case 1:
                        {
                        this.state = 756;
                        this.classMemberDeclaration();
                        }
                        break;
                    case 2:
                        {
                        this.state = 757;
                        if (!(look.insideBraces(this))) {
                            throw this.createFailedPredicateException("look.insideBraces(this)");
                        }
                        this.state = 758;
                        this.unparsed();
                        }
                        break;
                    }
                    this.state = 762;
                    this.errorHandler.sync(this);
                    switch (this.interpreter.adaptivePredict(this.tokenStream, 74, this.context) ) {
                    case 1:
                        {
                        this.state = 761;
                        this.semis();
                        }
                        break;
                    }
                    }
                    }
                }
                this.state = 768;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 75, this.context);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public classMemberDeclaration(): ClassMemberDeclarationContext {
        let localContext = new ClassMemberDeclarationContext(this.context, this.state);
        this.enterRule(localContext, 66, KotlinParser.RULE_classMemberDeclaration);
        try {
            this.state = 778;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 76, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 769;
                if (!(look.companionBlock(this))) {
                    throw this.createFailedPredicateException("look.companionBlock(this)");
                }
                this.state = 770;
                this.companionBlock();
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 771;
                if (!(look.companionObject(this))) {
                    throw this.createFailedPredicateException("look.companionObject(this)");
                }
                this.state = 772;
                this.companionObject();
                }
                break;
            case 3:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 773;
                if (!(look.anonymousInitializer(this))) {
                    throw this.createFailedPredicateException("look.anonymousInitializer(this)");
                }
                this.state = 774;
                this.anonymousInitializer();
                }
                break;
            case 4:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 775;
                if (!(look.secondaryConstructor(this))) {
                    throw this.createFailedPredicateException("look.secondaryConstructor(this)");
                }
                this.state = 776;
                this.secondaryConstructor();
                }
                break;
            case 5:
                this.enterOuterAlt(localContext, 5);
                {
                this.state = 777;
                this.declaration();
                }
                break;
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public anonymousInitializer(): AnonymousInitializerContext {
        let localContext = new AnonymousInitializerContext(this.context, this.state);
        this.enterRule(localContext, 68, KotlinParser.RULE_anonymousInitializer);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 781;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 77, this.context) ) {
            case 1:
                {
                this.state = 780;
                this.modifiers();
                }
                break;
            }
            this.state = 783;
            this.match(KotlinParser.INIT);
            this.state = 784;
            this.block();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public secondaryConstructor(): SecondaryConstructorContext {
        let localContext = new SecondaryConstructorContext(this.context, this.state);
        this.enterRule(localContext, 70, KotlinParser.RULE_secondaryConstructor);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 787;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 78, this.context) ) {
            case 1:
                {
                this.state = 786;
                this.modifiers();
                }
                break;
            }
            this.state = 789;
            this.match(KotlinParser.CONSTRUCTOR);
            this.state = 790;
            this.functionValueParameters();
            this.state = 793;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 79, this.context) ) {
            case 1:
                {
                this.state = 791;
                this.match(KotlinParser.COLON);
                this.state = 792;
                this.constructorDelegationCall();
                }
                break;
            }
            this.state = 796;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 80, this.context) ) {
            case 1:
                {
                this.state = 795;
                this.block();
                }
                break;
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public constructorDelegationCall(): ConstructorDelegationCallContext {
        let localContext = new ConstructorDelegationCallContext(this.context, this.state);
        this.enterRule(localContext, 72, KotlinParser.RULE_constructorDelegationCall);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 798;
            _la = this.tokenStream.LA(1);
            if(!(_la === 69 || _la === 70)) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            this.state = 799;
            this.valueArguments();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public functionDeclaration(): FunctionDeclarationContext {
        let localContext = new FunctionDeclarationContext(this.context, this.state);
        this.enterRule(localContext, 74, KotlinParser.RULE_functionDeclaration);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 802;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 81, this.context) ) {
            case 1:
                {
                this.state = 801;
                this.modifiers();
                }
                break;
            }
            this.state = 804;
            this.match(KotlinParser.FUN);
            this.state = 806;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 82, this.context) ) {
            case 1:
                {
                this.state = 805;
                this.typeParameters();
                }
                break;
            }
            this.state = 812;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 83, this.context) ) {
            case 1:
                {
                this.state = 808;
                if (!(look.receiver(this))) {
                    throw this.createFailedPredicateException("look.receiver(this)");
                }
                this.state = 809;
                this.receiverType();
                this.state = 810;
                this.match(KotlinParser.DOT);
                }
                break;
            }
            this.state = 819;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (((((_la - 95)) & ~0x1F) === 0 && ((1 << (_la - 95)) & 4294967295) !== 0) || ((((_la - 127)) & ~0x1F) === 0 && ((1 << (_la - 127)) & 524287) !== 0)) {
                {
                this.state = 814;
                this.simpleIdentifier();
                this.state = 817;
                this.errorHandler.sync(this);
                switch (this.interpreter.adaptivePredict(this.tokenStream, 84, this.context) ) {
                case 1:
                    {
                    this.state = 815;
                    if (!(look.firstTypeParameters(this))) {
                        throw this.createFailedPredicateException("look.firstTypeParameters(this)");
                    }
                    this.state = 816;
                    this.typeParameters();
                    }
                    break;
                }
                }
            }

            this.state = 821;
            this.functionValueParameters();
            this.state = 824;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 86, this.context) ) {
            case 1:
                {
                this.state = 822;
                this.match(KotlinParser.COLON);
                this.state = 823;
                this.type_();
                }
                break;
            }
            this.state = 834;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 89, this.context) ) {
            case 1:
                {
                this.state = 826;
                this.functionContract();
                this.state = 828;
                this.errorHandler.sync(this);
                switch (this.interpreter.adaptivePredict(this.tokenStream, 87, this.context) ) {
                case 1:
                    {
                    this.state = 827;
                    this.typeConstraints();
                    }
                    break;
                }
                }
                break;
            case 2:
                {
                this.state = 830;
                this.typeConstraints();
                this.state = 832;
                this.errorHandler.sync(this);
                switch (this.interpreter.adaptivePredict(this.tokenStream, 88, this.context) ) {
                case 1:
                    {
                    this.state = 831;
                    this.functionContract();
                    }
                    break;
                }
                }
                break;
            }
            this.state = 837;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 90, this.context) ) {
            case 1:
                {
                this.state = 836;
                this.functionBody();
                }
                break;
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public functionValueParameters(): FunctionValueParametersContext {
        let localContext = new FunctionValueParametersContext(this.context, this.state);
        this.enterRule(localContext, 76, KotlinParser.RULE_functionValueParameters);
        let _la: number;
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 839;
            this.match(KotlinParser.LPAREN);
            this.state = 852;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 93, this.context) ) {
            case 1:
                {
                this.state = 840;
                this.functionValueParameter();
                this.state = 846;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 91, this.context);
                while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                    if (alternative === 1) {
                        {
                        {
                        this.state = 841;
                        if (!(look.anotherItem(this))) {
                            throw this.createFailedPredicateException("look.anotherItem(this)");
                        }
                        this.state = 842;
                        this.match(KotlinParser.COMMA);
                        this.state = 843;
                        this.functionValueParameter();
                        }
                        }
                    }
                    this.state = 848;
                    this.errorHandler.sync(this);
                    alternative = this.interpreter.adaptivePredict(this.tokenStream, 91, this.context);
                }
                this.state = 850;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 15) {
                    {
                    this.state = 849;
                    this.match(KotlinParser.COMMA);
                    }
                }

                }
                break;
            }
            this.state = 854;
            this.match(KotlinParser.RPAREN);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public functionValueParameter(): FunctionValueParameterContext {
        let localContext = new FunctionValueParameterContext(this.context, this.state);
        this.enterRule(localContext, 78, KotlinParser.RULE_functionValueParameter);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 857;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 94, this.context) ) {
            case 1:
                {
                this.state = 856;
                this.parameterModifiers();
                }
                break;
            }
            this.state = 860;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 95, this.context) ) {
            case 1:
                {
                this.state = 859;
                _la = this.tokenStream.LA(1);
                if(!(_la === 75 || _la === 76)) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                }
                break;
            }
            this.state = 865;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 96, this.context) ) {
            case 1:
                {
                this.state = 862;
                if (!(look.typedParameter(this))) {
                    throw this.createFailedPredicateException("look.typedParameter(this)");
                }
                this.state = 863;
                this.parameter();
                }
                break;
            case 2:
                {
                this.state = 864;
                this.parameterWithOptionalType();
                }
                break;
            }
            this.state = 869;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 97, this.context) ) {
            case 1:
                {
                this.state = 867;
                this.match(KotlinParser.ASSIGNMENT);
                this.state = 868;
                this.expression();
                }
                break;
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public parametersWithOptionalType(): ParametersWithOptionalTypeContext {
        let localContext = new ParametersWithOptionalTypeContext(this.context, this.state);
        this.enterRule(localContext, 80, KotlinParser.RULE_parametersWithOptionalType);
        let _la: number;
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 871;
            this.match(KotlinParser.LPAREN);
            this.state = 884;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 100, this.context) ) {
            case 1:
                {
                this.state = 872;
                this.functionValueParameterWithOptionalType();
                this.state = 878;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 98, this.context);
                while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                    if (alternative === 1) {
                        {
                        {
                        this.state = 873;
                        if (!(look.anotherItem(this))) {
                            throw this.createFailedPredicateException("look.anotherItem(this)");
                        }
                        this.state = 874;
                        this.match(KotlinParser.COMMA);
                        this.state = 875;
                        this.functionValueParameterWithOptionalType();
                        }
                        }
                    }
                    this.state = 880;
                    this.errorHandler.sync(this);
                    alternative = this.interpreter.adaptivePredict(this.tokenStream, 98, this.context);
                }
                this.state = 882;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 15) {
                    {
                    this.state = 881;
                    this.match(KotlinParser.COMMA);
                    }
                }

                }
                break;
            }
            this.state = 886;
            this.match(KotlinParser.RPAREN);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public functionValueParameterWithOptionalType(): FunctionValueParameterWithOptionalTypeContext {
        let localContext = new FunctionValueParameterWithOptionalTypeContext(this.context, this.state);
        this.enterRule(localContext, 82, KotlinParser.RULE_functionValueParameterWithOptionalType);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 889;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 101, this.context) ) {
            case 1:
                {
                this.state = 888;
                this.parameterModifiers();
                }
                break;
            }
            this.state = 892;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 75 || _la === 76) {
                {
                this.state = 891;
                _la = this.tokenStream.LA(1);
                if(!(_la === 75 || _la === 76)) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                }
            }

            this.state = 894;
            this.parameterWithOptionalType();
            this.state = 897;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 103, this.context) ) {
            case 1:
                {
                this.state = 895;
                this.match(KotlinParser.ASSIGNMENT);
                this.state = 896;
                this.expression();
                }
                break;
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public parameter(): ParameterContext {
        let localContext = new ParameterContext(this.context, this.state);
        this.enterRule(localContext, 84, KotlinParser.RULE_parameter);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 899;
            this.simpleIdentifier();
            this.state = 900;
            this.match(KotlinParser.COLON);
            this.state = 901;
            this.type_();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public parameterWithOptionalType(): ParameterWithOptionalTypeContext {
        let localContext = new ParameterWithOptionalTypeContext(this.context, this.state);
        this.enterRule(localContext, 86, KotlinParser.RULE_parameterWithOptionalType);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 903;
            this.simpleIdentifier();
            this.state = 906;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 104, this.context) ) {
            case 1:
                {
                this.state = 904;
                this.match(KotlinParser.COLON);
                this.state = 905;
                this.type_();
                }
                break;
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public functionBody(): FunctionBodyContext {
        let localContext = new FunctionBodyContext(this.context, this.state);
        this.enterRule(localContext, 88, KotlinParser.RULE_functionBody);
        try {
            this.state = 911;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case KotlinParser.LCURL:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 908;
                this.block();
                }
                break;
            case KotlinParser.ASSIGNMENT:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 909;
                this.match(KotlinParser.ASSIGNMENT);
                this.state = 910;
                this.expression();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public functionContract(): FunctionContractContext {
        let localContext = new FunctionContractContext(this.context, this.state);
        this.enterRule(localContext, 90, KotlinParser.RULE_functionContract);
        let _la: number;
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 913;
            if (!(look.contract(this))) {
                throw this.createFailedPredicateException("look.contract(this)");
            }
            this.state = 914;
            this.match(KotlinParser.CONTRACT);
            this.state = 915;
            this.match(KotlinParser.LSQUARE);
            this.state = 928;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 108, this.context) ) {
            case 1:
                {
                this.state = 916;
                this.expression();
                this.state = 922;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 106, this.context);
                while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                    if (alternative === 1) {
                        {
                        {
                        this.state = 917;
                        if (!(look.anotherItem(this))) {
                            throw this.createFailedPredicateException("look.anotherItem(this)");
                        }
                        this.state = 918;
                        this.match(KotlinParser.COMMA);
                        this.state = 919;
                        this.expression();
                        }
                        }
                    }
                    this.state = 924;
                    this.errorHandler.sync(this);
                    alternative = this.interpreter.adaptivePredict(this.tokenStream, 106, this.context);
                }
                this.state = 926;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 15) {
                    {
                    this.state = 925;
                    this.match(KotlinParser.COMMA);
                    }
                }

                }
                break;
            }
            this.state = 930;
            this.match(KotlinParser.RSQUARE);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public contextParameters(): ContextParametersContext {
        let localContext = new ContextParametersContext(this.context, this.state);
        this.enterRule(localContext, 92, KotlinParser.RULE_contextParameters);
        let _la: number;
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 932;
            this.match(KotlinParser.CONTEXT);
            this.state = 933;
            this.match(KotlinParser.LPAREN);
            this.state = 934;
            this.contextParameter();
            this.state = 940;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 109, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 935;
                    if (!(look.anotherItem(this))) {
                        throw this.createFailedPredicateException("look.anotherItem(this)");
                    }
                    this.state = 936;
                    this.match(KotlinParser.COMMA);
                    this.state = 937;
                    this.contextParameter();
                    }
                    }
                }
                this.state = 942;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 109, this.context);
            }
            this.state = 944;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 15) {
                {
                this.state = 943;
                this.match(KotlinParser.COMMA);
                }
            }

            this.state = 946;
            this.match(KotlinParser.RPAREN);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public contextParameter(): ContextParameterContext {
        let localContext = new ContextParameterContext(this.context, this.state);
        this.enterRule(localContext, 94, KotlinParser.RULE_contextParameter);
        let _la: number;
        try {
            this.state = 965;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 115, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 948;
                if (!(look.namedParameter(this))) {
                    throw this.createFailedPredicateException("look.namedParameter(this)");
                }
                this.state = 950;
                this.errorHandler.sync(this);
                switch (this.interpreter.adaptivePredict(this.tokenStream, 111, this.context) ) {
                case 1:
                    {
                    this.state = 949;
                    this.parameterModifiers();
                    }
                    break;
                }
                this.state = 953;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 75 || _la === 76) {
                    {
                    this.state = 952;
                    _la = this.tokenStream.LA(1);
                    if(!(_la === 75 || _la === 76)) {
                    this.errorHandler.recoverInline(this);
                    }
                    else {
                        this.errorHandler.reportMatch(this);
                        this.consume();
                    }
                    }
                }

                this.state = 955;
                this.parameter();
                this.state = 958;
                this.errorHandler.sync(this);
                switch (this.interpreter.adaptivePredict(this.tokenStream, 113, this.context) ) {
                case 1:
                    {
                    this.state = 956;
                    this.match(KotlinParser.ASSIGNMENT);
                    this.state = 957;
                    this.expression();
                    }
                    break;
                }
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 962;
                this.errorHandler.sync(this);
                switch (this.interpreter.adaptivePredict(this.tokenStream, 114, this.context) ) {
                case 1:
                    {
                    this.state = 960;
                    if (!(look.label(this))) {
                        throw this.createFailedPredicateException("look.label(this)");
                    }
                    this.state = 961;
                    this.label();
                    }
                    break;
                }
                this.state = 964;
                this.type_();
                }
                break;
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public propertyDeclaration(): PropertyDeclarationContext {
        let localContext = new PropertyDeclarationContext(this.context, this.state);
        this.enterRule(localContext, 96, KotlinParser.RULE_propertyDeclaration);
        let _la: number;
        try {
            let alternative: number;
            this.state = 1021;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 127, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 967;
                if (!(look.fullDestructuring(this))) {
                    throw this.createFailedPredicateException("look.fullDestructuring(this)");
                }
                this.state = 969;
                this.errorHandler.sync(this);
                switch (this.interpreter.adaptivePredict(this.tokenStream, 116, this.context) ) {
                case 1:
                    {
                    this.state = 968;
                    this.modifiers();
                    }
                    break;
                }
                this.state = 971;
                this.multiVariableDeclaration();
                this.state = 974;
                this.errorHandler.sync(this);
                switch (this.interpreter.adaptivePredict(this.tokenStream, 117, this.context) ) {
                case 1:
                    {
                    this.state = 972;
                    this.match(KotlinParser.ASSIGNMENT);
                    this.state = 973;
                    this.expression();
                    }
                    break;
                }
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 977;
                this.errorHandler.sync(this);
                switch (this.interpreter.adaptivePredict(this.tokenStream, 118, this.context) ) {
                case 1:
                    {
                    this.state = 976;
                    this.modifiers();
                    }
                    break;
                }
                this.state = 979;
                _la = this.tokenStream.LA(1);
                if(!(_la === 75 || _la === 76)) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 981;
                this.errorHandler.sync(this);
                switch (this.interpreter.adaptivePredict(this.tokenStream, 119, this.context) ) {
                case 1:
                    {
                    this.state = 980;
                    this.typeParameters();
                    }
                    break;
                }
                this.state = 987;
                this.errorHandler.sync(this);
                switch (this.interpreter.adaptivePredict(this.tokenStream, 120, this.context) ) {
                case 1:
                    {
                    this.state = 983;
                    if (!(look.receiver(this))) {
                        throw this.createFailedPredicateException("look.receiver(this)");
                    }
                    this.state = 984;
                    this.receiverType();
                    this.state = 985;
                    this.match(KotlinParser.DOT);
                    }
                    break;
                }
                this.state = 993;
                this.errorHandler.sync(this);
                switch (this.interpreter.adaptivePredict(this.tokenStream, 121, this.context) ) {
                case 1:
                    {
                    check.isLocal(this);
                    this.state = 990;
                    this.multiVariableDeclaration();
                    }
                    break;
                case 2:
                    {
                    check.propertyName(this);
                    this.state = 992;
                    this.variableDeclaration();
                    }
                    break;
                }
                this.state = 996;
                this.errorHandler.sync(this);
                switch (this.interpreter.adaptivePredict(this.tokenStream, 122, this.context) ) {
                case 1:
                    {
                    this.state = 995;
                    this.typeConstraints();
                    }
                    break;
                }
                this.state = 1001;
                this.errorHandler.sync(this);
                switch (this.interpreter.adaptivePredict(this.tokenStream, 123, this.context) ) {
                case 1:
                    {
                    this.state = 998;
                    this.match(KotlinParser.ASSIGNMENT);
                    this.state = 999;
                    this.expression();
                    }
                    break;
                case 2:
                    {
                    this.state = 1000;
                    this.propertyDelegate();
                    }
                    break;
                }
                this.state = 1016;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 126, this.context);
                while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                    if (alternative === 1) {
                        {
                        {
                        this.state = 1003;
                        if (!(look.accessor(this))) {
                            throw this.createFailedPredicateException("look.accessor(this)");
                        }
                        this.state = 1005;
                        this.errorHandler.sync(this);
                        switch (this.interpreter.adaptivePredict(this.tokenStream, 124, this.context) ) {
                        case 1:
                            {
                            this.state = 1004;
                            this.semi();
                            }
                            break;
                        }
                        this.state = 1012;
                        this.errorHandler.sync(this);
                        switch (this.interpreter.adaptivePredict(this.tokenStream, 125, this.context) ) {
                        case 1:
                            {
                            this.state = 1007;
                            if (!(look.getter(this))) {
                                throw this.createFailedPredicateException("look.getter(this)");
                            }
                            this.state = 1008;
                            this.getter();
                            }
                            break;
                        case 2:
                            {
                            this.state = 1009;
                            if (!(look.setter(this))) {
                                throw this.createFailedPredicateException("look.setter(this)");
                            }
                            this.state = 1010;
                            this.setter();
                            }
                            break;
                        case 3:
                            {
                            this.state = 1011;
                            this.backingField();
                            }
                            break;
                        }
                        }
                        }
                    }
                    this.state = 1018;
                    this.errorHandler.sync(this);
                    alternative = this.interpreter.adaptivePredict(this.tokenStream, 126, this.context);
                }
                check.propertyEnd(this);
                }
                break;
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public variableDeclaration(): VariableDeclarationContext {
        let localContext = new VariableDeclarationContext(this.context, this.state);
        this.enterRule(localContext, 98, KotlinParser.RULE_variableDeclaration);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1026;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 128, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 1023;
                    this.annotation();
                    }
                    }
                }
                this.state = 1028;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 128, this.context);
            }
            this.state = 1029;
            this.simpleIdentifier();
            this.state = 1032;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 129, this.context) ) {
            case 1:
                {
                this.state = 1030;
                this.match(KotlinParser.COLON);
                this.state = 1031;
                this.type_();
                }
                break;
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public multiVariableDeclaration(): MultiVariableDeclarationContext {
        let localContext = new MultiVariableDeclarationContext(this.context, this.state);
        this.enterRule(localContext, 100, KotlinParser.RULE_multiVariableDeclaration);
        let _la: number;
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1034;
            _la = this.tokenStream.LA(1);
            if(!(_la === 6 || _la === 8)) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            this.state = 1038;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 130, this.context) ) {
            case 1:
                {
                this.state = 1035;
                if (!(look.plainEntry(this))) {
                    throw this.createFailedPredicateException("look.plainEntry(this)");
                }
                this.state = 1036;
                this.variableDeclaration();
                }
                break;
            case 2:
                {
                this.state = 1037;
                this.destructuringEntry();
                }
                break;
            }
            this.state = 1049;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 132, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 1040;
                    if (!(look.anotherItem(this))) {
                        throw this.createFailedPredicateException("look.anotherItem(this)");
                    }
                    this.state = 1041;
                    this.match(KotlinParser.COMMA);
                    this.state = 1045;
                    this.errorHandler.sync(this);
                    switch (this.interpreter.adaptivePredict(this.tokenStream, 131, this.context) ) {
                    case 1:
                        {
                        this.state = 1042;
                        if (!(look.plainEntry(this))) {
                            throw this.createFailedPredicateException("look.plainEntry(this)");
                        }
                        this.state = 1043;
                        this.variableDeclaration();
                        }
                        break;
                    case 2:
                        {
                        this.state = 1044;
                        this.destructuringEntry();
                        }
                        break;
                    }
                    }
                    }
                }
                this.state = 1051;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 132, this.context);
            }
            this.state = 1053;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 15) {
                {
                this.state = 1052;
                this.match(KotlinParser.COMMA);
                }
            }

            check.closesBracket(this);
            this.state = 1056;
            _la = this.tokenStream.LA(1);
            if(!(_la === 7 || _la === 9)) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public propertyDelegate(): PropertyDelegateContext {
        let localContext = new PropertyDelegateContext(this.context, this.state);
        this.enterRule(localContext, 102, KotlinParser.RULE_propertyDelegate);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1058;
            this.match(KotlinParser.BY);
            this.state = 1059;
            this.expression();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public getter(): GetterContext {
        let localContext = new GetterContext(this.context, this.state);
        this.enterRule(localContext, 104, KotlinParser.RULE_getter);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1062;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 134, this.context) ) {
            case 1:
                {
                this.state = 1061;
                this.modifiers();
                }
                break;
            }
            this.state = 1064;
            this.match(KotlinParser.GET);
            this.state = 1075;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 137, this.context) ) {
            case 1:
                {
                this.state = 1065;
                this.match(KotlinParser.LPAREN);
                this.state = 1066;
                this.match(KotlinParser.RPAREN);
                this.state = 1069;
                this.errorHandler.sync(this);
                switch (this.interpreter.adaptivePredict(this.tokenStream, 135, this.context) ) {
                case 1:
                    {
                    this.state = 1067;
                    this.match(KotlinParser.COLON);
                    this.state = 1068;
                    this.type_();
                    }
                    break;
                }
                this.state = 1072;
                this.errorHandler.sync(this);
                switch (this.interpreter.adaptivePredict(this.tokenStream, 136, this.context) ) {
                case 1:
                    {
                    this.state = 1071;
                    this.functionContract();
                    }
                    break;
                }
                this.state = 1074;
                this.functionBody();
                }
                break;
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public setter(): SetterContext {
        let localContext = new SetterContext(this.context, this.state);
        this.enterRule(localContext, 106, KotlinParser.RULE_setter);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1078;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 138, this.context) ) {
            case 1:
                {
                this.state = 1077;
                this.modifiers();
                }
                break;
            }
            this.state = 1080;
            this.match(KotlinParser.SET);
            this.state = 1096;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 142, this.context) ) {
            case 1:
                {
                this.state = 1081;
                this.match(KotlinParser.LPAREN);
                this.state = 1082;
                this.functionValueParameterWithOptionalType();
                this.state = 1084;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 15) {
                    {
                    this.state = 1083;
                    this.match(KotlinParser.COMMA);
                    }
                }

                this.state = 1086;
                this.match(KotlinParser.RPAREN);
                this.state = 1089;
                this.errorHandler.sync(this);
                switch (this.interpreter.adaptivePredict(this.tokenStream, 140, this.context) ) {
                case 1:
                    {
                    this.state = 1087;
                    this.match(KotlinParser.COLON);
                    this.state = 1088;
                    this.type_();
                    }
                    break;
                }
                this.state = 1092;
                this.errorHandler.sync(this);
                switch (this.interpreter.adaptivePredict(this.tokenStream, 141, this.context) ) {
                case 1:
                    {
                    this.state = 1091;
                    this.functionContract();
                    }
                    break;
                }
                this.state = 1094;
                this.functionBody();
                }
                break;
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public backingField(): BackingFieldContext {
        let localContext = new BackingFieldContext(this.context, this.state);
        this.enterRule(localContext, 108, KotlinParser.RULE_backingField);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1099;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 143, this.context) ) {
            case 1:
                {
                this.state = 1098;
                this.modifiers();
                }
                break;
            }
            this.state = 1101;
            this.match(KotlinParser.FIELD);
            this.state = 1104;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 144, this.context) ) {
            case 1:
                {
                this.state = 1102;
                this.match(KotlinParser.COLON);
                this.state = 1103;
                this.type_();
                }
                break;
            }
            this.state = 1108;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 145, this.context) ) {
            case 1:
                {
                this.state = 1106;
                this.match(KotlinParser.ASSIGNMENT);
                this.state = 1107;
                this.expression();
                }
                break;
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public destructuringEntry(): DestructuringEntryContext {
        let localContext = new DestructuringEntryContext(this.context, this.state);
        this.enterRule(localContext, 110, KotlinParser.RULE_destructuringEntry);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1111;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 146, this.context) ) {
            case 1:
                {
                this.state = 1110;
                this.modifiers();
                }
                break;
            }
            this.state = 1114;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 147, this.context) ) {
            case 1:
                {
                this.state = 1113;
                _la = this.tokenStream.LA(1);
                if(!(_la === 75 || _la === 76)) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                }
                break;
            }
            this.state = 1116;
            this.variableDeclaration();
            this.state = 1119;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 148, this.context) ) {
            case 1:
                {
                this.state = 1117;
                this.match(KotlinParser.ASSIGNMENT);
                this.state = 1118;
                this.simpleIdentifier();
                }
                break;
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public type_(): TypeContext {
        let localContext = new TypeContext(this.context, this.state);
        this.enterRule(localContext, 112, KotlinParser.RULE_type);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1122;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 149, this.context) ) {
            case 1:
                {
                this.state = 1121;
                this.typeModifiers();
                }
                break;
            }
            this.state = 1132;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 150, this.context) ) {
            case 1:
                {
                this.state = 1124;
                if (!(look.functionType(this))) {
                    throw this.createFailedPredicateException("look.functionType(this)");
                }
                this.state = 1125;
                this.functionType();
                }
                break;
            case 2:
                {
                this.state = 1126;
                if (!(look.nullableType(this))) {
                    throw this.createFailedPredicateException("look.nullableType(this)");
                }
                this.state = 1127;
                this.nullableType();
                }
                break;
            case 3:
                {
                this.state = 1128;
                if (!(look.definitelyNonNullableType(this))) {
                    throw this.createFailedPredicateException("look.definitelyNonNullableType(this)");
                }
                this.state = 1129;
                this.definitelyNonNullableType();
                }
                break;
            case 4:
                {
                this.state = 1130;
                this.parenthesizedType();
                }
                break;
            case 5:
                {
                this.state = 1131;
                this.typeReference();
                }
                break;
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public typeReference(): TypeReferenceContext {
        let localContext = new TypeReferenceContext(this.context, this.state);
        this.enterRule(localContext, 114, KotlinParser.RULE_typeReference);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1134;
            this.userType();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public nullableType(): NullableTypeContext {
        let localContext = new NullableTypeContext(this.context, this.state);
        this.enterRule(localContext, 116, KotlinParser.RULE_nullableType);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1138;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case KotlinParser.ABSTRACT:
            case KotlinParser.ACTUAL:
            case KotlinParser.ANNOTATION:
            case KotlinParser.COMPANION:
            case KotlinParser.CONST:
            case KotlinParser.CROSSINLINE:
            case KotlinParser.DATA:
            case KotlinParser.ENUM:
            case KotlinParser.EXPECT:
            case KotlinParser.EXTERNAL:
            case KotlinParser.FINAL:
            case KotlinParser.INFIX:
            case KotlinParser.INLINE:
            case KotlinParser.INNER:
            case KotlinParser.INTERNAL:
            case KotlinParser.LATEINIT:
            case KotlinParser.NOINLINE:
            case KotlinParser.OPEN:
            case KotlinParser.OPERATOR:
            case KotlinParser.OUT:
            case KotlinParser.OVERRIDE:
            case KotlinParser.PRIVATE:
            case KotlinParser.PROTECTED:
            case KotlinParser.PUBLIC:
            case KotlinParser.REIFIED:
            case KotlinParser.SEALED:
            case KotlinParser.SUSPEND:
            case KotlinParser.TAILREC:
            case KotlinParser.VALUE:
            case KotlinParser.VARARG:
            case KotlinParser.ALL:
            case KotlinParser.DELEGATE:
            case KotlinParser.FIELD:
            case KotlinParser.FILE:
            case KotlinParser.GET:
            case KotlinParser.PARAM:
            case KotlinParser.PROPERTY:
            case KotlinParser.RECEIVER:
            case KotlinParser.SET:
            case KotlinParser.SETPARAM:
            case KotlinParser.BY:
            case KotlinParser.CATCH:
            case KotlinParser.CONSTRUCTOR:
            case KotlinParser.CONTEXT:
            case KotlinParser.CONTRACT:
            case KotlinParser.DYNAMIC:
            case KotlinParser.FINALLY:
            case KotlinParser.IMPORT:
            case KotlinParser.INIT:
            case KotlinParser.WHERE:
            case KotlinParser.Identifier:
                {
                this.state = 1136;
                this.typeReference();
                }
                break;
            case KotlinParser.LPAREN:
                {
                this.state = 1137;
                this.parenthesizedType();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            this.state = 1142;
            this.errorHandler.sync(this);
            alternative = 1;
            do {
                switch (alternative) {
                case 1:
                    {
                    {
                    this.state = 1140;
                    if (!(look.quest(this))) {
                        throw this.createFailedPredicateException("look.quest(this)");
                    }
                    this.state = 1141;
                    this.quest();
                    }
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                this.state = 1144;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 152, this.context);
            } while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public quest(): QuestContext {
        let localContext = new QuestContext(this.context, this.state);
        this.enterRule(localContext, 118, KotlinParser.RULE_quest);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1146;
            this.match(KotlinParser.QUEST_NO_WS);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public userType(): UserTypeContext {
        let localContext = new UserTypeContext(this.context, this.state);
        this.enterRule(localContext, 120, KotlinParser.RULE_userType);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1148;
            this.simpleUserType();
            this.state = 1154;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 153, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 1149;
                    if (!(look.qualifiedType(this))) {
                        throw this.createFailedPredicateException("look.qualifiedType(this)");
                    }
                    this.state = 1150;
                    this.match(KotlinParser.DOT);
                    this.state = 1151;
                    this.simpleUserType();
                    }
                    }
                }
                this.state = 1156;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 153, this.context);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public simpleUserType(): SimpleUserTypeContext {
        let localContext = new SimpleUserTypeContext(this.context, this.state);
        this.enterRule(localContext, 122, KotlinParser.RULE_simpleUserType);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1157;
            this.simpleIdentifier();
            this.state = 1159;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 154, this.context) ) {
            case 1:
                {
                this.state = 1158;
                this.typeArguments();
                }
                break;
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public typeArguments(): TypeArgumentsContext {
        let localContext = new TypeArgumentsContext(this.context, this.state);
        this.enterRule(localContext, 124, KotlinParser.RULE_typeArguments);
        let _la: number;
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1161;
            this.match(KotlinParser.LANGLE);
            this.state = 1162;
            this.typeProjection();
            this.state = 1168;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 155, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 1163;
                    if (!(look.anotherItem(this))) {
                        throw this.createFailedPredicateException("look.anotherItem(this)");
                    }
                    this.state = 1164;
                    this.match(KotlinParser.COMMA);
                    this.state = 1165;
                    this.typeProjection();
                    }
                    }
                }
                this.state = 1170;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 155, this.context);
            }
            this.state = 1172;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 15) {
                {
                this.state = 1171;
                this.match(KotlinParser.COMMA);
                }
            }

            this.state = 1174;
            this.match(KotlinParser.RANGLE);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public typeProjection(): TypeProjectionContext {
        let localContext = new TypeProjectionContext(this.context, this.state);
        this.enterRule(localContext, 126, KotlinParser.RULE_typeProjection);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1177;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 157, this.context) ) {
            case 1:
                {
                this.state = 1176;
                this.typeProjectionModifiers();
                }
                break;
            }
            this.state = 1181;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 158, this.context) ) {
            case 1:
                {
                this.state = 1179;
                this.match(KotlinParser.MULT);
                }
                break;
            case 2:
                {
                this.state = 1180;
                this.type_();
                }
                break;
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public typeProjectionModifiers(): TypeProjectionModifiersContext {
        let localContext = new TypeProjectionModifiersContext(this.context, this.state);
        this.enterRule(localContext, 128, KotlinParser.RULE_typeProjectionModifiers);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1184;
            this.errorHandler.sync(this);
            alternative = 1;
            do {
                switch (alternative) {
                case 1:
                    {
                    {
                    this.state = 1183;
                    this.typeProjectionModifier();
                    }
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                this.state = 1186;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 159, this.context);
            } while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public typeProjectionModifier(): TypeProjectionModifierContext {
        let localContext = new TypeProjectionModifierContext(this.context, this.state);
        this.enterRule(localContext, 130, KotlinParser.RULE_typeProjectionModifier);
        try {
            this.state = 1191;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 160, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 1188;
                if (!(look.variance(this))) {
                    throw this.createFailedPredicateException("look.variance(this)");
                }
                this.state = 1189;
                this.varianceModifier();
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 1190;
                this.annotation();
                }
                break;
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public functionType(): FunctionTypeContext {
        let localContext = new FunctionTypeContext(this.context, this.state);
        this.enterRule(localContext, 132, KotlinParser.RULE_functionType);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1195;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 161, this.context) ) {
            case 1:
                {
                this.state = 1193;
                if (!(look.typeContext(this))) {
                    throw this.createFailedPredicateException("look.typeContext(this)");
                }
                this.state = 1194;
                this.contextParameters();
                }
                break;
            }
            this.state = 1201;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 162, this.context) ) {
            case 1:
                {
                this.state = 1197;
                if (!(look.functionTypeReceiver(this))) {
                    throw this.createFailedPredicateException("look.functionTypeReceiver(this)");
                }
                this.state = 1198;
                this.receiverType();
                this.state = 1199;
                this.match(KotlinParser.DOT);
                }
                break;
            }
            this.state = 1203;
            this.functionTypeParameters();
            this.state = 1204;
            this.match(KotlinParser.ARROW);
            this.state = 1205;
            this.type_();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public functionTypeParameters(): FunctionTypeParametersContext {
        let localContext = new FunctionTypeParametersContext(this.context, this.state);
        this.enterRule(localContext, 134, KotlinParser.RULE_functionTypeParameters);
        let _la: number;
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1207;
            this.match(KotlinParser.LPAREN);
            this.state = 1228;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 167, this.context) ) {
            case 1:
                {
                this.state = 1211;
                this.errorHandler.sync(this);
                switch (this.interpreter.adaptivePredict(this.tokenStream, 163, this.context) ) {
                case 1:
                    {
                    this.state = 1208;
                    if (!(look.nameAndColon(this))) {
                        throw this.createFailedPredicateException("look.nameAndColon(this)");
                    }
                    this.state = 1209;
                    this.parameter();
                    }
                    break;
                case 2:
                    {
                    this.state = 1210;
                    this.type_();
                    }
                    break;
                }
                this.state = 1222;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 165, this.context);
                while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                    if (alternative === 1) {
                        {
                        {
                        this.state = 1213;
                        if (!(look.anotherItem(this))) {
                            throw this.createFailedPredicateException("look.anotherItem(this)");
                        }
                        this.state = 1214;
                        this.match(KotlinParser.COMMA);
                        this.state = 1218;
                        this.errorHandler.sync(this);
                        switch (this.interpreter.adaptivePredict(this.tokenStream, 164, this.context) ) {
                        case 1:
                            {
                            this.state = 1215;
                            if (!(look.nameAndColon(this))) {
                                throw this.createFailedPredicateException("look.nameAndColon(this)");
                            }
                            this.state = 1216;
                            this.parameter();
                            }
                            break;
                        case 2:
                            {
                            this.state = 1217;
                            this.type_();
                            }
                            break;
                        }
                        }
                        }
                    }
                    this.state = 1224;
                    this.errorHandler.sync(this);
                    alternative = this.interpreter.adaptivePredict(this.tokenStream, 165, this.context);
                }
                this.state = 1226;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 15) {
                    {
                    this.state = 1225;
                    this.match(KotlinParser.COMMA);
                    }
                }

                }
                break;
            }
            this.state = 1230;
            this.match(KotlinParser.RPAREN);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public parenthesizedType(): ParenthesizedTypeContext {
        let localContext = new ParenthesizedTypeContext(this.context, this.state);
        this.enterRule(localContext, 136, KotlinParser.RULE_parenthesizedType);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1232;
            this.match(KotlinParser.LPAREN);
            this.state = 1233;
            this.type_();
            this.state = 1234;
            this.match(KotlinParser.RPAREN);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public receiverType(): ReceiverTypeContext {
        let localContext = new ReceiverTypeContext(this.context, this.state);
        this.enterRule(localContext, 138, KotlinParser.RULE_receiverType);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1237;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 168, this.context) ) {
            case 1:
                {
                this.state = 1236;
                this.typeModifiers();
                }
                break;
            }
            this.state = 1243;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 169, this.context) ) {
            case 1:
                {
                this.state = 1239;
                if (!(look.nullableReceiver(this))) {
                    throw this.createFailedPredicateException("look.nullableReceiver(this)");
                }
                this.state = 1240;
                this.nullableType();
                }
                break;
            case 2:
                {
                this.state = 1241;
                this.parenthesizedType();
                }
                break;
            case 3:
                {
                this.state = 1242;
                this.typeReference();
                }
                break;
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public parenthesizedUserType(): ParenthesizedUserTypeContext {
        let localContext = new ParenthesizedUserTypeContext(this.context, this.state);
        this.enterRule(localContext, 140, KotlinParser.RULE_parenthesizedUserType);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1245;
            this.match(KotlinParser.LPAREN);
            this.state = 1248;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case KotlinParser.ABSTRACT:
            case KotlinParser.ACTUAL:
            case KotlinParser.ANNOTATION:
            case KotlinParser.COMPANION:
            case KotlinParser.CONST:
            case KotlinParser.CROSSINLINE:
            case KotlinParser.DATA:
            case KotlinParser.ENUM:
            case KotlinParser.EXPECT:
            case KotlinParser.EXTERNAL:
            case KotlinParser.FINAL:
            case KotlinParser.INFIX:
            case KotlinParser.INLINE:
            case KotlinParser.INNER:
            case KotlinParser.INTERNAL:
            case KotlinParser.LATEINIT:
            case KotlinParser.NOINLINE:
            case KotlinParser.OPEN:
            case KotlinParser.OPERATOR:
            case KotlinParser.OUT:
            case KotlinParser.OVERRIDE:
            case KotlinParser.PRIVATE:
            case KotlinParser.PROTECTED:
            case KotlinParser.PUBLIC:
            case KotlinParser.REIFIED:
            case KotlinParser.SEALED:
            case KotlinParser.SUSPEND:
            case KotlinParser.TAILREC:
            case KotlinParser.VALUE:
            case KotlinParser.VARARG:
            case KotlinParser.ALL:
            case KotlinParser.DELEGATE:
            case KotlinParser.FIELD:
            case KotlinParser.FILE:
            case KotlinParser.GET:
            case KotlinParser.PARAM:
            case KotlinParser.PROPERTY:
            case KotlinParser.RECEIVER:
            case KotlinParser.SET:
            case KotlinParser.SETPARAM:
            case KotlinParser.BY:
            case KotlinParser.CATCH:
            case KotlinParser.CONSTRUCTOR:
            case KotlinParser.CONTEXT:
            case KotlinParser.CONTRACT:
            case KotlinParser.DYNAMIC:
            case KotlinParser.FINALLY:
            case KotlinParser.IMPORT:
            case KotlinParser.INIT:
            case KotlinParser.WHERE:
            case KotlinParser.Identifier:
                {
                this.state = 1246;
                this.userType();
                }
                break;
            case KotlinParser.LPAREN:
                {
                this.state = 1247;
                this.parenthesizedUserType();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            this.state = 1250;
            this.match(KotlinParser.RPAREN);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public definitelyNonNullableType(): DefinitelyNonNullableTypeContext {
        let localContext = new DefinitelyNonNullableTypeContext(this.context, this.state);
        this.enterRule(localContext, 142, KotlinParser.RULE_definitelyNonNullableType);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1258;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 171, this.context) ) {
            case 1:
                {
                this.state = 1252;
                if (!(look.nullableReceiver(this))) {
                    throw this.createFailedPredicateException("look.nullableReceiver(this)");
                }
                this.state = 1253;
                this.nullableType();
                }
                break;
            case 2:
                {
                this.state = 1254;
                this.userType();
                }
                break;
            case 3:
                {
                this.state = 1255;
                if (!(look.parenthesizedUserType(this))) {
                    throw this.createFailedPredicateException("look.parenthesizedUserType(this)");
                }
                this.state = 1256;
                this.parenthesizedUserType();
                }
                break;
            case 4:
                {
                this.state = 1257;
                this.parenthesizedType();
                }
                break;
            }
            this.state = 1260;
            this.match(KotlinParser.AMP);
            this.state = 1270;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 174, this.context) ) {
            case 1:
                {
                this.state = 1261;
                if (!(look.lastIntersected(this))) {
                    throw this.createFailedPredicateException("look.lastIntersected(this)");
                }
                this.state = 1263;
                this.errorHandler.sync(this);
                switch (this.interpreter.adaptivePredict(this.tokenStream, 172, this.context) ) {
                case 1:
                    {
                    this.state = 1262;
                    this.typeModifiers();
                    }
                    break;
                }
                this.state = 1267;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case KotlinParser.ABSTRACT:
                case KotlinParser.ACTUAL:
                case KotlinParser.ANNOTATION:
                case KotlinParser.COMPANION:
                case KotlinParser.CONST:
                case KotlinParser.CROSSINLINE:
                case KotlinParser.DATA:
                case KotlinParser.ENUM:
                case KotlinParser.EXPECT:
                case KotlinParser.EXTERNAL:
                case KotlinParser.FINAL:
                case KotlinParser.INFIX:
                case KotlinParser.INLINE:
                case KotlinParser.INNER:
                case KotlinParser.INTERNAL:
                case KotlinParser.LATEINIT:
                case KotlinParser.NOINLINE:
                case KotlinParser.OPEN:
                case KotlinParser.OPERATOR:
                case KotlinParser.OUT:
                case KotlinParser.OVERRIDE:
                case KotlinParser.PRIVATE:
                case KotlinParser.PROTECTED:
                case KotlinParser.PUBLIC:
                case KotlinParser.REIFIED:
                case KotlinParser.SEALED:
                case KotlinParser.SUSPEND:
                case KotlinParser.TAILREC:
                case KotlinParser.VALUE:
                case KotlinParser.VARARG:
                case KotlinParser.ALL:
                case KotlinParser.DELEGATE:
                case KotlinParser.FIELD:
                case KotlinParser.FILE:
                case KotlinParser.GET:
                case KotlinParser.PARAM:
                case KotlinParser.PROPERTY:
                case KotlinParser.RECEIVER:
                case KotlinParser.SET:
                case KotlinParser.SETPARAM:
                case KotlinParser.BY:
                case KotlinParser.CATCH:
                case KotlinParser.CONSTRUCTOR:
                case KotlinParser.CONTEXT:
                case KotlinParser.CONTRACT:
                case KotlinParser.DYNAMIC:
                case KotlinParser.FINALLY:
                case KotlinParser.IMPORT:
                case KotlinParser.INIT:
                case KotlinParser.WHERE:
                case KotlinParser.Identifier:
                    {
                    this.state = 1265;
                    this.userType();
                    }
                    break;
                case KotlinParser.LPAREN:
                    {
                    this.state = 1266;
                    this.parenthesizedUserType();
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                break;
            case 2:
                {
                this.state = 1269;
                this.type_();
                }
                break;
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public statements(): StatementsContext {
        let localContext = new StatementsContext(this.context, this.state);
        this.enterRule(localContext, 144, KotlinParser.RULE_statements);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1273;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 175, this.context) ) {
            case 1:
                {
                this.state = 1272;
                this.semis();
                }
                break;
            }
            this.state = 1287;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 178, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 1280;
                    this.errorHandler.sync(this);
                    switch (this.interpreter.adaptivePredict(this.tokenStream, 176, this.context) ) {
                    case 1:
                        {
                        this.state = 1275;
                        this.statement();
                        check.statementEnd(this);
                        }
                        break;
                    case 2:
                        {
                        this.state = 1278;
                        if (!(look.insideBraces(this))) {
                            throw this.createFailedPredicateException("look.insideBraces(this)");
                        }
                        this.state = 1279;
                        this.unparsed();
                        }
                        break;
                    }
                    this.state = 1283;
                    this.errorHandler.sync(this);
                    switch (this.interpreter.adaptivePredict(this.tokenStream, 177, this.context) ) {
                    case 1:
                        {
                        this.state = 1282;
                        this.semis();
                        }
                        break;
                    }
                    }
                    }
                }
                this.state = 1289;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 178, this.context);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public statement(): StatementContext {
        let localContext = new StatementContext(this.context, this.state);
        this.enterRule(localContext, 146, KotlinParser.RULE_statement);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1297;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 180, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 1290;
                    if (!(look.statementPrefix(this))) {
                        throw this.createFailedPredicateException("look.statementPrefix(this)");
                    }
                    this.state = 1293;
                    this.errorHandler.sync(this);
                    switch (this.interpreter.adaptivePredict(this.tokenStream, 179, this.context) ) {
                    case 1:
                        {
                        this.state = 1291;
                        this.label();
                        }
                        break;
                    case 2:
                        {
                        this.state = 1292;
                        this.annotation();
                        }
                        break;
                    }
                    }
                    }
                }
                this.state = 1299;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 180, this.context);
            }
            this.state = 1306;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 181, this.context) ) {
            case 1:
                {
                this.state = 1300;
                if (!(look.localDeclaration(this))) {
                    throw this.createFailedPredicateException("look.localDeclaration(this)");
                }
                this.state = 1301;
                this.declaration();
                }
                break;
            case 2:
                {
                this.state = 1302;
                if (!(look.assignment(this))) {
                    throw this.createFailedPredicateException("look.assignment(this)");
                }
                this.state = 1303;
                this.assignment();
                }
                break;
            case 3:
                {
                this.state = 1304;
                this.loopStatement();
                }
                break;
            case 4:
                {
                this.state = 1305;
                this.expression();
                }
                break;
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public label(): LabelContext {
        let localContext = new LabelContext(this.context, this.state);
        this.enterRule(localContext, 148, KotlinParser.RULE_label);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1308;
            this.simpleIdentifier();
            this.state = 1309;
            this.match(KotlinParser.AT_NO_WS);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public controlStructureBody(): ControlStructureBodyContext {
        let localContext = new ControlStructureBodyContext(this.context, this.state);
        this.enterRule(localContext, 150, KotlinParser.RULE_controlStructureBody);
        try {
            let alternative: number;
            this.state = 1321;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 184, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 1311;
                if (!(look.block(this))) {
                    throw this.createFailedPredicateException("look.block(this)");
                }
                this.state = 1316;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 183, this.context);
                while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                    if (alternative === 1) {
                        {
                        this.state = 1314;
                        this.errorHandler.sync(this);
                        switch (this.interpreter.adaptivePredict(this.tokenStream, 182, this.context) ) {
                        case 1:
                            {
                            this.state = 1312;
                            this.annotation();
                            }
                            break;
                        case 2:
                            {
                            this.state = 1313;
                            this.label();
                            }
                            break;
                        }
                        }
                    }
                    this.state = 1318;
                    this.errorHandler.sync(this);
                    alternative = this.interpreter.adaptivePredict(this.tokenStream, 183, this.context);
                }
                this.state = 1319;
                this.block();
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 1320;
                this.statement();
                }
                break;
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public block(): BlockContext {
        let localContext = new BlockContext(this.context, this.state);
        this.enterRule(localContext, 152, KotlinParser.RULE_block);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1323;
            this.match(KotlinParser.LCURL);
            this.state = 1324;
            this.statements();
            this.state = 1325;
            this.match(KotlinParser.RCURL);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public loopStatement(): LoopStatementContext {
        let localContext = new LoopStatementContext(this.context, this.state);
        this.enterRule(localContext, 154, KotlinParser.RULE_loopStatement);
        try {
            this.state = 1330;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case KotlinParser.FOR:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 1327;
                this.forStatement();
                }
                break;
            case KotlinParser.WHILE:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 1328;
                this.whileStatement();
                }
                break;
            case KotlinParser.DO:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 1329;
                this.doWhileStatement();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public forStatement(): ForStatementContext {
        let localContext = new ForStatementContext(this.context, this.state);
        this.enterRule(localContext, 156, KotlinParser.RULE_forStatement);
        let _la: number;
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1332;
            this.match(KotlinParser.FOR);
            this.state = 1333;
            this.match(KotlinParser.LPAREN);
            this.state = 1341;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 187, this.context) ) {
            case 1:
                {
                this.state = 1334;
                if (!(look.loopVariableModifiers(this))) {
                    throw this.createFailedPredicateException("look.loopVariableModifiers(this)");
                }
                this.state = 1335;
                this.modifiers();
                }
                break;
            case 2:
                {
                this.state = 1337;
                this.errorHandler.sync(this);
                alternative = 1;
                do {
                    switch (alternative) {
                    case 1:
                        {
                        {
                        this.state = 1336;
                        this.annotation();
                        }
                        }
                        break;
                    default:
                        throw new antlr.NoViableAltException(this);
                    }
                    this.state = 1339;
                    this.errorHandler.sync(this);
                    alternative = this.interpreter.adaptivePredict(this.tokenStream, 186, this.context);
                } while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER);
                }
                break;
            }
            this.state = 1344;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 188, this.context) ) {
            case 1:
                {
                this.state = 1343;
                _la = this.tokenStream.LA(1);
                if(!(_la === 75 || _la === 76)) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                }
                break;
            }
            this.state = 1352;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 190, this.context) ) {
            case 1:
                {
                this.state = 1346;
                this.variableDeclaration();
                }
                break;
            case 2:
                {
                this.state = 1347;
                this.multiVariableDeclaration();
                this.state = 1350;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 16) {
                    {
                    this.state = 1348;
                    this.match(KotlinParser.COLON);
                    this.state = 1349;
                    this.type_();
                    }
                }

                }
                break;
            }
            this.state = 1354;
            this.match(KotlinParser.IN);
            this.state = 1355;
            this.expression();
            this.state = 1356;
            this.match(KotlinParser.RPAREN);
            this.state = 1359;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 191, this.context) ) {
            case 1:
                {
                this.state = 1357;
                this.controlStructureBody();
                }
                break;
            case 2:
                {
                this.state = 1358;
                if (!(look.semicolon(this))) {
                    throw this.createFailedPredicateException("look.semicolon(this)");
                }
                }
                break;
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public whileStatement(): WhileStatementContext {
        let localContext = new WhileStatementContext(this.context, this.state);
        this.enterRule(localContext, 158, KotlinParser.RULE_whileStatement);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1361;
            this.match(KotlinParser.WHILE);
            this.state = 1362;
            this.match(KotlinParser.LPAREN);
            this.state = 1363;
            this.expression();
            this.state = 1364;
            this.match(KotlinParser.RPAREN);
            this.state = 1367;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 192, this.context) ) {
            case 1:
                {
                this.state = 1365;
                this.controlStructureBody();
                }
                break;
            case 2:
                {
                this.state = 1366;
                if (!(look.semicolon(this))) {
                    throw this.createFailedPredicateException("look.semicolon(this)");
                }
                }
                break;
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public doWhileStatement(): DoWhileStatementContext {
        let localContext = new DoWhileStatementContext(this.context, this.state);
        this.enterRule(localContext, 160, KotlinParser.RULE_doWhileStatement);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1369;
            this.match(KotlinParser.DO);
            this.state = 1372;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 193, this.context) ) {
            case 1:
                {
                this.state = 1370;
                if (!(look.doBody(this))) {
                    throw this.createFailedPredicateException("look.doBody(this)");
                }
                this.state = 1371;
                this.controlStructureBody();
                }
                break;
            }
            this.state = 1374;
            this.match(KotlinParser.WHILE);
            this.state = 1375;
            this.match(KotlinParser.LPAREN);
            this.state = 1376;
            this.expression();
            this.state = 1377;
            this.match(KotlinParser.RPAREN);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public assignment(): AssignmentContext {
        let localContext = new AssignmentContext(this.context, this.state);
        this.enterRule(localContext, 162, KotlinParser.RULE_assignment);
        try {
            this.state = 1388;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 194, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 1379;
                if (!(look.directAssignment(this))) {
                    throw this.createFailedPredicateException("look.directAssignment(this)");
                }
                this.state = 1380;
                this.directlyAssignableExpression();
                this.state = 1381;
                this.match(KotlinParser.ASSIGNMENT);
                this.state = 1382;
                this.expression();
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 1384;
                this.assignableExpression();
                this.state = 1385;
                this.assignmentAndOperator();
                this.state = 1386;
                this.expression();
                }
                break;
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public directlyAssignableExpression(): DirectlyAssignableExpressionContext {
        let localContext = new DirectlyAssignableExpressionContext(this.context, this.state);
        this.enterRule(localContext, 164, KotlinParser.RULE_directlyAssignableExpression);
        try {
            this.state = 1396;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 195, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 1390;
                if (!(look.suffixedTarget(this))) {
                    throw this.createFailedPredicateException("look.suffixedTarget(this)");
                }
                this.state = 1391;
                this.postfixUnaryExpression();
                this.state = 1392;
                this.assignableSuffix();
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 1394;
                this.simpleIdentifier();
                }
                break;
            case 3:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 1395;
                this.parenthesizedDirectlyAssignableExpression();
                }
                break;
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public parenthesizedDirectlyAssignableExpression(): ParenthesizedDirectlyAssignableExpressionContext {
        let localContext = new ParenthesizedDirectlyAssignableExpressionContext(this.context, this.state);
        this.enterRule(localContext, 166, KotlinParser.RULE_parenthesizedDirectlyAssignableExpression);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1398;
            this.match(KotlinParser.LPAREN);
            this.state = 1399;
            this.directlyAssignableExpression();
            this.state = 1400;
            this.match(KotlinParser.RPAREN);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public assignableExpression(): AssignableExpressionContext {
        let localContext = new AssignableExpressionContext(this.context, this.state);
        this.enterRule(localContext, 168, KotlinParser.RULE_assignableExpression);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1402;
            this.prefixUnaryExpression();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public assignableSuffix(): AssignableSuffixContext {
        let localContext = new AssignableSuffixContext(this.context, this.state);
        this.enterRule(localContext, 170, KotlinParser.RULE_assignableSuffix);
        try {
            this.state = 1407;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 196, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 1404;
                this.typeArguments();
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 1405;
                this.indexingSuffix();
                }
                break;
            case 3:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 1406;
                this.navigationSuffix();
                }
                break;
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public semi(): SemiContext {
        let localContext = new SemiContext(this.context, this.state);
        this.enterRule(localContext, 172, KotlinParser.RULE_semi);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1409;
            this.match(KotlinParser.SEMICOLON);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public semis(): SemisContext {
        let localContext = new SemisContext(this.context, this.state);
        this.enterRule(localContext, 174, KotlinParser.RULE_semis);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1412;
            this.errorHandler.sync(this);
            alternative = 1;
            do {
                switch (alternative) {
                case 1:
                    {
                    {
                    this.state = 1411;
                    this.match(KotlinParser.SEMICOLON);
                    }
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                this.state = 1414;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 197, this.context);
            } while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public expression(): ExpressionContext {
        let localContext = new ExpressionContext(this.context, this.state);
        this.enterRule(localContext, 176, KotlinParser.RULE_expression);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1416;
            this.disjunction();
            this.state = 1425;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 199, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 1417;
                    if (!(this.sameLine())) {
                        throw this.createFailedPredicateException("this.sameLine()");
                    }
                    this.state = 1420;
                    this.errorHandler.sync(this);
                    switch (this.tokenStream.LA(1)) {
                    case KotlinParser.ASSIGNMENT:
                        {
                        this.state = 1418;
                        this.match(KotlinParser.ASSIGNMENT);
                        }
                        break;
                    case KotlinParser.ADD_ASSIGNMENT:
                    case KotlinParser.SUB_ASSIGNMENT:
                    case KotlinParser.MULT_ASSIGNMENT:
                    case KotlinParser.DIV_ASSIGNMENT:
                    case KotlinParser.MOD_ASSIGNMENT:
                        {
                        this.state = 1419;
                        this.assignmentAndOperator();
                        }
                        break;
                    default:
                        throw new antlr.NoViableAltException(this);
                    }
                    this.state = 1422;
                    this.disjunction();
                    }
                    }
                }
                this.state = 1427;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 199, this.context);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public disjunction(): DisjunctionContext {
        let localContext = new DisjunctionContext(this.context, this.state);
        this.enterRule(localContext, 178, KotlinParser.RULE_disjunction);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1428;
            this.conjunction();
            this.state = 1433;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 200, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 1429;
                    this.match(KotlinParser.DISJ);
                    this.state = 1430;
                    this.conjunction();
                    }
                    }
                }
                this.state = 1435;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 200, this.context);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public conjunction(): ConjunctionContext {
        let localContext = new ConjunctionContext(this.context, this.state);
        this.enterRule(localContext, 180, KotlinParser.RULE_conjunction);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1436;
            this.equality();
            this.state = 1441;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 201, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 1437;
                    this.match(KotlinParser.CONJ);
                    this.state = 1438;
                    this.equality();
                    }
                    }
                }
                this.state = 1443;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 201, this.context);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public equality(): EqualityContext {
        let localContext = new EqualityContext(this.context, this.state);
        this.enterRule(localContext, 182, KotlinParser.RULE_equality);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1444;
            this.comparison();
            this.state = 1451;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 202, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 1445;
                    if (!(this.sameLine())) {
                        throw this.createFailedPredicateException("this.sameLine()");
                    }
                    this.state = 1446;
                    this.equalityOperator();
                    this.state = 1447;
                    this.comparison();
                    }
                    }
                }
                this.state = 1453;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 202, this.context);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public comparison(): ComparisonContext {
        let localContext = new ComparisonContext(this.context, this.state);
        this.enterRule(localContext, 184, KotlinParser.RULE_comparison);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1454;
            this.genericCallLikeComparison();
            this.state = 1461;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 203, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 1455;
                    if (!(this.sameLine())) {
                        throw this.createFailedPredicateException("this.sameLine()");
                    }
                    this.state = 1456;
                    this.comparisonOperator();
                    this.state = 1457;
                    this.genericCallLikeComparison();
                    }
                    }
                }
                this.state = 1463;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 203, this.context);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public genericCallLikeComparison(): GenericCallLikeComparisonContext {
        let localContext = new GenericCallLikeComparisonContext(this.context, this.state);
        this.enterRule(localContext, 186, KotlinParser.RULE_genericCallLikeComparison);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1464;
            this.infixOperation();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public infixOperation(): InfixOperationContext {
        let localContext = new InfixOperationContext(this.context, this.state);
        this.enterRule(localContext, 188, KotlinParser.RULE_infixOperation);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1466;
            this.elvisExpression();
            this.state = 1478;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 205, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 1467;
                    if (!(this.sameLine())) {
                        throw this.createFailedPredicateException("this.sameLine()");
                    }
                    this.state = 1474;
                    this.errorHandler.sync(this);
                    switch (this.tokenStream.LA(1)) {
                    case KotlinParser.NOT_IN:
                    case KotlinParser.IN:
                        {
                        this.state = 1468;
                        this.inOperator();
                        this.state = 1469;
                        this.elvisExpression();
                        }
                        break;
                    case KotlinParser.NOT_IS:
                    case KotlinParser.IS:
                        {
                        this.state = 1471;
                        this.isOperator();
                        this.state = 1472;
                        this.type_();
                        }
                        break;
                    default:
                        throw new antlr.NoViableAltException(this);
                    }
                    }
                    }
                }
                this.state = 1480;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 205, this.context);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public elvisExpression(): ElvisExpressionContext {
        let localContext = new ElvisExpressionContext(this.context, this.state);
        this.enterRule(localContext, 190, KotlinParser.RULE_elvisExpression);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1481;
            this.infixFunctionCall();
            this.state = 1488;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 206, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 1482;
                    if (!(look.elvis(this))) {
                        throw this.createFailedPredicateException("look.elvis(this)");
                    }
                    this.state = 1483;
                    this.elvis();
                    this.state = 1484;
                    this.infixFunctionCall();
                    }
                    }
                }
                this.state = 1490;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 206, this.context);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public elvis(): ElvisContext {
        let localContext = new ElvisContext(this.context, this.state);
        this.enterRule(localContext, 192, KotlinParser.RULE_elvis);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1491;
            this.match(KotlinParser.QUEST_NO_WS);
            this.state = 1492;
            this.match(KotlinParser.COLON);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public infixFunctionCall(): InfixFunctionCallContext {
        let localContext = new InfixFunctionCallContext(this.context, this.state);
        this.enterRule(localContext, 194, KotlinParser.RULE_infixFunctionCall);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1494;
            this.rangeExpression();
            this.state = 1501;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 207, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 1495;
                    if (!(this.sameLine())) {
                        throw this.createFailedPredicateException("this.sameLine()");
                    }
                    this.state = 1496;
                    this.simpleIdentifier();
                    this.state = 1497;
                    this.rangeExpression();
                    }
                    }
                }
                this.state = 1503;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 207, this.context);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public rangeExpression(): RangeExpressionContext {
        let localContext = new RangeExpressionContext(this.context, this.state);
        this.enterRule(localContext, 196, KotlinParser.RULE_rangeExpression);
        let _la: number;
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1504;
            this.additiveExpression();
            this.state = 1510;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 208, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 1505;
                    if (!(this.sameLine())) {
                        throw this.createFailedPredicateException("this.sameLine()");
                    }
                    this.state = 1506;
                    _la = this.tokenStream.LA(1);
                    if(!(_la === 37 || _la === 38)) {
                    this.errorHandler.recoverInline(this);
                    }
                    else {
                        this.errorHandler.reportMatch(this);
                        this.consume();
                    }
                    this.state = 1507;
                    this.additiveExpression();
                    }
                    }
                }
                this.state = 1512;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 208, this.context);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public additiveExpression(): AdditiveExpressionContext {
        let localContext = new AdditiveExpressionContext(this.context, this.state);
        this.enterRule(localContext, 198, KotlinParser.RULE_additiveExpression);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1513;
            this.multiplicativeExpression();
            this.state = 1520;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 209, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 1514;
                    if (!(this.sameLine())) {
                        throw this.createFailedPredicateException("this.sameLine()");
                    }
                    this.state = 1515;
                    this.additiveOperator();
                    this.state = 1516;
                    this.multiplicativeExpression();
                    }
                    }
                }
                this.state = 1522;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 209, this.context);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public multiplicativeExpression(): MultiplicativeExpressionContext {
        let localContext = new MultiplicativeExpressionContext(this.context, this.state);
        this.enterRule(localContext, 200, KotlinParser.RULE_multiplicativeExpression);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1523;
            this.asExpression();
            this.state = 1530;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 210, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 1524;
                    if (!(this.sameLine())) {
                        throw this.createFailedPredicateException("this.sameLine()");
                    }
                    this.state = 1525;
                    this.multiplicativeOperator();
                    this.state = 1526;
                    this.asExpression();
                    }
                    }
                }
                this.state = 1532;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 210, this.context);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public asExpression(): AsExpressionContext {
        let localContext = new AsExpressionContext(this.context, this.state);
        this.enterRule(localContext, 202, KotlinParser.RULE_asExpression);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1533;
            this.prefixUnaryExpression();
            this.state = 1539;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 211, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 1534;
                    this.asOperator();
                    this.state = 1535;
                    this.type_();
                    }
                    }
                }
                this.state = 1541;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 211, this.context);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public prefixUnaryExpression(): PrefixUnaryExpressionContext {
        let localContext = new PrefixUnaryExpressionContext(this.context, this.state);
        this.enterRule(localContext, 204, KotlinParser.RULE_prefixUnaryExpression);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1545;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 212, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 1542;
                    this.unaryPrefix();
                    }
                    }
                }
                this.state = 1547;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 212, this.context);
            }
            this.state = 1548;
            this.postfixUnaryExpression();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public unaryPrefix(): UnaryPrefixContext {
        let localContext = new UnaryPrefixContext(this.context, this.state);
        this.enterRule(localContext, 206, KotlinParser.RULE_unaryPrefix);
        try {
            this.state = 1555;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 213, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 1550;
                if (!(look.prefixAnnotation(this))) {
                    throw this.createFailedPredicateException("look.prefixAnnotation(this)");
                }
                this.state = 1551;
                this.annotation();
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 1552;
                if (!(look.label(this))) {
                    throw this.createFailedPredicateException("look.label(this)");
                }
                this.state = 1553;
                this.label();
                }
                break;
            case 3:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 1554;
                this.prefixUnaryOperator();
                }
                break;
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public postfixUnaryExpression(): PostfixUnaryExpressionContext {
        let localContext = new PostfixUnaryExpressionContext(this.context, this.state);
        this.enterRule(localContext, 208, KotlinParser.RULE_postfixUnaryExpression);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1557;
            this.primaryExpression();
            this.state = 1562;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 214, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 1558;
                    if (!(look.postfixSuffix(this))) {
                        throw this.createFailedPredicateException("look.postfixSuffix(this)");
                    }
                    this.state = 1559;
                    this.postfixUnarySuffix();
                    }
                    }
                }
                this.state = 1564;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 214, this.context);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public postfixUnarySuffix(): PostfixUnarySuffixContext {
        let localContext = new PostfixUnarySuffixContext(this.context, this.state);
        this.enterRule(localContext, 210, KotlinParser.RULE_postfixUnarySuffix);
        try {
            this.state = 1574;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 215, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 1565;
                this.postfixUnaryOperator();
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 1566;
                this.typeArguments();
                this.endCall();
                }
                break;
            case 3:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 1569;
                this.callSuffix();
                this.endCall();
                }
                break;
            case 4:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 1572;
                this.indexingSuffix();
                }
                break;
            case 5:
                this.enterOuterAlt(localContext, 5);
                {
                this.state = 1573;
                this.navigationSuffix();
                }
                break;
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public indexingSuffix(): IndexingSuffixContext {
        let localContext = new IndexingSuffixContext(this.context, this.state);
        this.enterRule(localContext, 212, KotlinParser.RULE_indexingSuffix);
        let _la: number;
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1576;
            this.match(KotlinParser.LSQUARE);
            this.state = 1577;
            this.expression();
            this.state = 1583;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 216, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 1578;
                    if (!(look.anotherItem(this))) {
                        throw this.createFailedPredicateException("look.anotherItem(this)");
                    }
                    this.state = 1579;
                    this.match(KotlinParser.COMMA);
                    this.state = 1580;
                    this.expression();
                    }
                    }
                }
                this.state = 1585;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 216, this.context);
            }
            this.state = 1587;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 15) {
                {
                this.state = 1586;
                this.match(KotlinParser.COMMA);
                }
            }

            this.state = 1589;
            this.match(KotlinParser.RSQUARE);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public navigationSuffix(): NavigationSuffixContext {
        let localContext = new NavigationSuffixContext(this.context, this.state);
        this.enterRule(localContext, 214, KotlinParser.RULE_navigationSuffix);
        try {
            this.state = 1605;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 220, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 1591;
                if (!(look.reference(this))) {
                    throw this.createFailedPredicateException("look.reference(this)");
                }
                this.state = 1592;
                this.memberAccessOperator();
                this.state = 1595;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case KotlinParser.ABSTRACT:
                case KotlinParser.ACTUAL:
                case KotlinParser.ANNOTATION:
                case KotlinParser.COMPANION:
                case KotlinParser.CONST:
                case KotlinParser.CROSSINLINE:
                case KotlinParser.DATA:
                case KotlinParser.ENUM:
                case KotlinParser.EXPECT:
                case KotlinParser.EXTERNAL:
                case KotlinParser.FINAL:
                case KotlinParser.INFIX:
                case KotlinParser.INLINE:
                case KotlinParser.INNER:
                case KotlinParser.INTERNAL:
                case KotlinParser.LATEINIT:
                case KotlinParser.NOINLINE:
                case KotlinParser.OPEN:
                case KotlinParser.OPERATOR:
                case KotlinParser.OUT:
                case KotlinParser.OVERRIDE:
                case KotlinParser.PRIVATE:
                case KotlinParser.PROTECTED:
                case KotlinParser.PUBLIC:
                case KotlinParser.REIFIED:
                case KotlinParser.SEALED:
                case KotlinParser.SUSPEND:
                case KotlinParser.TAILREC:
                case KotlinParser.VALUE:
                case KotlinParser.VARARG:
                case KotlinParser.ALL:
                case KotlinParser.DELEGATE:
                case KotlinParser.FIELD:
                case KotlinParser.FILE:
                case KotlinParser.GET:
                case KotlinParser.PARAM:
                case KotlinParser.PROPERTY:
                case KotlinParser.RECEIVER:
                case KotlinParser.SET:
                case KotlinParser.SETPARAM:
                case KotlinParser.BY:
                case KotlinParser.CATCH:
                case KotlinParser.CONSTRUCTOR:
                case KotlinParser.CONTEXT:
                case KotlinParser.CONTRACT:
                case KotlinParser.DYNAMIC:
                case KotlinParser.FINALLY:
                case KotlinParser.IMPORT:
                case KotlinParser.INIT:
                case KotlinParser.WHERE:
                case KotlinParser.Identifier:
                    {
                    this.state = 1593;
                    this.simpleIdentifier();
                    }
                    break;
                case KotlinParser.CLASS:
                    {
                    this.state = 1594;
                    this.match(KotlinParser.CLASS);
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                check.referenceEnd(this);
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 1599;
                this.memberAccessOperator();
                this.state = 1603;
                this.errorHandler.sync(this);
                switch (this.interpreter.adaptivePredict(this.tokenStream, 219, this.context) ) {
                case 1:
                    {
                    this.state = 1600;
                    this.simpleIdentifier();
                    }
                    break;
                case 2:
                    {
                    this.state = 1601;
                    this.parenthesizedExpression();
                    }
                    break;
                case 3:
                    {
                    this.state = 1602;
                    this.primaryExpression();
                    }
                    break;
                }
                }
                break;
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public callSuffix(): CallSuffixContext {
        let localContext = new CallSuffixContext(this.context, this.state);
        this.enterRule(localContext, 216, KotlinParser.RULE_callSuffix);
        try {
            this.state = 1613;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 222, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 1607;
                this.valueArguments();
                this.state = 1610;
                this.errorHandler.sync(this);
                switch (this.interpreter.adaptivePredict(this.tokenStream, 221, this.context) ) {
                case 1:
                    {
                    this.state = 1608;
                    if (!(look.trailingLambda(this))) {
                        throw this.createFailedPredicateException("look.trailingLambda(this)");
                    }
                    this.state = 1609;
                    this.annotatedLambda();
                    }
                    break;
                }
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 1612;
                this.annotatedLambda();
                }
                break;
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public annotatedLambda(): AnnotatedLambdaContext {
        let localContext = new AnnotatedLambdaContext(this.context, this.state);
        this.enterRule(localContext, 218, KotlinParser.RULE_annotatedLambda);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1619;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 224, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    this.state = 1617;
                    this.errorHandler.sync(this);
                    switch (this.interpreter.adaptivePredict(this.tokenStream, 223, this.context) ) {
                    case 1:
                        {
                        this.state = 1615;
                        this.annotation();
                        }
                        break;
                    case 2:
                        {
                        this.state = 1616;
                        this.label();
                        }
                        break;
                    }
                    }
                }
                this.state = 1621;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 224, this.context);
            }
            this.state = 1622;
            this.lambdaLiteral();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public valueArguments(): ValueArgumentsContext {
        let localContext = new ValueArgumentsContext(this.context, this.state);
        this.enterRule(localContext, 220, KotlinParser.RULE_valueArguments);
        let _la: number;
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1624;
            this.match(KotlinParser.LPAREN);
            this.state = 1637;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 227, this.context) ) {
            case 1:
                {
                this.state = 1625;
                this.valueArgument();
                this.state = 1631;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 225, this.context);
                while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                    if (alternative === 1) {
                        {
                        {
                        this.state = 1626;
                        if (!(look.anotherItem(this))) {
                            throw this.createFailedPredicateException("look.anotherItem(this)");
                        }
                        this.state = 1627;
                        this.match(KotlinParser.COMMA);
                        this.state = 1628;
                        this.valueArgument();
                        }
                        }
                    }
                    this.state = 1633;
                    this.errorHandler.sync(this);
                    alternative = this.interpreter.adaptivePredict(this.tokenStream, 225, this.context);
                }
                this.state = 1635;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 15) {
                    {
                    this.state = 1634;
                    this.match(KotlinParser.COMMA);
                    }
                }

                }
                break;
            }
            this.state = 1639;
            this.match(KotlinParser.RPAREN);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public valueArgument(): ValueArgumentContext {
        let localContext = new ValueArgumentContext(this.context, this.state);
        this.enterRule(localContext, 222, KotlinParser.RULE_valueArgument);
        try {
            this.state = 1655;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 230, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 1641;
                if (!(look.prefixAnnotation(this))) {
                    throw this.createFailedPredicateException("look.prefixAnnotation(this)");
                }
                this.state = 1642;
                this.annotation();
                this.state = 1643;
                this.expression();
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 1649;
                this.errorHandler.sync(this);
                switch (this.interpreter.adaptivePredict(this.tokenStream, 228, this.context) ) {
                case 1:
                    {
                    this.state = 1645;
                    if (!(look.namedArgument(this))) {
                        throw this.createFailedPredicateException("look.namedArgument(this)");
                    }
                    this.state = 1646;
                    this.simpleIdentifier();
                    this.state = 1647;
                    this.match(KotlinParser.ASSIGNMENT);
                    }
                    break;
                }
                this.state = 1652;
                this.errorHandler.sync(this);
                switch (this.interpreter.adaptivePredict(this.tokenStream, 229, this.context) ) {
                case 1:
                    {
                    this.state = 1651;
                    this.match(KotlinParser.MULT);
                    }
                    break;
                }
                this.state = 1654;
                this.expression();
                }
                break;
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public assignmentAndOperator(): AssignmentAndOperatorContext {
        let localContext = new AssignmentAndOperatorContext(this.context, this.state);
        this.enterRule(localContext, 224, KotlinParser.RULE_assignmentAndOperator);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1657;
            _la = this.tokenStream.LA(1);
            if(!(((((_la - 46)) & ~0x1F) === 0 && ((1 << (_la - 46)) & 31) !== 0))) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public equalityOperator(): EqualityOperatorContext {
        let localContext = new EqualityOperatorContext(this.context, this.state);
        this.enterRule(localContext, 226, KotlinParser.RULE_equalityOperator);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1659;
            _la = this.tokenStream.LA(1);
            if(!(((((_la - 41)) & ~0x1F) === 0 && ((1 << (_la - 41)) & 15) !== 0))) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public comparisonOperator(): ComparisonOperatorContext {
        let localContext = new ComparisonOperatorContext(this.context, this.state);
        this.enterRule(localContext, 228, KotlinParser.RULE_comparisonOperator);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1661;
            _la = this.tokenStream.LA(1);
            if(!(((((_la - 12)) & ~0x1F) === 0 && ((1 << (_la - 12)) & 402653187) !== 0))) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public inOperator(): InOperatorContext {
        let localContext = new InOperatorContext(this.context, this.state);
        this.enterRule(localContext, 230, KotlinParser.RULE_inOperator);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1663;
            _la = this.tokenStream.LA(1);
            if(!(_la === 52 || _la === 63)) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public isOperator(): IsOperatorContext {
        let localContext = new IsOperatorContext(this.context, this.state);
        this.enterRule(localContext, 232, KotlinParser.RULE_isOperator);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1665;
            _la = this.tokenStream.LA(1);
            if(!(_la === 53 || _la === 65)) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public additiveOperator(): AdditiveOperatorContext {
        let localContext = new AdditiveOperatorContext(this.context, this.state);
        this.enterRule(localContext, 234, KotlinParser.RULE_additiveOperator);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1667;
            _la = this.tokenStream.LA(1);
            if(!(_la === 28 || _la === 29)) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public multiplicativeOperator(): MultiplicativeOperatorContext {
        let localContext = new MultiplicativeOperatorContext(this.context, this.state);
        this.enterRule(localContext, 236, KotlinParser.RULE_multiplicativeOperator);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1669;
            _la = this.tokenStream.LA(1);
            if(!(((((_la - 30)) & ~0x1F) === 0 && ((1 << (_la - 30)) & 7) !== 0))) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public asOperator(): AsOperatorContext {
        let localContext = new AsOperatorContext(this.context, this.state);
        this.enterRule(localContext, 238, KotlinParser.RULE_asOperator);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1671;
            _la = this.tokenStream.LA(1);
            if(!(_la === 51 || _la === 54)) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public prefixUnaryOperator(): PrefixUnaryOperatorContext {
        let localContext = new PrefixUnaryOperatorContext(this.context, this.state);
        this.enterRule(localContext, 240, KotlinParser.RULE_prefixUnaryOperator);
        try {
            this.state = 1678;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case KotlinParser.ADD:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 1673;
                this.match(KotlinParser.ADD);
                }
                break;
            case KotlinParser.SUB:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 1674;
                this.match(KotlinParser.SUB);
                }
                break;
            case KotlinParser.INCR:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 1675;
                this.match(KotlinParser.INCR);
                }
                break;
            case KotlinParser.DECR:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 1676;
                this.match(KotlinParser.DECR);
                }
                break;
            case KotlinParser.EXCL_NO_WS:
                this.enterOuterAlt(localContext, 5);
                {
                this.state = 1677;
                this.excl();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public postfixUnaryOperator(): PostfixUnaryOperatorContext {
        let localContext = new PostfixUnaryOperatorContext(this.context, this.state);
        this.enterRule(localContext, 242, KotlinParser.RULE_postfixUnaryOperator);
        try {
            this.state = 1684;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case KotlinParser.INCR:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 1680;
                this.match(KotlinParser.INCR);
                }
                break;
            case KotlinParser.DECR:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 1681;
                this.match(KotlinParser.DECR);
                }
                break;
            case KotlinParser.EXCL_NO_WS:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 1682;
                this.match(KotlinParser.EXCL_NO_WS);
                this.state = 1683;
                this.excl();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public excl(): ExclContext {
        let localContext = new ExclContext(this.context, this.state);
        this.enterRule(localContext, 244, KotlinParser.RULE_excl);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1686;
            this.match(KotlinParser.EXCL_NO_WS);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public memberAccessOperator(): MemberAccessOperatorContext {
        let localContext = new MemberAccessOperatorContext(this.context, this.state);
        this.enterRule(localContext, 246, KotlinParser.RULE_memberAccessOperator);
        let _la: number;
        try {
            this.state = 1698;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 234, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 1688;
                this.match(KotlinParser.DOT);
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 1689;
                if (!(look.safeNav(this))) {
                    throw this.createFailedPredicateException("look.safeNav(this)");
                }
                this.state = 1690;
                this.safeNav();
                }
                break;
            case 3:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 1694;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 21) {
                    {
                    {
                    this.state = 1691;
                    this.quest();
                    }
                    }
                    this.state = 1696;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                this.state = 1697;
                this.match(KotlinParser.COLONCOLON);
                }
                break;
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public safeNav(): SafeNavContext {
        let localContext = new SafeNavContext(this.context, this.state);
        this.enterRule(localContext, 248, KotlinParser.RULE_safeNav);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1700;
            this.match(KotlinParser.QUEST_NO_WS);
            this.state = 1701;
            this.match(KotlinParser.DOT);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public primaryExpression(): PrimaryExpressionContext {
        let localContext = new PrimaryExpressionContext(this.context, this.state);
        this.enterRule(localContext, 250, KotlinParser.RULE_primaryExpression);
        try {
            this.state = 1721;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 235, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 1703;
                if (!(look.functionLiteral(this))) {
                    throw this.createFailedPredicateException("look.functionLiteral(this)");
                }
                this.state = 1704;
                this.functionLiteral();
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 1705;
                this.simpleIdentifier();
                }
                break;
            case 3:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 1706;
                this.parenthesizedExpression();
                }
                break;
            case 4:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 1707;
                this.literalConstant();
                }
                break;
            case 5:
                this.enterOuterAlt(localContext, 5);
                {
                this.state = 1708;
                this.stringLiteral();
                }
                break;
            case 6:
                this.enterOuterAlt(localContext, 6);
                {
                this.state = 1709;
                this.callableReference();
                }
                break;
            case 7:
                this.enterOuterAlt(localContext, 7);
                {
                this.state = 1710;
                this.objectLiteral();
                }
                break;
            case 8:
                this.enterOuterAlt(localContext, 8);
                {
                this.state = 1711;
                this.collectionLiteral();
                }
                break;
            case 9:
                this.enterOuterAlt(localContext, 9);
                {
                this.state = 1712;
                this.thisExpression();
                }
                break;
            case 10:
                this.enterOuterAlt(localContext, 10);
                {
                this.state = 1713;
                this.superExpression();
                }
                break;
            case 11:
                this.enterOuterAlt(localContext, 11);
                {
                this.state = 1714;
                this.ifExpression();
                }
                break;
            case 12:
                this.enterOuterAlt(localContext, 12);
                {
                this.state = 1715;
                this.whenExpression();
                }
                break;
            case 13:
                this.enterOuterAlt(localContext, 13);
                {
                this.state = 1716;
                this.tryExpression();
                }
                break;
            case 14:
                this.enterOuterAlt(localContext, 14);
                {
                this.state = 1717;
                this.jumpExpression();
                }
                break;
            case 15:
                this.enterOuterAlt(localContext, 15);
                {
                this.state = 1718;
                this.loopStatement();
                }
                break;
            case 16:
                this.enterOuterAlt(localContext, 16);
                {
                this.state = 1719;
                if (!(look.declarationAsExpression(this))) {
                    throw this.createFailedPredicateException("look.declarationAsExpression(this)");
                }
                this.state = 1720;
                this.declaration();
                }
                break;
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public parenthesizedExpression(): ParenthesizedExpressionContext {
        let localContext = new ParenthesizedExpressionContext(this.context, this.state);
        this.enterRule(localContext, 252, KotlinParser.RULE_parenthesizedExpression);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1723;
            this.match(KotlinParser.LPAREN);
            this.state = 1724;
            this.expression();
            this.state = 1725;
            this.match(KotlinParser.RPAREN);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public collectionLiteral(): CollectionLiteralContext {
        let localContext = new CollectionLiteralContext(this.context, this.state);
        this.enterRule(localContext, 254, KotlinParser.RULE_collectionLiteral);
        let _la: number;
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1727;
            this.match(KotlinParser.LSQUARE);
            this.state = 1740;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 238, this.context) ) {
            case 1:
                {
                this.state = 1728;
                this.expression();
                this.state = 1734;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 236, this.context);
                while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                    if (alternative === 1) {
                        {
                        {
                        this.state = 1729;
                        if (!(look.anotherItem(this))) {
                            throw this.createFailedPredicateException("look.anotherItem(this)");
                        }
                        this.state = 1730;
                        this.match(KotlinParser.COMMA);
                        this.state = 1731;
                        this.expression();
                        }
                        }
                    }
                    this.state = 1736;
                    this.errorHandler.sync(this);
                    alternative = this.interpreter.adaptivePredict(this.tokenStream, 236, this.context);
                }
                this.state = 1738;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 15) {
                    {
                    this.state = 1737;
                    this.match(KotlinParser.COMMA);
                    }
                }

                }
                break;
            }
            this.state = 1742;
            this.match(KotlinParser.RSQUARE);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public literalConstant(): LiteralConstantContext {
        let localContext = new LiteralConstantContext(this.context, this.state);
        this.enterRule(localContext, 256, KotlinParser.RULE_literalConstant);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1744;
            _la = this.tokenStream.LA(1);
            if(!(((((_la - 84)) & ~0x1F) === 0 && ((1 << (_la - 84)) & 511) !== 0))) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public callableReference(): CallableReferenceContext {
        let localContext = new CallableReferenceContext(this.context, this.state);
        this.enterRule(localContext, 258, KotlinParser.RULE_callableReference);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1746;
            this.match(KotlinParser.COLONCOLON);
            this.state = 1749;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case KotlinParser.ABSTRACT:
            case KotlinParser.ACTUAL:
            case KotlinParser.ANNOTATION:
            case KotlinParser.COMPANION:
            case KotlinParser.CONST:
            case KotlinParser.CROSSINLINE:
            case KotlinParser.DATA:
            case KotlinParser.ENUM:
            case KotlinParser.EXPECT:
            case KotlinParser.EXTERNAL:
            case KotlinParser.FINAL:
            case KotlinParser.INFIX:
            case KotlinParser.INLINE:
            case KotlinParser.INNER:
            case KotlinParser.INTERNAL:
            case KotlinParser.LATEINIT:
            case KotlinParser.NOINLINE:
            case KotlinParser.OPEN:
            case KotlinParser.OPERATOR:
            case KotlinParser.OUT:
            case KotlinParser.OVERRIDE:
            case KotlinParser.PRIVATE:
            case KotlinParser.PROTECTED:
            case KotlinParser.PUBLIC:
            case KotlinParser.REIFIED:
            case KotlinParser.SEALED:
            case KotlinParser.SUSPEND:
            case KotlinParser.TAILREC:
            case KotlinParser.VALUE:
            case KotlinParser.VARARG:
            case KotlinParser.ALL:
            case KotlinParser.DELEGATE:
            case KotlinParser.FIELD:
            case KotlinParser.FILE:
            case KotlinParser.GET:
            case KotlinParser.PARAM:
            case KotlinParser.PROPERTY:
            case KotlinParser.RECEIVER:
            case KotlinParser.SET:
            case KotlinParser.SETPARAM:
            case KotlinParser.BY:
            case KotlinParser.CATCH:
            case KotlinParser.CONSTRUCTOR:
            case KotlinParser.CONTEXT:
            case KotlinParser.CONTRACT:
            case KotlinParser.DYNAMIC:
            case KotlinParser.FINALLY:
            case KotlinParser.IMPORT:
            case KotlinParser.INIT:
            case KotlinParser.WHERE:
            case KotlinParser.Identifier:
                {
                this.state = 1747;
                this.simpleIdentifier();
                }
                break;
            case KotlinParser.CLASS:
                {
                this.state = 1748;
                this.match(KotlinParser.CLASS);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            check.referenceEnd(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public functionLiteral(): FunctionLiteralContext {
        let localContext = new FunctionLiteralContext(this.context, this.state);
        this.enterRule(localContext, 260, KotlinParser.RULE_functionLiteral);
        try {
            this.state = 1755;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case KotlinParser.LCURL:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 1753;
                this.lambdaLiteral();
                }
                break;
            case KotlinParser.FUN:
            case KotlinParser.CONTEXT:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 1754;
                this.anonymousFunction();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public lambdaLiteral(): LambdaLiteralContext {
        let localContext = new LambdaLiteralContext(this.context, this.state);
        this.enterRule(localContext, 262, KotlinParser.RULE_lambdaLiteral);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1757;
            this.match(KotlinParser.LCURL);
            this.state = 1763;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 242, this.context) ) {
            case 1:
                {
                this.state = 1758;
                if (!(look.lambdaParameters(this))) {
                    throw this.createFailedPredicateException("look.lambdaParameters(this)");
                }
                this.state = 1760;
                this.errorHandler.sync(this);
                switch (this.interpreter.adaptivePredict(this.tokenStream, 241, this.context) ) {
                case 1:
                    {
                    this.state = 1759;
                    this.lambdaParameters();
                    }
                    break;
                }
                this.state = 1762;
                this.match(KotlinParser.ARROW);
                }
                break;
            }
            this.state = 1765;
            this.statements();
            this.state = 1766;
            this.match(KotlinParser.RCURL);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public lambdaParameters(): LambdaParametersContext {
        let localContext = new LambdaParametersContext(this.context, this.state);
        this.enterRule(localContext, 264, KotlinParser.RULE_lambdaParameters);
        let _la: number;
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1768;
            this.lambdaParameter();
            this.state = 1774;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 243, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 1769;
                    if (!(look.anotherItem(this))) {
                        throw this.createFailedPredicateException("look.anotherItem(this)");
                    }
                    this.state = 1770;
                    this.match(KotlinParser.COMMA);
                    this.state = 1771;
                    this.lambdaParameter();
                    }
                    }
                }
                this.state = 1776;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 243, this.context);
            }
            this.state = 1778;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 15) {
                {
                this.state = 1777;
                this.match(KotlinParser.COMMA);
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public lambdaParameter(): LambdaParameterContext {
        let localContext = new LambdaParameterContext(this.context, this.state);
        this.enterRule(localContext, 266, KotlinParser.RULE_lambdaParameter);
        try {
            this.state = 1786;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 246, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 1780;
                this.variableDeclaration();
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 1781;
                this.multiVariableDeclaration();
                this.state = 1784;
                this.errorHandler.sync(this);
                switch (this.interpreter.adaptivePredict(this.tokenStream, 245, this.context) ) {
                case 1:
                    {
                    this.state = 1782;
                    this.match(KotlinParser.COLON);
                    this.state = 1783;
                    this.type_();
                    }
                    break;
                }
                }
                break;
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public anonymousFunction(): AnonymousFunctionContext {
        let localContext = new AnonymousFunctionContext(this.context, this.state);
        this.enterRule(localContext, 268, KotlinParser.RULE_anonymousFunction);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1789;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 138) {
                {
                this.state = 1788;
                this.contextParameters();
                }
            }

            this.state = 1791;
            this.match(KotlinParser.FUN);
            this.state = 1793;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 248, this.context) ) {
            case 1:
                {
                this.state = 1792;
                this.typeParameters();
                }
                break;
            }
            this.state = 1799;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 249, this.context) ) {
            case 1:
                {
                this.state = 1795;
                if (!(look.receiver(this))) {
                    throw this.createFailedPredicateException("look.receiver(this)");
                }
                this.state = 1796;
                this.type_();
                this.state = 1797;
                this.match(KotlinParser.DOT);
                }
                break;
            }
            this.state = 1801;
            this.parametersWithOptionalType();
            this.state = 1804;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 250, this.context) ) {
            case 1:
                {
                this.state = 1802;
                this.match(KotlinParser.COLON);
                this.state = 1803;
                this.type_();
                }
                break;
            }
            this.state = 1814;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 253, this.context) ) {
            case 1:
                {
                this.state = 1806;
                this.functionContract();
                this.state = 1808;
                this.errorHandler.sync(this);
                switch (this.interpreter.adaptivePredict(this.tokenStream, 251, this.context) ) {
                case 1:
                    {
                    this.state = 1807;
                    this.typeConstraints();
                    }
                    break;
                }
                }
                break;
            case 2:
                {
                this.state = 1810;
                this.typeConstraints();
                this.state = 1812;
                this.errorHandler.sync(this);
                switch (this.interpreter.adaptivePredict(this.tokenStream, 252, this.context) ) {
                case 1:
                    {
                    this.state = 1811;
                    this.functionContract();
                    }
                    break;
                }
                }
                break;
            }
            this.state = 1817;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 254, this.context) ) {
            case 1:
                {
                this.state = 1816;
                this.functionBody();
                }
                break;
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public objectLiteral(): ObjectLiteralContext {
        let localContext = new ObjectLiteralContext(this.context, this.state);
        this.enterRule(localContext, 270, KotlinParser.RULE_objectLiteral);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1819;
            this.match(KotlinParser.OBJECT);
            this.state = 1822;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 16) {
                {
                this.state = 1820;
                this.match(KotlinParser.COLON);
                this.state = 1821;
                this.delegationSpecifiers();
                }
            }

            this.state = 1824;
            this.classBody();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public thisExpression(): ThisExpressionContext {
        let localContext = new ThisExpressionContext(this.context, this.state);
        this.enterRule(localContext, 272, KotlinParser.RULE_thisExpression);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1826;
            _la = this.tokenStream.LA(1);
            if(!(_la === 70 || _la === 83)) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public superExpression(): SuperExpressionContext {
        let localContext = new SuperExpressionContext(this.context, this.state);
        this.enterRule(localContext, 274, KotlinParser.RULE_superExpression);
        try {
            this.state = 1842;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case KotlinParser.SUPER:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 1828;
                this.match(KotlinParser.SUPER);
                this.state = 1834;
                this.errorHandler.sync(this);
                switch (this.interpreter.adaptivePredict(this.tokenStream, 256, this.context) ) {
                case 1:
                    {
                    this.state = 1829;
                    if (!(look.superType(this))) {
                        throw this.createFailedPredicateException("look.superType(this)");
                    }
                    this.state = 1830;
                    this.match(KotlinParser.LANGLE);
                    this.state = 1831;
                    this.type_();
                    this.state = 1832;
                    this.match(KotlinParser.RANGLE);
                    }
                    break;
                }
                this.state = 1839;
                this.errorHandler.sync(this);
                switch (this.interpreter.adaptivePredict(this.tokenStream, 257, this.context) ) {
                case 1:
                    {
                    this.state = 1836;
                    if (!(look.superLabel(this))) {
                        throw this.createFailedPredicateException("look.superLabel(this)");
                    }
                    this.state = 1837;
                    this.match(KotlinParser.AT_NO_WS);
                    this.state = 1838;
                    this.simpleIdentifier();
                    }
                    break;
                }
                }
                break;
            case KotlinParser.SUPER_AT:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 1841;
                this.match(KotlinParser.SUPER_AT);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public stringLiteral(): StringLiteralContext {
        let localContext = new StringLiteralContext(this.context, this.state);
        this.enterRule(localContext, 276, KotlinParser.RULE_stringLiteral);
        try {
            this.state = 1846;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case KotlinParser.QUOTE_OPEN:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 1844;
                this.lineStringLiteral();
                }
                break;
            case KotlinParser.TRIPLE_QUOTE_OPEN:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 1845;
                this.multiLineStringLiteral();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public lineStringLiteral(): LineStringLiteralContext {
        let localContext = new LineStringLiteralContext(this.context, this.state);
        this.enterRule(localContext, 278, KotlinParser.RULE_lineStringLiteral);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1848;
            this.match(KotlinParser.QUOTE_OPEN);
            this.state = 1853;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (((((_la - 149)) & ~0x1F) === 0 && ((1 << (_la - 149)) & 15) !== 0)) {
                {
                this.state = 1851;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case KotlinParser.LineStrText:
                case KotlinParser.LineStrEscapedChar:
                case KotlinParser.LineStrRef:
                    {
                    this.state = 1849;
                    this.lineStringContent();
                    }
                    break;
                case KotlinParser.LineStrExprStart:
                    {
                    this.state = 1850;
                    this.lineStringExpression();
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                this.state = 1855;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 1856;
            this.match(KotlinParser.QUOTE_CLOSE);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public lineStringContent(): LineStringContentContext {
        let localContext = new LineStringContentContext(this.context, this.state);
        this.enterRule(localContext, 280, KotlinParser.RULE_lineStringContent);
        try {
            this.state = 1862;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case KotlinParser.LineStrText:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 1858;
                this.match(KotlinParser.LineStrText);
                }
                break;
            case KotlinParser.LineStrEscapedChar:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 1859;
                this.match(KotlinParser.LineStrEscapedChar);
                }
                break;
            case KotlinParser.LineStrRef:
                this.enterOuterAlt(localContext, 3);
                {
                check.templateName(this);
                this.state = 1861;
                this.match(KotlinParser.LineStrRef);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public lineStringExpression(): LineStringExpressionContext {
        let localContext = new LineStringExpressionContext(this.context, this.state);
        this.enterRule(localContext, 282, KotlinParser.RULE_lineStringExpression);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1864;
            this.match(KotlinParser.LineStrExprStart);
            this.state = 1865;
            this.expression();
            this.state = 1866;
            this.match(KotlinParser.RCURL);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public multiLineStringLiteral(): MultiLineStringLiteralContext {
        let localContext = new MultiLineStringLiteralContext(this.context, this.state);
        this.enterRule(localContext, 284, KotlinParser.RULE_multiLineStringLiteral);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1868;
            this.match(KotlinParser.TRIPLE_QUOTE_OPEN);
            this.state = 1873;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (((((_la - 154)) & ~0x1F) === 0 && ((1 << (_la - 154)) & 15) !== 0)) {
                {
                this.state = 1871;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case KotlinParser.MultiLineStringQuote:
                case KotlinParser.MultiLineStrText:
                case KotlinParser.MultiLineStrRef:
                    {
                    this.state = 1869;
                    this.multiLineStringContent();
                    }
                    break;
                case KotlinParser.MultiLineStrExprStart:
                    {
                    this.state = 1870;
                    this.multiLineStringExpression();
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                this.state = 1875;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 1876;
            this.match(KotlinParser.TRIPLE_QUOTE_CLOSE);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public multiLineStringContent(): MultiLineStringContentContext {
        let localContext = new MultiLineStringContentContext(this.context, this.state);
        this.enterRule(localContext, 286, KotlinParser.RULE_multiLineStringContent);
        try {
            this.state = 1882;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case KotlinParser.MultiLineStrText:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 1878;
                this.match(KotlinParser.MultiLineStrText);
                }
                break;
            case KotlinParser.MultiLineStringQuote:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 1879;
                this.match(KotlinParser.MultiLineStringQuote);
                }
                break;
            case KotlinParser.MultiLineStrRef:
                this.enterOuterAlt(localContext, 3);
                {
                check.templateName(this);
                this.state = 1881;
                this.match(KotlinParser.MultiLineStrRef);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public multiLineStringExpression(): MultiLineStringExpressionContext {
        let localContext = new MultiLineStringExpressionContext(this.context, this.state);
        this.enterRule(localContext, 288, KotlinParser.RULE_multiLineStringExpression);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1884;
            this.match(KotlinParser.MultiLineStrExprStart);
            this.state = 1885;
            this.expression();
            this.state = 1886;
            this.match(KotlinParser.RCURL);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public ifExpression(): IfExpressionContext {
        let localContext = new IfExpressionContext(this.context, this.state);
        this.enterRule(localContext, 290, KotlinParser.RULE_ifExpression);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1888;
            this.match(KotlinParser.IF);
            this.state = 1889;
            this.match(KotlinParser.LPAREN);
            this.state = 1890;
            this.expression();
            this.state = 1891;
            this.match(KotlinParser.RPAREN);
            this.state = 1894;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 266, this.context) ) {
            case 1:
                {
                this.state = 1892;
                this.controlStructureBody();
                }
                break;
            case 2:
                {
                this.state = 1893;
                if (!(look.emptyBranch(this))) {
                    throw this.createFailedPredicateException("look.emptyBranch(this)");
                }
                }
                break;
            }
            this.state = 1905;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 269, this.context) ) {
            case 1:
                {
                this.state = 1896;
                if (!(look.elseBranch(this))) {
                    throw this.createFailedPredicateException("look.elseBranch(this)");
                }
                this.state = 1898;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 18) {
                    {
                    this.state = 1897;
                    this.match(KotlinParser.SEMICOLON);
                    }
                }

                this.state = 1900;
                this.match(KotlinParser.ELSE);
                this.state = 1903;
                this.errorHandler.sync(this);
                switch (this.interpreter.adaptivePredict(this.tokenStream, 268, this.context) ) {
                case 1:
                    {
                    this.state = 1901;
                    this.controlStructureBody();
                    }
                    break;
                case 2:
                    {
                    this.state = 1902;
                    if (!(look.semicolon(this))) {
                        throw this.createFailedPredicateException("look.semicolon(this)");
                    }
                    }
                    break;
                }
                }
                break;
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public whenExpression(): WhenExpressionContext {
        let localContext = new WhenExpressionContext(this.context, this.state);
        this.enterRule(localContext, 292, KotlinParser.RULE_whenExpression);
        let _la: number;
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1907;
            this.match(KotlinParser.WHEN);
            this.state = 1909;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 6) {
                {
                this.state = 1908;
                this.whenSubject();
                }
            }

            this.state = 1911;
            this.match(KotlinParser.LCURL);
            this.state = 1917;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 272, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    this.state = 1915;
                    this.errorHandler.sync(this);
                    switch (this.interpreter.adaptivePredict(this.tokenStream, 271, this.context) ) {
                    case 1:
                        {
                        this.state = 1912;
                        this.whenEntry();
                        }
                        break;
                    case 2:
                        {
                        this.state = 1913;
                        if (!(look.insideBraces(this))) {
                            throw this.createFailedPredicateException("look.insideBraces(this)");
                        }
                        this.state = 1914;
                        this.unparsed();
                        }
                        break;
                    }
                    }
                }
                this.state = 1919;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 272, this.context);
            }
            this.state = 1920;
            this.match(KotlinParser.RCURL);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public whenSubject(): WhenSubjectContext {
        let localContext = new WhenSubjectContext(this.context, this.state);
        this.enterRule(localContext, 294, KotlinParser.RULE_whenSubject);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1922;
            this.match(KotlinParser.LPAREN);
            this.state = 1934;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 274, this.context) ) {
            case 1:
                {
                this.state = 1923;
                if (!(look.subjectVariable(this))) {
                    throw this.createFailedPredicateException("look.subjectVariable(this)");
                }
                this.state = 1927;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 273, this.context);
                while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                    if (alternative === 1) {
                        {
                        {
                        this.state = 1924;
                        this.annotation();
                        }
                        }
                    }
                    this.state = 1929;
                    this.errorHandler.sync(this);
                    alternative = this.interpreter.adaptivePredict(this.tokenStream, 273, this.context);
                }
                this.state = 1930;
                this.match(KotlinParser.VAL);
                this.state = 1931;
                this.variableDeclaration();
                this.state = 1932;
                this.match(KotlinParser.ASSIGNMENT);
                }
                break;
            }
            this.state = 1936;
            this.expression();
            this.state = 1937;
            this.match(KotlinParser.RPAREN);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public whenEntry(): WhenEntryContext {
        let localContext = new WhenEntryContext(this.context, this.state);
        this.enterRule(localContext, 296, KotlinParser.RULE_whenEntry);
        let _la: number;
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1955;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 277, this.context) ) {
            case 1:
                {
                this.state = 1939;
                this.match(KotlinParser.ELSE);
                }
                break;
            case 2:
                {
                this.ignoreLineBreaks(true);
                this.state = 1941;
                this.whenCondition();
                this.state = 1947;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 275, this.context);
                while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                    if (alternative === 1) {
                        {
                        {
                        this.state = 1942;
                        if (!(look.anotherItem(this))) {
                            throw this.createFailedPredicateException("look.anotherItem(this)");
                        }
                        this.state = 1943;
                        this.match(KotlinParser.COMMA);
                        this.state = 1944;
                        this.whenCondition();
                        }
                        }
                    }
                    this.state = 1949;
                    this.errorHandler.sync(this);
                    alternative = this.interpreter.adaptivePredict(this.tokenStream, 275, this.context);
                }
                this.state = 1951;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 15) {
                    {
                    this.state = 1950;
                    this.match(KotlinParser.COMMA);
                    }
                }

                this.ignoreLineBreaks(false);
                }
                break;
            }
            this.state = 1958;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 62) {
                {
                this.state = 1957;
                this.whenGuard();
                }
            }

            this.state = 1960;
            this.match(KotlinParser.ARROW);
            this.state = 1961;
            this.controlStructureBody();
            this.state = 1963;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 279, this.context) ) {
            case 1:
                {
                this.state = 1962;
                this.semi();
                }
                break;
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public whenCondition(): WhenConditionContext {
        let localContext = new WhenConditionContext(this.context, this.state);
        this.enterRule(localContext, 298, KotlinParser.RULE_whenCondition);
        try {
            this.state = 1968;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 280, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 1965;
                this.rangeTest();
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 1966;
                this.typeTest();
                }
                break;
            case 3:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 1967;
                this.expression();
                }
                break;
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public whenGuard(): WhenGuardContext {
        let localContext = new WhenGuardContext(this.context, this.state);
        this.enterRule(localContext, 300, KotlinParser.RULE_whenGuard);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1970;
            this.match(KotlinParser.IF);
            this.state = 1971;
            this.expression();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public rangeTest(): RangeTestContext {
        let localContext = new RangeTestContext(this.context, this.state);
        this.enterRule(localContext, 302, KotlinParser.RULE_rangeTest);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1973;
            this.inOperator();
            this.state = 1974;
            this.expression();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public typeTest(): TypeTestContext {
        let localContext = new TypeTestContext(this.context, this.state);
        this.enterRule(localContext, 304, KotlinParser.RULE_typeTest);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1976;
            this.isOperator();
            this.state = 1977;
            this.type_();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public tryExpression(): TryExpressionContext {
        let localContext = new TryExpressionContext(this.context, this.state);
        this.enterRule(localContext, 306, KotlinParser.RULE_tryExpression);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1979;
            this.match(KotlinParser.TRY);
            this.state = 1980;
            this.block();
            this.state = 1990;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case KotlinParser.CATCH:
                {
                this.state = 1982;
                this.errorHandler.sync(this);
                alternative = 1;
                do {
                    switch (alternative) {
                    case 1:
                        {
                        {
                        this.state = 1981;
                        this.catchBlock();
                        }
                        }
                        break;
                    default:
                        throw new antlr.NoViableAltException(this);
                    }
                    this.state = 1984;
                    this.errorHandler.sync(this);
                    alternative = this.interpreter.adaptivePredict(this.tokenStream, 281, this.context);
                } while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER);
                this.state = 1987;
                this.errorHandler.sync(this);
                switch (this.interpreter.adaptivePredict(this.tokenStream, 282, this.context) ) {
                case 1:
                    {
                    this.state = 1986;
                    this.finallyBlock();
                    }
                    break;
                }
                }
                break;
            case KotlinParser.FINALLY:
                {
                this.state = 1989;
                this.finallyBlock();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public catchBlock(): CatchBlockContext {
        let localContext = new CatchBlockContext(this.context, this.state);
        this.enterRule(localContext, 308, KotlinParser.RULE_catchBlock);
        let _la: number;
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1992;
            this.match(KotlinParser.CATCH);
            this.state = 1993;
            this.match(KotlinParser.LPAREN);
            this.state = 2001;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 285, this.context) ) {
            case 1:
                {
                this.state = 1994;
                if (!(look.loopVariableModifiers(this))) {
                    throw this.createFailedPredicateException("look.loopVariableModifiers(this)");
                }
                this.state = 1995;
                this.modifiers();
                }
                break;
            case 2:
                {
                this.state = 1997;
                this.errorHandler.sync(this);
                alternative = 1;
                do {
                    switch (alternative) {
                    case 1:
                        {
                        {
                        this.state = 1996;
                        this.annotation();
                        }
                        }
                        break;
                    default:
                        throw new antlr.NoViableAltException(this);
                    }
                    this.state = 1999;
                    this.errorHandler.sync(this);
                    alternative = this.interpreter.adaptivePredict(this.tokenStream, 284, this.context);
                } while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER);
                }
                break;
            }
            this.state = 2004;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 75 || _la === 76) {
                {
                this.state = 2003;
                _la = this.tokenStream.LA(1);
                if(!(_la === 75 || _la === 76)) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                }
            }

            this.state = 2006;
            this.simpleIdentifier();
            this.state = 2007;
            this.match(KotlinParser.COLON);
            this.state = 2008;
            this.type_();
            this.state = 2011;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 45) {
                {
                this.state = 2009;
                this.match(KotlinParser.ASSIGNMENT);
                this.state = 2010;
                this.expression();
                }
            }

            this.state = 2014;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 15) {
                {
                this.state = 2013;
                this.match(KotlinParser.COMMA);
                }
            }

            this.state = 2016;
            this.match(KotlinParser.RPAREN);
            this.state = 2017;
            this.block();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public finallyBlock(): FinallyBlockContext {
        let localContext = new FinallyBlockContext(this.context, this.state);
        this.enterRule(localContext, 310, KotlinParser.RULE_finallyBlock);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 2019;
            this.match(KotlinParser.FINALLY);
            this.state = 2020;
            this.block();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public jumpExpression(): JumpExpressionContext {
        let localContext = new JumpExpressionContext(this.context, this.state);
        this.enterRule(localContext, 312, KotlinParser.RULE_jumpExpression);
        let _la: number;
        try {
            this.state = 2033;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case KotlinParser.THROW:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 2022;
                this.match(KotlinParser.THROW);
                this.state = 2023;
                this.expression();
                }
                break;
            case KotlinParser.RETURN:
            case KotlinParser.RETURN_AT:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 2024;
                _la = this.tokenStream.LA(1);
                if(!(_la === 68 || _la === 81)) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 2027;
                this.errorHandler.sync(this);
                switch (this.interpreter.adaptivePredict(this.tokenStream, 289, this.context) ) {
                case 1:
                    {
                    this.state = 2025;
                    if (!(this.sameLine())) {
                        throw this.createFailedPredicateException("this.sameLine()");
                    }
                    this.state = 2026;
                    this.expression();
                    }
                    break;
                }
                }
                break;
            case KotlinParser.CONTINUE:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 2029;
                this.match(KotlinParser.CONTINUE);
                }
                break;
            case KotlinParser.CONTINUE_AT:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 2030;
                this.match(KotlinParser.CONTINUE_AT);
                }
                break;
            case KotlinParser.BREAK:
                this.enterOuterAlt(localContext, 5);
                {
                this.state = 2031;
                this.match(KotlinParser.BREAK);
                }
                break;
            case KotlinParser.BREAK_AT:
                this.enterOuterAlt(localContext, 6);
                {
                this.state = 2032;
                this.match(KotlinParser.BREAK_AT);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public modifiers(): ModifiersContext {
        let localContext = new ModifiersContext(this.context, this.state);
        this.enterRule(localContext, 314, KotlinParser.RULE_modifiers);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 2040;
            this.errorHandler.sync(this);
            alternative = 1;
            do {
                switch (alternative) {
                case 1:
                    {
                    this.state = 2040;
                    this.errorHandler.sync(this);
                    switch (this.interpreter.adaptivePredict(this.tokenStream, 291, this.context) ) {
                    case 1:
                        {
                        this.state = 2035;
                        this.annotation();
                        }
                        break;
                    case 2:
                        {
                        this.state = 2036;
                        if (!(look.modifier(this))) {
                            throw this.createFailedPredicateException("look.modifier(this)");
                        }
                        this.state = 2037;
                        this.modifier();
                        }
                        break;
                    case 3:
                        {
                        this.state = 2038;
                        if (!(look.contextParameters(this))) {
                            throw this.createFailedPredicateException("look.contextParameters(this)");
                        }
                        this.state = 2039;
                        this.contextParameters();
                        }
                        break;
                    }
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                this.state = 2042;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 292, this.context);
            } while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public parameterModifiers(): ParameterModifiersContext {
        let localContext = new ParameterModifiersContext(this.context, this.state);
        this.enterRule(localContext, 316, KotlinParser.RULE_parameterModifiers);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 2050;
            this.errorHandler.sync(this);
            alternative = 1;
            do {
                switch (alternative) {
                case 1:
                    {
                    this.state = 2050;
                    this.errorHandler.sync(this);
                    switch (this.interpreter.adaptivePredict(this.tokenStream, 294, this.context) ) {
                    case 1:
                        {
                        this.state = 2044;
                        this.annotation();
                        }
                        break;
                    case 2:
                        {
                        this.state = 2045;
                        if (!(look.modifier(this))) {
                            throw this.createFailedPredicateException("look.modifier(this)");
                        }
                        this.state = 2048;
                        this.errorHandler.sync(this);
                        switch (this.interpreter.adaptivePredict(this.tokenStream, 293, this.context) ) {
                        case 1:
                            {
                            this.state = 2046;
                            this.parameterModifier();
                            }
                            break;
                        case 2:
                            {
                            this.state = 2047;
                            this.modifier();
                            }
                            break;
                        }
                        }
                        break;
                    }
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                this.state = 2052;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 295, this.context);
            } while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public typeParameterModifiers(): TypeParameterModifiersContext {
        let localContext = new TypeParameterModifiersContext(this.context, this.state);
        this.enterRule(localContext, 318, KotlinParser.RULE_typeParameterModifiers);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 2055;
            this.errorHandler.sync(this);
            alternative = 1;
            do {
                switch (alternative) {
                case 1:
                    {
                    {
                    this.state = 2054;
                    this.typeParameterModifier();
                    }
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                this.state = 2057;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 296, this.context);
            } while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public typeParameterModifier(): TypeParameterModifierContext {
        let localContext = new TypeParameterModifierContext(this.context, this.state);
        this.enterRule(localContext, 320, KotlinParser.RULE_typeParameterModifier);
        try {
            this.state = 2066;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 298, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 2059;
                this.annotation();
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 2060;
                if (!(look.typeParameterModifier(this))) {
                    throw this.createFailedPredicateException("look.typeParameterModifier(this)");
                }
                this.state = 2064;
                this.errorHandler.sync(this);
                switch (this.interpreter.adaptivePredict(this.tokenStream, 297, this.context) ) {
                case 1:
                    {
                    this.state = 2061;
                    this.reificationModifier();
                    }
                    break;
                case 2:
                    {
                    this.state = 2062;
                    this.varianceModifier();
                    }
                    break;
                case 3:
                    {
                    this.state = 2063;
                    this.modifier();
                    }
                    break;
                }
                }
                break;
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public typeModifiers(): TypeModifiersContext {
        let localContext = new TypeModifiersContext(this.context, this.state);
        this.enterRule(localContext, 322, KotlinParser.RULE_typeModifiers);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 2069;
            this.errorHandler.sync(this);
            alternative = 1;
            do {
                switch (alternative) {
                case 1:
                    {
                    {
                    this.state = 2068;
                    this.typeModifier();
                    }
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                this.state = 2071;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 299, this.context);
            } while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public typeModifier(): TypeModifierContext {
        let localContext = new TypeModifierContext(this.context, this.state);
        this.enterRule(localContext, 324, KotlinParser.RULE_typeModifier);
        try {
            this.state = 2076;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 300, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 2073;
                this.annotation();
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 2074;
                if (!(look.suspendModifier(this))) {
                    throw this.createFailedPredicateException("look.suspendModifier(this)");
                }
                this.state = 2075;
                this.match(KotlinParser.SUSPEND);
                }
                break;
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public modifier(): ModifierContext {
        let localContext = new ModifierContext(this.context, this.state);
        this.enterRule(localContext, 326, KotlinParser.RULE_modifier);
        try {
            this.state = 2089;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case KotlinParser.INTERNAL:
            case KotlinParser.PRIVATE:
            case KotlinParser.PROTECTED:
            case KotlinParser.PUBLIC:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 2078;
                this.visibilityModifier();
                }
                break;
            case KotlinParser.LATEINIT:
            case KotlinParser.OVERRIDE:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 2079;
                this.memberModifier();
                }
                break;
            case KotlinParser.ABSTRACT:
            case KotlinParser.FINAL:
            case KotlinParser.OPEN:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 2080;
                this.inheritanceModifier();
                }
                break;
            case KotlinParser.EXTERNAL:
            case KotlinParser.INFIX:
            case KotlinParser.INLINE:
            case KotlinParser.OPERATOR:
            case KotlinParser.SUSPEND:
            case KotlinParser.TAILREC:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 2081;
                this.functionModifier();
                }
                break;
            case KotlinParser.ANNOTATION:
            case KotlinParser.DATA:
            case KotlinParser.ENUM:
            case KotlinParser.INNER:
            case KotlinParser.SEALED:
            case KotlinParser.VALUE:
                this.enterOuterAlt(localContext, 5);
                {
                this.state = 2082;
                this.classModifier();
                }
                break;
            case KotlinParser.CONST:
                this.enterOuterAlt(localContext, 6);
                {
                this.state = 2083;
                this.propertyModifier();
                }
                break;
            case KotlinParser.CROSSINLINE:
            case KotlinParser.NOINLINE:
            case KotlinParser.VARARG:
                this.enterOuterAlt(localContext, 7);
                {
                this.state = 2084;
                this.parameterModifier();
                }
                break;
            case KotlinParser.ACTUAL:
            case KotlinParser.EXPECT:
                this.enterOuterAlt(localContext, 8);
                {
                this.state = 2085;
                this.platformModifier();
                }
                break;
            case KotlinParser.REIFIED:
                this.enterOuterAlt(localContext, 9);
                {
                this.state = 2086;
                this.reificationModifier();
                }
                break;
            case KotlinParser.IN:
            case KotlinParser.OUT:
                this.enterOuterAlt(localContext, 10);
                {
                this.state = 2087;
                this.varianceModifier();
                }
                break;
            case KotlinParser.COMPANION:
                this.enterOuterAlt(localContext, 11);
                {
                this.state = 2088;
                this.companionModifier();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public classModifier(): ClassModifierContext {
        let localContext = new ClassModifierContext(this.context, this.state);
        this.enterRule(localContext, 328, KotlinParser.RULE_classModifier);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 2091;
            _la = this.tokenStream.LA(1);
            if(!(((((_la - 97)) & ~0x1F) === 0 && ((1 << (_la - 97)) & 75499569) !== 0))) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public companionModifier(): CompanionModifierContext {
        let localContext = new CompanionModifierContext(this.context, this.state);
        this.enterRule(localContext, 330, KotlinParser.RULE_companionModifier);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 2093;
            this.match(KotlinParser.COMPANION);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public functionModifier(): FunctionModifierContext {
        let localContext = new FunctionModifierContext(this.context, this.state);
        this.enterRule(localContext, 332, KotlinParser.RULE_functionModifier);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 2095;
            _la = this.tokenStream.LA(1);
            if(!(((((_la - 104)) & ~0x1F) === 0 && ((1 << (_la - 104)) & 393741) !== 0))) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public inheritanceModifier(): InheritanceModifierContext {
        let localContext = new InheritanceModifierContext(this.context, this.state);
        this.enterRule(localContext, 334, KotlinParser.RULE_inheritanceModifier);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 2097;
            _la = this.tokenStream.LA(1);
            if(!(((((_la - 95)) & ~0x1F) === 0 && ((1 << (_la - 95)) & 132097) !== 0))) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public memberModifier(): MemberModifierContext {
        let localContext = new MemberModifierContext(this.context, this.state);
        this.enterRule(localContext, 336, KotlinParser.RULE_memberModifier);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 2099;
            _la = this.tokenStream.LA(1);
            if(!(_la === 110 || _la === 115)) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public parameterModifier(): ParameterModifierContext {
        let localContext = new ParameterModifierContext(this.context, this.state);
        this.enterRule(localContext, 338, KotlinParser.RULE_parameterModifier);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 2101;
            _la = this.tokenStream.LA(1);
            if(!(((((_la - 100)) & ~0x1F) === 0 && ((1 << (_la - 100)) & 16779265) !== 0))) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public platformModifier(): PlatformModifierContext {
        let localContext = new PlatformModifierContext(this.context, this.state);
        this.enterRule(localContext, 340, KotlinParser.RULE_platformModifier);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 2103;
            _la = this.tokenStream.LA(1);
            if(!(_la === 96 || _la === 103)) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public propertyModifier(): PropertyModifierContext {
        let localContext = new PropertyModifierContext(this.context, this.state);
        this.enterRule(localContext, 342, KotlinParser.RULE_propertyModifier);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 2105;
            this.match(KotlinParser.CONST);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public reificationModifier(): ReificationModifierContext {
        let localContext = new ReificationModifierContext(this.context, this.state);
        this.enterRule(localContext, 344, KotlinParser.RULE_reificationModifier);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 2107;
            this.match(KotlinParser.REIFIED);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public varianceModifier(): VarianceModifierContext {
        let localContext = new VarianceModifierContext(this.context, this.state);
        this.enterRule(localContext, 346, KotlinParser.RULE_varianceModifier);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 2109;
            _la = this.tokenStream.LA(1);
            if(!(_la === 63 || _la === 114)) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public visibilityModifier(): VisibilityModifierContext {
        let localContext = new VisibilityModifierContext(this.context, this.state);
        this.enterRule(localContext, 348, KotlinParser.RULE_visibilityModifier);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 2111;
            _la = this.tokenStream.LA(1);
            if(!(((((_la - 109)) & ~0x1F) === 0 && ((1 << (_la - 109)) & 897) !== 0))) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public annotation(): AnnotationContext {
        let localContext = new AnnotationContext(this.context, this.state);
        this.enterRule(localContext, 350, KotlinParser.RULE_annotation);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            check.annotationStart(this);
            this.state = 2117;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 302, this.context) ) {
            case 1:
                {
                this.state = 2114;
                if (!(look.multiAnnotation(this))) {
                    throw this.createFailedPredicateException("look.multiAnnotation(this)");
                }
                this.state = 2115;
                this.multiAnnotation();
                }
                break;
            case 2:
                {
                this.state = 2116;
                this.singleAnnotation();
                }
                break;
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public singleAnnotation(): SingleAnnotationContext {
        let localContext = new SingleAnnotationContext(this.context, this.state);
        this.enterRule(localContext, 352, KotlinParser.RULE_singleAnnotation);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 2122;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 303, this.context) ) {
            case 1:
                {
                this.state = 2119;
                if (!(look.useSiteTarget(this))) {
                    throw this.createFailedPredicateException("look.useSiteTarget(this)");
                }
                this.state = 2120;
                this.annotationUseSiteTarget();
                }
                break;
            case 2:
                {
                this.state = 2121;
                this.match(KotlinParser.AT_NO_WS);
                }
                break;
            }
            this.state = 2124;
            this.unescapedAnnotation();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public multiAnnotation(): MultiAnnotationContext {
        let localContext = new MultiAnnotationContext(this.context, this.state);
        this.enterRule(localContext, 354, KotlinParser.RULE_multiAnnotation);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 2129;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 304, this.context) ) {
            case 1:
                {
                this.state = 2126;
                if (!(look.useSiteTarget(this))) {
                    throw this.createFailedPredicateException("look.useSiteTarget(this)");
                }
                this.state = 2127;
                this.annotationUseSiteTarget();
                }
                break;
            case 2:
                {
                this.state = 2128;
                this.match(KotlinParser.AT_NO_WS);
                }
                break;
            }
            this.state = 2131;
            this.match(KotlinParser.LSQUARE);
            this.state = 2133;
            this.errorHandler.sync(this);
            alternative = 1;
            do {
                switch (alternative) {
                case 1:
                    {
                    {
                    this.state = 2132;
                    this.unescapedAnnotation();
                    }
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                this.state = 2135;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 305, this.context);
            } while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER);
            this.state = 2137;
            this.match(KotlinParser.RSQUARE);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public annotationUseSiteTarget(): AnnotationUseSiteTargetContext {
        let localContext = new AnnotationUseSiteTargetContext(this.context, this.state);
        this.enterRule(localContext, 356, KotlinParser.RULE_annotationUseSiteTarget);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 2139;
            this.match(KotlinParser.AT_NO_WS);
            this.state = 2140;
            _la = this.tokenStream.LA(1);
            if(!(((((_la - 125)) & ~0x1F) === 0 && ((1 << (_la - 125)) & 1023) !== 0))) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            this.state = 2141;
            this.match(KotlinParser.COLON);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public unescapedAnnotation(): UnescapedAnnotationContext {
        let localContext = new UnescapedAnnotationContext(this.context, this.state);
        this.enterRule(localContext, 358, KotlinParser.RULE_unescapedAnnotation);
        try {
            this.state = 2146;
            this.errorHandler.sync(this);
            switch (this.interpreter.adaptivePredict(this.tokenStream, 306, this.context) ) {
            case 1:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 2143;
                if (!(look.annotationArguments(this))) {
                    throw this.createFailedPredicateException("look.annotationArguments(this)");
                }
                this.state = 2144;
                this.constructorInvocation();
                }
                break;
            case 2:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 2145;
                this.userType();
                }
                break;
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public simpleIdentifier(): SimpleIdentifierContext {
        let localContext = new SimpleIdentifierContext(this.context, this.state);
        this.enterRule(localContext, 360, KotlinParser.RULE_simpleIdentifier);
        let _la: number;
        try {
            this.state = 2198;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case KotlinParser.Identifier:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 2148;
                this.match(KotlinParser.Identifier);
                }
                break;
            case KotlinParser.ALL:
            case KotlinParser.CONTEXT:
            case KotlinParser.CONTRACT:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 2149;
                _la = this.tokenStream.LA(1);
                if(!(((((_la - 125)) & ~0x1F) === 0 && ((1 << (_la - 125)) & 24577) !== 0))) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.renameToIdentifier();
                }
                break;
            case KotlinParser.ABSTRACT:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 2151;
                this.match(KotlinParser.ABSTRACT);
                }
                break;
            case KotlinParser.ACTUAL:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 2152;
                this.match(KotlinParser.ACTUAL);
                }
                break;
            case KotlinParser.ANNOTATION:
                this.enterOuterAlt(localContext, 5);
                {
                this.state = 2153;
                this.match(KotlinParser.ANNOTATION);
                }
                break;
            case KotlinParser.BY:
                this.enterOuterAlt(localContext, 6);
                {
                this.state = 2154;
                this.match(KotlinParser.BY);
                }
                break;
            case KotlinParser.CATCH:
                this.enterOuterAlt(localContext, 7);
                {
                this.state = 2155;
                this.match(KotlinParser.CATCH);
                }
                break;
            case KotlinParser.COMPANION:
                this.enterOuterAlt(localContext, 8);
                {
                this.state = 2156;
                this.match(KotlinParser.COMPANION);
                }
                break;
            case KotlinParser.CONST:
                this.enterOuterAlt(localContext, 9);
                {
                this.state = 2157;
                this.match(KotlinParser.CONST);
                }
                break;
            case KotlinParser.CONSTRUCTOR:
                this.enterOuterAlt(localContext, 10);
                {
                this.state = 2158;
                this.match(KotlinParser.CONSTRUCTOR);
                }
                break;
            case KotlinParser.CROSSINLINE:
                this.enterOuterAlt(localContext, 11);
                {
                this.state = 2159;
                this.match(KotlinParser.CROSSINLINE);
                }
                break;
            case KotlinParser.DATA:
                this.enterOuterAlt(localContext, 12);
                {
                this.state = 2160;
                this.match(KotlinParser.DATA);
                }
                break;
            case KotlinParser.DELEGATE:
                this.enterOuterAlt(localContext, 13);
                {
                this.state = 2161;
                this.match(KotlinParser.DELEGATE);
                }
                break;
            case KotlinParser.DYNAMIC:
                this.enterOuterAlt(localContext, 14);
                {
                this.state = 2162;
                this.match(KotlinParser.DYNAMIC);
                }
                break;
            case KotlinParser.ENUM:
                this.enterOuterAlt(localContext, 15);
                {
                this.state = 2163;
                this.match(KotlinParser.ENUM);
                }
                break;
            case KotlinParser.EXPECT:
                this.enterOuterAlt(localContext, 16);
                {
                this.state = 2164;
                this.match(KotlinParser.EXPECT);
                }
                break;
            case KotlinParser.EXTERNAL:
                this.enterOuterAlt(localContext, 17);
                {
                this.state = 2165;
                this.match(KotlinParser.EXTERNAL);
                }
                break;
            case KotlinParser.FIELD:
                this.enterOuterAlt(localContext, 18);
                {
                this.state = 2166;
                this.match(KotlinParser.FIELD);
                }
                break;
            case KotlinParser.FILE:
                this.enterOuterAlt(localContext, 19);
                {
                this.state = 2167;
                this.match(KotlinParser.FILE);
                }
                break;
            case KotlinParser.FINAL:
                this.enterOuterAlt(localContext, 20);
                {
                this.state = 2168;
                this.match(KotlinParser.FINAL);
                }
                break;
            case KotlinParser.FINALLY:
                this.enterOuterAlt(localContext, 21);
                {
                this.state = 2169;
                this.match(KotlinParser.FINALLY);
                }
                break;
            case KotlinParser.GET:
                this.enterOuterAlt(localContext, 22);
                {
                this.state = 2170;
                this.match(KotlinParser.GET);
                }
                break;
            case KotlinParser.IMPORT:
                this.enterOuterAlt(localContext, 23);
                {
                this.state = 2171;
                this.match(KotlinParser.IMPORT);
                }
                break;
            case KotlinParser.INFIX:
                this.enterOuterAlt(localContext, 24);
                {
                this.state = 2172;
                this.match(KotlinParser.INFIX);
                }
                break;
            case KotlinParser.INIT:
                this.enterOuterAlt(localContext, 25);
                {
                this.state = 2173;
                this.match(KotlinParser.INIT);
                }
                break;
            case KotlinParser.INLINE:
                this.enterOuterAlt(localContext, 26);
                {
                this.state = 2174;
                this.match(KotlinParser.INLINE);
                }
                break;
            case KotlinParser.INNER:
                this.enterOuterAlt(localContext, 27);
                {
                this.state = 2175;
                this.match(KotlinParser.INNER);
                }
                break;
            case KotlinParser.INTERNAL:
                this.enterOuterAlt(localContext, 28);
                {
                this.state = 2176;
                this.match(KotlinParser.INTERNAL);
                }
                break;
            case KotlinParser.LATEINIT:
                this.enterOuterAlt(localContext, 29);
                {
                this.state = 2177;
                this.match(KotlinParser.LATEINIT);
                }
                break;
            case KotlinParser.NOINLINE:
                this.enterOuterAlt(localContext, 30);
                {
                this.state = 2178;
                this.match(KotlinParser.NOINLINE);
                }
                break;
            case KotlinParser.OPEN:
                this.enterOuterAlt(localContext, 31);
                {
                this.state = 2179;
                this.match(KotlinParser.OPEN);
                }
                break;
            case KotlinParser.OPERATOR:
                this.enterOuterAlt(localContext, 32);
                {
                this.state = 2180;
                this.match(KotlinParser.OPERATOR);
                }
                break;
            case KotlinParser.OUT:
                this.enterOuterAlt(localContext, 33);
                {
                this.state = 2181;
                this.match(KotlinParser.OUT);
                }
                break;
            case KotlinParser.OVERRIDE:
                this.enterOuterAlt(localContext, 34);
                {
                this.state = 2182;
                this.match(KotlinParser.OVERRIDE);
                }
                break;
            case KotlinParser.PARAM:
                this.enterOuterAlt(localContext, 35);
                {
                this.state = 2183;
                this.match(KotlinParser.PARAM);
                }
                break;
            case KotlinParser.PRIVATE:
                this.enterOuterAlt(localContext, 36);
                {
                this.state = 2184;
                this.match(KotlinParser.PRIVATE);
                }
                break;
            case KotlinParser.PROPERTY:
                this.enterOuterAlt(localContext, 37);
                {
                this.state = 2185;
                this.match(KotlinParser.PROPERTY);
                }
                break;
            case KotlinParser.PROTECTED:
                this.enterOuterAlt(localContext, 38);
                {
                this.state = 2186;
                this.match(KotlinParser.PROTECTED);
                }
                break;
            case KotlinParser.PUBLIC:
                this.enterOuterAlt(localContext, 39);
                {
                this.state = 2187;
                this.match(KotlinParser.PUBLIC);
                }
                break;
            case KotlinParser.RECEIVER:
                this.enterOuterAlt(localContext, 40);
                {
                this.state = 2188;
                this.match(KotlinParser.RECEIVER);
                }
                break;
            case KotlinParser.REIFIED:
                this.enterOuterAlt(localContext, 41);
                {
                this.state = 2189;
                this.match(KotlinParser.REIFIED);
                }
                break;
            case KotlinParser.SEALED:
                this.enterOuterAlt(localContext, 42);
                {
                this.state = 2190;
                this.match(KotlinParser.SEALED);
                }
                break;
            case KotlinParser.SET:
                this.enterOuterAlt(localContext, 43);
                {
                this.state = 2191;
                this.match(KotlinParser.SET);
                }
                break;
            case KotlinParser.SETPARAM:
                this.enterOuterAlt(localContext, 44);
                {
                this.state = 2192;
                this.match(KotlinParser.SETPARAM);
                }
                break;
            case KotlinParser.SUSPEND:
                this.enterOuterAlt(localContext, 45);
                {
                this.state = 2193;
                this.match(KotlinParser.SUSPEND);
                }
                break;
            case KotlinParser.TAILREC:
                this.enterOuterAlt(localContext, 46);
                {
                this.state = 2194;
                this.match(KotlinParser.TAILREC);
                }
                break;
            case KotlinParser.VALUE:
                this.enterOuterAlt(localContext, 47);
                {
                this.state = 2195;
                this.match(KotlinParser.VALUE);
                }
                break;
            case KotlinParser.VARARG:
                this.enterOuterAlt(localContext, 48);
                {
                this.state = 2196;
                this.match(KotlinParser.VARARG);
                }
                break;
            case KotlinParser.WHERE:
                this.enterOuterAlt(localContext, 49);
                {
                this.state = 2197;
                this.match(KotlinParser.WHERE);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public identifier(): IdentifierContext {
        let localContext = new IdentifierContext(this.context, this.state);
        this.enterRule(localContext, 362, KotlinParser.RULE_identifier);
        try {
            let alternative: number;
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 2200;
            this.simpleIdentifier();
            this.state = 2207;
            this.errorHandler.sync(this);
            alternative = this.interpreter.adaptivePredict(this.tokenStream, 308, this.context);
            while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                if (alternative === 1) {
                    {
                    {
                    this.state = 2201;
                    if (!(look.qualifiedName(this))) {
                        throw this.createFailedPredicateException("look.qualifiedName(this)");
                    }
                    this.state = 2202;
                    this.match(KotlinParser.DOT);
                    check.sameLine(this);
                    this.state = 2204;
                    this.simpleIdentifier();
                    }
                    }
                }
                this.state = 2209;
                this.errorHandler.sync(this);
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 308, this.context);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }

    public override sempred(localContext: antlr.ParserRuleContext | null, ruleIndex: number, predIndex: number): boolean {
        switch (ruleIndex) {
        case 0:
            return this.kotlinFile_sempred(localContext as KotlinFileContext, predIndex);
        case 1:
            return this.script_sempred(localContext as ScriptContext, predIndex);
        case 4:
            return this.packageHeader_sempred(localContext as PackageHeaderContext, predIndex);
        case 10:
            return this.declaration_sempred(localContext as DeclarationContext, predIndex);
        case 12:
            return this.classDeclaration_sempred(localContext as ClassDeclarationContext, predIndex);
        case 13:
            return this.objectDeclaration_sempred(localContext as ObjectDeclarationContext, predIndex);
        case 14:
            return this.companionObject_sempred(localContext as CompanionObjectContext, predIndex);
        case 17:
            return this.classParameters_sempred(localContext as ClassParametersContext, predIndex);
        case 21:
            return this.delegationSpecifier_sempred(localContext as DelegationSpecifierContext, predIndex);
        case 22:
            return this.constructorInvocation_sempred(localContext as ConstructorInvocationContext, predIndex);
        case 23:
            return this.explicitDelegation_sempred(localContext as ExplicitDelegationContext, predIndex);
        case 24:
            return this.typeParameters_sempred(localContext as TypeParametersContext, predIndex);
        case 29:
            return this.enumClassBody_sempred(localContext as EnumClassBodyContext, predIndex);
        case 30:
            return this.enumEntries_sempred(localContext as EnumEntriesContext, predIndex);
        case 32:
            return this.classMemberDeclarations_sempred(localContext as ClassMemberDeclarationsContext, predIndex);
        case 33:
            return this.classMemberDeclaration_sempred(localContext as ClassMemberDeclarationContext, predIndex);
        case 37:
            return this.functionDeclaration_sempred(localContext as FunctionDeclarationContext, predIndex);
        case 38:
            return this.functionValueParameters_sempred(localContext as FunctionValueParametersContext, predIndex);
        case 39:
            return this.functionValueParameter_sempred(localContext as FunctionValueParameterContext, predIndex);
        case 40:
            return this.parametersWithOptionalType_sempred(localContext as ParametersWithOptionalTypeContext, predIndex);
        case 45:
            return this.functionContract_sempred(localContext as FunctionContractContext, predIndex);
        case 46:
            return this.contextParameters_sempred(localContext as ContextParametersContext, predIndex);
        case 47:
            return this.contextParameter_sempred(localContext as ContextParameterContext, predIndex);
        case 48:
            return this.propertyDeclaration_sempred(localContext as PropertyDeclarationContext, predIndex);
        case 50:
            return this.multiVariableDeclaration_sempred(localContext as MultiVariableDeclarationContext, predIndex);
        case 56:
            return this.type_sempred(localContext as TypeContext, predIndex);
        case 58:
            return this.nullableType_sempred(localContext as NullableTypeContext, predIndex);
        case 60:
            return this.userType_sempred(localContext as UserTypeContext, predIndex);
        case 62:
            return this.typeArguments_sempred(localContext as TypeArgumentsContext, predIndex);
        case 65:
            return this.typeProjectionModifier_sempred(localContext as TypeProjectionModifierContext, predIndex);
        case 66:
            return this.functionType_sempred(localContext as FunctionTypeContext, predIndex);
        case 67:
            return this.functionTypeParameters_sempred(localContext as FunctionTypeParametersContext, predIndex);
        case 69:
            return this.receiverType_sempred(localContext as ReceiverTypeContext, predIndex);
        case 71:
            return this.definitelyNonNullableType_sempred(localContext as DefinitelyNonNullableTypeContext, predIndex);
        case 72:
            return this.statements_sempred(localContext as StatementsContext, predIndex);
        case 73:
            return this.statement_sempred(localContext as StatementContext, predIndex);
        case 75:
            return this.controlStructureBody_sempred(localContext as ControlStructureBodyContext, predIndex);
        case 78:
            return this.forStatement_sempred(localContext as ForStatementContext, predIndex);
        case 79:
            return this.whileStatement_sempred(localContext as WhileStatementContext, predIndex);
        case 80:
            return this.doWhileStatement_sempred(localContext as DoWhileStatementContext, predIndex);
        case 81:
            return this.assignment_sempred(localContext as AssignmentContext, predIndex);
        case 82:
            return this.directlyAssignableExpression_sempred(localContext as DirectlyAssignableExpressionContext, predIndex);
        case 88:
            return this.expression_sempred(localContext as ExpressionContext, predIndex);
        case 91:
            return this.equality_sempred(localContext as EqualityContext, predIndex);
        case 92:
            return this.comparison_sempred(localContext as ComparisonContext, predIndex);
        case 94:
            return this.infixOperation_sempred(localContext as InfixOperationContext, predIndex);
        case 95:
            return this.elvisExpression_sempred(localContext as ElvisExpressionContext, predIndex);
        case 97:
            return this.infixFunctionCall_sempred(localContext as InfixFunctionCallContext, predIndex);
        case 98:
            return this.rangeExpression_sempred(localContext as RangeExpressionContext, predIndex);
        case 99:
            return this.additiveExpression_sempred(localContext as AdditiveExpressionContext, predIndex);
        case 100:
            return this.multiplicativeExpression_sempred(localContext as MultiplicativeExpressionContext, predIndex);
        case 103:
            return this.unaryPrefix_sempred(localContext as UnaryPrefixContext, predIndex);
        case 104:
            return this.postfixUnaryExpression_sempred(localContext as PostfixUnaryExpressionContext, predIndex);
        case 106:
            return this.indexingSuffix_sempred(localContext as IndexingSuffixContext, predIndex);
        case 107:
            return this.navigationSuffix_sempred(localContext as NavigationSuffixContext, predIndex);
        case 108:
            return this.callSuffix_sempred(localContext as CallSuffixContext, predIndex);
        case 110:
            return this.valueArguments_sempred(localContext as ValueArgumentsContext, predIndex);
        case 111:
            return this.valueArgument_sempred(localContext as ValueArgumentContext, predIndex);
        case 123:
            return this.memberAccessOperator_sempred(localContext as MemberAccessOperatorContext, predIndex);
        case 125:
            return this.primaryExpression_sempred(localContext as PrimaryExpressionContext, predIndex);
        case 127:
            return this.collectionLiteral_sempred(localContext as CollectionLiteralContext, predIndex);
        case 131:
            return this.lambdaLiteral_sempred(localContext as LambdaLiteralContext, predIndex);
        case 132:
            return this.lambdaParameters_sempred(localContext as LambdaParametersContext, predIndex);
        case 134:
            return this.anonymousFunction_sempred(localContext as AnonymousFunctionContext, predIndex);
        case 137:
            return this.superExpression_sempred(localContext as SuperExpressionContext, predIndex);
        case 145:
            return this.ifExpression_sempred(localContext as IfExpressionContext, predIndex);
        case 146:
            return this.whenExpression_sempred(localContext as WhenExpressionContext, predIndex);
        case 147:
            return this.whenSubject_sempred(localContext as WhenSubjectContext, predIndex);
        case 148:
            return this.whenEntry_sempred(localContext as WhenEntryContext, predIndex);
        case 154:
            return this.catchBlock_sempred(localContext as CatchBlockContext, predIndex);
        case 156:
            return this.jumpExpression_sempred(localContext as JumpExpressionContext, predIndex);
        case 157:
            return this.modifiers_sempred(localContext as ModifiersContext, predIndex);
        case 158:
            return this.parameterModifiers_sempred(localContext as ParameterModifiersContext, predIndex);
        case 160:
            return this.typeParameterModifier_sempred(localContext as TypeParameterModifierContext, predIndex);
        case 162:
            return this.typeModifier_sempred(localContext as TypeModifierContext, predIndex);
        case 175:
            return this.annotation_sempred(localContext as AnnotationContext, predIndex);
        case 176:
            return this.singleAnnotation_sempred(localContext as SingleAnnotationContext, predIndex);
        case 177:
            return this.multiAnnotation_sempred(localContext as MultiAnnotationContext, predIndex);
        case 179:
            return this.unescapedAnnotation_sempred(localContext as UnescapedAnnotationContext, predIndex);
        case 181:
            return this.identifier_sempred(localContext as IdentifierContext, predIndex);
        }
        return true;
    }
    private kotlinFile_sempred(localContext: KotlinFileContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 0:
            return look.fileAnnotation(this);
        }
        return true;
    }
    private script_sempred(localContext: ScriptContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 1:
            return look.fileAnnotation(this);
        }
        return true;
    }
    private packageHeader_sempred(localContext: PackageHeaderContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 2:
            return look.semicolon(this);
        }
        return true;
    }
    private declaration_sempred(localContext: DeclarationContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 3:
            return look.functionDeclaration(this);
        case 4:
            return look.propertyDeclaration(this);
        case 5:
            return look.classDeclaration(this);
        case 6:
            return look.objectDeclaration(this);
        case 7:
            return look.typeAlias(this);
        }
        return true;
    }
    private classDeclaration_sempred(localContext: ClassDeclarationContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 8:
            return look.primaryConstructor(this);
        case 9:
            return look.enumClassBody(this);
        }
        return true;
    }
    private objectDeclaration_sempred(localContext: ObjectDeclarationContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 10:
            return look.primaryConstructor(this);
        }
        return true;
    }
    private companionObject_sempred(localContext: CompanionObjectContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 11:
            return look.dataObject(this);
        case 12:
            return look.companionName(this);
        case 13:
            return look.primaryConstructor(this);
        }
        return true;
    }
    private classParameters_sempred(localContext: ClassParametersContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 14:
            return look.anotherItem(this);
        }
        return true;
    }
    private delegationSpecifier_sempred(localContext: DelegationSpecifierContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 15:
            return look.constructorInvocation(this);
        case 16:
            return look.explicitDelegation(this);
        case 17:
            return look.suspendFunctionType(this);
        case 18:
            return look.functionType(this);
        case 19:
            return look.userType(this);
        }
        return true;
    }
    private constructorInvocation_sempred(localContext: ConstructorInvocationContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 20:
            return look.userType(this);
        }
        return true;
    }
    private explicitDelegation_sempred(localContext: ExplicitDelegationContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 21:
            return look.functionType(this);
        case 22:
            return look.userType(this);
        }
        return true;
    }
    private typeParameters_sempred(localContext: TypeParametersContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 23:
            return look.anotherItem(this);
        }
        return true;
    }
    private enumClassBody_sempred(localContext: EnumClassBodyContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 24:
            return look.enumEntry(this);
        }
        return true;
    }
    private enumEntries_sempred(localContext: EnumEntriesContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 25:
            return look.anotherEnumEntry(this);
        }
        return true;
    }
    private classMemberDeclarations_sempred(localContext: ClassMemberDeclarationsContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 26:
            return look.insideBraces(this);
        }
        return true;
    }
    private classMemberDeclaration_sempred(localContext: ClassMemberDeclarationContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 27:
            return look.companionBlock(this);
        case 28:
            return look.companionObject(this);
        case 29:
            return look.anonymousInitializer(this);
        case 30:
            return look.secondaryConstructor(this);
        }
        return true;
    }
    private functionDeclaration_sempred(localContext: FunctionDeclarationContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 31:
            return look.receiver(this);
        case 32:
            return look.firstTypeParameters(this);
        }
        return true;
    }
    private functionValueParameters_sempred(localContext: FunctionValueParametersContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 33:
            return look.anotherItem(this);
        }
        return true;
    }
    private functionValueParameter_sempred(localContext: FunctionValueParameterContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 34:
            return look.typedParameter(this);
        }
        return true;
    }
    private parametersWithOptionalType_sempred(localContext: ParametersWithOptionalTypeContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 35:
            return look.anotherItem(this);
        }
        return true;
    }
    private functionContract_sempred(localContext: FunctionContractContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 36:
            return look.contract(this);
        case 37:
            return look.anotherItem(this);
        }
        return true;
    }
    private contextParameters_sempred(localContext: ContextParametersContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 38:
            return look.anotherItem(this);
        }
        return true;
    }
    private contextParameter_sempred(localContext: ContextParameterContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 39:
            return look.namedParameter(this);
        case 40:
            return look.label(this);
        }
        return true;
    }
    private propertyDeclaration_sempred(localContext: PropertyDeclarationContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 41:
            return look.fullDestructuring(this);
        case 42:
            return look.receiver(this);
        case 43:
            return look.accessor(this);
        case 44:
            return look.getter(this);
        case 45:
            return look.setter(this);
        }
        return true;
    }
    private multiVariableDeclaration_sempred(localContext: MultiVariableDeclarationContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 46:
            return look.plainEntry(this);
        case 47:
            return look.anotherItem(this);
        case 48:
            return look.plainEntry(this);
        }
        return true;
    }
    private type_sempred(localContext: TypeContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 49:
            return look.functionType(this);
        case 50:
            return look.nullableType(this);
        case 51:
            return look.definitelyNonNullableType(this);
        }
        return true;
    }
    private nullableType_sempred(localContext: NullableTypeContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 52:
            return look.quest(this);
        }
        return true;
    }
    private userType_sempred(localContext: UserTypeContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 53:
            return look.qualifiedType(this);
        }
        return true;
    }
    private typeArguments_sempred(localContext: TypeArgumentsContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 54:
            return look.anotherItem(this);
        }
        return true;
    }
    private typeProjectionModifier_sempred(localContext: TypeProjectionModifierContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 55:
            return look.variance(this);
        }
        return true;
    }
    private functionType_sempred(localContext: FunctionTypeContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 56:
            return look.typeContext(this);
        case 57:
            return look.functionTypeReceiver(this);
        }
        return true;
    }
    private functionTypeParameters_sempred(localContext: FunctionTypeParametersContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 58:
            return look.nameAndColon(this);
        case 59:
            return look.anotherItem(this);
        case 60:
            return look.nameAndColon(this);
        }
        return true;
    }
    private receiverType_sempred(localContext: ReceiverTypeContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 61:
            return look.nullableReceiver(this);
        }
        return true;
    }
    private definitelyNonNullableType_sempred(localContext: DefinitelyNonNullableTypeContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 62:
            return look.nullableReceiver(this);
        case 63:
            return look.parenthesizedUserType(this);
        case 64:
            return look.lastIntersected(this);
        }
        return true;
    }
    private statements_sempred(localContext: StatementsContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 65:
            return look.insideBraces(this);
        }
        return true;
    }
    private statement_sempred(localContext: StatementContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 66:
            return look.statementPrefix(this);
        case 67:
            return look.localDeclaration(this);
        case 68:
            return look.assignment(this);
        }
        return true;
    }
    private controlStructureBody_sempred(localContext: ControlStructureBodyContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 69:
            return look.block(this);
        }
        return true;
    }
    private forStatement_sempred(localContext: ForStatementContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 70:
            return look.loopVariableModifiers(this);
        case 71:
            return look.semicolon(this);
        }
        return true;
    }
    private whileStatement_sempred(localContext: WhileStatementContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 72:
            return look.semicolon(this);
        }
        return true;
    }
    private doWhileStatement_sempred(localContext: DoWhileStatementContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 73:
            return look.doBody(this);
        }
        return true;
    }
    private assignment_sempred(localContext: AssignmentContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 74:
            return look.directAssignment(this);
        }
        return true;
    }
    private directlyAssignableExpression_sempred(localContext: DirectlyAssignableExpressionContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 75:
            return look.suffixedTarget(this);
        }
        return true;
    }
    private expression_sempred(localContext: ExpressionContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 76:
            return this.sameLine();
        }
        return true;
    }
    private equality_sempred(localContext: EqualityContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 77:
            return this.sameLine();
        }
        return true;
    }
    private comparison_sempred(localContext: ComparisonContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 78:
            return this.sameLine();
        }
        return true;
    }
    private infixOperation_sempred(localContext: InfixOperationContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 79:
            return this.sameLine();
        }
        return true;
    }
    private elvisExpression_sempred(localContext: ElvisExpressionContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 80:
            return look.elvis(this);
        }
        return true;
    }
    private infixFunctionCall_sempred(localContext: InfixFunctionCallContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 81:
            return this.sameLine();
        }
        return true;
    }
    private rangeExpression_sempred(localContext: RangeExpressionContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 82:
            return this.sameLine();
        }
        return true;
    }
    private additiveExpression_sempred(localContext: AdditiveExpressionContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 83:
            return this.sameLine();
        }
        return true;
    }
    private multiplicativeExpression_sempred(localContext: MultiplicativeExpressionContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 84:
            return this.sameLine();
        }
        return true;
    }
    private unaryPrefix_sempred(localContext: UnaryPrefixContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 85:
            return look.prefixAnnotation(this);
        case 86:
            return look.label(this);
        }
        return true;
    }
    private postfixUnaryExpression_sempred(localContext: PostfixUnaryExpressionContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 87:
            return look.postfixSuffix(this);
        }
        return true;
    }
    private indexingSuffix_sempred(localContext: IndexingSuffixContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 88:
            return look.anotherItem(this);
        }
        return true;
    }
    private navigationSuffix_sempred(localContext: NavigationSuffixContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 89:
            return look.reference(this);
        }
        return true;
    }
    private callSuffix_sempred(localContext: CallSuffixContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 90:
            return look.trailingLambda(this);
        }
        return true;
    }
    private valueArguments_sempred(localContext: ValueArgumentsContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 91:
            return look.anotherItem(this);
        }
        return true;
    }
    private valueArgument_sempred(localContext: ValueArgumentContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 92:
            return look.prefixAnnotation(this);
        case 93:
            return look.namedArgument(this);
        }
        return true;
    }
    private memberAccessOperator_sempred(localContext: MemberAccessOperatorContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 94:
            return look.safeNav(this);
        }
        return true;
    }
    private primaryExpression_sempred(localContext: PrimaryExpressionContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 95:
            return look.functionLiteral(this);
        case 96:
            return look.declarationAsExpression(this);
        }
        return true;
    }
    private collectionLiteral_sempred(localContext: CollectionLiteralContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 97:
            return look.anotherItem(this);
        }
        return true;
    }
    private lambdaLiteral_sempred(localContext: LambdaLiteralContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 98:
            return look.lambdaParameters(this);
        }
        return true;
    }
    private lambdaParameters_sempred(localContext: LambdaParametersContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 99:
            return look.anotherItem(this);
        }
        return true;
    }
    private anonymousFunction_sempred(localContext: AnonymousFunctionContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 100:
            return look.receiver(this);
        }
        return true;
    }
    private superExpression_sempred(localContext: SuperExpressionContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 101:
            return look.superType(this);
        case 102:
            return look.superLabel(this);
        }
        return true;
    }
    private ifExpression_sempred(localContext: IfExpressionContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 103:
            return look.emptyBranch(this);
        case 104:
            return look.elseBranch(this);
        case 105:
            return look.semicolon(this);
        }
        return true;
    }
    private whenExpression_sempred(localContext: WhenExpressionContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 106:
            return look.insideBraces(this);
        }
        return true;
    }
    private whenSubject_sempred(localContext: WhenSubjectContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 107:
            return look.subjectVariable(this);
        }
        return true;
    }
    private whenEntry_sempred(localContext: WhenEntryContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 108:
            return look.anotherItem(this);
        }
        return true;
    }
    private catchBlock_sempred(localContext: CatchBlockContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 109:
            return look.loopVariableModifiers(this);
        }
        return true;
    }
    private jumpExpression_sempred(localContext: JumpExpressionContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 110:
            return this.sameLine();
        }
        return true;
    }
    private modifiers_sempred(localContext: ModifiersContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 111:
            return look.modifier(this);
        case 112:
            return look.contextParameters(this);
        }
        return true;
    }
    private parameterModifiers_sempred(localContext: ParameterModifiersContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 113:
            return look.modifier(this);
        }
        return true;
    }
    private typeParameterModifier_sempred(localContext: TypeParameterModifierContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 114:
            return look.typeParameterModifier(this);
        }
        return true;
    }
    private typeModifier_sempred(localContext: TypeModifierContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 115:
            return look.suspendModifier(this);
        }
        return true;
    }
    private annotation_sempred(localContext: AnnotationContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 116:
            return look.multiAnnotation(this);
        }
        return true;
    }
    private singleAnnotation_sempred(localContext: SingleAnnotationContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 117:
            return look.useSiteTarget(this);
        }
        return true;
    }
    private multiAnnotation_sempred(localContext: MultiAnnotationContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 118:
            return look.useSiteTarget(this);
        }
        return true;
    }
    private unescapedAnnotation_sempred(localContext: UnescapedAnnotationContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 119:
            return look.annotationArguments(this);
        }
        return true;
    }
    private identifier_sempred(localContext: IdentifierContext | null, predIndex: number): boolean {
        switch (predIndex) {
        case 120:
            return look.qualifiedName(this);
        }
        return true;
    }

    public static readonly _serializedATN: number[] = [
        4,1,158,2211,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,
        7,6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,2,13,7,
        13,2,14,7,14,2,15,7,15,2,16,7,16,2,17,7,17,2,18,7,18,2,19,7,19,2,
        20,7,20,2,21,7,21,2,22,7,22,2,23,7,23,2,24,7,24,2,25,7,25,2,26,7,
        26,2,27,7,27,2,28,7,28,2,29,7,29,2,30,7,30,2,31,7,31,2,32,7,32,2,
        33,7,33,2,34,7,34,2,35,7,35,2,36,7,36,2,37,7,37,2,38,7,38,2,39,7,
        39,2,40,7,40,2,41,7,41,2,42,7,42,2,43,7,43,2,44,7,44,2,45,7,45,2,
        46,7,46,2,47,7,47,2,48,7,48,2,49,7,49,2,50,7,50,2,51,7,51,2,52,7,
        52,2,53,7,53,2,54,7,54,2,55,7,55,2,56,7,56,2,57,7,57,2,58,7,58,2,
        59,7,59,2,60,7,60,2,61,7,61,2,62,7,62,2,63,7,63,2,64,7,64,2,65,7,
        65,2,66,7,66,2,67,7,67,2,68,7,68,2,69,7,69,2,70,7,70,2,71,7,71,2,
        72,7,72,2,73,7,73,2,74,7,74,2,75,7,75,2,76,7,76,2,77,7,77,2,78,7,
        78,2,79,7,79,2,80,7,80,2,81,7,81,2,82,7,82,2,83,7,83,2,84,7,84,2,
        85,7,85,2,86,7,86,2,87,7,87,2,88,7,88,2,89,7,89,2,90,7,90,2,91,7,
        91,2,92,7,92,2,93,7,93,2,94,7,94,2,95,7,95,2,96,7,96,2,97,7,97,2,
        98,7,98,2,99,7,99,2,100,7,100,2,101,7,101,2,102,7,102,2,103,7,103,
        2,104,7,104,2,105,7,105,2,106,7,106,2,107,7,107,2,108,7,108,2,109,
        7,109,2,110,7,110,2,111,7,111,2,112,7,112,2,113,7,113,2,114,7,114,
        2,115,7,115,2,116,7,116,2,117,7,117,2,118,7,118,2,119,7,119,2,120,
        7,120,2,121,7,121,2,122,7,122,2,123,7,123,2,124,7,124,2,125,7,125,
        2,126,7,126,2,127,7,127,2,128,7,128,2,129,7,129,2,130,7,130,2,131,
        7,131,2,132,7,132,2,133,7,133,2,134,7,134,2,135,7,135,2,136,7,136,
        2,137,7,137,2,138,7,138,2,139,7,139,2,140,7,140,2,141,7,141,2,142,
        7,142,2,143,7,143,2,144,7,144,2,145,7,145,2,146,7,146,2,147,7,147,
        2,148,7,148,2,149,7,149,2,150,7,150,2,151,7,151,2,152,7,152,2,153,
        7,153,2,154,7,154,2,155,7,155,2,156,7,156,2,157,7,157,2,158,7,158,
        2,159,7,159,2,160,7,160,2,161,7,161,2,162,7,162,2,163,7,163,2,164,
        7,164,2,165,7,165,2,166,7,166,2,167,7,167,2,168,7,168,2,169,7,169,
        2,170,7,170,2,171,7,171,2,172,7,172,2,173,7,173,2,174,7,174,2,175,
        7,175,2,176,7,176,2,177,7,177,2,178,7,178,2,179,7,179,2,180,7,180,
        2,181,7,181,1,0,3,0,366,8,0,1,0,1,0,5,0,370,8,0,10,0,12,0,373,9,
        0,1,0,1,0,1,0,3,0,378,8,0,1,0,1,0,1,0,3,0,383,8,0,5,0,385,8,0,10,
        0,12,0,388,9,0,1,0,1,0,1,1,3,1,393,8,1,1,1,1,1,5,1,397,8,1,10,1,
        12,1,400,9,1,1,1,1,1,1,1,3,1,405,8,1,1,1,1,1,3,1,409,8,1,1,1,3,1,
        412,8,1,5,1,414,8,1,10,1,12,1,417,9,1,1,1,1,1,1,2,1,2,1,3,1,3,1,
        3,1,3,1,3,1,3,4,3,429,8,3,11,3,12,3,430,1,3,1,3,1,3,3,3,436,8,3,
        1,4,1,4,1,4,1,4,3,4,442,8,4,1,4,3,4,445,8,4,3,4,447,8,4,1,5,5,5,
        450,8,5,10,5,12,5,453,9,5,1,6,1,6,1,6,1,6,1,6,1,6,3,6,461,8,6,1,
        6,3,6,464,8,6,1,7,1,7,1,7,1,7,1,8,1,8,3,8,472,8,8,1,9,1,9,1,9,1,
        10,1,10,1,10,1,10,1,10,1,10,1,10,1,10,1,10,1,10,3,10,487,8,10,1,
        11,3,11,490,8,11,1,11,1,11,1,11,3,11,495,8,11,1,11,1,11,1,11,1,12,
        3,12,501,8,12,1,12,1,12,3,12,505,8,12,1,12,3,12,508,8,12,1,12,1,
        12,3,12,512,8,12,1,12,1,12,3,12,516,8,12,1,12,1,12,3,12,520,8,12,
        1,12,3,12,523,8,12,1,12,1,12,1,12,3,12,528,8,12,1,13,3,13,531,8,
        13,1,13,1,13,1,13,3,13,536,8,13,1,13,1,13,3,13,540,8,13,1,13,1,13,
        3,13,544,8,13,1,13,3,13,547,8,13,1,13,3,13,550,8,13,1,14,3,14,553,
        8,14,1,14,1,14,1,14,1,14,3,14,559,8,14,1,14,1,14,1,14,3,14,564,8,
        14,1,14,3,14,567,8,14,1,14,1,14,3,14,571,8,14,1,14,1,14,3,14,575,
        8,14,1,14,3,14,578,8,14,1,14,3,14,581,8,14,1,15,1,15,1,15,1,16,3,
        16,587,8,16,1,16,3,16,590,8,16,1,16,1,16,1,17,1,17,1,17,1,17,1,17,
        5,17,599,8,17,10,17,12,17,602,9,17,1,17,3,17,605,8,17,3,17,607,8,
        17,1,17,1,17,1,18,3,18,612,8,18,1,18,3,18,615,8,18,1,18,1,18,1,18,
        1,18,1,18,3,18,622,8,18,1,19,1,19,1,19,5,19,627,8,19,10,19,12,19,
        630,9,19,1,20,5,20,633,8,20,10,20,12,20,636,9,20,1,20,1,20,1,21,
        1,21,1,21,1,21,1,21,1,21,1,21,1,21,1,21,1,21,1,21,1,21,3,21,652,
        8,21,1,22,1,22,1,22,3,22,657,8,22,1,22,1,22,1,23,1,23,1,23,1,23,
        1,23,3,23,666,8,23,1,23,1,23,1,23,1,23,1,23,1,24,1,24,1,24,1,24,
        1,24,5,24,678,8,24,10,24,12,24,681,9,24,1,24,3,24,684,8,24,1,24,
        1,24,1,25,3,25,689,8,25,1,25,1,25,1,25,3,25,694,8,25,1,26,1,26,1,
        26,1,26,1,26,5,26,701,8,26,10,26,12,26,704,9,26,1,27,5,27,707,8,
        27,10,27,12,27,710,9,27,1,27,1,27,1,27,1,27,1,28,1,28,1,28,1,28,
        1,29,1,29,1,29,3,29,723,8,29,1,29,1,29,3,29,727,8,29,1,29,1,29,1,
        29,1,30,1,30,1,30,1,30,5,30,736,8,30,10,30,12,30,739,9,30,1,30,3,
        30,742,8,30,1,31,3,31,745,8,31,1,31,1,31,3,31,749,8,31,1,31,3,31,
        752,8,31,1,32,3,32,755,8,32,1,32,1,32,1,32,3,32,760,8,32,1,32,3,
        32,763,8,32,5,32,765,8,32,10,32,12,32,768,9,32,1,33,1,33,1,33,1,
        33,1,33,1,33,1,33,1,33,1,33,3,33,779,8,33,1,34,3,34,782,8,34,1,34,
        1,34,1,34,1,35,3,35,788,8,35,1,35,1,35,1,35,1,35,3,35,794,8,35,1,
        35,3,35,797,8,35,1,36,1,36,1,36,1,37,3,37,803,8,37,1,37,1,37,3,37,
        807,8,37,1,37,1,37,1,37,1,37,3,37,813,8,37,1,37,1,37,1,37,3,37,818,
        8,37,3,37,820,8,37,1,37,1,37,1,37,3,37,825,8,37,1,37,1,37,3,37,829,
        8,37,1,37,1,37,3,37,833,8,37,3,37,835,8,37,1,37,3,37,838,8,37,1,
        38,1,38,1,38,1,38,1,38,5,38,845,8,38,10,38,12,38,848,9,38,1,38,3,
        38,851,8,38,3,38,853,8,38,1,38,1,38,1,39,3,39,858,8,39,1,39,3,39,
        861,8,39,1,39,1,39,1,39,3,39,866,8,39,1,39,1,39,3,39,870,8,39,1,
        40,1,40,1,40,1,40,1,40,5,40,877,8,40,10,40,12,40,880,9,40,1,40,3,
        40,883,8,40,3,40,885,8,40,1,40,1,40,1,41,3,41,890,8,41,1,41,3,41,
        893,8,41,1,41,1,41,1,41,3,41,898,8,41,1,42,1,42,1,42,1,42,1,43,1,
        43,1,43,3,43,907,8,43,1,44,1,44,1,44,3,44,912,8,44,1,45,1,45,1,45,
        1,45,1,45,1,45,1,45,5,45,921,8,45,10,45,12,45,924,9,45,1,45,3,45,
        927,8,45,3,45,929,8,45,1,45,1,45,1,46,1,46,1,46,1,46,1,46,1,46,5,
        46,939,8,46,10,46,12,46,942,9,46,1,46,3,46,945,8,46,1,46,1,46,1,
        47,1,47,3,47,951,8,47,1,47,3,47,954,8,47,1,47,1,47,1,47,3,47,959,
        8,47,1,47,1,47,3,47,963,8,47,1,47,3,47,966,8,47,1,48,1,48,3,48,970,
        8,48,1,48,1,48,1,48,3,48,975,8,48,1,48,3,48,978,8,48,1,48,1,48,3,
        48,982,8,48,1,48,1,48,1,48,1,48,3,48,988,8,48,1,48,1,48,1,48,1,48,
        3,48,994,8,48,1,48,3,48,997,8,48,1,48,1,48,1,48,3,48,1002,8,48,1,
        48,1,48,3,48,1006,8,48,1,48,1,48,1,48,1,48,1,48,3,48,1013,8,48,5,
        48,1015,8,48,10,48,12,48,1018,9,48,1,48,1,48,3,48,1022,8,48,1,49,
        5,49,1025,8,49,10,49,12,49,1028,9,49,1,49,1,49,1,49,3,49,1033,8,
        49,1,50,1,50,1,50,1,50,3,50,1039,8,50,1,50,1,50,1,50,1,50,1,50,3,
        50,1046,8,50,5,50,1048,8,50,10,50,12,50,1051,9,50,1,50,3,50,1054,
        8,50,1,50,1,50,1,50,1,51,1,51,1,51,1,52,3,52,1063,8,52,1,52,1,52,
        1,52,1,52,1,52,3,52,1070,8,52,1,52,3,52,1073,8,52,1,52,3,52,1076,
        8,52,1,53,3,53,1079,8,53,1,53,1,53,1,53,1,53,3,53,1085,8,53,1,53,
        1,53,1,53,3,53,1090,8,53,1,53,3,53,1093,8,53,1,53,1,53,3,53,1097,
        8,53,1,54,3,54,1100,8,54,1,54,1,54,1,54,3,54,1105,8,54,1,54,1,54,
        3,54,1109,8,54,1,55,3,55,1112,8,55,1,55,3,55,1115,8,55,1,55,1,55,
        1,55,3,55,1120,8,55,1,56,3,56,1123,8,56,1,56,1,56,1,56,1,56,1,56,
        1,56,1,56,1,56,3,56,1133,8,56,1,57,1,57,1,58,1,58,3,58,1139,8,58,
        1,58,1,58,4,58,1143,8,58,11,58,12,58,1144,1,59,1,59,1,60,1,60,1,
        60,1,60,5,60,1153,8,60,10,60,12,60,1156,9,60,1,61,1,61,3,61,1160,
        8,61,1,62,1,62,1,62,1,62,1,62,5,62,1167,8,62,10,62,12,62,1170,9,
        62,1,62,3,62,1173,8,62,1,62,1,62,1,63,3,63,1178,8,63,1,63,1,63,3,
        63,1182,8,63,1,64,4,64,1185,8,64,11,64,12,64,1186,1,65,1,65,1,65,
        3,65,1192,8,65,1,66,1,66,3,66,1196,8,66,1,66,1,66,1,66,1,66,3,66,
        1202,8,66,1,66,1,66,1,66,1,66,1,67,1,67,1,67,1,67,3,67,1212,8,67,
        1,67,1,67,1,67,1,67,1,67,3,67,1219,8,67,5,67,1221,8,67,10,67,12,
        67,1224,9,67,1,67,3,67,1227,8,67,3,67,1229,8,67,1,67,1,67,1,68,1,
        68,1,68,1,68,1,69,3,69,1238,8,69,1,69,1,69,1,69,1,69,3,69,1244,8,
        69,1,70,1,70,1,70,3,70,1249,8,70,1,70,1,70,1,71,1,71,1,71,1,71,1,
        71,1,71,3,71,1259,8,71,1,71,1,71,1,71,3,71,1264,8,71,1,71,1,71,3,
        71,1268,8,71,1,71,3,71,1271,8,71,1,72,3,72,1274,8,72,1,72,1,72,1,
        72,1,72,1,72,3,72,1281,8,72,1,72,3,72,1284,8,72,5,72,1286,8,72,10,
        72,12,72,1289,9,72,1,73,1,73,1,73,3,73,1294,8,73,5,73,1296,8,73,
        10,73,12,73,1299,9,73,1,73,1,73,1,73,1,73,1,73,1,73,3,73,1307,8,
        73,1,74,1,74,1,74,1,75,1,75,1,75,5,75,1315,8,75,10,75,12,75,1318,
        9,75,1,75,1,75,3,75,1322,8,75,1,76,1,76,1,76,1,76,1,77,1,77,1,77,
        3,77,1331,8,77,1,78,1,78,1,78,1,78,1,78,4,78,1338,8,78,11,78,12,
        78,1339,3,78,1342,8,78,1,78,3,78,1345,8,78,1,78,1,78,1,78,1,78,3,
        78,1351,8,78,3,78,1353,8,78,1,78,1,78,1,78,1,78,1,78,3,78,1360,8,
        78,1,79,1,79,1,79,1,79,1,79,1,79,3,79,1368,8,79,1,80,1,80,1,80,3,
        80,1373,8,80,1,80,1,80,1,80,1,80,1,80,1,81,1,81,1,81,1,81,1,81,1,
        81,1,81,1,81,1,81,3,81,1389,8,81,1,82,1,82,1,82,1,82,1,82,1,82,3,
        82,1397,8,82,1,83,1,83,1,83,1,83,1,84,1,84,1,85,1,85,1,85,3,85,1408,
        8,85,1,86,1,86,1,87,4,87,1413,8,87,11,87,12,87,1414,1,88,1,88,1,
        88,1,88,3,88,1421,8,88,1,88,5,88,1424,8,88,10,88,12,88,1427,9,88,
        1,89,1,89,1,89,5,89,1432,8,89,10,89,12,89,1435,9,89,1,90,1,90,1,
        90,5,90,1440,8,90,10,90,12,90,1443,9,90,1,91,1,91,1,91,1,91,1,91,
        5,91,1450,8,91,10,91,12,91,1453,9,91,1,92,1,92,1,92,1,92,1,92,5,
        92,1460,8,92,10,92,12,92,1463,9,92,1,93,1,93,1,94,1,94,1,94,1,94,
        1,94,1,94,1,94,1,94,3,94,1475,8,94,5,94,1477,8,94,10,94,12,94,1480,
        9,94,1,95,1,95,1,95,1,95,1,95,5,95,1487,8,95,10,95,12,95,1490,9,
        95,1,96,1,96,1,96,1,97,1,97,1,97,1,97,1,97,5,97,1500,8,97,10,97,
        12,97,1503,9,97,1,98,1,98,1,98,1,98,5,98,1509,8,98,10,98,12,98,1512,
        9,98,1,99,1,99,1,99,1,99,1,99,5,99,1519,8,99,10,99,12,99,1522,9,
        99,1,100,1,100,1,100,1,100,1,100,5,100,1529,8,100,10,100,12,100,
        1532,9,100,1,101,1,101,1,101,1,101,5,101,1538,8,101,10,101,12,101,
        1541,9,101,1,102,5,102,1544,8,102,10,102,12,102,1547,9,102,1,102,
        1,102,1,103,1,103,1,103,1,103,1,103,3,103,1556,8,103,1,104,1,104,
        1,104,5,104,1561,8,104,10,104,12,104,1564,9,104,1,105,1,105,1,105,
        1,105,1,105,1,105,1,105,1,105,1,105,3,105,1575,8,105,1,106,1,106,
        1,106,1,106,1,106,5,106,1582,8,106,10,106,12,106,1585,9,106,1,106,
        3,106,1588,8,106,1,106,1,106,1,107,1,107,1,107,1,107,3,107,1596,
        8,107,1,107,1,107,1,107,1,107,1,107,1,107,3,107,1604,8,107,3,107,
        1606,8,107,1,108,1,108,1,108,3,108,1611,8,108,1,108,3,108,1614,8,
        108,1,109,1,109,5,109,1618,8,109,10,109,12,109,1621,9,109,1,109,
        1,109,1,110,1,110,1,110,1,110,1,110,5,110,1630,8,110,10,110,12,110,
        1633,9,110,1,110,3,110,1636,8,110,3,110,1638,8,110,1,110,1,110,1,
        111,1,111,1,111,1,111,1,111,1,111,1,111,1,111,3,111,1650,8,111,1,
        111,3,111,1653,8,111,1,111,3,111,1656,8,111,1,112,1,112,1,113,1,
        113,1,114,1,114,1,115,1,115,1,116,1,116,1,117,1,117,1,118,1,118,
        1,119,1,119,1,120,1,120,1,120,1,120,1,120,3,120,1679,8,120,1,121,
        1,121,1,121,1,121,3,121,1685,8,121,1,122,1,122,1,123,1,123,1,123,
        1,123,5,123,1693,8,123,10,123,12,123,1696,9,123,1,123,3,123,1699,
        8,123,1,124,1,124,1,124,1,125,1,125,1,125,1,125,1,125,1,125,1,125,
        1,125,1,125,1,125,1,125,1,125,1,125,1,125,1,125,1,125,1,125,1,125,
        3,125,1722,8,125,1,126,1,126,1,126,1,126,1,127,1,127,1,127,1,127,
        1,127,5,127,1733,8,127,10,127,12,127,1736,9,127,1,127,3,127,1739,
        8,127,3,127,1741,8,127,1,127,1,127,1,128,1,128,1,129,1,129,1,129,
        3,129,1750,8,129,1,129,1,129,1,130,1,130,3,130,1756,8,130,1,131,
        1,131,1,131,3,131,1761,8,131,1,131,3,131,1764,8,131,1,131,1,131,
        1,131,1,132,1,132,1,132,1,132,5,132,1773,8,132,10,132,12,132,1776,
        9,132,1,132,3,132,1779,8,132,1,133,1,133,1,133,1,133,3,133,1785,
        8,133,3,133,1787,8,133,1,134,3,134,1790,8,134,1,134,1,134,3,134,
        1794,8,134,1,134,1,134,1,134,1,134,3,134,1800,8,134,1,134,1,134,
        1,134,3,134,1805,8,134,1,134,1,134,3,134,1809,8,134,1,134,1,134,
        3,134,1813,8,134,3,134,1815,8,134,1,134,3,134,1818,8,134,1,135,1,
        135,1,135,3,135,1823,8,135,1,135,1,135,1,136,1,136,1,137,1,137,1,
        137,1,137,1,137,1,137,3,137,1835,8,137,1,137,1,137,1,137,3,137,1840,
        8,137,1,137,3,137,1843,8,137,1,138,1,138,3,138,1847,8,138,1,139,
        1,139,1,139,5,139,1852,8,139,10,139,12,139,1855,9,139,1,139,1,139,
        1,140,1,140,1,140,1,140,3,140,1863,8,140,1,141,1,141,1,141,1,141,
        1,142,1,142,1,142,5,142,1872,8,142,10,142,12,142,1875,9,142,1,142,
        1,142,1,143,1,143,1,143,1,143,3,143,1883,8,143,1,144,1,144,1,144,
        1,144,1,145,1,145,1,145,1,145,1,145,1,145,3,145,1895,8,145,1,145,
        1,145,3,145,1899,8,145,1,145,1,145,1,145,3,145,1904,8,145,3,145,
        1906,8,145,1,146,1,146,3,146,1910,8,146,1,146,1,146,1,146,1,146,
        5,146,1916,8,146,10,146,12,146,1919,9,146,1,146,1,146,1,147,1,147,
        1,147,5,147,1926,8,147,10,147,12,147,1929,9,147,1,147,1,147,1,147,
        1,147,3,147,1935,8,147,1,147,1,147,1,147,1,148,1,148,1,148,1,148,
        1,148,1,148,5,148,1946,8,148,10,148,12,148,1949,9,148,1,148,3,148,
        1952,8,148,1,148,1,148,3,148,1956,8,148,1,148,3,148,1959,8,148,1,
        148,1,148,1,148,3,148,1964,8,148,1,149,1,149,1,149,3,149,1969,8,
        149,1,150,1,150,1,150,1,151,1,151,1,151,1,152,1,152,1,152,1,153,
        1,153,1,153,4,153,1983,8,153,11,153,12,153,1984,1,153,3,153,1988,
        8,153,1,153,3,153,1991,8,153,1,154,1,154,1,154,1,154,1,154,4,154,
        1998,8,154,11,154,12,154,1999,3,154,2002,8,154,1,154,3,154,2005,
        8,154,1,154,1,154,1,154,1,154,1,154,3,154,2012,8,154,1,154,3,154,
        2015,8,154,1,154,1,154,1,154,1,155,1,155,1,155,1,156,1,156,1,156,
        1,156,1,156,3,156,2028,8,156,1,156,1,156,1,156,1,156,3,156,2034,
        8,156,1,157,1,157,1,157,1,157,1,157,4,157,2041,8,157,11,157,12,157,
        2042,1,158,1,158,1,158,1,158,3,158,2049,8,158,4,158,2051,8,158,11,
        158,12,158,2052,1,159,4,159,2056,8,159,11,159,12,159,2057,1,160,
        1,160,1,160,1,160,1,160,3,160,2065,8,160,3,160,2067,8,160,1,161,
        4,161,2070,8,161,11,161,12,161,2071,1,162,1,162,1,162,3,162,2077,
        8,162,1,163,1,163,1,163,1,163,1,163,1,163,1,163,1,163,1,163,1,163,
        1,163,3,163,2090,8,163,1,164,1,164,1,165,1,165,1,166,1,166,1,167,
        1,167,1,168,1,168,1,169,1,169,1,170,1,170,1,171,1,171,1,172,1,172,
        1,173,1,173,1,174,1,174,1,175,1,175,1,175,1,175,3,175,2118,8,175,
        1,176,1,176,1,176,3,176,2123,8,176,1,176,1,176,1,177,1,177,1,177,
        3,177,2130,8,177,1,177,1,177,4,177,2134,8,177,11,177,12,177,2135,
        1,177,1,177,1,178,1,178,1,178,1,178,1,179,1,179,1,179,3,179,2147,
        8,179,1,180,1,180,1,180,1,180,1,180,1,180,1,180,1,180,1,180,1,180,
        1,180,1,180,1,180,1,180,1,180,1,180,1,180,1,180,1,180,1,180,1,180,
        1,180,1,180,1,180,1,180,1,180,1,180,1,180,1,180,1,180,1,180,1,180,
        1,180,1,180,1,180,1,180,1,180,1,180,1,180,1,180,1,180,1,180,1,180,
        1,180,1,180,1,180,1,180,1,180,1,180,1,180,3,180,2199,8,180,1,181,
        1,181,1,181,1,181,1,181,5,181,2206,8,181,10,181,12,181,2209,9,181,
        1,181,0,0,182,0,2,4,6,8,10,12,14,16,18,20,22,24,26,28,30,32,34,36,
        38,40,42,44,46,48,50,52,54,56,58,60,62,64,66,68,70,72,74,76,78,80,
        82,84,86,88,90,92,94,96,98,100,102,104,106,108,110,112,114,116,118,
        120,122,124,126,128,130,132,134,136,138,140,142,144,146,148,150,
        152,154,156,158,160,162,164,166,168,170,172,174,176,178,180,182,
        184,186,188,190,192,194,196,198,200,202,204,206,208,210,212,214,
        216,218,220,222,224,226,228,230,232,234,236,238,240,242,244,246,
        248,250,252,254,256,258,260,262,264,266,268,270,272,274,276,278,
        280,282,284,286,288,290,292,294,296,298,300,302,304,306,308,310,
        312,314,316,318,320,322,324,326,328,330,332,334,336,338,340,342,
        344,346,348,350,352,354,356,358,360,362,0,26,1,0,75,76,1,0,69,70,
        2,0,6,6,8,8,2,0,7,7,9,9,1,0,37,38,1,0,46,50,1,0,41,44,2,0,12,13,
        39,40,2,0,52,52,63,63,2,0,53,53,65,65,1,0,28,29,1,0,30,32,2,0,51,
        51,54,54,1,0,84,92,2,0,70,70,83,83,2,0,68,68,81,81,5,0,97,97,101,
        102,108,108,120,120,123,123,4,0,104,104,106,107,113,113,121,122,
        3,0,95,95,105,105,112,112,2,0,110,110,115,115,3,0,100,100,111,111,
        124,124,2,0,96,96,103,103,2,0,63,63,114,114,2,0,109,109,116,118,
        1,0,125,134,2,0,125,125,138,139,2457,0,365,1,0,0,0,2,392,1,0,0,0,
        4,420,1,0,0,0,6,422,1,0,0,0,8,446,1,0,0,0,10,451,1,0,0,0,12,454,
        1,0,0,0,14,465,1,0,0,0,16,469,1,0,0,0,18,473,1,0,0,0,20,486,1,0,
        0,0,22,489,1,0,0,0,24,500,1,0,0,0,26,530,1,0,0,0,28,552,1,0,0,0,
        30,582,1,0,0,0,32,589,1,0,0,0,34,593,1,0,0,0,36,611,1,0,0,0,38,623,
        1,0,0,0,40,634,1,0,0,0,42,651,1,0,0,0,44,656,1,0,0,0,46,665,1,0,
        0,0,48,672,1,0,0,0,50,688,1,0,0,0,52,695,1,0,0,0,54,708,1,0,0,0,
        56,715,1,0,0,0,58,719,1,0,0,0,60,731,1,0,0,0,62,744,1,0,0,0,64,754,
        1,0,0,0,66,778,1,0,0,0,68,781,1,0,0,0,70,787,1,0,0,0,72,798,1,0,
        0,0,74,802,1,0,0,0,76,839,1,0,0,0,78,857,1,0,0,0,80,871,1,0,0,0,
        82,889,1,0,0,0,84,899,1,0,0,0,86,903,1,0,0,0,88,911,1,0,0,0,90,913,
        1,0,0,0,92,932,1,0,0,0,94,965,1,0,0,0,96,1021,1,0,0,0,98,1026,1,
        0,0,0,100,1034,1,0,0,0,102,1058,1,0,0,0,104,1062,1,0,0,0,106,1078,
        1,0,0,0,108,1099,1,0,0,0,110,1111,1,0,0,0,112,1122,1,0,0,0,114,1134,
        1,0,0,0,116,1138,1,0,0,0,118,1146,1,0,0,0,120,1148,1,0,0,0,122,1157,
        1,0,0,0,124,1161,1,0,0,0,126,1177,1,0,0,0,128,1184,1,0,0,0,130,1191,
        1,0,0,0,132,1195,1,0,0,0,134,1207,1,0,0,0,136,1232,1,0,0,0,138,1237,
        1,0,0,0,140,1245,1,0,0,0,142,1258,1,0,0,0,144,1273,1,0,0,0,146,1297,
        1,0,0,0,148,1308,1,0,0,0,150,1321,1,0,0,0,152,1323,1,0,0,0,154,1330,
        1,0,0,0,156,1332,1,0,0,0,158,1361,1,0,0,0,160,1369,1,0,0,0,162,1388,
        1,0,0,0,164,1396,1,0,0,0,166,1398,1,0,0,0,168,1402,1,0,0,0,170,1407,
        1,0,0,0,172,1409,1,0,0,0,174,1412,1,0,0,0,176,1416,1,0,0,0,178,1428,
        1,0,0,0,180,1436,1,0,0,0,182,1444,1,0,0,0,184,1454,1,0,0,0,186,1464,
        1,0,0,0,188,1466,1,0,0,0,190,1481,1,0,0,0,192,1491,1,0,0,0,194,1494,
        1,0,0,0,196,1504,1,0,0,0,198,1513,1,0,0,0,200,1523,1,0,0,0,202,1533,
        1,0,0,0,204,1545,1,0,0,0,206,1555,1,0,0,0,208,1557,1,0,0,0,210,1574,
        1,0,0,0,212,1576,1,0,0,0,214,1605,1,0,0,0,216,1613,1,0,0,0,218,1619,
        1,0,0,0,220,1624,1,0,0,0,222,1655,1,0,0,0,224,1657,1,0,0,0,226,1659,
        1,0,0,0,228,1661,1,0,0,0,230,1663,1,0,0,0,232,1665,1,0,0,0,234,1667,
        1,0,0,0,236,1669,1,0,0,0,238,1671,1,0,0,0,240,1678,1,0,0,0,242,1684,
        1,0,0,0,244,1686,1,0,0,0,246,1698,1,0,0,0,248,1700,1,0,0,0,250,1721,
        1,0,0,0,252,1723,1,0,0,0,254,1727,1,0,0,0,256,1744,1,0,0,0,258,1746,
        1,0,0,0,260,1755,1,0,0,0,262,1757,1,0,0,0,264,1768,1,0,0,0,266,1786,
        1,0,0,0,268,1789,1,0,0,0,270,1819,1,0,0,0,272,1826,1,0,0,0,274,1842,
        1,0,0,0,276,1846,1,0,0,0,278,1848,1,0,0,0,280,1862,1,0,0,0,282,1864,
        1,0,0,0,284,1868,1,0,0,0,286,1882,1,0,0,0,288,1884,1,0,0,0,290,1888,
        1,0,0,0,292,1907,1,0,0,0,294,1922,1,0,0,0,296,1955,1,0,0,0,298,1968,
        1,0,0,0,300,1970,1,0,0,0,302,1973,1,0,0,0,304,1976,1,0,0,0,306,1979,
        1,0,0,0,308,1992,1,0,0,0,310,2019,1,0,0,0,312,2033,1,0,0,0,314,2040,
        1,0,0,0,316,2050,1,0,0,0,318,2055,1,0,0,0,320,2066,1,0,0,0,322,2069,
        1,0,0,0,324,2076,1,0,0,0,326,2089,1,0,0,0,328,2091,1,0,0,0,330,2093,
        1,0,0,0,332,2095,1,0,0,0,334,2097,1,0,0,0,336,2099,1,0,0,0,338,2101,
        1,0,0,0,340,2103,1,0,0,0,342,2105,1,0,0,0,344,2107,1,0,0,0,346,2109,
        1,0,0,0,348,2111,1,0,0,0,350,2113,1,0,0,0,352,2122,1,0,0,0,354,2129,
        1,0,0,0,356,2139,1,0,0,0,358,2146,1,0,0,0,360,2198,1,0,0,0,362,2200,
        1,0,0,0,364,366,3,4,2,0,365,364,1,0,0,0,365,366,1,0,0,0,366,371,
        1,0,0,0,367,368,4,0,0,0,368,370,3,6,3,0,369,367,1,0,0,0,370,373,
        1,0,0,0,371,369,1,0,0,0,371,372,1,0,0,0,372,374,1,0,0,0,373,371,
        1,0,0,0,374,375,3,8,4,0,375,377,3,10,5,0,376,378,3,174,87,0,377,
        376,1,0,0,0,377,378,1,0,0,0,378,386,1,0,0,0,379,385,3,16,8,0,380,
        382,3,18,9,0,381,383,3,174,87,0,382,381,1,0,0,0,382,383,1,0,0,0,
        383,385,1,0,0,0,384,379,1,0,0,0,384,380,1,0,0,0,385,388,1,0,0,0,
        386,384,1,0,0,0,386,387,1,0,0,0,387,389,1,0,0,0,388,386,1,0,0,0,
        389,390,5,0,0,1,390,1,1,0,0,0,391,393,3,4,2,0,392,391,1,0,0,0,392,
        393,1,0,0,0,393,398,1,0,0,0,394,395,4,1,1,0,395,397,3,6,3,0,396,
        394,1,0,0,0,397,400,1,0,0,0,398,396,1,0,0,0,398,399,1,0,0,0,399,
        401,1,0,0,0,400,398,1,0,0,0,401,402,3,8,4,0,402,404,3,10,5,0,403,
        405,3,174,87,0,404,403,1,0,0,0,404,405,1,0,0,0,405,415,1,0,0,0,406,
        409,3,146,73,0,407,409,3,18,9,0,408,406,1,0,0,0,408,407,1,0,0,0,
        409,411,1,0,0,0,410,412,3,174,87,0,411,410,1,0,0,0,411,412,1,0,0,
        0,412,414,1,0,0,0,413,408,1,0,0,0,414,417,1,0,0,0,415,413,1,0,0,
        0,415,416,1,0,0,0,416,418,1,0,0,0,417,415,1,0,0,0,418,419,5,0,0,
        1,419,3,1,0,0,0,420,421,5,1,0,0,421,5,1,0,0,0,422,423,5,20,0,0,423,
        424,6,3,-1,0,424,425,5,128,0,0,425,435,5,16,0,0,426,428,5,8,0,0,
        427,429,3,358,179,0,428,427,1,0,0,0,429,430,1,0,0,0,430,428,1,0,
        0,0,430,431,1,0,0,0,431,432,1,0,0,0,432,433,5,9,0,0,433,436,1,0,
        0,0,434,436,3,358,179,0,435,426,1,0,0,0,435,434,1,0,0,0,436,7,1,
        0,0,0,437,441,5,67,0,0,438,442,4,4,2,0,439,440,6,4,-1,0,440,442,
        3,362,181,0,441,438,1,0,0,0,441,439,1,0,0,0,442,444,1,0,0,0,443,
        445,3,172,86,0,444,443,1,0,0,0,444,445,1,0,0,0,445,447,1,0,0,0,446,
        437,1,0,0,0,446,447,1,0,0,0,447,9,1,0,0,0,448,450,3,12,6,0,449,448,
        1,0,0,0,450,453,1,0,0,0,451,449,1,0,0,0,451,452,1,0,0,0,452,11,1,
        0,0,0,453,451,1,0,0,0,454,455,5,142,0,0,455,456,6,6,-1,0,456,460,
        3,362,181,0,457,458,5,14,0,0,458,461,5,30,0,0,459,461,3,14,7,0,460,
        457,1,0,0,0,460,459,1,0,0,0,460,461,1,0,0,0,461,463,1,0,0,0,462,
        464,3,172,86,0,463,462,1,0,0,0,463,464,1,0,0,0,464,13,1,0,0,0,465,
        466,5,54,0,0,466,467,6,7,-1,0,467,468,3,360,180,0,468,15,1,0,0,0,
        469,471,3,20,10,0,470,472,3,174,87,0,471,470,1,0,0,0,471,472,1,0,
        0,0,472,17,1,0,0,0,473,474,6,9,-1,0,474,475,9,0,0,0,475,19,1,0,0,
        0,476,477,4,10,3,0,477,487,3,74,37,0,478,479,4,10,4,0,479,487,3,
        96,48,0,480,481,4,10,5,0,481,487,3,24,12,0,482,483,4,10,6,0,483,
        487,3,26,13,0,484,485,4,10,7,0,485,487,3,22,11,0,486,476,1,0,0,0,
        486,478,1,0,0,0,486,480,1,0,0,0,486,482,1,0,0,0,486,484,1,0,0,0,
        487,21,1,0,0,0,488,490,3,314,157,0,489,488,1,0,0,0,489,490,1,0,0,
        0,490,491,1,0,0,0,491,492,5,73,0,0,492,494,3,360,180,0,493,495,3,
        48,24,0,494,493,1,0,0,0,494,495,1,0,0,0,495,496,1,0,0,0,496,497,
        5,45,0,0,497,498,3,112,56,0,498,23,1,0,0,0,499,501,3,314,157,0,500,
        499,1,0,0,0,500,501,1,0,0,0,501,507,1,0,0,0,502,508,5,56,0,0,503,
        505,5,61,0,0,504,503,1,0,0,0,504,505,1,0,0,0,505,506,1,0,0,0,506,
        508,5,64,0,0,507,502,1,0,0,0,507,504,1,0,0,0,508,509,1,0,0,0,509,
        511,3,360,180,0,510,512,3,48,24,0,511,510,1,0,0,0,511,512,1,0,0,
        0,512,515,1,0,0,0,513,514,4,12,8,0,514,516,3,32,16,0,515,513,1,0,
        0,0,515,516,1,0,0,0,516,519,1,0,0,0,517,518,5,16,0,0,518,520,3,38,
        19,0,519,517,1,0,0,0,519,520,1,0,0,0,520,522,1,0,0,0,521,523,3,52,
        26,0,522,521,1,0,0,0,522,523,1,0,0,0,523,527,1,0,0,0,524,525,4,12,
        9,0,525,528,3,58,29,0,526,528,3,56,28,0,527,524,1,0,0,0,527,526,
        1,0,0,0,527,528,1,0,0,0,528,25,1,0,0,0,529,531,3,314,157,0,530,529,
        1,0,0,0,530,531,1,0,0,0,531,532,1,0,0,0,532,533,5,66,0,0,533,535,
        3,360,180,0,534,536,3,48,24,0,535,534,1,0,0,0,535,536,1,0,0,0,536,
        539,1,0,0,0,537,538,4,13,10,0,538,540,3,32,16,0,539,537,1,0,0,0,
        539,540,1,0,0,0,540,543,1,0,0,0,541,542,5,16,0,0,542,544,3,38,19,
        0,543,541,1,0,0,0,543,544,1,0,0,0,544,546,1,0,0,0,545,547,3,52,26,
        0,546,545,1,0,0,0,546,547,1,0,0,0,547,549,1,0,0,0,548,550,3,56,28,
        0,549,548,1,0,0,0,549,550,1,0,0,0,550,27,1,0,0,0,551,553,3,314,157,
        0,552,551,1,0,0,0,552,553,1,0,0,0,553,554,1,0,0,0,554,558,5,98,0,
        0,555,556,4,14,11,0,556,559,5,101,0,0,557,559,3,314,157,0,558,555,
        1,0,0,0,558,557,1,0,0,0,558,559,1,0,0,0,559,560,1,0,0,0,560,563,
        5,66,0,0,561,562,4,14,12,0,562,564,3,360,180,0,563,561,1,0,0,0,563,
        564,1,0,0,0,564,566,1,0,0,0,565,567,3,48,24,0,566,565,1,0,0,0,566,
        567,1,0,0,0,567,570,1,0,0,0,568,569,4,14,13,0,569,571,3,32,16,0,
        570,568,1,0,0,0,570,571,1,0,0,0,571,574,1,0,0,0,572,573,5,16,0,0,
        573,575,3,38,19,0,574,572,1,0,0,0,574,575,1,0,0,0,575,577,1,0,0,
        0,576,578,3,52,26,0,577,576,1,0,0,0,577,578,1,0,0,0,578,580,1,0,
        0,0,579,581,3,56,28,0,580,579,1,0,0,0,580,581,1,0,0,0,581,29,1,0,
        0,0,582,583,5,98,0,0,583,584,3,56,28,0,584,31,1,0,0,0,585,587,3,
        314,157,0,586,585,1,0,0,0,586,587,1,0,0,0,587,588,1,0,0,0,588,590,
        5,137,0,0,589,586,1,0,0,0,589,590,1,0,0,0,590,591,1,0,0,0,591,592,
        3,34,17,0,592,33,1,0,0,0,593,606,5,6,0,0,594,600,3,36,18,0,595,596,
        4,17,14,0,596,597,5,15,0,0,597,599,3,36,18,0,598,595,1,0,0,0,599,
        602,1,0,0,0,600,598,1,0,0,0,600,601,1,0,0,0,601,604,1,0,0,0,602,
        600,1,0,0,0,603,605,5,15,0,0,604,603,1,0,0,0,604,605,1,0,0,0,605,
        607,1,0,0,0,606,594,1,0,0,0,606,607,1,0,0,0,607,608,1,0,0,0,608,
        609,5,7,0,0,609,35,1,0,0,0,610,612,3,314,157,0,611,610,1,0,0,0,611,
        612,1,0,0,0,612,614,1,0,0,0,613,615,7,0,0,0,614,613,1,0,0,0,614,
        615,1,0,0,0,615,616,1,0,0,0,616,617,3,360,180,0,617,618,5,16,0,0,
        618,621,3,112,56,0,619,620,5,45,0,0,620,622,3,176,88,0,621,619,1,
        0,0,0,621,622,1,0,0,0,622,37,1,0,0,0,623,628,3,40,20,0,624,625,5,
        15,0,0,625,627,3,40,20,0,626,624,1,0,0,0,627,630,1,0,0,0,628,626,
        1,0,0,0,628,629,1,0,0,0,629,39,1,0,0,0,630,628,1,0,0,0,631,633,3,
        350,175,0,632,631,1,0,0,0,633,636,1,0,0,0,634,632,1,0,0,0,634,635,
        1,0,0,0,635,637,1,0,0,0,636,634,1,0,0,0,637,638,3,42,21,0,638,41,
        1,0,0,0,639,640,4,21,15,0,640,652,3,44,22,0,641,642,4,21,16,0,642,
        652,3,46,23,0,643,644,4,21,17,0,644,645,5,121,0,0,645,652,3,132,
        66,0,646,647,4,21,18,0,647,652,3,132,66,0,648,649,4,21,19,0,649,
        652,3,120,60,0,650,652,3,112,56,0,651,639,1,0,0,0,651,641,1,0,0,
        0,651,643,1,0,0,0,651,646,1,0,0,0,651,648,1,0,0,0,651,650,1,0,0,
        0,652,43,1,0,0,0,653,654,4,22,20,0,654,657,3,120,60,0,655,657,3,
        112,56,0,656,653,1,0,0,0,656,655,1,0,0,0,657,658,1,0,0,0,658,659,
        3,220,110,0,659,45,1,0,0,0,660,661,4,23,21,0,661,666,3,132,66,0,
        662,663,4,23,22,0,663,666,3,120,60,0,664,666,3,112,56,0,665,660,
        1,0,0,0,665,662,1,0,0,0,665,664,1,0,0,0,666,667,1,0,0,0,667,668,
        5,135,0,0,668,669,6,23,-1,0,669,670,3,176,88,0,670,671,6,23,-1,0,
        671,47,1,0,0,0,672,673,5,12,0,0,673,679,3,50,25,0,674,675,4,24,23,
        0,675,676,5,15,0,0,676,678,3,50,25,0,677,674,1,0,0,0,678,681,1,0,
        0,0,679,677,1,0,0,0,679,680,1,0,0,0,680,683,1,0,0,0,681,679,1,0,
        0,0,682,684,5,15,0,0,683,682,1,0,0,0,683,684,1,0,0,0,684,685,1,0,
        0,0,685,686,5,13,0,0,686,49,1,0,0,0,687,689,3,318,159,0,688,687,
        1,0,0,0,688,689,1,0,0,0,689,690,1,0,0,0,690,693,3,360,180,0,691,
        692,5,16,0,0,692,694,3,112,56,0,693,691,1,0,0,0,693,694,1,0,0,0,
        694,51,1,0,0,0,695,696,6,26,-1,0,696,697,5,144,0,0,697,702,3,54,
        27,0,698,699,5,15,0,0,699,701,3,54,27,0,700,698,1,0,0,0,701,704,
        1,0,0,0,702,700,1,0,0,0,702,703,1,0,0,0,703,53,1,0,0,0,704,702,1,
        0,0,0,705,707,3,350,175,0,706,705,1,0,0,0,707,710,1,0,0,0,708,706,
        1,0,0,0,708,709,1,0,0,0,709,711,1,0,0,0,710,708,1,0,0,0,711,712,
        3,360,180,0,712,713,5,16,0,0,713,714,3,112,56,0,714,55,1,0,0,0,715,
        716,5,10,0,0,716,717,3,64,32,0,717,718,5,11,0,0,718,57,1,0,0,0,719,
        722,5,10,0,0,720,721,4,29,24,0,721,723,3,60,30,0,722,720,1,0,0,0,
        722,723,1,0,0,0,723,724,1,0,0,0,724,726,6,29,-1,0,725,727,5,18,0,
        0,726,725,1,0,0,0,726,727,1,0,0,0,727,728,1,0,0,0,728,729,3,64,32,
        0,729,730,5,11,0,0,730,59,1,0,0,0,731,737,3,62,31,0,732,733,4,30,
        25,0,733,734,5,15,0,0,734,736,3,62,31,0,735,732,1,0,0,0,736,739,
        1,0,0,0,737,735,1,0,0,0,737,738,1,0,0,0,738,741,1,0,0,0,739,737,
        1,0,0,0,740,742,5,15,0,0,741,740,1,0,0,0,741,742,1,0,0,0,742,61,
        1,0,0,0,743,745,3,314,157,0,744,743,1,0,0,0,744,745,1,0,0,0,745,
        746,1,0,0,0,746,748,3,360,180,0,747,749,3,220,110,0,748,747,1,0,
        0,0,748,749,1,0,0,0,749,751,1,0,0,0,750,752,3,56,28,0,751,750,1,
        0,0,0,751,752,1,0,0,0,752,63,1,0,0,0,753,755,3,174,87,0,754,753,
        1,0,0,0,754,755,1,0,0,0,755,766,1,0,0,0,756,760,3,66,33,0,757,758,
        4,32,26,0,758,760,3,18,9,0,759,756,1,0,0,0,759,757,1,0,0,0,760,762,
        1,0,0,0,761,763,3,174,87,0,762,761,1,0,0,0,762,763,1,0,0,0,763,765,
        1,0,0,0,764,759,1,0,0,0,765,768,1,0,0,0,766,764,1,0,0,0,766,767,
        1,0,0,0,767,65,1,0,0,0,768,766,1,0,0,0,769,770,4,33,27,0,770,779,
        3,30,15,0,771,772,4,33,28,0,772,779,3,28,14,0,773,774,4,33,29,0,
        774,779,3,68,34,0,775,776,4,33,30,0,776,779,3,70,35,0,777,779,3,
        20,10,0,778,769,1,0,0,0,778,771,1,0,0,0,778,773,1,0,0,0,778,775,
        1,0,0,0,778,777,1,0,0,0,779,67,1,0,0,0,780,782,3,314,157,0,781,780,
        1,0,0,0,781,782,1,0,0,0,782,783,1,0,0,0,783,784,5,143,0,0,784,785,
        3,152,76,0,785,69,1,0,0,0,786,788,3,314,157,0,787,786,1,0,0,0,787,
        788,1,0,0,0,788,789,1,0,0,0,789,790,5,137,0,0,790,793,3,76,38,0,
        791,792,5,16,0,0,792,794,3,72,36,0,793,791,1,0,0,0,793,794,1,0,0,
        0,794,796,1,0,0,0,795,797,3,152,76,0,796,795,1,0,0,0,796,797,1,0,
        0,0,797,71,1,0,0,0,798,799,7,1,0,0,799,800,3,220,110,0,800,73,1,
        0,0,0,801,803,3,314,157,0,802,801,1,0,0,0,802,803,1,0,0,0,803,804,
        1,0,0,0,804,806,5,61,0,0,805,807,3,48,24,0,806,805,1,0,0,0,806,807,
        1,0,0,0,807,812,1,0,0,0,808,809,4,37,31,0,809,810,3,138,69,0,810,
        811,5,14,0,0,811,813,1,0,0,0,812,808,1,0,0,0,812,813,1,0,0,0,813,
        819,1,0,0,0,814,817,3,360,180,0,815,816,4,37,32,0,816,818,3,48,24,
        0,817,815,1,0,0,0,817,818,1,0,0,0,818,820,1,0,0,0,819,814,1,0,0,
        0,819,820,1,0,0,0,820,821,1,0,0,0,821,824,3,76,38,0,822,823,5,16,
        0,0,823,825,3,112,56,0,824,822,1,0,0,0,824,825,1,0,0,0,825,834,1,
        0,0,0,826,828,3,90,45,0,827,829,3,52,26,0,828,827,1,0,0,0,828,829,
        1,0,0,0,829,835,1,0,0,0,830,832,3,52,26,0,831,833,3,90,45,0,832,
        831,1,0,0,0,832,833,1,0,0,0,833,835,1,0,0,0,834,826,1,0,0,0,834,
        830,1,0,0,0,834,835,1,0,0,0,835,837,1,0,0,0,836,838,3,88,44,0,837,
        836,1,0,0,0,837,838,1,0,0,0,838,75,1,0,0,0,839,852,5,6,0,0,840,846,
        3,78,39,0,841,842,4,38,33,0,842,843,5,15,0,0,843,845,3,78,39,0,844,
        841,1,0,0,0,845,848,1,0,0,0,846,844,1,0,0,0,846,847,1,0,0,0,847,
        850,1,0,0,0,848,846,1,0,0,0,849,851,5,15,0,0,850,849,1,0,0,0,850,
        851,1,0,0,0,851,853,1,0,0,0,852,840,1,0,0,0,852,853,1,0,0,0,853,
        854,1,0,0,0,854,855,5,7,0,0,855,77,1,0,0,0,856,858,3,316,158,0,857,
        856,1,0,0,0,857,858,1,0,0,0,858,860,1,0,0,0,859,861,7,0,0,0,860,
        859,1,0,0,0,860,861,1,0,0,0,861,865,1,0,0,0,862,863,4,39,34,0,863,
        866,3,84,42,0,864,866,3,86,43,0,865,862,1,0,0,0,865,864,1,0,0,0,
        866,869,1,0,0,0,867,868,5,45,0,0,868,870,3,176,88,0,869,867,1,0,
        0,0,869,870,1,0,0,0,870,79,1,0,0,0,871,884,5,6,0,0,872,878,3,82,
        41,0,873,874,4,40,35,0,874,875,5,15,0,0,875,877,3,82,41,0,876,873,
        1,0,0,0,877,880,1,0,0,0,878,876,1,0,0,0,878,879,1,0,0,0,879,882,
        1,0,0,0,880,878,1,0,0,0,881,883,5,15,0,0,882,881,1,0,0,0,882,883,
        1,0,0,0,883,885,1,0,0,0,884,872,1,0,0,0,884,885,1,0,0,0,885,886,
        1,0,0,0,886,887,5,7,0,0,887,81,1,0,0,0,888,890,3,316,158,0,889,888,
        1,0,0,0,889,890,1,0,0,0,890,892,1,0,0,0,891,893,7,0,0,0,892,891,
        1,0,0,0,892,893,1,0,0,0,893,894,1,0,0,0,894,897,3,86,43,0,895,896,
        5,45,0,0,896,898,3,176,88,0,897,895,1,0,0,0,897,898,1,0,0,0,898,
        83,1,0,0,0,899,900,3,360,180,0,900,901,5,16,0,0,901,902,3,112,56,
        0,902,85,1,0,0,0,903,906,3,360,180,0,904,905,5,16,0,0,905,907,3,
        112,56,0,906,904,1,0,0,0,906,907,1,0,0,0,907,87,1,0,0,0,908,912,
        3,152,76,0,909,910,5,45,0,0,910,912,3,176,88,0,911,908,1,0,0,0,911,
        909,1,0,0,0,912,89,1,0,0,0,913,914,4,45,36,0,914,915,5,139,0,0,915,
        928,5,8,0,0,916,922,3,176,88,0,917,918,4,45,37,0,918,919,5,15,0,
        0,919,921,3,176,88,0,920,917,1,0,0,0,921,924,1,0,0,0,922,920,1,0,
        0,0,922,923,1,0,0,0,923,926,1,0,0,0,924,922,1,0,0,0,925,927,5,15,
        0,0,926,925,1,0,0,0,926,927,1,0,0,0,927,929,1,0,0,0,928,916,1,0,
        0,0,928,929,1,0,0,0,929,930,1,0,0,0,930,931,5,9,0,0,931,91,1,0,0,
        0,932,933,5,138,0,0,933,934,5,6,0,0,934,940,3,94,47,0,935,936,4,
        46,38,0,936,937,5,15,0,0,937,939,3,94,47,0,938,935,1,0,0,0,939,942,
        1,0,0,0,940,938,1,0,0,0,940,941,1,0,0,0,941,944,1,0,0,0,942,940,
        1,0,0,0,943,945,5,15,0,0,944,943,1,0,0,0,944,945,1,0,0,0,945,946,
        1,0,0,0,946,947,5,7,0,0,947,93,1,0,0,0,948,950,4,47,39,0,949,951,
        3,316,158,0,950,949,1,0,0,0,950,951,1,0,0,0,951,953,1,0,0,0,952,
        954,7,0,0,0,953,952,1,0,0,0,953,954,1,0,0,0,954,955,1,0,0,0,955,
        958,3,84,42,0,956,957,5,45,0,0,957,959,3,176,88,0,958,956,1,0,0,
        0,958,959,1,0,0,0,959,966,1,0,0,0,960,961,4,47,40,0,961,963,3,148,
        74,0,962,960,1,0,0,0,962,963,1,0,0,0,963,964,1,0,0,0,964,966,3,112,
        56,0,965,948,1,0,0,0,965,962,1,0,0,0,966,95,1,0,0,0,967,969,4,48,
        41,0,968,970,3,314,157,0,969,968,1,0,0,0,969,970,1,0,0,0,970,971,
        1,0,0,0,971,974,3,100,50,0,972,973,5,45,0,0,973,975,3,176,88,0,974,
        972,1,0,0,0,974,975,1,0,0,0,975,1022,1,0,0,0,976,978,3,314,157,0,
        977,976,1,0,0,0,977,978,1,0,0,0,978,979,1,0,0,0,979,981,7,0,0,0,
        980,982,3,48,24,0,981,980,1,0,0,0,981,982,1,0,0,0,982,987,1,0,0,
        0,983,984,4,48,42,0,984,985,3,138,69,0,985,986,5,14,0,0,986,988,
        1,0,0,0,987,983,1,0,0,0,987,988,1,0,0,0,988,993,1,0,0,0,989,990,
        6,48,-1,0,990,994,3,100,50,0,991,992,6,48,-1,0,992,994,3,98,49,0,
        993,989,1,0,0,0,993,991,1,0,0,0,994,996,1,0,0,0,995,997,3,52,26,
        0,996,995,1,0,0,0,996,997,1,0,0,0,997,1001,1,0,0,0,998,999,5,45,
        0,0,999,1002,3,176,88,0,1000,1002,3,102,51,0,1001,998,1,0,0,0,1001,
        1000,1,0,0,0,1001,1002,1,0,0,0,1002,1016,1,0,0,0,1003,1005,4,48,
        43,0,1004,1006,3,172,86,0,1005,1004,1,0,0,0,1005,1006,1,0,0,0,1006,
        1012,1,0,0,0,1007,1008,4,48,44,0,1008,1013,3,104,52,0,1009,1010,
        4,48,45,0,1010,1013,3,106,53,0,1011,1013,3,108,54,0,1012,1007,1,
        0,0,0,1012,1009,1,0,0,0,1012,1011,1,0,0,0,1013,1015,1,0,0,0,1014,
        1003,1,0,0,0,1015,1018,1,0,0,0,1016,1014,1,0,0,0,1016,1017,1,0,0,
        0,1017,1019,1,0,0,0,1018,1016,1,0,0,0,1019,1020,6,48,-1,0,1020,1022,
        1,0,0,0,1021,967,1,0,0,0,1021,977,1,0,0,0,1022,97,1,0,0,0,1023,1025,
        3,350,175,0,1024,1023,1,0,0,0,1025,1028,1,0,0,0,1026,1024,1,0,0,
        0,1026,1027,1,0,0,0,1027,1029,1,0,0,0,1028,1026,1,0,0,0,1029,1032,
        3,360,180,0,1030,1031,5,16,0,0,1031,1033,3,112,56,0,1032,1030,1,
        0,0,0,1032,1033,1,0,0,0,1033,99,1,0,0,0,1034,1038,7,2,0,0,1035,1036,
        4,50,46,0,1036,1039,3,98,49,0,1037,1039,3,110,55,0,1038,1035,1,0,
        0,0,1038,1037,1,0,0,0,1039,1049,1,0,0,0,1040,1041,4,50,47,0,1041,
        1045,5,15,0,0,1042,1043,4,50,48,0,1043,1046,3,98,49,0,1044,1046,
        3,110,55,0,1045,1042,1,0,0,0,1045,1044,1,0,0,0,1046,1048,1,0,0,0,
        1047,1040,1,0,0,0,1048,1051,1,0,0,0,1049,1047,1,0,0,0,1049,1050,
        1,0,0,0,1050,1053,1,0,0,0,1051,1049,1,0,0,0,1052,1054,5,15,0,0,1053,
        1052,1,0,0,0,1053,1054,1,0,0,0,1054,1055,1,0,0,0,1055,1056,6,50,
        -1,0,1056,1057,7,3,0,0,1057,101,1,0,0,0,1058,1059,5,135,0,0,1059,
        1060,3,176,88,0,1060,103,1,0,0,0,1061,1063,3,314,157,0,1062,1061,
        1,0,0,0,1062,1063,1,0,0,0,1063,1064,1,0,0,0,1064,1075,5,129,0,0,
        1065,1066,5,6,0,0,1066,1069,5,7,0,0,1067,1068,5,16,0,0,1068,1070,
        3,112,56,0,1069,1067,1,0,0,0,1069,1070,1,0,0,0,1070,1072,1,0,0,0,
        1071,1073,3,90,45,0,1072,1071,1,0,0,0,1072,1073,1,0,0,0,1073,1074,
        1,0,0,0,1074,1076,3,88,44,0,1075,1065,1,0,0,0,1075,1076,1,0,0,0,
        1076,105,1,0,0,0,1077,1079,3,314,157,0,1078,1077,1,0,0,0,1078,1079,
        1,0,0,0,1079,1080,1,0,0,0,1080,1096,5,133,0,0,1081,1082,5,6,0,0,
        1082,1084,3,82,41,0,1083,1085,5,15,0,0,1084,1083,1,0,0,0,1084,1085,
        1,0,0,0,1085,1086,1,0,0,0,1086,1089,5,7,0,0,1087,1088,5,16,0,0,1088,
        1090,3,112,56,0,1089,1087,1,0,0,0,1089,1090,1,0,0,0,1090,1092,1,
        0,0,0,1091,1093,3,90,45,0,1092,1091,1,0,0,0,1092,1093,1,0,0,0,1093,
        1094,1,0,0,0,1094,1095,3,88,44,0,1095,1097,1,0,0,0,1096,1081,1,0,
        0,0,1096,1097,1,0,0,0,1097,107,1,0,0,0,1098,1100,3,314,157,0,1099,
        1098,1,0,0,0,1099,1100,1,0,0,0,1100,1101,1,0,0,0,1101,1104,5,127,
        0,0,1102,1103,5,16,0,0,1103,1105,3,112,56,0,1104,1102,1,0,0,0,1104,
        1105,1,0,0,0,1105,1108,1,0,0,0,1106,1107,5,45,0,0,1107,1109,3,176,
        88,0,1108,1106,1,0,0,0,1108,1109,1,0,0,0,1109,109,1,0,0,0,1110,1112,
        3,314,157,0,1111,1110,1,0,0,0,1111,1112,1,0,0,0,1112,1114,1,0,0,
        0,1113,1115,7,0,0,0,1114,1113,1,0,0,0,1114,1115,1,0,0,0,1115,1116,
        1,0,0,0,1116,1119,3,98,49,0,1117,1118,5,45,0,0,1118,1120,3,360,180,
        0,1119,1117,1,0,0,0,1119,1120,1,0,0,0,1120,111,1,0,0,0,1121,1123,
        3,322,161,0,1122,1121,1,0,0,0,1122,1123,1,0,0,0,1123,1132,1,0,0,
        0,1124,1125,4,56,49,0,1125,1133,3,132,66,0,1126,1127,4,56,50,0,1127,
        1133,3,116,58,0,1128,1129,4,56,51,0,1129,1133,3,142,71,0,1130,1133,
        3,136,68,0,1131,1133,3,114,57,0,1132,1124,1,0,0,0,1132,1126,1,0,
        0,0,1132,1128,1,0,0,0,1132,1130,1,0,0,0,1132,1131,1,0,0,0,1133,113,
        1,0,0,0,1134,1135,3,120,60,0,1135,115,1,0,0,0,1136,1139,3,114,57,
        0,1137,1139,3,136,68,0,1138,1136,1,0,0,0,1138,1137,1,0,0,0,1139,
        1142,1,0,0,0,1140,1141,4,58,52,0,1141,1143,3,118,59,0,1142,1140,
        1,0,0,0,1143,1144,1,0,0,0,1144,1142,1,0,0,0,1144,1145,1,0,0,0,1145,
        117,1,0,0,0,1146,1147,5,21,0,0,1147,119,1,0,0,0,1148,1154,3,122,
        61,0,1149,1150,4,60,53,0,1150,1151,5,14,0,0,1151,1153,3,122,61,0,
        1152,1149,1,0,0,0,1153,1156,1,0,0,0,1154,1152,1,0,0,0,1154,1155,
        1,0,0,0,1155,121,1,0,0,0,1156,1154,1,0,0,0,1157,1159,3,360,180,0,
        1158,1160,3,124,62,0,1159,1158,1,0,0,0,1159,1160,1,0,0,0,1160,123,
        1,0,0,0,1161,1162,5,12,0,0,1162,1168,3,126,63,0,1163,1164,4,62,54,
        0,1164,1165,5,15,0,0,1165,1167,3,126,63,0,1166,1163,1,0,0,0,1167,
        1170,1,0,0,0,1168,1166,1,0,0,0,1168,1169,1,0,0,0,1169,1172,1,0,0,
        0,1170,1168,1,0,0,0,1171,1173,5,15,0,0,1172,1171,1,0,0,0,1172,1173,
        1,0,0,0,1173,1174,1,0,0,0,1174,1175,5,13,0,0,1175,125,1,0,0,0,1176,
        1178,3,128,64,0,1177,1176,1,0,0,0,1177,1178,1,0,0,0,1178,1181,1,
        0,0,0,1179,1182,5,30,0,0,1180,1182,3,112,56,0,1181,1179,1,0,0,0,
        1181,1180,1,0,0,0,1182,127,1,0,0,0,1183,1185,3,130,65,0,1184,1183,
        1,0,0,0,1185,1186,1,0,0,0,1186,1184,1,0,0,0,1186,1187,1,0,0,0,1187,
        129,1,0,0,0,1188,1189,4,65,55,0,1189,1192,3,346,173,0,1190,1192,
        3,350,175,0,1191,1188,1,0,0,0,1191,1190,1,0,0,0,1192,131,1,0,0,0,
        1193,1194,4,66,56,0,1194,1196,3,92,46,0,1195,1193,1,0,0,0,1195,1196,
        1,0,0,0,1196,1201,1,0,0,0,1197,1198,4,66,57,0,1198,1199,3,138,69,
        0,1199,1200,5,14,0,0,1200,1202,1,0,0,0,1201,1197,1,0,0,0,1201,1202,
        1,0,0,0,1202,1203,1,0,0,0,1203,1204,3,134,67,0,1204,1205,5,19,0,
        0,1205,1206,3,112,56,0,1206,133,1,0,0,0,1207,1228,5,6,0,0,1208,1209,
        4,67,58,0,1209,1212,3,84,42,0,1210,1212,3,112,56,0,1211,1208,1,0,
        0,0,1211,1210,1,0,0,0,1212,1222,1,0,0,0,1213,1214,4,67,59,0,1214,
        1218,5,15,0,0,1215,1216,4,67,60,0,1216,1219,3,84,42,0,1217,1219,
        3,112,56,0,1218,1215,1,0,0,0,1218,1217,1,0,0,0,1219,1221,1,0,0,0,
        1220,1213,1,0,0,0,1221,1224,1,0,0,0,1222,1220,1,0,0,0,1222,1223,
        1,0,0,0,1223,1226,1,0,0,0,1224,1222,1,0,0,0,1225,1227,5,15,0,0,1226,
        1225,1,0,0,0,1226,1227,1,0,0,0,1227,1229,1,0,0,0,1228,1211,1,0,0,
        0,1228,1229,1,0,0,0,1229,1230,1,0,0,0,1230,1231,5,7,0,0,1231,135,
        1,0,0,0,1232,1233,5,6,0,0,1233,1234,3,112,56,0,1234,1235,5,7,0,0,
        1235,137,1,0,0,0,1236,1238,3,322,161,0,1237,1236,1,0,0,0,1237,1238,
        1,0,0,0,1238,1243,1,0,0,0,1239,1240,4,69,61,0,1240,1244,3,116,58,
        0,1241,1244,3,136,68,0,1242,1244,3,114,57,0,1243,1239,1,0,0,0,1243,
        1241,1,0,0,0,1243,1242,1,0,0,0,1244,139,1,0,0,0,1245,1248,5,6,0,
        0,1246,1249,3,120,60,0,1247,1249,3,140,70,0,1248,1246,1,0,0,0,1248,
        1247,1,0,0,0,1249,1250,1,0,0,0,1250,1251,5,7,0,0,1251,141,1,0,0,
        0,1252,1253,4,71,62,0,1253,1259,3,116,58,0,1254,1259,3,120,60,0,
        1255,1256,4,71,63,0,1256,1259,3,140,70,0,1257,1259,3,136,68,0,1258,
        1252,1,0,0,0,1258,1254,1,0,0,0,1258,1255,1,0,0,0,1258,1257,1,0,0,
        0,1259,1260,1,0,0,0,1260,1270,5,23,0,0,1261,1263,4,71,64,0,1262,
        1264,3,322,161,0,1263,1262,1,0,0,0,1263,1264,1,0,0,0,1264,1267,1,
        0,0,0,1265,1268,3,120,60,0,1266,1268,3,140,70,0,1267,1265,1,0,0,
        0,1267,1266,1,0,0,0,1268,1271,1,0,0,0,1269,1271,3,112,56,0,1270,
        1261,1,0,0,0,1270,1269,1,0,0,0,1271,143,1,0,0,0,1272,1274,3,174,
        87,0,1273,1272,1,0,0,0,1273,1274,1,0,0,0,1274,1287,1,0,0,0,1275,
        1276,3,146,73,0,1276,1277,6,72,-1,0,1277,1281,1,0,0,0,1278,1279,
        4,72,65,0,1279,1281,3,18,9,0,1280,1275,1,0,0,0,1280,1278,1,0,0,0,
        1281,1283,1,0,0,0,1282,1284,3,174,87,0,1283,1282,1,0,0,0,1283,1284,
        1,0,0,0,1284,1286,1,0,0,0,1285,1280,1,0,0,0,1286,1289,1,0,0,0,1287,
        1285,1,0,0,0,1287,1288,1,0,0,0,1288,145,1,0,0,0,1289,1287,1,0,0,
        0,1290,1293,4,73,66,0,1291,1294,3,148,74,0,1292,1294,3,350,175,0,
        1293,1291,1,0,0,0,1293,1292,1,0,0,0,1294,1296,1,0,0,0,1295,1290,
        1,0,0,0,1296,1299,1,0,0,0,1297,1295,1,0,0,0,1297,1298,1,0,0,0,1298,
        1306,1,0,0,0,1299,1297,1,0,0,0,1300,1301,4,73,67,0,1301,1307,3,20,
        10,0,1302,1303,4,73,68,0,1303,1307,3,162,81,0,1304,1307,3,154,77,
        0,1305,1307,3,176,88,0,1306,1300,1,0,0,0,1306,1302,1,0,0,0,1306,
        1304,1,0,0,0,1306,1305,1,0,0,0,1307,147,1,0,0,0,1308,1309,3,360,
        180,0,1309,1310,5,20,0,0,1310,149,1,0,0,0,1311,1316,4,75,69,0,1312,
        1315,3,350,175,0,1313,1315,3,148,74,0,1314,1312,1,0,0,0,1314,1313,
        1,0,0,0,1315,1318,1,0,0,0,1316,1314,1,0,0,0,1316,1317,1,0,0,0,1317,
        1319,1,0,0,0,1318,1316,1,0,0,0,1319,1322,3,152,76,0,1320,1322,3,
        146,73,0,1321,1311,1,0,0,0,1321,1320,1,0,0,0,1322,151,1,0,0,0,1323,
        1324,5,10,0,0,1324,1325,3,144,72,0,1325,1326,5,11,0,0,1326,153,1,
        0,0,0,1327,1331,3,156,78,0,1328,1331,3,158,79,0,1329,1331,3,160,
        80,0,1330,1327,1,0,0,0,1330,1328,1,0,0,0,1330,1329,1,0,0,0,1331,
        155,1,0,0,0,1332,1333,5,60,0,0,1333,1341,5,6,0,0,1334,1335,4,78,
        70,0,1335,1342,3,314,157,0,1336,1338,3,350,175,0,1337,1336,1,0,0,
        0,1338,1339,1,0,0,0,1339,1337,1,0,0,0,1339,1340,1,0,0,0,1340,1342,
        1,0,0,0,1341,1334,1,0,0,0,1341,1337,1,0,0,0,1341,1342,1,0,0,0,1342,
        1344,1,0,0,0,1343,1345,7,0,0,0,1344,1343,1,0,0,0,1344,1345,1,0,0,
        0,1345,1352,1,0,0,0,1346,1353,3,98,49,0,1347,1350,3,100,50,0,1348,
        1349,5,16,0,0,1349,1351,3,112,56,0,1350,1348,1,0,0,0,1350,1351,1,
        0,0,0,1351,1353,1,0,0,0,1352,1346,1,0,0,0,1352,1347,1,0,0,0,1353,
        1354,1,0,0,0,1354,1355,5,63,0,0,1355,1356,3,176,88,0,1356,1359,5,
        7,0,0,1357,1360,3,150,75,0,1358,1360,4,78,71,0,1359,1357,1,0,0,0,
        1359,1358,1,0,0,0,1360,157,1,0,0,0,1361,1362,5,78,0,0,1362,1363,
        5,6,0,0,1363,1364,3,176,88,0,1364,1367,5,7,0,0,1365,1368,3,150,75,
        0,1366,1368,4,79,72,0,1367,1365,1,0,0,0,1367,1366,1,0,0,0,1368,159,
        1,0,0,0,1369,1372,5,58,0,0,1370,1371,4,80,73,0,1371,1373,3,150,75,
        0,1372,1370,1,0,0,0,1372,1373,1,0,0,0,1373,1374,1,0,0,0,1374,1375,
        5,78,0,0,1375,1376,5,6,0,0,1376,1377,3,176,88,0,1377,1378,5,7,0,
        0,1378,161,1,0,0,0,1379,1380,4,81,74,0,1380,1381,3,164,82,0,1381,
        1382,5,45,0,0,1382,1383,3,176,88,0,1383,1389,1,0,0,0,1384,1385,3,
        168,84,0,1385,1386,3,224,112,0,1386,1387,3,176,88,0,1387,1389,1,
        0,0,0,1388,1379,1,0,0,0,1388,1384,1,0,0,0,1389,163,1,0,0,0,1390,
        1391,4,82,75,0,1391,1392,3,208,104,0,1392,1393,3,170,85,0,1393,1397,
        1,0,0,0,1394,1397,3,360,180,0,1395,1397,3,166,83,0,1396,1390,1,0,
        0,0,1396,1394,1,0,0,0,1396,1395,1,0,0,0,1397,165,1,0,0,0,1398,1399,
        5,6,0,0,1399,1400,3,164,82,0,1400,1401,5,7,0,0,1401,167,1,0,0,0,
        1402,1403,3,204,102,0,1403,169,1,0,0,0,1404,1408,3,124,62,0,1405,
        1408,3,212,106,0,1406,1408,3,214,107,0,1407,1404,1,0,0,0,1407,1405,
        1,0,0,0,1407,1406,1,0,0,0,1408,171,1,0,0,0,1409,1410,5,18,0,0,1410,
        173,1,0,0,0,1411,1413,5,18,0,0,1412,1411,1,0,0,0,1413,1414,1,0,0,
        0,1414,1412,1,0,0,0,1414,1415,1,0,0,0,1415,175,1,0,0,0,1416,1425,
        3,178,89,0,1417,1420,4,88,76,0,1418,1421,5,45,0,0,1419,1421,3,224,
        112,0,1420,1418,1,0,0,0,1420,1419,1,0,0,0,1421,1422,1,0,0,0,1422,
        1424,3,178,89,0,1423,1417,1,0,0,0,1424,1427,1,0,0,0,1425,1423,1,
        0,0,0,1425,1426,1,0,0,0,1426,177,1,0,0,0,1427,1425,1,0,0,0,1428,
        1433,3,180,90,0,1429,1430,5,36,0,0,1430,1432,3,180,90,0,1431,1429,
        1,0,0,0,1432,1435,1,0,0,0,1433,1431,1,0,0,0,1433,1434,1,0,0,0,1434,
        179,1,0,0,0,1435,1433,1,0,0,0,1436,1441,3,182,91,0,1437,1438,5,35,
        0,0,1438,1440,3,182,91,0,1439,1437,1,0,0,0,1440,1443,1,0,0,0,1441,
        1439,1,0,0,0,1441,1442,1,0,0,0,1442,181,1,0,0,0,1443,1441,1,0,0,
        0,1444,1451,3,184,92,0,1445,1446,4,91,77,0,1446,1447,3,226,113,0,
        1447,1448,3,184,92,0,1448,1450,1,0,0,0,1449,1445,1,0,0,0,1450,1453,
        1,0,0,0,1451,1449,1,0,0,0,1451,1452,1,0,0,0,1452,183,1,0,0,0,1453,
        1451,1,0,0,0,1454,1461,3,186,93,0,1455,1456,4,92,78,0,1456,1457,
        3,228,114,0,1457,1458,3,186,93,0,1458,1460,1,0,0,0,1459,1455,1,0,
        0,0,1460,1463,1,0,0,0,1461,1459,1,0,0,0,1461,1462,1,0,0,0,1462,185,
        1,0,0,0,1463,1461,1,0,0,0,1464,1465,3,188,94,0,1465,187,1,0,0,0,
        1466,1478,3,190,95,0,1467,1474,4,94,79,0,1468,1469,3,230,115,0,1469,
        1470,3,190,95,0,1470,1475,1,0,0,0,1471,1472,3,232,116,0,1472,1473,
        3,112,56,0,1473,1475,1,0,0,0,1474,1468,1,0,0,0,1474,1471,1,0,0,0,
        1475,1477,1,0,0,0,1476,1467,1,0,0,0,1477,1480,1,0,0,0,1478,1476,
        1,0,0,0,1478,1479,1,0,0,0,1479,189,1,0,0,0,1480,1478,1,0,0,0,1481,
        1488,3,194,97,0,1482,1483,4,95,80,0,1483,1484,3,192,96,0,1484,1485,
        3,194,97,0,1485,1487,1,0,0,0,1486,1482,1,0,0,0,1487,1490,1,0,0,0,
        1488,1486,1,0,0,0,1488,1489,1,0,0,0,1489,191,1,0,0,0,1490,1488,1,
        0,0,0,1491,1492,5,21,0,0,1492,1493,5,16,0,0,1493,193,1,0,0,0,1494,
        1501,3,196,98,0,1495,1496,4,97,81,0,1496,1497,3,360,180,0,1497,1498,
        3,196,98,0,1498,1500,1,0,0,0,1499,1495,1,0,0,0,1500,1503,1,0,0,0,
        1501,1499,1,0,0,0,1501,1502,1,0,0,0,1502,195,1,0,0,0,1503,1501,1,
        0,0,0,1504,1510,3,198,99,0,1505,1506,4,98,82,0,1506,1507,7,4,0,0,
        1507,1509,3,198,99,0,1508,1505,1,0,0,0,1509,1512,1,0,0,0,1510,1508,
        1,0,0,0,1510,1511,1,0,0,0,1511,197,1,0,0,0,1512,1510,1,0,0,0,1513,
        1520,3,200,100,0,1514,1515,4,99,83,0,1515,1516,3,234,117,0,1516,
        1517,3,200,100,0,1517,1519,1,0,0,0,1518,1514,1,0,0,0,1519,1522,1,
        0,0,0,1520,1518,1,0,0,0,1520,1521,1,0,0,0,1521,199,1,0,0,0,1522,
        1520,1,0,0,0,1523,1530,3,202,101,0,1524,1525,4,100,84,0,1525,1526,
        3,236,118,0,1526,1527,3,202,101,0,1527,1529,1,0,0,0,1528,1524,1,
        0,0,0,1529,1532,1,0,0,0,1530,1528,1,0,0,0,1530,1531,1,0,0,0,1531,
        201,1,0,0,0,1532,1530,1,0,0,0,1533,1539,3,204,102,0,1534,1535,3,
        238,119,0,1535,1536,3,112,56,0,1536,1538,1,0,0,0,1537,1534,1,0,0,
        0,1538,1541,1,0,0,0,1539,1537,1,0,0,0,1539,1540,1,0,0,0,1540,203,
        1,0,0,0,1541,1539,1,0,0,0,1542,1544,3,206,103,0,1543,1542,1,0,0,
        0,1544,1547,1,0,0,0,1545,1543,1,0,0,0,1545,1546,1,0,0,0,1546,1548,
        1,0,0,0,1547,1545,1,0,0,0,1548,1549,3,208,104,0,1549,205,1,0,0,0,
        1550,1551,4,103,85,0,1551,1556,3,350,175,0,1552,1553,4,103,86,0,
        1553,1556,3,148,74,0,1554,1556,3,240,120,0,1555,1550,1,0,0,0,1555,
        1552,1,0,0,0,1555,1554,1,0,0,0,1556,207,1,0,0,0,1557,1562,3,250,
        125,0,1558,1559,4,104,87,0,1559,1561,3,210,105,0,1560,1558,1,0,0,
        0,1561,1564,1,0,0,0,1562,1560,1,0,0,0,1562,1563,1,0,0,0,1563,209,
        1,0,0,0,1564,1562,1,0,0,0,1565,1575,3,242,121,0,1566,1567,3,124,
        62,0,1567,1568,6,105,-1,0,1568,1575,1,0,0,0,1569,1570,3,216,108,
        0,1570,1571,6,105,-1,0,1571,1575,1,0,0,0,1572,1575,3,212,106,0,1573,
        1575,3,214,107,0,1574,1565,1,0,0,0,1574,1566,1,0,0,0,1574,1569,1,
        0,0,0,1574,1572,1,0,0,0,1574,1573,1,0,0,0,1575,211,1,0,0,0,1576,
        1577,5,8,0,0,1577,1583,3,176,88,0,1578,1579,4,106,88,0,1579,1580,
        5,15,0,0,1580,1582,3,176,88,0,1581,1578,1,0,0,0,1582,1585,1,0,0,
        0,1583,1581,1,0,0,0,1583,1584,1,0,0,0,1584,1587,1,0,0,0,1585,1583,
        1,0,0,0,1586,1588,5,15,0,0,1587,1586,1,0,0,0,1587,1588,1,0,0,0,1588,
        1589,1,0,0,0,1589,1590,5,9,0,0,1590,213,1,0,0,0,1591,1592,4,107,
        89,0,1592,1595,3,246,123,0,1593,1596,3,360,180,0,1594,1596,5,56,
        0,0,1595,1593,1,0,0,0,1595,1594,1,0,0,0,1596,1597,1,0,0,0,1597,1598,
        6,107,-1,0,1598,1606,1,0,0,0,1599,1603,3,246,123,0,1600,1604,3,360,
        180,0,1601,1604,3,252,126,0,1602,1604,3,250,125,0,1603,1600,1,0,
        0,0,1603,1601,1,0,0,0,1603,1602,1,0,0,0,1604,1606,1,0,0,0,1605,1591,
        1,0,0,0,1605,1599,1,0,0,0,1606,215,1,0,0,0,1607,1610,3,220,110,0,
        1608,1609,4,108,90,0,1609,1611,3,218,109,0,1610,1608,1,0,0,0,1610,
        1611,1,0,0,0,1611,1614,1,0,0,0,1612,1614,3,218,109,0,1613,1607,1,
        0,0,0,1613,1612,1,0,0,0,1614,217,1,0,0,0,1615,1618,3,350,175,0,1616,
        1618,3,148,74,0,1617,1615,1,0,0,0,1617,1616,1,0,0,0,1618,1621,1,
        0,0,0,1619,1617,1,0,0,0,1619,1620,1,0,0,0,1620,1622,1,0,0,0,1621,
        1619,1,0,0,0,1622,1623,3,262,131,0,1623,219,1,0,0,0,1624,1637,5,
        6,0,0,1625,1631,3,222,111,0,1626,1627,4,110,91,0,1627,1628,5,15,
        0,0,1628,1630,3,222,111,0,1629,1626,1,0,0,0,1630,1633,1,0,0,0,1631,
        1629,1,0,0,0,1631,1632,1,0,0,0,1632,1635,1,0,0,0,1633,1631,1,0,0,
        0,1634,1636,5,15,0,0,1635,1634,1,0,0,0,1635,1636,1,0,0,0,1636,1638,
        1,0,0,0,1637,1625,1,0,0,0,1637,1638,1,0,0,0,1638,1639,1,0,0,0,1639,
        1640,5,7,0,0,1640,221,1,0,0,0,1641,1642,4,111,92,0,1642,1643,3,350,
        175,0,1643,1644,3,176,88,0,1644,1656,1,0,0,0,1645,1646,4,111,93,
        0,1646,1647,3,360,180,0,1647,1648,5,45,0,0,1648,1650,1,0,0,0,1649,
        1645,1,0,0,0,1649,1650,1,0,0,0,1650,1652,1,0,0,0,1651,1653,5,30,
        0,0,1652,1651,1,0,0,0,1652,1653,1,0,0,0,1653,1654,1,0,0,0,1654,1656,
        3,176,88,0,1655,1641,1,0,0,0,1655,1649,1,0,0,0,1656,223,1,0,0,0,
        1657,1658,7,5,0,0,1658,225,1,0,0,0,1659,1660,7,6,0,0,1660,227,1,
        0,0,0,1661,1662,7,7,0,0,1662,229,1,0,0,0,1663,1664,7,8,0,0,1664,
        231,1,0,0,0,1665,1666,7,9,0,0,1666,233,1,0,0,0,1667,1668,7,10,0,
        0,1668,235,1,0,0,0,1669,1670,7,11,0,0,1670,237,1,0,0,0,1671,1672,
        7,12,0,0,1672,239,1,0,0,0,1673,1679,5,28,0,0,1674,1679,5,29,0,0,
        1675,1679,5,33,0,0,1676,1679,5,34,0,0,1677,1679,3,244,122,0,1678,
        1673,1,0,0,0,1678,1674,1,0,0,0,1678,1675,1,0,0,0,1678,1676,1,0,0,
        0,1678,1677,1,0,0,0,1679,241,1,0,0,0,1680,1685,5,33,0,0,1681,1685,
        5,34,0,0,1682,1683,5,22,0,0,1683,1685,3,244,122,0,1684,1680,1,0,
        0,0,1684,1681,1,0,0,0,1684,1682,1,0,0,0,1685,243,1,0,0,0,1686,1687,
        5,22,0,0,1687,245,1,0,0,0,1688,1699,5,14,0,0,1689,1690,4,123,94,
        0,1690,1699,3,248,124,0,1691,1693,3,118,59,0,1692,1691,1,0,0,0,1693,
        1696,1,0,0,0,1694,1692,1,0,0,0,1694,1695,1,0,0,0,1695,1697,1,0,0,
        0,1696,1694,1,0,0,0,1697,1699,5,17,0,0,1698,1688,1,0,0,0,1698,1689,
        1,0,0,0,1698,1694,1,0,0,0,1699,247,1,0,0,0,1700,1701,5,21,0,0,1701,
        1702,5,14,0,0,1702,249,1,0,0,0,1703,1704,4,125,95,0,1704,1722,3,
        260,130,0,1705,1722,3,360,180,0,1706,1722,3,252,126,0,1707,1722,
        3,256,128,0,1708,1722,3,276,138,0,1709,1722,3,258,129,0,1710,1722,
        3,270,135,0,1711,1722,3,254,127,0,1712,1722,3,272,136,0,1713,1722,
        3,274,137,0,1714,1722,3,290,145,0,1715,1722,3,292,146,0,1716,1722,
        3,306,153,0,1717,1722,3,312,156,0,1718,1722,3,154,77,0,1719,1720,
        4,125,96,0,1720,1722,3,20,10,0,1721,1703,1,0,0,0,1721,1705,1,0,0,
        0,1721,1706,1,0,0,0,1721,1707,1,0,0,0,1721,1708,1,0,0,0,1721,1709,
        1,0,0,0,1721,1710,1,0,0,0,1721,1711,1,0,0,0,1721,1712,1,0,0,0,1721,
        1713,1,0,0,0,1721,1714,1,0,0,0,1721,1715,1,0,0,0,1721,1716,1,0,0,
        0,1721,1717,1,0,0,0,1721,1718,1,0,0,0,1721,1719,1,0,0,0,1722,251,
        1,0,0,0,1723,1724,5,6,0,0,1724,1725,3,176,88,0,1725,1726,5,7,0,0,
        1726,253,1,0,0,0,1727,1740,5,8,0,0,1728,1734,3,176,88,0,1729,1730,
        4,127,97,0,1730,1731,5,15,0,0,1731,1733,3,176,88,0,1732,1729,1,0,
        0,0,1733,1736,1,0,0,0,1734,1732,1,0,0,0,1734,1735,1,0,0,0,1735,1738,
        1,0,0,0,1736,1734,1,0,0,0,1737,1739,5,15,0,0,1738,1737,1,0,0,0,1738,
        1739,1,0,0,0,1739,1741,1,0,0,0,1740,1728,1,0,0,0,1740,1741,1,0,0,
        0,1741,1742,1,0,0,0,1742,1743,5,9,0,0,1743,255,1,0,0,0,1744,1745,
        7,13,0,0,1745,257,1,0,0,0,1746,1749,5,17,0,0,1747,1750,3,360,180,
        0,1748,1750,5,56,0,0,1749,1747,1,0,0,0,1749,1748,1,0,0,0,1750,1751,
        1,0,0,0,1751,1752,6,129,-1,0,1752,259,1,0,0,0,1753,1756,3,262,131,
        0,1754,1756,3,268,134,0,1755,1753,1,0,0,0,1755,1754,1,0,0,0,1756,
        261,1,0,0,0,1757,1763,5,10,0,0,1758,1760,4,131,98,0,1759,1761,3,
        264,132,0,1760,1759,1,0,0,0,1760,1761,1,0,0,0,1761,1762,1,0,0,0,
        1762,1764,5,19,0,0,1763,1758,1,0,0,0,1763,1764,1,0,0,0,1764,1765,
        1,0,0,0,1765,1766,3,144,72,0,1766,1767,5,11,0,0,1767,263,1,0,0,0,
        1768,1774,3,266,133,0,1769,1770,4,132,99,0,1770,1771,5,15,0,0,1771,
        1773,3,266,133,0,1772,1769,1,0,0,0,1773,1776,1,0,0,0,1774,1772,1,
        0,0,0,1774,1775,1,0,0,0,1775,1778,1,0,0,0,1776,1774,1,0,0,0,1777,
        1779,5,15,0,0,1778,1777,1,0,0,0,1778,1779,1,0,0,0,1779,265,1,0,0,
        0,1780,1787,3,98,49,0,1781,1784,3,100,50,0,1782,1783,5,16,0,0,1783,
        1785,3,112,56,0,1784,1782,1,0,0,0,1784,1785,1,0,0,0,1785,1787,1,
        0,0,0,1786,1780,1,0,0,0,1786,1781,1,0,0,0,1787,267,1,0,0,0,1788,
        1790,3,92,46,0,1789,1788,1,0,0,0,1789,1790,1,0,0,0,1790,1791,1,0,
        0,0,1791,1793,5,61,0,0,1792,1794,3,48,24,0,1793,1792,1,0,0,0,1793,
        1794,1,0,0,0,1794,1799,1,0,0,0,1795,1796,4,134,100,0,1796,1797,3,
        112,56,0,1797,1798,5,14,0,0,1798,1800,1,0,0,0,1799,1795,1,0,0,0,
        1799,1800,1,0,0,0,1800,1801,1,0,0,0,1801,1804,3,80,40,0,1802,1803,
        5,16,0,0,1803,1805,3,112,56,0,1804,1802,1,0,0,0,1804,1805,1,0,0,
        0,1805,1814,1,0,0,0,1806,1808,3,90,45,0,1807,1809,3,52,26,0,1808,
        1807,1,0,0,0,1808,1809,1,0,0,0,1809,1815,1,0,0,0,1810,1812,3,52,
        26,0,1811,1813,3,90,45,0,1812,1811,1,0,0,0,1812,1813,1,0,0,0,1813,
        1815,1,0,0,0,1814,1806,1,0,0,0,1814,1810,1,0,0,0,1814,1815,1,0,0,
        0,1815,1817,1,0,0,0,1816,1818,3,88,44,0,1817,1816,1,0,0,0,1817,1818,
        1,0,0,0,1818,269,1,0,0,0,1819,1822,5,66,0,0,1820,1821,5,16,0,0,1821,
        1823,3,38,19,0,1822,1820,1,0,0,0,1822,1823,1,0,0,0,1823,1824,1,0,
        0,0,1824,1825,3,56,28,0,1825,271,1,0,0,0,1826,1827,7,14,0,0,1827,
        273,1,0,0,0,1828,1834,5,69,0,0,1829,1830,4,137,101,0,1830,1831,5,
        12,0,0,1831,1832,3,112,56,0,1832,1833,5,13,0,0,1833,1835,1,0,0,0,
        1834,1829,1,0,0,0,1834,1835,1,0,0,0,1835,1839,1,0,0,0,1836,1837,
        4,137,102,0,1837,1838,5,20,0,0,1838,1840,3,360,180,0,1839,1836,1,
        0,0,0,1839,1840,1,0,0,0,1840,1843,1,0,0,0,1841,1843,5,82,0,0,1842,
        1828,1,0,0,0,1842,1841,1,0,0,0,1843,275,1,0,0,0,1844,1847,3,278,
        139,0,1845,1847,3,284,142,0,1846,1844,1,0,0,0,1846,1845,1,0,0,0,
        1847,277,1,0,0,0,1848,1853,5,93,0,0,1849,1852,3,280,140,0,1850,1852,
        3,282,141,0,1851,1849,1,0,0,0,1851,1850,1,0,0,0,1852,1855,1,0,0,
        0,1853,1851,1,0,0,0,1853,1854,1,0,0,0,1854,1856,1,0,0,0,1855,1853,
        1,0,0,0,1856,1857,5,148,0,0,1857,279,1,0,0,0,1858,1863,5,149,0,0,
        1859,1863,5,150,0,0,1860,1861,6,140,-1,0,1861,1863,5,151,0,0,1862,
        1858,1,0,0,0,1862,1859,1,0,0,0,1862,1860,1,0,0,0,1863,281,1,0,0,
        0,1864,1865,5,152,0,0,1865,1866,3,176,88,0,1866,1867,5,11,0,0,1867,
        283,1,0,0,0,1868,1873,5,94,0,0,1869,1872,3,286,143,0,1870,1872,3,
        288,144,0,1871,1869,1,0,0,0,1871,1870,1,0,0,0,1872,1875,1,0,0,0,
        1873,1871,1,0,0,0,1873,1874,1,0,0,0,1874,1876,1,0,0,0,1875,1873,
        1,0,0,0,1876,1877,5,153,0,0,1877,285,1,0,0,0,1878,1883,5,155,0,0,
        1879,1883,5,154,0,0,1880,1881,6,143,-1,0,1881,1883,5,156,0,0,1882,
        1878,1,0,0,0,1882,1879,1,0,0,0,1882,1880,1,0,0,0,1883,287,1,0,0,
        0,1884,1885,5,157,0,0,1885,1886,3,176,88,0,1886,1887,5,11,0,0,1887,
        289,1,0,0,0,1888,1889,5,62,0,0,1889,1890,5,6,0,0,1890,1891,3,176,
        88,0,1891,1894,5,7,0,0,1892,1895,3,150,75,0,1893,1895,4,145,103,
        0,1894,1892,1,0,0,0,1894,1893,1,0,0,0,1895,1905,1,0,0,0,1896,1898,
        4,145,104,0,1897,1899,5,18,0,0,1898,1897,1,0,0,0,1898,1899,1,0,0,
        0,1899,1900,1,0,0,0,1900,1903,5,59,0,0,1901,1904,3,150,75,0,1902,
        1904,4,145,105,0,1903,1901,1,0,0,0,1903,1902,1,0,0,0,1904,1906,1,
        0,0,0,1905,1896,1,0,0,0,1905,1906,1,0,0,0,1906,291,1,0,0,0,1907,
        1909,5,77,0,0,1908,1910,3,294,147,0,1909,1908,1,0,0,0,1909,1910,
        1,0,0,0,1910,1911,1,0,0,0,1911,1917,5,10,0,0,1912,1916,3,296,148,
        0,1913,1914,4,146,106,0,1914,1916,3,18,9,0,1915,1912,1,0,0,0,1915,
        1913,1,0,0,0,1916,1919,1,0,0,0,1917,1915,1,0,0,0,1917,1918,1,0,0,
        0,1918,1920,1,0,0,0,1919,1917,1,0,0,0,1920,1921,5,11,0,0,1921,293,
        1,0,0,0,1922,1934,5,6,0,0,1923,1927,4,147,107,0,1924,1926,3,350,
        175,0,1925,1924,1,0,0,0,1926,1929,1,0,0,0,1927,1925,1,0,0,0,1927,
        1928,1,0,0,0,1928,1930,1,0,0,0,1929,1927,1,0,0,0,1930,1931,5,75,
        0,0,1931,1932,3,98,49,0,1932,1933,5,45,0,0,1933,1935,1,0,0,0,1934,
        1923,1,0,0,0,1934,1935,1,0,0,0,1935,1936,1,0,0,0,1936,1937,3,176,
        88,0,1937,1938,5,7,0,0,1938,295,1,0,0,0,1939,1956,5,59,0,0,1940,
        1941,6,148,-1,0,1941,1947,3,298,149,0,1942,1943,4,148,108,0,1943,
        1944,5,15,0,0,1944,1946,3,298,149,0,1945,1942,1,0,0,0,1946,1949,
        1,0,0,0,1947,1945,1,0,0,0,1947,1948,1,0,0,0,1948,1951,1,0,0,0,1949,
        1947,1,0,0,0,1950,1952,5,15,0,0,1951,1950,1,0,0,0,1951,1952,1,0,
        0,0,1952,1953,1,0,0,0,1953,1954,6,148,-1,0,1954,1956,1,0,0,0,1955,
        1939,1,0,0,0,1955,1940,1,0,0,0,1956,1958,1,0,0,0,1957,1959,3,300,
        150,0,1958,1957,1,0,0,0,1958,1959,1,0,0,0,1959,1960,1,0,0,0,1960,
        1961,5,19,0,0,1961,1963,3,150,75,0,1962,1964,3,172,86,0,1963,1962,
        1,0,0,0,1963,1964,1,0,0,0,1964,297,1,0,0,0,1965,1969,3,302,151,0,
        1966,1969,3,304,152,0,1967,1969,3,176,88,0,1968,1965,1,0,0,0,1968,
        1966,1,0,0,0,1968,1967,1,0,0,0,1969,299,1,0,0,0,1970,1971,5,62,0,
        0,1971,1972,3,176,88,0,1972,301,1,0,0,0,1973,1974,3,230,115,0,1974,
        1975,3,176,88,0,1975,303,1,0,0,0,1976,1977,3,232,116,0,1977,1978,
        3,112,56,0,1978,305,1,0,0,0,1979,1980,5,72,0,0,1980,1990,3,152,76,
        0,1981,1983,3,308,154,0,1982,1981,1,0,0,0,1983,1984,1,0,0,0,1984,
        1982,1,0,0,0,1984,1985,1,0,0,0,1985,1987,1,0,0,0,1986,1988,3,310,
        155,0,1987,1986,1,0,0,0,1987,1988,1,0,0,0,1988,1991,1,0,0,0,1989,
        1991,3,310,155,0,1990,1982,1,0,0,0,1990,1989,1,0,0,0,1991,307,1,
        0,0,0,1992,1993,5,136,0,0,1993,2001,5,6,0,0,1994,1995,4,154,109,
        0,1995,2002,3,314,157,0,1996,1998,3,350,175,0,1997,1996,1,0,0,0,
        1998,1999,1,0,0,0,1999,1997,1,0,0,0,1999,2000,1,0,0,0,2000,2002,
        1,0,0,0,2001,1994,1,0,0,0,2001,1997,1,0,0,0,2001,2002,1,0,0,0,2002,
        2004,1,0,0,0,2003,2005,7,0,0,0,2004,2003,1,0,0,0,2004,2005,1,0,0,
        0,2005,2006,1,0,0,0,2006,2007,3,360,180,0,2007,2008,5,16,0,0,2008,
        2011,3,112,56,0,2009,2010,5,45,0,0,2010,2012,3,176,88,0,2011,2009,
        1,0,0,0,2011,2012,1,0,0,0,2012,2014,1,0,0,0,2013,2015,5,15,0,0,2014,
        2013,1,0,0,0,2014,2015,1,0,0,0,2015,2016,1,0,0,0,2016,2017,5,7,0,
        0,2017,2018,3,152,76,0,2018,309,1,0,0,0,2019,2020,5,141,0,0,2020,
        2021,3,152,76,0,2021,311,1,0,0,0,2022,2023,5,71,0,0,2023,2034,3,
        176,88,0,2024,2027,7,15,0,0,2025,2026,4,156,110,0,2026,2028,3,176,
        88,0,2027,2025,1,0,0,0,2027,2028,1,0,0,0,2028,2034,1,0,0,0,2029,
        2034,5,57,0,0,2030,2034,5,80,0,0,2031,2034,5,55,0,0,2032,2034,5,
        79,0,0,2033,2022,1,0,0,0,2033,2024,1,0,0,0,2033,2029,1,0,0,0,2033,
        2030,1,0,0,0,2033,2031,1,0,0,0,2033,2032,1,0,0,0,2034,313,1,0,0,
        0,2035,2041,3,350,175,0,2036,2037,4,157,111,0,2037,2041,3,326,163,
        0,2038,2039,4,157,112,0,2039,2041,3,92,46,0,2040,2035,1,0,0,0,2040,
        2036,1,0,0,0,2040,2038,1,0,0,0,2041,2042,1,0,0,0,2042,2040,1,0,0,
        0,2042,2043,1,0,0,0,2043,315,1,0,0,0,2044,2051,3,350,175,0,2045,
        2048,4,158,113,0,2046,2049,3,338,169,0,2047,2049,3,326,163,0,2048,
        2046,1,0,0,0,2048,2047,1,0,0,0,2049,2051,1,0,0,0,2050,2044,1,0,0,
        0,2050,2045,1,0,0,0,2051,2052,1,0,0,0,2052,2050,1,0,0,0,2052,2053,
        1,0,0,0,2053,317,1,0,0,0,2054,2056,3,320,160,0,2055,2054,1,0,0,0,
        2056,2057,1,0,0,0,2057,2055,1,0,0,0,2057,2058,1,0,0,0,2058,319,1,
        0,0,0,2059,2067,3,350,175,0,2060,2064,4,160,114,0,2061,2065,3,344,
        172,0,2062,2065,3,346,173,0,2063,2065,3,326,163,0,2064,2061,1,0,
        0,0,2064,2062,1,0,0,0,2064,2063,1,0,0,0,2065,2067,1,0,0,0,2066,2059,
        1,0,0,0,2066,2060,1,0,0,0,2067,321,1,0,0,0,2068,2070,3,324,162,0,
        2069,2068,1,0,0,0,2070,2071,1,0,0,0,2071,2069,1,0,0,0,2071,2072,
        1,0,0,0,2072,323,1,0,0,0,2073,2077,3,350,175,0,2074,2075,4,162,115,
        0,2075,2077,5,121,0,0,2076,2073,1,0,0,0,2076,2074,1,0,0,0,2077,325,
        1,0,0,0,2078,2090,3,348,174,0,2079,2090,3,336,168,0,2080,2090,3,
        334,167,0,2081,2090,3,332,166,0,2082,2090,3,328,164,0,2083,2090,
        3,342,171,0,2084,2090,3,338,169,0,2085,2090,3,340,170,0,2086,2090,
        3,344,172,0,2087,2090,3,346,173,0,2088,2090,3,330,165,0,2089,2078,
        1,0,0,0,2089,2079,1,0,0,0,2089,2080,1,0,0,0,2089,2081,1,0,0,0,2089,
        2082,1,0,0,0,2089,2083,1,0,0,0,2089,2084,1,0,0,0,2089,2085,1,0,0,
        0,2089,2086,1,0,0,0,2089,2087,1,0,0,0,2089,2088,1,0,0,0,2090,327,
        1,0,0,0,2091,2092,7,16,0,0,2092,329,1,0,0,0,2093,2094,5,98,0,0,2094,
        331,1,0,0,0,2095,2096,7,17,0,0,2096,333,1,0,0,0,2097,2098,7,18,0,
        0,2098,335,1,0,0,0,2099,2100,7,19,0,0,2100,337,1,0,0,0,2101,2102,
        7,20,0,0,2102,339,1,0,0,0,2103,2104,7,21,0,0,2104,341,1,0,0,0,2105,
        2106,5,99,0,0,2106,343,1,0,0,0,2107,2108,5,119,0,0,2108,345,1,0,
        0,0,2109,2110,7,22,0,0,2110,347,1,0,0,0,2111,2112,7,23,0,0,2112,
        349,1,0,0,0,2113,2117,6,175,-1,0,2114,2115,4,175,116,0,2115,2118,
        3,354,177,0,2116,2118,3,352,176,0,2117,2114,1,0,0,0,2117,2116,1,
        0,0,0,2118,351,1,0,0,0,2119,2120,4,176,117,0,2120,2123,3,356,178,
        0,2121,2123,5,20,0,0,2122,2119,1,0,0,0,2122,2121,1,0,0,0,2123,2124,
        1,0,0,0,2124,2125,3,358,179,0,2125,353,1,0,0,0,2126,2127,4,177,118,
        0,2127,2130,3,356,178,0,2128,2130,5,20,0,0,2129,2126,1,0,0,0,2129,
        2128,1,0,0,0,2130,2131,1,0,0,0,2131,2133,5,8,0,0,2132,2134,3,358,
        179,0,2133,2132,1,0,0,0,2134,2135,1,0,0,0,2135,2133,1,0,0,0,2135,
        2136,1,0,0,0,2136,2137,1,0,0,0,2137,2138,5,9,0,0,2138,355,1,0,0,
        0,2139,2140,5,20,0,0,2140,2141,7,24,0,0,2141,2142,5,16,0,0,2142,
        357,1,0,0,0,2143,2144,4,179,119,0,2144,2147,3,44,22,0,2145,2147,
        3,120,60,0,2146,2143,1,0,0,0,2146,2145,1,0,0,0,2147,359,1,0,0,0,
        2148,2199,5,145,0,0,2149,2150,7,25,0,0,2150,2199,6,180,-1,0,2151,
        2199,5,95,0,0,2152,2199,5,96,0,0,2153,2199,5,97,0,0,2154,2199,5,
        135,0,0,2155,2199,5,136,0,0,2156,2199,5,98,0,0,2157,2199,5,99,0,
        0,2158,2199,5,137,0,0,2159,2199,5,100,0,0,2160,2199,5,101,0,0,2161,
        2199,5,126,0,0,2162,2199,5,140,0,0,2163,2199,5,102,0,0,2164,2199,
        5,103,0,0,2165,2199,5,104,0,0,2166,2199,5,127,0,0,2167,2199,5,128,
        0,0,2168,2199,5,105,0,0,2169,2199,5,141,0,0,2170,2199,5,129,0,0,
        2171,2199,5,142,0,0,2172,2199,5,106,0,0,2173,2199,5,143,0,0,2174,
        2199,5,107,0,0,2175,2199,5,108,0,0,2176,2199,5,109,0,0,2177,2199,
        5,110,0,0,2178,2199,5,111,0,0,2179,2199,5,112,0,0,2180,2199,5,113,
        0,0,2181,2199,5,114,0,0,2182,2199,5,115,0,0,2183,2199,5,130,0,0,
        2184,2199,5,116,0,0,2185,2199,5,131,0,0,2186,2199,5,117,0,0,2187,
        2199,5,118,0,0,2188,2199,5,132,0,0,2189,2199,5,119,0,0,2190,2199,
        5,120,0,0,2191,2199,5,133,0,0,2192,2199,5,134,0,0,2193,2199,5,121,
        0,0,2194,2199,5,122,0,0,2195,2199,5,123,0,0,2196,2199,5,124,0,0,
        2197,2199,5,144,0,0,2198,2148,1,0,0,0,2198,2149,1,0,0,0,2198,2151,
        1,0,0,0,2198,2152,1,0,0,0,2198,2153,1,0,0,0,2198,2154,1,0,0,0,2198,
        2155,1,0,0,0,2198,2156,1,0,0,0,2198,2157,1,0,0,0,2198,2158,1,0,0,
        0,2198,2159,1,0,0,0,2198,2160,1,0,0,0,2198,2161,1,0,0,0,2198,2162,
        1,0,0,0,2198,2163,1,0,0,0,2198,2164,1,0,0,0,2198,2165,1,0,0,0,2198,
        2166,1,0,0,0,2198,2167,1,0,0,0,2198,2168,1,0,0,0,2198,2169,1,0,0,
        0,2198,2170,1,0,0,0,2198,2171,1,0,0,0,2198,2172,1,0,0,0,2198,2173,
        1,0,0,0,2198,2174,1,0,0,0,2198,2175,1,0,0,0,2198,2176,1,0,0,0,2198,
        2177,1,0,0,0,2198,2178,1,0,0,0,2198,2179,1,0,0,0,2198,2180,1,0,0,
        0,2198,2181,1,0,0,0,2198,2182,1,0,0,0,2198,2183,1,0,0,0,2198,2184,
        1,0,0,0,2198,2185,1,0,0,0,2198,2186,1,0,0,0,2198,2187,1,0,0,0,2198,
        2188,1,0,0,0,2198,2189,1,0,0,0,2198,2190,1,0,0,0,2198,2191,1,0,0,
        0,2198,2192,1,0,0,0,2198,2193,1,0,0,0,2198,2194,1,0,0,0,2198,2195,
        1,0,0,0,2198,2196,1,0,0,0,2198,2197,1,0,0,0,2199,361,1,0,0,0,2200,
        2207,3,360,180,0,2201,2202,4,181,120,0,2202,2203,5,14,0,0,2203,2204,
        6,181,-1,0,2204,2206,3,360,180,0,2205,2201,1,0,0,0,2206,2209,1,0,
        0,0,2207,2205,1,0,0,0,2207,2208,1,0,0,0,2208,363,1,0,0,0,2209,2207,
        1,0,0,0,309,365,371,377,382,384,386,392,398,404,408,411,415,430,
        435,441,444,446,451,460,463,471,486,489,494,500,504,507,511,515,
        519,522,527,530,535,539,543,546,549,552,558,563,566,570,574,577,
        580,586,589,600,604,606,611,614,621,628,634,651,656,665,679,683,
        688,693,702,708,722,726,737,741,744,748,751,754,759,762,766,778,
        781,787,793,796,802,806,812,817,819,824,828,832,834,837,846,850,
        852,857,860,865,869,878,882,884,889,892,897,906,911,922,926,928,
        940,944,950,953,958,962,965,969,974,977,981,987,993,996,1001,1005,
        1012,1016,1021,1026,1032,1038,1045,1049,1053,1062,1069,1072,1075,
        1078,1084,1089,1092,1096,1099,1104,1108,1111,1114,1119,1122,1132,
        1138,1144,1154,1159,1168,1172,1177,1181,1186,1191,1195,1201,1211,
        1218,1222,1226,1228,1237,1243,1248,1258,1263,1267,1270,1273,1280,
        1283,1287,1293,1297,1306,1314,1316,1321,1330,1339,1341,1344,1350,
        1352,1359,1367,1372,1388,1396,1407,1414,1420,1425,1433,1441,1451,
        1461,1474,1478,1488,1501,1510,1520,1530,1539,1545,1555,1562,1574,
        1583,1587,1595,1603,1605,1610,1613,1617,1619,1631,1635,1637,1649,
        1652,1655,1678,1684,1694,1698,1721,1734,1738,1740,1749,1755,1760,
        1763,1774,1778,1784,1786,1789,1793,1799,1804,1808,1812,1814,1817,
        1822,1834,1839,1842,1846,1851,1853,1862,1871,1873,1882,1894,1898,
        1903,1905,1909,1915,1917,1927,1934,1947,1951,1955,1958,1963,1968,
        1984,1987,1990,1999,2001,2004,2011,2014,2027,2033,2040,2042,2048,
        2050,2052,2057,2064,2066,2071,2076,2089,2117,2122,2129,2135,2146,
        2198,2207
    ];

    private static __ATN: antlr.ATN;
    public static get _ATN(): antlr.ATN {
        if (!KotlinParser.__ATN) {
            KotlinParser.__ATN = new antlr.ATNDeserializer().deserialize(KotlinParser._serializedATN);
        }

        return KotlinParser.__ATN;
    }


    private static readonly vocabulary = new antlr.Vocabulary(KotlinParser.literalNames, KotlinParser.symbolicNames, []);

    public override get vocabulary(): antlr.Vocabulary {
        return KotlinParser.vocabulary;
    }

    private static readonly decisionsToDFA = KotlinParser._ATN.decisionToState.map( (ds: antlr.DecisionState, index: number) => new antlr.DFA(ds, index) );
}

export class KotlinFileContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public packageHeader(): PackageHeaderContext {
        return this.getRuleContext(0, PackageHeaderContext)!;
    }
    public importList(): ImportListContext {
        return this.getRuleContext(0, ImportListContext)!;
    }
    public EOF(): antlr.TerminalNode {
        return this.getToken(KotlinParser.EOF, 0)!;
    }
    public shebangLine(): ShebangLineContext | null {
        return this.getRuleContext(0, ShebangLineContext);
    }
    public fileAnnotation(): FileAnnotationContext[];
    public fileAnnotation(i: number): FileAnnotationContext | null;
    public fileAnnotation(i?: number): FileAnnotationContext[] | FileAnnotationContext | null {
        if (i === undefined) {
            return this.getRuleContexts(FileAnnotationContext);
        }

        return this.getRuleContext(i, FileAnnotationContext);
    }
    public semis(): SemisContext[];
    public semis(i: number): SemisContext | null;
    public semis(i?: number): SemisContext[] | SemisContext | null {
        if (i === undefined) {
            return this.getRuleContexts(SemisContext);
        }

        return this.getRuleContext(i, SemisContext);
    }
    public topLevelObject(): TopLevelObjectContext[];
    public topLevelObject(i: number): TopLevelObjectContext | null;
    public topLevelObject(i?: number): TopLevelObjectContext[] | TopLevelObjectContext | null {
        if (i === undefined) {
            return this.getRuleContexts(TopLevelObjectContext);
        }

        return this.getRuleContext(i, TopLevelObjectContext);
    }
    public unparsed(): UnparsedContext[];
    public unparsed(i: number): UnparsedContext | null;
    public unparsed(i?: number): UnparsedContext[] | UnparsedContext | null {
        if (i === undefined) {
            return this.getRuleContexts(UnparsedContext);
        }

        return this.getRuleContext(i, UnparsedContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_kotlinFile;
    }
}


export class ScriptContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public packageHeader(): PackageHeaderContext {
        return this.getRuleContext(0, PackageHeaderContext)!;
    }
    public importList(): ImportListContext {
        return this.getRuleContext(0, ImportListContext)!;
    }
    public EOF(): antlr.TerminalNode {
        return this.getToken(KotlinParser.EOF, 0)!;
    }
    public shebangLine(): ShebangLineContext | null {
        return this.getRuleContext(0, ShebangLineContext);
    }
    public fileAnnotation(): FileAnnotationContext[];
    public fileAnnotation(i: number): FileAnnotationContext | null;
    public fileAnnotation(i?: number): FileAnnotationContext[] | FileAnnotationContext | null {
        if (i === undefined) {
            return this.getRuleContexts(FileAnnotationContext);
        }

        return this.getRuleContext(i, FileAnnotationContext);
    }
    public semis(): SemisContext[];
    public semis(i: number): SemisContext | null;
    public semis(i?: number): SemisContext[] | SemisContext | null {
        if (i === undefined) {
            return this.getRuleContexts(SemisContext);
        }

        return this.getRuleContext(i, SemisContext);
    }
    public statement(): StatementContext[];
    public statement(i: number): StatementContext | null;
    public statement(i?: number): StatementContext[] | StatementContext | null {
        if (i === undefined) {
            return this.getRuleContexts(StatementContext);
        }

        return this.getRuleContext(i, StatementContext);
    }
    public unparsed(): UnparsedContext[];
    public unparsed(i: number): UnparsedContext | null;
    public unparsed(i?: number): UnparsedContext[] | UnparsedContext | null {
        if (i === undefined) {
            return this.getRuleContexts(UnparsedContext);
        }

        return this.getRuleContext(i, UnparsedContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_script;
    }
}


export class ShebangLineContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public ShebangLine(): antlr.TerminalNode {
        return this.getToken(KotlinParser.ShebangLine, 0)!;
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_shebangLine;
    }
}


export class FileAnnotationContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public AT_NO_WS(): antlr.TerminalNode {
        return this.getToken(KotlinParser.AT_NO_WS, 0)!;
    }
    public FILE(): antlr.TerminalNode {
        return this.getToken(KotlinParser.FILE, 0)!;
    }
    public COLON(): antlr.TerminalNode {
        return this.getToken(KotlinParser.COLON, 0)!;
    }
    public LSQUARE(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.LSQUARE, 0);
    }
    public RSQUARE(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.RSQUARE, 0);
    }
    public unescapedAnnotation(): UnescapedAnnotationContext[];
    public unescapedAnnotation(i: number): UnescapedAnnotationContext | null;
    public unescapedAnnotation(i?: number): UnescapedAnnotationContext[] | UnescapedAnnotationContext | null {
        if (i === undefined) {
            return this.getRuleContexts(UnescapedAnnotationContext);
        }

        return this.getRuleContext(i, UnescapedAnnotationContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_fileAnnotation;
    }
}


export class PackageHeaderContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public PACKAGE(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.PACKAGE, 0);
    }
    public identifier(): IdentifierContext | null {
        return this.getRuleContext(0, IdentifierContext);
    }
    public semi(): SemiContext | null {
        return this.getRuleContext(0, SemiContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_packageHeader;
    }
}


export class ImportListContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public importHeader(): ImportHeaderContext[];
    public importHeader(i: number): ImportHeaderContext | null;
    public importHeader(i?: number): ImportHeaderContext[] | ImportHeaderContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ImportHeaderContext);
        }

        return this.getRuleContext(i, ImportHeaderContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_importList;
    }
}


export class ImportHeaderContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public IMPORT(): antlr.TerminalNode {
        return this.getToken(KotlinParser.IMPORT, 0)!;
    }
    public identifier(): IdentifierContext {
        return this.getRuleContext(0, IdentifierContext)!;
    }
    public DOT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.DOT, 0);
    }
    public MULT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.MULT, 0);
    }
    public importAlias(): ImportAliasContext | null {
        return this.getRuleContext(0, ImportAliasContext);
    }
    public semi(): SemiContext | null {
        return this.getRuleContext(0, SemiContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_importHeader;
    }
}


export class ImportAliasContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public AS(): antlr.TerminalNode {
        return this.getToken(KotlinParser.AS, 0)!;
    }
    public simpleIdentifier(): SimpleIdentifierContext {
        return this.getRuleContext(0, SimpleIdentifierContext)!;
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_importAlias;
    }
}


export class TopLevelObjectContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public declaration(): DeclarationContext {
        return this.getRuleContext(0, DeclarationContext)!;
    }
    public semis(): SemisContext | null {
        return this.getRuleContext(0, SemisContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_topLevelObject;
    }
}


export class UnparsedContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_unparsed;
    }
}


export class DeclarationContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public functionDeclaration(): FunctionDeclarationContext | null {
        return this.getRuleContext(0, FunctionDeclarationContext);
    }
    public propertyDeclaration(): PropertyDeclarationContext | null {
        return this.getRuleContext(0, PropertyDeclarationContext);
    }
    public classDeclaration(): ClassDeclarationContext | null {
        return this.getRuleContext(0, ClassDeclarationContext);
    }
    public objectDeclaration(): ObjectDeclarationContext | null {
        return this.getRuleContext(0, ObjectDeclarationContext);
    }
    public typeAlias(): TypeAliasContext | null {
        return this.getRuleContext(0, TypeAliasContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_declaration;
    }
}


export class TypeAliasContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public TYPE_ALIAS(): antlr.TerminalNode {
        return this.getToken(KotlinParser.TYPE_ALIAS, 0)!;
    }
    public simpleIdentifier(): SimpleIdentifierContext {
        return this.getRuleContext(0, SimpleIdentifierContext)!;
    }
    public ASSIGNMENT(): antlr.TerminalNode {
        return this.getToken(KotlinParser.ASSIGNMENT, 0)!;
    }
    public type(): TypeContext {
        return this.getRuleContext(0, TypeContext)!;
    }
    public modifiers(): ModifiersContext | null {
        return this.getRuleContext(0, ModifiersContext);
    }
    public typeParameters(): TypeParametersContext | null {
        return this.getRuleContext(0, TypeParametersContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_typeAlias;
    }
}


export class ClassDeclarationContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public simpleIdentifier(): SimpleIdentifierContext {
        return this.getRuleContext(0, SimpleIdentifierContext)!;
    }
    public CLASS(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.CLASS, 0);
    }
    public INTERFACE(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.INTERFACE, 0);
    }
    public modifiers(): ModifiersContext | null {
        return this.getRuleContext(0, ModifiersContext);
    }
    public typeParameters(): TypeParametersContext | null {
        return this.getRuleContext(0, TypeParametersContext);
    }
    public primaryConstructor(): PrimaryConstructorContext | null {
        return this.getRuleContext(0, PrimaryConstructorContext);
    }
    public COLON(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.COLON, 0);
    }
    public delegationSpecifiers(): DelegationSpecifiersContext | null {
        return this.getRuleContext(0, DelegationSpecifiersContext);
    }
    public typeConstraints(): TypeConstraintsContext | null {
        return this.getRuleContext(0, TypeConstraintsContext);
    }
    public enumClassBody(): EnumClassBodyContext | null {
        return this.getRuleContext(0, EnumClassBodyContext);
    }
    public classBody(): ClassBodyContext | null {
        return this.getRuleContext(0, ClassBodyContext);
    }
    public FUN(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.FUN, 0);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_classDeclaration;
    }
}


export class ObjectDeclarationContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public OBJECT(): antlr.TerminalNode {
        return this.getToken(KotlinParser.OBJECT, 0)!;
    }
    public simpleIdentifier(): SimpleIdentifierContext {
        return this.getRuleContext(0, SimpleIdentifierContext)!;
    }
    public modifiers(): ModifiersContext | null {
        return this.getRuleContext(0, ModifiersContext);
    }
    public typeParameters(): TypeParametersContext | null {
        return this.getRuleContext(0, TypeParametersContext);
    }
    public primaryConstructor(): PrimaryConstructorContext | null {
        return this.getRuleContext(0, PrimaryConstructorContext);
    }
    public COLON(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.COLON, 0);
    }
    public delegationSpecifiers(): DelegationSpecifiersContext | null {
        return this.getRuleContext(0, DelegationSpecifiersContext);
    }
    public typeConstraints(): TypeConstraintsContext | null {
        return this.getRuleContext(0, TypeConstraintsContext);
    }
    public classBody(): ClassBodyContext | null {
        return this.getRuleContext(0, ClassBodyContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_objectDeclaration;
    }
}


export class CompanionObjectContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public COMPANION(): antlr.TerminalNode {
        return this.getToken(KotlinParser.COMPANION, 0)!;
    }
    public OBJECT(): antlr.TerminalNode {
        return this.getToken(KotlinParser.OBJECT, 0)!;
    }
    public modifiers(): ModifiersContext[];
    public modifiers(i: number): ModifiersContext | null;
    public modifiers(i?: number): ModifiersContext[] | ModifiersContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ModifiersContext);
        }

        return this.getRuleContext(i, ModifiersContext);
    }
    public DATA(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.DATA, 0);
    }
    public simpleIdentifier(): SimpleIdentifierContext | null {
        return this.getRuleContext(0, SimpleIdentifierContext);
    }
    public typeParameters(): TypeParametersContext | null {
        return this.getRuleContext(0, TypeParametersContext);
    }
    public primaryConstructor(): PrimaryConstructorContext | null {
        return this.getRuleContext(0, PrimaryConstructorContext);
    }
    public COLON(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.COLON, 0);
    }
    public delegationSpecifiers(): DelegationSpecifiersContext | null {
        return this.getRuleContext(0, DelegationSpecifiersContext);
    }
    public typeConstraints(): TypeConstraintsContext | null {
        return this.getRuleContext(0, TypeConstraintsContext);
    }
    public classBody(): ClassBodyContext | null {
        return this.getRuleContext(0, ClassBodyContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_companionObject;
    }
}


export class CompanionBlockContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public COMPANION(): antlr.TerminalNode {
        return this.getToken(KotlinParser.COMPANION, 0)!;
    }
    public classBody(): ClassBodyContext {
        return this.getRuleContext(0, ClassBodyContext)!;
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_companionBlock;
    }
}


export class PrimaryConstructorContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public classParameters(): ClassParametersContext {
        return this.getRuleContext(0, ClassParametersContext)!;
    }
    public CONSTRUCTOR(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.CONSTRUCTOR, 0);
    }
    public modifiers(): ModifiersContext | null {
        return this.getRuleContext(0, ModifiersContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_primaryConstructor;
    }
}


export class ClassParametersContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public LPAREN(): antlr.TerminalNode {
        return this.getToken(KotlinParser.LPAREN, 0)!;
    }
    public RPAREN(): antlr.TerminalNode {
        return this.getToken(KotlinParser.RPAREN, 0)!;
    }
    public classParameter(): ClassParameterContext[];
    public classParameter(i: number): ClassParameterContext | null;
    public classParameter(i?: number): ClassParameterContext[] | ClassParameterContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ClassParameterContext);
        }

        return this.getRuleContext(i, ClassParameterContext);
    }
    public COMMA(): antlr.TerminalNode[];
    public COMMA(i: number): antlr.TerminalNode | null;
    public COMMA(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(KotlinParser.COMMA);
    	} else {
    		return this.getToken(KotlinParser.COMMA, i);
    	}
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_classParameters;
    }
}


export class ClassParameterContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public simpleIdentifier(): SimpleIdentifierContext {
        return this.getRuleContext(0, SimpleIdentifierContext)!;
    }
    public COLON(): antlr.TerminalNode {
        return this.getToken(KotlinParser.COLON, 0)!;
    }
    public type(): TypeContext {
        return this.getRuleContext(0, TypeContext)!;
    }
    public modifiers(): ModifiersContext | null {
        return this.getRuleContext(0, ModifiersContext);
    }
    public ASSIGNMENT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.ASSIGNMENT, 0);
    }
    public expression(): ExpressionContext | null {
        return this.getRuleContext(0, ExpressionContext);
    }
    public VAL(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.VAL, 0);
    }
    public VAR(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.VAR, 0);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_classParameter;
    }
}


export class DelegationSpecifiersContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public annotatedDelegationSpecifier(): AnnotatedDelegationSpecifierContext[];
    public annotatedDelegationSpecifier(i: number): AnnotatedDelegationSpecifierContext | null;
    public annotatedDelegationSpecifier(i?: number): AnnotatedDelegationSpecifierContext[] | AnnotatedDelegationSpecifierContext | null {
        if (i === undefined) {
            return this.getRuleContexts(AnnotatedDelegationSpecifierContext);
        }

        return this.getRuleContext(i, AnnotatedDelegationSpecifierContext);
    }
    public COMMA(): antlr.TerminalNode[];
    public COMMA(i: number): antlr.TerminalNode | null;
    public COMMA(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(KotlinParser.COMMA);
    	} else {
    		return this.getToken(KotlinParser.COMMA, i);
    	}
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_delegationSpecifiers;
    }
}


export class AnnotatedDelegationSpecifierContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public delegationSpecifier(): DelegationSpecifierContext {
        return this.getRuleContext(0, DelegationSpecifierContext)!;
    }
    public annotation(): AnnotationContext[];
    public annotation(i: number): AnnotationContext | null;
    public annotation(i?: number): AnnotationContext[] | AnnotationContext | null {
        if (i === undefined) {
            return this.getRuleContexts(AnnotationContext);
        }

        return this.getRuleContext(i, AnnotationContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_annotatedDelegationSpecifier;
    }
}


export class DelegationSpecifierContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public constructorInvocation(): ConstructorInvocationContext | null {
        return this.getRuleContext(0, ConstructorInvocationContext);
    }
    public explicitDelegation(): ExplicitDelegationContext | null {
        return this.getRuleContext(0, ExplicitDelegationContext);
    }
    public SUSPEND(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.SUSPEND, 0);
    }
    public functionType(): FunctionTypeContext | null {
        return this.getRuleContext(0, FunctionTypeContext);
    }
    public userType(): UserTypeContext | null {
        return this.getRuleContext(0, UserTypeContext);
    }
    public type(): TypeContext | null {
        return this.getRuleContext(0, TypeContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_delegationSpecifier;
    }
}


export class ConstructorInvocationContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public valueArguments(): ValueArgumentsContext {
        return this.getRuleContext(0, ValueArgumentsContext)!;
    }
    public userType(): UserTypeContext | null {
        return this.getRuleContext(0, UserTypeContext);
    }
    public type(): TypeContext | null {
        return this.getRuleContext(0, TypeContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_constructorInvocation;
    }
}


export class ExplicitDelegationContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public BY(): antlr.TerminalNode {
        return this.getToken(KotlinParser.BY, 0)!;
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public functionType(): FunctionTypeContext | null {
        return this.getRuleContext(0, FunctionTypeContext);
    }
    public userType(): UserTypeContext | null {
        return this.getRuleContext(0, UserTypeContext);
    }
    public type(): TypeContext | null {
        return this.getRuleContext(0, TypeContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_explicitDelegation;
    }
}


export class TypeParametersContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public LANGLE(): antlr.TerminalNode {
        return this.getToken(KotlinParser.LANGLE, 0)!;
    }
    public typeParameter(): TypeParameterContext[];
    public typeParameter(i: number): TypeParameterContext | null;
    public typeParameter(i?: number): TypeParameterContext[] | TypeParameterContext | null {
        if (i === undefined) {
            return this.getRuleContexts(TypeParameterContext);
        }

        return this.getRuleContext(i, TypeParameterContext);
    }
    public RANGLE(): antlr.TerminalNode {
        return this.getToken(KotlinParser.RANGLE, 0)!;
    }
    public COMMA(): antlr.TerminalNode[];
    public COMMA(i: number): antlr.TerminalNode | null;
    public COMMA(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(KotlinParser.COMMA);
    	} else {
    		return this.getToken(KotlinParser.COMMA, i);
    	}
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_typeParameters;
    }
}


export class TypeParameterContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public simpleIdentifier(): SimpleIdentifierContext {
        return this.getRuleContext(0, SimpleIdentifierContext)!;
    }
    public typeParameterModifiers(): TypeParameterModifiersContext | null {
        return this.getRuleContext(0, TypeParameterModifiersContext);
    }
    public COLON(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.COLON, 0);
    }
    public type(): TypeContext | null {
        return this.getRuleContext(0, TypeContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_typeParameter;
    }
}


export class TypeConstraintsContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public WHERE(): antlr.TerminalNode {
        return this.getToken(KotlinParser.WHERE, 0)!;
    }
    public typeConstraint(): TypeConstraintContext[];
    public typeConstraint(i: number): TypeConstraintContext | null;
    public typeConstraint(i?: number): TypeConstraintContext[] | TypeConstraintContext | null {
        if (i === undefined) {
            return this.getRuleContexts(TypeConstraintContext);
        }

        return this.getRuleContext(i, TypeConstraintContext);
    }
    public COMMA(): antlr.TerminalNode[];
    public COMMA(i: number): antlr.TerminalNode | null;
    public COMMA(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(KotlinParser.COMMA);
    	} else {
    		return this.getToken(KotlinParser.COMMA, i);
    	}
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_typeConstraints;
    }
}


export class TypeConstraintContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public simpleIdentifier(): SimpleIdentifierContext {
        return this.getRuleContext(0, SimpleIdentifierContext)!;
    }
    public COLON(): antlr.TerminalNode {
        return this.getToken(KotlinParser.COLON, 0)!;
    }
    public type(): TypeContext {
        return this.getRuleContext(0, TypeContext)!;
    }
    public annotation(): AnnotationContext[];
    public annotation(i: number): AnnotationContext | null;
    public annotation(i?: number): AnnotationContext[] | AnnotationContext | null {
        if (i === undefined) {
            return this.getRuleContexts(AnnotationContext);
        }

        return this.getRuleContext(i, AnnotationContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_typeConstraint;
    }
}


export class ClassBodyContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public LCURL(): antlr.TerminalNode {
        return this.getToken(KotlinParser.LCURL, 0)!;
    }
    public classMemberDeclarations(): ClassMemberDeclarationsContext {
        return this.getRuleContext(0, ClassMemberDeclarationsContext)!;
    }
    public RCURL(): antlr.TerminalNode {
        return this.getToken(KotlinParser.RCURL, 0)!;
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_classBody;
    }
}


export class EnumClassBodyContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public LCURL(): antlr.TerminalNode {
        return this.getToken(KotlinParser.LCURL, 0)!;
    }
    public classMemberDeclarations(): ClassMemberDeclarationsContext {
        return this.getRuleContext(0, ClassMemberDeclarationsContext)!;
    }
    public RCURL(): antlr.TerminalNode {
        return this.getToken(KotlinParser.RCURL, 0)!;
    }
    public enumEntries(): EnumEntriesContext | null {
        return this.getRuleContext(0, EnumEntriesContext);
    }
    public SEMICOLON(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.SEMICOLON, 0);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_enumClassBody;
    }
}


export class EnumEntriesContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public enumEntry(): EnumEntryContext[];
    public enumEntry(i: number): EnumEntryContext | null;
    public enumEntry(i?: number): EnumEntryContext[] | EnumEntryContext | null {
        if (i === undefined) {
            return this.getRuleContexts(EnumEntryContext);
        }

        return this.getRuleContext(i, EnumEntryContext);
    }
    public COMMA(): antlr.TerminalNode[];
    public COMMA(i: number): antlr.TerminalNode | null;
    public COMMA(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(KotlinParser.COMMA);
    	} else {
    		return this.getToken(KotlinParser.COMMA, i);
    	}
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_enumEntries;
    }
}


export class EnumEntryContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public simpleIdentifier(): SimpleIdentifierContext {
        return this.getRuleContext(0, SimpleIdentifierContext)!;
    }
    public modifiers(): ModifiersContext | null {
        return this.getRuleContext(0, ModifiersContext);
    }
    public valueArguments(): ValueArgumentsContext | null {
        return this.getRuleContext(0, ValueArgumentsContext);
    }
    public classBody(): ClassBodyContext | null {
        return this.getRuleContext(0, ClassBodyContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_enumEntry;
    }
}


export class ClassMemberDeclarationsContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public semis(): SemisContext[];
    public semis(i: number): SemisContext | null;
    public semis(i?: number): SemisContext[] | SemisContext | null {
        if (i === undefined) {
            return this.getRuleContexts(SemisContext);
        }

        return this.getRuleContext(i, SemisContext);
    }
    public classMemberDeclaration(): ClassMemberDeclarationContext[];
    public classMemberDeclaration(i: number): ClassMemberDeclarationContext | null;
    public classMemberDeclaration(i?: number): ClassMemberDeclarationContext[] | ClassMemberDeclarationContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ClassMemberDeclarationContext);
        }

        return this.getRuleContext(i, ClassMemberDeclarationContext);
    }
    public unparsed(): UnparsedContext[];
    public unparsed(i: number): UnparsedContext | null;
    public unparsed(i?: number): UnparsedContext[] | UnparsedContext | null {
        if (i === undefined) {
            return this.getRuleContexts(UnparsedContext);
        }

        return this.getRuleContext(i, UnparsedContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_classMemberDeclarations;
    }
}


export class ClassMemberDeclarationContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public companionBlock(): CompanionBlockContext | null {
        return this.getRuleContext(0, CompanionBlockContext);
    }
    public companionObject(): CompanionObjectContext | null {
        return this.getRuleContext(0, CompanionObjectContext);
    }
    public anonymousInitializer(): AnonymousInitializerContext | null {
        return this.getRuleContext(0, AnonymousInitializerContext);
    }
    public secondaryConstructor(): SecondaryConstructorContext | null {
        return this.getRuleContext(0, SecondaryConstructorContext);
    }
    public declaration(): DeclarationContext | null {
        return this.getRuleContext(0, DeclarationContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_classMemberDeclaration;
    }
}


export class AnonymousInitializerContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public INIT(): antlr.TerminalNode {
        return this.getToken(KotlinParser.INIT, 0)!;
    }
    public block(): BlockContext {
        return this.getRuleContext(0, BlockContext)!;
    }
    public modifiers(): ModifiersContext | null {
        return this.getRuleContext(0, ModifiersContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_anonymousInitializer;
    }
}


export class SecondaryConstructorContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public CONSTRUCTOR(): antlr.TerminalNode {
        return this.getToken(KotlinParser.CONSTRUCTOR, 0)!;
    }
    public functionValueParameters(): FunctionValueParametersContext {
        return this.getRuleContext(0, FunctionValueParametersContext)!;
    }
    public modifiers(): ModifiersContext | null {
        return this.getRuleContext(0, ModifiersContext);
    }
    public COLON(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.COLON, 0);
    }
    public constructorDelegationCall(): ConstructorDelegationCallContext | null {
        return this.getRuleContext(0, ConstructorDelegationCallContext);
    }
    public block(): BlockContext | null {
        return this.getRuleContext(0, BlockContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_secondaryConstructor;
    }
}


export class ConstructorDelegationCallContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public valueArguments(): ValueArgumentsContext {
        return this.getRuleContext(0, ValueArgumentsContext)!;
    }
    public THIS(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.THIS, 0);
    }
    public SUPER(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.SUPER, 0);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_constructorDelegationCall;
    }
}


export class FunctionDeclarationContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public FUN(): antlr.TerminalNode {
        return this.getToken(KotlinParser.FUN, 0)!;
    }
    public functionValueParameters(): FunctionValueParametersContext {
        return this.getRuleContext(0, FunctionValueParametersContext)!;
    }
    public modifiers(): ModifiersContext | null {
        return this.getRuleContext(0, ModifiersContext);
    }
    public typeParameters(): TypeParametersContext[];
    public typeParameters(i: number): TypeParametersContext | null;
    public typeParameters(i?: number): TypeParametersContext[] | TypeParametersContext | null {
        if (i === undefined) {
            return this.getRuleContexts(TypeParametersContext);
        }

        return this.getRuleContext(i, TypeParametersContext);
    }
    public receiverType(): ReceiverTypeContext | null {
        return this.getRuleContext(0, ReceiverTypeContext);
    }
    public DOT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.DOT, 0);
    }
    public simpleIdentifier(): SimpleIdentifierContext | null {
        return this.getRuleContext(0, SimpleIdentifierContext);
    }
    public COLON(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.COLON, 0);
    }
    public type(): TypeContext | null {
        return this.getRuleContext(0, TypeContext);
    }
    public functionContract(): FunctionContractContext | null {
        return this.getRuleContext(0, FunctionContractContext);
    }
    public typeConstraints(): TypeConstraintsContext | null {
        return this.getRuleContext(0, TypeConstraintsContext);
    }
    public functionBody(): FunctionBodyContext | null {
        return this.getRuleContext(0, FunctionBodyContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_functionDeclaration;
    }
}


export class FunctionValueParametersContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public LPAREN(): antlr.TerminalNode {
        return this.getToken(KotlinParser.LPAREN, 0)!;
    }
    public RPAREN(): antlr.TerminalNode {
        return this.getToken(KotlinParser.RPAREN, 0)!;
    }
    public functionValueParameter(): FunctionValueParameterContext[];
    public functionValueParameter(i: number): FunctionValueParameterContext | null;
    public functionValueParameter(i?: number): FunctionValueParameterContext[] | FunctionValueParameterContext | null {
        if (i === undefined) {
            return this.getRuleContexts(FunctionValueParameterContext);
        }

        return this.getRuleContext(i, FunctionValueParameterContext);
    }
    public COMMA(): antlr.TerminalNode[];
    public COMMA(i: number): antlr.TerminalNode | null;
    public COMMA(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(KotlinParser.COMMA);
    	} else {
    		return this.getToken(KotlinParser.COMMA, i);
    	}
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_functionValueParameters;
    }
}


export class FunctionValueParameterContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public parameter(): ParameterContext | null {
        return this.getRuleContext(0, ParameterContext);
    }
    public parameterWithOptionalType(): ParameterWithOptionalTypeContext | null {
        return this.getRuleContext(0, ParameterWithOptionalTypeContext);
    }
    public parameterModifiers(): ParameterModifiersContext | null {
        return this.getRuleContext(0, ParameterModifiersContext);
    }
    public ASSIGNMENT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.ASSIGNMENT, 0);
    }
    public expression(): ExpressionContext | null {
        return this.getRuleContext(0, ExpressionContext);
    }
    public VAL(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.VAL, 0);
    }
    public VAR(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.VAR, 0);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_functionValueParameter;
    }
}


export class ParametersWithOptionalTypeContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public LPAREN(): antlr.TerminalNode {
        return this.getToken(KotlinParser.LPAREN, 0)!;
    }
    public RPAREN(): antlr.TerminalNode {
        return this.getToken(KotlinParser.RPAREN, 0)!;
    }
    public functionValueParameterWithOptionalType(): FunctionValueParameterWithOptionalTypeContext[];
    public functionValueParameterWithOptionalType(i: number): FunctionValueParameterWithOptionalTypeContext | null;
    public functionValueParameterWithOptionalType(i?: number): FunctionValueParameterWithOptionalTypeContext[] | FunctionValueParameterWithOptionalTypeContext | null {
        if (i === undefined) {
            return this.getRuleContexts(FunctionValueParameterWithOptionalTypeContext);
        }

        return this.getRuleContext(i, FunctionValueParameterWithOptionalTypeContext);
    }
    public COMMA(): antlr.TerminalNode[];
    public COMMA(i: number): antlr.TerminalNode | null;
    public COMMA(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(KotlinParser.COMMA);
    	} else {
    		return this.getToken(KotlinParser.COMMA, i);
    	}
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_parametersWithOptionalType;
    }
}


export class FunctionValueParameterWithOptionalTypeContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public parameterWithOptionalType(): ParameterWithOptionalTypeContext {
        return this.getRuleContext(0, ParameterWithOptionalTypeContext)!;
    }
    public parameterModifiers(): ParameterModifiersContext | null {
        return this.getRuleContext(0, ParameterModifiersContext);
    }
    public ASSIGNMENT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.ASSIGNMENT, 0);
    }
    public expression(): ExpressionContext | null {
        return this.getRuleContext(0, ExpressionContext);
    }
    public VAL(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.VAL, 0);
    }
    public VAR(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.VAR, 0);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_functionValueParameterWithOptionalType;
    }
}


export class ParameterContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public simpleIdentifier(): SimpleIdentifierContext {
        return this.getRuleContext(0, SimpleIdentifierContext)!;
    }
    public COLON(): antlr.TerminalNode {
        return this.getToken(KotlinParser.COLON, 0)!;
    }
    public type(): TypeContext {
        return this.getRuleContext(0, TypeContext)!;
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_parameter;
    }
}


export class ParameterWithOptionalTypeContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public simpleIdentifier(): SimpleIdentifierContext {
        return this.getRuleContext(0, SimpleIdentifierContext)!;
    }
    public COLON(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.COLON, 0);
    }
    public type(): TypeContext | null {
        return this.getRuleContext(0, TypeContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_parameterWithOptionalType;
    }
}


export class FunctionBodyContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public block(): BlockContext | null {
        return this.getRuleContext(0, BlockContext);
    }
    public ASSIGNMENT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.ASSIGNMENT, 0);
    }
    public expression(): ExpressionContext | null {
        return this.getRuleContext(0, ExpressionContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_functionBody;
    }
}


export class FunctionContractContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public CONTRACT(): antlr.TerminalNode {
        return this.getToken(KotlinParser.CONTRACT, 0)!;
    }
    public LSQUARE(): antlr.TerminalNode {
        return this.getToken(KotlinParser.LSQUARE, 0)!;
    }
    public RSQUARE(): antlr.TerminalNode {
        return this.getToken(KotlinParser.RSQUARE, 0)!;
    }
    public expression(): ExpressionContext[];
    public expression(i: number): ExpressionContext | null;
    public expression(i?: number): ExpressionContext[] | ExpressionContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ExpressionContext);
        }

        return this.getRuleContext(i, ExpressionContext);
    }
    public COMMA(): antlr.TerminalNode[];
    public COMMA(i: number): antlr.TerminalNode | null;
    public COMMA(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(KotlinParser.COMMA);
    	} else {
    		return this.getToken(KotlinParser.COMMA, i);
    	}
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_functionContract;
    }
}


export class ContextParametersContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public CONTEXT(): antlr.TerminalNode {
        return this.getToken(KotlinParser.CONTEXT, 0)!;
    }
    public LPAREN(): antlr.TerminalNode {
        return this.getToken(KotlinParser.LPAREN, 0)!;
    }
    public contextParameter(): ContextParameterContext[];
    public contextParameter(i: number): ContextParameterContext | null;
    public contextParameter(i?: number): ContextParameterContext[] | ContextParameterContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ContextParameterContext);
        }

        return this.getRuleContext(i, ContextParameterContext);
    }
    public RPAREN(): antlr.TerminalNode {
        return this.getToken(KotlinParser.RPAREN, 0)!;
    }
    public COMMA(): antlr.TerminalNode[];
    public COMMA(i: number): antlr.TerminalNode | null;
    public COMMA(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(KotlinParser.COMMA);
    	} else {
    		return this.getToken(KotlinParser.COMMA, i);
    	}
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_contextParameters;
    }
}


export class ContextParameterContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public parameter(): ParameterContext | null {
        return this.getRuleContext(0, ParameterContext);
    }
    public parameterModifiers(): ParameterModifiersContext | null {
        return this.getRuleContext(0, ParameterModifiersContext);
    }
    public ASSIGNMENT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.ASSIGNMENT, 0);
    }
    public expression(): ExpressionContext | null {
        return this.getRuleContext(0, ExpressionContext);
    }
    public VAL(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.VAL, 0);
    }
    public VAR(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.VAR, 0);
    }
    public type(): TypeContext | null {
        return this.getRuleContext(0, TypeContext);
    }
    public label(): LabelContext | null {
        return this.getRuleContext(0, LabelContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_contextParameter;
    }
}


export class PropertyDeclarationContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public multiVariableDeclaration(): MultiVariableDeclarationContext | null {
        return this.getRuleContext(0, MultiVariableDeclarationContext);
    }
    public modifiers(): ModifiersContext | null {
        return this.getRuleContext(0, ModifiersContext);
    }
    public ASSIGNMENT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.ASSIGNMENT, 0);
    }
    public expression(): ExpressionContext | null {
        return this.getRuleContext(0, ExpressionContext);
    }
    public VAL(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.VAL, 0);
    }
    public VAR(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.VAR, 0);
    }
    public variableDeclaration(): VariableDeclarationContext | null {
        return this.getRuleContext(0, VariableDeclarationContext);
    }
    public typeParameters(): TypeParametersContext | null {
        return this.getRuleContext(0, TypeParametersContext);
    }
    public receiverType(): ReceiverTypeContext | null {
        return this.getRuleContext(0, ReceiverTypeContext);
    }
    public DOT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.DOT, 0);
    }
    public typeConstraints(): TypeConstraintsContext | null {
        return this.getRuleContext(0, TypeConstraintsContext);
    }
    public propertyDelegate(): PropertyDelegateContext | null {
        return this.getRuleContext(0, PropertyDelegateContext);
    }
    public getter(): GetterContext[];
    public getter(i: number): GetterContext | null;
    public getter(i?: number): GetterContext[] | GetterContext | null {
        if (i === undefined) {
            return this.getRuleContexts(GetterContext);
        }

        return this.getRuleContext(i, GetterContext);
    }
    public setter(): SetterContext[];
    public setter(i: number): SetterContext | null;
    public setter(i?: number): SetterContext[] | SetterContext | null {
        if (i === undefined) {
            return this.getRuleContexts(SetterContext);
        }

        return this.getRuleContext(i, SetterContext);
    }
    public backingField(): BackingFieldContext[];
    public backingField(i: number): BackingFieldContext | null;
    public backingField(i?: number): BackingFieldContext[] | BackingFieldContext | null {
        if (i === undefined) {
            return this.getRuleContexts(BackingFieldContext);
        }

        return this.getRuleContext(i, BackingFieldContext);
    }
    public semi(): SemiContext[];
    public semi(i: number): SemiContext | null;
    public semi(i?: number): SemiContext[] | SemiContext | null {
        if (i === undefined) {
            return this.getRuleContexts(SemiContext);
        }

        return this.getRuleContext(i, SemiContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_propertyDeclaration;
    }
}


export class VariableDeclarationContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public simpleIdentifier(): SimpleIdentifierContext {
        return this.getRuleContext(0, SimpleIdentifierContext)!;
    }
    public annotation(): AnnotationContext[];
    public annotation(i: number): AnnotationContext | null;
    public annotation(i?: number): AnnotationContext[] | AnnotationContext | null {
        if (i === undefined) {
            return this.getRuleContexts(AnnotationContext);
        }

        return this.getRuleContext(i, AnnotationContext);
    }
    public COLON(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.COLON, 0);
    }
    public type(): TypeContext | null {
        return this.getRuleContext(0, TypeContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_variableDeclaration;
    }
}


export class MultiVariableDeclarationContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public LPAREN(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.LPAREN, 0);
    }
    public LSQUARE(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.LSQUARE, 0);
    }
    public RPAREN(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.RPAREN, 0);
    }
    public RSQUARE(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.RSQUARE, 0);
    }
    public variableDeclaration(): VariableDeclarationContext[];
    public variableDeclaration(i: number): VariableDeclarationContext | null;
    public variableDeclaration(i?: number): VariableDeclarationContext[] | VariableDeclarationContext | null {
        if (i === undefined) {
            return this.getRuleContexts(VariableDeclarationContext);
        }

        return this.getRuleContext(i, VariableDeclarationContext);
    }
    public destructuringEntry(): DestructuringEntryContext[];
    public destructuringEntry(i: number): DestructuringEntryContext | null;
    public destructuringEntry(i?: number): DestructuringEntryContext[] | DestructuringEntryContext | null {
        if (i === undefined) {
            return this.getRuleContexts(DestructuringEntryContext);
        }

        return this.getRuleContext(i, DestructuringEntryContext);
    }
    public COMMA(): antlr.TerminalNode[];
    public COMMA(i: number): antlr.TerminalNode | null;
    public COMMA(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(KotlinParser.COMMA);
    	} else {
    		return this.getToken(KotlinParser.COMMA, i);
    	}
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_multiVariableDeclaration;
    }
}


export class PropertyDelegateContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public BY(): antlr.TerminalNode {
        return this.getToken(KotlinParser.BY, 0)!;
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_propertyDelegate;
    }
}


export class GetterContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public GET(): antlr.TerminalNode {
        return this.getToken(KotlinParser.GET, 0)!;
    }
    public modifiers(): ModifiersContext | null {
        return this.getRuleContext(0, ModifiersContext);
    }
    public LPAREN(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.LPAREN, 0);
    }
    public RPAREN(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.RPAREN, 0);
    }
    public functionBody(): FunctionBodyContext | null {
        return this.getRuleContext(0, FunctionBodyContext);
    }
    public COLON(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.COLON, 0);
    }
    public type(): TypeContext | null {
        return this.getRuleContext(0, TypeContext);
    }
    public functionContract(): FunctionContractContext | null {
        return this.getRuleContext(0, FunctionContractContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_getter;
    }
}


export class SetterContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public SET(): antlr.TerminalNode {
        return this.getToken(KotlinParser.SET, 0)!;
    }
    public modifiers(): ModifiersContext | null {
        return this.getRuleContext(0, ModifiersContext);
    }
    public LPAREN(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.LPAREN, 0);
    }
    public functionValueParameterWithOptionalType(): FunctionValueParameterWithOptionalTypeContext | null {
        return this.getRuleContext(0, FunctionValueParameterWithOptionalTypeContext);
    }
    public RPAREN(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.RPAREN, 0);
    }
    public functionBody(): FunctionBodyContext | null {
        return this.getRuleContext(0, FunctionBodyContext);
    }
    public COMMA(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.COMMA, 0);
    }
    public COLON(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.COLON, 0);
    }
    public type(): TypeContext | null {
        return this.getRuleContext(0, TypeContext);
    }
    public functionContract(): FunctionContractContext | null {
        return this.getRuleContext(0, FunctionContractContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_setter;
    }
}


export class BackingFieldContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public FIELD(): antlr.TerminalNode {
        return this.getToken(KotlinParser.FIELD, 0)!;
    }
    public modifiers(): ModifiersContext | null {
        return this.getRuleContext(0, ModifiersContext);
    }
    public COLON(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.COLON, 0);
    }
    public type(): TypeContext | null {
        return this.getRuleContext(0, TypeContext);
    }
    public ASSIGNMENT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.ASSIGNMENT, 0);
    }
    public expression(): ExpressionContext | null {
        return this.getRuleContext(0, ExpressionContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_backingField;
    }
}


export class DestructuringEntryContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public variableDeclaration(): VariableDeclarationContext {
        return this.getRuleContext(0, VariableDeclarationContext)!;
    }
    public modifiers(): ModifiersContext | null {
        return this.getRuleContext(0, ModifiersContext);
    }
    public ASSIGNMENT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.ASSIGNMENT, 0);
    }
    public simpleIdentifier(): SimpleIdentifierContext | null {
        return this.getRuleContext(0, SimpleIdentifierContext);
    }
    public VAL(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.VAL, 0);
    }
    public VAR(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.VAR, 0);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_destructuringEntry;
    }
}


export class TypeContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public functionType(): FunctionTypeContext | null {
        return this.getRuleContext(0, FunctionTypeContext);
    }
    public nullableType(): NullableTypeContext | null {
        return this.getRuleContext(0, NullableTypeContext);
    }
    public definitelyNonNullableType(): DefinitelyNonNullableTypeContext | null {
        return this.getRuleContext(0, DefinitelyNonNullableTypeContext);
    }
    public parenthesizedType(): ParenthesizedTypeContext | null {
        return this.getRuleContext(0, ParenthesizedTypeContext);
    }
    public typeReference(): TypeReferenceContext | null {
        return this.getRuleContext(0, TypeReferenceContext);
    }
    public typeModifiers(): TypeModifiersContext | null {
        return this.getRuleContext(0, TypeModifiersContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_type;
    }
}


export class TypeReferenceContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public userType(): UserTypeContext {
        return this.getRuleContext(0, UserTypeContext)!;
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_typeReference;
    }
}


export class NullableTypeContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public typeReference(): TypeReferenceContext | null {
        return this.getRuleContext(0, TypeReferenceContext);
    }
    public parenthesizedType(): ParenthesizedTypeContext | null {
        return this.getRuleContext(0, ParenthesizedTypeContext);
    }
    public quest(): QuestContext[];
    public quest(i: number): QuestContext | null;
    public quest(i?: number): QuestContext[] | QuestContext | null {
        if (i === undefined) {
            return this.getRuleContexts(QuestContext);
        }

        return this.getRuleContext(i, QuestContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_nullableType;
    }
}


export class QuestContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public QUEST_NO_WS(): antlr.TerminalNode {
        return this.getToken(KotlinParser.QUEST_NO_WS, 0)!;
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_quest;
    }
}


export class UserTypeContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public simpleUserType(): SimpleUserTypeContext[];
    public simpleUserType(i: number): SimpleUserTypeContext | null;
    public simpleUserType(i?: number): SimpleUserTypeContext[] | SimpleUserTypeContext | null {
        if (i === undefined) {
            return this.getRuleContexts(SimpleUserTypeContext);
        }

        return this.getRuleContext(i, SimpleUserTypeContext);
    }
    public DOT(): antlr.TerminalNode[];
    public DOT(i: number): antlr.TerminalNode | null;
    public DOT(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(KotlinParser.DOT);
    	} else {
    		return this.getToken(KotlinParser.DOT, i);
    	}
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_userType;
    }
}


export class SimpleUserTypeContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public simpleIdentifier(): SimpleIdentifierContext {
        return this.getRuleContext(0, SimpleIdentifierContext)!;
    }
    public typeArguments(): TypeArgumentsContext | null {
        return this.getRuleContext(0, TypeArgumentsContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_simpleUserType;
    }
}


export class TypeArgumentsContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public LANGLE(): antlr.TerminalNode {
        return this.getToken(KotlinParser.LANGLE, 0)!;
    }
    public typeProjection(): TypeProjectionContext[];
    public typeProjection(i: number): TypeProjectionContext | null;
    public typeProjection(i?: number): TypeProjectionContext[] | TypeProjectionContext | null {
        if (i === undefined) {
            return this.getRuleContexts(TypeProjectionContext);
        }

        return this.getRuleContext(i, TypeProjectionContext);
    }
    public RANGLE(): antlr.TerminalNode {
        return this.getToken(KotlinParser.RANGLE, 0)!;
    }
    public COMMA(): antlr.TerminalNode[];
    public COMMA(i: number): antlr.TerminalNode | null;
    public COMMA(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(KotlinParser.COMMA);
    	} else {
    		return this.getToken(KotlinParser.COMMA, i);
    	}
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_typeArguments;
    }
}


export class TypeProjectionContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public MULT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.MULT, 0);
    }
    public type(): TypeContext | null {
        return this.getRuleContext(0, TypeContext);
    }
    public typeProjectionModifiers(): TypeProjectionModifiersContext | null {
        return this.getRuleContext(0, TypeProjectionModifiersContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_typeProjection;
    }
}


export class TypeProjectionModifiersContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public typeProjectionModifier(): TypeProjectionModifierContext[];
    public typeProjectionModifier(i: number): TypeProjectionModifierContext | null;
    public typeProjectionModifier(i?: number): TypeProjectionModifierContext[] | TypeProjectionModifierContext | null {
        if (i === undefined) {
            return this.getRuleContexts(TypeProjectionModifierContext);
        }

        return this.getRuleContext(i, TypeProjectionModifierContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_typeProjectionModifiers;
    }
}


export class TypeProjectionModifierContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public varianceModifier(): VarianceModifierContext | null {
        return this.getRuleContext(0, VarianceModifierContext);
    }
    public annotation(): AnnotationContext | null {
        return this.getRuleContext(0, AnnotationContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_typeProjectionModifier;
    }
}


export class FunctionTypeContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public functionTypeParameters(): FunctionTypeParametersContext {
        return this.getRuleContext(0, FunctionTypeParametersContext)!;
    }
    public ARROW(): antlr.TerminalNode {
        return this.getToken(KotlinParser.ARROW, 0)!;
    }
    public type(): TypeContext {
        return this.getRuleContext(0, TypeContext)!;
    }
    public contextParameters(): ContextParametersContext | null {
        return this.getRuleContext(0, ContextParametersContext);
    }
    public receiverType(): ReceiverTypeContext | null {
        return this.getRuleContext(0, ReceiverTypeContext);
    }
    public DOT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.DOT, 0);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_functionType;
    }
}


export class FunctionTypeParametersContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public LPAREN(): antlr.TerminalNode {
        return this.getToken(KotlinParser.LPAREN, 0)!;
    }
    public RPAREN(): antlr.TerminalNode {
        return this.getToken(KotlinParser.RPAREN, 0)!;
    }
    public parameter(): ParameterContext[];
    public parameter(i: number): ParameterContext | null;
    public parameter(i?: number): ParameterContext[] | ParameterContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ParameterContext);
        }

        return this.getRuleContext(i, ParameterContext);
    }
    public type_(): TypeContext[];
    public type_(i: number): TypeContext | null;
    public type_(i?: number): TypeContext[] | TypeContext | null {
        if (i === undefined) {
            return this.getRuleContexts(TypeContext);
        }

        return this.getRuleContext(i, TypeContext);
    }
    public COMMA(): antlr.TerminalNode[];
    public COMMA(i: number): antlr.TerminalNode | null;
    public COMMA(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(KotlinParser.COMMA);
    	} else {
    		return this.getToken(KotlinParser.COMMA, i);
    	}
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_functionTypeParameters;
    }
}


export class ParenthesizedTypeContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public LPAREN(): antlr.TerminalNode {
        return this.getToken(KotlinParser.LPAREN, 0)!;
    }
    public type(): TypeContext {
        return this.getRuleContext(0, TypeContext)!;
    }
    public RPAREN(): antlr.TerminalNode {
        return this.getToken(KotlinParser.RPAREN, 0)!;
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_parenthesizedType;
    }
}


export class ReceiverTypeContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public nullableType(): NullableTypeContext | null {
        return this.getRuleContext(0, NullableTypeContext);
    }
    public parenthesizedType(): ParenthesizedTypeContext | null {
        return this.getRuleContext(0, ParenthesizedTypeContext);
    }
    public typeReference(): TypeReferenceContext | null {
        return this.getRuleContext(0, TypeReferenceContext);
    }
    public typeModifiers(): TypeModifiersContext | null {
        return this.getRuleContext(0, TypeModifiersContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_receiverType;
    }
}


export class ParenthesizedUserTypeContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public LPAREN(): antlr.TerminalNode {
        return this.getToken(KotlinParser.LPAREN, 0)!;
    }
    public RPAREN(): antlr.TerminalNode {
        return this.getToken(KotlinParser.RPAREN, 0)!;
    }
    public userType(): UserTypeContext | null {
        return this.getRuleContext(0, UserTypeContext);
    }
    public parenthesizedUserType(): ParenthesizedUserTypeContext | null {
        return this.getRuleContext(0, ParenthesizedUserTypeContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_parenthesizedUserType;
    }
}


export class DefinitelyNonNullableTypeContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public AMP(): antlr.TerminalNode {
        return this.getToken(KotlinParser.AMP, 0)!;
    }
    public nullableType(): NullableTypeContext | null {
        return this.getRuleContext(0, NullableTypeContext);
    }
    public userType(): UserTypeContext[];
    public userType(i: number): UserTypeContext | null;
    public userType(i?: number): UserTypeContext[] | UserTypeContext | null {
        if (i === undefined) {
            return this.getRuleContexts(UserTypeContext);
        }

        return this.getRuleContext(i, UserTypeContext);
    }
    public parenthesizedUserType(): ParenthesizedUserTypeContext[];
    public parenthesizedUserType(i: number): ParenthesizedUserTypeContext | null;
    public parenthesizedUserType(i?: number): ParenthesizedUserTypeContext[] | ParenthesizedUserTypeContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ParenthesizedUserTypeContext);
        }

        return this.getRuleContext(i, ParenthesizedUserTypeContext);
    }
    public parenthesizedType(): ParenthesizedTypeContext | null {
        return this.getRuleContext(0, ParenthesizedTypeContext);
    }
    public type(): TypeContext | null {
        return this.getRuleContext(0, TypeContext);
    }
    public typeModifiers(): TypeModifiersContext | null {
        return this.getRuleContext(0, TypeModifiersContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_definitelyNonNullableType;
    }
}


export class StatementsContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public semis(): SemisContext[];
    public semis(i: number): SemisContext | null;
    public semis(i?: number): SemisContext[] | SemisContext | null {
        if (i === undefined) {
            return this.getRuleContexts(SemisContext);
        }

        return this.getRuleContext(i, SemisContext);
    }
    public statement(): StatementContext[];
    public statement(i: number): StatementContext | null;
    public statement(i?: number): StatementContext[] | StatementContext | null {
        if (i === undefined) {
            return this.getRuleContexts(StatementContext);
        }

        return this.getRuleContext(i, StatementContext);
    }
    public unparsed(): UnparsedContext[];
    public unparsed(i: number): UnparsedContext | null;
    public unparsed(i?: number): UnparsedContext[] | UnparsedContext | null {
        if (i === undefined) {
            return this.getRuleContexts(UnparsedContext);
        }

        return this.getRuleContext(i, UnparsedContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_statements;
    }
}


export class StatementContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public declaration(): DeclarationContext | null {
        return this.getRuleContext(0, DeclarationContext);
    }
    public assignment(): AssignmentContext | null {
        return this.getRuleContext(0, AssignmentContext);
    }
    public loopStatement(): LoopStatementContext | null {
        return this.getRuleContext(0, LoopStatementContext);
    }
    public expression(): ExpressionContext | null {
        return this.getRuleContext(0, ExpressionContext);
    }
    public label(): LabelContext[];
    public label(i: number): LabelContext | null;
    public label(i?: number): LabelContext[] | LabelContext | null {
        if (i === undefined) {
            return this.getRuleContexts(LabelContext);
        }

        return this.getRuleContext(i, LabelContext);
    }
    public annotation(): AnnotationContext[];
    public annotation(i: number): AnnotationContext | null;
    public annotation(i?: number): AnnotationContext[] | AnnotationContext | null {
        if (i === undefined) {
            return this.getRuleContexts(AnnotationContext);
        }

        return this.getRuleContext(i, AnnotationContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_statement;
    }
}


export class LabelContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public simpleIdentifier(): SimpleIdentifierContext {
        return this.getRuleContext(0, SimpleIdentifierContext)!;
    }
    public AT_NO_WS(): antlr.TerminalNode {
        return this.getToken(KotlinParser.AT_NO_WS, 0)!;
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_label;
    }
}


export class ControlStructureBodyContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public block(): BlockContext | null {
        return this.getRuleContext(0, BlockContext);
    }
    public annotation(): AnnotationContext[];
    public annotation(i: number): AnnotationContext | null;
    public annotation(i?: number): AnnotationContext[] | AnnotationContext | null {
        if (i === undefined) {
            return this.getRuleContexts(AnnotationContext);
        }

        return this.getRuleContext(i, AnnotationContext);
    }
    public label(): LabelContext[];
    public label(i: number): LabelContext | null;
    public label(i?: number): LabelContext[] | LabelContext | null {
        if (i === undefined) {
            return this.getRuleContexts(LabelContext);
        }

        return this.getRuleContext(i, LabelContext);
    }
    public statement(): StatementContext | null {
        return this.getRuleContext(0, StatementContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_controlStructureBody;
    }
}


export class BlockContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public LCURL(): antlr.TerminalNode {
        return this.getToken(KotlinParser.LCURL, 0)!;
    }
    public statements(): StatementsContext {
        return this.getRuleContext(0, StatementsContext)!;
    }
    public RCURL(): antlr.TerminalNode {
        return this.getToken(KotlinParser.RCURL, 0)!;
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_block;
    }
}


export class LoopStatementContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public forStatement(): ForStatementContext | null {
        return this.getRuleContext(0, ForStatementContext);
    }
    public whileStatement(): WhileStatementContext | null {
        return this.getRuleContext(0, WhileStatementContext);
    }
    public doWhileStatement(): DoWhileStatementContext | null {
        return this.getRuleContext(0, DoWhileStatementContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_loopStatement;
    }
}


export class ForStatementContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public FOR(): antlr.TerminalNode {
        return this.getToken(KotlinParser.FOR, 0)!;
    }
    public LPAREN(): antlr.TerminalNode {
        return this.getToken(KotlinParser.LPAREN, 0)!;
    }
    public IN(): antlr.TerminalNode {
        return this.getToken(KotlinParser.IN, 0)!;
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public RPAREN(): antlr.TerminalNode {
        return this.getToken(KotlinParser.RPAREN, 0)!;
    }
    public variableDeclaration(): VariableDeclarationContext | null {
        return this.getRuleContext(0, VariableDeclarationContext);
    }
    public multiVariableDeclaration(): MultiVariableDeclarationContext | null {
        return this.getRuleContext(0, MultiVariableDeclarationContext);
    }
    public controlStructureBody(): ControlStructureBodyContext | null {
        return this.getRuleContext(0, ControlStructureBodyContext);
    }
    public modifiers(): ModifiersContext | null {
        return this.getRuleContext(0, ModifiersContext);
    }
    public VAL(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.VAL, 0);
    }
    public VAR(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.VAR, 0);
    }
    public COLON(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.COLON, 0);
    }
    public type(): TypeContext | null {
        return this.getRuleContext(0, TypeContext);
    }
    public annotation(): AnnotationContext[];
    public annotation(i: number): AnnotationContext | null;
    public annotation(i?: number): AnnotationContext[] | AnnotationContext | null {
        if (i === undefined) {
            return this.getRuleContexts(AnnotationContext);
        }

        return this.getRuleContext(i, AnnotationContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_forStatement;
    }
}


export class WhileStatementContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public WHILE(): antlr.TerminalNode {
        return this.getToken(KotlinParser.WHILE, 0)!;
    }
    public LPAREN(): antlr.TerminalNode {
        return this.getToken(KotlinParser.LPAREN, 0)!;
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public RPAREN(): antlr.TerminalNode {
        return this.getToken(KotlinParser.RPAREN, 0)!;
    }
    public controlStructureBody(): ControlStructureBodyContext | null {
        return this.getRuleContext(0, ControlStructureBodyContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_whileStatement;
    }
}


export class DoWhileStatementContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public DO(): antlr.TerminalNode {
        return this.getToken(KotlinParser.DO, 0)!;
    }
    public WHILE(): antlr.TerminalNode {
        return this.getToken(KotlinParser.WHILE, 0)!;
    }
    public LPAREN(): antlr.TerminalNode {
        return this.getToken(KotlinParser.LPAREN, 0)!;
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public RPAREN(): antlr.TerminalNode {
        return this.getToken(KotlinParser.RPAREN, 0)!;
    }
    public controlStructureBody(): ControlStructureBodyContext | null {
        return this.getRuleContext(0, ControlStructureBodyContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_doWhileStatement;
    }
}


export class AssignmentContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public directlyAssignableExpression(): DirectlyAssignableExpressionContext | null {
        return this.getRuleContext(0, DirectlyAssignableExpressionContext);
    }
    public ASSIGNMENT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.ASSIGNMENT, 0);
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public assignableExpression(): AssignableExpressionContext | null {
        return this.getRuleContext(0, AssignableExpressionContext);
    }
    public assignmentAndOperator(): AssignmentAndOperatorContext | null {
        return this.getRuleContext(0, AssignmentAndOperatorContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_assignment;
    }
}


export class DirectlyAssignableExpressionContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public postfixUnaryExpression(): PostfixUnaryExpressionContext | null {
        return this.getRuleContext(0, PostfixUnaryExpressionContext);
    }
    public assignableSuffix(): AssignableSuffixContext | null {
        return this.getRuleContext(0, AssignableSuffixContext);
    }
    public simpleIdentifier(): SimpleIdentifierContext | null {
        return this.getRuleContext(0, SimpleIdentifierContext);
    }
    public parenthesizedDirectlyAssignableExpression(): ParenthesizedDirectlyAssignableExpressionContext | null {
        return this.getRuleContext(0, ParenthesizedDirectlyAssignableExpressionContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_directlyAssignableExpression;
    }
}


export class ParenthesizedDirectlyAssignableExpressionContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public LPAREN(): antlr.TerminalNode {
        return this.getToken(KotlinParser.LPAREN, 0)!;
    }
    public directlyAssignableExpression(): DirectlyAssignableExpressionContext {
        return this.getRuleContext(0, DirectlyAssignableExpressionContext)!;
    }
    public RPAREN(): antlr.TerminalNode {
        return this.getToken(KotlinParser.RPAREN, 0)!;
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_parenthesizedDirectlyAssignableExpression;
    }
}


export class AssignableExpressionContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public prefixUnaryExpression(): PrefixUnaryExpressionContext {
        return this.getRuleContext(0, PrefixUnaryExpressionContext)!;
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_assignableExpression;
    }
}


export class AssignableSuffixContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public typeArguments(): TypeArgumentsContext | null {
        return this.getRuleContext(0, TypeArgumentsContext);
    }
    public indexingSuffix(): IndexingSuffixContext | null {
        return this.getRuleContext(0, IndexingSuffixContext);
    }
    public navigationSuffix(): NavigationSuffixContext | null {
        return this.getRuleContext(0, NavigationSuffixContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_assignableSuffix;
    }
}


export class SemiContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public SEMICOLON(): antlr.TerminalNode {
        return this.getToken(KotlinParser.SEMICOLON, 0)!;
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_semi;
    }
}


export class SemisContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public SEMICOLON(): antlr.TerminalNode[];
    public SEMICOLON(i: number): antlr.TerminalNode | null;
    public SEMICOLON(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(KotlinParser.SEMICOLON);
    	} else {
    		return this.getToken(KotlinParser.SEMICOLON, i);
    	}
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_semis;
    }
}


export class ExpressionContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public disjunction(): DisjunctionContext[];
    public disjunction(i: number): DisjunctionContext | null;
    public disjunction(i?: number): DisjunctionContext[] | DisjunctionContext | null {
        if (i === undefined) {
            return this.getRuleContexts(DisjunctionContext);
        }

        return this.getRuleContext(i, DisjunctionContext);
    }
    public ASSIGNMENT(): antlr.TerminalNode[];
    public ASSIGNMENT(i: number): antlr.TerminalNode | null;
    public ASSIGNMENT(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(KotlinParser.ASSIGNMENT);
    	} else {
    		return this.getToken(KotlinParser.ASSIGNMENT, i);
    	}
    }
    public assignmentAndOperator(): AssignmentAndOperatorContext[];
    public assignmentAndOperator(i: number): AssignmentAndOperatorContext | null;
    public assignmentAndOperator(i?: number): AssignmentAndOperatorContext[] | AssignmentAndOperatorContext | null {
        if (i === undefined) {
            return this.getRuleContexts(AssignmentAndOperatorContext);
        }

        return this.getRuleContext(i, AssignmentAndOperatorContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_expression;
    }
}


export class DisjunctionContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public conjunction(): ConjunctionContext[];
    public conjunction(i: number): ConjunctionContext | null;
    public conjunction(i?: number): ConjunctionContext[] | ConjunctionContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ConjunctionContext);
        }

        return this.getRuleContext(i, ConjunctionContext);
    }
    public DISJ(): antlr.TerminalNode[];
    public DISJ(i: number): antlr.TerminalNode | null;
    public DISJ(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(KotlinParser.DISJ);
    	} else {
    		return this.getToken(KotlinParser.DISJ, i);
    	}
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_disjunction;
    }
}


export class ConjunctionContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public equality(): EqualityContext[];
    public equality(i: number): EqualityContext | null;
    public equality(i?: number): EqualityContext[] | EqualityContext | null {
        if (i === undefined) {
            return this.getRuleContexts(EqualityContext);
        }

        return this.getRuleContext(i, EqualityContext);
    }
    public CONJ(): antlr.TerminalNode[];
    public CONJ(i: number): antlr.TerminalNode | null;
    public CONJ(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(KotlinParser.CONJ);
    	} else {
    		return this.getToken(KotlinParser.CONJ, i);
    	}
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_conjunction;
    }
}


export class EqualityContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public comparison(): ComparisonContext[];
    public comparison(i: number): ComparisonContext | null;
    public comparison(i?: number): ComparisonContext[] | ComparisonContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ComparisonContext);
        }

        return this.getRuleContext(i, ComparisonContext);
    }
    public equalityOperator(): EqualityOperatorContext[];
    public equalityOperator(i: number): EqualityOperatorContext | null;
    public equalityOperator(i?: number): EqualityOperatorContext[] | EqualityOperatorContext | null {
        if (i === undefined) {
            return this.getRuleContexts(EqualityOperatorContext);
        }

        return this.getRuleContext(i, EqualityOperatorContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_equality;
    }
}


export class ComparisonContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public genericCallLikeComparison(): GenericCallLikeComparisonContext[];
    public genericCallLikeComparison(i: number): GenericCallLikeComparisonContext | null;
    public genericCallLikeComparison(i?: number): GenericCallLikeComparisonContext[] | GenericCallLikeComparisonContext | null {
        if (i === undefined) {
            return this.getRuleContexts(GenericCallLikeComparisonContext);
        }

        return this.getRuleContext(i, GenericCallLikeComparisonContext);
    }
    public comparisonOperator(): ComparisonOperatorContext[];
    public comparisonOperator(i: number): ComparisonOperatorContext | null;
    public comparisonOperator(i?: number): ComparisonOperatorContext[] | ComparisonOperatorContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ComparisonOperatorContext);
        }

        return this.getRuleContext(i, ComparisonOperatorContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_comparison;
    }
}


export class GenericCallLikeComparisonContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public infixOperation(): InfixOperationContext {
        return this.getRuleContext(0, InfixOperationContext)!;
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_genericCallLikeComparison;
    }
}


export class InfixOperationContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public elvisExpression(): ElvisExpressionContext[];
    public elvisExpression(i: number): ElvisExpressionContext | null;
    public elvisExpression(i?: number): ElvisExpressionContext[] | ElvisExpressionContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ElvisExpressionContext);
        }

        return this.getRuleContext(i, ElvisExpressionContext);
    }
    public inOperator(): InOperatorContext[];
    public inOperator(i: number): InOperatorContext | null;
    public inOperator(i?: number): InOperatorContext[] | InOperatorContext | null {
        if (i === undefined) {
            return this.getRuleContexts(InOperatorContext);
        }

        return this.getRuleContext(i, InOperatorContext);
    }
    public isOperator(): IsOperatorContext[];
    public isOperator(i: number): IsOperatorContext | null;
    public isOperator(i?: number): IsOperatorContext[] | IsOperatorContext | null {
        if (i === undefined) {
            return this.getRuleContexts(IsOperatorContext);
        }

        return this.getRuleContext(i, IsOperatorContext);
    }
    public type_(): TypeContext[];
    public type_(i: number): TypeContext | null;
    public type_(i?: number): TypeContext[] | TypeContext | null {
        if (i === undefined) {
            return this.getRuleContexts(TypeContext);
        }

        return this.getRuleContext(i, TypeContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_infixOperation;
    }
}


export class ElvisExpressionContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public infixFunctionCall(): InfixFunctionCallContext[];
    public infixFunctionCall(i: number): InfixFunctionCallContext | null;
    public infixFunctionCall(i?: number): InfixFunctionCallContext[] | InfixFunctionCallContext | null {
        if (i === undefined) {
            return this.getRuleContexts(InfixFunctionCallContext);
        }

        return this.getRuleContext(i, InfixFunctionCallContext);
    }
    public elvis(): ElvisContext[];
    public elvis(i: number): ElvisContext | null;
    public elvis(i?: number): ElvisContext[] | ElvisContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ElvisContext);
        }

        return this.getRuleContext(i, ElvisContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_elvisExpression;
    }
}


export class ElvisContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public QUEST_NO_WS(): antlr.TerminalNode {
        return this.getToken(KotlinParser.QUEST_NO_WS, 0)!;
    }
    public COLON(): antlr.TerminalNode {
        return this.getToken(KotlinParser.COLON, 0)!;
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_elvis;
    }
}


export class InfixFunctionCallContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public rangeExpression(): RangeExpressionContext[];
    public rangeExpression(i: number): RangeExpressionContext | null;
    public rangeExpression(i?: number): RangeExpressionContext[] | RangeExpressionContext | null {
        if (i === undefined) {
            return this.getRuleContexts(RangeExpressionContext);
        }

        return this.getRuleContext(i, RangeExpressionContext);
    }
    public simpleIdentifier(): SimpleIdentifierContext[];
    public simpleIdentifier(i: number): SimpleIdentifierContext | null;
    public simpleIdentifier(i?: number): SimpleIdentifierContext[] | SimpleIdentifierContext | null {
        if (i === undefined) {
            return this.getRuleContexts(SimpleIdentifierContext);
        }

        return this.getRuleContext(i, SimpleIdentifierContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_infixFunctionCall;
    }
}


export class RangeExpressionContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public additiveExpression(): AdditiveExpressionContext[];
    public additiveExpression(i: number): AdditiveExpressionContext | null;
    public additiveExpression(i?: number): AdditiveExpressionContext[] | AdditiveExpressionContext | null {
        if (i === undefined) {
            return this.getRuleContexts(AdditiveExpressionContext);
        }

        return this.getRuleContext(i, AdditiveExpressionContext);
    }
    public RANGE(): antlr.TerminalNode[];
    public RANGE(i: number): antlr.TerminalNode | null;
    public RANGE(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(KotlinParser.RANGE);
    	} else {
    		return this.getToken(KotlinParser.RANGE, i);
    	}
    }
    public RANGE_UNTIL(): antlr.TerminalNode[];
    public RANGE_UNTIL(i: number): antlr.TerminalNode | null;
    public RANGE_UNTIL(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(KotlinParser.RANGE_UNTIL);
    	} else {
    		return this.getToken(KotlinParser.RANGE_UNTIL, i);
    	}
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_rangeExpression;
    }
}


export class AdditiveExpressionContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public multiplicativeExpression(): MultiplicativeExpressionContext[];
    public multiplicativeExpression(i: number): MultiplicativeExpressionContext | null;
    public multiplicativeExpression(i?: number): MultiplicativeExpressionContext[] | MultiplicativeExpressionContext | null {
        if (i === undefined) {
            return this.getRuleContexts(MultiplicativeExpressionContext);
        }

        return this.getRuleContext(i, MultiplicativeExpressionContext);
    }
    public additiveOperator(): AdditiveOperatorContext[];
    public additiveOperator(i: number): AdditiveOperatorContext | null;
    public additiveOperator(i?: number): AdditiveOperatorContext[] | AdditiveOperatorContext | null {
        if (i === undefined) {
            return this.getRuleContexts(AdditiveOperatorContext);
        }

        return this.getRuleContext(i, AdditiveOperatorContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_additiveExpression;
    }
}


export class MultiplicativeExpressionContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public asExpression(): AsExpressionContext[];
    public asExpression(i: number): AsExpressionContext | null;
    public asExpression(i?: number): AsExpressionContext[] | AsExpressionContext | null {
        if (i === undefined) {
            return this.getRuleContexts(AsExpressionContext);
        }

        return this.getRuleContext(i, AsExpressionContext);
    }
    public multiplicativeOperator(): MultiplicativeOperatorContext[];
    public multiplicativeOperator(i: number): MultiplicativeOperatorContext | null;
    public multiplicativeOperator(i?: number): MultiplicativeOperatorContext[] | MultiplicativeOperatorContext | null {
        if (i === undefined) {
            return this.getRuleContexts(MultiplicativeOperatorContext);
        }

        return this.getRuleContext(i, MultiplicativeOperatorContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_multiplicativeExpression;
    }
}


export class AsExpressionContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public prefixUnaryExpression(): PrefixUnaryExpressionContext {
        return this.getRuleContext(0, PrefixUnaryExpressionContext)!;
    }
    public asOperator(): AsOperatorContext[];
    public asOperator(i: number): AsOperatorContext | null;
    public asOperator(i?: number): AsOperatorContext[] | AsOperatorContext | null {
        if (i === undefined) {
            return this.getRuleContexts(AsOperatorContext);
        }

        return this.getRuleContext(i, AsOperatorContext);
    }
    public type_(): TypeContext[];
    public type_(i: number): TypeContext | null;
    public type_(i?: number): TypeContext[] | TypeContext | null {
        if (i === undefined) {
            return this.getRuleContexts(TypeContext);
        }

        return this.getRuleContext(i, TypeContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_asExpression;
    }
}


export class PrefixUnaryExpressionContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public postfixUnaryExpression(): PostfixUnaryExpressionContext {
        return this.getRuleContext(0, PostfixUnaryExpressionContext)!;
    }
    public unaryPrefix(): UnaryPrefixContext[];
    public unaryPrefix(i: number): UnaryPrefixContext | null;
    public unaryPrefix(i?: number): UnaryPrefixContext[] | UnaryPrefixContext | null {
        if (i === undefined) {
            return this.getRuleContexts(UnaryPrefixContext);
        }

        return this.getRuleContext(i, UnaryPrefixContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_prefixUnaryExpression;
    }
}


export class UnaryPrefixContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public annotation(): AnnotationContext | null {
        return this.getRuleContext(0, AnnotationContext);
    }
    public label(): LabelContext | null {
        return this.getRuleContext(0, LabelContext);
    }
    public prefixUnaryOperator(): PrefixUnaryOperatorContext | null {
        return this.getRuleContext(0, PrefixUnaryOperatorContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_unaryPrefix;
    }
}


export class PostfixUnaryExpressionContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public primaryExpression(): PrimaryExpressionContext {
        return this.getRuleContext(0, PrimaryExpressionContext)!;
    }
    public postfixUnarySuffix(): PostfixUnarySuffixContext[];
    public postfixUnarySuffix(i: number): PostfixUnarySuffixContext | null;
    public postfixUnarySuffix(i?: number): PostfixUnarySuffixContext[] | PostfixUnarySuffixContext | null {
        if (i === undefined) {
            return this.getRuleContexts(PostfixUnarySuffixContext);
        }

        return this.getRuleContext(i, PostfixUnarySuffixContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_postfixUnaryExpression;
    }
}


export class PostfixUnarySuffixContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public postfixUnaryOperator(): PostfixUnaryOperatorContext | null {
        return this.getRuleContext(0, PostfixUnaryOperatorContext);
    }
    public typeArguments(): TypeArgumentsContext | null {
        return this.getRuleContext(0, TypeArgumentsContext);
    }
    public callSuffix(): CallSuffixContext | null {
        return this.getRuleContext(0, CallSuffixContext);
    }
    public indexingSuffix(): IndexingSuffixContext | null {
        return this.getRuleContext(0, IndexingSuffixContext);
    }
    public navigationSuffix(): NavigationSuffixContext | null {
        return this.getRuleContext(0, NavigationSuffixContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_postfixUnarySuffix;
    }
}


export class IndexingSuffixContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public LSQUARE(): antlr.TerminalNode {
        return this.getToken(KotlinParser.LSQUARE, 0)!;
    }
    public expression(): ExpressionContext[];
    public expression(i: number): ExpressionContext | null;
    public expression(i?: number): ExpressionContext[] | ExpressionContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ExpressionContext);
        }

        return this.getRuleContext(i, ExpressionContext);
    }
    public RSQUARE(): antlr.TerminalNode {
        return this.getToken(KotlinParser.RSQUARE, 0)!;
    }
    public COMMA(): antlr.TerminalNode[];
    public COMMA(i: number): antlr.TerminalNode | null;
    public COMMA(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(KotlinParser.COMMA);
    	} else {
    		return this.getToken(KotlinParser.COMMA, i);
    	}
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_indexingSuffix;
    }
}


export class NavigationSuffixContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public memberAccessOperator(): MemberAccessOperatorContext {
        return this.getRuleContext(0, MemberAccessOperatorContext)!;
    }
    public simpleIdentifier(): SimpleIdentifierContext | null {
        return this.getRuleContext(0, SimpleIdentifierContext);
    }
    public CLASS(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.CLASS, 0);
    }
    public parenthesizedExpression(): ParenthesizedExpressionContext | null {
        return this.getRuleContext(0, ParenthesizedExpressionContext);
    }
    public primaryExpression(): PrimaryExpressionContext | null {
        return this.getRuleContext(0, PrimaryExpressionContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_navigationSuffix;
    }
}


export class CallSuffixContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public valueArguments(): ValueArgumentsContext | null {
        return this.getRuleContext(0, ValueArgumentsContext);
    }
    public annotatedLambda(): AnnotatedLambdaContext | null {
        return this.getRuleContext(0, AnnotatedLambdaContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_callSuffix;
    }
}


export class AnnotatedLambdaContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public lambdaLiteral(): LambdaLiteralContext {
        return this.getRuleContext(0, LambdaLiteralContext)!;
    }
    public annotation(): AnnotationContext[];
    public annotation(i: number): AnnotationContext | null;
    public annotation(i?: number): AnnotationContext[] | AnnotationContext | null {
        if (i === undefined) {
            return this.getRuleContexts(AnnotationContext);
        }

        return this.getRuleContext(i, AnnotationContext);
    }
    public label(): LabelContext[];
    public label(i: number): LabelContext | null;
    public label(i?: number): LabelContext[] | LabelContext | null {
        if (i === undefined) {
            return this.getRuleContexts(LabelContext);
        }

        return this.getRuleContext(i, LabelContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_annotatedLambda;
    }
}


export class ValueArgumentsContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public LPAREN(): antlr.TerminalNode {
        return this.getToken(KotlinParser.LPAREN, 0)!;
    }
    public RPAREN(): antlr.TerminalNode {
        return this.getToken(KotlinParser.RPAREN, 0)!;
    }
    public valueArgument(): ValueArgumentContext[];
    public valueArgument(i: number): ValueArgumentContext | null;
    public valueArgument(i?: number): ValueArgumentContext[] | ValueArgumentContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ValueArgumentContext);
        }

        return this.getRuleContext(i, ValueArgumentContext);
    }
    public COMMA(): antlr.TerminalNode[];
    public COMMA(i: number): antlr.TerminalNode | null;
    public COMMA(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(KotlinParser.COMMA);
    	} else {
    		return this.getToken(KotlinParser.COMMA, i);
    	}
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_valueArguments;
    }
}


export class ValueArgumentContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public annotation(): AnnotationContext | null {
        return this.getRuleContext(0, AnnotationContext);
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public simpleIdentifier(): SimpleIdentifierContext | null {
        return this.getRuleContext(0, SimpleIdentifierContext);
    }
    public ASSIGNMENT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.ASSIGNMENT, 0);
    }
    public MULT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.MULT, 0);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_valueArgument;
    }
}


export class AssignmentAndOperatorContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public ADD_ASSIGNMENT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.ADD_ASSIGNMENT, 0);
    }
    public SUB_ASSIGNMENT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.SUB_ASSIGNMENT, 0);
    }
    public MULT_ASSIGNMENT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.MULT_ASSIGNMENT, 0);
    }
    public DIV_ASSIGNMENT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.DIV_ASSIGNMENT, 0);
    }
    public MOD_ASSIGNMENT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.MOD_ASSIGNMENT, 0);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_assignmentAndOperator;
    }
}


export class EqualityOperatorContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public EQEQ(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.EQEQ, 0);
    }
    public EXCL_EQ(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.EXCL_EQ, 0);
    }
    public EQEQEQ(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.EQEQEQ, 0);
    }
    public EXCL_EQEQ(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.EXCL_EQEQ, 0);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_equalityOperator;
    }
}


export class ComparisonOperatorContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public LANGLE(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.LANGLE, 0);
    }
    public RANGLE(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.RANGLE, 0);
    }
    public LE(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.LE, 0);
    }
    public GE(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.GE, 0);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_comparisonOperator;
    }
}


export class InOperatorContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public IN(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.IN, 0);
    }
    public NOT_IN(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.NOT_IN, 0);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_inOperator;
    }
}


export class IsOperatorContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public IS(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.IS, 0);
    }
    public NOT_IS(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.NOT_IS, 0);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_isOperator;
    }
}


export class AdditiveOperatorContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public ADD(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.ADD, 0);
    }
    public SUB(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.SUB, 0);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_additiveOperator;
    }
}


export class MultiplicativeOperatorContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public MULT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.MULT, 0);
    }
    public DIV(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.DIV, 0);
    }
    public MOD(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.MOD, 0);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_multiplicativeOperator;
    }
}


export class AsOperatorContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public AS(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.AS, 0);
    }
    public AS_SAFE(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.AS_SAFE, 0);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_asOperator;
    }
}


export class PrefixUnaryOperatorContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public ADD(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.ADD, 0);
    }
    public SUB(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.SUB, 0);
    }
    public INCR(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.INCR, 0);
    }
    public DECR(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.DECR, 0);
    }
    public excl(): ExclContext | null {
        return this.getRuleContext(0, ExclContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_prefixUnaryOperator;
    }
}


export class PostfixUnaryOperatorContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public INCR(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.INCR, 0);
    }
    public DECR(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.DECR, 0);
    }
    public EXCL_NO_WS(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.EXCL_NO_WS, 0);
    }
    public excl(): ExclContext | null {
        return this.getRuleContext(0, ExclContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_postfixUnaryOperator;
    }
}


export class ExclContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public EXCL_NO_WS(): antlr.TerminalNode {
        return this.getToken(KotlinParser.EXCL_NO_WS, 0)!;
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_excl;
    }
}


export class MemberAccessOperatorContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public DOT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.DOT, 0);
    }
    public safeNav(): SafeNavContext | null {
        return this.getRuleContext(0, SafeNavContext);
    }
    public COLONCOLON(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.COLONCOLON, 0);
    }
    public quest(): QuestContext[];
    public quest(i: number): QuestContext | null;
    public quest(i?: number): QuestContext[] | QuestContext | null {
        if (i === undefined) {
            return this.getRuleContexts(QuestContext);
        }

        return this.getRuleContext(i, QuestContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_memberAccessOperator;
    }
}


export class SafeNavContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public QUEST_NO_WS(): antlr.TerminalNode {
        return this.getToken(KotlinParser.QUEST_NO_WS, 0)!;
    }
    public DOT(): antlr.TerminalNode {
        return this.getToken(KotlinParser.DOT, 0)!;
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_safeNav;
    }
}


export class PrimaryExpressionContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public functionLiteral(): FunctionLiteralContext | null {
        return this.getRuleContext(0, FunctionLiteralContext);
    }
    public simpleIdentifier(): SimpleIdentifierContext | null {
        return this.getRuleContext(0, SimpleIdentifierContext);
    }
    public parenthesizedExpression(): ParenthesizedExpressionContext | null {
        return this.getRuleContext(0, ParenthesizedExpressionContext);
    }
    public literalConstant(): LiteralConstantContext | null {
        return this.getRuleContext(0, LiteralConstantContext);
    }
    public stringLiteral(): StringLiteralContext | null {
        return this.getRuleContext(0, StringLiteralContext);
    }
    public callableReference(): CallableReferenceContext | null {
        return this.getRuleContext(0, CallableReferenceContext);
    }
    public objectLiteral(): ObjectLiteralContext | null {
        return this.getRuleContext(0, ObjectLiteralContext);
    }
    public collectionLiteral(): CollectionLiteralContext | null {
        return this.getRuleContext(0, CollectionLiteralContext);
    }
    public thisExpression(): ThisExpressionContext | null {
        return this.getRuleContext(0, ThisExpressionContext);
    }
    public superExpression(): SuperExpressionContext | null {
        return this.getRuleContext(0, SuperExpressionContext);
    }
    public ifExpression(): IfExpressionContext | null {
        return this.getRuleContext(0, IfExpressionContext);
    }
    public whenExpression(): WhenExpressionContext | null {
        return this.getRuleContext(0, WhenExpressionContext);
    }
    public tryExpression(): TryExpressionContext | null {
        return this.getRuleContext(0, TryExpressionContext);
    }
    public jumpExpression(): JumpExpressionContext | null {
        return this.getRuleContext(0, JumpExpressionContext);
    }
    public loopStatement(): LoopStatementContext | null {
        return this.getRuleContext(0, LoopStatementContext);
    }
    public declaration(): DeclarationContext | null {
        return this.getRuleContext(0, DeclarationContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_primaryExpression;
    }
}


export class ParenthesizedExpressionContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public LPAREN(): antlr.TerminalNode {
        return this.getToken(KotlinParser.LPAREN, 0)!;
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public RPAREN(): antlr.TerminalNode {
        return this.getToken(KotlinParser.RPAREN, 0)!;
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_parenthesizedExpression;
    }
}


export class CollectionLiteralContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public LSQUARE(): antlr.TerminalNode {
        return this.getToken(KotlinParser.LSQUARE, 0)!;
    }
    public RSQUARE(): antlr.TerminalNode {
        return this.getToken(KotlinParser.RSQUARE, 0)!;
    }
    public expression(): ExpressionContext[];
    public expression(i: number): ExpressionContext | null;
    public expression(i?: number): ExpressionContext[] | ExpressionContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ExpressionContext);
        }

        return this.getRuleContext(i, ExpressionContext);
    }
    public COMMA(): antlr.TerminalNode[];
    public COMMA(i: number): antlr.TerminalNode | null;
    public COMMA(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(KotlinParser.COMMA);
    	} else {
    		return this.getToken(KotlinParser.COMMA, i);
    	}
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_collectionLiteral;
    }
}


export class LiteralConstantContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public IntegerLiteral(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.IntegerLiteral, 0);
    }
    public HexLiteral(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.HexLiteral, 0);
    }
    public BinLiteral(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.BinLiteral, 0);
    }
    public LongLiteral(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.LongLiteral, 0);
    }
    public UnsignedLiteral(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.UnsignedLiteral, 0);
    }
    public RealLiteral(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.RealLiteral, 0);
    }
    public CharacterLiteral(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.CharacterLiteral, 0);
    }
    public BooleanLiteral(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.BooleanLiteral, 0);
    }
    public NullLiteral(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.NullLiteral, 0);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_literalConstant;
    }
}


export class CallableReferenceContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public COLONCOLON(): antlr.TerminalNode {
        return this.getToken(KotlinParser.COLONCOLON, 0)!;
    }
    public simpleIdentifier(): SimpleIdentifierContext | null {
        return this.getRuleContext(0, SimpleIdentifierContext);
    }
    public CLASS(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.CLASS, 0);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_callableReference;
    }
}


export class FunctionLiteralContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public lambdaLiteral(): LambdaLiteralContext | null {
        return this.getRuleContext(0, LambdaLiteralContext);
    }
    public anonymousFunction(): AnonymousFunctionContext | null {
        return this.getRuleContext(0, AnonymousFunctionContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_functionLiteral;
    }
}


export class LambdaLiteralContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public LCURL(): antlr.TerminalNode {
        return this.getToken(KotlinParser.LCURL, 0)!;
    }
    public statements(): StatementsContext {
        return this.getRuleContext(0, StatementsContext)!;
    }
    public RCURL(): antlr.TerminalNode {
        return this.getToken(KotlinParser.RCURL, 0)!;
    }
    public ARROW(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.ARROW, 0);
    }
    public lambdaParameters(): LambdaParametersContext | null {
        return this.getRuleContext(0, LambdaParametersContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_lambdaLiteral;
    }
}


export class LambdaParametersContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public lambdaParameter(): LambdaParameterContext[];
    public lambdaParameter(i: number): LambdaParameterContext | null;
    public lambdaParameter(i?: number): LambdaParameterContext[] | LambdaParameterContext | null {
        if (i === undefined) {
            return this.getRuleContexts(LambdaParameterContext);
        }

        return this.getRuleContext(i, LambdaParameterContext);
    }
    public COMMA(): antlr.TerminalNode[];
    public COMMA(i: number): antlr.TerminalNode | null;
    public COMMA(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(KotlinParser.COMMA);
    	} else {
    		return this.getToken(KotlinParser.COMMA, i);
    	}
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_lambdaParameters;
    }
}


export class LambdaParameterContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public variableDeclaration(): VariableDeclarationContext | null {
        return this.getRuleContext(0, VariableDeclarationContext);
    }
    public multiVariableDeclaration(): MultiVariableDeclarationContext | null {
        return this.getRuleContext(0, MultiVariableDeclarationContext);
    }
    public COLON(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.COLON, 0);
    }
    public type(): TypeContext | null {
        return this.getRuleContext(0, TypeContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_lambdaParameter;
    }
}


export class AnonymousFunctionContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public FUN(): antlr.TerminalNode {
        return this.getToken(KotlinParser.FUN, 0)!;
    }
    public parametersWithOptionalType(): ParametersWithOptionalTypeContext {
        return this.getRuleContext(0, ParametersWithOptionalTypeContext)!;
    }
    public contextParameters(): ContextParametersContext | null {
        return this.getRuleContext(0, ContextParametersContext);
    }
    public typeParameters(): TypeParametersContext | null {
        return this.getRuleContext(0, TypeParametersContext);
    }
    public type_(): TypeContext[];
    public type_(i: number): TypeContext | null;
    public type_(i?: number): TypeContext[] | TypeContext | null {
        if (i === undefined) {
            return this.getRuleContexts(TypeContext);
        }

        return this.getRuleContext(i, TypeContext);
    }
    public DOT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.DOT, 0);
    }
    public COLON(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.COLON, 0);
    }
    public functionContract(): FunctionContractContext | null {
        return this.getRuleContext(0, FunctionContractContext);
    }
    public typeConstraints(): TypeConstraintsContext | null {
        return this.getRuleContext(0, TypeConstraintsContext);
    }
    public functionBody(): FunctionBodyContext | null {
        return this.getRuleContext(0, FunctionBodyContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_anonymousFunction;
    }
}


export class ObjectLiteralContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public OBJECT(): antlr.TerminalNode {
        return this.getToken(KotlinParser.OBJECT, 0)!;
    }
    public classBody(): ClassBodyContext {
        return this.getRuleContext(0, ClassBodyContext)!;
    }
    public COLON(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.COLON, 0);
    }
    public delegationSpecifiers(): DelegationSpecifiersContext | null {
        return this.getRuleContext(0, DelegationSpecifiersContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_objectLiteral;
    }
}


export class ThisExpressionContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public THIS(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.THIS, 0);
    }
    public THIS_AT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.THIS_AT, 0);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_thisExpression;
    }
}


export class SuperExpressionContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public SUPER(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.SUPER, 0);
    }
    public LANGLE(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.LANGLE, 0);
    }
    public type(): TypeContext | null {
        return this.getRuleContext(0, TypeContext);
    }
    public RANGLE(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.RANGLE, 0);
    }
    public AT_NO_WS(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.AT_NO_WS, 0);
    }
    public simpleIdentifier(): SimpleIdentifierContext | null {
        return this.getRuleContext(0, SimpleIdentifierContext);
    }
    public SUPER_AT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.SUPER_AT, 0);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_superExpression;
    }
}


export class StringLiteralContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public lineStringLiteral(): LineStringLiteralContext | null {
        return this.getRuleContext(0, LineStringLiteralContext);
    }
    public multiLineStringLiteral(): MultiLineStringLiteralContext | null {
        return this.getRuleContext(0, MultiLineStringLiteralContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_stringLiteral;
    }
}


export class LineStringLiteralContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public QUOTE_OPEN(): antlr.TerminalNode {
        return this.getToken(KotlinParser.QUOTE_OPEN, 0)!;
    }
    public QUOTE_CLOSE(): antlr.TerminalNode {
        return this.getToken(KotlinParser.QUOTE_CLOSE, 0)!;
    }
    public lineStringContent(): LineStringContentContext[];
    public lineStringContent(i: number): LineStringContentContext | null;
    public lineStringContent(i?: number): LineStringContentContext[] | LineStringContentContext | null {
        if (i === undefined) {
            return this.getRuleContexts(LineStringContentContext);
        }

        return this.getRuleContext(i, LineStringContentContext);
    }
    public lineStringExpression(): LineStringExpressionContext[];
    public lineStringExpression(i: number): LineStringExpressionContext | null;
    public lineStringExpression(i?: number): LineStringExpressionContext[] | LineStringExpressionContext | null {
        if (i === undefined) {
            return this.getRuleContexts(LineStringExpressionContext);
        }

        return this.getRuleContext(i, LineStringExpressionContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_lineStringLiteral;
    }
}


export class LineStringContentContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public LineStrText(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.LineStrText, 0);
    }
    public LineStrEscapedChar(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.LineStrEscapedChar, 0);
    }
    public LineStrRef(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.LineStrRef, 0);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_lineStringContent;
    }
}


export class LineStringExpressionContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public LineStrExprStart(): antlr.TerminalNode {
        return this.getToken(KotlinParser.LineStrExprStart, 0)!;
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public RCURL(): antlr.TerminalNode {
        return this.getToken(KotlinParser.RCURL, 0)!;
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_lineStringExpression;
    }
}


export class MultiLineStringLiteralContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public TRIPLE_QUOTE_OPEN(): antlr.TerminalNode {
        return this.getToken(KotlinParser.TRIPLE_QUOTE_OPEN, 0)!;
    }
    public TRIPLE_QUOTE_CLOSE(): antlr.TerminalNode {
        return this.getToken(KotlinParser.TRIPLE_QUOTE_CLOSE, 0)!;
    }
    public multiLineStringContent(): MultiLineStringContentContext[];
    public multiLineStringContent(i: number): MultiLineStringContentContext | null;
    public multiLineStringContent(i?: number): MultiLineStringContentContext[] | MultiLineStringContentContext | null {
        if (i === undefined) {
            return this.getRuleContexts(MultiLineStringContentContext);
        }

        return this.getRuleContext(i, MultiLineStringContentContext);
    }
    public multiLineStringExpression(): MultiLineStringExpressionContext[];
    public multiLineStringExpression(i: number): MultiLineStringExpressionContext | null;
    public multiLineStringExpression(i?: number): MultiLineStringExpressionContext[] | MultiLineStringExpressionContext | null {
        if (i === undefined) {
            return this.getRuleContexts(MultiLineStringExpressionContext);
        }

        return this.getRuleContext(i, MultiLineStringExpressionContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_multiLineStringLiteral;
    }
}


export class MultiLineStringContentContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public MultiLineStrText(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.MultiLineStrText, 0);
    }
    public MultiLineStringQuote(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.MultiLineStringQuote, 0);
    }
    public MultiLineStrRef(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.MultiLineStrRef, 0);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_multiLineStringContent;
    }
}


export class MultiLineStringExpressionContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public MultiLineStrExprStart(): antlr.TerminalNode {
        return this.getToken(KotlinParser.MultiLineStrExprStart, 0)!;
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public RCURL(): antlr.TerminalNode {
        return this.getToken(KotlinParser.RCURL, 0)!;
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_multiLineStringExpression;
    }
}


export class IfExpressionContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public IF(): antlr.TerminalNode {
        return this.getToken(KotlinParser.IF, 0)!;
    }
    public LPAREN(): antlr.TerminalNode {
        return this.getToken(KotlinParser.LPAREN, 0)!;
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public RPAREN(): antlr.TerminalNode {
        return this.getToken(KotlinParser.RPAREN, 0)!;
    }
    public controlStructureBody(): ControlStructureBodyContext[];
    public controlStructureBody(i: number): ControlStructureBodyContext | null;
    public controlStructureBody(i?: number): ControlStructureBodyContext[] | ControlStructureBodyContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ControlStructureBodyContext);
        }

        return this.getRuleContext(i, ControlStructureBodyContext);
    }
    public ELSE(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.ELSE, 0);
    }
    public SEMICOLON(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.SEMICOLON, 0);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_ifExpression;
    }
}


export class WhenExpressionContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public WHEN(): antlr.TerminalNode {
        return this.getToken(KotlinParser.WHEN, 0)!;
    }
    public LCURL(): antlr.TerminalNode {
        return this.getToken(KotlinParser.LCURL, 0)!;
    }
    public RCURL(): antlr.TerminalNode {
        return this.getToken(KotlinParser.RCURL, 0)!;
    }
    public whenSubject(): WhenSubjectContext | null {
        return this.getRuleContext(0, WhenSubjectContext);
    }
    public whenEntry(): WhenEntryContext[];
    public whenEntry(i: number): WhenEntryContext | null;
    public whenEntry(i?: number): WhenEntryContext[] | WhenEntryContext | null {
        if (i === undefined) {
            return this.getRuleContexts(WhenEntryContext);
        }

        return this.getRuleContext(i, WhenEntryContext);
    }
    public unparsed(): UnparsedContext[];
    public unparsed(i: number): UnparsedContext | null;
    public unparsed(i?: number): UnparsedContext[] | UnparsedContext | null {
        if (i === undefined) {
            return this.getRuleContexts(UnparsedContext);
        }

        return this.getRuleContext(i, UnparsedContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_whenExpression;
    }
}


export class WhenSubjectContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public LPAREN(): antlr.TerminalNode {
        return this.getToken(KotlinParser.LPAREN, 0)!;
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public RPAREN(): antlr.TerminalNode {
        return this.getToken(KotlinParser.RPAREN, 0)!;
    }
    public VAL(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.VAL, 0);
    }
    public variableDeclaration(): VariableDeclarationContext | null {
        return this.getRuleContext(0, VariableDeclarationContext);
    }
    public ASSIGNMENT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.ASSIGNMENT, 0);
    }
    public annotation(): AnnotationContext[];
    public annotation(i: number): AnnotationContext | null;
    public annotation(i?: number): AnnotationContext[] | AnnotationContext | null {
        if (i === undefined) {
            return this.getRuleContexts(AnnotationContext);
        }

        return this.getRuleContext(i, AnnotationContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_whenSubject;
    }
}


export class WhenEntryContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public ARROW(): antlr.TerminalNode {
        return this.getToken(KotlinParser.ARROW, 0)!;
    }
    public controlStructureBody(): ControlStructureBodyContext {
        return this.getRuleContext(0, ControlStructureBodyContext)!;
    }
    public ELSE(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.ELSE, 0);
    }
    public whenCondition(): WhenConditionContext[];
    public whenCondition(i: number): WhenConditionContext | null;
    public whenCondition(i?: number): WhenConditionContext[] | WhenConditionContext | null {
        if (i === undefined) {
            return this.getRuleContexts(WhenConditionContext);
        }

        return this.getRuleContext(i, WhenConditionContext);
    }
    public whenGuard(): WhenGuardContext | null {
        return this.getRuleContext(0, WhenGuardContext);
    }
    public semi(): SemiContext | null {
        return this.getRuleContext(0, SemiContext);
    }
    public COMMA(): antlr.TerminalNode[];
    public COMMA(i: number): antlr.TerminalNode | null;
    public COMMA(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(KotlinParser.COMMA);
    	} else {
    		return this.getToken(KotlinParser.COMMA, i);
    	}
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_whenEntry;
    }
}


export class WhenConditionContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public rangeTest(): RangeTestContext | null {
        return this.getRuleContext(0, RangeTestContext);
    }
    public typeTest(): TypeTestContext | null {
        return this.getRuleContext(0, TypeTestContext);
    }
    public expression(): ExpressionContext | null {
        return this.getRuleContext(0, ExpressionContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_whenCondition;
    }
}


export class WhenGuardContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public IF(): antlr.TerminalNode {
        return this.getToken(KotlinParser.IF, 0)!;
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_whenGuard;
    }
}


export class RangeTestContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public inOperator(): InOperatorContext {
        return this.getRuleContext(0, InOperatorContext)!;
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_rangeTest;
    }
}


export class TypeTestContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public isOperator(): IsOperatorContext {
        return this.getRuleContext(0, IsOperatorContext)!;
    }
    public type(): TypeContext {
        return this.getRuleContext(0, TypeContext)!;
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_typeTest;
    }
}


export class TryExpressionContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public TRY(): antlr.TerminalNode {
        return this.getToken(KotlinParser.TRY, 0)!;
    }
    public block(): BlockContext {
        return this.getRuleContext(0, BlockContext)!;
    }
    public finallyBlock(): FinallyBlockContext | null {
        return this.getRuleContext(0, FinallyBlockContext);
    }
    public catchBlock(): CatchBlockContext[];
    public catchBlock(i: number): CatchBlockContext | null;
    public catchBlock(i?: number): CatchBlockContext[] | CatchBlockContext | null {
        if (i === undefined) {
            return this.getRuleContexts(CatchBlockContext);
        }

        return this.getRuleContext(i, CatchBlockContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_tryExpression;
    }
}


export class CatchBlockContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public CATCH(): antlr.TerminalNode {
        return this.getToken(KotlinParser.CATCH, 0)!;
    }
    public LPAREN(): antlr.TerminalNode {
        return this.getToken(KotlinParser.LPAREN, 0)!;
    }
    public simpleIdentifier(): SimpleIdentifierContext {
        return this.getRuleContext(0, SimpleIdentifierContext)!;
    }
    public COLON(): antlr.TerminalNode {
        return this.getToken(KotlinParser.COLON, 0)!;
    }
    public type(): TypeContext {
        return this.getRuleContext(0, TypeContext)!;
    }
    public RPAREN(): antlr.TerminalNode {
        return this.getToken(KotlinParser.RPAREN, 0)!;
    }
    public block(): BlockContext {
        return this.getRuleContext(0, BlockContext)!;
    }
    public modifiers(): ModifiersContext | null {
        return this.getRuleContext(0, ModifiersContext);
    }
    public ASSIGNMENT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.ASSIGNMENT, 0);
    }
    public expression(): ExpressionContext | null {
        return this.getRuleContext(0, ExpressionContext);
    }
    public COMMA(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.COMMA, 0);
    }
    public VAL(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.VAL, 0);
    }
    public VAR(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.VAR, 0);
    }
    public annotation(): AnnotationContext[];
    public annotation(i: number): AnnotationContext | null;
    public annotation(i?: number): AnnotationContext[] | AnnotationContext | null {
        if (i === undefined) {
            return this.getRuleContexts(AnnotationContext);
        }

        return this.getRuleContext(i, AnnotationContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_catchBlock;
    }
}


export class FinallyBlockContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public FINALLY(): antlr.TerminalNode {
        return this.getToken(KotlinParser.FINALLY, 0)!;
    }
    public block(): BlockContext {
        return this.getRuleContext(0, BlockContext)!;
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_finallyBlock;
    }
}


export class JumpExpressionContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public THROW(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.THROW, 0);
    }
    public expression(): ExpressionContext | null {
        return this.getRuleContext(0, ExpressionContext);
    }
    public RETURN(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.RETURN, 0);
    }
    public RETURN_AT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.RETURN_AT, 0);
    }
    public CONTINUE(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.CONTINUE, 0);
    }
    public CONTINUE_AT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.CONTINUE_AT, 0);
    }
    public BREAK(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.BREAK, 0);
    }
    public BREAK_AT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.BREAK_AT, 0);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_jumpExpression;
    }
}


export class ModifiersContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public annotation(): AnnotationContext[];
    public annotation(i: number): AnnotationContext | null;
    public annotation(i?: number): AnnotationContext[] | AnnotationContext | null {
        if (i === undefined) {
            return this.getRuleContexts(AnnotationContext);
        }

        return this.getRuleContext(i, AnnotationContext);
    }
    public modifier(): ModifierContext[];
    public modifier(i: number): ModifierContext | null;
    public modifier(i?: number): ModifierContext[] | ModifierContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ModifierContext);
        }

        return this.getRuleContext(i, ModifierContext);
    }
    public contextParameters(): ContextParametersContext[];
    public contextParameters(i: number): ContextParametersContext | null;
    public contextParameters(i?: number): ContextParametersContext[] | ContextParametersContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ContextParametersContext);
        }

        return this.getRuleContext(i, ContextParametersContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_modifiers;
    }
}


export class ParameterModifiersContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public annotation(): AnnotationContext[];
    public annotation(i: number): AnnotationContext | null;
    public annotation(i?: number): AnnotationContext[] | AnnotationContext | null {
        if (i === undefined) {
            return this.getRuleContexts(AnnotationContext);
        }

        return this.getRuleContext(i, AnnotationContext);
    }
    public parameterModifier(): ParameterModifierContext[];
    public parameterModifier(i: number): ParameterModifierContext | null;
    public parameterModifier(i?: number): ParameterModifierContext[] | ParameterModifierContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ParameterModifierContext);
        }

        return this.getRuleContext(i, ParameterModifierContext);
    }
    public modifier(): ModifierContext[];
    public modifier(i: number): ModifierContext | null;
    public modifier(i?: number): ModifierContext[] | ModifierContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ModifierContext);
        }

        return this.getRuleContext(i, ModifierContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_parameterModifiers;
    }
}


export class TypeParameterModifiersContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public typeParameterModifier(): TypeParameterModifierContext[];
    public typeParameterModifier(i: number): TypeParameterModifierContext | null;
    public typeParameterModifier(i?: number): TypeParameterModifierContext[] | TypeParameterModifierContext | null {
        if (i === undefined) {
            return this.getRuleContexts(TypeParameterModifierContext);
        }

        return this.getRuleContext(i, TypeParameterModifierContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_typeParameterModifiers;
    }
}


export class TypeParameterModifierContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public annotation(): AnnotationContext | null {
        return this.getRuleContext(0, AnnotationContext);
    }
    public reificationModifier(): ReificationModifierContext | null {
        return this.getRuleContext(0, ReificationModifierContext);
    }
    public varianceModifier(): VarianceModifierContext | null {
        return this.getRuleContext(0, VarianceModifierContext);
    }
    public modifier(): ModifierContext | null {
        return this.getRuleContext(0, ModifierContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_typeParameterModifier;
    }
}


export class TypeModifiersContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public typeModifier(): TypeModifierContext[];
    public typeModifier(i: number): TypeModifierContext | null;
    public typeModifier(i?: number): TypeModifierContext[] | TypeModifierContext | null {
        if (i === undefined) {
            return this.getRuleContexts(TypeModifierContext);
        }

        return this.getRuleContext(i, TypeModifierContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_typeModifiers;
    }
}


export class TypeModifierContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public annotation(): AnnotationContext | null {
        return this.getRuleContext(0, AnnotationContext);
    }
    public SUSPEND(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.SUSPEND, 0);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_typeModifier;
    }
}


export class ModifierContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public visibilityModifier(): VisibilityModifierContext | null {
        return this.getRuleContext(0, VisibilityModifierContext);
    }
    public memberModifier(): MemberModifierContext | null {
        return this.getRuleContext(0, MemberModifierContext);
    }
    public inheritanceModifier(): InheritanceModifierContext | null {
        return this.getRuleContext(0, InheritanceModifierContext);
    }
    public functionModifier(): FunctionModifierContext | null {
        return this.getRuleContext(0, FunctionModifierContext);
    }
    public classModifier(): ClassModifierContext | null {
        return this.getRuleContext(0, ClassModifierContext);
    }
    public propertyModifier(): PropertyModifierContext | null {
        return this.getRuleContext(0, PropertyModifierContext);
    }
    public parameterModifier(): ParameterModifierContext | null {
        return this.getRuleContext(0, ParameterModifierContext);
    }
    public platformModifier(): PlatformModifierContext | null {
        return this.getRuleContext(0, PlatformModifierContext);
    }
    public reificationModifier(): ReificationModifierContext | null {
        return this.getRuleContext(0, ReificationModifierContext);
    }
    public varianceModifier(): VarianceModifierContext | null {
        return this.getRuleContext(0, VarianceModifierContext);
    }
    public companionModifier(): CompanionModifierContext | null {
        return this.getRuleContext(0, CompanionModifierContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_modifier;
    }
}


export class ClassModifierContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public ANNOTATION(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.ANNOTATION, 0);
    }
    public DATA(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.DATA, 0);
    }
    public ENUM(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.ENUM, 0);
    }
    public INNER(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.INNER, 0);
    }
    public SEALED(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.SEALED, 0);
    }
    public VALUE(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.VALUE, 0);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_classModifier;
    }
}


export class CompanionModifierContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public COMPANION(): antlr.TerminalNode {
        return this.getToken(KotlinParser.COMPANION, 0)!;
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_companionModifier;
    }
}


export class FunctionModifierContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public EXTERNAL(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.EXTERNAL, 0);
    }
    public INFIX(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.INFIX, 0);
    }
    public INLINE(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.INLINE, 0);
    }
    public OPERATOR(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.OPERATOR, 0);
    }
    public SUSPEND(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.SUSPEND, 0);
    }
    public TAILREC(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.TAILREC, 0);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_functionModifier;
    }
}


export class InheritanceModifierContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public ABSTRACT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.ABSTRACT, 0);
    }
    public FINAL(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.FINAL, 0);
    }
    public OPEN(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.OPEN, 0);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_inheritanceModifier;
    }
}


export class MemberModifierContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public LATEINIT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.LATEINIT, 0);
    }
    public OVERRIDE(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.OVERRIDE, 0);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_memberModifier;
    }
}


export class ParameterModifierContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public CROSSINLINE(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.CROSSINLINE, 0);
    }
    public NOINLINE(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.NOINLINE, 0);
    }
    public VARARG(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.VARARG, 0);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_parameterModifier;
    }
}


export class PlatformModifierContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public ACTUAL(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.ACTUAL, 0);
    }
    public EXPECT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.EXPECT, 0);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_platformModifier;
    }
}


export class PropertyModifierContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public CONST(): antlr.TerminalNode {
        return this.getToken(KotlinParser.CONST, 0)!;
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_propertyModifier;
    }
}


export class ReificationModifierContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public REIFIED(): antlr.TerminalNode {
        return this.getToken(KotlinParser.REIFIED, 0)!;
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_reificationModifier;
    }
}


export class VarianceModifierContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public IN(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.IN, 0);
    }
    public OUT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.OUT, 0);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_varianceModifier;
    }
}


export class VisibilityModifierContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public INTERNAL(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.INTERNAL, 0);
    }
    public PRIVATE(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.PRIVATE, 0);
    }
    public PROTECTED(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.PROTECTED, 0);
    }
    public PUBLIC(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.PUBLIC, 0);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_visibilityModifier;
    }
}


export class AnnotationContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public multiAnnotation(): MultiAnnotationContext | null {
        return this.getRuleContext(0, MultiAnnotationContext);
    }
    public singleAnnotation(): SingleAnnotationContext | null {
        return this.getRuleContext(0, SingleAnnotationContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_annotation;
    }
}


export class SingleAnnotationContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public unescapedAnnotation(): UnescapedAnnotationContext {
        return this.getRuleContext(0, UnescapedAnnotationContext)!;
    }
    public annotationUseSiteTarget(): AnnotationUseSiteTargetContext | null {
        return this.getRuleContext(0, AnnotationUseSiteTargetContext);
    }
    public AT_NO_WS(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.AT_NO_WS, 0);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_singleAnnotation;
    }
}


export class MultiAnnotationContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public LSQUARE(): antlr.TerminalNode {
        return this.getToken(KotlinParser.LSQUARE, 0)!;
    }
    public RSQUARE(): antlr.TerminalNode {
        return this.getToken(KotlinParser.RSQUARE, 0)!;
    }
    public annotationUseSiteTarget(): AnnotationUseSiteTargetContext | null {
        return this.getRuleContext(0, AnnotationUseSiteTargetContext);
    }
    public AT_NO_WS(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.AT_NO_WS, 0);
    }
    public unescapedAnnotation(): UnescapedAnnotationContext[];
    public unescapedAnnotation(i: number): UnescapedAnnotationContext | null;
    public unescapedAnnotation(i?: number): UnescapedAnnotationContext[] | UnescapedAnnotationContext | null {
        if (i === undefined) {
            return this.getRuleContexts(UnescapedAnnotationContext);
        }

        return this.getRuleContext(i, UnescapedAnnotationContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_multiAnnotation;
    }
}


export class AnnotationUseSiteTargetContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public AT_NO_WS(): antlr.TerminalNode {
        return this.getToken(KotlinParser.AT_NO_WS, 0)!;
    }
    public COLON(): antlr.TerminalNode {
        return this.getToken(KotlinParser.COLON, 0)!;
    }
    public ALL(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.ALL, 0);
    }
    public DELEGATE(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.DELEGATE, 0);
    }
    public FIELD(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.FIELD, 0);
    }
    public FILE(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.FILE, 0);
    }
    public GET(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.GET, 0);
    }
    public PARAM(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.PARAM, 0);
    }
    public PROPERTY(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.PROPERTY, 0);
    }
    public RECEIVER(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.RECEIVER, 0);
    }
    public SET(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.SET, 0);
    }
    public SETPARAM(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.SETPARAM, 0);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_annotationUseSiteTarget;
    }
}


export class UnescapedAnnotationContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public constructorInvocation(): ConstructorInvocationContext | null {
        return this.getRuleContext(0, ConstructorInvocationContext);
    }
    public userType(): UserTypeContext | null {
        return this.getRuleContext(0, UserTypeContext);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_unescapedAnnotation;
    }
}


export class SimpleIdentifierContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public Identifier(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.Identifier, 0);
    }
    public ALL(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.ALL, 0);
    }
    public CONTEXT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.CONTEXT, 0);
    }
    public CONTRACT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.CONTRACT, 0);
    }
    public ABSTRACT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.ABSTRACT, 0);
    }
    public ACTUAL(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.ACTUAL, 0);
    }
    public ANNOTATION(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.ANNOTATION, 0);
    }
    public BY(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.BY, 0);
    }
    public CATCH(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.CATCH, 0);
    }
    public COMPANION(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.COMPANION, 0);
    }
    public CONST(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.CONST, 0);
    }
    public CONSTRUCTOR(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.CONSTRUCTOR, 0);
    }
    public CROSSINLINE(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.CROSSINLINE, 0);
    }
    public DATA(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.DATA, 0);
    }
    public DELEGATE(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.DELEGATE, 0);
    }
    public DYNAMIC(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.DYNAMIC, 0);
    }
    public ENUM(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.ENUM, 0);
    }
    public EXPECT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.EXPECT, 0);
    }
    public EXTERNAL(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.EXTERNAL, 0);
    }
    public FIELD(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.FIELD, 0);
    }
    public FILE(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.FILE, 0);
    }
    public FINAL(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.FINAL, 0);
    }
    public FINALLY(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.FINALLY, 0);
    }
    public GET(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.GET, 0);
    }
    public IMPORT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.IMPORT, 0);
    }
    public INFIX(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.INFIX, 0);
    }
    public INIT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.INIT, 0);
    }
    public INLINE(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.INLINE, 0);
    }
    public INNER(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.INNER, 0);
    }
    public INTERNAL(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.INTERNAL, 0);
    }
    public LATEINIT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.LATEINIT, 0);
    }
    public NOINLINE(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.NOINLINE, 0);
    }
    public OPEN(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.OPEN, 0);
    }
    public OPERATOR(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.OPERATOR, 0);
    }
    public OUT(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.OUT, 0);
    }
    public OVERRIDE(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.OVERRIDE, 0);
    }
    public PARAM(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.PARAM, 0);
    }
    public PRIVATE(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.PRIVATE, 0);
    }
    public PROPERTY(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.PROPERTY, 0);
    }
    public PROTECTED(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.PROTECTED, 0);
    }
    public PUBLIC(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.PUBLIC, 0);
    }
    public RECEIVER(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.RECEIVER, 0);
    }
    public REIFIED(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.REIFIED, 0);
    }
    public SEALED(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.SEALED, 0);
    }
    public SET(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.SET, 0);
    }
    public SETPARAM(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.SETPARAM, 0);
    }
    public SUSPEND(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.SUSPEND, 0);
    }
    public TAILREC(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.TAILREC, 0);
    }
    public VALUE(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.VALUE, 0);
    }
    public VARARG(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.VARARG, 0);
    }
    public WHERE(): antlr.TerminalNode | null {
        return this.getToken(KotlinParser.WHERE, 0);
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_simpleIdentifier;
    }
}


export class IdentifierContext extends BareContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public simpleIdentifier(): SimpleIdentifierContext[];
    public simpleIdentifier(i: number): SimpleIdentifierContext | null;
    public simpleIdentifier(i?: number): SimpleIdentifierContext[] | SimpleIdentifierContext | null {
        if (i === undefined) {
            return this.getRuleContexts(SimpleIdentifierContext);
        }

        return this.getRuleContext(i, SimpleIdentifierContext);
    }
    public DOT(): antlr.TerminalNode[];
    public DOT(i: number): antlr.TerminalNode | null;
    public DOT(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(KotlinParser.DOT);
    	} else {
    		return this.getToken(KotlinParser.DOT, i);
    	}
    }
    public override get ruleIndex(): number {
        return KotlinParser.RULE_identifier;
    }
}
