//! A shader as it is written, with no names resolved and no types checked.

use crate::glsl::diagnostics::Location;
use crate::glsl::tree::{Binary, FragCoordLayout, Packing};
use crate::glsl::{Precision, Type};
use crate::render::{Interpolation, Topology};
use std::rc::Rc;

pub type Name = Rc<str>;

pub struct Expression {
    pub kind: ExpressionKind,
    pub location: Location,
    /// The length of the longest chain of operands below it.
    pub height: usize,
}

impl Expression {
    pub fn name(name: Name, location: Location) -> Self {
        Self { kind: ExpressionKind::Name(name), location, height: 1 }
    }
}

pub enum ExpressionKind {
    /// A scalar, by its bits.
    Literal(Type, u32),
    Name(Name),
    /// A field or a swizzle.
    Member(Box<Expression>, Name),
    Length(Box<Expression>),
    Index(Box<[Expression; 2]>),
    /// Of a constructor or, with a plain name, perhaps of a function.
    Call(Box<TypeSpecifier>, Vec<Expression>),
    Prefix(Prefix, Box<Expression>),
    PostStep(Binary, Box<Expression>),
    Binary(Binary, Box<[Expression; 2]>),
    Assign(Option<Binary>, Box<[Expression; 2]>),
    Conditional(Box<[Expression; 3]>),
    Sequence(Vec<Expression>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Prefix {
    Plus,
    Minus,
    Not,
    Complement,
    Step(Binary),
}

pub struct TypeSpecifier {
    pub name: TypeName,
    pub array: Option<Brackets>,
    pub location: Location,
}

pub enum TypeName {
    Basic(Type),
    Named(Name),
    Struct(Option<Name>, Vec<Variables>),
}

/// `[]`, or `[length]`.
pub struct Brackets(pub Option<Expression>);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum StorageWord {
    Attribute,
    Uniform,
    Varying,
    In,
    Out,
    InOut,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Layout {
    pub location: Option<u32>,
    pub index: Option<u32>,
    pub packing: Option<Packing>,
    pub is_row_major: Option<bool>,
    pub primitive: Option<Topology>,
    pub max_vertices: Option<u32>,
    pub frag_coord: FragCoordLayout,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Qualifiers {
    pub layout: Layout,
    pub invariant: bool,
    pub interpolation: Option<Interpolation>,
    pub centroid: bool,
    pub is_const: bool,
    pub storage: Option<StorageWord>,
    pub precision: Option<Precision>,
}

pub struct FullType {
    pub qualifiers: Qualifiers,
    pub specifier: TypeSpecifier,
}

pub struct Declarator {
    pub name: Name,
    pub array: Option<Brackets>,
    pub initializer: Option<Expression>,
    pub location: Location,
}

/// Variables or fields of one type. There may be none, as when a structure is declared.
pub struct Variables {
    pub ty: FullType,
    pub declarators: Vec<Declarator>,
}

pub struct Parameter {
    pub ty: FullType,
    pub name: Option<Name>,
    pub array: Option<Brackets>,
}

pub struct Function {
    pub returns: FullType,
    pub name: Name,
    pub parameters: Vec<Parameter>,
    /// `None` for a prototype.
    pub body: Option<Vec<Statement>>,
    pub location: Location,
}

pub struct Block {
    pub qualifiers: Qualifiers,
    pub name: Name,
    pub members: Vec<Variables>,
    pub instance: Option<Name>,
    pub array: Option<Brackets>,
    pub location: Location,
}

pub enum Declaration {
    Block(Block),
    DefaultLayout(Qualifiers, Location),
    Variables(Variables),
    Function(Function),
    DefaultPrecision(Precision, TypeSpecifier),
    Invariant(Vec<Name>, Location),
}

pub struct Statement {
    pub kind: StatementKind,
    pub location: Location,
}

pub enum StatementKind {
    Declaration(Box<Declaration>),
    Expression(Expression),
    /// Also the empty statement.
    Block(Vec<Statement>),
    If(Expression, Box<Statement>, Option<Box<Statement>>),
    /// `for` and `while`.
    Loop(Box<Loop>),
    DoWhile(Box<Statement>, Expression),
    Switch(Expression, Vec<Statement>),
    /// `None` is `default`.
    Label(Option<Expression>),
    Break,
    Continue,
    Return(Option<Expression>),
    Discard,
}

pub struct Loop {
    pub first: Option<Statement>,
    pub condition: Option<Condition>,
    pub step: Option<Expression>,
    pub body: Statement,
}

pub enum Condition {
    Expression(Expression),
    /// One variable, with its initialiser.
    Declaration(Variables),
}
