//! Expressions, and the calls among them.

use super::arithmetic::{self, Operand};
use super::place::{Place, Store};
use super::{Frame, Lowering, Words, constant, spend};
use crate::glsl::link::FunctionRef;
use crate::glsl::tree::{Binary, Direction, Expression, Kind};
use crate::glsl::{Scalar, Type};
use crate::ir::{self, I32, Mask, Var, Word};

fn operands<'a>(expressions: &'a [Expression], values: &'a [Words]) -> Vec<Operand<'a>> {
    expressions.iter().zip(values).map(|(expression, words)| (&expression.ty, &words[..])).collect()
}

/// An implicit conversion, if the types differ.
fn convert(words: Words, from: &Type, to: &Type) -> Words {
    if from.numeric() == to.numeric() { words } else { arithmetic::construct(to, &[(from, &words)]) }
}

impl Lowering<'_> {
    pub(super) fn test(&mut self, expression: &Expression) -> Mask {
        self.evaluate(expression)[0].cast()
    }

    pub(super) fn evaluate(&mut self, expression: &Expression) -> Words {
        let ty = &expression.ty;
        spend(1 + ty.words());
        match &expression.kind {
            Kind::Constant(words) => constant(words),
            Kind::Variable(_) | Kind::Swizzle(..) | Kind::Field(..) | Kind::Index(_) => {
                self.place(expression).load(ty, self)
            }
            Kind::Unary(operator, operand) => arithmetic::unary(*operator, (&operand.ty, &self.evaluate(operand))),
            Kind::Binary(operator @ (Binary::And | Binary::Or), pair) => {
                let first = self.test(&pair[0]);
                let result = Var::new(first);
                ir::if_(first ^ (*operator == Binary::Or), || result.set(self.test(&pair[1])));
                vec![result.get().cast()]
            }
            Kind::Binary(operator, pair) => {
                let (left, right) = (self.evaluate(&pair[0]), self.evaluate(&pair[1]));
                arithmetic::binary(*operator, (&pair[0].ty, &left), (&pair[1].ty, &right))
            }
            Kind::Assign(operator, pair) => {
                let (target, mut value) = (self.place(&pair[0]), self.evaluate(&pair[1]));
                if let Some(operator) = operator {
                    value = arithmetic::binary(*operator, (ty, &target.load(ty, self)), (&pair[1].ty, &value));
                }
                target.assign(&value);
                value
            }
            Kind::PostStep(operator, operand) => {
                let (target, scalar) = (self.place(operand), ty.numeric().map_or(Scalar::Int, |shape| shape.scalar));
                let (before, one) = (target.load(ty, self), arithmetic::convert(1.into(), Scalar::Int, scalar));
                target.assign(&arithmetic::binary(*operator, (ty, &before), (&Type::vector(scalar, 1), &[one])));
                before
            }
            Kind::Conditional(parts) => {
                let (condition, result) = (self.test(&parts[0]), zeroed_variables(ty));
                for (taken, side) in [(condition, &parts[1]), (!condition, &parts[2])] {
                    ir::if_(taken, || assign_all(&result, &self.evaluate(side)));
                }
                result.into_iter().map(Var::get).collect()
            }
            Kind::Length(array) => constant(&[self.linked_type(array).array_len().unwrap_or(0)]),
            Kind::CallSubroutine(_) => unreachable!("the linker refuses subroutines"),
            Kind::EmitVertex(_) => {
                self.emit_vertex();
                Vec::new()
            }
            Kind::EndPrimitive(_) => {
                self.end_primitive();
                Vec::new()
            }
            Kind::Sequence(parts) => parts.iter().fold(Vec::new(), |_, part| self.evaluate(part)),
            Kind::Construct(arguments) => {
                arithmetic::construct(ty, &operands(arguments, &self.evaluate_all(arguments)))
            }
            Kind::Call(function, arguments) => {
                self.call(self.executable.callee(self.frame.unit, *function).expect("the linker found it"), arguments)
            }
            Kind::Builtin(function, arguments) => {
                let (places, values): (Vec<Place>, Vec<Words>) =
                    arguments.iter().map(|argument| self.place_and_value(argument)).unzip();
                let mut words = function.record(&operands(arguments, &values), &mut |sampler, lookup| {
                    self.with_texture(sampler, |io, texture| io.sample(texture, lookup))
                });
                // What follows the result belongs to the last parameter.
                let extra = words.split_off(ty.words());
                if let Some(place) = places.last() {
                    place.assign(&extra);
                }
                words
            }
        }
    }

    fn evaluate_all(&mut self, expressions: &[Expression]) -> Vec<Words> {
        expressions.iter().map(|expression| self.evaluate(expression)).collect()
    }

    fn place_and_value(&mut self, expression: &Expression) -> (Place, Words) {
        spend(expression.ty.words());
        let place = self.place(expression);
        let value = place.load(&expression.ty, self);
        (place, value)
    }

    pub(super) fn place(&mut self, expression: &Expression) -> Place {
        match &expression.kind {
            Kind::Variable(id) => Place::whole(self.store_of(*id)),
            Kind::Swizzle(base, components) => {
                spend(1);
                self.place(base).swizzle(components)
            }
            Kind::Field(base, index) => {
                let Type::Struct(ty) = self.linked_type(base) else { unreachable!("only structures have fields") };
                spend(*index / 4);
                let before = ty.fields[..*index].iter().map(|field| field.ty.words()).sum();
                self.place(base).field(*index, before)
            }
            Kind::Index(pair) => {
                let (base, index) = (self.place(&pair[0]), self.evaluate(&pair[1])[0]);
                let words = self.linked_type(expression).words();
                base.element(index, self.linked_type(&pair[0]).words() / words, words)
            }
            _ => Place::whole(Store::values(self.evaluate(expression))),
        }
    }

    /// An expression's type, with the lengths that linking gave to global arrays and to the members of blocks.
    fn linked_type<'e>(&'e self, expression: &'e Expression) -> &'e Type {
        let linked = match &expression.kind {
            Kind::Variable(id) => {
                self.executable.global_index(self.frame.unit, *id).map(|it| &self.executable.globals[it].variable.ty)
            }
            Kind::Field(base, index) => match self.linked_type(base) {
                Type::Struct(ty) => Some(&ty.fields[*index].ty),
                _ => None,
            },
            Kind::Index(pair) if matches!(expression.ty, Type::Struct(_)) => {
                Some(self.linked_type(&pair[0]).without_array())
            }
            _ => None,
        };
        linked.unwrap_or(&expression.ty)
    }

    fn call(&mut self, callee: FunctionRef, arguments: &[Expression]) -> Words {
        let parameters = &self.executable.units[callee.unit].functions[callee.function.0 as usize].parameters;
        let pass = |(argument, (direction, ty)): (&Expression, &(Direction, Type))| {
            let (place, value) = self.place_and_value(argument);
            (place, (*direction != Direction::Out).then(|| convert(value, &argument.ty, ty)))
        };
        let (places, values): (Vec<Place>, Vec<Option<Words>>) = arguments.iter().zip(parameters).map(pass).unzip();
        let (result, stores) = self.inline(callee, values);
        for (((direction, ty), store), (argument, place)) in
            parameters.iter().zip(stores).zip(arguments.iter().zip(places))
        {
            if *direction != Direction::In {
                place.assign(&convert(Place::whole(store).load(ty, self), ty, &argument.ty));
            }
        }
        result
    }

    /// Returns the function's result, and its parameters as it left them.
    pub(super) fn inline(&mut self, callee: FunctionRef, arguments: Vec<Option<Words>>) -> (Words, Vec<Store>) {
        let function = &self.executable.units[callee.unit].functions[callee.function.0 as usize];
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

fn zeroed_variables(ty: &Type) -> Vec<Var<I32>> {
    (0..ty.words()).map(|_| Var::new(0.into())).collect()
}

pub fn assign_all(variables: &[Var<I32>], words: &[I32]) {
    variables.iter().zip(words).for_each(|(variable, &word)| variable.set(word));
}
