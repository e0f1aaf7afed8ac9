//! The variables outside functions. Each is declared at its first use, so those of other entry points never are.

use super::image::Image;
use super::module::{Id, Target};
use super::types::{Kind, Type};
use super::value::{Form, Part, Value};
use super::{Translator, malformed, unsupported};
use crate::glsl::diagnostics::Result;
use crate::glsl::link::{Laid, Layout};
use spirv::{Decoration, StorageClass};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::{rc::Rc, sync::Arc};

/// Blocks take a multiple of this many words.
const VECTOR: usize = 4;
/// In words; far beyond the size of any block.
const HUGE: usize = 1 << 31;

impl Translator<'_> {
    /// Does nothing for any other id.
    pub(super) fn declare_variable(&mut self, id: Id) -> Result {
        let Some(it) = self.variables.remove(&id) else { return Ok(()) };
        let ((class, ty), initial) = (self.pointee(it.word(0)?)?, it.rest(3).first().copied());
        if initial.is_some_and(|id| self.variables.contains_key(&id)) {
            return Err(malformed(format_args!("the initialiser of %{id} is not a constant")));
        }
        let value = match class {
            StorageClass::Input | StorageClass::Output => {
                self.interface.initialized.extend(initial.map(|initial| (id, initial)));
                self.declare_interface(id, class, ty)?
            }
            StorageClass::Uniform | StorageClass::StorageBuffer => self.declare_block(id, class, ty)?,
            _ => {
                let (head, name) = match class {
                    StorageClass::Private => (ty.name.clone(), format!("_{id}")),
                    StorageClass::Workgroup => (format!("shared {}", ty.name), format!("_{id}")),
                    StorageClass::UniformConstant => self.uniform(id, &ty),
                    StorageClass::AtomicCounter => self.counter(id, &ty),
                    _ => return Err(unsupported(format_args!("{class:?} storage"))),
                };
                let (name, initial) = (self.unique(name), initial.map(|id| self.text(id)).transpose()?);
                self.declare(format!("{head} {name}{};", initial.map(|text| format!("={text}")).unwrap_or_default()))?;
                Value::pointer(class, ty, name, Form::Plain)
            }
        };
        self.values.insert(id, value);
        Ok(())
    }

    /// What comes before its name, and the name.
    fn uniform(&self, id: Id, ty: &Type) -> (String, String) {
        let get = |decoration| self.decorations.get((id, None), decoration);
        let (location, image) = (get(Decoration::Location), ty.innermost().image().ok());
        let mut layout = Vec::from_iter(location.map(|location| format!("location={location}")));
        layout.extend(image.and(get(Decoration::Binding)).map(|binding| format!("binding={binding}")));
        layout.extend(image.filter(|it| it.is_storage).and_then(Image::format));
        let layout = if layout.is_empty() { String::new() } else { format!("layout({})", layout.join(",")) };
        let ty = image.map_or(ty.name.clone(), |mut image| {
            image.is_shadow = self.compares.get(&id).copied().unwrap_or(image.is_shadow);
            format!("{}{}{}", if image.is_write_only() { "writeonly " } else { "" }, image.name(), ty.lengths())
        });
        let name = location.map_or(format!("{:?}{id}", self.stage), |location| format!("uniform{location}"));
        (format!("{layout}uniform {ty}"), name)
    }

    fn counter(&self, id: Id, ty: &Type) -> (String, String) {
        let get = |decoration| self.decorations.get((id, None), decoration).unwrap_or(0);
        let (binding, offset) = (get(Decoration::Binding), get(Decoration::Offset));
        let head = format!("layout(binding={binding},offset={offset})uniform atomic_uint{}", ty.lengths());
        (head, format!("counter{binding}_{offset}"))
    }

    fn declare_block(&mut self, id: Id, class: StorageClass, ty: Rc<Type>) -> Result<Value> {
        let block = ty.innermost();
        let is_storage =
            class == StorageClass::StorageBuffer || self.decorations.has(block.id, Decoration::BufferBlock);
        let (binding, members) = (self.decorations.get((id, None), Decoration::Binding).unwrap_or(0), block.members()?);
        let (layout, size) = self.layout(block, (id, None))?;
        // Stages share a block only if they describe it alike.
        let mut hasher = DefaultHasher::new();
        (&ty.name, &layout, is_storage).hash(&mut hasher);
        let name = self.unique(format!("Block{binding}_{:x}", hasher.finish()));
        let (packing, storage) = if is_storage { ("std430", "buffer") } else { ("std140", "uniform") };
        let (list, lengths) = (block.member_list()?, ty.lengths());
        self.declare(format!("layout({packing},binding={binding}){storage} {name}{{{list}}}_{id}{lengths};"))?;
        self.block_layouts.insert(name, Laid { layout, size: size.next_multiple_of(VECTOR), alignment: VECTOR });
        let part = |index| Part { before: format!("_{id}"), after: format!(".m{index}"), builtin: None };
        Ok(Value::pointer(class, ty.clone(), String::new(), Form::Members((0..members.len()).map(part).collect())))
    }

    /// An offset or a stride, in words.
    fn words(&self, target: Target, decoration: Decoration) -> Result<usize> {
        let bytes = Some(self.decorations.required(target, decoration)? as usize).filter(|bytes| bytes % 4 == 0);
        bytes.map(|bytes| bytes / 4).ok_or_else(|| malformed(format_args!("an {decoration:?} is not aligned")))
    }

    /// With the words that it takes. `member` is the member of a structure that it is, or is part of.
    fn layout(&self, ty: &Type, member: Target) -> Result<(Arc<Layout>, usize)> {
        self.budget.spend(size_of::<Layout>())?;
        let (layout, size) = match &ty.kind {
            Kind::Numeric(it) if it.is_matrix() => {
                let (rows, columns, width) = (usize::from(it.rows), usize::from(it.columns), it.scalar.words());
                let stride = self.words(member, Decoration::MatrixStride)?;
                let is_row_major = self.decorations.get(member, Decoration::RowMajor).is_some();
                let (down, across, vectors) =
                    if is_row_major { (stride, width, rows) } else { (width, stride, columns) };
                if stride < it.words() / vectors {
                    return Err(malformed("a MatrixStride is too small"));
                }
                let element = Arc::new(Layout::Vector { len: rows, stride: down, width });
                (
                    Layout::Sequence { len: columns, stride: across, element },
                    (vectors - 1) * stride + it.words() / vectors,
                )
            }
            Kind::Numeric(it) => (
                Layout::Vector { len: it.rows.into(), stride: it.scalar.words(), width: it.scalar.words() },
                it.words(),
            ),
            Kind::Array(element, len) => {
                let ((element, size), len) = (self.layout(element, member)?, len.unwrap_or(0) as usize);
                let stride = self.words((ty.id, None), Decoration::ArrayStride)?;
                if stride < size {
                    return Err(malformed("an ArrayStride is too small"));
                }
                (Layout::Sequence { len, stride, element }, len.saturating_sub(1) * stride + size)
            }
            _ => {
                let (mut fields, mut end) = (Vec::new(), 0);
                for (index, field) in (0..).zip(ty.members()?) {
                    let offset = self.words((ty.id, Some(index)), Decoration::Offset)?;
                    let (layout, size) = self.layout(field, (ty.id, Some(index)))?;
                    fields.push((offset, layout));
                    end = end.max(offset + size);
                }
                (Layout::Struct(fields), end)
            }
        };
        Ok((Arc::new(layout), size.min(HUGE)))
    }
}
