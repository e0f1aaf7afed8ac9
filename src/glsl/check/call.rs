//! Calls, and the choice among overloads.

use super::scope::{Role, Symbol};
use super::{Checker, ensure};
use crate::glsl::builtin::{self, BuiltinFunction};
use crate::glsl::diagnostics::{Location, Result};
use crate::glsl::resources::TEXEL_OFFSETS;
use crate::glsl::syntax::ast::{self, TypeName};
use crate::glsl::tree::{Binary, Direction, Expression, FunctionId, Kind};
use crate::glsl::{Stage, Type};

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

fn check_offset(offset: &Expression) -> Result {
    let [low, high] = TEXEL_OFFSETS;
    let is_valid = offset.constant().is_some_and(|words| words.iter().all(|&it| (low..=high).contains(&(it as i32))));
    ensure!(is_valid, offset.location, "a texel offset must be a constant expression from {low} to {high}");
    Ok(())
}

impl Checker {
    pub(super) fn call(
        &mut self,
        callee: &ast::TypeSpecifier,
        arguments: &[ast::Expression],
        at: Location,
    ) -> Result<Expression> {
        if let (TypeName::Named(name), None) = (&callee.name, &callee.array) {
            let is_geometry = self.language.stage == Stage::Geometry && arguments.is_empty();
            match self.scopes.find(name, Role::Callable) {
                None if &**name == "ftransform" && arguments.is_empty() => return self.fixed_transform(at),
                None if is_geometry && &**name == "EmitVertex" => return self.node(Type::Void, Kind::EmitVertex, at),
                None if is_geometry && &**name == "EndPrimitive" => {
                    return self.node(Type::Void, Kind::EndPrimitive, at);
                }
                None if builtin::structure(name, self.language).is_some() => {}
                None => return self.call_function(name, &[], arguments, at),
                Some(Symbol::Functions(overloads)) => {
                    return self.call_function(name, &overloads.clone(), arguments, at);
                }
                Some(Symbol::Struct(_)) => {}
                Some(_) => return Err(at.error(format!("`{name}` is not a function"))),
            }
        }
        let ty = self.resolve_type(callee)?;
        let arguments = arguments.iter().map(|argument| self.value(argument)).collect::<Result<_>>()?;
        self.construct(ty, arguments, at)
    }

    /// `ftransform()`.
    fn fixed_transform(&mut self, at: Location) -> Result<Expression> {
        let exists = self.language.compatibility && self.language.stage == Stage::Vertex;
        ensure!(exists, at, "there is no function `ftransform`");
        let operands = ["gl_ModelViewProjectionMatrix", "gl_Vertex"].map(|name| ast::Expression::name(name.into(), at));
        self.binary(Binary::Multiply, &operands, at)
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
        let pass = |(argument, (direction, ty))| self.pass(argument, direction, &ty);
        let arguments: Vec<_> = arguments.into_iter().zip(parameters).map(pass).collect::<Result<_>>()?;
        let kind = match callee {
            Callee::Builtin(function) => {
                self.budget.spend(returns.words() * BUILTIN_STEPS)?;
                function.offset_argument().map_or(Ok(()), |index| check_offset(&arguments[index]))?;
                Kind::Builtin(function, arguments)
            }
            Callee::Declared(id) => Kind::Call(id, arguments),
        };
        self.node(returns, kind, at)
    }

    /// An exact match wins. Without one, just one declared function may fit.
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
        let fitting: Vec<_> = declared.chain(builtins).filter(|it| self.accepts(it.parameters, arguments)).collect();
        let conversions = |candidate: &Candidate| {
            candidate.parameters.iter().zip(arguments).filter(|((_, ty), argument)| *ty != argument.ty).count()
        };
        let listed = &arguments[..arguments.len().min(MOST_LISTED_ARGUMENTS)];
        let types = || listed.iter().map(|argument| argument.ty.to_string()).collect::<Vec<_>>().join(", ");
        let best = fitting.iter().min_by_key(|candidate| conversions(candidate));
        let best = best.ok_or_else(|| at.error(format!("no overload matches the call `{name}({})`", types())))?;
        // Among built-in functions the one with the fewest conversions is meant.
        let rivals = fitting.iter().filter(|candidate| matches!(candidate.callee, Callee::Declared(_))).count();
        ensure!(conversions(best) == 0 || rivals <= 1, at, "several overloads match the call `{name}({})`", types());
        Ok(*best)
    }

    fn accepts(&self, parameters: &[(Direction, Type)], arguments: &[Expression]) -> bool {
        let fits = |((direction, ty), argument): (&(Direction, Type), &Expression)| match direction {
            Direction::In => self.converts(&argument.ty, ty),
            Direction::Out => self.converts(ty, &argument.ty),
            Direction::InOut => *ty == argument.ty,
        };
        parameters.len() == arguments.len() && parameters.iter().zip(arguments).all(fits)
    }

    fn pass(&mut self, argument: Expression, direction: Direction, ty: &Type) -> Result<Expression> {
        if direction != Direction::Out {
            self.note_read(&argument);
        }
        if direction == Direction::In {
            self.converted(argument, ty)
        } else {
            self.note_written(&argument).map(|()| argument)
        }
    }
}
