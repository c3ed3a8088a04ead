// The shape that YANG 1.0, YANG 1.1 and YANG++ share. It knows no keywords, and decides on one token.
// StatementLexer supplies the tokens, and a NO_ token where a half-typed text lacks a real one.
parser grammar StatementParser;

tokens { KEYWORD, WORD, STRING, PLUS, SEMICOLON, NO_SEMICOLON, OPEN, CLOSE, NO_CLOSE }

@members {
  TreeBuilder tree;
}

statements
  : statement* EOF
  ;

statement
  : KEYWORD { tree.keyword($KEYWORD); }
    ( WORD { tree.argumentPart($WORD); }
    | STRING { tree.argumentPart($STRING); } ( PLUS STRING { tree.argumentPart($STRING); } )*
    )?
    ( end=SEMICOLON
    | end=NO_SEMICOLON
    | OPEN { tree.open($OPEN); } statement* ( end=CLOSE | end=NO_CLOSE )
    )
    { tree.end($end); }
  ;
