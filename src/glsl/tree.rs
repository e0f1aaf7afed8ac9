//! A checked shader: names are resolved, every expression has its type, and conversions are explicit.

use super::builtin::{BuiltinFunction, BuiltinVariable};
use super::diagnostics::Location;
use super::link::Laid;
pub use super::qualifier::{Qualifiers, StageLayout};
use super::{Language, Stage, SubroutineType, Type};
use crate::render::Topology;
use std::sync::Arc;

/// An index into `Unit::variables`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct VariableId(pub u32);

/// An index into `Unit::functions`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct FunctionId(pub u32);

/// One compiled shader object.
#[derive(Debug)]
pub struct Unit {
    pub language: Language,
    /// Globals, parameters and locals. Built-in variables are here only if the shader mentions them.
    pub variables: Vec<Variable>,
    pub functions: Vec<Function>,
    /// The declarations of the `Storage::Global` variables, in order. They run before `main`.
    pub initializers: Vec<Statement>,
    pub layout: StageLayout,
    pub per_vertex: PerVertex,
    /// Whether it was written from a SPIR-V module, so that its names mean nothing.
    pub is_spirv: bool,
    /// Lines for the info log.
    pub warnings: Vec<String>,
    /// An estimate of the memory that linking it takes.
    pub link_bytes: usize,
}

/// How many vertices a geometry shader gets with each primitive; `None` if it cannot take such primitives.
pub fn input_vertices(primitive: Topology) -> Option<u32> {
    match primitive {
        Topology::Points => Some(1),
        Topology::Lines => Some(2),
        Topology::Triangles => Some(3),
        Topology::LinesAdjacency => Some(4),
        Topology::TrianglesAdjacency => Some(6),
        _ => None,
    }
}

/// The members of `gl_PerVertex`, where the shader declares it again.
#[derive(Debug, Default)]
pub struct PerVertex {
    pub inputs: Option<Vec<String>>,
    pub outputs: Option<Vec<String>>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Storage {
    Local,
    Global,
    Uniform,
    /// An attribute, or a varying that the stage reads.
    Input,
    Output,
    /// A storage block. Its last member may be an array that never gets a length.
    Buffer,
    /// Among the invocations of a work group.
    Shared,
    SubroutineUniform,
}

#[derive(Debug, Clone)]
pub struct Variable {
    pub name: String,
    /// Only a global array can still lack its length.
    pub ty: Type,
    pub storage: Storage,
    pub builtin: Option<BuiltinVariable>,
    pub qualifiers: Qualifiers,
    /// The value of a `const` variable, or the constant initialiser of a uniform or a global.
    pub initial: Option<Vec<u32>>,
    pub usage: Usage,
    /// An interface block is one variable. It has the block's name, and is a structure or an array of them.
    pub block: Option<Arc<Block>>,
}

/// Whether such variables of the stage, unless they belong to a patch, have an element for each vertex.
pub fn has_vertex_arrays(stage: Stage, storage: Storage) -> bool {
    match storage {
        Storage::Input => matches!(stage, Stage::TessControl | Stage::TessEvaluation | Stage::Geometry),
        Storage::Output => stage == Stage::TessControl,
        _ => false,
    }
}

impl Variable {
    pub fn new(name: &str, ty: Type, storage: Storage, qualifiers: Qualifiers) -> Self {
        let (name, usage) = (name.into(), Usage::default());
        Self { name, ty, storage, builtin: None, qualifiers, initial: None, usage, block: None }
    }

    /// Whether it is an array with an element for each vertex of a primitive or a patch.
    pub fn is_per_vertex_array(&self, stage: Stage) -> bool {
        has_vertex_arrays(stage, self.storage)
            && !self.qualifiers.patch
            && self.builtin.is_none_or(BuiltinVariable::is_vertex_array)
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Block {
    pub instance: Option<String>,
    pub packing: Packing,
    /// From a SPIR-V module, in place of what the packing would give.
    pub given_layout: Option<Laid>,
    /// Beside the fields of the type.
    pub members: Vec<Member>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Packing {
    Shared,
    Packed,
    Std140,
    Std430,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Member {
    pub qualifiers: Qualifiers,
    pub is_row_major: bool,
    /// Whether it is an array whose length comes from its uses in this unit.
    pub is_unsized: bool,
}

/// What the text does with a variable, whether or not that code can run.
#[derive(Debug, Clone, Copy, Default)]
pub struct Usage {
    pub read: bool,
    pub written: bool,
    /// One more than the largest constant index into the variable, if it is an array.
    pub elements: u32,
    /// Whether the variable, or an array within it, has an index that is not a constant expression.
    pub indexed_dynamically: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Direction {
    In,
    Out,
    InOut,
}

#[derive(Debug)]
pub struct Function {
    pub name: String,
    pub returns: Type,
    pub parameters: Vec<(Direction, Type)>,
    /// `None` for a prototype, which another unit of the stage may define.
    pub definition: Option<Definition>,
    /// The subroutine types whose uniforms can choose it.
    pub subroutine_types: Vec<Arc<SubroutineType>>,
    pub subroutine_index: Option<u32>,
}

#[derive(Debug)]
pub struct Definition {
    pub parameters: Vec<VariableId>,
    pub body: Vec<Statement>,
}

/// Blocks are flattened, since names are already resolved.
#[derive(Debug)]
pub enum Statement {
    /// Without a value the variable starts as zero. `const` variables with constant values are not declared.
    Declare(VariableId, Option<Expression>),
    Evaluate(Expression),
    If(Expression, Vec<Statement>, Vec<Statement>),
    Loop(Box<Loop>),
    /// The selector, then each group of labels with its statements, which fall through. `None` is `default`.
    Switch(Expression, Vec<(Vec<Option<u32>>, Vec<Statement>)>),
    Break,
    Continue,
    Return(Option<Expression>),
    Discard,
}

/// A `for` loop's first clause comes before it, as a statement.
#[derive(Debug)]
pub struct Loop {
    /// The variable that the condition declares, as a statement to run before each test.
    pub before_test: Option<Statement>,
    pub condition: Option<Expression>,
    /// False for `do ... while`.
    pub tests_first: bool,
    pub body: Vec<Statement>,
    pub step: Option<Expression>,
}

#[derive(Debug)]
pub struct Expression {
    pub ty: Type,
    pub kind: Kind,
    pub location: Location,
}

#[derive(Debug)]
pub enum Kind {
    /// Every constant expression becomes one of these, and nothing else does.
    Constant(Vec<u32>),
    Variable(VariableId),
    Swizzle(Box<Expression>, Vec<u8>),
    Field(Box<Expression>, usize),
    /// Into an array, a matrix or a vector.
    Index(Box<[Expression; 2]>),
    Unary(Unary, Box<Expression>),
    /// The operands have one scalar type, except in shifts. Either may be a scalar beside a vector or a matrix.
    Binary(Binary, Box<[Expression; 2]>),
    /// The target, then the value. `++x` is `x += 1`.
    Assign(Option<Binary>, Box<[Expression; 2]>),
    /// `x++` or `x--`, with `Add` or `Subtract`.
    PostStep(Binary, Box<Expression>),
    Conditional(Box<[Expression; 3]>),
    Sequence(Vec<Expression>),
    /// A constructor of `ty`, or an implicit conversion. Numeric arguments may have any scalar type.
    Construct(Vec<Expression>),
    /// An `in` argument has the parameter's type. The others are as written, and convert on the way.
    Call(FunctionId, Vec<Expression>),
    /// The arguments have the types of the chosen overload.
    Builtin(BuiltinFunction, Vec<Expression>),
    /// First the value of a subroutine uniform, then the arguments as for `Call`.
    CallSubroutine(Vec<Expression>),
    /// Of an array that gets its length from linking, or from the size of a buffer.
    Length(Box<Expression>),
    /// Each with its stream.
    EmitVertex(u32),
    EndPrimitive(u32),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Unary {
    Negate,
    /// `!` or `~`.
    Not,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Binary {
    Add,
    Subtract,
    /// Linear-algebraic where matrices meet each other or vectors.
    Multiply,
    Divide,
    Remainder,
    ShiftLeft,
    ShiftRight,
    BitAnd,
    BitOr,
    BitXor,
    Less,
    LessEqual,
    Greater,
    GreaterEqual,
    /// Of whole values, of any type.
    Equal,
    NotEqual,
    /// These two evaluate their second operand only where it matters.
    And,
    Or,
    Xor,
}
