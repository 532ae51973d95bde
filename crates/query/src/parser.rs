//! Parses CQL2 text by recursive descent.
//!
//! ```text
//! any       = all { OR all }
//! all       = factor { AND factor }
//! factor    = NOT factor | "(" any ")" | operand predicate
//! predicate = comparison operand | IS [NOT] NULL | [NOT] IN "(" operand { "," operand } ")"
//!           | [NOT] BETWEEN operand AND operand | [NOT] (LIKE | ILIKE) text
//! operand   = name | text | number | TRUE | FALSE | DATE "(" text ")"
//! ```
//!
//! Chains of AND and OR are lists, so only parentheses and NOT make the tree deeper.

use std::cmp::Ordering;

use cityconv_model::lexical;
use cityconv_table::Cell;

use crate::SyntaxError;
use crate::column::Column;
use crate::expression::{Expression, Operand};
use crate::like::Pattern;
use crate::tokens::{Token, tokens};

/// How deep parentheses and NOT may be nested.
const MAX_DEPTH: usize = 100;
/// The words that are names only in double quotes.
const KEYWORDS: [&str; 8] = ["AND", "OR", "NOT", "IN", "IS", "LIKE", "ILIKE", "BETWEEN"];

type Order = (&'static str, fn(Ordering) -> bool);
const ORDERS: [Order; 4] = [
    ("<", Ordering::is_lt),
    ("<=", Ordering::is_le),
    (">", Ordering::is_gt),
    (">=", Ordering::is_ge),
];

/// The expression, and the columns that its operands point at.
pub(crate) fn parse(text: &str) -> Result<(Expression, Vec<Column>), SyntaxError> {
    let mut parser = Parser { text, tokens: tokens(text)?, position: 0, columns: Vec::new() };
    let expression = parser.any(0)?;
    if *parser.peek() != Token::End {
        return Err(parser.error("expected AND, OR or the end"));
    }
    Ok((expression, parser.columns))
}

struct Parser<'a> {
    text: &'a str,
    tokens: Vec<(usize, Token<'a>)>,
    /// It never passes the last token, which is the end.
    position: usize,
    columns: Vec<Column>,
}

impl<'a> Parser<'a> {
    fn any(&mut self, depth: usize) -> Result<Expression, SyntaxError> {
        let mut terms = vec![self.all(depth)?];
        while self.take("OR") {
            terms.push(self.all(depth)?);
        }
        Ok(Expression::Any(terms))
    }

    fn all(&mut self, depth: usize) -> Result<Expression, SyntaxError> {
        let mut terms = vec![self.factor(depth)?];
        while self.take("AND") {
            terms.push(self.factor(depth)?);
        }
        Ok(Expression::All(terms))
    }

    fn factor(&mut self, depth: usize) -> Result<Expression, SyntaxError> {
        if depth > MAX_DEPTH {
            return Err(self.error(format!("this is nested more than {MAX_DEPTH} deep")));
        }
        if self.take("NOT") {
            return Ok(self.factor(depth + 1)?.negated());
        }
        if self.take("(") {
            let inner = self.any(depth + 1)?;
            self.expect(")", "expected AND, OR or )")?;
            return Ok(inner);
        }
        let subject = self.operand()?;
        self.predicate(subject)
    }

    fn predicate(&mut self, subject: Operand) -> Result<Expression, SyntaxError> {
        if self.take("=") {
            return Ok(Expression::Equal(subject, self.value()?));
        }
        if self.take("<>") || self.take("!=") {
            return Ok(Expression::Equal(subject, self.value()?).negated());
        }
        for (symbol, passes) in ORDERS {
            if self.take(symbol) {
                return Ok(Expression::Ordered(subject, passes, self.value()?));
            }
        }
        let has_is = self.take("IS");
        let has_not = self.take("NOT");
        let predicate = if has_is {
            self.expect("NULL", "expected NULL")?;
            Expression::IsNull(subject)
        } else if self.take("IN") {
            self.list(&subject)?
        } else if self.take("BETWEEN") {
            self.range(subject)?
        } else if self.take("LIKE") {
            Expression::Like(subject, Pattern::new(&self.quoted_text()?, false))
        } else if self.take("ILIKE") {
            Expression::Like(subject, Pattern::new(&self.quoted_text()?, true))
        } else if has_not {
            return Err(self.error("expected IN, LIKE, ILIKE or BETWEEN"));
        } else {
            return Err(self.error("expected =, <>, <, <=, >, >=, IN, LIKE, ILIKE, BETWEEN or IS"));
        };
        Ok(if has_not { predicate.negated() } else { predicate })
    }

    fn list(&mut self, subject: &Operand) -> Result<Expression, SyntaxError> {
        self.expect("(", "expected ( and a list of values")?;
        let mut terms = vec![Expression::Equal(subject.clone(), self.value()?)];
        while self.take(",") {
            terms.push(Expression::Equal(subject.clone(), self.value()?));
        }
        self.expect(")", "expected a comma or )")?;
        Ok(Expression::Any(terms))
    }

    fn range(&mut self, subject: Operand) -> Result<Expression, SyntaxError> {
        let lower = Expression::Ordered(subject.clone(), Ordering::is_ge, self.value()?);
        self.expect("AND", "expected AND")?;
        let upper = Expression::Ordered(subject, Ordering::is_le, self.value()?);
        Ok(Expression::All(vec![lower, upper]))
    }

    /// An operand in a place where most are constants.
    fn value(&mut self) -> Result<Operand, SyntaxError> {
        let operand = self.operand()?;
        if let Operand::Column(column) = operand {
            self.columns[column].stands_as_value = true;
        }
        Ok(operand)
    }

    fn operand(&mut self) -> Result<Operand, SyntaxError> {
        if self.is_at("NULL") {
            return Err(self.error("nothing compares with NULL; write IS NULL or IS NOT NULL"));
        }
        let is_keyword = KEYWORDS.iter().any(|keyword| self.is_at(keyword));
        let is_call = matches!(self.tokens.get(self.position + 1), Some((_, Token::Symbol("("))));
        let operand = match self.peek().clone() {
            Token::Word(_) if is_call && !is_keyword => return self.date(),
            Token::Word(_) if self.is_at("TRUE") => Operand::Constant(Cell::Boolean(true)),
            Token::Word(_) if self.is_at("FALSE") => Operand::Constant(Cell::Boolean(false)),
            Token::Word(name) if !is_keyword => self.column(name),
            Token::QuotedName(name) => self.column(&name),
            Token::Text(text) => Operand::Constant(Cell::Text(text.into())),
            Token::Number(number) => Operand::Constant(number),
            _ => return Err(self.error("expected a name or a value")),
        };
        self.position += 1;
        Ok(operand)
    }

    fn date(&mut self) -> Result<Operand, SyntaxError> {
        self.expect("DATE", "the only function is DATE")?;
        self.expect("(", "expected (")?;
        let is_day = |text: &str| text.len() == "YYYY-MM-DD".len() && lexical::date(text).is_some();
        if !matches!(self.peek(), Token::Text(text) if is_day(text)) {
            return Err(self.error("expected a date such as '2024-12-31'"));
        }
        let day = self.quoted_text()?;
        self.expect(")", "expected )")?;
        Ok(Operand::Date(Cell::Text(day.into())))
    }

    fn column(&mut self, name: &str) -> Operand {
        if let Some(known) = self.columns.iter().position(|column| column.name == name) {
            return Operand::Column(known);
        }
        self.columns.push(Column::new(name));
        Operand::Column(self.columns.len() - 1)
    }

    fn quoted_text(&mut self) -> Result<String, SyntaxError> {
        let Token::Text(text) = self.peek().clone() else {
            return Err(self.error("expected a text in single quotes"));
        };
        self.position += 1;
        Ok(text)
    }

    fn peek(&self) -> &Token<'a> {
        &self.tokens[self.position].1
    }

    /// Whether this symbol or keyword comes next.
    fn is_at(&self, wanted: &str) -> bool {
        match self.peek() {
            Token::Word(found) | Token::Symbol(found) => found.eq_ignore_ascii_case(wanted),
            _ => false,
        }
    }

    fn take(&mut self, wanted: &str) -> bool {
        let is_there = self.is_at(wanted);
        if is_there {
            self.position += 1;
        }
        is_there
    }

    fn expect(&mut self, wanted: &str, cause: &str) -> Result<(), SyntaxError> {
        if self.take(wanted) { Ok(()) } else { Err(self.error(cause)) }
    }

    fn error(&self, cause: impl Into<String>) -> SyntaxError {
        SyntaxError::new(self.text, self.tokens[self.position].0, cause)
    }
}
