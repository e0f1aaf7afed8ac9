//! A shader as it is written, with no names resolved and no types checked.

use crate::glsl::diagnostics::Location;
use crate::glsl::tree::Binary;
use crate::glsl::{Memory, Precision, Type};
use crate::render::Interpolation;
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
    Literal(Type, u64),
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
    /// An initialiser in braces.
    List(Vec<Expression>),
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
    pub array: Brackets,
    pub location: Location,
}

pub enum TypeName {
    Basic(Type),
    Named(Name),
    Struct(Option<Name>, Vec<Variables>),
}

/// What is in each pair of square brackets, the outermost array first.
pub type Brackets = Vec<Option<Expression>>;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum StorageWord {
    Attribute,
    Uniform,
    Varying,
    VaryingOut,
    In,
    Out,
    InOut,
    Buffer,
    Shared,
}

pub struct LayoutItem {
    pub name: Name,
    pub value: Option<Expression>,
    /// Which `layout(...)` of the declaration it is in.
    pub group: usize,
    pub location: Location,
}

bitflags::bitflags! {
    /// Qualifiers, or kinds of them.
    #[derive(Clone, Copy, Default, PartialEq, Eq)]
    pub struct Words: u16 {
        const PRECISE = 1 << 0;
        const INVARIANT = 1 << 1;
        const INTERPOLATION = 1 << 2;
        const LAYOUT = 1 << 3;
        const CENTROID = 1 << 4;
        const SAMPLE = 1 << 5;
        const PATCH = 1 << 6;
        const CONST = 1 << 7;
        const SUBROUTINE = 1 << 8;
        const STORAGE = 1 << 9;
        const MEMORY = 1 << 10;
        const PRECISION = 1 << 11;
        const AUXILIARY = Self::CENTROID.bits() | Self::SAMPLE.bits() | Self::PATCH.bits();
    }
}

#[derive(Default)]
pub struct Qualifiers {
    pub words: Words,
    pub layout: Vec<LayoutItem>,
    pub interpolation: Option<Interpolation>,
    pub storage: Option<StorageWord>,
    pub memory: Memory,
    pub precision: Option<Precision>,
    /// The types in `subroutine(...)`.
    pub subroutine_types: Vec<Name>,
}

impl Qualifiers {
    pub fn has(&self, words: Words) -> bool {
        self.words.intersects(words)
    }

    pub fn has_only(&self, words: Words) -> bool {
        words.contains(self.words)
    }
}

pub struct FullType {
    pub qualifiers: Qualifiers,
    pub specifier: TypeSpecifier,
}

pub struct Declarator {
    pub name: Name,
    pub array: Brackets,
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
    pub array: Brackets,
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
    pub array: Brackets,
    pub location: Location,
}

pub enum Declaration {
    Block(Block),
    DefaultLayout(Qualifiers, Location),
    Variables(Variables),
    Function(Function),
    DefaultPrecision(Precision, TypeSpecifier),
    /// `invariant` or `precise`, for variables that exist.
    Requalified(Words, Vec<Name>, Location),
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
