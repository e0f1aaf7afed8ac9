//! Functions, and the statements for the instructions within their blocks.

use super::arithmetic::typed;
use super::flow::Construct;
use super::module::{Id, Instruction};
use super::types::{Kind, Type};
use super::value::{Form, Value};
use super::{Translator, list, malformed, unsupported};
use crate::glsl::diagnostics::Result;
use spirv::{Decoration, Op, StorageClass};
use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;

/// The function that is being written.
#[derive(Default)]
pub struct Body<'a> {
    text: String,
    /// The instructions after each label.
    pub blocks: HashMap<Id, &'a [Instruction<'a>]>,
    pub constructs: Vec<Construct>,
    /// The braces that are open, each known by where it is in the text.
    pub scopes: Vec<usize>,
    /// For each result: how many braces were open at its declaration, the last of them, and its type.
    declared: HashMap<Id, (usize, Option<usize>, Rc<Type>)>,
    /// The variables that are declared at the top, with their types. They include results that outlive their braces,
    /// which only a first writing of the function finds out.
    pub outer: BTreeMap<String, String>,
    pub has_return_value: bool,
}

impl Body<'_> {
    pub fn mention(&mut self, result: Id) {
        if let Some((depth, scope, ty)) = self.declared.get(&result)
            && self.scopes.get(..*depth).map(|open| open.last().copied()) != Some(*scope)
        {
            self.outer.insert(format!("_{result}"), ty.name.clone());
        }
    }

    pub fn open_scope(&mut self) {
        self.scopes.push(self.text.len());
    }
}

impl<'a> Translator<'a> {
    pub(super) fn emit(&mut self, line: String) -> Result {
        self.body.text += &self.paid(line + "\n")?;
        Ok(())
    }

    pub(super) fn write_functions(&mut self, main: Id) -> Result<String> {
        let mut text = self.write_function(main, true)?;
        while let Some(id) = self.pending.pop() {
            text += &self.write_function(id, false)?;
        }
        Ok(text)
    }

    fn parameter(&mut self, it: Instruction) -> Result<String> {
        let (ty, id) = (self.ty(it.word(0)?)?, it.word(1)?);
        let value = match &ty.kind {
            Kind::Pointer(class, ty) => Value::pointer(*class, ty.clone(), format!("_{id}"), Form::Plain),
            _ => Value::new(ty, format!("_{id}")),
        };
        let ty = match value.class {
            Some(StorageClass::AtomicCounter) => format!("atomic_uint{}", value.ty.lengths()),
            Some(StorageClass::Function | StorageClass::Private) if !value.ty.is_opaque => {
                format!("inout {}", value.ty.name)
            }
            Some(class) if !value.ty.is_opaque && class != StorageClass::UniformConstant => {
                return Err(unsupported(format_args!("a parameter that points into {class:?} storage")));
            }
            _ if value.ty.innermost().image().is_ok_and(|it| it.is_write_only()) => {
                format!("writeonly {}", value.ty.name)
            }
            _ => value.ty.name.clone(),
        };
        self.values.insert(id, value);
        self.paid(format!("{ty} _{id}"))
    }

    fn write_function(&mut self, id: Id, is_main: bool) -> Result<String> {
        let all = *self.functions.get(&id).ok_or_else(|| malformed(format_args!("%{id} is not a function")))?;
        let returns = self.ty(all[0].word(0)?)?;
        let parameters = list(all.iter().filter(|it| it.op == Op::FunctionParameter).map(|&it| self.parameter(it)))?;
        let name = if is_main { "main".into() } else { format!("f{id}") };
        let prototype = format!("{} {name}({parameters})", returns.name);
        if !is_main {
            self.declare(format!("{prototype};"))?;
        }
        let labels: Vec<usize> = (0..all.len()).filter(|&at| all[at].op == Op::Label).collect();
        let first = all[*labels.first().ok_or_else(|| malformed("a function has no body"))?].word(0)?;
        self.body = Body::default();
        for (&start, &end) in labels.iter().zip(labels[1..].iter().chain([&(all.len() - 1)])) {
            self.body.blocks.insert(all[start].word(0)?, &all[start + 1..end]);
        }
        for _ in 0..2 {
            self.body.text.clear();
            if is_main {
                self.initialize_outputs()?;
            }
            self.flow(first)?;
            if self.body.outer.is_empty() {
                break;
            }
        }
        if !matches!(returns.kind, Kind::Nothing) && !self.body.has_return_value {
            self.emit(format!("return {};", self.zero(&returns)?))?;
        }
        let outer: String = self.body.outer.iter().map(|(name, ty)| format!("{ty} {name};\n")).collect();
        Ok(format!("{prototype}{{\n{}{}}}\n", self.paid(outer)?, self.body.text))
    }

    /// Gives a result a variable.
    fn assign(&mut self, id: Id, ty: Rc<Type>, expression: String) -> Result {
        let name = format!("_{id}");
        if self.body.outer.contains_key(&name) {
            self.emit(format!("{name}={expression};"))?;
        } else {
            let precise = if self.decorations.has(id, Decoration::NoContraction) { "precise " } else { "" };
            self.emit(format!("{precise}{} {name}={expression};", ty.name))?;
        }
        self.body.declared.insert(id, (self.body.scopes.len(), self.body.scopes.last().copied(), ty.clone()));
        self.values.insert(id, Value { mentions: vec![id], ..Value::new(ty, name) });
        Ok(())
    }

    pub(super) fn statement(&mut self, it: Instruction) -> Result {
        match it.op {
            _ if it.is_for_debugging() || self.is_non_semantic(it) => Ok(()),
            Op::SelectionMerge | Op::LoopMerge => Ok(()),
            Op::Store => {
                let (pointer, value) = (self.pointer(it.word(0)?)?, self.value(it.word(1)?)?);
                self.store(&pointer, &value)
            }
            Op::CopyMemory => {
                let (target, source) = (self.pointer(it.word(0)?)?, self.pointer(it.word(1)?)?);
                let value = Value::new(source.ty.clone(), self.load(&source)?);
                self.store(&target, &value)
            }
            Op::ImageWrite => self.write_image(it),
            Op::AtomicStore => self.atomic(it)?.map_or(Ok(()), |call| self.emit(call + ";")),
            Op::ControlBarrier => self.emit("barrier();".into()),
            Op::MemoryBarrier => self.emit("memoryBarrier();".into()),
            Op::EmitVertex => self.emit("EmitVertex();".into()),
            Op::EndPrimitive => self.emit("EndPrimitive();".into()),
            Op::EmitStreamVertex | Op::EndStreamPrimitive => {
                let stream = self.number(it.word(0)?)?;
                self.emit(format!("{:?}({stream});", it.op))
            }
            _ => self.result(it),
        }
    }

    /// For a result that is only another name for a pointer, an image or a value.
    fn alias(&mut self, it: Instruction) -> Result<Option<Value>> {
        Ok(Some(match it.op {
            Op::AccessChain | Op::InBoundsAccessChain => self.access_chain(it.word(2)?, it.rest(3))?,
            Op::ImageTexelPointer => self.texel_pointer(it, self.pointee(it.word(0)?)?.1)?,
            Op::CopyObject | Op::Image => self.lookup(it.word(2)?)?,
            Op::Variable => {
                let ((class, ty), name) = (self.pointee(it.word(0)?)?, format!("_{}", it.word(1)?));
                let initial = it.rest(3).first().map(|&id| self.text(id)).transpose()?;
                self.emit(format!(
                    "{} {name}{};",
                    ty.name,
                    initial.map(|text| format!("={text}")).unwrap_or_default()
                ))?;
                Value::pointer(class, ty, name, Form::Plain)
            }
            Op::Load => match self.pointer(it.word(2)?)? {
                // GLSL wants to see that a control shader writes the outputs of its own vertex.
                pointer if pointer.ty.is_opaque || pointer.text == "gl_InvocationID" && pointer.ty.name == "int" => {
                    Value { class: None, form: Form::Plain, ..pointer }
                }
                _ => return Ok(None),
            },
            _ => return Ok(None),
        }))
    }

    fn result(&mut self, it: Instruction) -> Result {
        let (ty, id) = (self.ty(it.word(0)?)?, it.word(1)?);
        if let Some(value) = self.alias(it)? {
            self.values.insert(id, value);
            return Ok(());
        }
        let operands = Instruction { op: it.op, operands: it.rest(2) };
        let expression = match it.op {
            Op::Undef => self.zero(&ty)?,
            Op::Phi => {
                self.body.outer.insert(format!("p{id}"), ty.name.clone());
                format!("p{id}")
            }
            Op::Load => {
                let pointer = self.pointer(it.word(2)?)?;
                self.load(&pointer)?
            }
            Op::ArrayLength => typed(&ty, self.array_length(it.word(2)?, it.word(3)?)?),
            Op::FunctionCall => {
                let callee = it.word(2)?;
                self.pending.extend(self.called.insert(callee).then_some(callee));
                let call = format!("f{callee}({})", list(it.rest(3).iter().map(|&id| Ok(self.lookup(id)?.text)))?);
                if matches!(ty.kind, Kind::Nothing) {
                    return self.emit(call + ";");
                }
                call
            }
            _ => match self.atomic(operands)?.map_or_else(|| self.read_image(operands), |call| Ok(Some(call)))? {
                Some(call) => typed(&ty, call),
                None => self.compute_in_function(it, &ty)?,
            },
        };
        self.assign(id, ty, expression)
    }
}
