//! A context's queue of drawing.

use super::geometry::{Capture, FrontEnd, Job, Setup, Workspace, triangle_rules};
use super::pipeline::{FragmentRoutine, PixelSource, Primitives, Varyings, vertex_word};
use super::tiles::{Bins, Order, Scene, TriangleRules};
use super::*;
use crate::pixel::Image;
use crate::sys::memory::OutOfMemory;
use crate::sys::pool::{self, PerThread};
use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering::Relaxed};

/// Vertices are processed during `draw`, so their memory is free to change afterwards. Fragments are complete only
/// after a flush.
#[derive(Default)]
pub struct Renderer {
    scene: Scene,
    front: FrontEnd,
    workspaces: PerThread<Workspace>,
    dispatcher: Option<Box<compute::Dispatcher>>,
}

impl Renderer {
    pub fn draw(&mut self, state: &DrawState, geometry: &Geometry) -> Result<(), OutOfMemory> {
        if state.raster.discard {
            return self.capture(state, geometry, &[], &mut |_| {});
        }
        let total = self.front.plan(state, geometry)?;
        if total == 0 {
            return Ok(());
        }
        let primitives = match state.shaders.output() {
            Some(output) => Primitives::Geometry(output.class(), Steady::default()),
            None => Primitives::Geometry(geometry.topology.class(), state.shaders.vertex.steady(geometry.inputs)),
        };
        let fragment = self.begin(state, primitives)?;
        let rules = triangle_rules(state, &fragment.varyings);
        let (scene, workspaces) = (&mut self.scene, &mut self.workspaces);
        self.front.with_job(state, geometry, &fragment.varyings, |job| {
            let binner = Binner { state, job, rules: &rules };
            if total > *job.chunk_sizes().start() {
                return binner.bin_in_rounds(total, &fragment, scene, workspaces);
            }
            let order = Order::new(scene.add_draw(state, fragment.clone(), rules, None)?, 0);
            scene.bin_alone(|bins| binner.bin(0..total, order, workspaces.first(), bins, &mut 0.0))?;
            scene.count_small_draw();
            Ok(())
        })
    }

    pub fn draw_pixels(&mut self, state: &DrawState, pixels: &PixelRectangle) -> Result<(), OutOfMemory> {
        let (area, image) = (pixels.area, &pixels.image);
        if area.is_empty() || state.raster.discard {
            return Ok(());
        }
        self.prepare_read(image);
        let fragment =
            self.begin(state, Primitives::Pixels(PixelSource { format: image.format(), is_bitmap: pixels.is_bitmap }))?;
        let images: Arc<[Arc<Image>]> = Arc::new([image.clone()]);
        let words = [area.x as u32, area.y as u32, area.width as u32, area.height as u32, image.extent().width];
        let rules = triangle_rules(state, &fragment.varyings);
        let order = Order::new(self.scene.add_draw(state, fragment.clone(), rules, Some((&images, words)))?, 0);
        self.scene.bin_alone(|bins| {
            Setup::new(state, &fragment.varyings, [vertex_word::DISTANCES; 2], &rules, bins, order, &mut 0.0)
                .pixels(pixels);
        })
    }

    /// Shades, clips and culls like `draw`, but hands the primitives to `receive` in place of rasterising them.
    pub fn capture(
        &mut self,
        state: &DrawState,
        geometry: &Geometry,
        wanted: &[Varying],
        receive: &mut dyn FnMut(&CapturedPrimitive),
    ) -> Result<(), OutOfMemory> {
        let total = self.front.plan(state, geometry)?;
        self.scene.prepare_textures(state);
        let varyings =
            &Varyings::new(wanted.iter().flat_map(|&varying| Capture::slots(varying, state.raster)).collect());
        self.front.with_job(state, geometry, varyings, |job| {
            let mut capture = Capture { raster: state.raster, wanted, varyings, layout: job.layout, receive };
            for first in (0..total).step_by(Workspace::LARGEST_CHUNK as usize) {
                self.workspaces.first().process(job, first..total.min(first + Workspace::LARGEST_CHUNK), &mut capture);
            }
            Ok(())
        })
    }

    /// Takes only the uniforms, textures and memory from `state`, and is complete when it returns.
    /// The result is false if the shader abandoned it.
    pub fn dispatch(
        &mut self,
        state: &DrawState,
        shader: &Shader<dyn ComputeShader>,
        groups: [u32; 3],
    ) -> Result<bool, OutOfMemory> {
        self.scene.flush();
        self.dispatcher.get_or_insert_default().run(state, shader, groups)
    }

    pub fn clear(&mut self, target: &Target, clear: &Clear) -> Result<(), OutOfMemory> {
        self.scene.begin(target);
        self.scene.add_clear(clear)
    }

    /// Completes all queued drawing.
    pub fn flush(&mut self) {
        self.scene.release_target();
    }

    /// Call before reading `image`: completes the drawing into it.
    #[inline]
    pub fn prepare_read(&mut self, image: &Image) {
        if self.scene.draws_into(image) {
            self.scene.flush();
        }
    }

    /// Call before writing `image`: completes the drawing into it, and the drawing that samples it.
    #[inline]
    pub fn prepare_write(&mut self, image: &Image) {
        if self.scene.draws_into(image) || self.scene.samples(image) {
            self.scene.flush();
        }
    }

    /// Sends the queued drawing into `old` to `new` instead, or forgets it if the two are not alike.
    pub fn redirect(&mut self, old: &Image, new: &Arc<Image>) {
        if (old.format(), old.extent()) == (new.format(), new.extent()) {
            self.scene.redirect(old, new);
        }
        self.discard(old);
    }

    /// Forgets the queued drawing into `image`, whose memory may be gone. Dropping the renderer forgets it all.
    pub fn discard(&mut self, image: &Image) {
        if self.scene.draws_into(image) {
            self.scene.discard();
        }
    }

    fn begin(&mut self, state: &DrawState, primitives: Primitives) -> Result<Arc<FragmentRoutine>, OutOfMemory> {
        self.scene.begin(state.target);
        self.scene.prepare_textures(state);
        self.front.cache.fragment(state, primitives, self.scene.layout())
    }
}

/// Takes chunks of a draw's primitives to the bins.
struct Binner<'a> {
    state: &'a DrawState<'a>,
    job: &'a Job<'a>,
    rules: &'a TriangleRules,
}

impl Binner<'_> {
    #[inline]
    fn bin(&self, chunk: Range<u64>, order: Order, workspace: &mut Workspace, bins: &mut Bins, stipple: &mut f32) {
        let Self { state, job, rules } = *self;
        let mut setup = Setup::new(state, job.varyings, job.layout.varyings, rules, bins, order, stipple);
        workspace.process(job, chunk, &mut setup);
    }

    /// Shares the chunks among the threads. Each round bins them until the queue is full.
    fn bin_in_rounds(
        &self,
        total: u64,
        fragment: &Arc<FragmentRoutine>,
        scene: &mut Scene,
        workspaces: &PerThread<Workspace>,
    ) -> Result<(), OutOfMemory> {
        let state = self.state;
        // The stipple counter and transform feedback run through the whole draw.
        let is_serial = state.raster.line.stipple.is_some() || state.feedback.is_some();
        let threads = if is_serial { 1 } else { pool::threads() };
        let (smallest, largest) = self.job.chunk_sizes().into_inner();
        let chunk = (total / (4 * threads as u64)).clamp(smallest, largest);
        let (chunks, next, stipple) = (total.div_ceil(chunk), AtomicU64::new(0), parking_lot::Mutex::new(0.0));
        loop {
            let command = scene.add_draw(state, fragment.clone(), *self.rules, None)?;
            let (first, room, grown) = (next.load(Relaxed), scene.room(), AtomicUsize::new(0));
            let end = chunks.min(first + Order::LIMIT as u64);
            let take = || next.fetch_update(Relaxed, Relaxed, |index| (index < end).then_some(index + 1)).ok();
            pool::for_each(threads.min((end - first) as usize), &|_, thread| {
                let (mut workspace, mut counter) = (workspaces.lock(thread), *stipple.lock());
                while let Some(index) = (grown.load(Relaxed) <= room).then(take).flatten() {
                    let (order, range) =
                        (Order::new(command, (index - first) as usize), index * chunk..total.min((index + 1) * chunk));
                    let bytes =
                        scene.with_bins(thread, |bins| self.bin(range, order, &mut workspace, bins, &mut counter));
                    grown.fetch_add(bytes, Relaxed);
                }
                *stipple.lock() = counter;
            });
            scene.end_binning(grown.into_inner())?;
            if next.load(Relaxed) == chunks {
                return Ok(());
            }
            scene.begin(state.target);
        }
    }
}
