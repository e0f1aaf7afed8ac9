//! Puts images on a `wl_surface`, through buffers of shared memory.
//!
//! The compositor may read a buffer until it releases it, so frames take turns among a few. Each knows what has changed
//! since it was last filled, and only that is copied.

use super::proxy::{NEW, Proxy, Queue, Signal, number};
use crate::pixel::{Channel, Format, Image, Stages, resolve};
use crate::sys::memory::{OutOfMemory, Storage};
use crate::winsys::config::Size;
use crate::winsys::damage::Damage;
use crate::winsys::surface::Unshown;
use std::os::fd::AsRawFd;
use std::sync::Arc;
use std::time::Duration;

const SHM_CREATE_POOL: u32 = 0;
const POOL_CREATE_BUFFER: u32 = 0;
const POOL_DESTROY: u32 = 1;
const BUFFER_DESTROY: u32 = 0;
const SURFACE_ATTACH: u32 = 1;
const SURFACE_DAMAGE: u32 = 2;
const SURFACE_FRAME: u32 = 3;
const SURFACE_COMMIT: u32 = 6;
const SURFACE_DAMAGE_BUFFER: u32 = 9;
const SURFACE_OFFSET: u32 = 10;
const DAMAGE_BUFFER_SINCE: u32 = 4;
const OFFSET_SINCE: u32 = 5;
/// The two formats that every compositor takes.
const ARGB8888: i32 = 0;
const XRGB8888: i32 = 1;

const USUAL_BUFFERS: usize = 2;
const MAX_BUFFERS: usize = 4;
/// A hidden window gets no frame callback, and its program must still come back to its events.
const FRAME_PATIENCE: Duration = Duration::from_secs(1);

struct Buffer {
    released: Signal,
    image: Image,
    /// Where it differs from the last frame.
    stale: Damage,
}

impl Drop for Buffer {
    fn drop(&mut self) {
        // SAFETY: the request is the protocol's. The compositor has its own mapping, for a buffer that it still shows.
        unsafe { self.released.proxy.send(BUFFER_DESTROY, &mut []) };
    }
}

pub struct Presenter {
    queue: Arc<Queue>,
    shm: Proxy,
    surface: Proxy,
    /// Blue first, with eight bits a channel.
    format: Format,
    /// The one that was shown last is last.
    buffers: Vec<Buffer>,
    /// The compositor's word that it is ready for another frame.
    next_frame: Option<Signal>,
    /// Whether the swap interval is above zero.
    pub is_paced: bool,
}

impl Presenter {
    pub fn new(queue: Arc<Queue>, surface: Proxy, format: Format) -> Option<Self> {
        let shm = queue.bind_shm()?;
        Some(Self { queue, shm, surface, format, buffers: Vec::new(), next_frame: None, is_paced: true })
    }

    fn new_buffer(&self, Size { width, height }: Size) -> Option<Buffer> {
        let (client, pitch) = (self.queue.client, width as i32 * 4);
        let len = pitch * height as i32;
        let (storage, descriptor) = Storage::shared(len as usize)?;
        let format = if self.format.has(Channel::Alpha) { ARGB8888 } else { XRGB8888 };
        let mut memory = [NEW, number(descriptor.as_raw_fd()), number(len)];
        let mut shape = [NEW, number(0), number(width as i32), number(height as i32), number(pitch), number(format)];
        // SAFETY: the requests are the protocol's.
        let proxy = unsafe {
            let pool = self.shm.make(SHM_CREATE_POOL, &mut memory, client.wl_shm_pool_interface)?;
            let proxy = pool.make(POOL_CREATE_BUFFER, &mut shape, client.wl_buffer_interface);
            pool.send(POOL_DESTROY, &mut []);
            proxy
        }?;
        let image = Image::over(storage, self.format, width, height, -pitch as isize);
        Some(Buffer { released: Signal::of(proxy), stale: Damage::of(&[image.bounds()], image.bounds()), image })
    }

    /// Takes out the free buffer that has least to catch up on, or makes one.
    fn take_buffer(&mut self, size: Size) -> Result<Buffer, Unshown> {
        let is_free = |buffer: &Buffer| buffer.released.is_raised();
        // This also keeps a program that does not wait for frames from running far ahead of the compositor.
        if self.buffers.len() >= USUAL_BUFFERS && !self.buffers.iter().any(is_free) {
            self.queue.round_trip()?;
        }
        self.buffers.retain(|buffer| Size::of(&buffer.image) == size || !is_free(buffer));
        if let Some(index) = self.buffers.iter().rposition(is_free) {
            return Ok(self.buffers.remove(index));
        }
        if self.buffers.len() == MAX_BUFFERS {
            self.buffers.remove(0);
        }
        Ok(self.new_buffer(size).ok_or(OutOfMemory)?)
    }

    /// `damage` is where `image` differs from the last one. The window's corner moves by `offset`.
    pub fn show(&mut self, image: &Image, damage: &Damage, offset: [i32; 2]) -> Result<(), Unshown> {
        if let Some(next_frame) = self.next_frame.as_ref().filter(|_| self.is_paced) {
            self.queue.wait_for(next_frame, FRAME_PATIENCE)?;
        }
        self.buffers.iter_mut().for_each(|buffer| buffer.stale.add(damage.rects(), buffer.image.bounds()));
        let mut buffer = self.take_buffer(Size::of(image))?;
        for &rect in std::mem::take(&mut buffer.stale).rects() {
            resolve(image, 0, rect, buffer.image.rows(0, 0).crop(rect), &Stages::default())?;
        }
        self.commit(&buffer, damage, offset);
        self.buffers.push(buffer);
        Ok(self.queue.flush()?)
    }

    fn commit(&mut self, buffer: &Buffer, damage: &Damage, offset: [i32; 2]) {
        let (surface, version, height) = (&self.surface, self.surface.version(), buffer.image.bounds().height);
        buffer.released.lower();
        // SAFETY: the requests are the protocol's, for this version.
        unsafe {
            if self.is_paced && self.next_frame.as_ref().is_none_or(Signal::is_raised) {
                let callback = surface.make(SURFACE_FRAME, &mut [NEW], self.queue.client.wl_callback_interface);
                self.next_frame = callback.map(Signal::of);
            }
            let [x, y] = if version < OFFSET_SINCE { offset } else { [0; 2] };
            if [x, y] != offset {
                surface.send(SURFACE_OFFSET, &mut offset.map(number));
            }
            surface.send(SURFACE_ATTACH, &mut [buffer.released.proxy.argument(), number(x), number(y)]);
            if version < DAMAGE_BUFFER_SINCE {
                // This one counts in the surface's units, whose scale only the program knows.
                surface.send(SURFACE_DAMAGE, &mut [0, 0, i32::MAX, i32::MAX].map(number));
            } else {
                for rect in damage.rects() {
                    let from_top = [rect.x, height - rect.top() as i32, rect.width, rect.height];
                    surface.send(SURFACE_DAMAGE_BUFFER, &mut from_top.map(number));
                }
            }
            surface.send(SURFACE_COMMIT, &mut []);
        }
    }
}
