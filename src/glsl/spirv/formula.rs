//! The instructions that are one formula in GLSL.
//!
//! `$0` is the first operand. An integer's sign belongs to the instruction in SPIR-V and to the type in GLSL, so `$i0`,
//! `$u0` and `$r0` make the operand signed, unsigned, or like the result.

use super::malformed;
use super::types::Type;
use super::value::Value;
use crate::glsl::Scalar;
use crate::glsl::diagnostics::Result;
use spirv::{GlslStd450Op, Op};

pub fn formula(op: Op) -> Option<&'static str> {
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
pub fn component_formula(op: Op) -> Option<&'static str> {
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

pub fn extended_formula(op: GlslStd450Op) -> String {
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

pub fn fill(formula: &str, result: &Type, operands: &[Value]) -> Result<String> {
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
