//! Calls of the shader's own functions, which are inlined.

use super::expression::{assign_all, zeroed_variables};
use super::place::Place;
use super::store::Store;
use super::{Frame, Lowering, Words, arithmetic, spend};
use crate::glsl::Type;
use crate::glsl::link::FunctionRef;
use crate::glsl::tree::{Direction, Expression, Function};
use crate::ir::{self, Var};

/// An implicit conversion, if the types differ.
fn convert(words: Words, from: &Type, to: &Type) -> Words {
    if from.numeric() == to.numeric() { words } else { arithmetic::construct(to, &[(from, &words)]) }
}

/// Arguments that have been evaluated: where each came from, and the value of those that go in.
#[derive(Clone)]
struct Passed<'e> {
    arguments: &'e [Expression],
    places: Vec<Place>,
    values: Vec<Option<Words>>,
}

impl<'a> Lowering<'a> {
    fn function(&self, callee: FunctionRef) -> &'a Function {
        &self.executable.units[callee.unit].functions[callee.function.0 as usize]
    }

    pub(super) fn call(&mut self, callee: FunctionRef, arguments: &[Expression]) -> Words {
        let passed = self.pass(&self.function(callee).parameters, arguments);
        self.enter(callee, passed)
    }

    /// Has a branch for each function of the subroutine's type.
    pub(super) fn call_subroutine(&mut self, subroutine: &Expression, arguments: &[Expression]) -> Words {
        let Type::Subroutine(ty) = &subroutine.ty else { unreachable!("the checker calls only subroutines so") };
        let chosen = self.evaluate(subroutine)[0];
        let (passed, result) = (self.pass(&ty.parameters, arguments), zeroed_variables(&ty.returns));
        spend(self.executable.subroutines.len());
        for candidate in self.executable.subroutines_of(ty) {
            let run = || assign_all(&result, &self.enter(candidate.function, passed.clone()));
            ir::if_(chosen.eq(candidate.index as i32), run);
        }
        result.into_iter().map(Var::get).collect()
    }

    fn pass<'e>(&mut self, parameters: &[(Direction, Type)], arguments: &'e [Expression]) -> Passed<'e> {
        let pass = |(argument, (direction, ty)): (&Expression, &(Direction, Type))| {
            let (place, value) = self.place_and_value(argument);
            (place, (*direction != Direction::Out).then(|| convert(value, &argument.ty, ty)))
        };
        let (places, values) = arguments.iter().zip(parameters).map(pass).unzip();
        Passed { arguments, places, values }
    }

    fn enter(&mut self, callee: FunctionRef, Passed { arguments, places, values }: Passed) -> Words {
        let (result, stores) = self.inline(callee, values);
        let parameters = self.function(callee).parameters.iter().zip(stores);
        for (((direction, ty), store), (argument, place)) in parameters.zip(arguments.iter().zip(places)) {
            if *direction != Direction::In {
                let value = convert(Place::whole(store).load(ty, self), ty, &argument.ty);
                place.assign(&argument.ty, &value, self);
            }
        }
        result
    }

    /// Returns the function's result, and its parameters as it left them.
    pub(super) fn inline(&mut self, callee: FunctionRef, arguments: Vec<Option<Words>>) -> (Words, Vec<Store>) {
        let function = self.function(callee);
        let definition = function.definition.as_ref().expect("the linker found it");
        let frame = Frame { unit: callee.unit, result: zeroed_variables(&function.returns), ..Frame::default() };
        let caller = std::mem::replace(&mut self.frame, frame);
        let stores = definition.parameters.iter().zip(arguments).map(|(&id, value)| self.declare(id, value)).collect();
        ir::block(|end| {
            self.frame.on_return = Some(end);
            self.statements(&definition.body);
        });
        (std::mem::replace(&mut self.frame, caller).result.into_iter().map(Var::get).collect(), stores)
    }
}
