//! What a list of statements contains, not counting the functions that it calls. Nothing here recurses.

use super::{Executable, FunctionRef};
use crate::glsl::tree::{Expression, Kind, Statement};
use crate::glsl::{Type, Unit};

#[derive(Clone, Copy)]
enum Node<'a> {
    Statement(&'a Statement),
    Expression(&'a Expression),
}

impl<'a> Node<'a> {
    /// Roughly how many instructions it becomes. A variable costs little if only a part of it is wanted.
    fn size(self, unit: &Unit, is_selected_from: bool) -> usize {
        match self {
            Self::Statement(Statement::Declare(id, _)) => unit.variables[id.0 as usize].ty.words(),
            Self::Statement(_) => 1,
            Self::Expression(Expression { kind: Kind::Variable(_) | Kind::Field(..) | Kind::Index(_), .. })
                if is_selected_from =>
            {
                1
            }
            Self::Expression(expression) => expression.ty.words().max(1),
        }
    }

    fn for_each_child(self, visit: &mut impl FnMut(Self)) {
        let (statements, expressions): ([&[Statement]; 2], [&[Expression]; 2]) = match self {
            Self::Statement(statement) => match statement {
                Statement::Declare(_, value) | Statement::Return(value) => ([&[]; 2], [value.as_slice(), &[]]),
                Statement::Evaluate(value) => return visit(Self::Expression(value)),
                Statement::If(test, then, otherwise) => ([then, otherwise], [std::slice::from_ref(test), &[]]),
                Statement::Loop(it) => {
                    ([it.before_test.as_slice(), &it.body], [it.condition.as_slice(), it.step.as_slice()])
                }
                Statement::Switch(selector, groups) => {
                    groups.iter().flat_map(|group| &group.1).map(Self::Statement).for_each(&mut *visit);
                    return visit(Self::Expression(selector));
                }
                Statement::Break | Statement::Continue | Statement::Discard => return,
            },
            Self::Expression(expression) => ([&[]; 2], [operands(expression), &[]]),
        };
        statements.into_iter().flatten().map(Self::Statement).for_each(&mut *visit);
        expressions.into_iter().flatten().map(Self::Expression).for_each(visit);
    }
}

fn operands(expression: &Expression) -> &[Expression] {
    match &expression.kind {
        Kind::Constant(_) | Kind::Variable(_) | Kind::EmitVertex(_) | Kind::EndPrimitive(_) => &[],
        Kind::Swizzle(one, _)
        | Kind::Field(one, _)
        | Kind::Unary(_, one)
        | Kind::PostStep(_, one)
        | Kind::Length(one) => std::slice::from_ref(one),
        Kind::Index(two) | Kind::Binary(_, two) | Kind::Assign(_, two) => &two[..],
        Kind::Conditional(three) => &three[..],
        Kind::Sequence(all)
        | Kind::Construct(all)
        | Kind::Call(_, all)
        | Kind::Builtin(_, all)
        | Kind::CallSubroutine(all) => all,
    }
}

/// How large some code is.
#[derive(Clone, Copy, Default)]
pub struct Extent {
    /// Its statements, and the words of its expressions' values.
    pub size: usize,
    pub depth: usize,
}

#[derive(Clone, Copy)]
pub struct Call {
    /// As the caller declares it.
    pub function: FunctionRef,
    pub depth: usize,
    /// False in a branch that a constant condition rules out. Such a call needs no definition.
    pub can_run: bool,
}

/// The first few fields and constant indices that lead from a variable to the part of it that is wanted.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Path {
    steps: [Option<u32>; 3],
    is_partial: bool,
}

impl Path {
    /// With a step before the others. `None` is an index that is not constant.
    fn after(self, step: Option<u32>) -> Self {
        Self { steps: [step, self.steps[0], self.steps[1]], is_partial: true }
    }

    /// `None` where it could be any.
    pub fn step(self, depth: usize) -> Option<u32> {
        *self.steps.get(depth)?
    }

    pub fn can_reach(self, steps: &[u32]) -> bool {
        steps.iter().enumerate().all(|(depth, &step)| self.step(depth).is_none_or(|own| own == step))
    }
}

/// Where a node stands in its function.
#[derive(Clone, Copy)]
struct Position {
    depth: usize,
    can_run: bool,
    wanted: Path,
}

#[derive(Default)]
pub struct Summary {
    pub extent: Extent,
    pub calls: Vec<Call>,
    /// The globals, by their index.
    pub mentions: Vec<(usize, Path)>,
    /// The highest that a vertex is emitted to, or a primitive ended in.
    pub last_stream: u32,
}

impl Summary {
    pub fn of(executable: &Executable, unit: usize, statements: &[Statement]) -> Self {
        let (mut summary, code) = (Self::default(), &executable.units[unit]);
        let top = Position { depth: 1, can_run: true, wanted: Path::default() };
        let mut pending: Vec<_> = statements.iter().map(|statement| (Node::Statement(statement), top)).collect();
        while let Some((node, Position { depth, can_run, wanted })) = pending.pop() {
            summary.extent.size = summary.extent.size.saturating_add(node.size(code, wanted.is_partial));
            summary.extent.depth = summary.extent.depth.max(depth);
            let mut inside = Position { depth: depth + 1, can_run, wanted: Path::default() };
            let selected = |from, step| (Node::Expression(from), Position { wanted: wanted.after(step), ..inside });
            match node {
                Node::Statement(Statement::If(Expression { kind: Kind::Constant(test), .. }, yes, no)) => {
                    for (branch, is_taken) in [(yes, test[0] != 0), (no, test[0] == 0)] {
                        inside.can_run = can_run && is_taken;
                        pending.extend(branch.iter().map(|statement| (Node::Statement(statement), inside)));
                    }
                    continue;
                }
                Node::Expression(Expression { kind: Kind::Field(from, field), .. }) => {
                    pending.push(selected(&**from, Some(*field as u32)));
                    continue;
                }
                Node::Expression(Expression { kind: Kind::Index(operands), .. }) => {
                    let [from, index] = &**operands;
                    let step = if let Kind::Constant(words) = &index.kind { Some(words[0]) } else { None };
                    pending.extend([selected(from, step), (Node::Expression(index), inside)]);
                    continue;
                }
                Node::Expression(Expression { kind: Kind::Length(array), .. }) => {
                    pending.push(selected(&**array, None));
                    continue;
                }
                Node::Expression(&Expression { kind: Kind::Variable(id), .. }) => {
                    summary.mentions.extend(executable.global_index(unit, id).map(|global| (global, wanted)));
                }
                Node::Expression(&Expression { kind: Kind::Call(function, _), .. }) => {
                    summary.calls.push(Call { function: FunctionRef { unit, function }, depth, can_run });
                }
                Node::Expression(Expression { kind: Kind::CallSubroutine(arguments), .. }) => {
                    if let Type::Subroutine(ty) = &arguments[0].ty {
                        let candidates = executable.subroutines_of(ty);
                        summary.calls.extend(candidates.map(|it| Call { function: it.function, depth, can_run }));
                    }
                }
                Node::Expression(&Expression {
                    kind: Kind::EmitVertex(stream) | Kind::EndPrimitive(stream), ..
                }) => {
                    summary.last_stream = summary.last_stream.max(stream);
                }
                _ => {}
            }
            node.for_each_child(&mut |child| pending.push((child, inside)));
        }
        summary
    }
}
