//! Vertex array objects. Binding one swaps its box into `VertexState::array`, so draws follow no further pointer.

use super::array::VertexArray;
use crate::gl::context::Restore;
use crate::gl::prelude::*;
use crate::sys::memory;
use crate::sys::room;
use rustc_hash::FxHashMap;

#[derive(Default)]
pub struct ArrayObjects {
    bound: u32,
    /// Every name in use. `None` is the bound one, or one that was never bound.
    idle: FxHashMap<u32, Option<Box<VertexArray>>>,
    last_generated: u32,
    labels: FxHashMap<u32, Vec<u8>>,
}

const UNKNOWN: Error = invalid_operation("the name is not that of a vertex array");

impl ArrayObjects {
    fn add(&mut self, array: Option<Box<VertexArray>>) -> u32 {
        loop {
            self.last_generated = self.last_generated.wrapping_add(1);
            let name = self.last_generated;
            if name != 0 && !self.idle.contains_key(&name) {
                self.idle.insert(name, array);
                return name;
            }
        }
    }
}

impl Context {
    /// The core profile has no default vertex array.
    #[inline]
    pub(super) fn bound_array_name(&self) -> Result<u32> {
        let name = self.vertex.objects.bound;
        require(name != 0 || !self.has(CORE), invalid_operation("no vertex array object is bound")).map(|()| name)
    }

    pub(super) fn array_named(&mut self, name: u32) -> Result<&mut VertexArray> {
        require(name != 0 || !self.has(CORE), UNKNOWN)?;
        if name == self.vertex.objects.bound {
            return Ok(&mut self.vertex.array);
        }
        self.vertex.objects.idle.get_mut(&name).and_then(Option::as_deref_mut).ok_or(UNKNOWN)
    }

    #[doc(alias = "glCreateVertexArrays")]
    pub fn create_vertex_arrays(&mut self, count: usize, names: Out<u32>) -> Result {
        self.add_vertex_arrays(count, names, || Some(Box::default()))
    }

    #[doc(alias = "glGenVertexArrays")]
    pub fn gen_vertex_arrays(&mut self, count: usize, names: Out<u32>) -> Result {
        self.add_vertex_arrays(count, names, || None)
    }

    fn add_vertex_arrays(&mut self, count: usize, names: Out<u32>, make: fn() -> Option<Box<VertexArray>>) -> Result {
        names.span(count)?;
        let objects = &mut self.vertex.objects;
        memory::admit(count * make().map_or(0, |array| size_of_val(&*array)))?;
        // Zero needs an entry too, as soon as another name is bound.
        room::reserve_entries(&mut objects.idle, count + 1)?;
        objects.idle.entry(0).or_default();
        names.fill((0..count).map(|_| objects.add(make())));
        Ok(())
    }

    #[doc(alias = "glBindVertexArray")]
    pub fn bind_vertex_array(&mut self, name: u32) -> Result {
        let objects = &mut self.vertex.objects;
        if name == objects.bound {
            return Ok(());
        }
        let slot = objects.idle.get_mut(&name).ok_or(UNKNOWN)?;
        if slot.is_none() {
            memory::admit(size_of::<VertexArray>())?;
        }
        let previous = std::mem::replace(&mut self.vertex.array, slot.take().unwrap_or_default());
        *objects.idle.entry(std::mem::replace(&mut objects.bound, name)).or_default() = Some(previous);
        Ok(())
    }

    #[doc(alias = "glDeleteVertexArrays")]
    pub fn delete_vertex_arrays(&mut self, count: usize, names: In<u32>) -> Result {
        for name in names.iter(count)?.filter(|&name| name != 0) {
            if name == self.vertex.objects.bound {
                self.bind_vertex_array(0)?;
            }
            self.vertex.objects.idle.remove(&name);
            self.vertex.objects.labels.remove(&name);
        }
        Ok(())
    }

    #[doc(alias = "glIsVertexArray")]
    pub fn is_vertex_array(&mut self, name: u32) -> Result<bool> {
        let objects = &self.vertex.objects;
        Ok(name != 0 && (name == objects.bound || objects.idle.get(&name).is_some_and(Option::is_some)))
    }

    pub(in crate::gl) fn vertex_array_label(&mut self, name: u32) -> Option<&mut Vec<u8>> {
        (self.is_vertex_array(name) == Ok(true)).then(|| self.vertex.objects.labels.entry(name).or_default())
    }

    pub(in crate::gl) fn bound_array(&self) -> u32 {
        self.vertex.objects.bound
    }

    /// For the attribute stack: the binding and the bound object's state. A deleted object stays so.
    pub(in crate::gl) fn save_vertex_array(&self) -> Restore {
        let (name, mut array) = (self.vertex.objects.bound, self.vertex.array.clone());
        Box::new(move |gl| {
            if gl.bind_vertex_array(name).is_ok() {
                array.elements.take_if(|buffer| !gl.shared.buffers.holds(buffer));
                gl.vertex.array = array;
            }
        })
    }
}

state_table! {
    fn array_object_state(gl) {
        GL_VERTEX_ARRAY_BINDING => gl.vertex.objects.bound,
    }
}
