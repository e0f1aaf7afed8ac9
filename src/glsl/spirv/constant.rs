//! Constants and specialisation constants. The checker works out those that are expressions.

use super::module::{Id, Instruction};
use super::types::{Kind, Type};
use super::value::{Form, Value};
use super::{Translator, list, malformed};
use crate::glsl::Scalar;
use crate::glsl::diagnostics::Result;
use spirv::{Decoration, Op};

/// What it costs to have the checker work out one constant, besides the text.
const EVALUATION_STEPS: usize = 1 << 18;

fn literal(scalar: Scalar, [low, high]: [u32; 2]) -> String {
    let (float, double) = (f32::from_bits(low), f64::from_bits(u64::from(high) << 32 | u64::from(low)));
    match scalar {
        Scalar::Bool => (low != 0).to_string(),
        Scalar::Uint => format!("{low}u"),
        Scalar::Int if low.cast_signed() >= 0 => low.to_string(),
        Scalar::Int => format!("int({low}u)"),
        Scalar::Float if float.is_normal() || low == 0 => format!("({float:e})"),
        Scalar::Float => format!("uintBitsToFloat({low}u)"),
        Scalar::Double if double.is_normal() => format!("({double:e}lf)"),
        Scalar::Double => format!("packDouble2x32(uvec2({low}u,{high}u))"),
    }
}

impl Translator<'_> {
    pub(super) fn zero(&self, ty: &Type) -> Result<String> {
        let parts = match ty.kind {
            Kind::Numeric(_) => "0".into(),
            _ => list((0..ty.part_count()?).map(|index| self.zero(&*ty.part(index)?)))?,
        };
        self.paid(format!("{}({parts})", ty.name))
    }

    pub(super) fn define_constant(&mut self, it: Instruction) -> Result {
        if self.is_non_semantic(it) {
            return Ok(());
        }
        let (ty, id) = (self.ty(it.word(0)?)?, it.word(1)?);
        let number = self.decorations.get((id, None), Decoration::SpecId);
        let chosen = number.and_then(|number| self.specialized.get(&number)).map(|&bits| [bits, 0]);
        let bits = match it.op {
            Op::ConstantFalse | Op::SpecConstantFalse => Some([0, 0]),
            Op::ConstantTrue | Op::SpecConstantTrue => Some([1, 0]),
            Op::Constant | Op::SpecConstant => Some([it.word(2)?, it.word(3).unwrap_or(0)]),
            _ => None,
        };
        if let Some(bits) = bits.map(|bits| chosen.unwrap_or(bits)) {
            let text = literal(ty.vector()?.scalar, bits);
            self.values.insert(id, Value { form: Form::Literal(bits[0]), ..Value::new(ty, text) });
            return Ok(());
        }
        let expression = match it.op {
            Op::ConstantNull | Op::Undef => self.zero(&ty)?,
            Op::ConstantComposite | Op::SpecConstantComposite => {
                self.compute(Op::CompositeConstruct, &ty, it.rest(2))?
            }
            Op::SpecConstantOp => self.compute(it.named(2, Op::from_u32)?, &ty, it.rest(3))?,
            op => return Err(super::unsupported(format_args!("Op{op:?}"))),
        };
        self.define(format!("const {} _{id}={expression};", ty.name))?;
        self.values.insert(id, Value::new(ty, format!("_{id}")));
        Ok(())
    }

    /// The value of an integer constant.
    pub(super) fn number(&mut self, id: Id) -> Result<u32> {
        let value = self.value(id)?;
        if let Form::Literal(bits) = value.form {
            return Ok(bits);
        }
        self.budget.spend(EVALUATION_STEPS)?;
        let text = self.paid(format!("{}const uint wanted=uint({});", self.definitions, value.text))?;
        let unit = self.check(&text)?;
        let wanted = unit.variables.iter().find(|variable| variable.name == "wanted");
        let bits = wanted.and_then(|variable| variable.initial.as_ref()?.first().copied());
        let bits = bits.ok_or_else(|| malformed(format_args!("%{id} is not a constant")))?;
        self.values.insert(id, Value { form: Form::Literal(bits), ..value });
        Ok(bits)
    }

    pub(super) fn is_non_semantic(&self, it: Instruction) -> bool {
        let set = it.operands.get(2).and_then(|set| self.imports.get(set));
        it.op == Op::ExtInst && set.is_some_and(|name| name.starts_with(b"NonSemantic."))
    }
}
