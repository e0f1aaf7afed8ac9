//! Finds the definition behind each call, and follows the calls from `main`.
//!
//! Nothing here recurses: a chain of calls is as long as the program likes until it has been measured.

use super::{Executable, FunctionRef, require};
use crate::glsl::Unit;
use crate::glsl::diagnostics::{Result, general_error};
use crate::glsl::limits::{MAX_INLINED_DEPTH, MAX_INLINED_SIZE};
use crate::glsl::tree::{Expression, Function, FunctionId, Kind, Statement, VariableId};
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

fn functions(units: &[Arc<Unit>]) -> impl Iterator<Item = (FunctionRef, &Function)> {
    units.iter().enumerate().flat_map(|(unit, code)| {
        let place = move |index| FunctionRef { unit, function: FunctionId(index) };
        (0..).map(place).zip(&code.functions)
    })
}

/// `main`, and the definition of each function of each unit.
pub fn resolve(units: &[Arc<Unit>]) -> Result<(FunctionRef, Vec<Vec<Option<FunctionRef>>>)> {
    let signature = |function: &Function| {
        (function.name.clone(), function.parameters.iter().map(|parameter| parameter.1.clone()).collect::<Vec<_>>())
    };
    let mut defined = FxHashMap::default();
    for (place, function) in functions(units).filter(|(_, function)| function.definition.is_some()) {
        let is_first = defined.insert(signature(function), (place, function)).is_none();
        require(is_first, || format!("the function `{}` is defined twice", function.name))?;
    }
    let mut definitions = vec![Vec::new(); units.len()];
    for (place, function) in functions(units) {
        let found = defined.get(&signature(function));
        let agree = found.is_none_or(|(_, it)| it.returns == function.returns && it.parameters == function.parameters);
        require(agree, || format!("the declarations of the function `{}` differ", function.name))?;
        definitions[place.unit].push(found.map(|(place, _)| *place));
    }
    let main =
        defined.get(&("main".into(), Vec::new())).ok_or_else(|| general_error("a stage has no function `main`"))?;
    Ok((main.0, definitions))
}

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

    /// The variable, if this is one or a constant element of one, and how many leading elements that reaches.
    fn mention(self) -> Option<(VariableId, u32)> {
        let Self::Expression(expression) = self else { return None };
        match (&expression.kind, operands(expression)) {
            (Kind::Variable(variable), _) => Some((*variable, u32::MAX)),
            (Kind::Index(_), [Expression { kind: Kind::Variable(variable), .. }, index]) => match &index.kind {
                Kind::Constant(element) => Some((*variable, element[0] + 1)),
                _ => None,
            },
            _ => None,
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
        Kind::Length(one)
        | Kind::Swizzle(one, _)
        | Kind::Field(one, _)
        | Kind::Unary(_, one)
        | Kind::PostStep(_, one) => std::slice::from_ref(one),
        Kind::Index(two) | Kind::Binary(_, two) | Kind::Assign(_, two) => &two[..],
        Kind::Conditional(three) => &three[..],
        Kind::CallSubroutine(all)
        | Kind::Sequence(all)
        | Kind::Construct(all)
        | Kind::Call(_, all)
        | Kind::Builtin(_, all) => all,
    }
}

/// How large some code is.
#[derive(Clone, Copy, Default)]
struct Extent {
    /// Its statements, and the words of its expressions' values.
    size: usize,
    depth: usize,
}

#[derive(Clone, Copy)]
struct Call {
    function: FunctionId,
    depth: usize,
    /// False in a branch that a constant condition rules out. Such a call needs no definition.
    can_run: bool,
}

/// Where a node stands in its function.
#[derive(Clone, Copy)]
struct Position {
    depth: usize,
    can_run: bool,
    /// Whether only a field or an element of it is wanted.
    is_selected_from: bool,
}

/// What a list of statements contains, not counting the functions that it calls.
#[derive(Default)]
struct Summary {
    unit: usize,
    extent: Extent,
    calls: Vec<Call>,
    /// Each with the number of its leading elements that the mention can reach.
    variables: Vec<(VariableId, u32)>,
}

impl Summary {
    fn of(unit: usize, code: &Unit, statements: &[Statement]) -> Self {
        let mut summary = Self { unit, ..Self::default() };
        let top = Position { depth: 1, can_run: true, is_selected_from: false };
        let mut pending: Vec<_> = statements.iter().map(|statement| (Node::Statement(statement), top)).collect();
        while let Some((node, Position { depth, can_run, is_selected_from })) = pending.pop() {
            summary.extent.size = summary.extent.size.saturating_add(node.size(code, is_selected_from));
            summary.extent.depth = summary.extent.depth.max(depth);
            if let Some(mention) = node.mention() {
                summary.variables.push(mention);
                continue;
            }
            let mut inside = Position { depth: depth + 1, can_run, is_selected_from: false };
            match node {
                Node::Statement(Statement::If(Expression { kind: Kind::Constant(test), .. }, yes, no)) => {
                    for (branch, is_taken) in [(yes, test[0] != 0), (no, test[0] == 0)] {
                        inside.can_run = can_run && is_taken;
                        pending.extend(branch.iter().map(|statement| (Node::Statement(statement), inside)));
                    }
                    continue;
                }
                Node::Expression(&Expression { kind: Kind::Call(function, _), .. }) => {
                    summary.calls.push(Call { function, depth, can_run });
                }
                Node::Expression(Expression { kind: Kind::Field(..) | Kind::Index(_), .. }) => {
                    inside.is_selected_from = true;
                }
                _ => {}
            }
            node.for_each_child(&mut |child| pending.push((child, inside)));
        }
        summary
    }

    /// With its calls inlined. Their extents must be known, unless they have no definition.
    fn inlined(&self, executable: &Executable, extents: &FxHashMap<FunctionRef, Extent>) -> Extent {
        self.calls.iter().fold(self.extent, |total, &Call { function, depth, .. }| {
            let callee = executable.callee(self.unit, function).map_or_else(Extent::default, |callee| extents[&callee]);
            Extent { size: total.size.saturating_add(callee.size), depth: total.depth.max(depth + callee.depth) }
        })
    }
}

fn name_of(executable: &Executable, unit: usize, function: FunctionId) -> &str {
    &executable.units[unit].functions[function.0 as usize].name
}

/// The inlined extent of every function, reachable or not. Recursion is an error.
fn measure(
    executable: &Executable,
    summaries: &FxHashMap<FunctionRef, Summary>,
) -> Result<FxHashMap<FunctionRef, Extent>> {
    let (mut extents, mut entered) = (FxHashMap::default(), FxHashSet::default());
    for (root, _) in functions(&executable.units).filter(|(place, _)| summaries.contains_key(place)) {
        let mut path = Vec::from_iter(entered.insert(root).then(|| (root, summaries[&root].calls.iter())));
        while let Some((caller, calls)) = path.last_mut() {
            let Some(&Call { function, .. }) = calls.next() else {
                extents.insert(*caller, summaries[caller].inlined(executable, &extents));
                path.pop();
                continue;
            };
            let callee = executable.callee(caller.unit, function).filter(|callee| !extents.contains_key(callee));
            if let Some(callee) = callee {
                let name = name_of(executable, callee.unit, callee.function);
                require(entered.insert(callee), || format!("the function `{name}` is recursive"))?;
                path.push((callee, summaries[&callee].calls.iter()));
            }
        }
    }
    Ok(extents)
}

/// Checks the code that the stage can run, and marks the globals that it mentions.
pub fn trace(executable: &mut Executable) -> Result {
    let summarize = |(place, function): (FunctionRef, &Function)| {
        Some((place, Summary::of(place.unit, &executable.units[place.unit], &function.definition.as_ref()?.body)))
    };
    let mut summaries: FxHashMap<_, _> = functions(&executable.units).filter_map(summarize).collect();
    let extents = measure(executable, &summaries)?;

    let initializers =
        executable.units.iter().enumerate().map(|(unit, code)| Summary::of(unit, code, &code.initializers));
    let mut pending: Vec<Summary> = initializers.chain(summaries.remove(&executable.main)).collect();
    let roots = || pending.iter().map(|summary| summary.inlined(executable, &extents));
    let size = roots().map(|extent| extent.size).fold(0, usize::saturating_add);
    require(size <= MAX_INLINED_SIZE, || {
        format!("with its calls inlined, a stage has over {MAX_INLINED_SIZE} operations")
    })?;
    let is_shallow = roots().all(|extent| extent.depth <= MAX_INLINED_DEPTH);
    require(is_shallow, || format!("with its calls inlined, a stage nests over {MAX_INLINED_DEPTH} deep"))?;
    executable.inlined_size = size;

    while let Some(Summary { unit, calls, variables, .. }) = pending.pop() {
        for Call { function, can_run, .. } in calls {
            let (callee, name) = (executable.callee(unit, function), name_of(executable, unit, function));
            require(callee.is_some() || !can_run, || format!("the function `{name}` is not defined"))?;
            pending.extend(callee.and_then(|callee| summaries.remove(&callee)));
        }
        for (variable, elements) in variables {
            if let Some(index) = executable.global_index(unit, variable) {
                let global = &mut executable.globals[index];
                (global.is_active, global.reached_elements) = (true, global.reached_elements.max(elements));
            }
        }
    }
    Ok(())
}
