//! Calls, and the choice among overloads.

use super::conversion::Conversion;
use super::scope::{Role, Symbol};
use super::{Checker, ensure};
use crate::glsl::builtin::{self, BuiltinFunction};
use crate::glsl::diagnostics::{Location, Result};
use crate::glsl::feature::{DOUBLES, RANKED_CONVERSIONS};
use crate::glsl::syntax::ast::{self, TypeName};
use crate::glsl::tree::{Direction, Expression, FunctionId, Kind, Storage};
use crate::glsl::{Memory, Scalar, Type};

/// What listing an overload of a built-in function counts as, and likewise working out a scalar of its result.
const BUILTIN_STEPS: usize = 8;
/// An error names the types of this many arguments.
const MOST_LISTED_ARGUMENTS: usize = 16;

#[derive(Clone, Copy)]
enum Callee {
    Declared(FunctionId),
    Builtin(BuiltinFunction),
}

#[derive(Clone, Copy)]
struct Candidate<'a> {
    callee: Callee,
    returns: &'a Type,
    parameters: &'a [(Direction, Type)],
}

/// A candidate that takes the arguments, and how each converts.
type Fit<'a> = (Candidate<'a>, Vec<Conversion>);

fn is_better(some: &[Conversion], others: &[Conversion]) -> bool {
    let wins = |some: &[Conversion], others: &[Conversion]| some.iter().zip(others).any(|(a, b)| a.is_better_than(*b));
    wins(some, others) && !wins(others, some)
}

impl Checker {
    pub(super) fn call(
        &mut self,
        callee: &ast::TypeSpecifier,
        arguments: &[ast::Expression],
        at: Location,
    ) -> Result<Expression> {
        if let TypeName::Named(name) = &callee.name {
            match self.scopes.find(name, Role::Callable) {
                Some(&Symbol::Variable(id)) if self.declared(id).storage == Storage::SubroutineUniform => {
                    return self.call_subroutine(name, &callee.array, arguments, at);
                }
                Some(Symbol::Type(_)) => {}
                _ if !callee.array.is_empty() => {}
                None if builtin::structure(name, self.language).is_some() => {}
                None => {
                    let special = self.special_call(name, arguments, at)?;
                    return special.map_or_else(|| self.call_function(name, &[], arguments, at), Ok);
                }
                Some(Symbol::Functions(overloads)) => {
                    return self.call_function(name, &overloads.clone(), arguments, at);
                }
                Some(_) => return Err(at.error(format!("`{name}` is not a function"))),
            }
        }
        let ty = self.resolve_type(callee)?;
        let arguments = arguments.iter().map(|argument| self.value(argument)).collect::<Result<_>>()?;
        self.construct(ty, arguments, at)
    }

    fn call_subroutine(
        &mut self,
        name: &ast::Name,
        indices: &ast::Brackets,
        written: &[ast::Expression],
        at: Location,
    ) -> Result<Expression> {
        let mut uniform = self.name(name, at)?;
        for index in indices {
            uniform = self.element(uniform, index.as_ref().ok_or_else(|| at.error("the index is missing"))?, at)?;
        }
        let Type::Subroutine(ty) = uniform.ty.clone() else { return Err(at.error("an array cannot be called")) };
        self.note_read(&uniform)?;
        let arguments = written.iter().map(|argument| self.expression(argument)).collect::<Result<Vec<_>>>()?;
        let fits = self.conversions(&ty.parameters, &arguments).is_some();
        ensure!(fits, at, "the arguments do not suit the subroutine type `{}`", ty.name);
        let mut operands = self.pass_all(arguments, &ty.parameters)?;
        operands.insert(0, uniform);
        self.node(ty.returns.clone(), Kind::CallSubroutine(operands), at)
    }

    fn call_function(
        &mut self,
        name: &str,
        declared: &[FunctionId],
        written: &[ast::Expression],
        at: Location,
    ) -> Result<Expression> {
        let arguments = written.iter().map(|argument| self.expression(argument)).collect::<Result<Vec<_>>>()?;
        // OpenGL ES lets a shader overload a built-in function; elsewhere a declaration hides it.
        let is_hidden = !declared.is_empty() && !self.language.is_es;
        let builtins = if is_hidden { Vec::new() } else { builtin::overloads(name, self.language) };
        self.budget.spend(declared.len() * (1 + arguments.len()) + builtins.len() * BUILTIN_STEPS)?;
        let chosen = self.choose(name, declared, &builtins, &arguments, at)?;
        let (callee, returns, parameters) = (chosen.callee, chosen.returns.clone(), chosen.parameters.to_vec());
        let arguments = self.pass_all(arguments, &parameters)?;
        let kind = match callee {
            Callee::Builtin(function) => {
                self.budget.spend(returns.words() * BUILTIN_STEPS)?;
                self.check_builtin_call(name, function, &arguments, at)?;
                Kind::Builtin(function, arguments)
            }
            Callee::Declared(id) => {
                self.check_image_arguments(id, &arguments)?;
                Kind::Call(id, arguments)
            }
        };
        self.node(returns, kind, at)
    }

    fn check_image_arguments(&self, callee: FunctionId, arguments: &[Expression]) -> Result {
        let droppable = if self.language.since(420, 310) { Memory::RESTRICT } else { Memory::empty() };
        let pairs = arguments.iter().zip(&self.details[callee.0 as usize].parameters);
        for (argument, parameter) in pairs.filter(|pair| matches!(pair.0.ty.innermost(), Type::Image(_))) {
            let keeps_all = (parameter.memory | droppable).contains(self.memory_of(argument));
            ensure!(keeps_all, argument.location, "the parameter lacks a memory qualifier that the image has");
        }
        Ok(())
    }

    /// An exact match wins. Without one, a declared function must be better than all others that fit.
    fn choose<'a>(
        &'a self,
        name: &str,
        declared: &[FunctionId],
        builtins: &'a [builtin::Overload],
        arguments: &[Expression],
        at: Location,
    ) -> Result<Candidate<'a>> {
        ensure!(!declared.is_empty() || !builtins.is_empty(), at, "there is no function `{name}`");
        let declared = declared.iter().map(|&id| {
            let function = &self.unit.functions[id.0 as usize];
            Candidate { callee: Callee::Declared(id), returns: &function.returns, parameters: &function.parameters }
        });
        let builtins = builtins.iter().map(|builtin::Overload { function, returns, parameters }| Candidate {
            callee: Callee::Builtin(*function),
            returns,
            parameters,
        });
        let fit = |it: Candidate<'a>| Some((it, self.conversions(it.parameters, arguments)?));
        let (declared, builtins): (Vec<Fit>, Vec<Fit>) =
            (declared.filter_map(fit).collect(), builtins.filter_map(fit).collect());
        let inexact = |fit: &&Fit| fit.1.iter().filter(|&&it| it != Conversion::Exact).count();
        if let Some(exact) = declared.iter().chain(&builtins).find(|fit| inexact(fit) == 0) {
            return Ok(exact.0);
        }
        let listed = &arguments[..arguments.len().min(MOST_LISTED_ARGUMENTS)];
        let types = || listed.iter().map(|argument| argument.ty.to_string()).collect::<Vec<_>>().join(", ");
        let Some(first) = declared.first() else {
            // Among built-in functions the one with the fewest conversions is meant, to the narrowest types.
            let count = |fit: &Fit, scalar| fit.0.parameters.iter().filter(|it| it.1.holds_scalar(scalar)).count();
            let best =
                builtins.iter().min_by_key(|it| (count(it, Scalar::Double), inexact(it), count(it, Scalar::Float)));
            return best
                .map(|it| it.0)
                .ok_or_else(|| at.error(format!("no overload matches the call `{name}({})`", types())));
        };
        let best = declared.iter().fold(first, |best, other| if is_better(&other.1, &best.1) { other } else { best });
        let is_ranked = self.language.allows(RANKED_CONVERSIONS) || self.language.allows(DOUBLES);
        let is_clear =
            declared.iter().all(|other| std::ptr::eq(other, best) || is_ranked && is_better(&best.1, &other.1));
        ensure!(is_clear, at, "several overloads match the call `{name}({})`", types());
        Ok(best.0)
    }

    fn conversions(&self, parameters: &[(Direction, Type)], arguments: &[Expression]) -> Option<Vec<Conversion>> {
        let conversion = |((direction, ty), argument): (&(Direction, Type), &Expression)| match direction {
            Direction::In => self.conversion(&argument.ty, ty),
            Direction::Out => self.conversion(ty, &argument.ty),
            Direction::InOut => (*ty == argument.ty).then_some(Conversion::Exact),
        };
        (parameters.len() == arguments.len()).then(|| parameters.iter().zip(arguments).map(conversion).collect())?
    }

    fn pass_all(&mut self, arguments: Vec<Expression>, parameters: &[(Direction, Type)]) -> Result<Vec<Expression>> {
        let pass = |(argument, (direction, ty)): (Expression, &(Direction, Type))| {
            if *direction != Direction::Out {
                self.note_read(&argument)?;
            }
            if *direction == Direction::In {
                self.converted(argument, ty)
            } else {
                self.note_written(&argument).map(|()| argument)
            }
        };
        arguments.into_iter().zip(parameters).map(pass).collect()
    }
}
