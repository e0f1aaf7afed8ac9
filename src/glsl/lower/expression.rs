//! Expressions, and the calls among them.

use super::arithmetic::{self, Operand};
use super::place::Place;
use super::store::Store;
use super::{Lowering, Words, constant, spend};
use crate::glsl::builtin::BuiltinFunction;
use crate::glsl::tree::{Binary, Expression, Kind};
use crate::glsl::{Scalar, Type};
use crate::ir::{self, I32, Mask, Var, Word};

fn operands<'a>(expressions: &'a [Expression], values: &'a [Words]) -> Vec<Operand<'a>> {
    expressions.iter().zip(values).map(|(expression, words)| (&expression.ty, &words[..])).collect()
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
                target.assign(ty, &value, self);
                value
            }
            Kind::PostStep(operator, operand) => {
                let (target, scalar) = (self.place(operand), ty.numeric().map_or(Scalar::Int, |shape| shape.scalar));
                let (before, one) = (target.load(ty, self), arithmetic::convert(&[1.into()], Scalar::Int, scalar));
                let after = arithmetic::binary(*operator, (ty, &before), (&Type::vector(scalar, 1), &one));
                target.assign(ty, &after, self);
                before
            }
            Kind::Conditional(parts) => {
                let (condition, result) = (self.test(&parts[0]), zeroed_variables(ty));
                for (taken, side) in [(condition, &parts[1]), (!condition, &parts[2])] {
                    ir::if_(taken, || assign_all(&result, &self.evaluate(side)));
                }
                result.into_iter().map(Var::get).collect()
            }
            Kind::EmitVertex(stream) => {
                self.emit_vertex(*stream as usize);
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
            Kind::CallSubroutine(arguments) => self.call_subroutine(&arguments[0], &arguments[1..]),
            Kind::Builtin(function, arguments) => match function.effect() {
                Some(effect) => self.effect(effect, arguments),
                None => self.builtin(*function, arguments, ty),
            },
            Kind::Length(array) => vec![match self.linked_type(array).array_len() {
                Some(len) => (len as i32).into(),
                None => self.place(array).runtime_len(self),
            }],
        }
    }

    fn builtin(&mut self, function: BuiltinFunction, arguments: &[Expression], returns: &Type) -> Words {
        let (places, values): (Vec<Place>, Vec<Words>) =
            arguments.iter().map(|argument| self.place_and_value(argument)).unzip();
        let Self { host, textures, images, .. } = self;
        if let Some(function) = function.on_image() {
            return function.record(&operands(arguments, &values), |access| {
                let on_slot = |slot| ir::Vec4(host.inputs().image(slot, access).map(ir::Word::cast));
                images.access(values[0][0], on_slot).0.map(ir::F32::to_bits)
            });
        }
        let words = function.record(&operands(arguments, &values), &mut |sampler, lookup| {
            textures.access(sampler, |texture| host.inputs().sample(texture, lookup))
        });
        let (result, mut rest) = words.split_at(returns.words());
        for (argument, place) in arguments.iter().zip(places).skip(arguments.len() - function.outputs()) {
            place.assign(&argument.ty, rest, self);
            rest = &rest[argument.ty.words()..];
        }
        result.to_vec()
    }

    pub(super) fn evaluate_all(&mut self, expressions: &[Expression]) -> Vec<Words> {
        expressions.iter().map(|expression| self.evaluate(expression)).collect()
    }

    pub(super) fn place_and_value(&mut self, expression: &Expression) -> (Place, Words) {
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
                base.element(index, self.linked_type(&pair[0]))
            }
            _ => Place::whole(Store::values(self.evaluate(expression))),
        }
    }

    /// An expression's type, with the lengths that linking gave to global arrays and to the members of blocks.
    fn linked_type<'e>(&'e self, expression: &'e Expression) -> &'e Type {
        let linked = match &expression.kind {
            Kind::Variable(id) => Some(match self.executable.global_index(self.frame.unit, *id) {
                Some(global) => &self.executable.globals[global].variable.ty,
                None => &self.declaration(*id).ty,
            }),
            Kind::Field(base, index) => match self.linked_type(base) {
                Type::Struct(ty) => Some(&ty.fields[*index].ty),
                _ => None,
            },
            Kind::Index(pair) if matches!(expression.ty.innermost(), Type::Struct(_)) => {
                Some(self.linked_type(&pair[0]).without_array())
            }
            _ => None,
        };
        linked.unwrap_or(&expression.ty)
    }
}

pub fn zeroed_variables(ty: &Type) -> Vec<Var<I32>> {
    (0..ty.words()).map(|_| Var::new(0.into())).collect()
}

pub fn assign_all(variables: &[Var<I32>], words: &[I32]) {
    variables.iter().zip(words).for_each(|(variable, &word)| variable.set(word));
}
