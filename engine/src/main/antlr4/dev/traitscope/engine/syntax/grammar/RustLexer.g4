// Rust's tokens. Keywords are words here: which words are reserved depends on the edition.
//
// Scanner finishes the two tokens that need counting, block comments and raw strings. It also
// shows every character beyond ASCII as one of three control characters, by what it can do in an
// identifier, so that the lexer's tables stay small.
lexer grammar RustLexer;

SPACE         : [ \t\n\r\u000B\u000C]+ ;
LINE_COMMENT  : '//' ~'\n'* ;
COMMENT_START : '/*' ;

RAW_STRING_START : [bc]? 'r' '#'* '"' ;
STRING           : [bc]? '"' (~["\\] | '\\' .)* '"' Word? ;
OPEN_STRING      : [bc]? '"' ;
CHAR             : 'b'? '\'' (~['\\\n] | '\\' ~'\n' ~['\n]* | WordPart+)? '\'' Word? ;
LIFETIME         : '\'' 'r#'? WordPart+ ;

FLOAT   : Digits ('.' Digits Exponent? | Exponent) Word? ;
INTEGER : [0-9] WordPart* ;

RAW_WORD : 'r#' Word ;
WORD     : Word ;

OPEN  : [([{] ;
CLOSE : [)\]}] ;
PUNCT
    : ('<<' | '>>' | [-+*/%^&|<>=!]) '='?
    | '&&' | '||' | '->' | '=>' | '<-' | '::' | '..' | '...' | '..='
    | [.,;:#$?@~]
    ;

UNKNOWN : . ;

fragment Word      : WordStart WordPart* ;
fragment WordStart : [a-zA-Z_\u0001] ;
fragment WordPart  : [a-zA-Z_0-9\u0001\u0002] ;
fragment Digits    : [0-9] [0-9_]* ;
fragment Exponent  : [eE] [-+]? '_'* Digits ;
