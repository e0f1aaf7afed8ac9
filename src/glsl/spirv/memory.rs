//! Pointers, and the loads, stores and atomic operations through them.

use super::module::{Id, Instruction};
use super::types::Kind;
use super::value::{Form, Part, Value};
use super::{Translator, list, malformed};
use crate::glsl::Scalar;
use crate::glsl::diagnostics::Result;
use spirv::{Op, StorageClass};

impl Translator<'_> {
    /// Points to a part. A structure's is chosen by `member`, and any other by `subscript`.
    pub(super) fn enter(&mut self, pointer: &Value, member: u32, subscript: &str) -> Result<Value> {
        let (ty, is_struct) = (pointer.ty.part(member)?, matches!(pointer.ty.kind, Kind::Struct(_)));
        let mut named = |part: &Part, subscripts: &str| {
            self.interface.mention(part);
            (format!("{}{subscripts}{}", part.before, part.after), part.builtin.map_or(Form::Plain, Form::Builtin))
        };
        let (text, form) = match &pointer.form {
            Form::Members(parts) if is_struct => named(&parts[member as usize], &pointer.text),
            Form::Vertices(part) => named(part, &format!("[{subscript}]")),
            form if is_struct => (format!("{}.m{member}", pointer.text), form.clone()),
            form => (format!("{}[{subscript}]", pointer.text), form.clone()),
        };
        Ok(Value { ty, text: self.paid(text)?, form, class: pointer.class, mentions: pointer.mentions.clone() })
    }

    pub(super) fn access_chain(&mut self, base: Id, indices: &[Id]) -> Result<Value> {
        let mut pointer = self.pointer(base)?;
        for &id in indices {
            let member = if matches!(pointer.ty.kind, Kind::Struct(_)) { self.number(id)? } else { 0 };
            let index = self.value(id)?;
            // An index out of range is no error in SPIR-V, but a constant one is in GLSL.
            let subscript = match (index.form, pointer.ty.part_count()) {
                (Form::Literal(bits), Ok(count)) => bits.min(count.saturating_sub(1)).to_string(),
                _ => index.text,
            };
            pointer = self.enter(&pointer, member, &subscript)?;
            pointer.mentions.extend(index.mentions);
        }
        Ok(pointer)
    }

    fn is_named_whole(pointer: &Value) -> bool {
        matches!(pointer.form, Form::Plain) || pointer.ty.vector().is_ok()
    }

    pub(super) fn load(&mut self, pointer: &Value) -> Result<String> {
        let text = match pointer.form {
            Form::Plain => return Ok(pointer.text.clone()),
            _ if Self::is_named_whole(pointer) => pointer.text.clone(),
            _ => list((0..pointer.ty.part_count()?).map(|index| {
                let part = self.enter(pointer, index, &index.to_string())?;
                self.load(&part)
            }))?,
        };
        self.paid(format!("{}({text})", pointer.ty.name))
    }

    pub(super) fn store(&mut self, pointer: &Value, value: &Value) -> Result {
        if Self::is_named_whole(pointer) {
            let text = if let Form::Builtin(scalar) = pointer.form { value.cast(scalar)? } else { value.text.clone() };
            return self.emit(format!("{}={text};", pointer.text));
        }
        for index in 0..pointer.ty.part_count()? {
            let target = self.enter(pointer, index, &index.to_string())?;
            self.store(&target, &Value::new(value.ty.part(index)?, value.text.clone() + &value.ty.selector(index)))?;
        }
        Ok(())
    }

    pub(super) fn array_length(&mut self, block: Id, member: u32) -> Result<String> {
        let block = self.pointer(block)?;
        Ok(format!("{}.length()", self.enter(&block, member, "0")?.text))
    }

    /// `it` holds the operands from the pointer on. Returns `None` for any other instruction.
    pub(super) fn atomic(&mut self, it: Instruction) -> Result<Option<String>> {
        let (name, operands): (_, &[usize]) = match it.op {
            Op::AtomicLoad => ("Or", &[]),
            Op::AtomicIIncrement | Op::AtomicIDecrement => ("Add", &[]),
            Op::AtomicIAdd | Op::AtomicISub => ("Add", &[3]),
            Op::AtomicStore | Op::AtomicExchange => ("Exchange", &[3]),
            Op::AtomicCompareExchange | Op::AtomicCompareExchangeWeak => ("CompSwap", &[5, 4]),
            Op::AtomicSMin | Op::AtomicUMin => ("Min", &[3]),
            Op::AtomicSMax | Op::AtomicUMax => ("Max", &[3]),
            Op::AtomicAnd => ("And", &[3]),
            Op::AtomicOr => ("Or", &[3]),
            Op::AtomicXor => ("Xor", &[3]),
            _ => return Ok(None),
        };
        let pointer = self.pointer(it.word(0)?)?;
        let scalar = pointer.ty.vector()?.scalar;
        if let (Op::AtomicSMin | Op::AtomicSMax, Scalar::Uint) | (Op::AtomicUMin | Op::AtomicUMax, Scalar::Int) =
            (it.op, scalar)
        {
            return Err(malformed(format_args!("Op{:?} does not have the sign of its memory", it.op)));
        }
        let given = list(operands.iter().map(|&at| self.value(it.word(at)?)?.cast(scalar)))?;
        let operands = match it.op {
            Op::AtomicLoad => format!("{}(0)", pointer.ty.name),
            Op::AtomicIIncrement => format!("{}(1)", pointer.ty.name),
            Op::AtomicIDecrement => format!("{}(-1)", pointer.ty.name),
            Op::AtomicISub => format!("-{given}"),
            _ => given,
        };
        let family = match pointer.class {
            Some(StorageClass::Image) => "imageAtomic",
            Some(StorageClass::AtomicCounter) => "atomicCounter",
            _ => "atomic",
        };
        Ok(Some(format!("{family}{name}({},{operands})", pointer.text)))
    }
}
