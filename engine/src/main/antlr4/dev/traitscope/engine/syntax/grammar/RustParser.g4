// Stable Rust, over token trees.
//
// A delimited group is one token here. The AST builder parses its inside with the rule that the
// place calls for, named in a comment beside the group. So lookahead is short, an error stays in
// its group, and a function's body need not be parsed at all.
//
// Every `?` and `*` is greedy on one token, as Rust's own grammar is: see GreedyPrediction.
// Operators are listed flat, and OperatorChain applies their precedence.
parser grammar RustParser;

tokens {
    // Groups. RESTRICTION is the `(crate)` of `pub(crate)`.
    PARENS, BRACKETS, BRACES, RESTRICTION,
    // What a macro matched and pasted.
    EXPR_FRAGMENT, ITEM_FRAGMENT, META_FRAGMENT, PAT_FRAGMENT, PATH_FRAGMENT, STMT_FRAGMENT,
    TYPE_FRAGMENT, VIS_FRAGMENT,
    // PATH_KEYWORD is `Self`, `super`, `crate`, `$crate`, or `self` before `::`.
    IDENT, PATH_KEYWORD, LIFETIME, INTEGER, STRING, OTHER_LITERAL,
    AS, ASYNC, AWAIT, BREAK, CONST, CONTINUE, DYN, ELSE, ENUM, EXTERN, FN, FOR, IF, IMPL, IN, LET,
    LOOP, MATCH, MOD, MOVE, MUT, PUB, REF, RETURN, SELF, STATIC, STRUCT, TRAIT, TYPE, UNDERSCORE,
    UNSAFE, USE, WHERE, WHILE,
    // Keywords by their neighbours. CHAIN_LET is a `let` inside a condition.
    AUTO, CHAIN_LET, EXTERN_CRATE, MACRO_RULES, RAW, SAFE, UNION,
    // `&&`, `||`, `<<`, `>>`, `>=` and `>>=` arrive in pieces, all but the last one JOINT.
    AMP, AMP_JOINT, PIPE, PIPE_JOINT, LT, LT_JOINT, GT, GT_JOINT,
    ARROW, AT, BANG, COLON, COMMA, DOT, DOT_DOT, DOT_DOT_DOT, DOT_DOT_EQ, EQ, FAT_ARROW, MINUS,
    PATH_SEP, PLUS, POUND, QUESTION, SEMI, STAR, OTHER_OPERATOR,
    // The `::` before generic arguments, and a `<` after `impl` that starts a path.
    TURBOFISH, QUALIFIER_LT,
    // Valid only in a macro's input.
    STRAY
}

// Attributes and visibility

attribute      : POUND BRACKETS ;      // meta
innerAttribute : POUND BANG BRACKETS ; // meta
meta           : META_FRAGMENT | UNSAFE PARENS | simplePath (group | EQ expr)? ;
visibility     : PUB RESTRICTION? | VIS_FRAGMENT ;
group          : PARENS | BRACKETS | BRACES ;

// Items

item      : attribute* (declaration | itemMacro) ;
itemMacro : simplePath BANG macroBody ;
macroBody : BRACES | (PARENS | BRACKETS) SEMI ;

declaration
    : ITEM_FRAGMENT
    | visibility? ( function | structItem | unionItem | enumItem | traitItem | implItem | typeAlias
                  | constItem | staticItem | module | useItem | externCrate | externBlock
                  | macroRules )
    ;

function
    : CONST? ASYNC? (UNSAFE | SAFE)? abi? FN IDENT genericParams?
      PARENS                                  // param, ...
      returnType? whereClause? (BRACES | SEMI) // statement ...
    ;
abi        : EXTERN STRING? ;
returnType : ARROW type ;
param      : attribute* (selfParam | DOT_DOT_DOT | patternNoAlt COLON (type | DOT_DOT_DOT)) ;
selfParam  : AMP LIFETIME? MUT? SELF | MUT? SELF (COLON type)? ;

structItem
    : STRUCT IDENT genericParams?
      ( PARENS whereClause? SEMI       // tupleField, ...
      | whereClause? (BRACES | SEMI) ) // namedField, ...
    ;
unionItem  : UNION IDENT genericParams? whereClause? BRACES ; // namedField, ...
enumItem   : ENUM IDENT genericParams? whereClause? BRACES ;  // variant, ...
namedField : attribute* visibility? IDENT COLON type ;
tupleField : attribute* visibility? type ;
variant    : attribute* visibility? IDENT (PARENS | BRACES)? (EQ expr)? ;

// The braces of these four hold: innerAttribute ... item ...
traitItem   : UNSAFE? AUTO? TRAIT IDENT genericParams? (COLON bounds?)? whereClause? BRACES ;
implItem    : UNSAFE? IMPL genericParams? BANG? type (FOR type)? whereClause? BRACES ;
module      : MOD IDENT (BRACES | SEMI) ;
externBlock : UNSAFE? abi BRACES ;

typeAlias
    : TYPE IDENT genericParams? (COLON bounds?)? whereClause? (EQ type whereClause?)? SEMI
    ;
constItem   : CONST nameOrBlank COLON type (EQ expr)? SEMI ;
staticItem  : (UNSAFE | SAFE)? STATIC MUT? IDENT COLON type (EQ expr)? SEMI ;
externCrate : EXTERN EXTERN_CRATE (IDENT | SELF) (AS nameOrBlank)? SEMI ;
macroRules  : MACRO_RULES BANG IDENT macroBody ;
nameOrBlank : IDENT | UNDERSCORE ;

useItem : USE useTree SEMI ;
useTree : PATH_SEP? useTail ;
useTail
    : STAR
    | BRACES // useTree, ...
    | (IDENT | PATH_KEYWORD | SELF | PATH_FRAGMENT | TYPE_FRAGMENT)
      (PATH_SEP useTail | AS nameOrBlank)?
    ;

// Generics

genericParams : LT (genericParam (COMMA genericParam?)*)? (GT | GT_JOINT) ;
genericParam
    : attribute* ( LIFETIME (COLON lifetimeBounds?)?
                 | CONST IDENT COLON type (EQ (constArg | exprPath))?
                 | IDENT (COLON bounds?)? (EQ type)? )
    ;
binder         : FOR genericParams ;
whereClause    : WHERE (wherePredicate (COMMA wherePredicate?)*)? ;
wherePredicate : LIFETIME COLON lifetimeBounds? | binder? type COLON bounds? ;
lifetimeBounds : LIFETIME (PLUS LIFETIME?)* ;
bounds         : bound (PLUS bound?)* ;
bound
    : LIFETIME
    | PARENS // bound
    | USE angleArgs
    | binder? QUESTION? typePath
    ;

// Paths

simplePath
    : PATH_FRAGMENT
    | PATH_SEP? (IDENT | PATH_KEYWORD | SELF) (PATH_SEP (IDENT | PATH_KEYWORD | SELF))*
    ;
exprPath    : PATH_FRAGMENT | TYPE_FRAGMENT | pathStart? exprSegment (PATH_SEP exprSegment)* ;
typePath    : PATH_FRAGMENT | TYPE_FRAGMENT | pathStart? typeSegment (PATH_SEP typeSegment)* ;
pathStart   : ((LT | LT_JOINT | QUALIFIER_LT) type (AS typePath)? GT)? PATH_SEP ;
exprSegment : (IDENT | PATH_KEYWORD) (TURBOFISH angleArgs)? ;
typeSegment
    : (IDENT | PATH_KEYWORD)
      (TURBOFISH? (angleArgs | PARENS (ARROW typeNoBounds)?))? // type, ...
    ;
angleArgs  : (LT | LT_JOINT) (genericArg (COMMA genericArg?)*)? (GT | GT_JOINT) ;
genericArg : LIFETIME | constArg | type (EQ type | COLON bounds?)? ;
constArg   : BRACES | signedLiteral ;

// Types

type         : (IMPL | DYN) bounds? | plainType (PLUS bounds?)? ;
typeNoBounds : (IMPL | DYN) bound? | plainType ;
plainType
    : BANG
    | UNDERSCORE
    | PARENS   // type, ...
    | BRACKETS // sliceOrArray
    | (AMP | AMP_JOINT) LIFETIME? MUT? typeNoBounds
    | STAR (CONST | MUT) typeNoBounds
    | binder? (fnPointer | typePath (BANG group)?)
    ;
sliceOrArray   : type (SEMI expr)? ;
fnPointer      : UNSAFE? abi? FN PARENS (ARROW typeNoBounds)? ; // fnPointerParam, ...
fnPointerParam : attribute* (nameOrBlank COLON (type | DOT_DOT_DOT) | type | DOT_DOT_DOT) ;

// Patterns

pattern : PIPE? patternNoAlt (PIPE patternNoAlt)* ;
patternNoAlt
    : UNDERSCORE
    | PAT_FRAGMENT
    | PARENS   // pattern, ...
    | BRACKETS // pattern, ...
    | (AMP | AMP_JOINT) MUT? patternNoAlt
    | (REF MUT? | MUT) IDENT (AT patternNoAlt)?
    | exprPath ( AT patternNoAlt
               | PARENS // pattern, ...
               | BRACES // fieldPattern, ...
               | BANG group
               | rangeRest )?
    | signedLiteral rangeRest?
    | rangeRest
    ;
rangeRest     : (DOT_DOT | DOT_DOT_EQ | DOT_DOT_DOT) (signedLiteral | exprPath)? ;
signedLiteral : MINUS? literal ;
literal       : INTEGER | STRING | OTHER_LITERAL | EXPR_FRAGMENT ;
fieldPattern
    : attribute* (DOT_DOT | INTEGER COLON pattern | REF? MUT? IDENT (COLON pattern)?)
    ;

// Statements. The builder takes the `;` after one, since what it follows decides if it is needed.

statement    : attribute* (STMT_FRAGMENT | letStatement | declaration | statementExpr) ;
letStatement : LET pattern (COLON type)? (EQ expr (ELSE BRACES)?)? ;

// An expression that starts with a block ends with it, unless `.` or `?` follows.
statementExpr
    : (BRACES | control) afterBlock?
    | exprPath ( BANG (BRACES afterBlock? | (PARENS | BRACKETS) afterValue)
               | (BRACES | suffix) afterValue
               | operation+ )?
    | atom afterValue
    | prefixed operation*
    ;
afterBlock : member afterValue ;
afterValue : suffix* operation* ;

// Expressions

expr      : operand operation* ;
operation : infix operand | cast | range operand? ;
operand   : prefixed | (atom | BRACES | control | exprPath (BANG group | BRACES)?) suffix* ;
prefixed
    : prefix operand | (jump | range) operand?
    | closureHead (closureBlock suffix* | range member suffix* | operand)
    ;

// The same before a block, where braces after a path or an open range are that block.
condition        : conditionOperand (infix conditionOperand | cast | range conditionValue?)* ;
conditionOperand : BRACES suffix* | conditionValue ;
conditionValue
    : prefix conditionOperand
    | returning operand
    | (jump | range) conditionValue?
    | closureHead (closureBlock | conditionOperand)
    | (atom | control | exprPath (BANG group)?) suffix*
    ;

prefix
    : MINUS | BANG | STAR
    | (AMP | AMP_JOINT) (RAW (CONST | MUT) | MUT)?
    | CHAIN_LET pattern EQ
    | attribute
    ;
infix
    : PLUS | MINUS | STAR | EQ | AMP | PIPE | LT | GT | OTHER_OPERATOR
    | AMP_JOINT AMP | PIPE_JOINT PIPE | LT_JOINT LT | GT_JOINT GT_JOINT? (GT | EQ)
    ;
cast   : AS typeNoBounds ;
range  : DOT_DOT | DOT_DOT_EQ ;
jump   : RETURN | BREAK LIFETIME? ;
returning : RETURN ; // In a condition, its value may be in braces.
suffix : member | PARENS | BRACKETS ; // expr, ... and expr
member
    : QUESTION
    | DOT (AWAIT | INTEGER | (IDENT | PATH_KEYWORD | SELF) (TURBOFISH angleArgs PARENS | PARENS)?)
    ;

closureHead
    : ASYNC? MOVE?
      (PIPE_JOINT PIPE | PIPE (closureParam (COMMA closureParam?)*)? (PIPE | PIPE_JOINT))
    ;
closureParam : attribute* patternNoAlt (COLON type)? ;
closureBlock : returnType BRACES ;

atom
    : literal | SELF | UNDERSCORE
    | PARENS   // expr, ...
    | BRACKETS // expr, ... or expr; expr
    | CONTINUE LIFETIME?
    | ASYNC MOVE? BRACES
    ;
control
    : (UNSAFE | CONST) BRACES
    | IF condition BRACES elseBranch*
    | MATCH condition BRACES // innerAttribute ... arm ...
    | LIFETIME COLON (BRACES | loop)
    | loop
    ;
elseBranch : ELSE (IF condition)? BRACES ;
loop       : (LOOP | WHILE condition | FOR pattern IN condition) BRACES ;
arm        : attribute* pattern (IF expr)? FAT_ARROW statementExpr ;
fieldInit  : attribute* (DOT_DOT expr? | INTEGER COLON expr | IDENT (COLON expr)?) ;
