//! Instructions that make a value from values.

use super::formula::{component_formula, extended_formula, fill, formula};
use super::module::{Id, Instruction};
use super::types::{Type, vector_name};
use super::value::Value;
use super::{Translator, list, malformed, unsupported};
use crate::glsl::Scalar;
use crate::glsl::diagnostics::Result;
use spirv::{GlslStd450Op, Op};

/// Gives a scalar or a vector the result's sign.
pub fn typed(result: &Type, text: String) -> String {
    if result.vector().is_ok() { format!("{}({text})", result.name) } else { text }
}

fn by_component(result: &Type, component: impl FnMut(u32) -> Result<String>) -> Result<String> {
    Ok(typed(result, list((0..result.vector()?.rows.into()).map(component))?))
}

fn bitcast(result: &Type, value: &Value) -> Result<String> {
    let (from, to) = (value.ty.vector()?, result.vector()?);
    if from.words() != to.words() {
        return Err(malformed("OpBitcast changes the size"));
    }
    let word = |index: u32| {
        let source = value.component(index / from.scalar.words() as u32)?;
        match from.scalar {
            Scalar::Float => Ok(format!("floatBitsToUint({})", source.text)),
            Scalar::Double => Ok(format!("unpackDouble2x32({})[{}]", source.text, index % 2)),
            _ => source.cast(Scalar::Uint),
        }
    };
    by_component(result, |index| match to.scalar {
        Scalar::Float => Ok(format!("uintBitsToFloat({})", word(index)?)),
        Scalar::Double => Ok(format!("packDouble2x32(uvec2({},{}))", word(2 * index)?, word(2 * index + 1)?)),
        _ => word(index),
    })
}

/// The selectors that lead into a composite.
pub fn path(composite: &Value, indices: &[u32]) -> Result<String> {
    let (mut ty, mut text) = (composite.ty.clone(), String::new());
    for &index in indices {
        text += &ty.selector(index);
        ty = ty.part(index)?;
    }
    Ok(text)
}

impl Translator<'_> {
    fn operands(&mut self, ids: &[Id]) -> Result<Vec<Value>> {
        ids.iter().map(|&id| self.lookup(id)).collect()
    }

    /// An expression, which is constant if the operands are.
    pub(super) fn compute(&mut self, op: Op, result: &Type, operands: &[u32]) -> Result<String> {
        let it = Instruction { op, operands };
        match op {
            Op::CompositeConstruct => {
                Ok(format!("{}({})", result.name, list(operands.iter().map(|&id| self.text(id)))?))
            }
            Op::CompositeExtract => {
                let composite = self.value(it.word(0)?)?;
                Ok(format!("{}{}", composite.text, path(&composite, it.rest(1))?))
            }
            Op::CompositeInsert => {
                let (part, vector, at) = (self.text(it.word(0)?)?, self.value(it.word(1)?)?, it.word(2)?);
                by_component(result, |index| Ok(if index == at { part.clone() } else { vector.component(index)?.text }))
            }
            Op::VectorInsertDynamic => {
                let (vector, part) = (self.value(it.word(0)?)?, self.text(it.word(1)?)?);
                let at = self.value(it.word(2)?)?.cast(Scalar::Int)?;
                by_component(result, |index| Ok(format!("{at}=={index}?{part}:{}", vector.component(index)?.text)))
            }
            Op::VectorShuffle => {
                let (first, second) = (self.value(it.word(0)?)?, self.value(it.word(1)?)?);
                let rows = u32::from(first.ty.vector()?.rows);
                by_component(result, |index| match it.word(2 + index as usize)? {
                    u32::MAX => Ok("0".into()),
                    picked if picked < rows => Ok(first.component(picked)?.text),
                    picked => Ok(second.component(picked - rows)?.text),
                })
            }
            Op::Bitcast => bitcast(result, &self.value(it.word(0)?)?),
            Op::Select if result.vector().is_err() => fill("$0?$1:$2", result, &self.operands(operands)?),
            _ => match (formula(op), component_formula(op)) {
                (Some(formula), _) => Ok(typed(result, fill(formula, result, &self.operands(operands)?)?)),
                (_, Some(formula)) => {
                    let operands = self.operands(operands)?;
                    by_component(result, |index| {
                        let components = operands.iter().map(|operand| operand.component(index));
                        fill(formula, result, &components.collect::<Result<Vec<_>>>()?)
                    })
                }
                _ => Err(unsupported(format_args!("Op{op:?}"))),
            },
        }
    }

    /// For the instructions with two results, which a statement leaves in `$a` and `$b`.
    fn compute_pair(
        &mut self,
        id: Id,
        result: &Type,
        statement: &str,
        scalars: [Scalar; 2],
        ids: &[Id],
    ) -> Result<String> {
        let (first, second) = (result.part(0)?, result.part(1)?);
        let [a, b] = scalars.map(|scalar| first.vector().map(|it| vector_name(scalar, it.rows)));
        let statement = statement.replace("$a", &format!("a{id}")).replace("$b", &format!("b{id}"));
        let statement = fill(&statement, result, &self.operands(ids)?)?;
        self.emit(format!("{} a{id};{} b{id};{statement};", a?, b?))?;
        Ok(format!("{}({}(a{id}),{}(b{id}))", result.name, first.name, second.name))
    }

    /// Like [`Self::compute`], but it may write statements first.
    pub(super) fn compute_in_function(&mut self, it: Instruction, result: &Type) -> Result<String> {
        use Scalar::{Int, Uint};
        let (id, operands) = (it.word(1)?, it.rest(2));
        match it.op {
            Op::IAddCarry => self.compute_pair(id, result, "$a=uaddCarry($u0,$u1,$b)", [Uint; 2], operands),
            Op::ISubBorrow => self.compute_pair(id, result, "$a=usubBorrow($u0,$u1,$b)", [Uint; 2], operands),
            Op::UMulExtended => self.compute_pair(id, result, "umulExtended($u0,$u1,$b,$a)", [Uint; 2], operands),
            Op::SMulExtended => self.compute_pair(id, result, "imulExtended($i0,$i1,$b,$a)", [Int; 2], operands),
            Op::CompositeInsert if result.vector().is_err() => {
                let (part, composite) = (self.text(it.word(2)?)?, self.value(it.word(3)?)?);
                let path = path(&composite, it.rest(4))?;
                self.emit(format!("{} a{id}={};a{id}{path}={part};", result.name, composite.text))?;
                Ok(format!("a{id}"))
            }
            Op::ExtInst => {
                if self.imports.get(&it.word(2)?).is_none_or(|name| name != b"GLSL.std.450") {
                    return Err(unsupported(format_args!("instructions from beyond GLSL.std.450")));
                }
                let real = || result.part(0)?.vector().map(|it| it.scalar);
                match it.named(3, GlslStd450Op::from_u32)? {
                    GlslStd450Op::ModfStruct => {
                        self.compute_pair(id, result, "$a=modf($0,$b)", [real()?; 2], it.rest(4))
                    }
                    GlslStd450Op::FrexpStruct => {
                        self.compute_pair(id, result, "$a=frexp($0,$b)", [real()?, Int], it.rest(4))
                    }
                    op => Ok(typed(result, fill(&extended_formula(op), result, &self.operands(it.rest(4))?)?)),
                }
            }
            op => self.compute(op, result, operands),
        }
    }
}
