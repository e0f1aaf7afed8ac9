//! Instructions that make a value from values.
//!
//! Most are a formula, in which `$0` is the first operand. An integer's sign belongs to the instruction here and to the
//! type in GLSL, so `$i0`, `$u0` and `$r0` make the operand signed, unsigned, or like the result.

use super::module::{Id, Instruction};
use super::types::{Type, vector_name};
use super::value::Value;
use super::{Translator, list, malformed, unsupported};
use crate::glsl::Scalar;
use crate::glsl::diagnostics::Result;
use spirv::{GlslStd450Op, Op};

fn formula(op: Op) -> Option<&'static str> {
    use Op::*;
    Some(match op {
        ConvertFToU | ConvertFToS | FConvert | CopyLogical => "$0",
        ConvertSToF => "$i0",
        ConvertUToF => "$u0",
        SNegate | FNegate => "-$0",
        IAdd | FAdd => "$r0+$r1",
        ISub | FSub => "$r0-$r1",
        IMul | FMul => "$r0*$r1",
        FDiv => "$0/$1",
        UDiv => "$u0/$u1",
        SDiv => "$i0/$i1",
        UMod => "$u0%$u1",
        SRem => "$i0-$i0/$i1*$i1",
        FRem => "$0-$1*trunc($0/$1)",
        FMod => "mod($0,$1)",
        VectorTimesScalar | MatrixTimesScalar | VectorTimesMatrix | MatrixTimesVector | MatrixTimesMatrix => "$0*$1",
        OuterProduct => "outerProduct($0,$1)",
        Transpose => "transpose($0)",
        Dot => "dot($0,$1)",
        ShiftLeftLogical => "$0<<$1",
        ShiftRightLogical => "$u0>>$1",
        ShiftRightArithmetic => "$i0>>$1",
        BitwiseOr => "$r0|$r1",
        BitwiseXor => "$r0^$r1",
        BitwiseAnd => "$r0&$r1",
        Not => "~$0",
        BitFieldInsert => "bitfieldInsert($r0,$r1,$i2,$i3)",
        BitFieldSExtract => "bitfieldExtract($i0,$i1,$i2)",
        BitFieldUExtract => "bitfieldExtract($u0,$i1,$i2)",
        BitReverse => "bitfieldReverse($0)",
        BitCount => "bitCount($0)",
        Any => "any($0)",
        All => "all($0)",
        IsNan => "isnan($0)",
        IsInf => "isinf($0)",
        VectorExtractDynamic => "$0[$1]",
        DPdx => "dFdx($0)",
        DPdy => "dFdy($0)",
        Fwidth => "fwidth($0)",
        DPdxFine => "dFdxFine($0)",
        DPdyFine => "dFdyFine($0)",
        FwidthFine => "fwidthFine($0)",
        DPdxCoarse => "dFdxCoarse($0)",
        DPdyCoarse => "dFdyCoarse($0)",
        FwidthCoarse => "fwidthCoarse($0)",
        SubgroupAllKHR => "allInvocations($0)",
        SubgroupAnyKHR => "anyInvocation($0)",
        SubgroupAllEqualKHR => "allInvocationsEqual($0)",
        _ => return None,
    })
}

/// For what GLSL writes only for scalars.
fn component_formula(op: Op) -> Option<&'static str> {
    use Op::*;
    Some(match op {
        SMod => "$i0-$i0/$i1*$i1+(($i0^$i1)<0&&$i0/$i1*$i1!=$i0?$i1:0)",
        QuantizeToF16 => "abs($0)<6.103515625e-5?$0*0.:unpackHalf2x16(packHalf2x16(vec2($0))).x",
        Select => "$0?$1:$2",
        LogicalNot => "!$0",
        LogicalOr => "$0||$1",
        LogicalAnd => "$0&&$1",
        LogicalEqual | FOrdEqual => "$0==$1",
        LogicalNotEqual | FUnordNotEqual => "$0!=$1",
        IEqual => "$u0==$u1",
        INotEqual => "$u0!=$u1",
        ULessThan => "$u0<$u1",
        ULessThanEqual => "$u0<=$u1",
        UGreaterThan => "$u0>$u1",
        UGreaterThanEqual => "$u0>=$u1",
        SLessThan => "$i0<$i1",
        SLessThanEqual => "$i0<=$i1",
        SGreaterThan => "$i0>$i1",
        SGreaterThanEqual => "$i0>=$i1",
        FOrdNotEqual => "$0<$1||$0>$1",
        FOrdLessThan => "$0<$1",
        FOrdLessThanEqual => "$0<=$1",
        FOrdGreaterThan => "$0>$1",
        FOrdGreaterThanEqual => "$0>=$1",
        FUnordEqual => "!($0<$1||$0>$1)",
        FUnordLessThan => "!($0>=$1)",
        FUnordLessThanEqual => "!($0>$1)",
        FUnordGreaterThan => "!($0<=$1)",
        FUnordGreaterThanEqual => "!($0<$1)",
        _ => return None,
    })
}

fn extended_formula(op: GlslStd450Op) -> String {
    use GlslStd450Op::*;
    let formula = match op {
        FAbs => "abs($0)",
        SAbs => "abs($i0)",
        FSign => "sign($0)",
        SSign => "sign($i0)",
        Atan2 => "atan($0,$1)",
        InverseSqrt => "inversesqrt($0)",
        MatrixInverse => "inverse($0)",
        FMin => "min($0,$1)",
        UMin => "min($u0,$u1)",
        SMin => "min($i0,$i1)",
        NMin => "min(mix($0,$1,isnan($0)),mix($1,$0,isnan($1)))",
        FMax => "max($0,$1)",
        UMax => "max($u0,$u1)",
        SMax => "max($i0,$i1)",
        NMax => "max(mix($0,$1,isnan($0)),mix($1,$0,isnan($1)))",
        FClamp => "clamp($0,$1,$2)",
        UClamp => "clamp($u0,$u1,$u2)",
        SClamp => "clamp($i0,$i1,$i2)",
        NClamp => "clamp(mix($0,$1,isnan($0)),$1,$2)",
        FMix => "mix($0,$1,$2)",
        SmoothStep => "smoothstep($0,$1,$2)",
        FaceForward => "faceforward($0,$1,$2)",
        Ldexp => "ldexp($0,$i1)",
        FindILsb => "findLSB($0)",
        FindSMsb => "findMSB($i0)",
        FindUMsb => "findMSB($u0)",
        InterpolateAtSample => "interpolateAtSample($0,$i1)",
        PackDouble2x32 => "packDouble2x32($u0)",
        // The others have GLSL's own names.
        _ => {
            let operands = match op {
                UnpackSnorm2x16 | UnpackUnorm2x16 | UnpackHalf2x16 | UnpackSnorm4x8 | UnpackUnorm4x8 => "$u0",
                Pow | Step | Distance | Cross | Reflect | Modf | Frexp | InterpolateAtOffset => "$0,$1",
                Fma | Refract => "$0,$1,$2",
                _ => "$0",
            };
            let name = format!("{op:?}");
            return format!("{}{}({operands})", name[..1].to_lowercase(), &name[1..]);
        }
    };
    formula.into()
}

fn fill(formula: &str, result: &Type, operands: &[Value]) -> Result<String> {
    let mut pieces = formula.split('$');
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let (scalar, piece) = match piece.split_at(1) {
            ("i", rest) => (Some(Scalar::Int), rest),
            ("u", rest) => (Some(Scalar::Uint), rest),
            ("r", rest) => (Some(result.vector()?.scalar), rest),
            _ => (None, piece),
        };
        let operand = operands.get(usize::from(piece.as_bytes()[0] - b'0'));
        let operand = operand.ok_or_else(|| malformed("an instruction lacks an operand"))?;
        text += &scalar.map_or_else(|| Ok(operand.text.clone()), |scalar| operand.cast(scalar))?;
        text += &piece[1..];
    }
    Ok(text)
}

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
