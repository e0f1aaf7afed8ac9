//! Inputs and outputs. Stages match by location alone, so each member of a block becomes a variable of its own.

use super::builtin::{PER_VERTEX, builtin_name};
use super::module::{Id, Target};
use super::types::{Kind, Type};
use super::value::{Form, Part, Value};
use super::{Translator, malformed};
use crate::glsl::Stage;
use crate::glsl::diagnostics::Result;
use spirv::{BuiltIn, Decoration, StorageClass};
use std::rc::Rc;

/// A variable, or a member of a block.
struct Item<'a> {
    /// Where its decorations are, its own first.
    targets: &'a [Target],
    /// For one vertex.
    ty: &'a Type,
    is_input: bool,
    is_arrayed: bool,
}

impl Translator<'_> {
    fn has_vertex_arrays(&self, is_input: bool) -> bool {
        self.stage == Stage::TessControl || is_input && matches!(self.stage, Stage::TessEvaluation | Stage::Geometry)
    }

    pub(super) fn declare_interface(&mut self, id: Id, class: StorageClass, ty: Rc<Type>) -> Result<Value> {
        let (is_input, variable, block) = (class == StorageClass::Input, (id, None), ty.innermost().id);
        let decorated = |decoration| self.decorations.first(&[variable, (block, Some(0))], decoration);
        let is_per_vertex = |builtin| {
            let name = BuiltIn::from_u32(builtin).and_then(|it| builtin_name(it, false).ok());
            name.is_some_and(|(name, _)| PER_VERTEX.iter().any(|member| member.1 == name))
        };
        let is_arrayed = self.has_vertex_arrays(is_input)
            && decorated(Decoration::Patch).is_none()
            && decorated(Decoration::BuiltIn).is_none_or(is_per_vertex);
        if is_arrayed && !matches!(ty.kind, Kind::Array(..)) {
            return Err(malformed(format_args!("%{id} is not an array of vertices")));
        }
        let each = if is_arrayed { ty.part(0)? } else { ty.clone() };
        let mut location = decorated(Decoration::Location);
        let (text, form) = match &each.kind {
            Kind::Struct(members) if self.decorations.has(block, Decoration::Block) => {
                let mut parts = Vec::new();
                for (index, ty) in (0..).zip(members) {
                    let targets = &[(block, Some(index)), variable];
                    location = self.decorations.get(targets[0], Decoration::Location).or(location);
                    parts.push(self.declare_item(Item { targets, ty, is_input, is_arrayed }, location)?);
                    location = location.map(|location| location.saturating_add(ty.locations));
                }
                (String::new(), Form::Members(parts.into()))
            }
            Kind::Array(..) if self.decorations.has(block, Decoration::Block) => {
                let item = Item { targets: &[variable, (block, Some(0))], ty: &each, is_input, is_arrayed };
                (String::new(), self.declare_block_array(item, location)?)
            }
            _ => {
                let targets = &[variable, (block, Some(0))];
                let part = self.declare_item(Item { targets, ty: &each, is_input, is_arrayed }, location)?;
                self.interface.mention(&part);
                match part.builtin {
                    _ if is_arrayed => (String::new(), Form::Vertices(part)),
                    builtin => (part.before, builtin.map_or(Form::Plain, Form::Builtin)),
                }
            }
        };
        Ok(Value::pointer(class, ty, text, form))
    }

    /// The layout qualifiers of an output's stream and buffer, and the offset at which it is captured.
    fn capture(&mut self, item: &Item) -> Result<(Vec<String>, Option<u32>)> {
        let get = |decoration| self.decorations.first(item.targets, decoration).filter(|_| !item.is_input);
        let stream = get(Decoration::Stream).filter(|_| self.stage == Stage::Geometry);
        let mut layout = Vec::from_iter(stream.map(|stream| format!("stream={stream}")));
        let Some(buffer) = get(Decoration::XfbBuffer).filter(|_| self.interface.is_captured) else {
            return Ok((layout, None));
        };
        let offset = get(Decoration::Offset);
        if let Some(stride) = get(Decoration::XfbStride).filter(|&stride| stride > 0) {
            self.declare(format!("layout(xfb_buffer={buffer},xfb_stride={stride})out;"))?;
        }
        layout.extend(offset.map(|_| format!("xfb_buffer={buffer}")));
        Ok((layout, offset))
    }

    fn declare_item(&mut self, item: Item, location: Option<u32>) -> Result<Part> {
        let (mut layout, offset) = self.capture(&item)?;
        let get = |decoration| self.decorations.first(item.targets, decoration);
        if let Some(builtin) = get(Decoration::BuiltIn) {
            let builtin = BuiltIn::from_u32(builtin).ok_or_else(|| malformed("a built-in variable is unknown"))?;
            let (name, scalar) = builtin_name(builtin, item.is_input && self.stage == Stage::Geometry)?;
            let (before, after) = match (item.is_arrayed, item.is_input) {
                (true, true) => ("gl_in".into(), format!(".{name}")),
                (true, false) => ("gl_out".into(), format!(".{name}")),
                (false, true) if builtin == BuiltIn::SampleMask => ("gl_SampleMaskIn".into(), String::new()),
                (false, _) => (name.to_owned(), String::new()),
            };
            self.interface.per_vertex.insert(format!("{before}{after}"), (offset, item.ty.lengths().into()));
            if offset.is_some() {
                self.interface.per_vertex_layout = layout;
            }
            return Ok(Part { before, after, builtin: Some(scalar) });
        }
        let location = location.ok_or_else(|| malformed("an input or an output has no Location"))?;
        layout.push(format!("location={location}"));
        layout.extend(get(Decoration::Component).map(|component| format!("component={component}")));
        layout.extend(get(Decoration::Index).map(|index| format!("index={index}")));
        layout.extend(offset.map(|offset| format!("xfb_offset={offset}")));
        let qualifiers = self.qualifiers(&item);
        let storage = if item.is_input { "in" } else { "out" };
        let name = self.unique(format!("{storage}{location}"));
        let (ty, brackets) = (&item.ty.name, if item.is_arrayed { "[]" } else { "" });
        self.declare(format!("layout({}){qualifiers}{storage} {ty} {name}{brackets};", layout.join(",")))?;
        Ok(Part { before: name, after: String::new(), builtin: None })
    }

    fn qualifiers(&self, item: &Item) -> String {
        let get = |decoration| self.decorations.first(item.targets, decoration);
        let is_interpolated = item.is_input && self.stage == Stage::Fragment;
        let qualifiers = [
            (Decoration::Flat, "flat ", is_interpolated),
            (Decoration::NoPerspective, "noperspective ", is_interpolated),
            (Decoration::Centroid, "centroid ", is_interpolated),
            (Decoration::Sample, "sample ", is_interpolated),
            (Decoration::Patch, "patch ", true),
        ];
        qualifiers.iter().filter(|it| it.2 && get(it.0).is_some()).map(|it| it.1).collect()
    }

    /// It stays a block, since each element has locations and a feedback buffer of its own.
    fn declare_block_array(&mut self, item: Item, location: Option<u32>) -> Result<Form> {
        let (block, location) = (item.ty.innermost(), location.ok_or_else(|| malformed("a block has no Location"))?);
        let storage = if item.is_input { "in" } else { "out" };
        let name = self.unique(format!("{storage}{location}"));
        let (mut layout, mut members, mut parts) = (Vec::new(), String::new(), Vec::new());
        for (index, ty) in (0..).zip(block.members()?) {
            let member = Item { targets: &[(block.id, Some(index)), item.targets[0]], ty, ..item };
            let (shared, offset) = self.capture(&member)?;
            if let Some(offset) = offset {
                members += &format!("layout(xfb_offset={offset})");
            }
            layout = if shared.len() > layout.len() { shared } else { layout };
            members +=
                &self.paid(format!("{}{} m{index};", self.qualifiers(&member).replace("patch ", ""), ty.name))?;
            parts.push(Part { before: name.clone(), after: format!(".m{index}"), builtin: None });
        }
        layout.push(format!("location={location}"));
        let patch = if self.decorations.first(item.targets, Decoration::Patch).is_some() { "patch " } else { "" };
        let (layout, brackets) = (layout.join(","), if item.is_arrayed { "[]" } else { "" });
        let lengths = item.ty.lengths();
        self.declare(format!("layout({layout}){patch}{storage} B{name}{{{members}}}{name}{brackets}{lengths};"))?;
        Ok(Form::Members(parts.into()))
    }

    pub(super) fn initialize_outputs(&mut self) -> Result {
        for (output, initial) in self.interface.initialized.clone() {
            let (mut pointer, mut value) = (self.pointer(output)?, self.value(initial)?);
            if self.stage == Stage::TessControl
                && matches!(pointer.form, Form::Vertices(_) | Form::Members(_))
                && value.ty.members().is_err()
            {
                pointer = self.enter(&pointer, 0, "gl_InvocationID")?;
                value = Value::new(value.ty.part(0)?, value.text + "[gl_InvocationID]");
            }
            self.store(&pointer, &value)?;
        }
        Ok(())
    }
}
