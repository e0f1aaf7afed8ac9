//! Named objects, which contexts on several threads may share.

use super::prelude::*;
use crate::sys::{memory, room};
use parking_lot::{Mutex, MutexGuard};
use rustc_hash::FxHashMap;
use std::sync::{Arc, Weak};

/// A counted reference to an object, which lives on while anything binds or attaches it.
///
/// To rule out deadlock, hold one object's lock at a time: clone what you need out of it, such as an `Arc<Image>`.
pub struct Object<T>(Arc<Shared<T>>);

struct Shared<T> {
    name: u32,
    state: Mutex<T>,
    label: Mutex<Vec<u8>>,
}

impl<T> Object<T> {
    pub fn new(name: u32, state: T) -> Self {
        Self(Arc::new(Shared { name, state: Mutex::new(state), label: Mutex::default() }))
    }

    pub fn name(&self) -> u32 {
        self.0.name
    }

    pub fn lock(&self) -> MutexGuard<'_, T> {
        self.0.state.lock()
    }

    pub fn label(&self) -> MutexGuard<'_, Vec<u8>> {
        self.0.label.lock()
    }

    pub fn downgrade(&self) -> WeakObject<T> {
        WeakObject(Arc::downgrade(&self.0))
    }
}

/// A reference that does not keep its object alive.
pub struct WeakObject<T>(Weak<Shared<T>>);

impl<T> WeakObject<T> {
    pub fn upgrade(&self) -> Option<Object<T>> {
        self.0.upgrade().map(Object)
    }
}

impl<T> Clone for Object<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> PartialEq for Object<T> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

/// A name space. A name is free, reserved by `glGen*`, or has an object.
pub struct Names<T>(Mutex<Table<T>>);

struct Table<T> {
    entries: FxHashMap<u32, Option<Object<T>>>,
    last_generated: u32,
}

impl<T> Default for Names<T> {
    fn default() -> Self {
        Self(Mutex::new(Table { entries: FxHashMap::default(), last_generated: 0 }))
    }
}

impl<T> Names<T> {
    /// The most that a new object allocates.
    const OBJECT_BYTES: usize = size_of::<T>() + 4096;

    /// `glGen*`.
    pub fn generate(&self, count: usize, names: Out<u32>) -> Result {
        self.reserve(count)?;
        names.span(count)?;
        names.fill((0..count).map(|_| self.add(None)));
        Ok(())
    }

    /// `glCreate*`: new names, each with the object that `make` returns, if any.
    pub fn create(&self, count: usize, names: Out<u32>, mut make: impl FnMut() -> Option<T>) -> Result {
        names.span(count)?;
        memory::admit(count * Self::OBJECT_BYTES)?;
        self.reserve(count)?;
        names.fill((0..count).map(|_| self.add(make())));
        Ok(())
    }

    /// A new name with an object.
    pub fn create_one(&self, state: T) -> Result<u32> {
        self.reserve_object().map(|()| self.add(Some(state)))
    }

    fn reserve_object(&self) -> Result {
        self.reserve(1)?;
        Ok(memory::admit(Self::OBJECT_BYTES)?)
    }

    fn reserve(&self, count: usize) -> Result {
        Ok(room::reserve_entries(&mut self.0.lock().entries, count)?)
    }

    /// Takes one free name, for `state` or as a reservation.
    fn add(&self, state: Option<T>) -> u32 {
        let mut table = self.0.lock();
        let mut name = table.last_generated;
        while name == 0 || name == table.last_generated || table.entries.contains_key(&name) {
            name = name.wrapping_add(1);
        }
        table.last_generated = name;
        table.entries.insert(name, state.map(|state| Object::new(name, state)));
        name
    }

    pub fn get(&self, name: u32) -> Option<Object<T>> {
        self.0.lock().entries.get(&name)?.clone()
    }

    /// False once the object is deleted, even if its name is in use again.
    pub fn holds(&self, object: &Object<T>) -> bool {
        self.get(object.name()).is_some_and(|current| current == *object)
    }

    /// Whether the name is reserved or has an object.
    pub fn is_taken(&self, name: u32) -> bool {
        self.0.lock().entries.contains_key(&name)
    }

    /// The object to bind; the first binding of a name creates it.
    pub fn get_or_create(&self, name: u32, make: impl FnOnce() -> T) -> Result<Object<T>> {
        if let Some(object) = self.get(name) {
            return Ok(object);
        }
        self.reserve_object()?;
        Ok(self.0.lock().entries.entry(name).or_default().get_or_insert_with(|| Object::new(name, make())).clone())
    }

    /// Frees the name, and returns its object so that the caller can unbind it.
    pub fn remove(&self, name: u32) -> Option<Object<T>> {
        const KEPT_ENTRIES: usize = 1024;
        let entries = &mut self.0.lock().entries;
        let object = entries.remove(&name)?;
        if entries.is_empty() && entries.capacity() > KEPT_ENTRIES {
            *entries = FxHashMap::default();
        }
        object
    }
}
