//! The one name space of shaders and programs. A deleted object keeps its name for as long as it is attached or in use.

use super::object::Program;
use super::shader::Shader;
use crate::gl::objects::WeakObject;
use crate::gl::prelude::*;
use crate::sys::{memory, room};
use parking_lot::Mutex;
use rustc_hash::FxHashMap;
use std::sync::atomic::{AtomicU32, Ordering};

/// About what a new shader or program takes.
const OBJECT_BYTES: usize = 512;

/// The objects of one kind.
pub struct Pool<T>(Mutex<Tables<T>>);

struct Tables<T> {
    kept: FxHashMap<u32, Object<T>>,
    deleted: FxHashMap<u32, WeakObject<T>>,
}

impl<T> Default for Pool<T> {
    fn default() -> Self {
        Self(Mutex::new(Tables { kept: FxHashMap::default(), deleted: FxHashMap::default() }))
    }
}

impl<T> Pool<T> {
    pub fn get(&self, name: u32) -> Option<Object<T>> {
        let tables = self.0.lock();
        tables.kept.get(&name).cloned().or_else(|| tables.deleted.get(&name)?.upgrade())
    }

    pub(super) fn is_deleted(&self, name: u32) -> bool {
        !self.0.lock().kept.contains_key(&name)
    }

    pub(super) fn delete(&self, name: u32) {
        let Tables { kept, deleted } = &mut *self.0.lock();
        let Some(object) = kept.remove(&name) else { return };
        // The table grows only if the objects in it are still alive.
        if deleted.len() == deleted.capacity() {
            deleted.retain(|_, object| object.upgrade().is_some());
            deleted.reserve(deleted.len());
        }
        deleted.insert(name, object.downgrade());
    }
}

#[derive(Default)]
pub struct ProgramNames {
    pub shaders: Pool<Shader>,
    pub programs: Pool<Program>,
    last_name: AtomicU32,
}

impl ProgramNames {
    fn is_taken(&self, name: u32) -> bool {
        self.shaders.get(name).is_some() || self.programs.get(name).is_some()
    }

    pub(super) fn add<T>(&self, pool: &Pool<T>, state: T) -> Result<u32> {
        room::reserve_entries(&mut pool.0.lock().kept, 1)?;
        memory::admit(OBJECT_BYTES)?;
        loop {
            let name = self.last_name.fetch_add(1, Ordering::Relaxed).wrapping_add(1);
            if name != 0 && !self.is_taken(name) {
                pool.0.lock().kept.insert(name, Object::new(name, state));
                return Ok(name);
            }
        }
    }

    fn missing(&self, name: u32, other_kind: &'static str) -> Error {
        if self.is_taken(name) {
            invalid_operation(other_kind)
        } else {
            invalid_value("no shader or program has the name")
        }
    }

    pub(super) fn shader(&self, name: u32) -> Result<Object<Shader>> {
        self.shaders.get(name).ok_or_else(|| self.missing(name, "the name is that of a program, not of a shader"))
    }

    pub(super) fn program(&self, name: u32) -> Result<Object<Program>> {
        self.programs.get(name).ok_or_else(|| self.missing(name, "the name is that of a shader, not of a program"))
    }
}
